//! The results of every key and every conversion, as one string that `src/js/flat.ts` makes objects
//! of. That is several times as quick as setting each field from here.

use super::boundary::units;
use crate::lm::Cost;

/// A number is written as characters of ASCII, lowest digit first. All but the last have this added.
const BASE: u64 = 64;

pub(super) struct Flat(pub String);

impl Flat {
    pub fn new() -> Self {
        Self(String::with_capacity(512))
    }

    fn number(&mut self, mut number: u64) {
        while number >= BASE {
            self.0.push(char::from((number % BASE + BASE) as u8));
            number /= BASE;
        }
        self.0.push(char::from(number as u8));
    }

    pub fn count(&mut self, count: usize) {
        self.number(count as u64);
    }

    /// Adds a sum of costs' scores, exactly: its sign, and how many of the least cost it is.
    pub fn score(&mut self, score: f64) {
        self.count(score.is_sign_negative().into());
        self.number((score / Cost(1).score()).abs() as u64);
    }

    pub fn text(&mut self, text: &str) {
        self.count(units(text));
        self.0.push_str(text);
    }
}
