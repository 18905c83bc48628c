//! The part of an abbreviation model that only English has.

use crate::abbr::features::english::{AcronymFeatures, DefinitionFeatures};
use crate::error::Result;
use crate::learn::crf::Crf;
use crate::learn::forest::Reranker;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct English {
    /// Labels each letter of an abbreviation: "keep" is a capital.
    pub capitals: Crf,
    /// Chooses the words that a bracket defines, or none.
    pub definer: Reranker<DefinitionFeatures>,
    /// Reranks the labeller's abbreviations. Where it is empty, their own order stands. The file has
    /// it elsewhere.
    #[serde(skip)]
    pub suggester: Reranker<AcronymFeatures>,
}

impl English {
    pub fn check(&self) -> Result<()> {
        self.capitals.check()?;
        self.suggester.check()?;
        self.definer.check()
    }
}
