//! The states of a CRF, and which of its weights each has.

use serde::{Deserialize, Serialize};
use std::ops::Range;

/// The states of a model: one for each count, each of keep and skip, and each latent variable.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Labels {
    /// The count at which GI labels stop counting. Zero gives plain labels.
    pub counts: u8,
    /// Hidden states for each label. One gives a plain CRF.
    pub latent: u8,
    /// Whether a label's two states are not hidden at all, but say if the character before was kept.
    /// Then an attribute can favour changing label, as the edge of a word does. The paper has no such model.
    pub second_order: bool,
}

impl Labels {
    /// The paper's labels.
    pub fn plain(counts: u8, latent: u8) -> Self {
        Self { counts, latent, second_order: false }
    }

    pub fn states(self) -> usize {
        (usize::from(self.counts) + 1) * self.width()
    }

    /// How many states share a count, which is also how many can follow any one state.
    pub fn width(self) -> usize {
        2 * usize::from(self.latent)
    }

    /// The states of a label: Pⱼ or Sⱼ, where j = `count` includes this character.
    pub fn of(self, count: usize, keep: bool) -> Range<usize> {
        let latent = usize::from(self.latent);
        let first = count.min(self.counts.into()) * self.width() + usize::from(keep) * latent;
        first..first + latent
    }

    pub fn keeps(self, state: usize) -> bool {
        state % self.width() >= self.latent.into()
    }

    /// Whether a state's label differs from the one before, as far as it knows.
    pub fn changes(self, state: usize) -> bool {
        self.second_order && self.keeps(state) != (state % 2 == 1)
    }

    /// Whether the transition weight at `index` is of one that mistells the label before.
    pub fn forbids(self, index: usize) -> bool {
        let (from, to) = (index / self.width(), index % self.width());
        self.second_order
            && from <= self.states()
            && (to % 2 == 1) != (from < self.states() && self.keeps(from))
    }

    /// How many transition weights there are: a row for each state and for the start, then the
    /// weights of ending in each state. The transitions that the paper forbids have none.
    pub fn transitions(self) -> usize {
        (self.states() + 1) * self.width() + self.states()
    }

    /// Adds a feature's weight to one position's scores. A tag below [`Self::states`] is a state;
    /// the two after them are all the states that change label, and all that keep.
    #[inline]
    pub fn add(self, scores: &mut [f64], shared: &mut [f64; 2], tag: usize, weight: f64) {
        match scores.get_mut(tag) {
            Some(score) => *score += weight,
            None => shared[tag & 1] += weight,
        }
    }
}
