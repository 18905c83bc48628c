//! Conditional random fields that label each character keep or skip (Sun et al., section 3).
//!
//! One implementation covers the paper's four models. With GI labels (section 3.4) a label also
//! counts the characters kept so far; with latent variables (section 3.2) each label is a set of
//! hidden states.

mod chain;
mod search;

pub(crate) use chain::Chain;

use crate::error::{Result, require};
use crate::store::{Key, Table};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Weights are stored as whole numbers of this unit.
pub(crate) const WEIGHT_UNIT: f64 = 1.0 / 512.0;

/// The states of a model: one for each count, each of keep and skip, and each latent variable.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Labels {
    /// The count at which GI labels stop counting. Zero gives plain labels.
    pub counts: u8,
    /// Hidden states for each label. One gives a plain CRF.
    pub latent: u8,
    /// Whether the two hidden states are not free, but say if the character before was kept. Then
    /// an attribute can favour changing label, as the edge of a word does. The paper has no such model.
    pub remembers: bool,
}

impl Labels {
    /// The paper's labels.
    #[cfg(feature = "train")]
    pub fn plain(counts: u8, latent: u8) -> Self {
        Self { counts, latent, remembers: false }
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
        self.remembers && self.keeps(state) != (state % 2 == 1)
    }

    /// Whether the transition weight at `index` is of one that remembers wrongly.
    pub fn forbids(self, index: usize) -> bool {
        let (from, to) = (index / self.width(), index % self.width());
        self.remembers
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

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Crf {
    pub labels: Labels,
    pub transitions: Vec<i16>,
    /// The weight of each attribute with each tag; see [`Labels::add`].
    pub weights: Table,
}

impl Crf {
    /// The distribution over labellings of a text with these attributes at each position.
    pub fn chain(&self, attributes: &[Vec<Key>]) -> Chain {
        let transitions: Vec<f64> =
            self.transitions.iter().map(|&weight| f64::from(weight) * WEIGHT_UNIT).collect();
        Chain::new(self.labels, &transitions, attributes.len(), |position, scores, shared| {
            for (tag, weight) in attributes[position].iter().flat_map(|&key| self.weights.get(key))
            {
                self.labels.add(scores, shared, tag, f64::from(weight) * WEIGHT_UNIT);
            }
        })
    }

    pub fn check(&self) -> Result<()> {
        let Labels { counts, latent, remembers } = self.labels;
        require(!remembers || latent == 2, "its labels cannot remember")?;
        require(counts <= 32 && (1..=8).contains(&latent), "its label set is too large")?;
        require(
            self.transitions.len() == self.labels.transitions(),
            "its transitions do not fit its labels",
        )?;
        self.weights.check()
    }
}
