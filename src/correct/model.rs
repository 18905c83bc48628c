//! The spelling model.

use super::{Channels, Confusables, Stock, Usage};
use crate::correct::edit_features::EditFeatures;
use crate::error::Result;
use crate::hanzi::{Code, Script};
use crate::learn::forest::Reranker;
use crate::lm::{Cost, Lm};
use crate::store::{self, CharMap, Counts, Key, ModelKind, Packed, Quantised, Stored};
use serde::{Deserialize, Serialize};
use std::{borrow::Cow, sync::Arc};

/// What a confusion costs more if only Cangjie 5 has it, since version 3 is the usual one. Chosen: 1 in 7.
const ONLY_VERSION_5: Cost = Cost::from_nats(2.0);

/// Whether a character is checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    /// Whoever wrote it meant it.
    Rare,
    /// Common in both scripts, in this one alone, and in the other alone.
    Shared,
    Own,
    Foreign,
}

/// Something that is counted, in labelled text or in a list of names.
#[derive(Debug, Clone, Copy)]
pub(crate) enum SpellingCount<'a> {
    /// A character as it was typed, the same when it was wrong, and a character as it was meant.
    Typed(char),
    Wrong(char),
    Meant(char),
    /// The first typed for the second; then with the character before it, and with the one after.
    Slip(&'a [char], &'a [char]),
    SlipAfter(char, &'a [char], &'a [char]),
    SlipBefore(char, &'a [char], &'a [char]),
    /// Two or three characters of correct text.
    Run(&'a [char]),
    /// Of a million names, those with this surname, given-name character or transliterated one.
    Surname(char),
    Given(char),
    Transliterated(char),
    /// One for a word that is not said twice over, as 我们 is not and 解释 is.
    Unrepeatable(&'a [char]),
    /// One for two characters that are accepted beside a commoner spelling, as 部份 is in Taiwan.
    Variant(&'a [char]),
}

impl SpellingCount<'_> {
    pub fn key(self) -> Key {
        let slip = |template, typed: &[char], meant: &[char]| {
            Key::new(template).with_all(typed).with(0u32).with_all(meant)
        };
        match self {
            Self::Typed(c) => Key::new(0).with(c),
            Self::Wrong(c) => Key::new(1).with(c),
            Self::Meant(c) => Key::new(2).with(c),
            Self::Slip(typed, meant) => slip(3, typed, meant),
            Self::SlipAfter(c, typed, meant) => slip(4, typed, meant).with(c),
            Self::SlipBefore(c, typed, meant) => slip(5, typed, meant).with(c),
            Self::Run(run) => Key::new(6).with_all(run),
            Self::Surname(c) => Key::new(7).with(c),
            Self::Given(c) => Key::new(8).with(c),
            Self::Transliterated(c) => Key::new(9).with(c),
            Self::Unrepeatable(word) => Key::new(10).with_all(word),
            Self::Variant(word) => Key::new(11).with_all(word),
        }
    }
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
    /// Beside `codes`: the cost of any one slip, which is less where the confusing set is smaller.
    pub slips: Quantised,
    /// What each character may have been typed for, other than by sound, which the lexicon tells.
    pub confusions: CharMap,
    pub confusion_channels: Packed,
    pub confusion_costs: Quantised,
    /// Counts of [`SpellingCount`], tagged with the kind of writer.
    pub counts: Counts,
    /// Each with the number of bigrams in the language model that it was trained with.
    pub rerankers: Vec<(u32, Reranker<EditFeatures>)>,
    /// The codes alone of characters that are never checked.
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
        let statuses = [Status::Rare, Status::Shared, Status::Own, Status::Foreign];
        self.statuses.get(c).next().map_or(Status::Rare, |number| statuses[number as usize % 4])
    }

    /// How many more characters of `text` are this script's alone than the other's alone.
    pub fn script_votes(&self, text: &str) -> i64 {
        let vote = |c| match self.status(c) {
            Status::Own => 1,
            Status::Foreign => -1,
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

    /// The code at a place of `codes`, and its versions.
    pub fn code(&self, place: usize) -> (Code, Channels) {
        let stored = self.codes.value(place);
        (Code::stored(stored), Channels((stored >> Code::BITS) as u16))
    }

    /// The characters whose confusing sets hold `typed` in one of `versions`, with the cost of that.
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
