//! Fits a CRF by maximising equation 7 of Sun et al.: log likelihood less an L2 penalty.

use super::progress;
use crate::crf::{Chain, Crf, Labels, WEIGHT_UNIT};
use crate::store::{Key, Table};
use anyhow::Result;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A text's attributes at each position, and which positions are kept.
pub(crate) struct Example {
    pub attributes: Vec<Vec<Key>>,
    pub kept: Vec<bool>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Settings {
    pub labels: Labels,
    /// Whether each attribute also has a weight for keeping and one for skipping that all counts
    /// share. The paper has none; they mend the sparseness that it blames on GI labels.
    pub shared: bool,
    /// The σ² of the Gaussian prior.
    pub variance: f64,
    pub passes: usize,
}

/// Where the weights of one position's attributes are.
type Runs = Vec<Range<u32>>;

/// The examples with their attributes numbered. Weights are laid out as the transitions, then a
/// run for each attribute with one weight for each tag that it was seen with.
struct Problem {
    labels: Labels,
    keys: Vec<Key>,
    runs: Vec<Range<u32>>,
    tags: Vec<u16>,
    examples: Vec<(Vec<Runs>, Vec<bool>)>,
}

impl Problem {
    fn new(examples: &[&Example], settings: &Settings) -> Self {
        let labels = settings.labels;
        let mut seen: FxHashMap<Key, u128> = FxHashMap::default();
        for example in examples {
            let mut count = 0;
            for (keys, &keep) in example.attributes.iter().zip(&example.kept) {
                count += usize::from(keep);
                let label = labels.of(count, keep).start / usize::from(labels.latent);
                keys.iter().for_each(|&key| *seen.entry(key).or_default() |= 1 << label);
            }
        }
        let mut keys: Vec<Key> = seen.keys().copied().collect();
        keys.sort_unstable();
        let (mut tags, mut runs) = (vec![0; labels.transitions()], Vec::new());
        for key in &keys {
            let start = tags.len() as u32;
            let states = (0..labels.states())
                .filter(|state| seen[key] >> (state / usize::from(labels.latent)) & 1 == 1);
            tags.extend(
                states
                    .chain((labels.states()..labels.states() + 2).filter(|_| settings.shared))
                    .map(|tag| tag as u16),
            );
            runs.push(start..tags.len() as u32);
        }
        let numbers: FxHashMap<Key, &Range<u32>> = keys.iter().copied().zip(&runs).collect();
        let number = |keys: &Vec<Key>| keys.iter().map(|key| numbers[key].clone()).collect();
        let examples = examples
            .iter()
            .map(|example| (example.attributes.iter().map(number).collect(), example.kept.clone()))
            .collect();
        Self { labels, keys, runs, tags, examples }
    }

    /// One example's log likelihood under `scale` × `weights`, and its gradient.
    fn example(&self, index: usize, weights: &[f64], scale: f64) -> (f64, Gradient<'_>) {
        let (labels, (runs, kept)) = (self.labels, &self.examples[index]);
        let transitions: Vec<f64> =
            weights[..labels.transitions()].iter().map(|weight| weight * scale).collect();
        let chain = Chain::new(labels, &transitions, kept.len(), |position, scores, shared| {
            for run in runs[position].iter().map(|run| run.start as usize..run.end as usize) {
                for (&tag, weight) in self.tags[run.clone()].iter().zip(&weights[run]) {
                    labels.add(scores, shared, tag.into(), weight * scale);
                }
            }
        });
        let mut gradient = Gradient {
            problem: self,
            runs,
            transitions: vec![0.0; labels.transitions()],
            emissions: Vec::new(),
        };
        (chain.gradient(kept, &mut gradient.transitions, &mut gradient.emissions), gradient)
    }

    /// The negated objective, whose gradient is written to `gradient`.
    fn loss(&self, weights: &[f64], variance: f64, gradient: &mut [f64]) -> f64 {
        // A fixed number of parts keeps the sums, and so the model, the same on any machine.
        const PARTS: usize = 4;
        let part = |part: usize| {
            let (mut total, mut sum) = (0.0, vec![0.0; weights.len()]);
            for index in (part..self.examples.len()).step_by(PARTS) {
                let (likelihood, gradient) = self.example(index, weights, 1.0);
                total += likelihood;
                gradient.add_to(&mut sum, 1.0);
            }
            (total, sum)
        };
        let parts: Vec<(f64, Vec<f64>)> = (0..PARTS).into_par_iter().map(part).collect();
        for (index, slope) in gradient.iter_mut().enumerate() {
            *slope =
                weights[index] / variance - parts.iter().map(|part| part.1[index]).sum::<f64>();
        }
        penalty(weights, variance) - parts.iter().map(|part| part.0).sum::<f64>()
    }
}

fn penalty(weights: &[f64], variance: f64) -> f64 {
    weights.iter().map(|weight| weight * weight).sum::<f64>() / (2.0 * variance)
}

/// The gradient of one example's log likelihood.
struct Gradient<'a> {
    problem: &'a Problem,
    runs: &'a [Runs],
    transitions: Vec<f64>,
    emissions: Vec<f64>,
}

impl Gradient<'_> {
    fn add_to(&self, weights: &mut [f64], rate: f64) {
        let labels = self.problem.labels;
        weights
            .iter_mut()
            .zip(&self.transitions)
            .for_each(|(weight, slope)| *weight += rate * slope);
        let mut by_tag = Vec::new();
        for (runs, row) in self.runs.iter().zip(self.emissions.chunks(labels.states())) {
            let keeping: f64 = row.chunks(labels.latent.into()).skip(1).step_by(2).flatten().sum();
            by_tag.clear();
            by_tag.extend(row.iter().chain(&[-keeping, keeping]).map(|slope| rate * slope));
            for run in runs.iter().map(|run| run.start as usize..run.end as usize) {
                for (&tag, weight) in self.problem.tags[run.clone()].iter().zip(&mut weights[run]) {
                    *weight += by_tag[usize::from(tag)];
                }
            }
        }
    }
}

/// A fitted model, before rounding.
pub(crate) struct Fitted {
    problem: Problem,
    weights: Vec<f64>,
}

pub(crate) fn fit(examples: &[&Example], settings: &Settings) -> Result<Fitted> {
    let problem = Problem::new(examples, settings);
    // Latent variables that start alike stay alike.
    let (mut random, spread) =
        (fastrand::Rng::with_seed(1), if settings.labels.latent > 1 { 0.2 } else { 0.0 });
    let mut weights: Vec<f64> =
        problem.tags.iter().map(|_| (random.f64() - 0.5) * spread).collect();
    let bar = progress::bar("fitting the CRF", Some(settings.passes as u64));
    let loss = |weights: &[f64], gradient: &mut [f64]| {
        Ok(problem.loss(weights, settings.variance, gradient))
    };
    let optimiser = liblbfgs::lbfgs()
        .with_max_iterations(settings.passes)
        .with_max_step_size(1e9)
        .with_fx_delta(1e-4, 5);
    optimiser.minimize(&mut weights, loss, |_| {
        bar.inc(1);
        false
    })?;
    Ok(Fitted { problem, weights })
}

impl Fitted {
    /// The model with its `most` largest feature weights, rounded.
    pub fn pack(&self, most: usize) -> Crf {
        let Problem { labels, keys, runs, tags, .. } = &self.problem;
        let round = |weight: f64| (weight / WEIGHT_UNIT).round() as i32;
        let weights_of = |(&key, run): (&Key, &Range<u32>)| {
            run.clone().map(move |at| {
                (key, usize::from(tags[at as usize]), round(self.weights[at as usize]))
            })
        };
        let mut entries: Vec<(Key, usize, i32)> =
            keys.iter().zip(runs).flat_map(weights_of).filter(|entry| entry.2 != 0).collect();
        entries.sort_by_key(|entry| -entry.2.abs());
        entries.truncate(most);
        Crf {
            labels: *labels,
            transitions: self.weights[..labels.transitions()]
                .iter()
                .map(|&weight| round(weight) as i16)
                .collect(),
            weights: Table::new(&entries, 6),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(24))]
        #[test]
        fn the_gradient_matches_finite_differences(
            texts in prop::collection::vec(prop::collection::vec((0..4u32, any::<bool>()), 1..6), 1..4),
            counts in 0..4u8,
            latent in 1..3u8,
            shared: bool,
            seed: u64,
        ) {
            let example = |text: &Vec<(u32, bool)>| Example {
                attributes: text.iter().map(|&(c, _)| vec![Key::new(c), Key::new(9)]).collect(),
                kept: text.iter().map(|&(_, keep)| keep).collect(),
            };
            let examples: Vec<Example> = texts.iter().map(example).collect();
            let settings = Settings { labels: Labels { counts, latent }, shared, variance: 2.0, passes: 1 };
            let problem = Problem::new(&examples.iter().collect::<Vec<_>>(), &settings);
            let mut random = fastrand::Rng::with_seed(seed);
            let weights: Vec<f64> = problem.tags.iter().map(|_| random.f64() * 2.0 - 1.0).collect();
            let (mut gradient, mut unused) = (weights.clone(), weights.clone());
            problem.loss(&weights, 2.0, &mut gradient);
            for index in 0..weights.len() {
                let mut nudged = |by: f64| {
                    let mut weights = weights.clone();
                    weights[index] += by;
                    problem.loss(&weights, 2.0, &mut unused)
                };
                prop_assert!(((nudged(1e-5) - nudged(-1e-5)) / 2e-5 - gradient[index]).abs() < 1e-6);
            }
        }
    }
}
