//! Forward and backward Viterbi costs of a text under the bigram: the least cost from the start to
//! each position, and from each position to the end.
//!
//! With both known, the cost of the text with any one word replaced takes just two bigram lookups.
//! The [`Decoder`](super::Decoder) has only the forward costs, so it must search all the proposed
//! words together. On hans-social.dev with `small`, decoding three paths for each character from
//! the checker's proposals takes seven times as long as scoring them all here.

use super::{Edge, LexiconFinder, UnitArc};
use crate::lm::{Context, Cost, Lm, Ngrams, State, WordId};
use std::ops::Range;

/// A word that the text may be split into, with the costs of the best path through it.
#[derive(Debug, Clone)]
struct WordBounds {
    from: usize,
    to: usize,
    word: WordId,
    /// The context that the word gives to the next.
    context: Context,
    /// The least cost from the start of the text up to and including the word.
    through: Cost,
    /// The least cost of the text after the word.
    onward: Cost,
}

/// The forward and backward costs of one clause. Its buffers are reused for the next.
#[derive(Debug, Clone, Default)]
pub(crate) struct Bounds {
    finder: LexiconFinder,
    arcs: Vec<UnitArc>,
    edges: Vec<Edge>,
    /// Every word of the lexicon that the text has, in order of their ends.
    words: Vec<WordBounds>,
    /// The length of the longest of `words`.
    longest: usize,
    /// For each position, the context and the cost after the best path that ends there.
    arriving: Vec<(Context, Cost)>,
    /// For each position, the words that start there, each with the least cost of the text after
    /// it.
    leaving: Vec<Vec<(WordId, Cost)>>,
    /// The cost of the best path through the whole text.
    pub whole: Cost,
}

fn context_after(ngrams: &Ngrams, word: WordId) -> Context {
    ngrams.context(State::after(word))
}

impl Bounds {
    /// Works out the bounds of a clause.
    pub fn compute(&mut self, lm: &Lm, symbols: &[char]) {
        self.forward(lm, symbols);
        self.backward(&lm.ngrams, symbols.len());
    }

    fn forward(&mut self, lm: &Lm, symbols: &[char]) {
        self.finder.truncate(0);
        self.words.clear();
        self.longest = 0;
        self.arriving.clear();
        self.arriving.push((context_after(&lm.ngrams, WordId::BOUNDARY), Cost::ZERO));
        for (position, &symbol) in symbols.iter().enumerate() {
            self.finder.push_symbol(lm, position, symbol, &mut self.arcs, &mut self.edges);
            let first = self.words.len();
            for Edge { from, word, .. } in self.edges.drain(..) {
                let (from, to) = (from as usize, position + 1);
                let earlier = self.words[..first].iter().rev();
                let through = earlier
                    .skip_while(|before| before.to > from)
                    .take_while(|before| before.to == from)
                    .map(|before| before.through + lm.ngrams.bigram(&before.context, word))
                    .min()
                    .unwrap_or_else(|| lm.ngrams.bigram(&self.arriving[0].0, word));
                self.longest = self.longest.max(to - from);
                self.words.push(WordBounds {
                    from,
                    to,
                    word,
                    context: context_after(&lm.ngrams, word),
                    through,
                    onward: Cost::ZERO,
                });
            }
            let best = self.words[first..].iter().min_by_key(|word| word.through);
            self.arriving.extend(best.map(|best| (best.context.clone(), best.through)));
        }
    }

    fn backward(&mut self, ngrams: &Ngrams, length: usize) {
        self.leaving.resize(self.leaving.len().max(length + 1), Vec::new());
        self.leaving[..=length].iter_mut().for_each(Vec::clear);
        self.leaving[length].push((WordId::BOUNDARY, Cost::ZERO));
        for index in (0..self.words.len()).rev() {
            let WordBounds { from, to, word, .. } = self.words[index];
            self.words[index].onward =
                self.backward_cost_in(ngrams, &self.words[index].context, to);
            self.leaving[from].push((word, self.words[index].onward));
        }
        self.whole = self.backward_cost(ngrams, WordId::BOUNDARY, 0);
    }

    /// The least cost of the text before `position`.
    pub fn forward_cost(&self, position: usize) -> Cost {
        self.arriving[position].1
    }

    /// The cost of the best path to `position`, followed by `word`.
    pub fn forward_cost_with(&self, ngrams: &Ngrams, position: usize, word: WordId) -> Cost {
        let (context, cost) = &self.arriving[position];
        *cost + ngrams.bigram(context, word)
    }

    /// The words that start at `position`, each with the least cost of the text after it.
    pub fn leaving(&self, position: usize) -> &[(WordId, Cost)] {
        &self.leaving[position]
    }

    /// The least cost of the text after `word`, which ends at `position`.
    pub fn backward_cost(&self, ngrams: &Ngrams, word: WordId, position: usize) -> Cost {
        self.backward_cost_in(ngrams, &context_after(ngrams, word), position)
    }

    fn backward_cost_in(&self, ngrams: &Ngrams, context: &Context, position: usize) -> Cost {
        let through = |&(next, onward): &(WordId, Cost)| ngrams.bigram(context, next) + onward;
        self.leaving[position].iter().map(through).min().unwrap_or(Cost::NEVER)
    }

    /// The least cost of the text with the symbol at `position` deleted, among the paths on which
    /// no word spans the gap.
    pub fn without(&self, ngrams: &Ngrams, position: usize) -> Cost {
        let (context, cost) = &self.arriving[position];
        *cost + self.backward_cost_in(ngrams, context, position + 1)
    }

    /// Whether a word of the best path covers all of `span`.
    pub fn is_within_word(&self, span: Range<usize>) -> bool {
        let later = &self.words[self.words.partition_point(|word| word.to < span.end)..];
        let mut near = later.iter().take_while(|word| word.to <= span.start + self.longest);
        near.any(|word| word.from <= span.start && word.through + word.onward == self.whole)
    }
}
