//! Counts of what abbreviations do with words and characters.

use crate::abbr::words::LONGEST_WORD;
use crate::store::{Counts, Key};
use serde::{Deserialize, Serialize};

/// What is added to the times that a character was kept and was dropped, and how many sightings of a
/// word its length and characters are worth. Chosen; released rerankers were trained with these values.
const PRIOR_CHARS: f64 = 3.0;
const PRIOR_WORDS: f64 = 0.8;

/// Something that is counted in labelled pairs.
#[derive(Debug, Clone, Copy)]
pub(crate) enum PairCount<'a> {
    /// A row.
    Row,
    /// A word in a full form, and the same at the end of one.
    Word(&'a [char]),
    LastWord(&'a [char]),
    /// A word, or any word of some length, abbreviated to the characters of a bit pattern.
    Pattern(&'a [char], u32),
    LengthPattern(usize, u32),
    /// A character in a full form, and the same when it is kept.
    Char(char),
    Kept(char),
    /// A whole abbreviation, its last character, and two characters side by side in one.
    Short(&'a [char]),
    Ending(char),
    Pair(char, char),
    /// A full form with this last word: abbreviated to so many characters, and with its last few words
    /// and its first kept whole, in part or not at all.
    LengthAfter(&'a [char], usize),
    Outline(&'a [char], u32),
    /// Two words side by side, with their bit patterns if they are given.
    Neighbours(&'a [char], &'a [char], Option<(u32, u32)>),
    /// The last two characters of an abbreviation, and its first two.
    Edge(bool, &'a [char]),
    /// A short string of the corpus that the lexicon may lack.
    Frequent(&'a [char]),
    /// A word shrunk to the one character of a bit pattern, in pairs mined from raw text.
    Mined(&'a [char], u32),
}

impl<'a> PairCount<'a> {
    /// The beginning and the end of an abbreviation.
    pub fn edges(short: &'a [char]) -> [Self; 2] {
        [
            Self::Edge(false, &short[..short.len().min(2)]),
            Self::Edge(true, &short[short.len().saturating_sub(2)..]),
        ]
    }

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
                .with(patterns.map_or(99, |(a, b)| a * 8 + b))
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
    /// The count in each kind of row.
    pub fn of(&self, what: PairCount) -> [f64; 3] {
        self.0.by_tag(what.key())
    }

    /// The count in all rows.
    pub fn total(&self, what: PairCount) -> f32 {
        self.0.total(what.key()) as f32
    }

    /// For phrases and for names, the probability of each bit pattern of a word of up to three
    /// characters. A word that was seldom seen goes by its length and its characters.
    pub fn patterns(&self, word: &[char]) -> [[f64; 8]; 2] {
        let patterns = 1 << word.len().min(LONGEST_WORD);
        let mut found = [[0.0; 8]; 2];
        let chars: Vec<_> = word
            .iter()
            .take(LONGEST_WORD)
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
                    (kept[style] + PRIOR_CHARS)
                        / ((all[style] - kept[style]).max(0.0) + PRIOR_CHARS)
                });
                *share = (by_length[pattern][style] + 1.0) * libm::sqrt(odds.product());
            }
            let (prior, seen) = (
                shares.iter().sum::<f64>(),
                by_word.iter().map(|counts| counts[style]).sum::<f64>(),
            );
            shares.iter_mut().zip(&by_word).for_each(|(share, counts)| {
                *share = (counts[style] + PRIOR_WORDS * *share / prior) / (seen + PRIOR_WORDS)
            });
        }
        found
    }
}
