//! A back-off n-gram in plain floating point, as it is before packing.

use super::Vocabulary;
use std::ops::Range;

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

#[derive(Debug, Clone, Default)]
pub(crate) struct Classes {
    pub count: usize,
    pub of_word: Vec<u16>,
    /// What a word's unigram is multiplied by, in a row for the class of the word before.
    pub affinities: Vec<f32>,
}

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

    /// The probability that an unlisted bigram backs off to.
    pub fn lowest(&self, before: u32, word: u32) -> f64 {
        let Classes { count, of_word, affinities } = &self.classes;
        let class = |word: u32| usize::from(of_word[word as usize]);
        let affinity =
            if *count == 0 { 1.0 } else { affinities[class(before) * count + class(word)] };
        f64::from(self.unigrams[word as usize] * affinity)
    }

    pub fn bigram(&self, before: u32, word: u32) -> f64 {
        match self.bigrams.find(before as usize, word) {
            Some(index) => self.bigrams.probabilities[index].into(),
            None => self.bigrams.backoff(before as usize) * self.lowest(before, word),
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
pub(crate) type Named<'a> = (&'a Vocabulary, &'a Backoff);
