//! A sorted list of phrases with their costs, and an index of the characters in them.

use crate::abbr::words::is_subsequence;
use crate::error::Result;
use crate::lm::Cost;
use crate::store::{Packed, Quantised, Strings, partition_point};
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::OnceLock;

/// One phrase in so many is stored whole, and the others without what they share with the one before.
const BLOCK: usize = 16;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct PhraseList {
    suffixes: Strings,
    costs: Quantised,
    /// How many characters each phrase takes from the one before.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    shared: Packed,
    /// The log odds that each has an abbreviation, in the units of a cost.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    odds: Quantised,
    /// The [`signature`] of each. They are worked out for the first search.
    #[serde(skip)]
    signatures: OnceLock<Vec<u128>>,
}

/// A bit for each character, so a phrase has all the bits of any abbreviation of it.
fn signature(text: &[char]) -> u128 {
    text.iter().fold(0, |bits, &c| bits | 1 << (u32::from(c) % 127))
}

impl PhraseList {
    pub fn len(&self) -> usize {
        self.suffixes.len()
    }

    pub fn cost(&self, index: usize) -> Cost {
        Cost(self.costs.get(index))
    }

    pub fn odds(&self, index: usize) -> f32 {
        Cost(self.odds.get(index)).nats()
    }

    /// Turns the phrase before number `index` into that one.
    fn advance(&self, text: &mut Vec<char>, index: usize) {
        text.truncate(self.shared.get(index) as usize);
        text.extend(self.suffixes.chars(index));
    }

    /// The blocks that could hold `text`, or anything that begins with it.
    pub fn around(&self, text: &[char]) -> Range<usize> {
        let order =
            |block| self.suffixes.chars(block * BLOCK).take(text.len()).cmp(text.iter().copied());
        let blocks = self.len().div_ceil(BLOCK);
        let start = partition_point(0..blocks, |block| order(block).is_lt());
        let end = (start..blocks).find(|&block| order(block).is_gt()).unwrap_or(blocks);
        start.saturating_sub(1) * BLOCK..self.len().min(end * BLOCK)
    }

    pub fn find(&self, wanted: &[char]) -> Option<usize> {
        let begins_by = |block| self.suffixes.chars(block * BLOCK).le(wanted.iter().copied());
        let block = partition_point(0..self.len().div_ceil(BLOCK), begins_by).checked_sub(1)?;
        let mut text = Vec::new();
        (block * BLOCK..self.len().min((block + 1) * BLOCK)).find(|&index| {
            self.advance(&mut text, index);
            text == wanted
        })
    }

    /// The phrases at `indices` that have `short` in them, in order, each with its index.
    pub fn containing(&self, indices: Range<usize>, short: &[char]) -> Vec<(usize, Vec<char>)> {
        let mut text = Vec::new();
        let signatures = self.signatures.get_or_init(|| {
            let sign = |index| {
                self.advance(&mut text, index);
                signature(&text)
            };
            (0..self.len()).map(sign).collect()
        });
        let (wanted, mut found, mut next) = (signature(short), Vec::new(), 0);
        for (index, bits) in indices.clone().zip(&signatures[indices]) {
            if bits & wanted == wanted {
                (next.max(index - index % BLOCK)..=index)
                    .for_each(|at| self.advance(&mut text, at));
                next = index + 1;
                if is_subsequence(short, text.iter().copied()) {
                    found.push((index, text.clone()));
                }
            }
        }
        found
    }

    pub fn check(&self) -> Result<()> {
        self.suffixes.check()?;
        let restarts = (0..self.len()).step_by(BLOCK).all(|index| self.shared.get(index) == 0);
        crate::error::require(restarts, "a block of phrases does not begin with a whole one")
    }

    /// From each phrase, its cost, and its odds of having an abbreviation.
    pub fn new(mut phrases: Vec<(String, Cost, Cost)>) -> Self {
        phrases.sort();
        let shared = |index: usize| match index % BLOCK {
            0 => 0,
            _ => {
                let both = phrases[index].0.chars().zip(phrases[index - 1].0.chars());
                both.take_while(|(a, b)| a == b).count().min(7)
            }
        };
        let suffix = |index: usize| String::from_iter(phrases[index].0.chars().skip(shared(index)));
        Self {
            suffixes: (0..phrases.len()).map(suffix).collect(),
            costs: Quantised::new(phrases.iter().map(|phrase| phrase.1.0), 4),
            shared: (0..phrases.len()).map(|index| shared(index) as u32).collect(),
            odds: Quantised::new(phrases.iter().map(|phrase| phrase.2.0), 3),
            signatures: OnceLock::new(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn searches_match_brute_force(
            phrases in prop::collection::btree_set("[北京大𠮷]{1,9}", 0..90),
            probe in "[北京大𠮷]{1,3}",
        ) {
            let list = PhraseList::new(phrases.iter().map(|text| (text.clone(), Cost::ZERO, Cost::ZERO)).collect());
            let phrases: Vec<(usize, Vec<char>)> = phrases.iter().map(|text| text.chars().collect()).enumerate().collect();
            let probe: Vec<char> = probe.chars().collect();
            prop_assert!(list.check().is_ok());
            prop_assert!(phrases.iter().all(|(index, text)| list.find(text) == Some(*index)));
            prop_assert_eq!(list.find(&probe), phrases.iter().position(|(_, text)| *text == probe));
            let around = list.around(&probe);
            prop_assert!(phrases.iter().all(|(index, text)| !text.starts_with(&probe) || around.contains(index)));
            let mut expected = phrases;
            expected.retain(|(_, text)| is_subsequence(&probe, text.iter().copied()));
            prop_assert_eq!(list.containing(0..list.len(), &probe), expected);
        }
    }
}
