//! A sorted list of phrases with their costs, which can be searched for those that contain an
//! abbreviation.
//!
//! It is front-coded: each phrase is stored without the characters that it shares with the one
//! before.

use crate::abbr::words::is_subsequence;
use crate::error::Result;
use crate::lm::Cost;
use crate::store::{Packed, Quantised, Strings, partition_point};
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::OnceLock;

/// The first phrase of each block of this many is stored whole, so that decoding can start there.
/// Longer blocks would be smaller to store and slower to search.
const BLOCK: usize = 16;
/// The most characters that a phrase takes from the one before, so that the number fits three bits.
const MAX_SHARED_CHARS: usize = 7;
/// The bits that each cost is quantised to. Each further bit adds a bit to every phrase in the
/// file.
const COST_BITS: u32 = 4;
/// The bits that each log odds is quantised to.
const ODDS_BITS: u32 = 3;
/// Characters are hashed to this many bits of a signature: the largest prime that fits a `u128`.
const SIGNATURE_BITS: u32 = 127;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct PhraseList {
    /// Each phrase without the characters that it takes from the one before.
    suffixes: Strings,
    costs: Quantised,
    /// How many characters each phrase takes from the one before.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    shared: Packed,
    /// The log odds that each phrase has an abbreviation, in the units of a [`Cost`].
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    odds: Quantised,
    /// The [`signature`] of each phrase, computed by the first search.
    #[serde(skip)]
    signatures: OnceLock<Vec<u128>>,
}

/// A bit for each character of `text`. A phrase has all the bits of any abbreviation of it, so one
/// comparison rules most phrases out.
fn signature(text: &[char]) -> u128 {
    text.iter().fold(0, |bits, &c| bits | 1 << (u32::from(c) % SIGNATURE_BITS))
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

    /// Changes `text` from the phrase before number `index` into phrase number `index`.
    fn advance(&self, text: &mut Vec<char>, index: usize) {
        text.truncate(self.shared.get(index) as usize);
        text.extend(self.suffixes.chars(index));
    }

    /// A range of indices that includes every phrase that begins with `text`. It is rounded out to
    /// whole blocks.
    pub fn range_with_prefix(&self, text: &[char]) -> Range<usize> {
        let order =
            |block| self.suffixes.chars(block * BLOCK).take(text.len()).cmp(text.iter().copied());
        let blocks = self.len().div_ceil(BLOCK);
        let start = partition_point(0..blocks, |block| order(block).is_lt());
        let end = (start..blocks).find(|&block| order(block).is_gt()).unwrap_or(blocks);
        start.saturating_sub(1) * BLOCK..self.len().min(end * BLOCK)
    }

    /// The index of the phrase `wanted`.
    pub fn find(&self, wanted: &[char]) -> Option<usize> {
        let starts_at_or_before =
            |block| self.suffixes.chars(block * BLOCK).le(wanted.iter().copied());
        let block =
            partition_point(0..self.len().div_ceil(BLOCK), starts_at_or_before).checked_sub(1)?;
        let mut text = Vec::new();
        (block * BLOCK..self.len().min((block + 1) * BLOCK)).find(|&index| {
            self.advance(&mut text, index);
            text == wanted
        })
    }

    /// The phrases at `indices` that have `short` as a subsequence, each with its index.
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

    /// Stores `phrases`, each with its cost and its log odds of having an abbreviation.
    pub fn new(mut phrases: Vec<(String, Cost, Cost)>) -> Self {
        phrases.sort();
        let shared = |index: usize| match index % BLOCK {
            0 => 0,
            _ => {
                let both = phrases[index].0.chars().zip(phrases[index - 1].0.chars());
                both.take_while(|(a, b)| a == b).count().min(MAX_SHARED_CHARS)
            }
        };
        let suffix = |index: usize| String::from_iter(phrases[index].0.chars().skip(shared(index)));
        Self {
            suffixes: (0..phrases.len()).map(suffix).collect(),
            costs: Quantised::new(phrases.iter().map(|phrase| phrase.1.0), COST_BITS),
            shared: (0..phrases.len()).map(|index| shared(index) as u32).collect(),
            odds: Quantised::new(phrases.iter().map(|phrase| phrase.2.0), ODDS_BITS),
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
            let range = list.range_with_prefix(&probe);
            prop_assert!(phrases.iter().all(|(index, text)| !text.starts_with(&probe) || range.contains(index)));
            let mut expected = phrases;
            expected.retain(|(_, text)| is_subsequence(&probe, text.iter().copied()));
            prop_assert_eq!(list.containing(0..list.len(), &probe), expected);
        }
    }
}
