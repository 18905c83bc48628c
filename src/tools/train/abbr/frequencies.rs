//! What word lists, titles and a corpus show of each string.

use crate::abbr::model::{PairCount, text_key};
use crate::abbr::words::is_function_word;
use crate::lattice::Segmenter;
use crate::learn::ln;
use crate::lm::{Cost, Lm};
use crate::store::{Bloom, Key};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// How many short strings that the lexicon lacks are kept: what fits the model's file.
const MAX_SHORT_STRINGS: usize = 54_000;
/// How many short titles are kept: what fits the model's file.
const MAX_SHORT_TITLES: usize = 130_000;
/// Counts are taken to be out of this many words.
const TOTAL_WORDS: f64 = 1e8;
/// A word list's counts are scaled to this total. A higher value would trust the lists more than
/// the corpus.
const WORD_LIST_TOTAL: f64 = 6e7;
/// The least count that is kept, which is also that of a word in a list with no counts.
pub(super) const MIN_COUNT: f64 = 3.0;
/// The short strings with the highest priority are kept. A string loses 1 for each character, and
/// gains this for each nat of its log count.
const COUNT_WEIGHT: f32 = 0.5;
/// What it gains for each nat by which it is commoner than the language model expects.
const SURPRISE_WEIGHT: f32 = 0.3;
/// What it gains for being in a word list.
const LISTED_BONUS: f32 = 2.0;
/// What a short title's priority gains for each nat of its prominence, which is the number of
/// titles that begin with it.
const PROMINENCE_WEIGHT: f32 = 2.0;
/// What it gains for occurring in the corpus or a word list.
const USED_BONUS: f32 = 4.0;
/// What it loses for each character.
const TITLE_CHAR_PENALTY: f32 = 2.0;
/// What is added to the ratio of a character's share in abbreviations to its share in titles, so
/// that a character which no abbreviation has does not rule a title out.
const CHAR_RATIO_FLOOR: f64 = 0.2;

/// The evidence that a string is in use.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Attestation {
    /// In a hundred million words.
    pub count: f64,
    pub listed: bool,
    /// How many titles begin with it, if it is one itself.
    pub titles: u32,
}

impl Attestation {
    pub fn cost(self) -> Cost {
        Cost::from_probability(self.count.max(1.0) / TOTAL_WORDS)
    }
}

#[derive(Default)]
pub(crate) struct Frequencies(pub(super) FxHashMap<String, Attestation>);

impl Frequencies {
    pub fn add_strings(&mut self, strings: Vec<(String, u32)>) {
        for (string, count) in strings {
            self.0.entry(string).or_default().count += f64::from(count);
        }
    }

    pub fn add_words(&mut self, words: &[(String, f64)]) {
        let total = words.iter().map(|word| word.1).sum::<f64>();
        // A list with no counts says only that the word exists.
        let counted = total > 2.0 * words.len() as f64;
        for (word, count) in words {
            let entry = self.0.entry(word.clone()).or_default();
            entry.count += if counted { count * WORD_LIST_TOTAL / total } else { MIN_COUNT };
            entry.listed = true;
        }
    }

    pub fn add_titles(&mut self, titles: Vec<(String, f64)>) {
        for (title, prominence) in titles {
            self.0.entry(title).or_default().titles += prominence.max(1.0) as u32;
        }
    }

    /// The strings that `rate` gives a value, in no order.
    pub(super) fn rated<T: Send>(
        &self,
        rate: impl Fn(&mut Segmenter, &[char], Attestation) -> Option<T> + Sync,
    ) -> Vec<(&String, T)> {
        let all: Vec<_> = self.0.iter().collect();
        let rated = all.par_iter().map_init(Segmenter::default, |segmenter, &(string, &seen)| {
            Some((string, rate(segmenter, &string.chars().collect::<Vec<_>>(), seen)?))
        });
        rated.flatten().collect()
    }

    /// Counts of the two- and three-character strings that could be abbreviations and are not words of `lm`.
    pub(super) fn short_strings(&self, lm: &Lm) -> Vec<(Key, u32)> {
        let rated = self.rated(|segmenter, text, seen| {
            if !(2..=3).contains(&text.len())
                || seen.count < MIN_COUNT
                || text.chunks(1).any(is_function_word) && !seen.listed
                || lm.lexicon.find(text).is_some()
            {
                return None;
            }
            let surprise = (segmenter.segment(lm, text).cost - seen.cost()).nats();
            let priority = COUNT_WEIGHT * ln(seen.count)
                + SURPRISE_WEIGHT * surprise
                + LISTED_BONUS * f32::from(seen.listed)
                - text.len() as f32;
            Some((priority, (PairCount::Frequent(text).key(), seen.count as u32)))
        });
        highest_priority(rated, MAX_SHORT_STRINGS).map(|(_, entry)| entry).collect()
    }

    /// The short titles that are prominent, in use, or made of the characters that `shorts` are.
    /// Most of the others are the names of people and villages.
    pub(super) fn short_titles<'a>(&self, shorts: impl Iterator<Item = &'a Vec<char>>) -> Bloom {
        let in_titles = char_shares(
            self.0.iter().filter(|(_, seen)| seen.titles > 0).flat_map(|(title, _)| title.chars()),
        );
        let in_shorts = char_shares(shorts.flatten().copied());
        let rated = self.rated(|_, text, seen| {
            (seen.titles > 0 && (2..=5).contains(&text.len())).then(|| {
                let odds =
                    |c| ln(in_shorts.get(c).unwrap_or(&0.0) / in_titles[c] + CHAR_RATIO_FLOOR);
                let priority = text.iter().map(odds).sum::<f32>()
                    - TITLE_CHAR_PENALTY * text.len() as f32
                    + PROMINENCE_WEIGHT * ln(seen.titles.into())
                    + USED_BONUS * f32::from(seen.count >= MIN_COUNT);
                (priority, text_key(text))
            })
        });
        Bloom::new(
            &highest_priority(rated, MAX_SHORT_TITLES).map(|(_, key)| key).collect::<Vec<_>>(),
        )
    }
}

fn char_shares(chars: impl Iterator<Item = char>) -> FxHashMap<char, f64> {
    let mut counts: FxHashMap<char, f64> = FxHashMap::default();
    chars.for_each(|c| *counts.entry(c).or_default() += 1.0);
    let total: f64 = counts.values().sum();
    counts.values_mut().for_each(|count| *count /= total);
    counts
}

/// The `most` entries of `rated` that have the highest priority, without that priority.
pub(super) fn highest_priority<T: Send>(
    mut rated: Vec<(&String, (f32, T))>,
    most: usize,
) -> impl Iterator<Item = (&String, T)> {
    rated.par_sort_unstable_by(|a, b| b.1.0.total_cmp(&a.1.0).then(a.0.cmp(b.0)));
    rated.into_iter().take(most).map(|(string, (_, value))| (string, value))
}
