//! Mixes back-off models over one vocabulary into one.
//!
//! A component's weight after a history is its own weight times a power of how likely it finds that
//! history. So the legal genre decides what follows 依法, and a component that has never seen a
//! word has little to say of what follows it.

use crate::lm::WordId;
use crate::tools::train::lm::model::{Backoff, Event, Grams, NEAR_ZERO, fit_weights};
use rayon::prelude::*;

/// That power. A power of one would be Bayes's rule, which trusts small genres' estimates of a history
/// too much. It is fitted by the perplexity of the dev sets.
const HISTORY_POWER: f64 = 0.8;

pub(crate) struct Mixture<'a> {
    components: &'a [Backoff],
    marginals: Vec<Vec<f64>>,
    pub weights: Vec<f64>,
}

impl<'a> Mixture<'a> {
    pub fn new(components: &'a [Backoff]) -> Self {
        let weights = vec![1.0 / components.len() as f64; components.len()];
        Self {
            components,
            marginals: components.par_iter().map(Backoff::marginals).collect(),
            weights,
        }
    }

    /// How much each component is trusted after `second`, or after `first` and `second`.
    fn trust(&self, first: Option<u32>, second: u32) -> Vec<f64> {
        let history = |(model, marginals): (&Backoff, &Vec<f64>)| match first {
            Some(first) => marginals[first as usize] * model.bigram(first, second),
            None => marginals[second as usize],
        };
        self.components
            .iter()
            .zip(&self.marginals)
            .map(|component| history(component).max(NEAR_ZERO).powf(HISTORY_POWER))
            .collect()
    }

    fn shares(&self, first: Option<u32>, second: u32) -> Vec<f64> {
        let shares: Vec<f64> = self
            .trust(first, second)
            .iter()
            .zip(&self.weights)
            .map(|(trust, weight)| trust * weight)
            .collect();
        let total: f64 = shares.iter().sum();
        shares.iter().map(|share| share / total).collect()
    }

    /// Fits the weights to words with a boundary after each clause.
    pub fn fit(&mut self, text: &[u32]) {
        let text = [&[WordId::BOUNDARY.0; 2], text].concat();
        let event = |words: &[u32]| {
            let first = Some(words[0]).filter(|_| words[1] != WordId::BOUNDARY.0);
            let probability = |model: &Backoff| {
                first.map_or_else(
                    || model.bigram(words[1], words[2]),
                    |first| model.trigram(first, words[1], words[2]),
                )
            };
            Event {
                trust: self.trust(first, words[1]),
                probabilities: self.components.iter().map(probability).collect(),
            }
        };
        self.weights =
            fit_weights(self.components.len(), &text.par_windows(3).map(event).collect::<Vec<_>>());
    }

    /// Every word in any of the components' `lists` for a `history`, with its mixed probability.
    fn merge<'b>(
        &self,
        lists: impl Iterator<Item = &'b [u32]>,
        history: (Option<u32>, u32),
        probability: impl Fn(usize, u32) -> f64,
    ) -> Vec<(u32, f32)> {
        let mut words: Vec<u32> = lists.flatten().copied().collect();
        if words.is_empty() {
            return Vec::new();
        }
        words.sort_unstable();
        words.dedup();
        let shares = self.shares(history.0, history.1);
        let mixed = |word| {
            shares
                .iter()
                .enumerate()
                .map(|(index, share)| share * probability(index, word))
                .sum::<f64>() as f32
        };
        words.into_iter().map(|word| (word, mixed(word))).collect()
    }

    /// The unigrams and affinities, in which each component counts for the mass that it backs off.
    fn lowest_order(&self) -> Backoff {
        let mut model = Backoff::unigram_only(vec![0.0; self.components[0].unigrams.len()]);
        model.classes = self.components[0].classes.clone();
        let count = model.classes.count;
        let mut cells = vec![0.0; count * count];
        for ((part, marginals), weight) in
            self.components.iter().zip(&self.marginals).zip(&self.weights)
        {
            let leaving = |word: usize| weight * marginals[word] * part.bigrams.backoff(word);
            let all = (0..marginals.len()).map(leaving).sum::<f64>() as f32;
            model
                .unigrams
                .iter_mut()
                .zip(&part.unigrams)
                .for_each(|(sum, share)| *sum += all * share);
            let rows = part.classes.totals(leaving);
            let columns = part.classes.totals(|word| part.unigrams[word].into());
            for (cell, &affinity) in part.classes.affinities.iter().enumerate() {
                cells[cell] += rows[cell / count] * f64::from(affinity) * columns[cell % count];
            }
        }
        let columns = model.classes.totals(|word| model.unigrams[word].into());
        for (affinities, cells) in
            model.classes.affinities.chunks_mut(count.max(1)).zip(cells.chunks(count.max(1)))
        {
            let row: f64 = cells.iter().sum();
            for ((affinity, cell), column) in affinities.iter_mut().zip(cells).zip(&columns) {
                *affinity = if row * column > 0.0 { (cell / row / column) as f32 } else { 1.0 };
            }
        }
        model
    }

    /// The model that lists every n-gram of every component. They must all have the same classes.
    pub fn merged(&self) -> Backoff {
        let (parts, words) = (self.components, self.components[0].unigrams.len());
        let mut model = self.lowest_order();
        model.bigrams = Grams::collect(words, |before| {
            let lists = parts.iter().map(|part| &part.bigrams.words[part.bigrams.list(before)]);
            self.merge(lists, (None, before as u32), |index, word| {
                parts[index].bigram(before as u32, word)
            })
        });
        let firsts = model.bigrams.contexts();
        model.trigrams = Grams::collect(firsts.len(), |pair| {
            let (first, second) = (firsts[pair], model.bigrams.words[pair]);
            let lists = parts.iter().filter_map(|part| {
                Some(
                    &part.trigrams.words
                        [part.trigrams.list(part.bigrams.find(first as usize, second)?)],
                )
            });
            self.merge(lists, (Some(first), second), |index, word| {
                parts[index].trigram(first, second, word)
            })
        });
        model.normalise();
        model
    }
}
