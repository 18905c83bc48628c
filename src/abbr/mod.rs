//! Abbreviations: suggesting one for a full form, and recovering the full form of one.

mod align;
pub(crate) mod features;
mod hmm;

pub(crate) use align::align;
pub(crate) use hmm::Hmm;

use crate::crf::Crf;
use crate::store::{self, CharMap, Kind, Stored};
use crate::{Result, limits};
use serde::{Deserialize, Serialize};
use std::{borrow::Cow, sync::Arc};

/// The contents of an `abbr-*.bin` file.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Abbreviations {
    pub crf: Crf,
    pub sounds: CharMap,
    pub hmm: Hmm,
}

impl Stored for Abbreviations {
    const KIND: Kind = Kind::Abbreviation;

    fn check(&self) -> Result<()> {
        self.crf.check()?;
        self.sounds.check()?;
        self.hmm.check()
    }
}

/// A loaded `abbr-*.bin` file. It never changes, and clones share its memory.
#[derive(Debug, Clone)]
pub struct AbbreviationModel(pub(crate) Arc<Abbreviations>);

impl AbbreviationModel {
    /// Checks a model file and reads it in place.
    pub fn from_bytes(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Self> {
        store::read(bytes.into()).map(|model| Self(Arc::new(model)))
    }
}

/// Settings for [`Abbreviator::suggest`] and [`Abbreviator::expand`].
#[derive(Debug, Clone, PartialEq, Eq, Deserialize)]
#[serde(default)]
#[must_use]
pub struct AbbreviateOptions {
    limit: usize,
}

impl Default for AbbreviateOptions {
    fn default() -> Self {
        Self { limit: 5 }
    }
}

impl AbbreviateOptions {
    /// The most results to give. The default is 5.
    pub fn limit(self, limit: usize) -> Self {
        Self { limit }
    }
}

/// An abbreviation for a full form.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// The abbreviation.
    pub text: String,
    /// How likely it is.
    pub probability: f64,
    /// The byte offsets of the characters of the full form that it keeps.
    pub kept: Vec<usize>,
}

/// A full form for an abbreviation.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Expansion {
    /// The full form.
    pub text: String,
    /// How likely it is.
    pub probability: f64,
}

/// Suggests and expands abbreviations.
#[derive(Debug, Clone)]
pub struct Abbreviator {
    model: AbbreviationModel,
}

impl Abbreviator {
    /// An abbreviator for the language of `model`.
    pub fn new(model: &AbbreviationModel) -> Self {
        Self { model: model.clone() }
    }

    /// The likeliest abbreviations of `full`, best first.
    pub fn suggest(&mut self, full: &str, options: &AbbreviateOptions) -> Result<Vec<Suggestion>> {
        limits::check_text(full, limits::PHRASE_CHARS)?;
        limits::check_results(options.limit)?;
        let (offsets, text): (Vec<usize>, Vec<char>) = full.char_indices().unzip();
        let chain = self.model.0.crf.chain(&features::chinese(&text, &self.model.0.sounds));
        let keep = chain.keep_probabilities();
        let suggestion = |(short, probability): (Vec<char>, f64)| {
            let kept = align(&text, &short, |position| keep[position]).unwrap_or_default();
            Suggestion {
                text: short.iter().collect(),
                probability,
                kept: kept.iter().map(|&at| offsets[at]).collect(),
            }
        };
        Ok(chain
            .best(&text, options.limit, |short| (1..text.len()).contains(&short.len()))
            .into_iter()
            .map(suggestion)
            .collect())
    }

    /// The likeliest full forms of `short`, best first.
    pub fn expand(&mut self, short: &str, options: &AbbreviateOptions) -> Result<Vec<Expansion>> {
        limits::check_text(short, limits::PHRASE_CHARS)?;
        limits::check_results(options.limit)?;
        let found =
            self.model.0.hmm.recover(&short.chars().collect::<Vec<_>>(), 20, limits::RESULTS);
        let weight = |index: usize| libm::exp((found[index].1 - found[0].1).score());
        let total: f64 = (0..found.len()).map(weight).sum();
        let expansion = |index: usize| Expansion {
            text: found[index].0.iter().collect(),
            probability: weight(index) / total,
        };
        Ok((0..found.len().min(options.limit)).map(expansion).collect())
    }
}
