//! The nearest model without word classes, which ARPA has no way to write.
//!
//! The bigrams that classes change most are listed outright. The rest back off to new unigrams:
//! the distribution of the words that still come by backing off, which loses the least.

use crate::tools::train::lm::model::{Backoff, Grams};
use rayon::prelude::*;

/// How many bigrams are added for each that the model lists. The first few gain the most; more would
/// lower the perplexity a little, and the file grows in proportion.
const ADDED_PER_BIGRAM: usize = 6;
/// The range in which the least gain of an added bigram is sought, as a power of ten.
const LOG_GAIN_BOUNDS: std::ops::Range<f64> = -14.0..0.0;
/// How many times that range is halved. Each halving is a pass over the words.
const HALVINGS: usize = 16;
/// The least unigram, so that a word which never comes by backing off still has a logarithm.
const MIN_UNIGRAM: f64 = 1e-12;

fn normalised(masses: Vec<f64>) -> Vec<f32> {
    let total: f64 = masses.iter().sum();
    masses.iter().map(|mass| (mass / total).max(MIN_UNIGRAM) as f32).collect()
}

/// For each class of the word before: what listing each word would gain over backing off to `unigrams`, greatest first.
fn gains(model: &Backoff, unigrams: &[f32]) -> Vec<Vec<(f32, u32)>> {
    let classes = &model.classes;
    let of_row = |row: &[f32]| {
        let gain = |word: usize| {
            let (exact, flat) = (model.unigrams[word] * row[classes.of(word)], unigrams[word]);
            (exact * (exact / flat).max(f32::MIN_POSITIVE).ln() - exact + flat, word as u32)
        };
        let mut gains: Vec<_> = (0..unigrams.len()).map(gain).collect();
        gains.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
        gains
    };
    classes.affinities.par_chunks(classes.count).map(of_row).collect()
}

/// `model` with the added bigrams, which change none of its probabilities.
fn widened(model: &Backoff, marginals: &[f64]) -> Backoff {
    let gains = gains(model, &normalised(model.backed_off_mass(marginals)));
    let worthwhile = |before: usize, least: f64| {
        let (row, leaving) =
            (&gains[model.classes.of(before)], marginals[before] * model.bigrams.backoff(before));
        &row[..row.partition_point(|&(gain, _)| f64::from(gain) * leaving >= least)]
    };
    let mut range = LOG_GAIN_BOUNDS;
    for _ in 0..HALVINGS {
        let middle = (range.start + range.end) / 2.0;
        let count: usize =
            (0..marginals.len()).map(|before| worthwhile(before, 10f64.powf(middle)).len()).sum();
        range = if count > ADDED_PER_BIGRAM * model.bigrams.words.len() {
            middle..range.end
        } else {
            range.start..middle
        };
    }
    let mut bigrams = Grams::collect(marginals.len(), |before| {
        let mut words = model.bigrams.words[model.bigrams.list(before)].to_vec();
        words.extend(worthwhile(before, 10f64.powf(range.end)).iter().map(|&(_, word)| word));
        words.sort_unstable();
        words.dedup();
        words.into_iter().map(|word| (word, model.bigram(before as u32, word) as f32)).collect()
    });
    bigrams.backoffs.clone_from(&model.bigrams.backoffs);
    model.with_bigrams(bigrams)
}

/// The relative entropy, in nats per word, of the bigram models `wide` and `flat`, which list the same bigrams.
fn divergence(wide: &Backoff, flat: &Backoff, marginals: &[f64]) -> f64 {
    let term = |before: u32, word: u32| {
        let exact = wide.class_bigram(before, word).max(f64::MIN_POSITIVE);
        [exact, exact * (exact / f64::from(flat.unigrams[word as usize])).ln()]
    };
    let sum = |before: u32, words: &mut dyn Iterator<Item = u32>| {
        words.map(|word| term(before, word)).fold([0.0; 2], |a, b| [a[0] + b[0], a[1] + b[1]])
    };
    let mut of_class = vec![None; wide.classes.count];
    let of_word = |(before, marginal): (usize, &f64)| {
        let all = *of_class[wide.classes.of(before)]
            .get_or_insert_with(|| sum(before as u32, &mut (0..marginals.len() as u32)));
        let listed =
            sum(before as u32, &mut wide.bigrams.words[wide.bigrams.list(before)].iter().copied());
        let (weight, flat_weight) = (wide.bigrams.backoff(before), flat.bigrams.backoff(before));
        marginal
            * weight
            * (all[1] - listed[1] + (all[0] - listed[0]) * (weight / flat_weight).ln())
    };
    marginals.iter().enumerate().map(of_word).sum()
}

/// `model` without classes, and the factor by which that raises the perplexity of its own text.
pub(super) fn flatten(model: &Backoff) -> (Backoff, f64) {
    let mut model = model.clone();
    model.normalise();
    if model.classes.count == 0 {
        return (model, 1.0);
    }
    let marginals = model.marginals();
    let wide = widened(&model, &marginals);
    let unigrams = normalised(wide.backed_off_mass(&marginals));
    let mut flat = Backoff { unigrams, classes: Default::default(), ..wide.clone() };
    flat.normalise();
    let cost = divergence(&wide, &flat, &marginals).exp();
    (flat, cost)
}
