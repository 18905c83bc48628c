//! English among pinyin: the model's terms, and words that it can only spell.

use super::Layout;
use super::keys::InputKey;
use super::slips::Doubts;
use super::step::{GUESSED, Meaning, Step};
use super::syllables::Stepper;
use crate::hanzi::Syllable;
use crate::lattice::Recycled;
use crate::lm::{Cost, Supplement, TermTrie, WordId};

// These are chosen, not fitted.

/// A term whose keys are good pinyin too, as in demo and change: 1 in 20.
const ALSO_PINYIN: Cost = Cost::from_nats(3.0);
/// A word in small letters that is no term: 1 in 7.
const UNLISTED: Cost = Cost::from_nats(2.0);
/// The letters in such a word, and the most keys in a term.
const SHORTEST: usize = 3;
const LONGEST: usize = 20;

/// A walk down the trie of terms from one key.
#[derive(Debug, Clone, Default)]
struct Walk {
    terms: Vec<Step>,
    /// The last key that it looked at, unless it is yet to be made.
    furthest: Option<usize>,
}

/// The walks from each key, which the next input need not make again.
#[derive(Debug, Clone, Default)]
pub(super) struct TermWalks {
    from_key: Recycled<Walk>,
    /// Whether a syllable or a term leads to each node.
    reached: Vec<bool>,
}

impl TermWalks {
    /// Forgets those that looked past the first `unchanged` keys, and the steps from them.
    pub fn keep_within(&mut self, unchanged: usize) {
        self.from_key.truncate(unchanged);
        for walk in self.from_key.iter_mut() {
            walk.furthest.take_if(|furthest| *furthest >= unchanged);
        }
    }
}

impl Stepper<'_> {
    /// The letter at `index`, if it may be in a word that begins at `from`.
    fn letter(&self, from: usize, index: usize) -> Option<u8> {
        self.keys.get(index).filter(|key| index == from || !key.separated).and_then(InputKey::latin)
    }

    /// Adds the terms that begin where a syllable or another term ends. `all` has every step over
    /// the keys, in order of origin.
    pub fn add_terms(
        &mut self,
        terms: &TermTrie,
        all: &[Step],
        doubts: &Doubts,
        walks: &mut TermWalks,
    ) {
        let TermWalks { from_key, reached } = walks;
        reached.clear();
        reached.resize(self.keys.len() + 1, false);
        reached[0] = true;
        let mut rest = all;
        for from in 0..self.keys.len() {
            let leaving;
            (leaving, rest) =
                rest.split_at(rest.iter().take_while(|step| step.from == from).count());
            if from == from_key.len() {
                from_key.add().furthest = None;
            }
            if !reached[from] && !doubts.on_way[from] {
                continue;
            }
            let (first, walk) = (self.steps.len(), &mut from_key[from]);
            if walk.furthest.is_none() {
                walk.terms.clear();
                self.follow_terms(terms, (from, from, TermTrie::ROOT), all, walk);
            }
            self.steps.extend_from_slice(&walk.terms);
            for step in &mut self.steps[first..] {
                if doubts.on_way[step.to]
                    && doubts.of_key[from..step.to].iter().all(|&doubt| doubt == 0)
                {
                    step.cost = step.cost + ALSO_PINYIN;
                }
            }
            let exact = leaving.iter().filter(|step| step.doubt == 0);
            exact.chain(&self.steps[first..]).for_each(|step| reached[step.to] = true);
        }
    }

    /// Adds to `walk` the terms below `node` of their trie, which the keys `from` one node `to` another lead to.
    fn follow_terms(
        &self,
        terms: &TermTrie,
        (from, to, node): (usize, usize, usize),
        all: &[Step],
        walk: &mut Walk,
    ) {
        walk.furthest = walk.furthest.max(Some(to));
        if let Some(term) = terms.ends.rank(node).filter(|_| to > from) {
            let (meaning, cost) = (Meaning::Term(term), Cost(terms.costs.get(term)));
            walk.terms.push(Step { from, to, meaning, cost, doubt: 0 });
        }
        if to - from >= LONGEST {
            return;
        }
        let letter = self.keys.get(to).and_then(InputKey::latin).and_then(Syllable::of_letter);
        // A space may come between a letter and a syllable, but ends an English word.
        let may_follow = self.letter(from, to).is_some() || terms.ends_in_sound(node);
        if let Some(child) =
            letter.filter(|_| may_follow).and_then(|letter| terms.child(node, letter))
        {
            self.follow_terms(terms, (from, to + 1, child), all, walk);
        }
        if terms.has_sound_after(node) {
            let leaving = all[all.partition_point(|step| step.from < to)..].iter();
            for step in leaving.take_while(|step| step.from == to).filter(|step| step.doubt == 0) {
                if let Meaning::Sound { first, can_start_word: true, .. } = step.meaning
                    && let Some(child) = terms.child(node, first)
                {
                    self.follow_terms(terms, (from, step.to, child), all, walk);
                }
            }
        }
    }

    /// Adds each run of letters that begins with a capital, or that has a key which is not pinyin.
    pub fn add_spelt_words(&mut self, supplement: &Supplement, doubts: &Doubts) {
        for from in 0..self.keys.len() {
            let capital = self.keys[from].is_capital();
            let open = capital || self.layout == Layout::Pinyin && doubts.on_way[from];
            let (mut cost, mut last, mut odd) =
                (if capital { Cost::ZERO } else { UNLISTED }, [0; 2], capital);
            if !open
                || !capital
                    && doubts.of_key[from..].iter().take(LONGEST).all(|&doubt| doubt < GUESSED)
            {
                continue;
            }
            for index in from..from + LONGEST {
                let Some(letter) = self.letter(from, index).map(|letter| letter - b'a' + 1) else {
                    break;
                };
                cost = cost + supplement.letter_cost([last[0], last[1], letter]);
                (last, odd) = ([last[1], letter], odd || doubts.of_key[index] >= GUESSED);
                if odd && index + 1 - from >= SHORTEST - usize::from(capital) {
                    let cost = cost + supplement.letter_cost([last[0], last[1], 0]);
                    let meaning = Meaning::Literal(WordId::LATIN);
                    self.steps.push(Step { from, to: index + 1, meaning, cost, doubt: GUESSED });
                }
            }
        }
    }
}
