//! From scores to probabilities and to an order, alike on every platform.

/// The logarithm that stands for a probability of zero: far below that of anything counted.
const LEAST_LOG: f64 = -40.0;
/// Log odds past this are certainty, and their sums still fit an `f64` with room to spare.
const MOST_LOG_ODDS: f64 = 60.0;

/// The natural logarithm, the same to the last bit on every platform.
pub(crate) fn ln(value: f64) -> f32 {
    libm::log(value).max(LEAST_LOG) as f32
}

/// The probability of each score beside a zero for choosing none.
pub(crate) fn probabilities(scores: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let odds: Vec<f64> =
        scores.into_iter().map(|score| libm::exp(score.min(MOST_LOG_ODDS))).collect();
    let total = 1.0 + odds.iter().sum::<f64>();
    odds.iter().map(|odds| odds / total).collect()
}

/// A key and an index in one number, which sorts by the key and then by the index. Plain numbers
/// sort fastest, and share one sorting routine where each `sort_by` would add its own to the wasm.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Ranked(i64);

impl Ranked {
    #[inline]
    pub fn new(key: i32, index: usize) -> Self {
        Self(i64::from(key) << 32 | i64::from(index as u32))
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

/// Sorts by falling `key`, to the precision of an `f32`, keeping the order of equals.
pub(crate) fn best_first<T>(items: Vec<T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let rank = |(index, item): (usize, &T)| Ranked::new(sortable(-key(item) as f32), index);
    let mut order: Vec<Ranked> = items.iter().enumerate().map(rank).collect();
    order.sort_unstable();
    let mut items: Vec<Option<T>> = items.into_iter().map(Some).collect();
    order.into_iter().filter_map(|ranked| items[ranked.index()].take()).collect()
}
