//! The arcs for English among the keys: the terms that the model lists, such as bug and B站, and
//! unlisted words, which it scores by their letters.

use super::arc::{ArcLabel, EXACT, GUESSED, KeyArc};
use super::best_splits::BestSplits;
use super::key::InputKey;
use super::syllables::ArcBuilder;
use crate::hanzi::Syllable;
use crate::lattice::Recycled;
use crate::lm::{Cost, Supplement, TermTrie, WordId};

// These are set by judgement, and not fitted. With lower costs, more pinyin would be left as
// English; with higher ones, more English would be turned into characters.

/// A term whose keys are good pinyin too, such as demo or change: 1 in 20.
const ALSO_PINYIN_COST: Cost = Cost::from_nats(3.0);
/// An unlisted word that does not begin with a capital: 1 in 7.
const UNLISTED_COST: Cost = Cost::from_nats(2.0);
/// The fewest letters in an unlisted word. A shorter run is far more often initials.
const MIN_LETTERS: usize = 3;
/// The same for a word that begins with a capital, which is itself a sign of English.
const MIN_CAPITALISED_LETTERS: usize = 2;
/// The most keys in a term or an unlisted word. It bounds the work that is done at each key.
const MAX_WORD_KEYS: usize = 20;
/// What the model's letter trigram has before and after a word. It numbers a to z from one.
const WORD_EDGE: u8 = 0;

/// The letter at `index`, if it may be in a word that begins at key `start`.
fn letter_of_word(keys: &[InputKey], start: usize, index: usize) -> Option<u8> {
    keys.get(index).filter(|key| index == start || !key.follows_separator)?.latin_letter()
}

/// The terms that begin at one key.
#[derive(Debug, Clone, Default)]
struct TermsFromKey {
    arcs: Vec<KeyArc>,
    /// The last key that the search for them looked at, or `None` if they must be searched for.
    last_key_read: Option<usize>,
}

/// The terms that begin at each key, which are kept for the keys that the next input shares.
#[derive(Debug, Clone, Default)]
pub(super) struct TermMatches {
    from_key: Recycled<TermsFromKey>,
    /// Working memory: whether an exact arc or a term leads to each node.
    is_reached: Vec<bool>,
}

impl TermMatches {
    /// Forgets the results of each search that looked past the first `key_count` keys.
    pub fn keep_within(&mut self, key_count: usize) {
        self.from_key.truncate(key_count);
        for terms in self.from_key.iter_mut() {
            terms.last_key_read.take_if(|last| *last >= key_count);
        }
    }

    /// Adds the terms that begin where a syllable or another term ends. `as_typed` has the arcs
    /// for the keys as they were typed, in order of origin.
    pub fn add_arcs(
        &mut self,
        builder: &mut ArcBuilder,
        trie: &TermTrie,
        as_typed: &[KeyArc],
        splits: &BestSplits,
    ) {
        let (Self { from_key, is_reached }, keys) = (self, builder.keys);
        is_reached.clear();
        is_reached.resize(keys.len() + 1, false);
        is_reached[0] = true;
        let mut rest = as_typed;
        for from in 0..keys.len() {
            let leaving;
            (leaving, rest) = rest.split_at(rest.iter().take_while(|arc| arc.from == from).count());
            if from == from_key.len() {
                from_key.add().last_key_read = None;
            }
            if !is_reached[from] && !splits.is_boundary[from] {
                continue;
            }
            let terms = &mut from_key[from];
            if terms.last_key_read.is_none() {
                terms.arcs.clear();
                TermSearch { trie, keys, as_typed, from }.walk(from, TermTrie::ROOT, terms);
            }
            for &term in &terms.arcs {
                let is_also_pinyin = splits.is_boundary[term.to]
                    && splits.key_penalties[from..term.to].iter().all(|&penalty| penalty == EXACT);
                let cost = if is_also_pinyin { term.cost + ALSO_PINYIN_COST } else { term.cost };
                builder.arcs.push(KeyArc { cost, ..term });
                is_reached[term.to] = true;
            }
            leaving.iter().filter(|arc| arc.is_exact()).for_each(|arc| is_reached[arc.to] = true);
        }
    }
}

/// A depth-first search of the trie for the terms that begin at node `from`.
struct TermSearch<'a> {
    trie: &'a TermTrie,
    keys: &'a [InputKey],
    as_typed: &'a [KeyArc],
    from: usize,
}

impl TermSearch<'_> {
    /// Adds to `found` the terms at and below `trie_node`, which the keys up to node `to` lead to.
    fn walk(&self, to: usize, trie_node: usize, found: &mut TermsFromKey) {
        let Self { trie, keys, as_typed, from } = *self;
        found.last_key_read = found.last_key_read.max(Some(to));
        if let Some(term) = trie.ends.rank(trie_node).filter(|_| to > from) {
            let (label, cost) = (ArcLabel::Term(term), Cost(trie.costs.get(term)));
            found.arcs.push(KeyArc { from, to, label, cost, guess_penalty: EXACT });
        }
        if to - from >= MAX_WORD_KEYS {
            return;
        }
        // A space may come between a syllable and a letter, but it ends an English word.
        if let Some(letter) = keys.get(to).and_then(InputKey::latin_letter)
            && (letter_of_word(keys, from, to).is_some() || trie.ends_in_syllable(trie_node))
            && let Some(child) =
                Syllable::of_letter(letter).and_then(|letter| trie.child(trie_node, letter))
        {
            self.walk(to + 1, child, found);
        }
        if trie.has_syllable_after(trie_node) {
            let later = as_typed[as_typed.partition_point(|arc| arc.from < to)..].iter();
            for arc in later.take_while(|arc| arc.from == to).filter(|arc| arc.is_exact()) {
                if let ArcLabel::Syllables { first, can_start_word: true, .. } = arc.label
                    && let Some(child) = trie.child(trie_node, first)
                {
                    self.walk(arc.to, child, found);
                }
            }
        }
    }
}

/// Adds each run of letters that begins with a capital, or that has a key which is part of no syllable.
pub(super) fn add_unlisted_words(
    builder: &mut ArcBuilder,
    supplement: &Supplement,
    splits: &BestSplits,
) {
    let (keys, guesses_english) = (builder.keys, builder.keymap.rules.guesses_english);
    let is_guess = |&penalty: &u32| penalty >= GUESSED;
    for from in 0..keys.len() {
        let is_capital = keys[from].is_capital();
        let may_start_word = is_capital
            || guesses_english
                && splits.is_boundary[from]
                && splits.key_penalties[from..].iter().take(MAX_WORD_KEYS).any(is_guess);
        if !may_start_word {
            continue;
        }
        let (mut cost, min_letters) = match is_capital {
            true => (Cost::ZERO, MIN_CAPITALISED_LETTERS),
            false => (UNLISTED_COST, MIN_LETTERS),
        };
        let (mut before_last, mut last, mut looks_english) = (WORD_EDGE, WORD_EDGE, is_capital);
        for index in from..from + MAX_WORD_KEYS {
            let Some(letter) = letter_of_word(keys, from, index) else { break };
            let (letter, to) = (letter - b'a' + 1, index + 1);
            cost = cost + supplement.letter_cost([before_last, last, letter]);
            (before_last, last) = (last, letter);
            looks_english |= is_guess(&splits.key_penalties[index]);
            if looks_english && to - from >= min_letters {
                let cost = cost + supplement.letter_cost([before_last, last, WORD_EDGE]);
                let label = ArcLabel::Literal(WordId::LATIN);
                builder.arcs.push(KeyArc { from, to, label, cost, guess_penalty: GUESSED });
            }
        }
    }
}
