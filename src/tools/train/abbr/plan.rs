//! The settings of an abbreviation model, and how examples are shared out for its rerankers.

use crate::abbr::labeller::{COUNT_DEPENDENT_ATTRIBUTES, Labeller};
use crate::abbr::model::Factors;
use crate::learn::crf::Labels;
use crate::tools::train::crf::{self, CrfSettings, Example, Optimiser};
use anyhow::{Result, ensure};

/// Rerankers must learn from the mistakes of models that have not seen the example. So the examples
/// are split into this many folds, and each is answered by a model trained on the others. More
/// folds would make those models more like the final one, and training slower.
pub(super) const FOLDS: usize = 4;
/// With fewer examples than this a reranker would learn noise, and none is trained.
const ENOUGH_TO_RERANK: usize = 500;

/// How to train.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Plan {
    pub crf: CrfSettings,
    /// Whether to back off to a CRF without GI labels where the one with them is unsure (GIB).
    pub back_off: bool,
    /// Whether to keep to the papers: their features alone, and no rerankers.
    pub plain: bool,
    /// Whether the HMM finds its roots by EM instead of from word boundaries.
    pub unsupervised: bool,
    pub factors: Factors,
}

impl Plan {
    /// Sun et al.'s CRF with GI labels, trained by L-BFGS.
    pub fn paper() -> Self {
        let crf = CrfSettings {
            labels: Labels::plain(8, 1),
            counting: usize::MAX,
            variance: 1.0,
            passes: 100,
            weights: usize::MAX,
            optimiser: Optimiser::Lbfgs,
        };
        Self { crf, back_off: false, plain: true, unsupervised: false, factors: Factors::default() }
    }

    /// What the shipped Chinese model uses: second-order GI labels, with no latent variables. The
    /// number of weights is what fits its file. A higher variance would fit rare attributes more
    /// closely, and more passes would take longer.
    pub fn best() -> Self {
        let variance = 0.1;
        let crf = CrfSettings {
            labels: Labels { counts: 8, latent: 2, second_order: true },
            counting: COUNT_DEPENDENT_ATTRIBUTES,
            variance,
            passes: 9,
            weights: 425_000,
            optimiser: Optimiser::Sgdm,
        };
        Self { crf, plain: false, ..Self::paper() }
    }

    /// The same for English, which has far fewer examples and far more characters in each.
    pub fn best_english() -> Self {
        let variance = 0.2;
        Self {
            crf: CrfSettings {
                variance,
                passes: 15,
                counting: 2,
                weights: 60_000,
                ..Self::best().crf
            },
            ..Self::best()
        }
    }

    pub(super) fn reranks(&self, examples: usize) -> bool {
        !self.plain && examples >= ENOUGH_TO_RERANK
    }

    pub fn labeller(&self, examples: &[&Example]) -> Result<Labeller> {
        ensure!(
            !examples.is_empty(),
            "no abbreviation is made of its full form's characters in their order"
        );
        let fit =
            |labels| anyhow::Ok(crf::fit(examples, &CrfSettings { labels, ..self.crf })?.pack());
        let fallback =
            self.back_off.then(|| fit(Labels { counts: 0, ..self.crf.labels })).transpose()?;
        Ok(Labeller { crf: fit(self.crf.labels)?, fallback, has_word_attributes: !self.plain })
    }
}

/// The fold of a full form, by a polynomial hash of it. So rows that share a full form share a
/// fold.
pub(super) fn fold_of(full: &[char]) -> usize {
    // Any such numbers would do, but others would give other folds, and so another model.
    const SEED: u32 = 7;
    const BASE: u32 = 31;
    const PRIME: usize = 1009;
    let add =
        |hash: u32, c: &char| hash.wrapping_mul(BASE).wrapping_add(c.to_ascii_lowercase().into());
    full.iter().fold(SEED, add) as usize % PRIME % FOLDS
}

/// For each of `length` positions, whether it is among `kept`.
pub(super) fn keep_labels(length: usize, kept: &[usize]) -> Vec<bool> {
    (0..length).map(|position| kept.contains(&position)).collect()
}
