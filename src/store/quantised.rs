//! A quantised array: each number is rounded to one of a few levels, and stored as that level's
//! index.

use super::Packed;
use serde::{Deserialize, Serialize};

/// Adding this to an `i16` gives an index from zero.
const I16_OFFSET: i32 = 1 << 15;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Quantised {
    levels: Vec<i16>,
    /// For each number, its index in `levels`.
    codes: Packed,
}

impl Quantised {
    #[inline(always)]
    pub fn get(&self, index: usize) -> i32 {
        self.levels.get(self.codes.get(index) as usize).map_or(0, |&level| level.into())
    }

    /// Rounds `values`, clamped to the range of an `i16`, to at most `2^bits` levels.
    ///
    /// The density of the levels follows the cube root of the density of the values, which
    /// minimises the squared error. Bins of equal population would blur the low costs, which are
    /// few in a model but much used.
    pub fn new(values: impl IntoIterator<Item = i32>, bits: u32) -> Self {
        // First a histogram, with a slot for each possible value.
        let slot =
            |value: i32| (value.clamp(i16::MIN.into(), i16::MAX.into()) + I16_OFFSET) as usize;
        let slots: Vec<u16> = values.into_iter().map(|value| slot(value) as u16).collect();
        let mut counts = vec![0u64; 1 << u16::BITS];
        slots.iter().for_each(|&slot| counts[usize::from(slot)] += 1);
        let used: Vec<usize> = (0..counts.len()).filter(|&slot| counts[slot] > 0).collect();
        // The cube root of the density at a value, times the gap since the value before.
        let weight = |index: usize| {
            let gap = used[index] - used[index.saturating_sub(1)];
            (counts[used[index]] as f64 * (gap * gap) as f64).cbrt()
        };
        let weight_per_bin =
            (0..used.len()).map(weight).sum::<f64>() / f64::from((1u32 << bits) - 1);
        let exact = used.len() <= 1 << bits;

        // Then bins of equal weight. Each has the sum and the count of its values, and their mean
        // is its level.
        let (mut codes, mut bins) = (vec![0; counts.len()], Vec::<(u64, u64)>::new());
        let (mut weight_so_far, mut last_bin) = (0.0, usize::MAX);
        for (index, &slot) in used.iter().enumerate() {
            weight_so_far += weight(index);
            let bin = if exact { index } else { (weight_so_far / weight_per_bin).round() as usize };
            if std::mem::replace(&mut last_bin, bin) != bin {
                bins.push((0, 0));
            }
            let code = bins.len() - 1;
            bins[code] = (bins[code].0 + counts[slot] * slot as u64, bins[code].1 + counts[slot]);
            codes[slot] = code as u32;
        }
        let mean =
            |&(sum, count): &(u64, u64)| (((sum + count / 2) / count) as i32 - I16_OFFSET) as i16;
        Self {
            levels: bins.iter().map(mean).collect(),
            codes: slots.iter().map(|&slot| codes[usize::from(slot)]).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn few_values_are_exact(values in prop::collection::vec(-999..999, 0..16)) {
            let stored = Quantised::new(values.iter().copied(), 4);
            prop_assert_eq!((0..values.len()).map(|i| stored.get(i)).collect::<Vec<_>>(), values);
        }

        #[test]
        fn many_values_stay_close(values in prop::collection::vec(0..2000, 300..900)) {
            let stored = Quantised::new(values.iter().copied(), 6);
            prop_assert!(stored.levels.len() <= 64);
            prop_assert!(values.iter().enumerate().all(|(i, v)| (stored.get(i) - v).abs() < 64));
        }
    }
}
