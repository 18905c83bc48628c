//! Finds the likeliest abbreviations of a text, and the probability of a given one.
//!
//! Several labellings can spell one abbreviation, as when a character occurs twice, and its
//! probability sums over all of them and their latent paths. So the search grows abbreviations, not
//! labellings, one character at a time. No abbreviation can be likelier than all those with the
//! same prefix together, so a prefix whose mass is below the kth best result is dropped with no
//! loss.

use super::Chain;

/// The most prefixes of one length that are kept, unless k needs more. It bounds the work for a
/// long text with a flat distribution, where a lower value could miss one of the k best. Short
/// texts never reach it.
const MAX_PREFIXES: usize = 64;

/// The first characters of an abbreviation.
struct ShortPrefix {
    text: Vec<char>,
    /// For each position and latent variable, the mass of keeping the prefix's last character there.
    kept: Vec<f64>,
}

impl Chain {
    /// Returns the probability that the abbreviation is exactly `prefix`. With it comes, for each
    /// position and latent variable, the mass of keeping the next character after `prefix` there.
    fn extend(&self, prefix: &ShortPrefix) -> (f64, Vec<f64>) {
        let (labels, latent, count) =
            (self.labels, usize::from(self.labels.latent), prefix.text.len());
        let (skips, keeps) = (labels.of(count, false), labels.of(count + 1, true));
        // The mass in each state of this count, at the position before and at this one: first the
        // states that skip, then those that keep.
        let (mut before, mut now) = (vec![0.0; 2 * latent], vec![0.0; 2 * latent]);
        let mut next = vec![0.0; self.len * latent];
        for position in count.saturating_sub(1)..self.len {
            let arriving = |to: usize| match position {
                0 if count == 0 => self.potential(None, 0, to),
                _ => (skips.start..)
                    .zip(&before)
                    .map(|(from, mass)| mass * self.potential(Some(from), position, to))
                    .sum(),
            };
            for hidden in 0..latent {
                next[position * latent + hidden] = arriving(keeps.start + hidden);
                now[hidden] = arriving(skips.start + hidden);
                now[latent + hidden] = prefix.kept[position * latent + hidden];
            }
            std::mem::swap(&mut before, &mut now);
        }
        ((skips.start..).zip(&before).map(|(state, mass)| mass * self.ending(state)).sum(), next)
    }

    /// `prefix` followed by `c`, given the masses `next` from [`Self::extend`].
    fn child(&self, prefix: &ShortPrefix, next: &[f64], text: &[char], c: char) -> ShortPrefix {
        let masses = next.chunks(self.labels.latent.into()).zip(text);
        ShortPrefix {
            text: [&prefix.text[..], &[c]].concat(),
            kept: masses
                .flat_map(|(masses, &at)| {
                    masses.iter().map(move |&mass| if at == c { mass } else { 0.0 })
                })
                .collect(),
        }
    }

    /// The empty prefix.
    fn root(&self) -> ShortPrefix {
        ShortPrefix {
            text: Vec::new(),
            kept: vec![0.0; self.len * usize::from(self.labels.latent)],
        }
    }

    /// The probability that `text` is abbreviated to `short`.
    pub fn probability(&self, text: &[char], short: &[char]) -> f64 {
        let whole = short
            .iter()
            .fold(self.root(), |prefix, &c| self.child(&prefix, &self.extend(&prefix).1, text, c));
        self.extend(&whole).0
    }

    /// The `k` likeliest different abbreviations of `text` that `wanted` accepts, best first.
    pub fn best(
        &self,
        text: &[char],
        k: usize,
        wanted: impl Fn(&[char]) -> bool,
    ) -> Vec<(Vec<char>, f64)> {
        let latent = usize::from(self.labels.latent);
        let mut best: Vec<(Vec<char>, f64)> = Vec::new();
        let mut prefixes = if k == 0 { Vec::new() } else { vec![self.root()] };
        while !prefixes.is_empty() {
            let mut extensions = Vec::new();
            for prefix in &prefixes {
                let (probability, next) = self.extend(prefix);
                if probability > 0.0 && wanted(&prefix.text) {
                    best.insert(
                        best.partition_point(|other| other.1 >= probability),
                        (prefix.text.clone(), probability),
                    );
                    best.truncate(k);
                }
                extensions.push(next);
            }
            let kth_best = best.get(k - 1).map_or(0.0, |worst| worst.1);
            // Each way to add a character to a prefix, with the mass of all that begin so, best
            // first.
            let mut children: Vec<(f64, usize, char)> = Vec::new();
            for (parent, next) in extensions.iter().enumerate() {
                let keeps = self.labels.of(prefixes[parent].text.len() + 1, true);
                let mut bounds: Vec<(char, f64)> = Vec::new();
                for (position, (masses, &c)) in next.chunks(latent).zip(text).enumerate() {
                    let mass: f64 = keeps
                        .clone()
                        .zip(masses)
                        .map(|(state, mass)| mass * self.backward_mass(position, state))
                        .sum();
                    match bounds.iter_mut().find(|bound| bound.0 == c) {
                        Some(bound) => bound.1 += mass,
                        None => bounds.push((c, mass)),
                    }
                }
                for (c, bound) in bounds.into_iter().filter(|&(_, bound)| bound > kth_best) {
                    children.insert(
                        children.partition_point(|other| other.0 >= bound),
                        (bound, parent, c),
                    );
                    children.truncate(MAX_PREFIXES.max(2 * k));
                }
            }
            prefixes = children
                .iter()
                .map(|&(_, parent, c)| self.child(&prefixes[parent], &extensions[parent], text, c))
                .collect();
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use crate::learn::crf::{Chain, Labels};
    use proptest::prelude::*;
    use std::collections::BTreeMap;

    /// Sums the unnormalised weight of every sequence of states, straight from the definition.
    fn brute_force(
        labels: Labels,
        transitions: &[f64],
        scores: &[f64],
        text: &[char],
    ) -> BTreeMap<Vec<char>, f64> {
        let (states, width, latent) = (labels.states(), labels.width(), usize::from(labels.latent));
        let mut masses = BTreeMap::new();
        for mut choices in 0..width.pow(text.len() as u32) {
            let (mut state, mut score, mut short) = (states, 0.0, Vec::new());
            for (position, &c) in text.iter().enumerate() {
                let choice = choices % width;
                choices /= width;
                short.extend((choice >= latent).then_some(c));
                let kept_before = state < states && state % width >= latent;
                score += if labels.second_order && kept_before != (choice % 2 == 1) {
                    f64::NEG_INFINITY
                } else {
                    transitions[state * width + choice]
                };
                state = short.len().min(labels.counts.into()) * width + choice;
                score += scores[position * states + state];
            }
            *masses.entry(short).or_insert(0.0) +=
                (score + transitions[(states + 1) * width + state]).exp();
        }
        let total: f64 = masses.values().sum();
        masses.values_mut().for_each(|mass| *mass /= total);
        masses
    }

    proptest! {
        #[test]
        fn probabilities_and_k_best_match_brute_force(
            text in "[abc]{1,6}",
            counts in 0..5u8,
            latent in 1..3u8,
            second_order: bool,
            k in 1..12usize,
            weights in prop::collection::vec(-2.0..2.0f64, 300),
        ) {
            let (labels, text) = (Labels { counts, latent, second_order: second_order && latent == 2 }, text.chars().collect::<Vec<_>>());
            let (transitions, scores) = weights.split_at(labels.transitions());
            let chain = Chain::new(labels, transitions, text.len(), |position, row, _| {
                row.copy_from_slice(&scores[position * labels.states()..][..labels.states()]);
            });
            let expected = brute_force(labels, transitions, scores, &text);
            for (short, probability) in &expected {
                prop_assert!((chain.probability(&text, short) - probability).abs() < 1e-9);
            }
            let mut ranked: Vec<f64> = expected.values().copied().collect();
            ranked.sort_by(|a, b| b.total_cmp(a));
            let found = chain.best(&text, k, |_| true);
            prop_assert_eq!(found.len(), k.min(ranked.len()));
            for ((short, probability), rank) in found.iter().zip(ranked) {
                prop_assert!((expected[short] - probability).abs() < 1e-9 && (rank - probability).abs() < 1e-9);
            }
        }
    }
}
