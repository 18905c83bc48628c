//! A step over some keys, and what it stands for.

use crate::hanzi::{Syllable, Tones};
use crate::lm::{Cost, WordId};

/// The doubt of each key that is no part of a whole syllable, and of a last syllable that is cut
/// short. Only their order matters.
pub(super) const GUESSED: u32 = 4;
pub(super) const UNFINISHED: u32 = 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    /// Any syllable from `first` to `last`. Without `can_start_word`, it can only continue a word.
    Sound {
        first: Syllable,
        last: Syllable,
        tones: Tones,
        can_start_word: bool,
    },
    Han(char),
    /// The keys as they are.
    Literal(WordId),
    /// A term of the model's [`TermTrie`](crate::lm::TermTrie).
    Term(usize),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Step {
    pub from: usize,
    pub to: usize,
    pub meaning: Meaning,
    pub cost: Cost,
    /// How much of a guess it is; zero if it is exact.
    pub doubt: u32,
}

impl Step {
    pub fn may_sound(&self, syllable: Syllable) -> bool {
        matches!(self.meaning, Meaning::Sound { first, last, .. } if (first..=last).contains(&syllable))
    }
}
