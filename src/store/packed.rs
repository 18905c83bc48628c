//! A bit-packed array of numbers. Each takes as many bits as the largest one needs.

use super::blob::Blob;
use crate::error::{Result, require};
use serde::{Deserialize, Serialize};
use std::ops::Range;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Packed {
    len: u32,
    /// The bits that each number takes.
    width: u8,
    bits: Blob,
}

impl Packed {
    pub fn len(&self) -> usize {
        self.len as usize
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> u32 {
        self.bits.bits(index.wrapping_mul(self.width.into()), self.width.into())
    }

    /// The number at `index` as a character.
    #[inline(always)]
    pub fn char(&self, index: usize) -> char {
        char::from_u32(self.get(index)).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// The first index of the sorted `range` whose number is at least `value`.
    #[inline(always)]
    pub fn lower_bound(&self, range: Range<usize>, value: u32) -> usize {
        partition_point(range, |index| self.get(index) < value)
    }

    /// Checks that the stored bytes are enough for the stated length.
    pub fn check(&self) -> Result<()> {
        let bits = u64::from(self.len) * u64::from(self.width.max(1));
        require(self.width <= 32 && bits <= self.bits.0.len() as u64 * 8, "an array is too short")
    }
}

impl FromIterator<u32> for Packed {
    fn from_iter<I: IntoIterator<Item = u32>>(values: I) -> Self {
        let values: Vec<u32> = values.into_iter().collect();
        let width = values.iter().fold(1, |all, value| all | value).ilog2() + 1;
        let mut bits = super::blob::BitWriter::default();
        values.iter().for_each(|&value| bits.push(value, width));
        Self { len: values.len() as u32, width: width as u8, bits: bits.finish() }
    }
}

/// Binary search: the first index of `range` for which `before` is false. It must be true for all
/// indices before that one, and false for all after. The loop does not branch on the comparison,
/// which a processor could not predict.
#[inline(always)]
pub(crate) fn partition_point(range: Range<usize>, before: impl Fn(usize) -> bool) -> usize {
    let (mut start, mut len) = (range.start, range.len());
    if len == 0 {
        return start;
    }
    while len > 1 {
        let half = len / 2;
        start = std::hint::select_unpredictable(before(start + half), start + half, start);
        len -= half;
    }
    start + usize::from(before(start))
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn reads_back_and_searches(mut values: Vec<u32>, shift in 0..32u32, probe: u32) {
            values.iter_mut().for_each(|value| *value >>= shift);
            values.sort_unstable();
            let packed: Packed = values.iter().copied().collect();
            prop_assert!(packed.check().is_ok());
            prop_assert_eq!(&(0..packed.len()).map(|i| packed.get(i)).collect::<Vec<_>>(), &values);
            let probe = probe >> shift;
            prop_assert_eq!(packed.lower_bound(0..values.len(), probe), values.partition_point(|&v| v < probe));
        }
    }
}
