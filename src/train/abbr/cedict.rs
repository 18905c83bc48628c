//! Known pairs and glosses, from CC-CEDICT in its published format.

use crate::abbr::KnownPairs;
use crate::files::{Reader, name};
use crate::text::is_han;
use anyhow::{Context, Result};
use rustc_hash::FxHashMap;
use std::path::Path;

const MARKERS: [&str; 7] = [
    "abbr. for ",
    "abbr. of ",
    "short for ",
    "short name for ",
    "abbreviation for ",
    "abbreviation of ",
    "abbr. name for ",
];
/// The longest gloss that is kept.
const GLOSS: usize = 60;

/// A pair to look up.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Known {
    pub short: String,
    pub full: String,
    pub gloss: String,
    /// The share of the short form's uses in running text that have this sense.
    pub share: f64,
}

impl Known {
    pub fn unpack(known: &KnownPairs) -> Vec<Self> {
        let pair = |index| Self {
            short: known.shorts.get(index),
            full: known.fulls.get(index),
            gloss: known.glosses.get(index),
            share: f64::from(known.shares.get(index)) / 100.0,
        };
        (0..known.shorts.len()).map(pair).collect()
    }

    pub fn pair(&self) -> super::Pair {
        super::Pair {
            full: self.full.chars().collect(),
            short: self.short.chars().collect(),
            starts: Vec::new(),
        }
    }

    /// Where a pair is listed twice, the first stands.
    pub fn pack(mut pairs: Vec<Self>) -> KnownPairs {
        pairs.sort_by(|a, b| (&a.short, &a.full).cmp(&(&b.short, &b.full)));
        pairs.dedup_by(|a, b| (&a.short, &a.full) == (&b.short, &b.full));
        pairs.sort_by(|a, b| a.short.cmp(&b.short).then(b.share.total_cmp(&a.share)));
        KnownPairs {
            shorts: pairs.iter().map(|pair| &pair.short).collect(),
            fulls: pairs.iter().map(|pair| &pair.full).collect(),
            glosses: pairs.iter().map(|pair| &pair.gloss).collect(),
            shares: pairs.iter().map(|pair| (pair.share * 100.0).round() as u32).collect(),
        }
    }
}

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
            .find(|gloss| (1..=GLOSS).contains(&gloss.len()))
    }

    /// The pairs that entries mark as abbreviations, in either direction.
    pub fn pairs(&self) -> Vec<Known> {
        // For "short name for Shanghai", which gives no Chinese: the shortest word glossed so.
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

        let mut pairs = Vec::new();
        for (word, senses) in self.entries.iter().filter(|(word, _)| word.chars().all(is_han)) {
            let counted: Vec<&String> = senses
                .iter()
                .filter(|sense| !sense.starts_with("CL:") && !sense.starts_with("also pr."))
                .collect();
            let mut found = Vec::new();
            for (rank, sense) in counted.iter().enumerate() {
                if let Some((before, after)) =
                    MARKERS.iter().find_map(|marker| sense.split_once(marker))
                {
                    let english = || {
                        by_english
                            .get(plain_english(after).trim_end_matches(" province"))
                            .copied()
                            .filter(|_| word.chars().count() == 1)
                    };
                    let full = first_chinese(after)
                        .filter(|_| after.find(is_han) < Some(60))
                        .or_else(english);
                    // A bare "abbr. for" is a note on the senses before it, not one of its own.
                    let rank = if before.is_empty()
                        && rank == 1
                        && counted[0].starts_with(char::is_uppercase)
                    {
                        0
                    } else {
                        rank
                    };
                    found.extend(
                        full.filter(|full| full.len() > word.len())
                            .map(|full| (full, rank, plain_english(sense))),
                    );
                } else if let Some(short) = sense
                    .split_once("abbr. to ")
                    .and_then(|(_, after)| first_chinese(after))
                    .filter(|short| short.len() < word.len())
                {
                    let share = if self.senses(short).len() <= 1 && short.chars().count() > 1 {
                        0.8
                    } else {
                        0.1
                    };
                    pairs.push(Known {
                        short: short.into(),
                        full: word.clone(),
                        gloss: self.gloss(word).unwrap_or_default(),
                        share,
                    });
                }
            }
            let others = counted.len().saturating_sub(found.len());
            for (full, rank, gloss) in &found {
                // Running text means the abbreviation only where the dictionary knows little else.
                let share = match (others, word.chars().count(), found[0].1) {
                    (0, ..) => 0.95,
                    (1..=2, 2.., 0) => 0.8,
                    _ => 0.2,
                };
                let weight = |rank: usize| 1.0 / (2.0 + rank as f64);
                let share =
                    share * weight(*rank) / found.iter().map(|found| weight(found.1)).sum::<f64>();
                let gloss = self.gloss(full).unwrap_or_else(|| {
                    if gloss.len() <= GLOSS { gloss.clone() } else { String::new() }
                });
                pairs.insert(0, Known { short: word.clone(), full: (*full).into(), gloss, share });
            }
        }
        pairs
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
