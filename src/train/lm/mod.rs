//! Language models: vocabulary, estimation and packing.

pub(crate) mod adapt;
pub(crate) mod arpa;
mod backoff;
pub(crate) mod cfs;
mod classes;
mod estimate;
mod lexicon;
mod mix;
mod ngram;
mod pack;
mod project;
mod prune;
mod readings;
mod unigram;
pub(crate) mod unpack;
mod vocabulary;

pub(crate) use arpa::Arpa;
pub(crate) use backoff::{Backoff, Grams};
#[cfg(test)]
pub(crate) use estimate::estimate;
pub(crate) use ngram::Full;
pub(crate) use pack::{ngrams as pack_ngrams, pack};
pub(crate) use readings::Readings;
pub(crate) use unigram::Unigram;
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
    /// The bytes of memory that training should stay within.
    pub memory: usize,
}

impl Material {
    /// Every character of the genres.
    fn characters(&self) -> anyhow::Result<std::collections::BTreeSet<char>> {
        let mut present = std::collections::BTreeSet::new();
        for genre in &self.genres {
            genre.scan(
                "reading",
                |chunk| chunk.chars().collect::<rustc_hash::FxHashSet<_>>(),
                |chars| {
                    present.extend(chars);
                    Ok(())
                },
            )?;
        }
        Ok(present)
    }
}

/// A word of the dev text: its probability under each component, and what each component's weight
/// is multiplied by there.
struct Event {
    probabilities: Vec<f64>,
    trust: Vec<f64>,
}

/// The mixture weights under which `events` are likeliest. Where trust is even, this is
/// expectation maximisation.
fn fit_weights(components: usize, events: &[Event]) -> Vec<f64> {
    let mut weights = vec![1.0 / components as f64; components];
    // This keeps a little of every source, for what the dev text happens not to show.
    let floor = 0.004 * events.len().max(1) as f64;
    for _ in 0..40 {
        let (mut earned, mut given) = (vec![floor; components], vec![0.0; components]);
        for Event { probabilities, trust } in events {
            let prior = |index: usize| weights[index] * trust[index];
            let all: f64 = (0..components).map(prior).sum();
            let total: f64 = (0..components).map(|index| prior(index) * probabilities[index]).sum();
            for index in (0..components).filter(|_| total > 0.0) {
                earned[index] += prior(index) * probabilities[index] / total;
                given[index] += prior(index) / all;
            }
        }
        let scaled =
            |index: usize| weights[index] * earned[index] / (given[index] + floor * weights[index]);
        let total: f64 = (0..components).map(scaled).sum();
        weights = (0..components).map(|index| scaled(index) / total).collect();
    }
    weights
}

fn note_weights<'a>(names: impl Iterator<Item = &'a str>, weights: &[f64]) {
    let listed: Vec<String> =
        names.zip(weights).map(|(name, weight)| format!("{name} {weight:.3}")).collect();
    super::progress::note(format!("weights: {}", listed.join(", ")));
}
