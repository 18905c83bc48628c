//! Finds, among the hundreds of words that each character could have been typed for, the few that
//! could make the clause cheaper by more than their slip costs.
//!
//! The lattice has two layers, as in Algorithm 1: the text as it is, and words with a slip in them.
//! With the [`Bounds`] of the first layer known, a word of the second is rated without decoding.

use super::channel::{self, Channel};
use super::{doubling, gaps};
use crate::correct::edit::Slip;
use crate::correct::{Channels, Edit};
use crate::lattice::{
    Bounds, Edge, Fingerprint, InputArc, LexiconFinder, UnitArc, Word, best_first,
};
use crate::lm::{Cost, WordId};
use std::ops::Range;

/// How far an edit's gain may fall short of its slip's cost, if it is still to be decoded. More finds a
/// few more errors, and decodes many more edits.
const MARGIN: Cost = Cost::from_nats(3.0);
/// How many edits are decoded for one character. More takes time, and the right one is seldom so far down.
const PER_CHARACTER: usize = 3;
/// Hardly any context makes a word this much cheaper than it is alone. A word that would fail even so is
/// dropped before its bigrams are looked up, so less is quicker and loses a few edits.
const MOST_LIFT: Cost = Cost::from_nats(9.0);
/// Hardly any word costs less than this, in any context. It bounds the cost of the word after an edit.
const LEAST_COST: Cost = Cost::from_nats(0.5);
/// The most that a common slip costs. It is less than a plain homophone does.
const COMMON_SLIP: Cost = Cost::from_nats(6.0);
/// A character that is a word by itself fits its context if it and the next word cost less than this
/// together. More is quicker, and overlooks more errors that make a plausible word.
const FITTING: Cost = Cost::from_nats(9.0);
/// The characters before and after a swapped pair that may be in one word with it.
const SWAP_MARGINS: [(usize, usize); 6] = [(0, 0), (0, 1), (1, 0), (0, 2), (1, 1), (2, 0)];

#[derive(Debug, Clone, Default)]
pub(crate) struct Screen {
    bounds: Bounds,
    finder: LexiconFinder,
    arcs: Vec<UnitArc>,
    edges: Vec<Edge>,
}

impl Screen {
    /// The edits worth decoding, of the symbols that are `editable`. `words` are those of the clause.
    pub fn edits(
        &mut self,
        channel: &mut Channel,
        symbols: &[char],
        words: &[Word],
        editable: &[bool],
    ) -> Vec<Edit> {
        let mut edits: Vec<Edit> = Vec::new();
        self.bounds.compute(channel.lm, symbols);
        self.finder.truncate(0);
        self.finder.push_node(&channel.lm.lexicon, &[], &mut self.edges);
        let max_slip_costs = max_slip_costs(channel, words, editable);
        for (position, &symbol) in symbols.iter().enumerate() {
            self.push_symbol(channel, position, symbol, max_slip_costs[position]);
            self.add_replacements(channel, &symbols[..=position], &mut edits);
        }
        for start in 0..symbols.len().saturating_sub(1) {
            doubling::add_edits(channel, symbols, start, &mut edits);
            if max_slip_costs[start].max(max_slip_costs[start + 1]) >= Some(channel::SWAPPED) {
                self.add_swaps(channel, symbols, start, &mut edits);
            }
        }
        gaps::add_edits(channel, &self.bounds, symbols, words, &mut edits);
        edits.retain(|edit| {
            edit.gain + MARGIN >= edit.slip.cost && !editable[edit.span.clone()].contains(&false)
        });

        let (mut taken, mut kept) = (vec![0; symbols.len()], Vec::<Edit>::new());
        for edit in best_first(edits, |edit| (edit.slip.cost - edit.gain).score()) {
            if taken[edit.span.start] < PER_CHARACTER
                && !kept.iter().any(|other| other.is_same(&edit))
            {
                taken[edit.span.start] += 1;
                kept.push(edit);
            }
        }
        kept
    }

    /// Adds a symbol to both layers, and leaves in `self.edges` the words of the second that end with it.
    /// After i symbols, node 2i is in the first layer and node 2i + 1 in the second.
    fn push_symbol(
        &mut self,
        channel: &mut Channel,
        position: usize,
        symbol: char,
        max_slip_cost: Option<Cost>,
    ) {
        let (lexicon, from) = (&channel.lm.lexicon, 2 * position as u32);
        self.arcs.clear();
        self.arcs.extend(InputArc::written(lexicon, 2 * position, symbol, Cost::ZERO));
        self.finder.push_node(lexicon, &self.arcs, &mut self.edges);

        let proposals = channel.proposals(symbol);
        let arc = |from, units: &Range<usize>, cost, can_start_word| InputArc {
            can_be_followed: true,
            from,
            symbols: units.clone(),
            cost,
            tones: None,
            can_start_word,
            can_extend_word: true,
        };
        self.arcs.clear();
        self.edges.clear();
        let affordable =
            proposals.replacements.iter().filter(|(_, cost)| Some(*cost) <= max_slip_cost);
        self.arcs.extend(affordable.map(|(units, cost)| arc(from, units, *cost, true)));
        self.arcs.extend(
            proposals.continuations.iter().map(|units| arc(from + 1, units, Cost::ZERO, false)),
        );
        self.finder.push_node(lexicon, &self.arcs, &mut self.edges);
    }

    /// Adds the edits that the words in `self.edges` make, which end with the last of `symbols`.
    fn add_replacements(&self, channel: &mut Channel, symbols: &[char], edits: &mut Vec<Edit>) {
        let (lm, bounds, end) = (channel.lm, &self.bounds, symbols.len());
        let leaving = bounds.leaving(end).iter();
        let least_onward =
            leaving.map(|&(next, onward)| lm.ngrams.unigram(next).min(LEAST_COST) + onward).min();
        let (least_onward, typed) =
            (least_onward.unwrap_or_default(), Fingerprint::of([symbols[end - 1]]));
        for edge in self.edges.iter().filter(|edge| edge.text != typed) {
            // Each test is closer to the truth than the one before, and slower.
            let (start, budget) = (edge.from as usize / 2, bounds.whole + MARGIN - edge.cost);
            if bounds.forward_cost(start) + lm.ngrams.unigram(edge.word) - MOST_LIFT + least_onward
                > budget
            {
                continue;
            }
            let through = bounds.forward_cost_with(&lm.ngrams, start, edge.word);
            if through + least_onward > budget {
                continue;
            }
            let cost = through + bounds.backward_cost(&lm.ngrams, edge.word, end);
            if cost <= budget {
                let meant: Vec<char> = lm.lexicon.chars_to(edge.tag as usize).collect();
                let slip = channel.word_slip(&symbols[start..], &meant);
                edits.extend(slip.and_then(|slip| {
                    Edit::trimmed(symbols, start, meant, slip, bounds.whole - cost)
                }));
            }
        }
    }

    /// Adds the edit that swaps the two symbols at `start`, for each word that it makes.
    fn add_swaps(&self, channel: &Channel, symbols: &[char], start: usize, edits: &mut Vec<Edit>) {
        let (lm, span, pair) = (channel.lm, start..start + 2, [symbols[start + 1], symbols[start]]);
        if !channel.cache.channels.has(Channels::SWAPPED)
            || pair[0] == pair[1]
            || self.bounds.is_within_word(span.clone())
        {
            return;
        }
        let swap = |(left, right): (usize, usize)| {
            let (from, to) = (start.checked_sub(left)?, span.end + right);
            let word = lm
                .lexicon
                .find(&[&symbols[from..start], &pair, symbols.get(span.end..to)?].concat())?;
            let cost = self.bounds.forward_cost_with(&lm.ngrams, from, word)
                + self.bounds.backward_cost(&lm.ngrams, word, to);
            let slip = Slip::by(Channels::SWAPPED, channel::SWAPPED);
            Some(Edit {
                span: span.clone(),
                meant: pair.into(),
                slip,
                gain: self.bounds.whole - cost,
            })
        };
        edits.extend(SWAP_MARGINS.into_iter().filter_map(swap));
    }
}

/// For each symbol, the most that a slip there may cost if it is to be looked for, or `None` if the
/// symbol may not be changed. A long word, or one that the model lists beside both its neighbours, is
/// seldom wrong by any but a common slip.
fn max_slip_costs(channel: &Channel, words: &[Word], editable: &[bool]) -> Vec<Option<Cost>> {
    let (ngrams, mut costs) = (&channel.lm.ngrams, Vec::new());
    let id = |index: usize| words.get(index).map_or(WordId::BOUNDARY, |word| word.id);
    for (index, word) in words.iter().enumerate() {
        let is_listed = || {
            ngrams.has_bigram(id(index.wrapping_sub(1)), word.id)
                && ngrams.has_bigram(word.id, id(index + 1))
        };
        let cost_with_next = word.cost + words.get(index + 1).map_or(word.cost, |next| next.cost);
        let fits = channel.spelling.usage.is_trained()
            && match word.span.len() {
                1 => cost_with_next < FITTING && is_listed(),
                2 => is_listed(),
                _ => true,
            };
        let most = if fits { COMMON_SLIP } else { Cost::NEVER };
        costs.extend(word.span.clone().map(|at| editable[at].then_some(most)));
    }
    costs.resize(editable.len(), None);
    costs
}
