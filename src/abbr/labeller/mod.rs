//! The CRF that labels each character of a full form as kept or skipped (Sun et al., section 3).
//!
//! [`templates`] has the paper's attributes of characters, and [`chinese`] and [`english`] add
//! attributes of words. Inference itself is in [`crate::learn::crf`].

mod chinese;
mod english;
mod templates;

pub(crate) use chinese::attributes;
pub(crate) use english::{case_attributes, keep_attributes};
pub(crate) use templates::COUNTING;

use crate::error::Result;
use crate::learn::crf::{Chain, Crf};
use crate::store::Key;
use serde::{Deserialize, Serialize};

/// The probability below which GIB leaves the model with GI labels for the one without. Their value.
const CONFIDENT: f64 = 0.3;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Labeller {
    pub crf: Crf,
    /// For GIB: the same model without GI labels.
    pub fallback: Option<Crf>,
    /// Whether it was trained with our attributes of words as well as the paper's of characters.
    pub sees_words: bool,
}

impl Labeller {
    /// The chain that decides, and its `k` best abbreviations that `wanted` accepts.
    pub fn best(
        &self,
        attributes: &[Vec<Key>],
        text: &[char],
        k: usize,
        wanted: &dyn Fn(&[char]) -> bool,
    ) -> (Chain, Vec<(Vec<char>, f64)>) {
        let run = |crf: &Crf| {
            let chain = crf.chain(attributes);
            let best = chain
                .best(text, k, |short| (1..text.len()).contains(&short.len()) && wanted(short));
            (chain, best)
        };
        let first = run(&self.crf);
        let doubtful = first.1.first().is_none_or(|best| best.1 <= CONFIDENT);
        self.fallback.as_ref().filter(|_| doubtful).map_or(first, run)
    }

    pub fn check(&self) -> Result<()> {
        self.fallback.iter().chain([&self.crf]).try_for_each(Crf::check)
    }
}
