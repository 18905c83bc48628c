//! Boosted trees that choose among candidates, or choose none of them.
//!
//! Choosing none always scores zero, so a softmax over the scores and that zero gives calibrated
//! probabilities: of each abbreviation or of there being none, of each correction or of no error.

use crate::error::{Result, require};
use serde::{Deserialize, Serialize};

/// Leaves are stored as whole numbers of this unit.
pub(crate) const LEAF_UNIT: f64 = 1.0 / 4096.0;
pub(crate) const MOST_FEATURES: usize = 96;

/// What is known of one candidate. Stored forests depend on the order of the numbers.
#[derive(Debug, Clone, Default)]
pub(crate) struct Evidence(pub Vec<f32>);

impl Evidence {
    pub fn add(&mut self, values: impl IntoIterator<Item = f32>) {
        self.0.extend(values);
    }

    pub fn count(&mut self, counts: impl IntoIterator<Item = usize>) {
        self.add(counts.into_iter().map(|count| count as f32));
    }

    pub fn flag(&mut self, flags: impl IntoIterator<Item = bool>) {
        self.add(flags.into_iter().map(f32::from));
    }
}

/// The natural logarithm, the same to the last bit on every platform, and never below −40.
pub(crate) fn ln(value: f64) -> f32 {
    libm::log(value).max(-40.0) as f32
}

/// Complete binary trees of one depth, each laid out level by level.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Forest {
    pub depth: u8,
    /// For each feature, the values at which it passes into its next bin.
    pub cuts: Vec<Vec<f32>>,
    /// A feature, and the last of its bins that goes left.
    pub splits: Vec<(u8, u8)>,
    pub leaves: Vec<i16>,
}

impl Forest {
    pub fn is_empty(&self) -> bool {
        self.leaves.is_empty()
    }

    pub fn bin(cuts: &[f32], value: f32) -> u8 {
        cuts.partition_point(|&cut| cut <= value) as u8
    }

    /// The log odds of a candidate against choosing none.
    pub fn score(&self, evidence: &Evidence) -> f64 {
        let mut bins = [0; 256];
        for ((bin, cuts), &value) in bins.iter_mut().zip(&self.cuts).zip(&evidence.0) {
            *bin = Self::bin(cuts, value);
        }
        let inner = (1usize << self.depth) - 1;
        let leaf = |(splits, leaves): (&[(u8, u8)], &[i16])| {
            let step = |node: usize, _| {
                2 * node + 1 + usize::from(bins[usize::from(splits[node].0)] > splits[node].1)
            };
            i64::from(leaves[(0..self.depth).fold(0, step) - inner])
        };
        let trees = self.splits.chunks_exact(inner.max(1)).zip(self.leaves.chunks_exact(inner + 1));
        trees.map(leaf).sum::<i64>() as f64 * LEAF_UNIT
    }

    pub fn check(&self) -> Result<()> {
        require(self.depth <= 12 && self.cuts.len() <= MOST_FEATURES, "its trees are too large")
    }
}

/// The probability of each score beside a zero for choosing none.
pub(crate) fn probabilities(scores: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let odds: Vec<f64> = scores.into_iter().map(|score| libm::exp(score.min(60.0))).collect();
    let total = 1.0 + odds.iter().sum::<f64>();
    odds.iter().map(|odds| odds / total).collect()
}

/// Sorts by falling `key`, keeping the order of equals. Every caller shares one sorting routine,
/// where each use of `sort_by` would add its own to the wasm.
pub(crate) fn best_first<T>(items: Vec<T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let rank = |(index, item): (usize, &T)| {
        let bits = (-key(item) as f32).to_bits() as i32;
        i64::from(bits ^ ((bits >> 31) as u32 >> 1) as i32) << 32 | index as i64
    };
    let mut order: Vec<i64> = items.iter().enumerate().map(rank).collect();
    order.sort_unstable();
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    order.into_iter().filter_map(|key| items[key as u32 as usize].take()).collect()
}
