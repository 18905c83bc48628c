//! The part of an abbreviation model that only English has.

use crate::abbr::features::english::{AcronymFeatures, DefinitionFeatures};
use crate::error::Result;
use crate::learn::crf::Crf;
use crate::learn::forest::Reranker;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct EnglishTables {
    /// Decides the case of each letter of an abbreviation. The label "keep" means a capital.
    pub capitals: Crf,
    /// Picks the words that a bracket defines, or none. If it is empty, Schwartz and Hearst's rule
    /// does.
    pub definer: Reranker<DefinitionFeatures>,
    /// Reranks the labeller's abbreviations. If it is empty, they keep their order. The file stores
    /// it outside these tables.
    #[serde(skip)]
    pub suggester: Reranker<AcronymFeatures>,
}

impl EnglishTables {
    pub fn check(&self) -> Result<()> {
        self.capitals.check()?;
        self.suggester.check()?;
        self.definer.check()
    }
}
