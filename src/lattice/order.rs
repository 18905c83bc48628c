//! Sorts by cost or by score through one sorting routine, so that the wasm holds only one copy of
//! it.

use crate::lm::Cost;

/// A key and an index packed into one number, which sorts by the key and then by the index. Plain
/// numbers sort fastest, and share one routine, whereas each `sort_by` would add its own to the
/// wasm.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Ranked(i64);

impl Ranked {
    #[inline]
    pub fn new(key: i32, index: usize) -> Self {
        Self(i64::from(key) << 32 | i64::from(index as u32))
    }

    #[inline]
    pub fn by_cost(cost: Cost, index: usize) -> Self {
        Self::new(cost.0, index)
    }

    #[inline]
    pub fn key(self) -> i32 {
        (self.0 >> 32) as i32
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as u32 as usize
    }
}

/// A whole number that sorts as `value` does, by the method of `f32::total_cmp`: the bits of a
/// negative number run backwards, so all but its sign are flipped.
fn sortable(value: f32) -> i32 {
    let bits = value.to_bits() as i32;
    if bits < 0 { bits ^ i32::MAX } else { bits }
}

/// Sorts by descending `key`, to the precision of an `f32`. Items with equal keys keep their order.
pub(crate) fn best_first<T>(items: Vec<T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let rank = |(index, item): (usize, &T)| Ranked::new(sortable(-key(item) as f32), index);
    let mut order: Vec<Ranked> = items.iter().enumerate().map(rank).collect();
    order.sort_unstable();
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    order.into_iter().filter_map(|ranked| items[ranked.index()].take()).collect()
}
