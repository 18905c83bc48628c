//! A compact list of strings, which can be searched if it is sorted.

use super::{Offsets, Packed, partition_point};
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Each character is stored as its position in the list's own alphabet. For Chinese that takes
/// about 12 bits, where UTF-8 takes 24.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Strings {
    /// The different characters of the list, in order.
    alphabet: Packed,
    /// All the strings end to end, as positions in `alphabet`.
    letters: Packed,
    /// The range of `letters` that each string has.
    spans: Offsets,
}

impl Strings {
    pub fn len(&self) -> usize {
        self.spans.ranges()
    }

    pub fn chars(&self, index: usize) -> impl ExactSizeIterator<Item = char> + Clone + '_ {
        self.spans.range(index).map(|at| self.alphabet.char(self.letters.get(at) as usize))
    }

    pub fn get(&self, index: usize) -> String {
        self.chars(index).collect()
    }

    /// The indices at which a sorted list holds `text`.
    pub fn equal_range(&self, text: &[char]) -> Range<usize> {
        self.range_of_chars(text.iter().copied())
    }

    /// [`Self::equal_range`] for a text that is given as an iterator.
    pub fn range_of_chars(&self, text: impl Iterator<Item = char> + Clone) -> Range<usize> {
        let order = |index| self.chars(index).cmp(text.clone());
        let start = partition_point(0..self.len(), |index| order(index).is_lt());
        start..(start..self.len()).find(|&index| order(index).is_ne()).unwrap_or(self.len())
    }

    pub fn check(&self) -> Result<()> {
        self.letters.check()?;
        self.spans.check(self.letters.len())
    }
}

impl<S: AsRef<str>> FromIterator<S> for Strings {
    fn from_iter<I: IntoIterator<Item = S>>(strings: I) -> Self {
        let strings: Vec<S> = strings.into_iter().collect();
        let chars = || strings.iter().flat_map(|string| string.as_ref().chars());
        let alphabet = Vec::from_iter(chars().collect::<std::collections::BTreeSet<_>>());
        Self {
            letters: chars()
                .map(|c| alphabet.partition_point(|&letter| letter < c) as u32)
                .collect(),
            alphabet: alphabet.into_iter().map(u32::from).collect(),
            spans: Offsets::from_lengths(0, strings.iter().map(|s| s.as_ref().chars().count())),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn reads_back_and_finds(mut strings in prop::collection::vec("[a北𠮷]{0,3}", 0..60)) {
            strings.sort();
            let stored: Strings = strings.iter().collect();
            prop_assert!(stored.check().is_ok());
            for (index, string) in strings.iter().enumerate() {
                prop_assert_eq!(&stored.get(index), string);
                let found = stored.equal_range(&string.chars().collect::<Vec<_>>());
                prop_assert!(found.contains(&index));
                prop_assert_eq!(found.len(), strings.iter().filter(|s| *s == string).count());
            }
        }
    }
}
