//! Full forms by way of English (Li and Yarowsky, sections 3.1 and 3.2): capitalised entities,
//! translated through a phrase table or through CC-CEDICT.

use crate::text::is_han;
use crate::tools::train::abbr::cedict::{Cedict, plain_english};
use rustc_hash::FxHashMap;

const FUNCTION_WORDS: [&str; 3] = ["of", "the", "and"];
/// An entity has fewer words than this, as in the paper.
const TOO_LONG: usize = 10;
/// How many translations of each entity, and of each part of one, are kept, as in the paper.
const MAX_TRANSLATIONS: usize = 2;

/// The spans of capitalised words in `text`, in which each function word may come once.
pub(crate) fn entities(text: &str) -> Vec<String> {
    let is_function = |word: &&str| FUNCTION_WORDS.contains(&word.to_lowercase().as_str());
    let mut found = Vec::new();
    for clause in text.split(|c: char| !(c.is_ascii_alphanumeric() || " -'’&".contains(c))) {
        let mut span: Vec<&str> = Vec::new();
        for word in clause.split_whitespace().chain([""]) {
            let joins = if FUNCTION_WORDS.contains(&word) {
                !span.is_empty() && !span.contains(&word)
            } else {
                word.starts_with(char::is_uppercase)
            };
            if joins {
                span.push(word);
                continue;
            }
            let inner = span
                .iter()
                .position(|word| !is_function(word))
                .zip(span.iter().rposition(|word| !is_function(word)));
            found.extend(
                inner
                    .filter(|(first, last)| last - first + 1 < TOO_LONG)
                    .map(|(first, last)| span[first..=last].join(" ")),
            );
            span.clear();
        }
    }
    found
}

/// English phrases in lower case, each with its likeliest Chinese.
#[derive(Default)]
pub(crate) struct Bridge(FxHashMap<String, Vec<(String, f64)>>);

impl Bridge {
    pub fn add(&mut self, english: &str, chinese: &str, weight: f64) {
        if !chinese.is_empty() && chinese.chars().all(is_han) {
            let best = self.0.entry(english.to_lowercase()).or_default();
            if best.iter().all(|known| known.0 != chinese) {
                best.insert(
                    best.partition_point(|known| known.1 >= weight),
                    (chinese.into(), weight),
                );
                best.truncate(MAX_TRANSLATIONS);
            }
        }
    }

    /// Among the words with one gloss, `weight` chooses; and a first sense beats a later one.
    pub fn add_cedict(&mut self, cedict: &Cedict, weight: impl Fn(&str) -> f64) {
        for (word, senses) in cedict.entries.iter().filter(|(word, _)| word.chars().count() > 1) {
            for (rank, sense) in
                senses.iter().enumerate().filter(|(_, sense)| !sense.contains("abbr. for"))
            {
                self.add(
                    plain_english(sense).trim_start_matches("the "),
                    word,
                    weight(word) / (1 + rank) as f64,
                );
            }
        }
    }

    /// The best translations of `entity`, whole if it is listed and else part by part. There are
    /// none if any word is left over.
    pub fn translate(&self, entity: &str) -> Vec<String> {
        self.translate_words(&entity.to_lowercase().split(' ').collect::<Vec<_>>())
            .into_iter()
            .map(|(chinese, _)| chinese)
            .collect()
    }

    fn translate_words(&self, words: &[&str]) -> Vec<(String, f64)> {
        let join = |heads: &[(String, f64)], tails: Vec<(String, f64)>| {
            let mut joined: Vec<_> = heads
                .iter()
                .flat_map(|head| {
                    tails.iter().map(|tail| ([head.0.as_str(), &tail.0].concat(), head.1 * tail.1))
                })
                .collect();
            joined.sort_by(|a, b| b.1.total_cmp(&a.1));
            joined.truncate(MAX_TRANSLATIONS);
            joined
        };
        match (self.0.get(&words.join(" ")), words, words.iter().position(|&word| word == "of")) {
            (Some(listed), ..) => listed.clone(),
            (_, [], _) => vec![(String::new(), 1.0)],
            // Chinese puts what follows "of" first.
            (_, _, Some(of)) => {
                join(&self.translate_words(&words[of + 1..]), self.translate_words(&words[..of]))
            }
            (_, ["the", rest @ ..], _) => self.translate_words(rest),
            (_, ["and", rest @ ..], _) => join(&[("和".into(), 1.0)], self.translate_words(rest)),
            _ => {
                let longest = (1..words.len())
                    .rev()
                    .find_map(|length| Some((self.0.get(&words[..length].join(" "))?, length)));
                longest.map_or(Vec::new(), |(heads, length)| {
                    join(heads, self.translate_words(&words[length..]))
                })
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn entities_are_found_and_translated() {
        let found = entities("The Bank of the North met the Union of Students of Law, and left.");
        assert_eq!(found, ["Bank of the North", "Union of Students", "Law"]);
        let mut bridge = Bridge::default();
        [("bank", "银行"), ("north", "北方"), ("union", "联合会")]
            .iter()
            .for_each(|(english, chinese)| bridge.add(english, chinese, 1.0));
        assert_eq!(bridge.translate(&found[0]), ["北方银行"]);
        assert!(bridge.translate(&found[1]).is_empty());
    }
}
