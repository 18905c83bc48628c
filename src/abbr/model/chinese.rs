//! The part of an abbreviation model that only Chinese has.

use super::{Hmm, Naming, PairCounts, PhraseList};
use crate::abbr::dictionary::KnownPairs;
use crate::abbr::features::chinese::{
    ExpansionFeatures, ShortlistFeatures, StartFeatures, SuggestionFeatures,
};
use crate::abbr::guess::Guess;
use crate::abbr::results::Region;
use crate::error::Result;
use crate::hanzi::Scripts;
use crate::learn::forest::Reranker;
use crate::store::{CharMap, Counts, Strings};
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
    /// Long words and frequent strings that could be full forms.
    pub phrases: PhraseList,
    /// Scores a full form for an abbreviation.
    pub expander: Reranker<ExpansionFeatures>,
    pub mined: Mined,
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub naming: Naming,
    /// Chooses the full forms that are worth the expander's time. Where it is empty, all are.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub shortlister: Reranker<ShortlistFeatures>,
    /// Chooses where the full form of a definition starts. Where it is empty, function words do.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub starter: Reranker<StartFeatures>,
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

impl Mined {
    /// The full forms that `short` was found with.
    pub fn fulls_of(&self, short: &[char]) -> Vec<Guess> {
        self.pairs.senses(short, Region::Cn)
    }
}

impl Chinese {
    pub fn check(&self) -> Result<()> {
        self.sounds.check()?;
        self.scripts.check()?;
        self.hmm.check()?;
        self.counts.0.check()?;
        self.dropped.check()?;
        self.phrases.check()?;
        self.mined.pairs.check()?;
        self.mined.atoms.check()?;
        self.naming.check()?;
        self.shortlister.check()?;
        self.starter.check()?;
        self.suggester.check()?;
        self.expander.check()
    }
}
