//! Approximate counts of things, under up to three tags each.

use super::{Key, Table};
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// A count is stored as this many times its logarithm.
const SCALE: f64 = 64.0;
/// The largest stored value that is believed: a count of about 10¹³.
const LARGEST: i32 = 2000;

/// The count that each stored value stands for.
static COUNTS: LazyLock<Vec<f64>> =
    LazyLock::new(|| (0..=LARGEST).map(|value| libm::exp(f64::from(value) / SCALE)).collect());

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Counts(Table);

impl Counts {
    /// From ((key, tag), count).
    pub fn new(counts: impl Iterator<Item = ((Key, usize), u32)>) -> Self {
        let entries: Vec<_> = counts
            .map(|((key, tag), count)| {
                (key, tag, (f64::from(count.max(1)).ln() * SCALE).round() as i32)
            })
            .collect();
        Self(Table::new(&entries, 6))
    }

    pub fn by_tag(&self, key: Key) -> [f64; 3] {
        let mut counts = [0.0; 3];
        for (tag, value) in self.0.get(key) {
            counts[tag % 3] = COUNTS[value.clamp(0, LARGEST) as usize];
        }
        counts
    }

    pub fn total(&self, key: Key) -> f64 {
        self.by_tag(key).iter().sum()
    }

    pub fn check(&self) -> Result<()> {
        self.0.check()
    }
}
