//! The contents of an abbreviation model's file, and the public handle on them.
//!
//! Both languages have a labeller and a dictionary. [`chinese`] and [`english`] list what else each
//! has, and the other files here are the Chinese tables. The order of the fields of each stored
//! struct is the file format.

mod chinese;
mod counts;
mod english;
mod hmm;
mod names;
mod phrase_list;

use crate::abbr::dictionary::KnownPairs;
use crate::abbr::labeller::Labeller;
use crate::error::Result;
use crate::learn::forest::{Forest, Reranker};
use crate::store::{self, ModelKind, Stored};
pub(crate) use chinese::{ChineseTables, Mined};
pub(crate) use counts::{BIT_PATTERNS, PairCount, PairCounts, PatternProbabilities};
pub(crate) use english::EnglishTables;
pub(crate) use hmm::{Factors, Hmm, MAX_ROOT_CHARS, Priors};
pub(crate) use names::{
    BEGINS_NAME, MAX_PLACE_CHARS, NamePatterns, PRECEDES_NAME, WITHIN_NAME, text_key,
};
pub(crate) use phrase_list::PhraseList;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::{borrow::Cow, sync::Arc};

/// The tables that differ between the languages.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) enum LanguageTables {
    Chinese(Box<ChineseTables>),
    English(Box<EnglishTables>),
}

/// The contents of an `abbr-*.bin` file.
#[derive(Debug, Clone)]
pub(crate) struct Abbreviations {
    pub labeller: Labeller,
    pub known: KnownPairs,
    pub language: LanguageTables,
}

impl Abbreviations {
    /// The forest that reranks the labeller's abbreviations.
    pub fn suggester(&self) -> &Forest {
        match &self.language {
            LanguageTables::Chinese(chinese) => chinese.suggester.forest(),
            LanguageTables::English(english) => english.suggester.forest(),
        }
    }

    pub fn chinese(&self) -> Option<&ChineseTables> {
        if let LanguageTables::Chinese(chinese) = &self.language { Some(chinese) } else { None }
    }

    /// `text` folded, one character for each of its own.
    pub fn fold(&self, text: &str) -> Vec<char> {
        let fold = |c| {
            self.chinese().map_or(crate::text::to_half_width(c), |chinese| chinese.scripts.fold(c))
        };
        text.chars().map(fold).collect()
    }
}

// The file stores the suggester's forest before the language tables. In memory it is inside them,
// because the language decides which features it is bound to. So these two are written by hand.
impl Serialize for Abbreviations {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        (&self.labeller, self.suggester(), &self.known, &self.language).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Abbreviations {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let (labeller, suggester, known, mut language) = Deserialize::deserialize(deserializer)?;
        match &mut language {
            LanguageTables::Chinese(chinese) => chinese.suggester = Reranker::bind(suggester),
            LanguageTables::English(english) => english.suggester = Reranker::bind(suggester),
        }
        Ok(Self { labeller, known, language })
    }
}

impl Stored for Abbreviations {
    const KIND: ModelKind = ModelKind::Abbreviation;

    fn check(&self) -> Result<()> {
        self.labeller.check()?;
        self.known.check()?;
        match &self.language {
            LanguageTables::Chinese(chinese) => chinese.check(),
            LanguageTables::English(english) => english.check(),
        }
    }
}

/// A loaded `abbr-*.bin` file. It never changes, and clones share its memory.
///
/// ```
/// let model = hanlattice::AbbreviationModel::from_bytes(std::fs::read("pkg/models/abbr-en.bin")?)?;
/// assert!(!model.is_chinese());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct AbbreviationModel(pub(crate) Arc<Abbreviations>);

impl AbbreviationModel {
    /// Checks a model file and reads it in place, from a `Vec<u8>` or from `include_bytes!`.
    pub fn from_bytes(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Self> {
        store::read(bytes.into()).map(|model| Self(Arc::new(model)))
    }

    /// Whether it is for Chinese, and so needs a language model, rather than for English.
    pub fn is_chinese(&self) -> bool {
        self.0.chinese().is_some()
    }
}

impl std::fmt::Debug for AbbreviationModel {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("AbbreviationModel")
            .field("is_chinese", &self.is_chinese())
            .finish_non_exhaustive()
    }
}
