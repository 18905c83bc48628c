//! An arc over some keys, and what it reads them as.
//!
//! An arc has two weights. Its `cost` is a negative log probability, which the decoder adds to the
//! language model's. Its `guess_penalty` is a small whole number that says how far the arc is from
//! an exact spelling. That is used only before any word is looked up, to find where the keys do not
//! read well, and so where guesses, slips and English are worth trying.

use crate::hanzi::{Syllable, Tones};
use crate::lm::{Cost, WordId};

// The guess penalties. They are summed along a split, and only the order of the sums matters.

/// A whole syllable, or text that is plainly not meant as one.
pub(super) const EXACT: u32 = 0;
/// A last syllable that is cut short, as it is on most keystrokes.
pub(super) const UNFINISHED: u32 = 1;
/// Each key that is not part of a whole syllable, such as an initial alone.
pub(super) const GUESSED: u32 = 4;
/// A letter that is left as it was typed, which is worse than reading it as an initial.
pub(super) const STRAY_LETTER: u32 = 2 * GUESSED;
/// A tone mark that no syllable takes, which is worse still.
pub(super) const STRAY_TONE: u32 = 3 * GUESSED;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ArcLabel {
    /// Any syllable from `first` to `last`. Without `can_start_word`, it can only continue a word.
    Syllables { first: Syllable, last: Syllable, tones: Tones, can_start_word: bool },
    /// A Chinese character that was in the input.
    Han(char),
    /// The keys as they are, with the word that the language model takes them for.
    Literal(WordId),
    /// The number of a term in the model's [`TermTrie`](crate::lm::TermTrie), such as bug or B站.
    Term(usize),
}

/// A reading of the keys between two nodes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct KeyArc {
    pub from: usize,
    pub to: usize,
    pub label: ArcLabel,
    pub cost: Cost,
    pub(super) guess_penalty: u32,
}

impl KeyArc {
    pub fn is_exact(&self) -> bool {
        self.guess_penalty == EXACT
    }

    /// Whether it is a syllable that the input ends in the middle of.
    pub fn is_unfinished(&self) -> bool {
        self.guess_penalty == UNFINISHED
    }

    pub fn has_syllable(&self, syllable: Syllable) -> bool {
        matches!(self.label, ArcLabel::Syllables { first, last, .. } if (first..=last).contains(&syllable))
    }
}
