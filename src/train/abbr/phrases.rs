//! Chooses the long words and frequent strings that could be full forms.

use crate::abbr::chinese::{PairCount, Phrase, is_function_word};
use crate::lattice::Segmenter;
use crate::lm::{Cost, Lm};
use crate::rank::ln;
use crate::store::{Key, Quantised, Strings};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

// The counts are what fits the model's file. The rest are chosen, not fitted.

/// How many phrases are kept, and how many short strings that the lexicon lacks.
const PHRASES: usize = 64_000;
const SHORT_STRINGS: usize = 54_000;
/// Counts are out of this many words, of which a word list's stand for this many.
const WORDS: f64 = 1e8;
const LISTED_WORDS: f64 = 6e7;
/// The least count that is kept, which is also that of a word in a list with no counts.
const LEAST_COUNT: f64 = 3.0;
/// The characters that may end a name as words by themselves.
const SUFFIXES: &str = "部局会院所厅委办署处司社站法";
/// Surprise past this many nats does not make a phrase worth more.
const MOST_SURPRISE: f32 = 10.0;

/// What a string is worth keeping: for each nat of its log count and of the language model's
/// surprise at it, for being in a word list, and for each character.
struct Worth {
    count: f32,
    surprise: f32,
    listed: f32,
    character: f32,
}

const PHRASE_WORTH: Worth = Worth { count: 1.0, surprise: 0.15, listed: 1.5, character: -0.2 };
const SHORT_WORTH: Worth = Worth { count: 0.5, surprise: 0.3, listed: 2.0, character: -1.0 };

impl Worth {
    fn of(&self, text: &[char], count: f64, surprise: f32, listed: bool) -> f32 {
        self.count * ln(count)
            + self.surprise * surprise
            + self.listed * f32::from(listed)
            + self.character * text.len() as f32
    }
}

/// How common strings are, from word lists and from a corpus.
#[derive(Default)]
pub(crate) struct Frequencies {
    /// Each string's count in a hundred million words, and whether a word list has it.
    counts: FxHashMap<String, (f64, bool)>,
}

impl Frequencies {
    pub fn add_strings(&mut self, strings: Vec<(String, u32)>) {
        strings.into_iter().for_each(|(string, count)| {
            self.counts.entry(string).or_default().0 += f64::from(count)
        });
    }

    pub fn add_words(&mut self, words: &[(String, f64)]) {
        let total = words.iter().map(|word| word.1).sum::<f64>();
        for (word, count) in words {
            let entry = self.counts.entry(word.clone()).or_default();
            // A list with no counts says only that the word exists.
            *entry = (
                entry.0
                    + if total > 2.0 * words.len() as f64 {
                        count * LISTED_WORDS / total
                    } else {
                        LEAST_COUNT
                    },
                true,
            );
        }
    }

    fn best<T: Send>(
        &self,
        most: usize,
        worth: impl Fn(&mut Segmenter, &[char], f64, bool) -> Option<(f32, T)> + Sync,
    ) -> Vec<(&String, T)> {
        let rate = |segmenter: &mut Segmenter,
                    (string, &(count, listed)): (&'_ String, &(f64, bool))| {
            worth(segmenter, &string.chars().collect::<Vec<_>>(), count, listed)
        };
        let all: Vec<_> = self.counts.iter().collect();
        let mut rated: Vec<_> = all
            .par_iter()
            .map_init(Segmenter::default, |segmenter, &entry| {
                Some((entry.0, rate(segmenter, entry)?))
            })
            .flatten()
            .collect();
        rated.par_sort_unstable_by(|a, b| b.1.0.total_cmp(&a.1.0).then(a.0.cmp(b.0)));
        rated.into_iter().take(most).map(|(string, (_, value))| (string, value)).collect()
    }

    /// Phrases of whole content words, preferring those that the language model underrates.
    pub(super) fn phrases(&self, lm: &Lm) -> (Strings, Quantised) {
        let mut chosen = self.best(PHRASES, |segmenter, text, count, listed| {
            if !(4..=12).contains(&text.len()) || count < LEAST_COUNT {
                return None;
            }
            let phrase = Phrase::new(lm, segmenter, text);
            let words = || phrase.all_words();
            let ragged = phrase.word(0).len() == 1
                || !listed
                    && phrase.last_word().len() == 1
                    && !SUFFIXES.contains(text[text.len() - 1]);
            let cost = Cost::from_probability(count / WORDS);
            let worth = PHRASE_WORTH.of(
                text,
                count,
                (phrase.cost - cost).nats().min(MOST_SURPRISE),
                listed,
            );
            (!ragged
                && !words().any(is_function_word)
                && words().filter(|word| word.len() == 1).count() <= 1)
                .then_some((worth, cost.0))
        });
        chosen.sort();
        (
            chosen.iter().map(|phrase| phrase.0).collect(),
            Quantised::new(chosen.iter().map(|phrase| phrase.1), 4),
        )
    }

    /// Counts of the two- and three-character strings that could be abbreviations and are not words of `lm`.
    pub(super) fn short_strings(&self, lm: &Lm) -> Vec<(Key, u32)> {
        let chosen = self.best(SHORT_STRINGS, |segmenter, text, count, listed| {
            if !(2..=3).contains(&text.len())
                || count < LEAST_COUNT
                || text.chunks(1).any(is_function_word) && !listed
                || lm.lexicon.find(text).is_some()
            {
                return None;
            }
            let surprise =
                (segmenter.segment(lm, text).cost - Cost::from_probability(count / WORDS)).nats();
            Some((
                SHORT_WORTH.of(text, count, surprise, listed),
                (PairCount::Frequent(text).key(), count as u32),
            ))
        });
        chosen.into_iter().map(|(_, entry)| entry).collect()
    }
}
