//! Known pairs and glosses, from CC-CEDICT in its published format.

use super::Known;
use crate::text::is_han;
use crate::tools::files::{Reader, name};
use anyhow::{Context, Result};
use rustc_hash::FxHashMap;
use std::path::Path;

/// How a sense says that its word is an abbreviation of what follows.
const MARKERS: [&str; 7] = [
    "abbr. for ",
    "abbr. of ",
    "short for ",
    "short name for ",
    "abbreviation for ",
    "abbreviation of ",
    "abbr. name for ",
];
/// The longest gloss that is kept. Longer ones are explanations, and would take room in the model.
const MAX_GLOSS_BYTES: usize = 60;
/// The most bytes between a marker and the Chinese full form. Chinese that is further off is about
/// something else.
const MAX_MARKER_GAP: usize = 60;
/// The share of a word's uses in running text that are as an abbreviation, if the dictionary gives
/// it no other sense. Higher shares make `annotate` mark more words, rightly and wrongly.
const ONLY_SENSE: f64 = 0.95;
/// That share if the abbreviation is the first of a few senses.
const MAIN_SENSE: f64 = 0.8;
/// That share for any other word that is marked as an abbreviation.
const MINOR_SENSE: f64 = 0.2;
/// That share if only the full form's entry names the abbreviation, and the word has other senses.
const PASSING_MENTION: f64 = 0.1;

/// Each Simplified word with the senses of all its entries, in the file's order.
#[derive(Default)]
pub(crate) struct Cedict {
    pub entries: Vec<(String, Vec<String>)>,
    index: FxHashMap<String, usize>,
}

/// The Simplified form of the first `繁體|简体` or `word` in `text`.
fn first_chinese(text: &str) -> Option<&str> {
    let start = text.find(is_han)?;
    let forms = text[start..].split(|c: char| !is_han(c) && !"|、".contains(c)).next()?;
    forms.rsplit('|').next()
}

/// A sense without its asides and its Chinese.
pub(crate) fn plain_english(sense: &str) -> String {
    let mut depth = 0;
    let outside = |c: &char| {
        depth += i32::from("([".contains(*c));
        let outside = depth == 0;
        depth -= i32::from(")]".contains(*c) && depth > 0);
        outside && !is_han(*c) && *c != '|'
    };
    let text: String = sense.chars().filter(outside).collect();
    let text = MARKERS.iter().fold(text, |text, marker| text.replace(marker, ""));
    let mut clauses = text
        .split([',', ';'])
        .map(|clause| clause.split_whitespace().collect::<Vec<_>>().join(" "));
    clauses.find(|clause| !clause.is_empty()).unwrap_or_default()
}

impl Cedict {
    pub fn read(reader: Reader, path: &Path) -> Result<Self> {
        let mut cedict = Self::default();
        for line in reader.lines(path)? {
            let (number, line) = line?;
            if line.starts_with('#') || line.trim().is_empty() {
                continue;
            }
            let parts = line.split_once(" /").and_then(|(head, senses)| {
                Some((head.split(' ').nth(1).filter(|_| head.ends_with(']'))?, senses))
            });
            let (word, senses) = parts.with_context(|| {
                format!(
                    "{}:{number}: expected `Traditional Simplified [pinyin] /sense/`",
                    name(path)
                )
            })?;
            let index = *cedict.index.entry(word.to_owned()).or_insert(cedict.entries.len());
            if index == cedict.entries.len() {
                cedict.entries.push((word.to_owned(), Vec::new()));
            }
            cedict.entries[index].1.extend(
                senses.trim_end().split('/').filter(|sense| !sense.is_empty()).map(String::from),
            );
        }
        Ok(cedict)
    }

    pub fn senses(&self, word: &str) -> &[String] {
        self.index.get(word).map_or(&[], |&index| &self.entries[index].1)
    }

    /// The first sense of `word` that is a translation, in plain English.
    pub fn gloss(&self, word: &str) -> Option<String> {
        let translates = |sense: &&String| {
            !["variant of", "see ", "surname ", "CL:", "also written", "also pr."]
                .iter()
                .any(|note| sense.starts_with(note))
        };
        self.senses(word)
            .iter()
            .filter(translates)
            .map(|sense| plain_english(sense))
            .find(|gloss| (1..=MAX_GLOSS_BYTES).contains(&gloss.len()))
    }

    /// For "short name for Shanghai", which gives no Chinese: the shortest word glossed by each name.
    fn by_english(&self) -> FxHashMap<String, &str> {
        let mut by_english: FxHashMap<String, &str> = FxHashMap::default();
        for (word, senses) in self.entries.iter().filter(|(word, _)| word.chars().count() > 1) {
            let english = senses.first().map(|sense| plain_english(sense)).unwrap_or_default();
            let name = english.split(' ').take_while(|word| {
                word.starts_with(char::is_uppercase) && !["Province", "Municipality"].contains(word)
            });
            by_english
                .entry(name.collect::<Vec<_>>().join(" "))
                .and_modify(|known| *known = if word.len() < known.len() { word } else { known })
                .or_insert(word);
        }
        by_english.remove("");
        by_english
    }

    /// The pairs of the `senses` which say that `word` is short for something.
    fn as_short(
        &self,
        word: &str,
        senses: &[&str],
        by_english: &FxHashMap<String, &str>,
    ) -> Vec<Known> {
        let length = word.chars().count();
        let marked = |(rank, sense): (usize, &&str)| {
            let (before, after) = MARKERS.iter().find_map(|marker| sense.split_once(marker))?;
            let english =
                || by_english.get(plain_english(after).trim_end_matches(" province")).copied();
            let chinese =
                first_chinese(after).filter(|_| after.find(is_han) < Some(MAX_MARKER_GAP));
            let full = chinese.or_else(|| english().filter(|_| length == 1))?;
            // A bare "abbr. for" is a note on the senses before it, not one of its own.
            let is_note =
                before.is_empty() && rank == 1 && senses[0].starts_with(char::is_uppercase);
            (full.len() > word.len())
                .then(|| (full.to_owned(), if is_note { 0 } else { rank }, plain_english(sense)))
        };
        let found: Vec<(String, usize, String)> =
            senses.iter().enumerate().filter_map(marked).collect();
        let weight = |rank: usize| 1.0 / (2.0 + rank as f64);
        let total: f64 = found.iter().map(|found| weight(found.1)).sum();
        let pair = |(full, rank, gloss): &(String, usize, String)| {
            let share = match (senses.len() - found.len(), length, found[0].1) {
                (0, ..) => ONLY_SENSE,
                (1..=2, 2.., 0) => MAIN_SENSE,
                _ => MINOR_SENSE,
            };
            let gloss = self
                .gloss(full)
                .or_else(|| (gloss.len() <= MAX_GLOSS_BYTES).then(|| gloss.clone()));
            Known {
                gloss: gloss.unwrap_or_default(),
                ..Known::new(word, full, share * weight(*rank) / total)
            }
        };
        found.iter().map(pair).collect()
    }

    /// The pair of a `sense` which says that `word` is shortened to something.
    fn as_full(&self, word: &str, sense: &str) -> Option<Known> {
        let short = first_chinese(sense.split_once("abbr. to ")?.1)
            .filter(|short| short.len() < word.len())?;
        let alone = self.senses(short).len() <= 1 && short.chars().count() > 1;
        let share = if alone { MAIN_SENSE } else { PASSING_MENTION };
        let other_way = MARKERS.iter().any(|marker| sense.contains(marker));
        (!other_way).then(|| Known {
            gloss: self.gloss(word).unwrap_or_default(),
            ..Known::new(short, word, share)
        })
    }

    /// The pairs that entries mark as abbreviations: first by the short form's entry, then by the full form's.
    pub fn pairs(&self) -> Vec<Known> {
        let (by_english, mut pairs, mut mentioned) = (self.by_english(), Vec::new(), Vec::new());
        for (word, senses) in self.entries.iter().filter(|(word, _)| word.chars().all(is_han)) {
            let is_sense =
                |sense: &&str| !sense.starts_with("CL:") && !sense.starts_with("also pr.");
            let senses: Vec<&str> = senses.iter().map(String::as_str).filter(is_sense).collect();
            pairs.extend(self.as_short(word, &senses, &by_english));
            mentioned.extend(senses.iter().filter_map(|sense| self.as_full(word, sense)));
        }
        pairs.into_iter().rev().chain(mentioned).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_way_of_marking_an_abbreviation_is_read() {
        let file = tempfile::NamedTempFile::new().unwrap();
        let entries = "# made up\n甲城 甲城 [Jia3 cheng2] /Alphaville, a city/\n乙 乙 [yi3] /short name for Alphaville/\n\
            丙會 丙会 [bing3 hui4] /the Gamma Club (abbr. for 丙種協會|丙种协会[bing3 zhong3 xie2 hui4])/\n\
            丁字路口 丁字路口 [ding1 zi4 lu4 kou3] /T-junction/abbr. to 丁口[ding1 kou3]/\n";
        std::fs::write(file.path(), entries).unwrap();
        let pairs = Cedict::read(Reader::default(), file.path()).unwrap().pairs();
        let found: Vec<_> =
            pairs.iter().map(|pair| [&pair.short[..], &pair.full, &pair.gloss]).collect();
        assert_eq!(
            found,
            [
                ["丙会", "丙种协会", "the Gamma Club"],
                ["乙", "甲城", "Alphaville"],
                ["丁口", "丁字路口", "T-junction"]
            ]
        );
    }
}
