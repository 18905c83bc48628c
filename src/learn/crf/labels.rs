//! How the states of a CRF are numbered, and how its weights are laid out.
//!
//! States are ordered by count, then skip before keep, then by hidden state.

use serde::{Deserialize, Serialize};
use std::ops::Range;

/// The states of a model: one for each count, each of keep and skip, and each latent variable.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Labels {
    /// The count at which GI labels stop counting. Zero gives plain labels, with no count.
    pub counts: u8,
    /// The number of hidden states that each label has. One gives a CRF with no latent variables.
    pub latent: u8,
    /// If set, each label has two states that are not hidden: the odd one says that the character
    /// before was kept. An attribute can then favour a change of label, as the edge of a word does.
    /// The paper has no such model.
    pub second_order: bool,
}

impl Labels {
    /// First-order labels, as in the paper.
    pub fn plain(counts: u8, latent: u8) -> Self {
        Self { counts, latent, second_order: false }
    }

    /// The number of states.
    pub fn states(self) -> usize {
        (usize::from(self.counts) + 1) * self.width()
    }

    /// How many states share a count, which is also how many can follow any one state.
    pub fn width(self) -> usize {
        2 * usize::from(self.latent)
    }

    /// The states of the label Pⱼ if `keep`, or else of Sⱼ. j is `count`, the number of characters
    /// kept up to and including this one.
    pub fn of(self, count: usize, keep: bool) -> Range<usize> {
        let latent = usize::from(self.latent);
        let first = count.min(self.counts.into()) * self.width() + usize::from(keep) * latent;
        first..first + latent
    }

    /// Whether `state` keeps its character.
    pub fn keeps(self, state: usize) -> bool {
        state % self.width() >= self.latent.into()
    }

    /// Whether the label of `state` differs from the one before. Only second-order states can tell.
    pub fn changes(self, state: usize) -> bool {
        self.second_order && self.keeps(state) != (state % 2 == 1)
    }

    /// Whether the transition at `index` is impossible, because it leads to a second-order state
    /// that is wrong about the label before.
    pub fn forbids(self, index: usize) -> bool {
        let (from, to) = (index / self.width(), index % self.width());
        self.second_order
            && from <= self.states()
            && (to % 2 == 1) != (from < self.states() && self.keeps(from))
    }

    /// The number of transition weights. There is a row of [`Self::width`] for leaving each state
    /// and one for leaving the start, followed by the weight of ending in each state. Transitions
    /// that would miscount the kept characters have no weight.
    pub fn transitions(self) -> usize {
        (self.states() + 1) * self.width() + self.states()
    }

    /// Adds a feature's `weight` to the scores of one position. A `tag` below [`Self::states`] is
    /// the one state that the weight applies to. The next two tags are for weights that states
    /// share, which go into `shared`: first that of all states that change label, then that of all
    /// that keep.
    #[inline]
    pub fn add(self, scores: &mut [f64], shared: &mut [f64; 2], tag: usize, weight: f64) {
        match scores.get_mut(tag) {
            Some(score) => *score += weight,
            // shared => The number of states is even, so the lowest bit tells the two shared tags
            // apart.
            None => shared[tag & 1] += weight,
        }
    }
}
