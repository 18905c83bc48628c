//! Counts of what labelled abbreviations did with words and characters, kept separately for each
//! style. The rerankers' features are estimated from them.

use crate::abbr::words::MAX_WORD_CHARS;
use crate::store::{Counts, Key};
use serde::{Deserialize, Serialize};

/// What is added to the times that a character was kept, and to the times that it was dropped. A
/// higher value would trust rare characters less. Released rerankers were trained with it.
const CHAR_PSEUDO_COUNT: f64 = 3.0;
/// How many sightings of a word the estimate from its length and characters is worth. A higher
/// value would trust rare words less. Released rerankers were trained with it.
const WORD_PRIOR_WEIGHT: f64 = 0.8;

/// The number of bit patterns that a word can have.
pub(crate) const BIT_PATTERNS: usize = 1 << MAX_WORD_CHARS;
/// Stands in a key for "whatever the bit patterns". No two real ones give this number.
const ANY_PATTERNS: u32 = 99;
/// How many characters at each end of an abbreviation are counted as its edge.
const EDGE_CHARS: usize = 2;

/// The probability of each bit pattern of one word: in the style of phrases, and in that of names.
pub(crate) type PatternProbabilities = [[f64; BIT_PATTERNS]; 2];

/// An event that is counted.
#[derive(Debug, Clone, Copy)]
pub(crate) enum PairCount<'a> {
    /// Any labelled row.
    Row,
    /// A word in a full form.
    Word(&'a [char]),
    /// A word at the end of a full form.
    LastWord(&'a [char]),
    /// A word abbreviated by a bit pattern.
    Pattern(&'a [char], u32),
    /// Any word of some length abbreviated by a bit pattern.
    LengthPattern(usize, u32),
    /// A character in a full form.
    Char(char),
    /// A character that an abbreviation keeps.
    Kept(char),
    /// A whole abbreviation.
    Short(&'a [char]),
    /// The last character of an abbreviation.
    Ending(char),
    /// Two characters side by side in an abbreviation.
    Pair(char, char),
    /// A full form with this last word, abbreviated to so many characters.
    LengthAfter(&'a [char], usize),
    /// A full form with this last word, abbreviated with this
    /// [outline](crate::abbr::words::Phrase::outline).
    Outline(&'a [char], u32),
    /// Two words side by side, abbreviated by these bit patterns or, with `None`, by any.
    Neighbours(&'a [char], &'a [char], Option<(u32, u32)>),
    /// The first two characters of an abbreviation or, with `true`, its last two.
    Edge(bool, &'a [char]),
    /// An occurrence in the corpus of a short string that the lexicon lacks.
    Frequent(&'a [char]),
    /// A word abbreviated to the one character of a bit pattern, in pairs mined from raw text.
    Mined(&'a [char], u32),
}

impl<'a> PairCount<'a> {
    /// The events for the beginning and for the end of the abbreviation `short`.
    pub fn edges(short: &'a [char]) -> [Self; 2] {
        [
            Self::Edge(false, &short[..short.len().min(EDGE_CHARS)]),
            Self::Edge(true, &short[short.len().saturating_sub(EDGE_CHARS)..]),
        ]
    }

    /// The key that the event is stored under. Model files depend on these numbers.
    pub fn key(self) -> Key {
        match self {
            Self::Row => Key::new(0),
            Self::Word(word) => Key::new(1).with_all(word),
            Self::LastWord(word) => Key::new(2).with_all(word),
            Self::Pattern(word, pattern) => Key::new(3).with(pattern).with_all(word),
            Self::LengthPattern(length, pattern) => Key::new(4).with(pattern).with(length as u32),
            Self::Char(c) => Key::new(5).with(c),
            Self::Kept(c) => Key::new(6).with(c),
            Self::Short(text) => Key::new(7).with_all(text),
            Self::Ending(c) => Key::new(8).with(c),
            Self::Pair(a, b) => Key::new(9).with(a).with(b),
            Self::LengthAfter(word, length) => Key::new(12).with(length as u32).with_all(word),
            Self::Outline(word, outline) => Key::new(13).with(outline).with_all(word),
            Self::Neighbours(first, second, patterns) => Key::new(14)
                .with(patterns.map_or(ANY_PATTERNS, |(a, b)| a * BIT_PATTERNS as u32 + b))
                .with_all(first)
                .with(0u32)
                .with_all(second),
            Self::Edge(last, text) => Key::new(15).with(last).with_all(text),
            Self::Frequent(text) => Key::new(10).with_all(text),
            Self::Mined(word, pattern) => Key::new(11).with(pattern).with_all(word),
        }
    }
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct PairCounts(pub Counts);

impl PairCounts {
    /// The count in each style.
    pub fn of(&self, what: PairCount) -> [f64; 3] {
        self.0.by_tag(what.key())
    }

    /// The count in all styles together.
    pub fn total(&self, what: PairCount) -> f32 {
        self.0.total(what.key()) as f32
    }

    /// The probability of each bit pattern of `word`.
    ///
    /// It is the word's own counts, smoothed with a prior. The prior is how often words of that
    /// length have the pattern, times the square root of the odds that each of its kept characters
    /// is kept.
    pub fn patterns(&self, word: &[char]) -> PatternProbabilities {
        let patterns = 1 << word.len().min(MAX_WORD_CHARS);
        let mut found = PatternProbabilities::default();
        let chars: Vec<_> = word
            .iter()
            .take(MAX_WORD_CHARS)
            .map(|&c| (self.of(PairCount::Kept(c)), self.of(PairCount::Char(c))))
            .collect();
        let by_length: Vec<_> = (0..patterns)
            .map(|pattern| self.of(PairCount::LengthPattern(word.len(), pattern)))
            .collect();
        let by_word: Vec<_> =
            (0..patterns).map(|pattern| self.of(PairCount::Pattern(word, pattern))).collect();
        for (style, shares) in found.iter_mut().enumerate() {
            for (pattern, share) in shares.iter_mut().enumerate().take(patterns as usize) {
                let kept = chars.iter().enumerate().filter(|(index, _)| pattern >> index & 1 == 1);
                let odds = kept.map(|(_, (kept, all))| {
                    (kept[style] + CHAR_PSEUDO_COUNT)
                        / ((all[style] - kept[style]).max(0.0) + CHAR_PSEUDO_COUNT)
                });
                *share = (by_length[pattern][style] + 1.0) * libm::sqrt(odds.product());
            }
            let (prior, seen) = (
                shares.iter().sum::<f64>(),
                by_word.iter().map(|counts| counts[style]).sum::<f64>(),
            );
            shares.iter_mut().zip(&by_word).for_each(|(share, counts)| {
                *share = (counts[style] + WORD_PRIOR_WEIGHT * *share / prior)
                    / (seen + WORD_PRIOR_WEIGHT)
            });
        }
        found
    }
}
