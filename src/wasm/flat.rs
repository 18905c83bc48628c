//! Writes the result of a key or of a conversion as one string, from which `src/js/jobs/flat.ts`
//! builds the objects. That is several times as quick as setting each field from here.

use super::utf16::utf16_length;
use crate::lm::Cost;

/// A number is written in this base, one character for each digit, lowest digit first. Every digit
/// but the last has the base added, to say that more follow. It is the largest base that keeps all
/// of those characters in ASCII.
const BASE: u64 = 64;
/// Bytes taken at the start. With fewer, a short result would have to grow its buffer.
const INITIAL_CAPACITY: usize = 512;

pub(super) struct FlatWriter(pub String);

impl FlatWriter {
    pub fn new() -> Self {
        Self(String::with_capacity(INITIAL_CAPACITY))
    }

    fn digits(&mut self, mut number: u64) {
        while number >= BASE {
            self.0.push(char::from((number % BASE + BASE) as u8));
            number /= BASE;
        }
        self.0.push(char::from(number as u8));
    }

    pub fn integer(&mut self, integer: usize) {
        self.digits(integer as u64);
    }

    /// Writes a score as its sign and a whole number of the smallest [`Cost`]. Scores are sums of
    /// costs, so nothing is rounded.
    pub fn score(&mut self, score: f64) {
        self.integer(score.is_sign_negative().into());
        self.digits((score / Cost(1).score()).abs() as u64);
    }

    pub fn text(&mut self, text: &str) {
        self.integer(utf16_length(text));
        self.0.push_str(text);
    }
}
