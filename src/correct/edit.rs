//! A change to a clause.

use super::channel::Slip;
use crate::lm::Cost;
use std::ops::Range;

/// Whether two spans overlap, once the first is widened by `reach` on each side.
pub(super) fn are_near(a: &Range<usize>, b: &Range<usize>, reach: usize) -> bool {
    a.start < b.end + reach && b.start < a.end + reach
}

/// Text to put in place of some symbols. Neither is empty.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Edit {
    pub span: Range<usize>,
    pub meant: Vec<char>,
    pub slip: Slip,
    /// What the language model gains by it, going by bigrams.
    pub gain: Cost,
}

impl Edit {
    /// The edit that puts the word `meant` at `start`, without the characters that it leaves as they are.
    pub fn trimmed(
        symbols: &[char],
        start: usize,
        meant: Vec<char>,
        slip: Slip,
        gain: Cost,
    ) -> Option<Self> {
        let differs = |&offset: &usize| {
            symbols.get(start + offset).is_some_and(|&typed| typed != meant[offset])
        };
        let (first, last) = ((0..meant.len()).find(differs)?, (0..meant.len()).rfind(differs)?);
        Some(Self {
            span: start + first..start + last + 1,
            meant: meant[first..=last].to_vec(),
            slip,
            gain,
        })
    }

    pub fn is_same(&self, other: &Self) -> bool {
        (&self.span, &self.meant) == (&other.span, &other.meant)
    }

    /// The first characters that differ, as typed and as meant. One that is not there is a line end.
    pub fn difference(&self, symbols: &[char]) -> (char, char) {
        let (typed, meant) = (&symbols[self.span.clone()], &self.meant);
        let same = typed.iter().zip(meant).take_while(|(a, b)| a == b).count();
        let at = |text: &[char], other: &[char]| {
            text.get(same).copied().filter(|_| text.len() >= other.len()).unwrap_or('\n')
        };
        (at(typed, meant), at(meant, typed))
    }
}
