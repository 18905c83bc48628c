//! Costs of words in context: a back-off n-gram of order one, two or three.
//!
//! With no bigrams it is the unigram model of Lin and Yu. A bigram that is not listed backs off to
//! the unigram, adjusted by how well the two words' classes go together.

use super::{Cost, WordId};
use crate::error::Result;
use crate::store::{BitSet, Offsets, Packed, Quantised};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// How many words ahead a search looks before it takes in the whole list. It affects only speed.
const GALLOP: usize = 8;

/// The n-grams of one order, grouped by context and sorted by last word.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Level {
    pub lists: Offsets,
    /// What each context charges for a word that it does not list.
    pub backoffs: Quantised,
    pub words: Packed,
    pub costs: Quantised,
}

impl Level {
    /// The first word of `list`, or a number past every word.
    #[inline(always)]
    fn first(&self, list: &Range<usize>) -> u32 {
        if list.start < list.end { self.words.get(list.start) } else { u32::MAX }
    }

    /// Finds `word` in `list`, and drops from the list all that comes before it. The search
    /// gallops, since the words that a lattice asks for one after another are often neighbours.
    #[inline(always)]
    fn seek(&self, list: &mut Range<usize>, word: WordId) -> Option<usize> {
        if list.start >= list.end {
            return None;
        }
        let mut found = self.words.get(list.start);
        if found < word.0 {
            let near = list.start + GALLOP;
            let within =
                if near < list.end && self.words.get(near) >= word.0 { near } else { list.end };
            list.start = self.words.lower_bound(list.start + 1..within, word.0);
            found = self.words.get(list.start);
        }
        (found == word.0 && list.start < list.end).then_some(list.start)
    }
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct PackedClasses {
    pub count: u16,
    pub of_word: Packed,
    /// A row for the class of the word before, and a column for that of the word itself.
    pub affinities: Quantised,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Ngrams {
    pub word_count: u32,
    pub unigrams: Quantised,
    pub classes: PackedClasses,
    /// A context here is a word.
    pub bigrams: Level,
    /// The bigrams that trigrams continue.
    pub continued: BitSet,
    /// A context here is a rank in `continued`.
    pub trigrams: Level,
}

/// All of a history that bears on what follows. Hypotheses in the same state can merge.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct State {
    word: WordId,
    /// One more than the rank of the last two words in `continued`, or zero.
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

/// A state with its lists looked up, ready to score words in rising order of id.
#[derive(Debug, Clone)]
pub(crate) struct Context {
    bigrams: Range<usize>,
    trigrams: Range<usize>,
    bigram_backoff: Cost,
    trigram_backoff: Cost,
    class_row: usize,
    /// No word before this one is in what is left of either list.
    next_listed: u32,
}

impl Context {
    /// What a word costs but for its class, or nothing if it may be listed.
    #[inline(always)]
    pub fn estimate(&self, upcoming: Upcoming) -> Cost {
        let backed_off = self.trigram_backoff + self.bigram_backoff + upcoming.unigram;
        if upcoming.word.0 < self.next_listed { backed_off } else { Cost::ZERO }
    }
}

/// A word with what it costs to back off to it, which is the same in every context.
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

    #[inline(always)]
    pub fn upcoming(&self, word: WordId) -> Upcoming {
        Upcoming {
            word,
            unigram: self.unigram(word),
            class: self.classes.of_word.get(word.index()) as usize,
        }
    }

    /// The cost of a word and the state after it. No later call on this context may be for a
    /// smaller word.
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

    /// Whether the bigram is listed, and does not back off.
    pub fn lists(&self, before: WordId, word: WordId) -> bool {
        self.bigrams.seek(&mut self.bigrams.lists.range(before.index()), word).is_some()
    }

    /// Whether the trigram is listed.
    pub fn lists_three(&self, [first, second, third]: [WordId; 3]) -> bool {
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
        [&self.bigrams, &self.trigrams].into_iter().try_for_each(|level| {
            level.words.check()?;
            level.lists.check(level.words.len())
        })
    }
}
