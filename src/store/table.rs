//! Two compact maps: a hash table that does not store its keys, and a map from characters.

use super::{Offsets, Packed, Quantised};
use crate::error::Result;
use serde::{Deserialize, Serialize};

/// The multiplier of the hash: 2⁶⁴ over the golden ratio, as in Fibonacci hashing.
const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;
/// A product's high bits are the best mixed, so they are shifted down this far and folded into the
/// low ones.
const MIX_SHIFT: u32 = 29;
/// The bits of its key that an entry keeps. Each further bit would halve the false matches.
const CHECK_BITS: u32 = 13;
/// The mean number of entries in a bucket. More would shrink the index of buckets, but make lookups
/// slower and false matches commoner.
const ENTRIES_PER_BUCKET: usize = 8;

/// The hash of a tuple of numbers. Stored models are keyed by it, so it can never change.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Key(u64);

impl Key {
    /// Starts a tuple. `template` says what kind of tuple it is, so that different kinds with the
    /// same parts have different keys.
    pub fn new(template: u32) -> Self {
        Self(0).with(template)
    }

    /// Appends one part to the tuple.
    pub fn with(self, part: impl Into<u32>) -> Self {
        let mixed = (self.0 ^ (u64::from(part.into()) + 1)).wrapping_mul(MULTIPLIER);
        Self(mixed ^ mixed >> MIX_SHIFT)
    }

    /// Appends each of `parts`.
    pub fn with_all<T: Into<u32> + Copy>(self, parts: &[T]) -> Self {
        parts.iter().fold(self, |key, &part| key.with(part))
    }

    /// The key's bucket among `buckets`, and the check bits that tell it from other keys there.
    pub(super) fn bucket_and_check(self, buckets: usize) -> (usize, u32) {
        let mixed = self.with(0u32).0;
        ((((mixed >> 32) * buckets as u64) >> 32) as usize, mixed as u32 & ((1 << CHECK_BITS) - 1))
    }
}

/// A hash table from a key to some numbers, each with a small tag. It stores only a few check bits
/// of each key, so about one absent key in a thousand finds the numbers of another.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Table {
    /// The range of entries in each bucket. The other three arrays have an item for each entry.
    buckets: Offsets,
    checks: Packed,
    tags: Packed,
    values: Quantised,
}

impl Table {
    /// The tags and numbers under `key`.
    pub fn get(&self, key: Key) -> impl Iterator<Item = (usize, i32)> + '_ {
        let (bucket, check) = key.bucket_and_check(self.buckets.ranges());
        let found =
            self.buckets.range(bucket).filter(move |&index| self.checks.get(index) == check);
        found.map(|index| (self.tags.get(index) as usize, self.values.get(index)))
    }

    pub fn check(&self) -> Result<()> {
        self.checks.check()?;
        self.buckets.check(self.checks.len())
    }

    /// Stores `entries`, each a key, a tag and a number. The numbers are quantised to `bits` bits.
    pub fn new(entries: &[(Key, usize, i32)], bits: u32) -> Self {
        let mut lengths = vec![0; entries.len() / ENTRIES_PER_BUCKET + 1];
        let mut sorted: Vec<_> = entries
            .iter()
            .map(|&(key, tag, value)| (key.bucket_and_check(lengths.len()), tag, value))
            .collect();
        sorted.sort_unstable();
        sorted.iter().for_each(|((bucket, _), ..)| lengths[*bucket] += 1);
        Self {
            buckets: Offsets::from_lengths(0, lengths),
            checks: sorted.iter().map(|((_, check), ..)| *check).collect(),
            tags: sorted.iter().map(|(_, tag, _)| *tag as u32).collect(),
            values: Quantised::new(sorted.iter().map(|(.., value)| *value), bits),
        }
    }
}

/// A map from each character to a list of values, which keep the order in which they were given.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct CharMap {
    /// The characters, in order.
    chars: Packed,
    /// The range of `values` that each character has.
    lists: Offsets,
    values: Packed,
}

impl CharMap {
    /// The indices of the values of `c`, for [`Self::value`] and for any array that is parallel to
    /// the values.
    pub fn places(&self, c: char) -> std::ops::Range<usize> {
        let index = self.chars.lower_bound(0..self.chars.len(), c.into());
        if self.chars.get(index) == u32::from(c) { self.lists.range(index) } else { 0..0 }
    }

    pub fn value(&self, place: usize) -> u32 {
        self.values.get(place)
    }

    pub fn get(&self, c: char) -> impl Iterator<Item = u32> + '_ {
        self.places(c).map(|place| self.value(place))
    }

    /// Every character with the index of each of its values.
    pub fn iter(&self) -> impl Iterator<Item = (char, usize)> + '_ {
        (0..self.chars.len()).flat_map(move |index| {
            self.lists.range(index).map(move |place| (self.chars.char(index), place))
        })
    }

    pub fn check(&self) -> Result<()> {
        self.chars.check()?;
        self.values.check()?;
        self.lists.check(self.values.len())
    }
}

impl FromIterator<(char, u32)> for CharMap {
    fn from_iter<I: IntoIterator<Item = (char, u32)>>(entries: I) -> Self {
        let mut entries: Vec<(char, u32)> = entries.into_iter().collect();
        entries.sort_by_key(|entry| entry.0);
        let lists = || entries.chunk_by(|a, b| a.0 == b.0);
        Self {
            chars: lists().map(|list| list[0].0.into()).collect(),
            lists: Offsets::from_lengths(0, lists().map(<[_]>::len)),
            values: entries.iter().map(|entry| entry.1).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn a_table_finds_what_it_holds_and_little_else() {
        let key = |n: u32| Key::new(1).with(n);
        let entries: Vec<_> = (0..5000).map(|n| (key(n), n as usize % 3, n as i32 % 7)).collect();
        let table = Table::new(&entries, 4);
        assert!(
            entries
                .iter()
                .all(|&(key, tag, value)| table.get(key).any(|found| found == (tag, value)))
        );
        assert!((5000..15_000).filter(|&n| table.get(key(n)).next().is_some()).count() < 30);
    }

    proptest! {
        #[test]
        fn a_char_map_keeps_each_list_in_order(entries in prop::collection::vec((prop::char::range('\0', '\u{9}'), 0..99u32), 0..40)) {
            let map: CharMap = entries.iter().copied().collect();
            for c in '\0'..'\u{C}' {
                prop_assert!(map.get(c).eq(entries.iter().filter(|entry| entry.0 == c).map(|entry| entry.1)));
            }
        }
    }
}
