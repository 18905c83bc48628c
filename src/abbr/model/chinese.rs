//! The part of an abbreviation model that only Chinese has.

use super::{Hmm, NamePatterns, PairCounts, PhraseList};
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
pub(crate) struct ChineseTables {
    /// The usual syllable of each character, for the CRF's attributes of pinyin.
    pub syllables: CharMap,
    /// Converts between Simplified and Traditional.
    pub scripts: Scripts,
    pub hmm: Hmm,
    /// What labelled abbreviations did with each word and character.
    pub counts: PairCounts,
    /// The words that abbreviations most often leave out altogether, commonest first.
    pub dropped: Strings,
    /// Long words and frequent strings that could be full forms.
    pub phrases: PhraseList,
    /// Scores a full form as the expansion of an abbreviation. If it is empty, the HMM ranks alone.
    pub expander: Reranker<ExpansionFeatures>,
    pub mined: Mined,
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub naming: NamePatterns,
    /// Picks the few full forms that the slower expander scores. If it is empty, the expander
    /// scores all.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub shortlister: Reranker<ShortlistFeatures>,
    /// Picks where the full form of a definition starts. If it is empty, a rule about function
    /// words does.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub start_finder: Reranker<StartFeatures>,
    /// Reranks the labeller's abbreviations. If it is empty, they keep their order. The file stores
    /// it outside these tables.
    #[serde(skip)]
    pub suggester: Reranker<SuggestionFeatures>,
}

/// What was mined from raw text, with no labels.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Mined {
    /// Whole pairs. The share of each is the miner's confidence in it.
    pub pairs: KnownPairs,
    /// Atomic pairs: the base-2 logarithm of how often a word was found abbreviated to one of its
    /// characters, by [`PairCount::Mined`](super::PairCount::Mined).
    pub atoms: Counts,
}

impl Mined {
    /// The mined full forms of `short`.
    pub fn fulls_of(&self, short: &[char]) -> Vec<Guess> {
        self.pairs.senses_in_text(short, Region::Cn)
    }
}

impl ChineseTables {
    pub fn check(&self) -> Result<()> {
        self.syllables.check()?;
        self.scripts.check()?;
        self.hmm.check()?;
        self.counts.0.check()?;
        self.dropped.check()?;
        self.phrases.check()?;
        self.mined.pairs.check()?;
        self.mined.atoms.check()?;
        self.naming.check()?;
        self.shortlister.check()?;
        self.start_finder.check()?;
        self.suggester.check()?;
        self.expander.check()
    }
}
