//! Abbreviations: suggesting one for a full form, recovering the full form, and finding both in text.

mod abbreviator;
mod align;
pub(crate) mod chinese;
pub(crate) mod english;
pub(crate) mod features;
mod known;
mod labeller;
mod results;

pub use abbreviator::Abbreviator;
pub(crate) use align::{align, is_subsequence};
pub(crate) use known::KnownPairs;
pub(crate) use labeller::Labeller;
pub use results::{AbbreviateOptions, Annotation, Definition, Expansion, Source, Suggestion};

use crate::Result;
use crate::rank::Forest;
use crate::store::{self, Kind, Stored};
use serde::{Deserialize, Serialize};
use std::{borrow::Cow, sync::Arc};

/// What only one language has.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum Language {
    Chinese(Box<chinese::Chinese>),
    English(Box<english::English>),
}

/// The contents of an `abbr-*.bin` file.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Abbreviations {
    pub labeller: Labeller,
    /// Reranks the labeller's abbreviations. Where it is empty, their own order stands.
    pub suggester: Forest,
    pub known: KnownPairs,
    pub language: Language,
}

impl Stored for Abbreviations {
    const KIND: Kind = Kind::Abbreviation;

    fn check(&self) -> Result<()> {
        self.labeller.check()?;
        self.suggester.check()?;
        self.known.check()?;
        match &self.language {
            Language::Chinese(chinese) => chinese.check(),
            Language::English(english) => english.check(),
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
        matches!(self.0.language, Language::Chinese(_))
    }
}

impl std::fmt::Debug for AbbreviationModel {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("AbbreviationModel")
            .field("is_chinese", &self.is_chinese())
            .finish_non_exhaustive()
    }
}

/// A full form and an abbreviation that some text defines, as bytes of that text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Defined {
    pub short: std::ops::Range<usize>,
    pub full: std::ops::Range<usize>,
}

/// An answer, and how likely it is.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Guess {
    pub text: Vec<char>,
    pub probability: f64,
    pub source: Source,
}

impl Guess {
    pub fn predicted(text: Vec<char>, probability: f64) -> Self {
        Self { text, probability, source: Source::Model }
    }

    /// `trusted` with their own probabilities, and `others` sharing what those leave, best first.
    pub fn merge(mut trusted: Vec<Self>, others: Vec<Self>) -> Vec<Self> {
        let total: f64 = trusted.iter().map(|guess| guess.probability).sum();
        trusted.iter_mut().for_each(|guess| guess.probability /= total.max(1.0));
        for other in others {
            let probability = other.probability * (1.0 - total).max(0.0);
            match trusted.iter_mut().find(|guess| guess.text == other.text) {
                Some(guess) => guess.probability += probability,
                None => trusted.push(Self { probability, ..other }),
            }
        }
        crate::rank::best_first(trusted, |guess| guess.probability)
    }
}
