//! How much some characters look like a person's name.

use super::{Seen, Spelling};
use crate::rank::ln;
use std::ops::Range;

/// The counts of characters in names are out of this many.
pub(crate) const SCALE: f64 = 1e6;
/// −log of the chance that a word of running text is a name: Chinese, of two and three characters,
/// and transliterated.
const PRIORS: [f32; 3] = [7.5, 6.5, 7.5];

impl Spelling {
    /// Each run of `symbols` around `position` that could be a name, with its cost as one, in nats.
    pub(super) fn names_around(
        &self,
        symbols: &[char],
        position: usize,
    ) -> Vec<(Range<usize>, f32)> {
        let near = position.saturating_sub(2)..symbols.len().min(position + 3);
        let costs = |seen: fn(char) -> Seen<'static>| {
            symbols[near.clone()]
                .iter()
                .map(|&c| -ln(self.seen.total(seen(c).key()) / SCALE))
                .collect::<Vec<_>>()
        };
        let (surname, given, transliterated) =
            (costs(Seen::Surname), costs(Seen::Given), costs(Seen::Transliterated));
        let mut names = Vec::new();
        for (start, length) in near.clone().flat_map(|start| [(start, 2), (start, 3)]) {
            if (start..start + length).contains(&position) && start + length <= near.end {
                let at = start - near.start;
                let chinese = PRIORS[length - 2]
                    + surname[at]
                    + given[at + 1..at + length].iter().map(|cost| cost.min(11.0)).sum::<f32>();
                names.push((
                    start..start + length,
                    chinese.min(PRIORS[2] + transliterated[at..at + length].iter().sum::<f32>()),
                ));
            }
        }
        names
    }
}
