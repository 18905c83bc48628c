//! The part of an abbreviation model that only Chinese has.

use super::{Hmm, PairCounts, Scripts};
use crate::Result;
use crate::abbr::KnownPairs;
use crate::lm::Cost;
use crate::rerank::Reranker;
use crate::rerank::chinese::{ExpansionFeatures, SuggestionFeatures};
use crate::store::{CharMap, Counts, Quantised, Strings};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Chinese {
    /// Each character's usual syllable.
    pub sounds: CharMap,
    pub scripts: Scripts,
    pub hmm: Hmm,
    pub counts: PairCounts,
    /// The words that abbreviations most often leave out altogether.
    pub dropped: Strings,
    /// Long words and frequent strings that could be full forms, sorted, and the cost of each.
    pub phrases: Strings,
    pub phrase_costs: Quantised,
    /// Scores a full form for an abbreviation.
    pub expander: Reranker<ExpansionFeatures>,
    pub mined: Mined,
    /// Reranks the labeller's abbreviations. Where it is empty, their own order stands. The file has
    /// it elsewhere.
    #[serde(skip)]
    pub suggester: Reranker<SuggestionFeatures>,
}

/// What was found in raw text.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Mined {
    /// Pairs, whose shares are the miner's confidence.
    pub pairs: KnownPairs,
    /// The logarithm of how often a word was found shrunk to one character, by
    /// [`PairCount::Mined`](super::PairCount::Mined).
    pub atoms: Counts,
}

impl Chinese {
    /// The cost of `text` among the frequent phrases, if it is one.
    pub fn phrase_cost(&self, text: &[char]) -> Option<Cost> {
        self.phrases.equal_range(text).next().map(|index| Cost(self.phrase_costs.get(index)))
    }

    pub fn check(&self) -> Result<()> {
        self.sounds.check()?;
        self.scripts.check()?;
        self.hmm.check()?;
        self.counts.0.check()?;
        self.dropped.check()?;
        self.phrases.check()?;
        self.mined.pairs.check()?;
        self.mined.atoms.check()?;
        self.suggester.check()?;
        self.expander.check()
    }
}
