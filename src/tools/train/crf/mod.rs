//! Fits a CRF by maximising equation 7 of Sun et al.: log likelihood less an L2 penalty.

mod gradient;

use super::progress;
use crate::learn::crf::{Chain, Crf, Labels, WEIGHT_UNIT};
use crate::store::{Key, Table};
use anyhow::Result;
use gradient::log_likelihood;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// A text's attributes at each position, and which positions are kept.
pub(crate) struct Example {
    pub attributes: Vec<Vec<Key>>,
    pub kept: Vec<bool>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct CrfSettings {
    pub labels: Labels,
    /// How many of each position's attributes, the first ones, have a weight for each GI label. The
    /// rest have weights that all counts share. The paper gives every attribute its own, and finds
    /// them too sparse.
    pub counting: usize,
    /// The σ² of the Gaussian prior.
    pub variance: f64,
    pub passes: usize,
    /// The most feature weights to keep.
    pub weights: usize,
    pub optimiser: Optimiser,
}

/// The three ways of training in section 3.3.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Optimiser {
    /// Limited-memory BFGS
    Lbfgs,
    /// Stochastic gradient descent, decaying as 1/t and regularising every weight at each step
    Sgd,
    /// The same with exponential decay and lazy regularisation
    Sgdm,
}

impl Optimiser {
    pub fn name(self) -> &'static str {
        match self {
            Self::Lbfgs => "L-BFGS",
            Self::Sgd => "SGD",
            Self::Sgdm => "SGDM",
        }
    }
}

/// The first learning rate, γ₀. A higher one converges sooner, but more noisily.
const FIRST_RATE: f64 = 0.02;
/// The share of that rate which exponential decay leaves by the end of the last pass.
const FINAL_RATE_SHARE: f64 = 0.05;
/// Where counts share weights, an attribute seen less often than this has only the shared ones. A
/// lower value would add weights that rest on a few examples each.
const MIN_COUNT_FOR_OWN_WEIGHTS: u32 = 30;
/// An attribute seen less often than this has no weight for changing label, for the same reason.
const MIN_COUNT_FOR_CHANGE_WEIGHT: u32 = 3;
/// With this many examples, an attribute seen once would be pruned anyway, and is never given weights.
const MANY_EXAMPLES: usize = 20_000;
/// For pruning: about how many GI labels an attribute's occurrences are spread over.
const LABELS_IN_USE: f64 = 8.0;
/// For pruning: a weight's importance is its size times this power of its count. A higher value
/// would keep small common weights in place of large rare ones.
const COUNT_POWER: f64 = 0.3;
/// The range of the first weights of latent variables, which would stay alike if they began alike.
const LATENT_SPREAD: f64 = 0.2;

/// L-BFGS's limit on the size of a step, set so high that it never applies.
const UNLIMITED_STEP: f64 = 1e9;
/// L-BFGS stops once the loss has fallen by less than this share over [`STALL_ITERATIONS`].
const MIN_LOSS_DECREASE: f64 = 1e-4;
const STALL_ITERATIONS: usize = 5;
/// The penalty of one stochastic step leaves at least this share of each weight. With very few
/// examples it could otherwise zero them, or turn their signs.
const MIN_SHRINK_FACTOR: f64 = 0.5;
/// The lazy common factor is multiplied into the weights once it is below this, before dividing by
/// it loses precision.
const MIN_LAZY_SCALE: f64 = 1e-6;
/// The bits that each stored weight is quantised to. Fewer would make the model smaller and
/// coarser.
const WEIGHT_BITS: u32 = 5;

/// Where the weights of one position's attributes are.
type Runs = Vec<Range<u32>>;

/// The examples with their attributes numbered. Weights are laid out as the transitions, then a
/// run for each attribute with one weight for each tag that it was seen with.
struct Problem {
    labels: Labels,
    /// Each attribute, and how often it was seen.
    keys: Vec<(Key, u32)>,
    runs: Vec<Range<u32>>,
    tags: Vec<u16>,
    examples: Vec<(Vec<Runs>, Vec<bool>)>,
}

impl Problem {
    fn new(examples: &[&Example], settings: &CrfSettings) -> Self {
        let labels = settings.labels;
        let mut seen: FxHashMap<Key, (u128, u32)> = FxHashMap::default();
        for example in examples {
            let mut count = 0;
            for (keys, &keep) in example.attributes.iter().zip(&example.kept) {
                count += usize::from(keep);
                let label = labels.of(count, keep).start / usize::from(labels.latent);
                for (index, &key) in keys.iter().enumerate() {
                    let entry = seen.entry(key).or_default();
                    *entry =
                        (entry.0 | u128::from(index < settings.counting) << label, entry.1 + 1);
                }
            }
        }
        let mut keys: Vec<(Key, u32)> =
            seen.iter().map(|(&key, &(_, count))| (key, count)).collect();
        keys.retain(|&(_, count)| count > 1 || examples.len() < MANY_EXAMPLES);
        keys.sort_unstable();
        let (mut tags, mut runs) = (vec![0; labels.transitions()], Vec::new());
        for (key, count) in &keys {
            let (start, shares) = (tags.len() as u32, settings.counting < usize::MAX);
            let own = |state: &usize| {
                (!shares || *count >= MIN_COUNT_FOR_OWN_WEIGHTS)
                    && seen[key].0 >> (state / usize::from(labels.latent)) & 1 == 1
            };
            let shared = [
                (labels.second_order && *count >= MIN_COUNT_FOR_CHANGE_WEIGHT)
                    .then_some(labels.states()),
                shares.then_some(labels.states() + 1),
            ];
            tags.extend(
                (0..labels.states())
                    .filter(own)
                    .chain(shared.into_iter().flatten())
                    .map(|tag| tag as u16),
            );
            runs.push(start..tags.len() as u32);
        }
        let numbers: FxHashMap<Key, &Range<u32>> =
            keys.iter().map(|key| key.0).zip(&runs).collect();
        let number = |keys: &Vec<Key>| {
            keys.iter().filter_map(|key| numbers.get(key).copied().cloned()).collect()
        };
        let examples = examples
            .iter()
            .map(|example| (example.attributes.iter().map(number).collect(), example.kept.clone()))
            .collect();
        Self { labels, keys, runs, tags, examples }
    }

    /// Zeroes all but the `most` feature weights that matter most, and gives them a tag that no
    /// gradient reaches. A weight matters by its size and by how often its attribute occurs.
    fn prune(&mut self, weights: &mut [f64], most: usize) {
        let states = self.labels.states();
        let mut ranked: Vec<(f64, usize)> = Vec::new();
        for ((_, count), run) in self.keys.iter().zip(&self.runs) {
            let often = |at: usize| {
                f64::from(*count)
                    / if usize::from(self.tags[at]) < states { LABELS_IN_USE } else { 1.0 }
            };
            ranked.extend(
                (run.start as usize..run.end as usize)
                    .map(|at| (weights[at].abs() * (1.0 + often(at)).powf(COUNT_POWER), at)),
            );
        }
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        for &(_, at) in ranked.iter().skip(most) {
            (weights[at], self.tags[at]) = (0.0, states as u16 + 2);
        }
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
        (log_likelihood(&chain, kept, &mut gradient.transitions, &mut gradient.emissions), gradient)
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
        let (changes, keeps): (Vec<bool>, Vec<bool>) =
            (0..labels.states()).map(|state| (labels.changes(state), labels.keeps(state))).unzip();
        for (runs, row) in self.runs.iter().zip(self.emissions.chunks(labels.states())) {
            let over = |kinds: &[bool]| {
                row.iter()
                    .zip(kinds)
                    .map(|(slope, &kind)| if kind { *slope } else { 0.0 })
                    .sum::<f64>()
            };
            by_tag.clear();
            by_tag.extend(
                row.iter().chain(&[over(&changes), over(&keeps), 0.0]).map(|slope| rate * slope),
            );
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

pub(crate) fn fit(examples: &[&Example], settings: &CrfSettings) -> Result<Fitted> {
    let mut problem = Problem::new(examples, settings);
    let (mut random, spread) = (
        fastrand::Rng::with_seed(1),
        if settings.labels.latent > 1 && !settings.labels.second_order {
            LATENT_SPREAD
        } else {
            0.0
        },
    );
    let mut weights: Vec<f64> =
        problem.tags.iter().map(|_| (random.f64() - 0.5) * spread).collect();
    let bar = progress::bar("fitting the CRF", Some(settings.passes as u64));
    if settings.optimiser == Optimiser::Lbfgs {
        let loss = |weights: &[f64], gradient: &mut [f64]| {
            Ok(problem.loss(weights, settings.variance, gradient))
        };
        let optimiser = liblbfgs::lbfgs()
            .with_max_iterations(settings.passes)
            .with_max_step_size(UNLIMITED_STEP)
            .with_fx_delta(MIN_LOSS_DECREASE, STALL_ITERATIONS);
        optimiser.minimize(&mut weights, loss, |_| {
            bar.inc(1);
            false
        })?;
        problem.prune(&mut weights, settings.weights);
        return Ok(Fitted { problem, weights });
    }
    let mut order: Vec<usize> = (0..examples.len()).collect();
    for pass in 0..settings.passes {
        // Pruning before the last passes lets the other weights make up for what is gone.
        if pass == settings.passes * 2 / 3 {
            problem.prune(&mut weights, settings.weights);
        }
        random.shuffle(&mut order);
        // Lazy regularisation shrinks this common factor instead of every weight.
        let mut scale = 1.0;
        for (step, &index) in order.iter().enumerate() {
            let passed = pass as f64 + step as f64 / order.len() as f64;
            let lazy = settings.optimiser == Optimiser::Sgdm;
            // Equations 11 and 10.
            let rate = FIRST_RATE
                * if lazy {
                    FINAL_RATE_SHARE.powf(passed / settings.passes as f64)
                } else {
                    1.0 / (1.0 + passed)
                };
            let gradient = problem.example(index, &weights, scale).1;
            scale *= (1.0 - rate / (order.len() as f64 * settings.variance)).max(MIN_SHRINK_FACTOR);
            gradient.add_to(&mut weights, rate / scale);
            if !lazy || scale < MIN_LAZY_SCALE || step + 1 == order.len() {
                weights.iter_mut().for_each(|weight| *weight *= scale);
                scale = 1.0;
            }
        }
        bar.inc(1);
    }
    Ok(Fitted { problem, weights })
}

impl Fitted {
    /// The model with its weights rounded.
    pub fn pack(&self) -> Crf {
        let Problem { labels, keys, runs, tags, .. } = &self.problem;
        let round = |weight: f64| (weight / WEIGHT_UNIT).round() as i32;
        let weights_of = |(&(key, _), run): (&(Key, u32), &Range<u32>)| {
            run.clone().map(move |at| {
                (key, usize::from(tags[at as usize]), round(self.weights[at as usize]))
            })
        };
        let entries: Vec<_> =
            keys.iter().zip(runs).flat_map(weights_of).filter(|entry| entry.2 != 0).collect();
        Crf {
            labels: *labels,
            transitions: self.weights[..labels.transitions()]
                .iter()
                .map(|&weight| round(weight) as i16)
                .collect(),
            weights: Table::new(&entries, WEIGHT_BITS),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn every_optimiser_nears_the_same_optimum() {
        let example = |n: u32| Example {
            attributes: (0..4).map(|at| vec![Key::new((n + at) % 5)]).collect(),
            kept: (0..4).map(|at| (n + at) % 5 < 2 || n % 7 == at).collect(),
        };
        let examples: Vec<Example> = (0..200).map(example).collect();
        let loss = |optimiser| {
            let settings = CrfSettings {
                labels: Labels::plain(3, 1),
                counting: usize::MAX,
                variance: 1.0,
                passes: 100,
                weights: usize::MAX,
                optimiser,
            };
            let Fitted { problem, weights } =
                fit(&examples.iter().collect::<Vec<_>>(), &settings).unwrap();
            problem.loss(&weights, 1.0, &mut weights.clone())
        };
        let best = loss(Optimiser::Lbfgs);
        let (modified, plain) = (loss(Optimiser::Sgdm), loss(Optimiser::Sgd));
        // As in the paper's Figure 9, plain SGD gets there last.
        assert!(
            modified < best * 1.02 && modified < plain && plain < best * 1.5,
            "{best} {modified} {plain}"
        );
    }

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
            let settings = CrfSettings { labels: Labels { counts, latent, second_order: shared && latent == 2 }, counting: if shared { 1 } else { usize::MAX }, variance: 2.0, passes: 1, weights: usize::MAX, optimiser: Optimiser::Lbfgs };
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
