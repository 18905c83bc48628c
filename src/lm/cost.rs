//! The unit in which everything is scored.

use std::ops::{Add, Sub};

/// A negative log probability, in 128ths of a nat. Being whole numbers, costs add up to the same
/// total in any order and on any platform.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cost(pub i32);

impl Cost {
    pub const ZERO: Self = Self(0);
    /// Greater than the cost of any real path.
    pub const NEVER: Self = Self(i32::MAX / 2);
    const PER_NAT: f32 = 128.0;

    pub const fn from_nats(nats: f32) -> Self {
        Self((nats * Self::PER_NAT + if nats < 0.0 { -0.5 } else { 0.5 }) as i32)
    }

    pub fn from_probability(probability: f64) -> Self {
        Self::from_nats(-probability.max(1e-30).ln() as f32)
    }

    pub fn nats(self) -> f32 {
        self.0 as f32 / Self::PER_NAT
    }

    /// The natural logarithm of the probability, which results give as their `score`.
    pub fn score(self) -> f64 {
        0.0 - f64::from(self.0) / f64::from(Self::PER_NAT)
    }
}

// Real costs are far from overflowing; those of a crafted model must merely not panic.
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
