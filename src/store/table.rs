//! Maps that keep their keys small: by hashing them, or because they are characters.

use super::{Offsets, Packed, Quantised};
use crate::error::Result;
use serde::{Deserialize, Serialize};

/// The hash of a tuple of numbers. Stored models depend on it staying as it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Key(u64);

impl Key {
    /// An empty tuple. Tuples of different `template`s are different.
    pub fn new(template: u32) -> Self {
        Self(0).with(template)
    }

    pub fn with(self, part: impl Into<u32>) -> Self {
        let mixed = (self.0 ^ (u64::from(part.into()) + 1)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        Self(mixed ^ mixed >> 29)
    }

    pub fn with_all<T: Into<u32> + Copy>(self, parts: &[T]) -> Self {
        parts.iter().fold(self, |key, &part| key.with(part))
    }

    /// The key's bucket among `buckets`, and the 13 bits that tell it from others there.
    pub(super) fn split(self, buckets: usize) -> (usize, u32) {
        let mixed = self.with(0u32).0;
        ((((mixed >> 32) * buckets as u64) >> 32) as usize, mixed as u32 & 0x1FFF)
    }
}

/// Numbers filed under a key and a small tag. Keys are not stored, so about one absent key in a
/// thousand finds another's numbers.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Table {
    buckets: Offsets,
    checks: Packed,
    tags: Packed,
    values: Quantised,
}

impl Table {
    /// The tags and numbers under `key`.
    pub fn get(&self, key: Key) -> impl Iterator<Item = (usize, i32)> + '_ {
        let (bucket, check) = key.split(self.buckets.ranges());
        let found =
            self.buckets.range(bucket).filter(move |&index| self.checks.get(index) == check);
        found.map(|index| (self.tags.get(index) as usize, self.values.get(index)))
    }

    pub fn check(&self) -> Result<()> {
        self.checks.check()?;
        self.buckets.check(self.checks.len())
    }

    /// A table whose numbers are rounded to `bits` bits.
    pub fn new(entries: &[(Key, usize, i32)], bits: u32) -> Self {
        let mut lengths = vec![0; entries.len() / 8 + 1];
        let mut sorted: Vec<_> = entries
            .iter()
            .map(|&(key, tag, value)| (key.split(lengths.len()), tag, value))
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

/// Any number of values for each character, in the order in which they were given.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct CharMap {
    chars: Packed,
    lists: Offsets,
    values: Packed,
}

impl CharMap {
    /// Where the values of `c` are, for [`Self::value`] and for arrays that run beside this one.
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

    /// Every character with the place of each of its values.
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
