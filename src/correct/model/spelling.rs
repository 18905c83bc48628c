//! The contents of a spelling model's file.

use super::edit_features::EditFeatures;
use super::{Confusables, SpellingCount, Stock, Usage};
use crate::correct::Channels;
use crate::error::Result;
use crate::hanzi::{Code, Script};
use crate::learn::forest::Reranker;
use crate::lm::{Cost, Lm};
use crate::store::{self, CharMap, Counts, ModelKind, Packed, Quantised, Stored};
use serde::{Deserialize, Serialize};
use std::{borrow::Cow, sync::Arc};

/// The extra cost of a confusion that only Cangjie 5 allows. Version 3 is the usual one, so such a slip
/// is taken to be a seventh as likely.
const ONLY_VERSION_5: Cost = Cost::from_nats(2.0);

/// Whether a character is checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    /// Too rare to be typed by accident, so it is never changed.
    Rare,
    /// Common in both scripts.
    Shared,
    /// Common in the model's script alone.
    OwnScript,
    /// Common in the other script alone.
    OtherScript,
}

/// The contents of a `spell-*.bin` file.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Spelling {
    pub script: Script,
    /// Each character's [`Status`], by number, unless it is rare.
    pub statuses: CharMap,
    /// For a character with variants, the one that stands for them all.
    pub variants: CharMap,
    /// Cangjie codes, with the [`Channels`] of their versions above [`Code::BITS`].
    pub codes: CharMap,
    /// For each entry of `codes`, the cost of any one slip in it. The fewer characters the code can be
    /// confused with, the likelier each of them is.
    pub slips: Quantised,
    /// What each character may have been typed for, other than by sound, which the lexicon tells.
    pub confusions: CharMap,
    pub confusion_channels: Packed,
    pub confusion_costs: Quantised,
    /// Counts of [`SpellingCount`], tagged with the kind of writer.
    pub counts: Counts,
    /// A reranker for each size of language model, with the number of bigrams that the model has.
    pub rerankers: Vec<(u32, Reranker<EditFeatures>)>,
    /// The Cangjie codes of rare characters, which are shown on request but never checked.
    #[serde(deserialize_with = "store::since::<2, _, _>")]
    pub rare_codes: CharMap,
    #[serde(deserialize_with = "store::since::<2, _, _>")]
    pub usage: Usage,
    #[serde(deserialize_with = "store::since::<2, _, _>")]
    pub confusables: Confusables,
    #[serde(deserialize_with = "store::since::<2, _, _>")]
    pub stock: Stock,
}

impl Stored for Spelling {
    const KIND: ModelKind = ModelKind::Spelling;

    fn check(&self) -> Result<()> {
        [&self.statuses, &self.variants, &self.codes, &self.rare_codes, &self.confusions]
            .into_iter()
            .try_for_each(CharMap::check)?;
        self.counts.check()?;
        self.usage.check()?;
        self.confusables.check()?;
        self.stock.check()?;
        self.rerankers.iter().try_for_each(|(_, reranker)| reranker.check())
    }
}

impl Spelling {
    pub fn status(&self, c: char) -> Status {
        let statuses = [Status::Rare, Status::Shared, Status::OwnScript, Status::OtherScript];
        self.statuses.get(c).next().map_or(Status::Rare, |number| statuses[number as usize % 4])
    }

    /// The number of characters in `text` that only the model's script has, less the number that only
    /// the other script has.
    pub fn script_votes(&self, text: &str) -> i64 {
        let vote = |c| match self.status(c) {
            Status::OwnScript => 1,
            Status::OtherScript => -1,
            Status::Shared | Status::Rare => 0,
        };
        text.chars().filter(|c| !c.is_ascii()).map(vote).sum()
    }

    pub fn are_variants(&self, a: char, b: char) -> bool {
        let standard = |c: char| self.variants.get(c).next().unwrap_or(c.into());
        standard(a) == standard(b)
    }

    /// How often something was counted, by any writer.
    pub fn count(&self, what: SpellingCount) -> f64 {
        self.counts.total(what.key())
    }

    /// The reranker that was trained with the language model most like `lm`.
    pub fn reranker(&self, lm: &Lm) -> Option<&Reranker<EditFeatures>> {
        let size = |bigrams: usize| bigrams.saturating_add(1).ilog2();
        self.rerankers
            .iter()
            .min_by_key(|(bigrams, _)| {
                size(*bigrams as usize).abs_diff(size(lm.ngrams.bigrams.words.len()))
            })
            .map(|(_, reranker)| reranker)
    }

    /// The entry of `codes` at an index: a code, and the versions of Cangjie that have it.
    pub fn code(&self, place: usize) -> (Code, Channels) {
        let stored = self.codes.value(place);
        (Code::stored(stored), Channels((stored >> Code::BITS) as u16))
    }

    /// The characters that `typed` may be a Cangjie slip for, in one of `versions`, each with the cost of
    /// that slip. These are the characters whose confusing sets, as Lin and Yu call them, hold `typed`.
    pub fn cangjie_meant(&self, typed: char, versions: Channels) -> Vec<(char, Cost)> {
        let surcharge = |shared: Channels| {
            if shared.has(Channels::CANGJIE3) || !versions.has(Channels::CANGJIE3) {
                Cost::ZERO
            } else {
                ONLY_VERSION_5
            }
        };
        let mut found = Vec::new();
        for (code, own) in self.codes.places(typed).map(|place| self.code(place)) {
            for (meant, place) in self.codes.iter().filter(|(meant, _)| *meant != typed) {
                let (theirs, shared) = (self.code(place).0, self.code(place).1 & own & versions);
                if shared.any() && theirs.confused_with(code) {
                    found.push((meant, Cost(self.slips.get(place)) + surcharge(shared)));
                }
            }
        }
        found
    }
}

/// A loaded `spell-*.bin` file. It never changes, and clones share its memory.
///
/// ```
/// let model = hanlattice::SpellingModel::from_bytes(std::fs::read("pkg/models/spell-hans.bin")?)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct SpellingModel(pub(crate) Arc<Spelling>);

impl SpellingModel {
    /// Checks a model file and reads it in place, from a `Vec<u8>` or from `include_bytes!`.
    pub fn from_bytes(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Self> {
        store::read(bytes.into()).map(|model| Self(Arc::new(model)))
    }
}

impl std::fmt::Debug for SpellingModel {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("SpellingModel").field("script", &self.0.script).finish_non_exhaustive()
    }
}
