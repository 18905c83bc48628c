//! Shrinks a model by relative entropy (Stolcke, 1998), and refits what the rest backs off to.

use crate::lm::WordId;
use crate::tools::train::lm::estimate::classes::MIN_AFFINITY;
use crate::tools::train::lm::model::{Backoff, Classes, Grams, NEAR_ZERO};
use rayon::prelude::*;

/// What it costs to give a bigram trigrams, as a share of the size of one n-gram: about the bits of
/// an offset and a back-off weight over those of a word and a cost.
const CONTEXT_SIZE: f32 = 0.55;
/// The share of a trigram's loss that new text bears out, beside a bigram's. Fitted on the dev sets' conversion.
const TRIGRAM_WORTH: f32 = 0.8;
/// The loss of an n-gram that is never kept, because it has the unknown word.
const USELESS: f32 = -1.0;
/// The range in which the threshold of loss is looked for.
const THRESHOLD_BOUNDS: (f32, f32) = (1e-13, 1.0);
/// How many times that range is halved. Each halving is a pass over all the n-grams, and after these
/// the threshold is known to a twentieth of a percent.
const HALVINGS: usize = 16;

// The rest are for refitting, and keep it from chasing a few rare bigrams. Looser values would fit
// the pruned bigrams more closely, and new text less well.

const REFIT_ROUNDS: usize = 3;
/// What is added to each pair of classes, as a share of the mean pair's mass.
const CELL_PRIOR: f64 = 0.05;
const MAX_AFFINITY: f32 = 500.0;
/// The least and the most that one round multiplies a unigram by.
const UNIGRAM_STEPS: (f64, f64) = (0.3, 3.0);
/// What is added to a word's mass, so that one with none stays as it is.
const UNIGRAM_PRIOR: f64 = 1e-12;

/// What is lost, for each occurrence of a context, by giving a word probability `q` instead of `p`.
fn divergence(p: f64, q: f64) -> f64 {
    p * (p / q.max(NEAR_ZERO)).ln() + q - p
}

/// What pruning a trigram loses, which is more if the bigram of its last two words is pruned too.
#[derive(Clone, Copy)]
struct TrigramLoss {
    /// What pruning that bigram loses.
    suffix: f32,
    with_suffix: f32,
    without_suffix: f32,
}

/// What pruning each n-gram of a model loses.
struct Losses<'a> {
    trigrams: &'a Grams,
    of_pairs: Vec<f32>,
    of_triples: Vec<TrigramLoss>,
}

impl Losses<'_> {
    fn of_triple(&self, index: usize, threshold: f32) -> f32 {
        let loss = self.of_triples[index];
        if loss.suffix > threshold { loss.with_suffix } else { loss.without_suffix }
    }

    /// How many trigrams a bigram keeps, or `None` if it is pruned itself. An n-gram is pruned if that
    /// loses no more than `threshold`.
    fn kept_trigrams(&self, pair: usize, threshold: f32) -> Option<usize> {
        let surpluses =
            self.trigrams.list(pair).map(|index| self.of_triple(index, threshold) - threshold);
        let worth = surpluses.filter(|surplus| *surplus > 0.0);
        let (count, surplus) =
            worth.fold((0, 0.0), |(count, sum), surplus| (count + 1, sum + surplus));
        let continued =
            surplus > threshold * CONTEXT_SIZE + (threshold - self.of_pairs[pair]).max(0.0);
        if continued { Some(count) } else { (self.of_pairs[pair] > threshold).then_some(0) }
    }

    /// The `threshold` at which what is kept takes the room of `size` n-grams.
    fn threshold_for(&self, size: usize) -> f32 {
        // In hundredths, so that the sum is the same in any order.
        let room = |count: usize| {
            100 * (count + 1) + if count > 0 { (100.0 * CONTEXT_SIZE) as usize } else { 0 }
        };
        let mut bounds = THRESHOLD_BOUNDS;
        for _ in 0..HALVINGS {
            let threshold = (bounds.0 * bounds.1).sqrt();
            let kept = (0..self.of_pairs.len())
                .into_par_iter()
                .filter_map(|pair| self.kept_trigrams(pair, threshold));
            bounds = if kept.map(room).sum::<usize>() / 100 > size {
                (threshold, bounds.1)
            } else {
                (bounds.0, threshold)
            };
        }
        bounds.1
    }
}

/// A full model, and the part of it that is kept.
pub(crate) struct Pruner<'a> {
    full: &'a Backoff,
    marginals: Vec<f64>,
    firsts: Vec<u32>,
    /// How much an error in each word's probability matters.
    confusability: Vec<f32>,
    pub kept: Backoff,
}

impl<'a> Pruner<'a> {
    pub fn new(full: &'a Backoff, classes: Classes, confusability: Vec<f32>) -> Self {
        let kept = Backoff { classes, ..Backoff::unigram_only(full.unigrams.clone()) };
        let mut pruner = Self {
            full,
            marginals: full.marginals(),
            firsts: full.bigrams.contexts(),
            confusability,
            kept,
        };
        pruner.kept.bigrams = Grams::new(full.unigrams.len(), []);
        pruner.kept.normalise();
        pruner
    }

    fn losses(&self) -> Losses<'a> {
        let (full, kept) = (self.full, &self.kept);
        let backed_off = |before: u32, word: u32| {
            kept.bigrams.backoff(before as usize) * kept.class_bigram(before, word)
        };
        let of_pair = |pair: usize| {
            let (before, word) = (self.firsts[pair], full.bigrams.words[pair]);
            if [before, word].contains(&WordId::UNKNOWN.0) {
                return USELESS;
            }
            let lost =
                divergence(full.bigrams.probabilities[pair].into(), backed_off(before, word));
            (self.marginals[before as usize] * lost) as f32 * self.confusability[word as usize]
        };
        let of_pairs: Vec<f32> = (0..self.firsts.len()).into_par_iter().map(of_pair).collect();
        let of_triple = |(index, &pair): (usize, &u32)| {
            let (pair, word) = (pair as usize, full.trigrams.words[index]);
            let (second, weight) = (full.bigrams.words[pair], full.trigrams.backoff(pair).sqrt());
            let joint = self.marginals[self.firsts[pair] as usize]
                * f64::from(full.bigrams.probabilities[pair]);
            let loss = |lower: f64| match of_pairs[pair] >= 0.0 && word != WordId::UNKNOWN.0 {
                true => {
                    (joint * divergence(full.trigrams.probabilities[index].into(), weight * lower))
                        as f32
                        * self.confusability[word as usize]
                        * TRIGRAM_WORTH
                }
                false => USELESS,
            };
            TrigramLoss {
                suffix: full
                    .bigrams
                    .find(second as usize, word)
                    .map_or(USELESS, |suffix| of_pairs[suffix]),
                with_suffix: loss(full.bigram(second, word)),
                without_suffix: loss(backed_off(second, word)),
            }
        };
        let of_triples = full.trigrams.contexts().par_iter().enumerate().map(of_triple).collect();
        Losses { trigrams: &full.trigrams, of_pairs, of_triples }
    }

    /// Keeps the n-grams that lose most by backing off, as many as take the room of `size`.
    pub fn prune(&mut self, size: usize) {
        let (Backoff { unigrams, bigrams, trigrams, .. }, losses) = (self.full, self.losses());
        let threshold = losses.threshold_for(size);
        let kept_trigrams = |pair| Some((pair, losses.kept_trigrams(pair, threshold)?));
        let pairs: Vec<(usize, usize)> =
            (0..self.firsts.len()).into_par_iter().filter_map(kept_trigrams).collect();
        let entry = |&(pair, _): &(usize, usize)| {
            (self.firsts[pair], bigrams.words[pair], bigrams.probabilities[pair])
        };
        self.kept.bigrams = Grams::new(unigrams.len(), pairs.iter().map(entry));
        self.kept.trigrams = Grams::collect(pairs.len(), |index| {
            let (pair, count) = pairs[index];
            let worth = trigrams
                .list(pair)
                .filter(|&index| count > 0 && losses.of_triple(index, threshold) > threshold);
            worth.map(|index| (trigrams.words[index], trigrams.probabilities[index])).collect()
        });
        self.kept.normalise();
    }

    /// Fits the unigrams and affinities to just the bigrams that back off to them, by iterative
    /// scaling. 圳 is common, but hardly ever after anything but 深.
    pub fn refit(&mut self) {
        let mut word_targets = self.full.backed_off_mass(&self.marginals);
        let mut cell_targets = self.full.backed_off_cells(&self.marginals, &self.kept.classes);
        for (pair, &before) in self.firsts.iter().enumerate() {
            let word = self.full.bigrams.words[pair];
            if self.kept.bigrams.find(before as usize, word).is_none() {
                let mass = self.marginals[before as usize]
                    * f64::from(self.full.bigrams.probabilities[pair]);
                word_targets[word as usize] += mass;
                cell_targets[self.kept.classes.cell(before, word)] += mass;
            }
        }
        for _ in 0..REFIT_ROUNDS {
            self.scale_affinities(&cell_targets);
            let given = self.kept.backed_off_mass(&self.marginals);
            for ((unigram, target), given) in
                self.kept.unigrams.iter_mut().zip(&word_targets).zip(given)
            {
                let ratio = (target + UNIGRAM_PRIOR) / (given + UNIGRAM_PRIOR);
                *unigram *= ratio.clamp(UNIGRAM_STEPS.0, UNIGRAM_STEPS.1) as f32;
            }
            self.kept.normalise();
        }
    }

    /// For each pair of classes, the mass that would back off to it if its affinity were one.
    fn mass_without_affinity(&self) -> Vec<f64> {
        let Backoff { unigrams, classes, bigrams, .. } = &self.kept;

        let leaving = |before: usize| self.marginals[before] * bigrams.backoff(before);
        let (rows, columns) =
            (classes.totals(leaving), classes.totals(|word| unigrams[word].into()));
        let mut unscaled: Vec<f64> =
            rows.iter().flat_map(|row| columns.iter().map(move |column| row * column)).collect();
        for (&before, &word) in bigrams.contexts().iter().zip(&bigrams.words) {
            unscaled[classes.cell(before, word)] -=
                leaving(before as usize) * f64::from(unigrams[word as usize]);
        }
        unscaled
    }

    /// Bigrams seen too seldom to keep, whose mass is `targets`, are the best evidence of those never seen.
    fn scale_affinities(&mut self, targets: &[f64]) {
        let (unscaled, count) = (self.mass_without_affinity(), self.kept.classes.count);
        let prior = targets.iter().sum::<f64>() / targets.len() as f64 * CELL_PRIOR;
        let rows = self.kept.classes.affinities.chunks_mut(count);
        for ((affinities, unscaled), targets) in
            rows.zip(unscaled.chunks(count)).zip(targets.chunks(count))
        {
            let given: Vec<f64> = unscaled
                .iter()
                .zip(&*affinities)
                .map(|(unscaled, &affinity)| unscaled.max(0.0) * f64::from(affinity))
                .collect();
            let scale = targets.iter().sum::<f64>() / given.iter().sum::<f64>().max(NEAR_ZERO);
            for ((affinity, target), given) in affinities.iter_mut().zip(targets).zip(given) {
                let ratio = (target + prior) / (given * scale + prior);
                *affinity = (*affinity * ratio as f32).clamp(MIN_AFFINITY as f32, MAX_AFFINITY);
            }
        }
        self.kept.normalise();
    }
}
