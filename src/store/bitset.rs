//! A bit vector with rank and select, which give the members of a sparse set consecutive numbers.

use super::blob::{Blob, WORD_BYTES};
use super::{Packed, partition_point};
use crate::error::{Result, require};
use serde::{Deserialize, Serialize};

/// The positions that one word of the vector covers.
const WORD_BITS: usize = 64;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct BitSet {
    /// A bit for each position, set if it is a member.
    words: Blob,
    /// How many members come before each 64-bit word.
    ranks: Packed,
}

impl BitSet {
    /// How many members come before `position`, if it is a member itself.
    #[inline(always)]
    pub fn rank(&self, position: usize) -> Option<usize> {
        let (word, bit) =
            (self.words.word(position / WORD_BITS * WORD_BYTES), 1 << (position % WORD_BITS));
        let before =
            || self.ranks.get(position / WORD_BITS).wrapping_add((word & (bit - 1)).count_ones());
        (word & bit != 0).then(|| before() as usize)
    }

    /// The member that has `rank` members before it.
    pub fn select(&self, rank: usize) -> usize {
        let words = self.words.0.len() / WORD_BYTES;
        let index = partition_point(1..words.max(1), |i| self.ranks.get(i) as usize <= rank) - 1;
        let mut word = self.words.word(index * WORD_BYTES);
        for _ in 0..rank.saturating_sub(self.ranks.get(index) as usize).min(WORD_BITS - 1) {
            // Clears the lowest set bit.
            word &= word.wrapping_sub(1);
        }
        index * WORD_BITS + word.trailing_zeros() as usize
    }

    /// Checks that the stored ranks count the members, so that no rank is greater than its position.
    pub fn check(&self) -> Result<()> {
        let mut members = 0;
        for index in 0..self.words.0.len() / WORD_BYTES {
            require(self.ranks.get(index) == members, "a set is numbered wrongly")?;
            members += self.words.word(index * WORD_BYTES).count_ones();
        }
        Ok(())
    }
}

impl FromIterator<bool> for BitSet {
    fn from_iter<I: IntoIterator<Item = bool>>(members: I) -> Self {
        let members: Vec<bool> = members.into_iter().collect();
        let (mut words, mut ranks, mut rank) = (Vec::new(), Vec::new(), 0);
        for chunk in members.chunks(WORD_BITS) {
            let word = chunk.iter().rev().fold(0, |word, &member| word << 1 | u64::from(member));
            words.extend(word.to_le_bytes());
            ranks.push(rank);
            rank += word.count_ones();
        }
        Self { words: Blob(words.into()), ranks: ranks.into_iter().collect() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn rank_and_select_are_inverse(members in prop::collection::btree_set(0..900usize, 0..200)) {
            let set: BitSet = (0..900).map(|position| members.contains(&position)).collect();
            prop_assert!(set.check().is_ok());
            for position in 0..1000 {
                let rank = members.iter().position(|&member| member == position);
                prop_assert_eq!(set.rank(position), rank);
                prop_assert!(rank.is_none_or(|rank| set.select(rank) == position));
            }
        }
    }
}
