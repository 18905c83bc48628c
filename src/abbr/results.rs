//! The options that an abbreviator takes, and the results that it returns.

use serde::{Deserialize, Serialize};

/// Settings for the methods of [`Abbreviator`](crate::abbr::Abbreviator).
///
/// ```
/// let options = hanlattice::AbbreviateOptions::default().limit(3).dictionary(false);
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Deserialize)]
#[serde(default)]
#[must_use]
pub struct AbbreviateOptions {
    pub(super) limit: usize,
    pub(super) dictionary: bool,
    pub(super) context: String,
    pub(super) force: bool,
    pub(super) region: Option<Region>,
}

impl Default for AbbreviateOptions {
    fn default() -> Self {
        Self { limit: 5, dictionary: true, context: String::new(), force: false, region: None }
    }
}

impl AbbreviateOptions {
    /// The most results to give. The default is 5.
    pub fn limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    /// Whether to use known pairs, the user's among them. On by default.
    pub fn dictionary(self, dictionary: bool) -> Self {
        Self { dictionary, ..self }
    }

    /// The text around an abbreviation, which chooses among its senses.
    pub fn context(self, context: impl Into<String>) -> Self {
        Self { context: context.into(), ..self }
    }

    /// Whether to suggest abbreviations even for a phrase that very likely has none.
    pub fn force(self, force: bool) -> Self {
        Self { force, ..self }
    }

    /// Where the reader is. The default is the mainland for Simplified text, and Taiwan for Traditional.
    pub fn region(self, region: Region) -> Self {
        Self { region: Some(region), ..self }
    }
}

/// Where a reader of Chinese is, which decides whether 中大 is in Guangzhou, Taoyuan or Sha Tin.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "train", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Region {
    /// The mainland
    Cn,
    /// Taiwan
    Tw,
    /// Hong Kong and Macau
    Hk,
}

/// Whether a result was looked up or predicted.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Source {
    /// It was predicted.
    Model,
    /// It is one of the model's known pairs.
    Dictionary,
    /// It is a pair that the user added.
    User,
    /// The text defines it, or has the full form elsewhere.
    Context,
}

/// An abbreviation for a full form.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Suggestion {
    /// The abbreviation.
    pub text: String,
    /// How likely it is. What all suggestions leave over is the chance that there is none.
    pub probability: f64,
    /// The byte offsets of the characters that it keeps; none if it reorders or replaces any.
    pub kept: Vec<usize>,
    /// Where it came from.
    pub source: Source,
}

/// A full form for an abbreviation.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Expansion {
    /// The full form.
    pub text: String,
    /// How likely it is. What all expansions leave over is the chance that none is right.
    pub probability: f64,
    /// Where it came from.
    pub source: Source,
    /// Its meaning in English, where the dictionary has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gloss: Option<String>,
}

/// An abbreviation found in a text.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Annotation {
    /// The byte at which it starts.
    pub start: usize,
    /// The byte at which it ends.
    pub end: usize,
    /// The text between them.
    pub short: String,
    /// What it stands for.
    pub full: String,
    /// How likely that is.
    pub probability: f64,
    /// Where the full form came from.
    pub source: Source,
}

/// A pair that a text defines.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Definition {
    /// The byte at which the abbreviation starts.
    pub start: usize,
    /// The byte at which the abbreviation ends.
    pub end: usize,
    /// The text between them.
    pub short: String,
    /// The full form, as the text has it.
    pub full: String,
}
