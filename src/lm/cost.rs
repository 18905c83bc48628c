//! The unit in which all three jobs score their candidates: a fixed-point negative log probability.

use std::ops::{Add, Sub};

/// A negative log probability, in 128ths of a nat. Being whole numbers, costs add up to the same
/// total in any order and on any platform.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cost(pub i32);

impl Cost {
    pub const ZERO: Self = Self(0);
    /// Greater than the cost of any real path. It is half the largest value, so adding a real cost
    /// to it does not overflow.
    pub const NEVER: Self = Self(i32::MAX / 2);
    const PER_NAT: f32 = 128.0;

    /// The probability that stands for zero, whose logarithm would be infinite.
    const MIN_PROBABILITY: f64 = 1e-30;

    /// The nearest cost to `nats`. It rounds by hand, so that it can define constants.
    pub const fn from_nats(nats: f32) -> Self {
        Self((nats * Self::PER_NAT + if nats < 0.0 { -0.5 } else { 0.5 }) as i32)
    }

    /// The cost of `probability`. Only trainers may use it, since the last bit of its logarithm
    /// depends on the platform.
    pub fn from_probability(probability: f64) -> Self {
        Self::from_nats(-probability.max(Self::MIN_PROBABILITY).ln() as f32)
    }

    pub fn nats(self) -> f32 {
        self.0 as f32 / Self::PER_NAT
    }

    /// The natural logarithm of the probability, which results give as their `score`.
    pub fn score(self) -> f64 {
        // Subtracting from zero, unlike negating, never gives −0.
        0.0 - f64::from(self.0) / f64::from(Self::PER_NAT)
    }
}

// Real costs never come near overflowing. These wrap so that a crafted model cannot cause a panic.
impl Add for Cost {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }
}

impl Sub for Cost {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }
}
