//! What searches ask most of a lexicon, unpacked when it is first asked for. It is never stored.

use super::{Cost, Node, WordId};
use std::ops::Range;

/// The characters that have a place in [`LexiconIndex::written`]: the main block of Han.
pub(super) const COMMON: Range<usize> = 0x4E00..0xA000;
/// One branch in this many has its parent noted. It affects only speed.
pub(super) const STRIDE: usize = 32;

/// What is known of a node.
#[derive(Debug, Clone)]
pub(crate) struct NodeFacts {
    /// The word with any reading that ends there, and the cost of reading it so.
    pub reading: Option<(WordId, Cost)>,
    pub is_main: bool,
    pub branches: Range<u32>,
    /// A bit for each [band](LexiconIndex::bands) of units that may follow.
    pub next: u64,
}

#[derive(Debug, Clone)]
pub(crate) struct Unit {
    pub char: char,
    pub syllable: u16,
    /// How many units of its syllable before it are words.
    pub rank: u16,
    pub facts: NodeFacts,
}

#[derive(Debug)]
pub(crate) struct LexiconIndex {
    pub units: Vec<Unit>,
    /// For each common character, its first place in the lexicon's `by_char`.
    pub(super) written: Vec<u32>,
    pub(super) parents: Vec<u32>,
    pub(super) band_bits: u32,
}

impl LexiconIndex {
    /// Units fall into at most 64 bands. This has a bit for each that some of `units` are in.
    #[inline(always)]
    pub fn bands(&self, units: &Range<Node>) -> u64 {
        let [first, last] = [units.start, units.end.saturating_sub(1)]
            .map(|unit| (unit >> self.band_bits) as u32 & 63);
        u64::MAX << first & u64::MAX >> (63 - last)
    }

    /// The first place of `c` in the lexicon's `by_char`, if it is a common character.
    #[inline(always)]
    pub(super) fn first_written(&self, c: char) -> Option<usize> {
        self.written.get((c as usize).wrapping_sub(COMMON.start)).map(|&place| place as usize)
    }

    /// Some nodes, of which the parent of `branch` is one or the next.
    pub(super) fn parents_near(&self, branch: usize) -> Range<Node> {
        let at = |index: usize| self.parents.get(index).map_or(0, |&node| node as usize);
        at(branch / STRIDE)..at(branch / STRIDE + 1)
    }
}
