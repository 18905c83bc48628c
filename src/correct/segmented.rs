//! A clause split into words, with the place of one edit in it.

use crate::lattice::Word;
use crate::lm::Cost;
use std::ops::Range;

/// A text split into words, and the span of it that an edit replaces or writes.
pub(crate) struct Segmented<'a> {
    pub symbols: &'a [char],
    pub words: &'a [Word],
    pub span: Range<usize>,
    /// The cost of whatever follows the last word.
    pub closing: Cost,
}

impl Segmented<'_> {
    /// The index of the word that has `position` in it.
    pub fn word_at(&self, position: usize) -> usize {
        self.words.partition_point(|word| word.span.end <= position).min(self.words.len() - 1)
    }

    /// The symbol `offset` places from the start of the span, or a line end outside the clause.
    pub fn at(&self, offset: isize) -> char {
        self.symbols.get(self.span.start.wrapping_add_signed(offset)).copied().unwrap_or('\n')
    }
}
