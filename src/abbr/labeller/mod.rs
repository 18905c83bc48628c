//! The CRF that labels each character of a full form as kept or skipped (Sun et al., section 3).
//!
//! [`templates`] has the paper's attributes of characters, and [`chinese`] and [`english`] add
//! attributes of words. Inference itself is in [`crate::learn::crf`].

mod chinese;
mod english;
mod templates;

pub(crate) use chinese::attributes;
pub(crate) use english::{case_attributes, keep_attributes};
pub(crate) use templates::COUNT_DEPENDENT_ATTRIBUTES;

use crate::error::Result;
use crate::learn::crf::{Chain, Crf};
use crate::store::Key;
use serde::{Deserialize, Serialize};

/// With GI labels and back-off (GIB, section 4.3), the fallback CRF answers if the main one's best
/// abbreviation is no likelier than this. It is the paper's value.
const GIB_THRESHOLD: f64 = 0.3;

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Labeller {
    pub crf: Crf,
    /// For GIB, a CRF that is the same but for having no GI labels.
    pub fallback: Option<Crf>,
    /// Whether it was trained with attributes of words, as well as the paper's attributes of
    /// characters.
    pub has_word_attributes: bool,
}

impl Labeller {
    /// The `k` best abbreviations of `text` that `wanted` accepts, and the distribution that they
    /// came from. An abbreviation is never empty, and never the whole text.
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
        let is_unsure = first.1.first().is_none_or(|best| best.1 <= GIB_THRESHOLD);
        self.fallback.as_ref().filter(|_| is_unsure).map_or(first, run)
    }

    pub fn check(&self) -> Result<()> {
        self.fallback.iter().chain([&self.crf]).try_for_each(Crf::check)
    }
}
