//! The cost of a word in context: a back-off n-gram of order one, two or three.
//!
//! A trigram that the model does not list backs off to the bigram. A bigram that it does not list
//! backs off to the unigram, adjusted by how well the classes of the two words go together. With no
//! bigrams at all it is the unigram model of Lin and Yu.
//!
//! [`Ngrams::step`] scores one word. To score many after one history, a decoder looks up the
//! [`Context`] once and calls [`Ngrams::advance`] on the words in order of id, so that each search
//! of the history's lists starts where the last one ended.

use super::{Cost, WordId};
use crate::error::Result;
use crate::store::{BitSet, Offsets, Packed, Quantised};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A search first tries this many entries of a list, and only then all the rest. It affects only
/// speed.
const LOOK_AHEAD: usize = 8;

/// The n-grams of one order, grouped by context and sorted by last word.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Level {
    /// For each context, its range of `words` and `costs`.
    pub lists: Offsets,
    /// For each context, the cost of backing off to the order below.
    pub backoffs: Quantised,
    pub words: Packed,
    pub costs: Quantised,
}

impl Level {
    /// The id of the first word of `list`, or `u32::MAX` if it is empty.
    #[inline(always)]
    fn first(&self, list: &Range<usize>) -> u32 {
        if list.start < list.end { self.words.get(list.start) } else { u32::MAX }
    }

    /// Finds the index of `word` in `list`, and advances the start of `list` past all smaller
    /// words. It looks nearby first, since the words that a lattice asks for in turn are often
    /// neighbours.
    #[inline(always)]
    fn seek(&self, list: &mut Range<usize>, word: WordId) -> Option<usize> {
        if list.start >= list.end {
            return None;
        }
        let mut found = self.words.get(list.start);
        if found < word.0 {
            let near = list.start + LOOK_AHEAD;
            let within =
                if near < list.end && self.words.get(near) >= word.0 { near } else { list.end };
            list.start = self.words.lower_bound(list.start + 1..within, word.0);
            found = self.words.get(list.start);
        }
        (found == word.0 && list.start < list.end).then_some(list.start)
    }
}

/// A bigram of word classes, which smooths the back-off from bigrams to unigrams.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct PackedClasses {
    pub count: u16,
    /// The class of each word.
    pub of_word: Packed,
    /// What each pair of classes adds to a backed-off cost: a row for the class of the word before,
    /// and a column for that of the word itself.
    pub affinities: Quantised,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Ngrams {
    pub word_count: u32,
    pub unigrams: Quantised,
    pub classes: PackedClasses,
    /// The contexts of this level are numbered by word id.
    pub bigrams: Level,
    /// The bigrams that are the context of some trigram.
    pub continued: BitSet,
    /// The contexts of this level are numbered by rank in `continued`.
    pub trigrams: Level,
}

/// The part of a history that can affect the cost of later words. A decoder may merge hypotheses
/// that are in the same state.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct State {
    /// The last word.
    word: WordId,
    /// One more than the rank of the last two words in `continued`, or zero if no trigram continues
    /// them.
    pair: u32,
}

impl State {
    /// The state at the start of a clause.
    pub const START: Self = Self::after(WordId::BOUNDARY);

    pub fn word(self) -> WordId {
        self.word
    }

    /// The state after `word` when nothing earlier is known.
    pub const fn after(word: WordId) -> Self {
        Self { word, pair: 0 }
    }
}

/// A [`State`] with its lists of n-grams looked up, ready to score words in ascending order of id.
#[derive(Debug, Clone)]
pub(crate) struct Context {
    bigrams: Range<usize>,
    trigrams: Range<usize>,
    bigram_backoff: Cost,
    trigram_backoff: Cost,
    /// Where the row of the last word's class starts in the class affinities.
    class_row: usize,
    /// The least id in what is left of the two lists. Any word below it backs off without a search.
    next_listed: u32,
}

impl Context {
    /// A quick estimate for pruning: the backed-off cost of a word without its class affinity, or
    /// zero if the word may be listed.
    #[inline(always)]
    pub fn estimate(&self, upcoming: Upcoming) -> Cost {
        let backed_off = self.trigram_backoff + self.bigram_backoff + upcoming.unigram;
        if upcoming.word.0 < self.next_listed { backed_off } else { Cost::ZERO }
    }
}

/// A word that is about to be scored, with its unigram cost and class. Those are the same in every
/// context, so they are looked up once.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Upcoming {
    word: WordId,
    unigram: Cost,
    class: usize,
}

impl Ngrams {
    /// The cost of `word` when nothing is known of its context.
    #[inline(always)]
    pub fn unigram(&self, word: WordId) -> Cost {
        Cost(self.unigrams.get(word.index()))
    }

    /// Looks up the n-grams that continue `state`.
    #[inline]
    pub fn context(&self, state: State) -> Context {
        let word = state.word.index();
        let (trigrams, trigram_backoff) = match (state.pair as usize).checked_sub(1) {
            Some(pair) => (self.trigrams.lists.range(pair), Cost(self.trigrams.backoffs.get(pair))),
            None => (0..0, Cost::ZERO),
        };
        Context {
            bigrams: self.bigrams.lists.range(word),
            trigrams,
            bigram_backoff: Cost(self.bigrams.backoffs.get(word)),
            trigram_backoff,
            class_row: (self.classes.of_word.get(word) as u16 as usize)
                * usize::from(self.classes.count),
            next_listed: 0,
        }
    }

    /// Looks up what scoring `word` needs in any context.
    #[inline(always)]
    pub fn upcoming(&self, word: WordId) -> Upcoming {
        Upcoming {
            word,
            unigram: self.unigram(word),
            class: self.classes.of_word.get(word.index()) as usize,
        }
    }

    /// The cost of a word in `context`, and the state after it. Calls on one context must come in
    /// ascending order of word id.
    #[inline(always)]
    pub fn advance(&self, context: &mut Context, upcoming: Upcoming) -> (Cost, State) {
        if upcoming.word.0 < context.next_listed {
            return (
                context.trigram_backoff + self.backed_off(context, upcoming),
                State::after(upcoming.word),
            );
        }
        self.advance_in_lists(context, upcoming)
    }

    #[inline(always)]
    fn advance_in_lists(&self, context: &mut Context, upcoming: Upcoming) -> (Cost, State) {
        let word = upcoming.word;
        if self.bigrams.words.len() == 0 {
            return (self.unigram(word), State::START);
        }
        let bigram = self.bigrams.seek(&mut context.bigrams, word);
        let cost = match (self.trigrams.seek(&mut context.trigrams, word), bigram) {
            (Some(trigram), _) => Cost(self.trigrams.costs.get(trigram)),
            (None, Some(bigram)) => context.trigram_backoff + Cost(self.bigrams.costs.get(bigram)),
            (None, None) => context.trigram_backoff + self.backed_off(context, upcoming),
        };
        context.next_listed =
            self.bigrams.first(&context.bigrams).min(self.trigrams.first(&context.trigrams));
        let pair = bigram.and_then(|bigram| self.continued.rank(bigram));
        (cost, State { word, pair: pair.map_or(0, |rank| (rank as u32).wrapping_add(1)) })
    }

    /// The cost of a word that the bigram does not list.
    #[inline(always)]
    fn backed_off(&self, context: &Context, upcoming: Upcoming) -> Cost {
        let cell = context.class_row.wrapping_add(upcoming.class);
        context.bigram_backoff + upcoming.unigram + Cost(self.classes.affinities.get(cell))
    }

    /// The cost of `word` under the bigram alone, in a context of one word. Words may come in any order.
    #[inline]
    pub fn bigram(&self, context: &Context, word: WordId) -> Cost {
        if self.bigrams.words.len() == 0 {
            return self.unigram(word);
        }
        let place = self.bigrams.words.lower_bound(context.bigrams.clone(), word.0);
        if place < context.bigrams.end && self.bigrams.words.get(place) == word.0 {
            return Cost(self.bigrams.costs.get(place));
        }
        self.backed_off(context, self.upcoming(word))
    }

    /// The cost of `word` after `state`, and the state after it.
    pub fn step(&self, state: State, word: WordId) -> (Cost, State) {
        self.advance_in_lists(&mut self.context(state), self.upcoming(word))
    }

    /// The state that `words` leave when they follow `state`.
    pub fn state_after(&self, state: State, words: impl Iterator<Item = WordId>) -> State {
        words.fold(state, |state, word| self.step(state, word).1)
    }

    /// What the classes of two words add to the cost of the second after the first.
    pub fn affinity(&self, before: WordId, word: WordId) -> Cost {
        let class = |word: WordId| self.classes.of_word.get(word.index()) as u16 as usize;
        Cost(
            self.classes
                .affinities
                .get((class(before) * usize::from(self.classes.count)).wrapping_add(class(word))),
        )
    }

    /// Whether the model lists the bigram, so that it does not back off.
    pub fn has_bigram(&self, before: WordId, word: WordId) -> bool {
        self.bigrams.seek(&mut self.bigrams.lists.range(before.index()), word).is_some()
    }

    /// Whether the model lists the trigram.
    pub fn has_trigram(&self, [first, second, third]: [WordId; 3]) -> bool {
        let mut context = self.context(self.step(State::after(first), second).1);
        self.trigrams.seek(&mut context.trigrams, third).is_some()
    }

    /// The words that the model lists after `state`, with their costs.
    pub fn listed_after(&self, state: State) -> impl Iterator<Item = (WordId, Cost)> + '_ {
        let context = self.context(state);
        let (bigrams, trigrams) = (context.bigrams.clone(), context.trigrams.clone());
        let only_trigram = move |word: &u32| {
            self.bigrams.seek(&mut context.bigrams.clone(), WordId(*word)).is_none()
        };
        let words = trigrams.map(|index| self.trigrams.words.get(index)).filter(only_trigram);
        words
            .chain(bigrams.map(|index| self.bigrams.words.get(index)))
            .map(move |word| (WordId(word), self.step(state, WordId(word)).0))
    }

    pub fn check(&self) -> Result<()> {
        self.continued.check()?;
        [&self.bigrams, &self.trigrams].into_iter().try_for_each(|level| {
            level.words.check()?;
            level.lists.check(level.words.len())
        })
    }
}
