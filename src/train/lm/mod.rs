//! Language models: vocabulary, estimation and packing.

mod backoff;
pub(crate) mod cfs;
mod lexicon;
mod pack;
mod readings;
mod unigram;
mod vocabulary;

pub(crate) use backoff::{Backoff, Grams};
pub(crate) use pack::{ngrams as pack_ngrams, pack};
pub(crate) use readings::Readings;
pub(crate) use vocabulary::{Vocabulary, WordList};

use super::corpus::Genre;
use crate::Script;

/// What a language model is trained on.
pub(crate) struct Material {
    pub script: Script,
    pub genres: Vec<Genre>,
    pub word_lists: Vec<WordList>,
    pub readings: Readings,
    /// Clauses like those that the model will meet, to fit the weights of the mixture on.
    pub dev: String,
}

/// The mixture weights under which some events are likeliest, by expectation maximisation.
/// Each row of `events` has one event's probability under each component.
fn fit_weights(components: usize, events: &[Vec<f64>]) -> Vec<f64> {
    let mut weights = vec![1.0 / components as f64; components];
    for _ in 0..40 {
        // The floor keeps a little of every source, for what the dev text happens not to show.
        let mut shares = vec![0.004 * events.len().max(1) as f64; components];
        for event in events {
            let total: f64 = event.iter().zip(&weights).map(|(p, weight)| p * weight).sum();
            if total > 0.0 {
                (0..components)
                    .for_each(|index| shares[index] += event[index] * weights[index] / total);
            }
        }
        let total: f64 = shares.iter().sum();
        weights = shares.iter().map(|share| share / total).collect();
    }
    weights
}

fn note_weights<'a>(names: impl Iterator<Item = &'a str>, weights: &[f64]) {
    let listed: Vec<String> =
        names.zip(weights).map(|(name, weight)| format!("{name} {weight:.3}")).collect();
    super::progress::note(format!("weights: {}", listed.join(", ")));
}
