//! A CRF as a model file stores it, with its weights rounded to whole numbers.

use super::{Chain, Labels};
use crate::error::{Result, require};
use crate::store::{Key, Table};
use serde::{Deserialize, Serialize};

/// Weights are stored as whole numbers of this unit, which gives an `i16` a range of ±64.
pub(crate) const WEIGHT_UNIT: f64 = 1.0 / 512.0;

/// The highest count of GI labels that a file may have. It bounds the work that a crafted file can
/// ask for.
const MAX_COUNTS: u8 = 32;
/// The most hidden states that a label may have, for the same reason.
const MAX_LATENT: u8 = 8;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Crf {
    pub labels: Labels,
    /// The transition weights, laid out as [`Labels::transitions`] describes.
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
        let Labels { counts, latent, second_order } = self.labels;
        require(!second_order || latent == 2, "second-order labels need two states each")?;
        require(
            counts <= MAX_COUNTS && (1..=MAX_LATENT).contains(&latent),
            "its label set is too large",
        )?;
        require(
            self.transitions.len() == self.labels.transitions(),
            "its transitions do not fit its labels",
        )?;
        self.weights.check()
    }
}
