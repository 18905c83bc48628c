//! Chinese abbreviations. Everything here works on text folded to Simplified.

mod annotate;
mod context;
mod definitions;
mod evidence;
mod expand;
mod habits;
mod hmm;
mod phrase;
mod roots;
mod scripts;
mod suggest;

pub(crate) use context::Mentions;
pub(crate) use habits::{Habit, Habits, NAMES, PHRASES, UNABBREVIATED};
pub(crate) use hmm::{Hmm, LONGEST_ROOT, Priors, Terms};
pub(crate) use phrase::{Phrase, is_function_word};
pub(crate) use scripts::Scripts;

use super::{Abbreviations, KnownPairs};
use crate::Result;
use crate::lattice::Segmenter;
use crate::lm::Lm;
use crate::rank::Forest;
use crate::store::{CharMap, Counts, Quantised, Strings};
use serde::{Deserialize, Serialize};

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Chinese {
    /// Each character's usual syllable.
    pub sounds: CharMap,
    pub scripts: Scripts,
    pub hmm: Hmm,
    pub habits: Habits,
    /// The words that abbreviations most often leave out altogether.
    pub dropped: Strings,
    /// Long words and frequent strings that could be full forms, sorted, and the cost of each.
    pub phrases: Strings,
    pub phrase_costs: Quantised,
    /// Scores a full form for an abbreviation.
    pub expander: Forest,
    pub mined: Mined,
}

/// What was found in raw text.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Mined {
    /// Pairs, whose shares are the miner's confidence.
    pub pairs: KnownPairs,
    /// The logarithm of how often a word was found shrunk to one character, by [`Habit::Mined`].
    pub atoms: Counts,
}

impl Chinese {
    pub fn check(&self) -> Result<()> {
        self.sounds.check()?;
        self.scripts.check()?;
        self.hmm.check()?;
        self.habits.0.check()?;
        self.dropped.check()?;
        self.phrases.check()?;
        self.mined.pairs.check()?;
        self.mined.atoms.check()?;
        self.expander.check()
    }
}

/// The models and the working memory of one call.
pub(crate) struct Analyser<'a> {
    pub model: &'a Abbreviations,
    pub chinese: &'a Chinese,
    pub lm: &'a Lm,
    pub segmenter: &'a mut Segmenter,
}
