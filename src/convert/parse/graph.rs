//! The second stage: every way to read the keys, as a graph with a node between each two of them.
//!
//! All exact splits into syllables are kept. A guess, such as an initial alone or a letter left as
//! it is, is kept only where no exact split does better. Slips and English are added beside them,
//! and the language model decides later.

use super::arc::GUESSED;
use super::best_splits::{BestSplits, ForwardBackward};
use super::english::{self, TermMatches};
use super::syllables::ArcBuilder;
use super::{InputKey, KeyArc, slips};
use crate::convert::layout::{Keymap, MAX_SYLLABLE_KEYS};
use crate::hanzi::Sound;
use crate::lm::Supplement;

#[derive(Debug, Clone, Default)]
pub(crate) struct ArcGraph {
    /// The arcs that lie on some path through the keys, in order of destination.
    arcs: Vec<KeyArc>,
    /// Every arc for a syllable as it was typed or for a single key, in order of origin. These and
    /// the terms are kept for the keys that the next input shares with this one.
    as_typed: Vec<KeyArc>,
    terms: TermMatches,
    best_splits: BestSplits,
    // The rest is working memory.
    unsorted: Vec<KeyArc>,
    previous: Vec<KeyArc>,
    reachability: ForwardBackward,
    next_slots: Vec<usize>,
}

impl ArcGraph {
    /// Becomes the graph of `keys`, of which the first `same_keys` are as they were last time. It
    /// gives the last node up to which no arc has changed.
    pub fn update(
        &mut self,
        keys: &[InputKey],
        same_keys: usize,
        keymap: &Keymap,
        supplement: &Supplement,
        mend_slips: bool,
    ) -> usize {
        // An arc depends on the keys of its syllable and on the one after, and on none further on.
        let reusable = same_keys.saturating_sub(MAX_SYLLABLE_KEYS + 1);
        self.as_typed.truncate(self.as_typed.partition_point(|arc| arc.from < reusable));
        self.terms.keep_within(reusable);
        let mut builder = ArcBuilder { keys, keymap, arcs: &mut self.as_typed };
        (reusable..keys.len()).for_each(|from| builder.add_arcs_from(from));

        self.best_splits.update(keys, &self.as_typed);
        let splits = &self.best_splits;
        self.unsorted.clear();
        self.unsorted.extend(self.as_typed.iter().filter(|arc| splits.keeps(arc)));

        let mut builder = ArcBuilder { keys, keymap, arcs: &mut self.unsorted };
        if mend_slips {
            slips::add_mended_syllables(&mut builder, splits);
        }
        self.terms.add_arcs(&mut builder, &supplement.terms, &self.as_typed, splits);
        english::add_unlisted_words(&mut builder, supplement, splits);

        std::mem::swap(&mut self.arcs, &mut self.previous);
        self.sort_by_destination(keys.len());
        self.reachability.run(&self.arcs, keys.len());
        self.arcs.retain(|arc| self.reachability.is_on_a_path(arc));
        same_keys.min(self.last_unchanged_node())
    }

    /// Fills `arcs` from `unsorted` by a counting sort, and drops any that repeats the one before it.
    fn sort_by_destination(&mut self, last_node: usize) {
        let next_slots = &mut self.next_slots;
        next_slots.clear();
        next_slots.resize(last_node + 2, 0);
        self.unsorted.iter().for_each(|arc| next_slots[arc.to + 1] += 1);
        (1..next_slots.len()).for_each(|node| next_slots[node] += next_slots[node - 1]);
        self.arcs.clone_from(&self.unsorted);
        for &arc in &self.unsorted {
            self.arcs[next_slots[arc.to]] = arc;
            next_slots[arc.to] += 1;
        }
        self.arcs.dedup();
    }

    /// The node before the first whose arriving arcs differ from those of the previous input.
    fn last_unchanged_node(&self) -> usize {
        let same = self.previous.iter().zip(&self.arcs).take_while(|(old, new)| old == new).count();
        let node_before = |arcs: &[KeyArc]| arcs.get(same).map_or(usize::MAX, |arc| arc.to - 1);
        node_before(&self.previous).min(node_before(&self.arcs))
    }

    /// Whether some key is not part of a syllable, however the keys are split.
    pub fn has_guesses(&self) -> bool {
        self.best_splits.key_penalties.iter().any(|&penalty| penalty >= GUESSED)
    }

    /// The arcs that lead to `node`.
    pub fn arcs_to(&self, node: usize) -> &[KeyArc] {
        let rest = &self.arcs[self.arcs.partition_point(|arc| arc.to < node)..];
        &rest[..rest.iter().take_while(|arc| arc.to == node).count()]
    }

    /// Looks for a path of arcs from node `from` to node `to` that reads as `sounds`, and says
    /// whether there is one. If so, it appends to `starts` the node at which each sound starts.
    pub fn align(&self, from: usize, to: usize, sounds: &[Sound], starts: &mut Vec<usize>) -> bool {
        let Some((last, earlier)) = sounds.split_last() else { return from == to };
        let mut tried_start = None;
        for arc in self.arcs_to(to) {
            // Each of the earlier sounds needs at least one key.
            if arc.has_syllable(last.syllable)
                && arc.from >= from + earlier.len()
                && tried_start.replace(arc.from) != Some(arc.from)
                && self.align(from, arc.from, earlier, starts)
            {
                starts.push(arc.from);
                return true;
            }
        }
        false
    }
}
