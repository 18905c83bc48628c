//! Shrinks a model by relative entropy (Stolcke, 1998), and refits what the rest backs off to.

use super::backoff::Classes;
use super::{Backoff, Grams};
use crate::lm::WordId;
use rayon::prelude::*;

/// What it costs to give a bigram trigrams, as a share of the size of one n-gram.
const CONTEXT_SIZE: f32 = 0.55;

/// What is lost, for each occurrence of a context, by giving a word probability `q` instead of `p`.
fn divergence(p: f64, q: f64) -> f64 {
    p * (p / q.max(1e-30)).ln() + q - p
}

/// A full model, and the part of it that is kept.
pub(super) struct Pruner<'a> {
    full: &'a Backoff,
    marginals: Vec<f64>,
    firsts: Vec<u32>,
    pub kept: Backoff,
}

impl<'a> Pruner<'a> {
    pub fn new(full: &'a Backoff, classes: Classes) -> Self {
        let kept = Backoff { classes, ..Backoff::unigram_only(full.unigrams.clone()) };
        let mut pruner =
            Self { full, marginals: full.marginals(), firsts: full.bigrams.contexts(), kept };
        pruner.kept.bigrams = Grams::new(full.unigrams.len(), []);
        pruner.kept.normalise();
        pruner
    }

    /// Keeps the n-grams that lose most by backing off, as many as take the room of `size`.
    pub fn prune(&mut self, size: usize) {
        let (full, kept) = (self.full, &self.kept);
        let joint = |pair: usize| {
            self.marginals[self.firsts[pair] as usize] * f64::from(full.bigrams.probabilities[pair])
        };
        let backed_off = |before: u32, word: u32| {
            kept.bigrams.backoff(before as usize) * kept.lowest(before, word)
        };
        let pair_loss = |pair: usize| {
            let (before, word) = (self.firsts[pair], full.bigrams.words[pair]);
            let useful = ![before, word].contains(&WordId::UNKNOWN.0);
            let loss = self.marginals[before as usize]
                * divergence(full.bigrams.probabilities[pair].into(), backed_off(before, word));
            if useful { loss as f32 } else { -1.0 }
        };
        let pair_losses: Vec<f32> = (0..self.firsts.len()).into_par_iter().map(pair_loss).collect();
        // A trigram backs off to its last two words, so it loses more if they are pruned too.
        let triple_loss = |(index, &pair): (usize, &u32)| {
            let (pair, word) = (pair as usize, full.trigrams.words[index]);
            let second = full.bigrams.words[pair];
            let useful = pair_losses[pair] >= 0.0 && word != WordId::UNKNOWN.0;
            let weight = full.trigrams.backoff(pair).sqrt();
            let loss = |lower: f64| {
                if useful {
                    (joint(pair)
                        * divergence(full.trigrams.probabilities[index].into(), weight * lower))
                        as f32
                } else {
                    -1.0
                }
            };
            let suffix =
                full.bigrams.find(second as usize, word).map_or(-1.0, |suffix| pair_losses[suffix]);
            [suffix, loss(full.bigram(second, word)), loss(backed_off(second, word))]
        };
        let triple_losses: Vec<[f32; 3]> =
            full.trigrams.contexts().par_iter().enumerate().map(triple_loss).collect();
        let loss = |index: usize, least: f32| {
            triple_losses[index][if triple_losses[index][0] > least { 1 } else { 2 }]
        };

        // How many trigrams a bigram keeps, or `None` if it goes itself.
        let fate = |pair: usize, least: f32| {
            let worth = full
                .trigrams
                .list(pair)
                .map(|index| loss(index, least) - least)
                .filter(|surplus| *surplus > 0.0);
            let (count, surplus) =
                worth.fold((0, 0.0), |(count, sum), surplus| (count + 1, sum + surplus));
            let continued = surplus > least * CONTEXT_SIZE + (least - pair_losses[pair]).max(0.0);
            if continued { Some(count) } else { (pair_losses[pair] > least).then_some(0) }
        };
        let room = |count: usize| {
            100 * (count + 1) + if count > 0 { (100.0 * CONTEXT_SIZE) as usize } else { 0 }
        };
        let mut bounds = (1e-13f32, 1.0f32);
        for _ in 0..16 {
            let least = (bounds.0 * bounds.1).sqrt();
            let taken: usize = (0..pair_losses.len())
                .into_par_iter()
                .filter_map(|pair| fate(pair, least))
                .map(room)
                .sum();
            bounds = if taken / 100 > size { (least, bounds.1) } else { (bounds.0, least) };
        }

        let least = bounds.1;
        let pairs: Vec<(usize, usize)> = (0..pair_losses.len())
            .into_par_iter()
            .filter_map(|pair| Some((pair, fate(pair, least)?)))
            .collect();
        let entry = |&(pair, _): &(usize, usize)| {
            (self.firsts[pair], full.bigrams.words[pair], full.bigrams.probabilities[pair])
        };
        self.kept.bigrams = Grams::new(full.unigrams.len(), pairs.iter().map(entry));
        self.kept.trigrams = Grams::collect(pairs.len(), |index| {
            let (pair, count) = pairs[index];
            let worth =
                full.trigrams.list(pair).filter(|&index| count > 0 && loss(index, least) > least);
            worth
                .map(|index| (full.trigrams.words[index], full.trigrams.probabilities[index]))
                .collect()
        });
        self.kept.normalise();
    }

    /// Fits the unigrams and affinities to just the bigrams that back off to them, by iterative
    /// scaling. 圳 is common, but hardly ever after anything but 深.
    pub fn refit(&mut self) {
        let (words, count) = (self.marginals.len(), self.kept.classes.count);
        let of_word = self.kept.classes.of_word.clone();
        let cell = |before: u32, word: u32| {
            usize::from(of_word[before as usize]) * count + usize::from(of_word[word as usize])
        };
        let mut word_targets = self.full.backed_off_mass(&self.marginals);
        let mut cell_targets = vec![0.0; count * count];
        for (pair, &before) in self.firsts.iter().enumerate() {
            let word = self.full.bigrams.words[pair];
            if self.kept.bigrams.find(before as usize, word).is_none() {
                let mass = self.marginals[before as usize]
                    * f64::from(self.full.bigrams.probabilities[pair]);
                word_targets[word as usize] += mass;
                cell_targets[cell(before, word)] += mass;
            }
        }
        let all: f64 = cell_targets.iter().sum();

        for _ in 0..3 {
            let kept = &mut self.kept;
            let (mut rows, mut columns) = (vec![0.0; count], vec![0.0; count]);
            let leaving = |before: usize| self.marginals[before] * kept.bigrams.backoff(before);
            for (word, &class) in of_word.iter().enumerate() {
                rows[usize::from(class)] += leaving(word);
                columns[usize::from(class)] += f64::from(kept.unigrams[word]);
            }
            let mut open: Vec<f64> = (0..count * count)
                .map(|index| rows[index / count] * columns[index % count])
                .collect();
            for (&before, &word) in kept.bigrams.contexts().iter().zip(&kept.bigrams.words) {
                open[cell(before, word)] -=
                    leaving(before as usize) * f64::from(kept.unigrams[word as usize]);
            }
            // Bigrams seen too seldom to keep are the best evidence of those never seen.
            let prior = all / (count * count) as f64 * 0.05;
            for ((affinities, open), targets) in kept
                .classes
                .affinities
                .chunks_mut(count)
                .zip(open.chunks(count))
                .zip(cell_targets.chunks(count))
            {
                let given = |column: usize| open[column].max(0.0) * f64::from(affinities[column]);
                let scale =
                    targets.iter().sum::<f64>() / (0..count).map(given).sum::<f64>().max(1e-30);
                let ratios: Vec<f64> = (0..count)
                    .map(|column| (targets[column] + prior) / (given(column) * scale + prior))
                    .collect();
                affinities.iter_mut().zip(ratios).for_each(|(affinity, ratio)| {
                    *affinity = (*affinity * ratio as f32).clamp(0.02, 500.0)
                });
            }
            kept.normalise();
            let given = kept.backed_off_mass(&self.marginals);
            for word in 0..words {
                kept.unigrams[word] *=
                    ((word_targets[word] + 1e-12) / (given[word] + 1e-12)).clamp(0.3, 3.0) as f32;
            }
            kept.normalise();
        }
    }
}
