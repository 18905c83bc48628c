//! A back-off n-gram in plain floating point, as it is before packing.

use super::vocabulary::Vocabulary;
use rayon::prelude::*;
use std::ops::Range;

/// The probability of a word that no source has: far below any that is counted.
pub(crate) const UNSEEN: f64 = 1e-9;
/// Stands in for zero as a divisor or under a logarithm. It is below any real probability, and
/// within the range of an `f32`.
pub(crate) const NEAR_ZERO: f64 = 1e-30;
/// The least probability that a context leaves to the words that it does not list. Below this,
/// rounding errors would decide its back-off weight.
const MIN_UNLISTED_MASS: f64 = 1e-5;
/// Rounds of power iteration for the marginals. Each is a pass over all the bigrams, and brings the
/// result nearer to their stationary distribution.
const MARGINAL_ROUNDS: usize = 5;

/// The n-grams of one order, grouped by context and sorted by last word.
#[derive(Debug, Clone, Default)]
pub(crate) struct Grams {
    /// Where each context's list begins, and where the last ends. Empty if there are no n-grams.
    pub starts: Vec<u32>,
    pub backoffs: Vec<f32>,
    pub words: Vec<u32>,
    pub probabilities: Vec<f32>,
}

impl Grams {
    /// From (context, word, probability) in sorted order. Back-off weights start at one.
    pub fn new(contexts: usize, entries: impl IntoIterator<Item = (u32, u32, f32)>) -> Self {
        let mut grams = Self {
            starts: vec![0; contexts + 1],
            backoffs: vec![1.0; contexts],
            ..Self::default()
        };
        for (context, word, probability) in entries {
            grams.starts[context as usize + 1] += 1;
            grams.words.push(word);
            grams.probabilities.push(probability);
        }
        (0..contexts).for_each(|context| grams.starts[context + 1] += grams.starts[context]);
        grams
    }

    /// From the sorted list of each context, which is made on every core.
    pub fn collect(contexts: usize, list: impl Fn(usize) -> Vec<(u32, f32)> + Sync) -> Self {
        // Only this many lists are held twice at a time. Fewer would leave cores waiting.
        const BATCH: usize = 1 << 16;
        let entries = |context: usize| {
            list(context)
                .into_iter()
                .map(move |(word, probability)| (context as u32, word, probability))
        };
        let batch = |start: usize| {
            (start..contexts.min(start + BATCH))
                .into_par_iter()
                .flat_map_iter(entries)
                .collect::<Vec<_>>()
        };
        Self::new(contexts, (0..contexts).step_by(BATCH).flat_map(batch))
    }

    /// The context of each entry.
    pub fn contexts(&self) -> Vec<u32> {
        (0..self.backoffs.len())
            .flat_map(|context| self.list(context).map(move |_| context as u32))
            .collect()
    }

    /// For bigrams: the words before each word.
    pub fn transposed(&self) -> Self {
        let entries = self
            .contexts()
            .into_iter()
            .enumerate()
            .map(|(index, before)| (self.words[index], before, self.probabilities[index]));
        let mut entries: Vec<_> = entries.collect();
        entries.par_sort_unstable_by_key(|&(word, before, _)| (word, before));
        Self::new(self.backoffs.len(), entries)
    }

    /// The back-off weights with which each context sums to one, given that `lower` does.
    fn normalising_backoffs(&self, lower: impl Fn(usize, u32) -> f64 + Sync) -> Vec<f32> {
        let weight = |context: usize| {
            let left = |share: &dyn Fn(usize) -> f64| {
                (1.0 - self.list(context).map(share).sum::<f64>()).max(MIN_UNLISTED_MASS)
            };
            (left(&|index| self.probabilities[index].into())
                / left(&|index| lower(context, self.words[index]))) as f32
        };
        (0..self.backoffs.len()).into_par_iter().map(weight).collect()
    }

    /// The indices of the n-grams that have this context.
    pub fn list(&self, context: usize) -> Range<usize> {
        self.starts
            .get(context + 1)
            .map_or(0..0, |&end| self.starts[context] as usize..end as usize)
    }

    pub fn find(&self, context: usize, word: u32) -> Option<usize> {
        let list = self.list(context);
        self.words[list.clone()].binary_search(&word).ok().map(|index| list.start + index)
    }

    pub fn backoff(&self, context: usize) -> f64 {
        self.backoffs.get(context).map_or(1.0, |&weight| weight.into())
    }
}

/// Word classes, and the class bigram that smooths the word bigrams.
#[derive(Debug, Clone, Default)]
pub(crate) struct Classes {
    pub count: usize,
    pub of_word: Vec<u16>,
    /// What a word's unigram is multiplied by, in a row for the class of the word before.
    pub affinities: Vec<f32>,
}

impl Classes {
    /// The place in `affinities` of a word after another.
    pub fn cell(&self, before: u32, word: u32) -> usize {
        usize::from(self.of_word[before as usize]) * self.count
            + usize::from(self.of_word[word as usize])
    }

    /// A word's class. A model with no classes has all its words in the first.
    pub fn of(&self, word: usize) -> usize {
        self.of_word.get(word).map_or(0, |&class| class.into())
    }

    /// The sum of `value` over the words of each class.
    pub fn totals(&self, value: impl Fn(usize) -> f64) -> Vec<f64> {
        let mut totals = vec![0.0; self.count];
        (0..self.of_word.len()).for_each(|word| totals[self.of(word)] += value(word));
        totals
    }
}

/// A trigram backs off to a bigram, and that to the unigram times the affinity of two word classes.
#[derive(Debug, Clone, Default)]
pub(crate) struct Backoff {
    pub unigrams: Vec<f32>,
    pub classes: Classes,
    /// A context here is a word.
    pub bigrams: Grams,
    /// A context here is an index into `bigrams`.
    pub trigrams: Grams,
}

impl Backoff {
    pub fn unigram_only(unigrams: Vec<f32>) -> Self {
        Self { unigrams, ..Self::default() }
    }

    /// The model with other bigrams, and the trigrams that go on from them. It is yet to be normalised.
    pub fn with_bigrams(&self, bigrams: Grams) -> Self {
        let firsts = bigrams.contexts();
        let trigrams = Grams::collect(firsts.len(), |pair| {
            let old = self.bigrams.find(firsts[pair] as usize, bigrams.words[pair]);
            let list = old.map_or(0..0, |old| self.trigrams.list(old));
            list.map(|at| (self.trigrams.words[at], self.trigrams.probabilities[at])).collect()
        });
        Self { unigrams: self.unigrams.clone(), classes: self.classes.clone(), bigrams, trigrams }
    }

    /// The probability that an unlisted bigram backs off to.
    pub fn class_bigram(&self, before: u32, word: u32) -> f64 {
        let classes = &self.classes;
        let affinity =
            if classes.count == 0 { 1.0 } else { classes.affinities[classes.cell(before, word)] };
        f64::from(self.unigrams[word as usize] * affinity)
    }

    /// Scales the unigrams and affinities, and sets the back-off weights, so that all sums to one.
    pub fn normalise(&mut self) {
        let total = self.unigrams.iter().map(|&share| f64::from(share)).sum::<f64>() as f32;
        self.unigrams.iter_mut().for_each(|share| *share /= total);
        let masses = self.classes.totals(|word| self.unigrams[word].into());
        for row in self.classes.affinities.chunks_mut(masses.len().max(1)) {
            let total = row
                .iter()
                .zip(&masses)
                .map(|(&affinity, mass)| f64::from(affinity) * mass)
                .sum::<f64>() as f32;
            row.iter_mut().for_each(|affinity| *affinity /= total);
        }
        self.bigrams.backoffs = self
            .bigrams
            .normalising_backoffs(|before, word| self.class_bigram(before as u32, word));
        self.trigrams.backoffs = self
            .trigrams
            .normalising_backoffs(|pair, word| self.bigram(self.bigrams.words[pair], word));
    }

    /// For each word, the probability that it comes by an unlisted bigram, if the word before is
    /// distributed as `before`.
    pub fn backed_off_mass(&self, before: &[f64]) -> Vec<f64> {
        let Classes { count, affinities, .. } = &self.classes;
        let class = |word: usize| self.classes.of(word);
        let leaving = |word: usize| before[word] * self.bigrams.backoff(word);
        let mut rows = vec![0.0; (*count).max(1)];
        (0..before.len()).for_each(|word| rows[class(word)] += leaving(word));
        let affinity = |row: usize, column: usize| {
            affinities.get(row * count + column).map_or(1.0, |&affinity| f64::from(affinity))
        };
        let columns: Vec<f64> = (0..rows.len())
            .map(|column| {
                rows.iter().enumerate().map(|(row, mass)| mass * affinity(row, column)).sum()
            })
            .collect();
        let mut masses: Vec<f64> = self
            .unigrams
            .iter()
            .enumerate()
            .map(|(word, &share)| f64::from(share) * columns[class(word)])
            .collect();
        for first in 0..before.len() {
            for &word in &self.bigrams.words[self.bigrams.list(first)] {
                masses[word as usize] -= leaving(first) * self.class_bigram(first as u32, word);
            }
        }
        masses.into_iter().map(|mass| mass.max(0.0)).collect()
    }

    /// As [`Self::backed_off_mass`], but summed for each pair of the classes in `cells`, which need
    /// not be the model's own.
    pub fn backed_off_cells(&self, before: &[f64], cells: &Classes) -> Vec<f64> {
        let (own, count) = (self.classes.count.max(1), cells.count);
        let leaving = |word: usize| before[word] * self.bigrams.backoff(word);
        // Both have a row for each of the model's classes, and a column for each class in `cells`. The
        // first sums the mass that backs off after those words, and the second sums their unigrams.
        let (mut rows, mut columns) = (vec![0.0; own * count], vec![0.0; own * count]);
        for (word, &unigram) in self.unigrams.iter().enumerate() {
            let place = self.classes.of(word) * count + cells.of(word);
            rows[place] += leaving(word);
            columns[place] += f64::from(unigram);
        }
        let add = |sums: &mut [f64], values: &[f64], weight: f64| {
            sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += weight * value);
        };
        let mut masses = vec![0.0; count * count];
        for (row, leaving) in rows.chunks(count).enumerate() {
            let mut arriving = vec![0.0; count];
            for (column, unigrams) in columns.chunks(count).enumerate() {
                let affinity = self.classes.affinities.get(row * own + column).unwrap_or(&1.0);
                add(&mut arriving, unigrams, f64::from(*affinity));
            }
            for (masses, &leaving) in
                masses.chunks_mut(count).zip(leaving).filter(|row| *row.1 > 0.0)
            {
                add(masses, &arriving, leaving);
            }
        }
        for (&first, &word) in self.bigrams.contexts().iter().zip(&self.bigrams.words) {
            masses[cells.cell(first, word)] -=
                leaving(first as usize) * self.class_bigram(first, word);
        }
        masses.into_iter().map(|mass| mass.max(0.0)).collect()
    }

    /// How often each word occurs in text that the bigrams generate. The unigrams do not say: they
    /// describe only what comes after backing off.
    pub fn marginals(&self) -> Vec<f64> {
        let mut marginals: Vec<f64> = self.unigrams.iter().map(|&share| share.into()).collect();
        for _ in 0..MARGINAL_ROUNDS {
            let mut next = self.backed_off_mass(&marginals);
            for (first, marginal) in marginals.iter().enumerate() {
                for index in self.bigrams.list(first) {
                    next[self.bigrams.words[index] as usize] +=
                        marginal * f64::from(self.bigrams.probabilities[index]);
                }
            }
            let total: f64 = next.iter().sum();
            marginals = next.iter().map(|mass| mass / total).collect();
        }
        marginals
    }

    pub fn bigram(&self, before: u32, word: u32) -> f64 {
        match self.bigrams.find(before as usize, word) {
            Some(index) => self.bigrams.probabilities[index].into(),
            None => self.bigrams.backoff(before as usize) * self.class_bigram(before, word),
        }
    }

    pub fn trigram(&self, first: u32, second: u32, word: u32) -> f64 {
        let Some(pair) = self.bigrams.find(first as usize, second) else {
            return self.bigram(second, word);
        };
        match self.trigrams.find(pair, word) {
            Some(index) => self.trigrams.probabilities[index].into(),
            None => self.trigrams.backoff(pair) * self.bigram(second, word),
        }
    }
}

/// A model with the words that its numbers stand for.
pub(crate) type ModelWithWords<'a> = (&'a Vocabulary, &'a Backoff);
