//! Tables that speed up the commonest questions about a lexicon. They are computed from the packed
//! lexicon on first use, and are not in the model file.

use super::{Cost, Node, WordId};
use std::ops::Range;

/// The characters that can be looked up without a search: Unicode's main block of Chinese
/// characters.
pub(super) const COMMON_HAN: Range<usize> = 0x4E00..0xA000;
/// The parent of one branch in this many is noted. A lower value would find parents faster, and
/// take more memory.
pub(super) const PARENT_STRIDE: usize = 32;

/// Units are divided into at most this many bands, so that a set of bands fits a `u64`.
pub(super) const BANDS: usize = u64::BITS as usize;

/// What a search needs to know of a node of the trie.
#[derive(Debug, Clone)]
pub(crate) struct NodeFacts {
    /// The word that ends at the node, if any, and the extra cost of reading it this way.
    pub reading: Option<(WordId, Cost)>,
    /// Whether that is the word's main reading.
    pub is_main: bool,
    /// The branches to the node's children.
    pub branches: Range<u32>,
    /// A bit for each [band](LexiconIndex::bands) that holds a unit which may follow. All are set
    /// where that was not computed.
    pub next: u64,
}

/// A character with one of its readings.
#[derive(Debug, Clone)]
pub(crate) struct Unit {
    pub char: char,
    pub syllable: u16,
    /// How many commoner units of the same syllable are words by themselves.
    pub rank: u16,
    pub facts: NodeFacts,
}

#[derive(Debug)]
pub(crate) struct LexiconIndex {
    pub units: Vec<Unit>,
    /// For each character of [`COMMON_HAN`], its first index in the lexicon's `by_char`.
    pub(super) char_starts: Vec<u32>,
    /// The parent of every [`PARENT_STRIDE`]th branch.
    pub(super) parents: Vec<u32>,
    /// A unit's band is its number shifted right by this.
    pub(super) band_bits: u32,
}

impl LexiconIndex {
    /// A bit for each band that `units` overlap. A band is a run of consecutive units. If this
    /// shares no bit with a node's [`NodeFacts::next`], none of `units` follows that node, and the
    /// search among its children can be skipped.
    #[inline(always)]
    pub fn bands(&self, units: &Range<Node>) -> u64 {
        let [first, last] =
            [units.start, units.end.saturating_sub(1)].map(|unit| (unit >> self.band_bits) % BANDS);
        u64::MAX << first & u64::MAX >> (BANDS - 1 - last)
    }

    /// The first index of `c` in the lexicon's `by_char`, if it is in [`COMMON_HAN`].
    #[inline(always)]
    pub(super) fn first_index_of_char(&self, c: char) -> Option<usize> {
        self.char_starts
            .get((c as usize).wrapping_sub(COMMON_HAN.start))
            .map(|&place| place as usize)
    }

    /// The range in which a binary search finds the parent of `branch`. The parent may be the node
    /// just past its end.
    pub(super) fn parents_near(&self, branch: usize) -> Range<Node> {
        let at = |index: usize| self.parents.get(index).map_or(0, |&node| node as usize);
        at(branch / PARENT_STRIDE)..at(branch / PARENT_STRIDE + 1)
    }
}
