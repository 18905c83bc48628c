//! The least cost to and from every position of a text, under the bigram.
//!
//! With both known, a word proposed for any span is rated by two bigrams. The
//! [`Decoder`](super::Decoder) has only the first half, so it must search all the proposals
//! together. On hans-social.dev with `small`, decoding three paths a character from the checker's
//! proposals takes seven times as long as rating them all here.

use super::{Edge, LexiconFinder, UnitArc};
use crate::lm::{Context, Cost, Lm, Ngrams, State, WordId};
use std::ops::Range;

/// A word of the text, with the least cost from the start through it, and from it to the end.
#[derive(Debug, Clone)]
struct Bounded {
    from: usize,
    to: usize,
    word: WordId,
    context: Context,
    through: Cost,
    onward: Cost,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Bounds {
    finder: LexiconFinder,
    arcs: Vec<UnitArc>,
    edges: Vec<Edge>,
    /// In order of their ends.
    words: Vec<Bounded>,
    /// The length of the longest.
    longest: usize,
    /// For each position, what the best word that ends there leaves, and the words that start there.
    arriving: Vec<(Context, Cost)>,
    leaving: Vec<Vec<(WordId, Cost)>>,
    /// The cost of the whole text.
    pub whole: Cost,
}

fn after(ngrams: &Ngrams, word: WordId) -> Context {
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
        self.arriving.push((after(&lm.ngrams, WordId::BOUNDARY), Cost::ZERO));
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
                self.words.push(Bounded {
                    from,
                    to,
                    word,
                    context: after(&lm.ngrams, word),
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
            let Bounded { from, to, word, .. } = self.words[index];
            self.words[index].onward = self.onward_in(ngrams, &self.words[index].context, to);
            self.leaving[from].push((word, self.words[index].onward));
        }
        self.whole = self.onward(ngrams, WordId::BOUNDARY, 0);
    }

    /// The least cost of the text before `position`.
    pub fn before(&self, position: usize) -> Cost {
        self.arriving[position].1
    }

    /// The same, and then of `word`, which starts there.
    pub fn through(&self, ngrams: &Ngrams, position: usize, word: WordId) -> Cost {
        let (context, cost) = &self.arriving[position];
        *cost + ngrams.bigram(context, word)
    }

    /// The words that start at `position`, each with the least cost of the text after it.
    pub fn leaving(&self, position: usize) -> &[(WordId, Cost)] {
        &self.leaving[position]
    }

    /// The least cost of the text after `word`, which ends at `position`.
    pub fn onward(&self, ngrams: &Ngrams, word: WordId, position: usize) -> Cost {
        self.onward_in(ngrams, &after(ngrams, word), position)
    }

    fn onward_in(&self, ngrams: &Ngrams, context: &Context, position: usize) -> Cost {
        let through = |&(next, onward): &(WordId, Cost)| ngrams.bigram(context, next) + onward;
        self.leaving[position].iter().map(through).min().unwrap_or(Cost::NEVER)
    }

    /// The least cost of the text without the symbol at `position`, if no word spans the gap.
    pub fn without(&self, ngrams: &Ngrams, position: usize) -> Cost {
        let (context, cost) = &self.arriving[position];
        *cost + self.onward_in(ngrams, context, position + 1)
    }

    /// Whether a word of the best path covers all of `span`.
    pub fn is_within_word(&self, span: Range<usize>) -> bool {
        let later = &self.words[self.words.partition_point(|word| word.to < span.end)..];
        let mut near = later.iter().take_while(|word| word.to <= span.start + self.longest);
        near.any(|word| word.from <= span.start && word.through + word.onward == self.whole)
    }
}
