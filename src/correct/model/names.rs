//! How much some characters look like a person's name.

use super::{Spelling, SpellingCount};
use crate::learn::ln;
use std::ops::Range;

/// The counts of characters in names are out of this many.
pub(crate) const SCALE: f64 = 1e6;
/// The cost in nats of a word of running text being a Chinese name, of two and of three characters.
/// With [`TRANSLITERATED`], about one word in 400 is taken to be a name. Lower costs spare more names,
/// and miss more errors after a character that can be a surname.
const CHINESE: [f32; 2] = [7.5, 6.5];
/// The same for a name that is transliterated from another language.
const TRANSLITERATED: f32 = 7.5;
/// The most that a character costs in a given name. Parents may pick any character, so one that no
/// known name has must stay possible.
const RAREST_GIVEN: f32 = 11.0;

impl Spelling {
    /// The cost in nats of a character as one part of a name.
    pub fn name_cost(&self, part: SpellingCount) -> f32 {
        -ln(self.count(part) / SCALE)
    }

    /// Each run of `symbols` around `position` that could be a name, with its cost as one, in nats.
    pub fn names_around(&self, symbols: &[char], position: usize) -> Vec<(Range<usize>, f32)> {
        let near = position.saturating_sub(2)..symbols.len().min(position + 3);
        let costs = |kind: fn(char) -> SpellingCount<'static>| {
            symbols[near.clone()].iter().map(|&c| self.name_cost(kind(c))).collect::<Vec<_>>()
        };
        let (surname, given, transliterated) = (
            costs(SpellingCount::Surname),
            costs(SpellingCount::Given),
            costs(SpellingCount::Transliterated),
        );
        let mut names = Vec::new();
        for (start, length) in near.clone().flat_map(|start| [(start, 2), (start, 3)]) {
            if (start..start + length).contains(&position) && start + length <= near.end {
                let at = start - near.start;
                let chinese = CHINESE[length - 2]
                    + surname[at]
                    + given[at + 1..at + length]
                        .iter()
                        .map(|cost| cost.min(RAREST_GIVEN))
                        .sum::<f32>();
                names.push((
                    start..start + length,
                    chinese
                        .min(TRANSLITERATED + transliterated[at..at + length].iter().sum::<f32>()),
                ));
            }
        }
        names
    }
}
