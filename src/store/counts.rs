//! Approximate counts, looked up by key. Each key has up to three counts, told apart by a tag.

use super::{Key, Table};
use crate::error::Result;
use serde::{Deserialize, Serialize};
use std::sync::LazyLock;

/// A count is stored as its natural logarithm times this, rounded. Stored counts depend on it.
const SCALE: f64 = 64.0;
/// The largest stored value that is read, which is a count of about 10¹³. It bounds the size of
/// [`COUNTS`].
const MAX_STORED: i32 = 2000;

/// How many counts a key can have.
const TAGS: usize = 3;
/// The bits that each count is quantised to. Fewer would make the file smaller and the counts
/// coarser.
const COUNT_BITS: u32 = 6;

/// The count that each stored value stands for, which saves an `exp` on every lookup.
static COUNTS: LazyLock<Vec<f64>> =
    LazyLock::new(|| (0..=MAX_STORED).map(|value| libm::exp(f64::from(value) / SCALE)).collect());

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Counts(Table);

impl Counts {
    /// Stores `counts`, each of which is `((key, tag), count)`.
    pub fn new(counts: impl Iterator<Item = ((Key, usize), u32)>) -> Self {
        let entries: Vec<_> = counts
            .map(|((key, tag), count)| {
                (key, tag, (f64::from(count.max(1)).ln() * SCALE).round() as i32)
            })
            .collect();
        Self(Table::new(&entries, COUNT_BITS))
    }

    /// The count of `key` under each tag, which is zero where there is none.
    pub fn by_tag(&self, key: Key) -> [f64; TAGS] {
        let mut counts = [0.0; TAGS];
        for (tag, value) in self.0.get(key) {
            counts[tag % TAGS] = COUNTS[value.clamp(0, MAX_STORED) as usize];
        }
        counts
    }

    /// The count of `key` under all tags together.
    pub fn total(&self, key: Key) -> f64 {
        self.by_tag(key).iter().sum()
    }

    pub fn check(&self) -> Result<()> {
        self.0.check()
    }
}
