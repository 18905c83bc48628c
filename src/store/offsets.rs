//! A compressed list of ascending offsets, which cuts another array into consecutive ranges.

use super::blob::{BitWriter, Blob, WORD_BYTES};
use super::partition_point;
use crate::error::{Result, require};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// How many offsets share a header. Longer blocks would need fewer headers but wider differences.
const BLOCK: usize = 32;
/// Where the width starts in a block's header, after the 32 bits of the first offset.
const WIDTH_SHIFT: u32 = 32;
/// The width takes six bits.
const WIDTH_MASK: u32 = 63;
/// Where the position of the block's differences starts in its header.
const POSITION_SHIFT: u32 = WIDTH_SHIFT + WIDTH_MASK.count_ones();

/// Each block of offsets is stored as differences from its first, in as few bits as that block
/// needs.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Offsets {
    len: u32,
    /// A 64-bit header for each block: its first offset, the width of its differences, and their
    /// position in `bits`, counted in units of [`BLOCK`] bits.
    blocks: Blob,
    bits: Blob,
}

impl Offsets {
    /// How many ranges there are.
    pub fn ranges(&self) -> usize {
        (self.len as usize).saturating_sub(1)
    }

    /// Offset number `index`, which is where range number `index` starts.
    #[inline(always)]
    pub fn get(&self, index: usize) -> usize {
        let block = self.blocks.word(index / BLOCK * WORD_BYTES);
        let width = (block >> WIDTH_SHIFT) as u32 & WIDTH_MASK;
        let bit = (block >> POSITION_SHIFT) as usize * BLOCK + index % BLOCK * width as usize;
        (block as u32).wrapping_add(self.bits.bits(bit, width)) as usize
    }

    /// Range number `index`, or an empty range if `index` is past the last.
    #[inline(always)]
    pub fn range(&self, index: usize) -> Range<usize> {
        if index < self.ranges() { self.get(index)..self.get(index + 1) } else { 0..0 }
    }

    /// The number of the range that holds `position`.
    pub fn owner(&self, position: usize) -> usize {
        partition_point(0..self.ranges(), |index| self.get(index + 1) <= position)
    }

    /// Checks that the offsets ascend, and stay within an array of `limit` items.
    pub fn check(&self, limit: usize) -> Result<()> {
        let len = self.len as usize;
        require(len.div_ceil(BLOCK) <= self.blocks.0.len() / WORD_BYTES, "an index is too short")?;
        let values = (0..len).map(|index| self.get(index));
        require(values.chain([limit]).is_sorted(), "an index is out of order")
    }

    /// Ranges of the given lengths, the first of which begins at `start`.
    pub fn from_lengths(start: usize, lengths: impl IntoIterator<Item = usize>) -> Self {
        let mut values = vec![start as u32];
        for length in lengths {
            values.push(values[values.len() - 1] + length as u32);
        }
        let (mut blocks, mut bits, mut position) = (Vec::new(), BitWriter::default(), 0);
        for block in values.chunks(BLOCK) {
            let width = u32::BITS - (block[block.len() - 1] - block[0]).leading_zeros();
            let header =
                u64::from(block[0]) | u64::from(width) << WIDTH_SHIFT | position << POSITION_SHIFT;
            blocks.extend(header.to_le_bytes());
            block.iter().for_each(|value| bits.push(value - block[0], width));
            position += u64::from(width);
        }
        Self { len: values.len() as u32, blocks: Blob(blocks.into()), bits: bits.finish() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn ranges_tile_the_array(lengths in prop::collection::vec(prop_oneof![0..3usize, 0..99_999usize], 0..150)) {
            let offsets = Offsets::from_lengths(7, lengths.iter().copied());
            let mut start = 7;
            for (index, &length) in lengths.iter().enumerate() {
                prop_assert_eq!(offsets.range(index), start..start + length);
                prop_assert!(length == 0 || offsets.owner(start + length - 1) == index);
                start += length;
            }
            prop_assert!(offsets.range(lengths.len()).is_empty());
            prop_assert!(offsets.check(start).is_ok() && offsets.check(start - 1).is_err());
        }
    }
}
