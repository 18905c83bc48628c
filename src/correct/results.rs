//! What a corrector takes and gives.

use serde::{Deserialize, Serialize};

/// A kind of spelling error, each with a channel that can be switched off.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "train", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum ErrorKind {
    /// A slip in a Cangjie code, of either version
    Cangjie,
    /// The same in version 3 alone; findings call it cangjie
    Cangjie3,
    /// The same in version 5 alone; findings call it cangjie
    Cangjie5,
    /// Another character with the same Quick code
    Quick,
    /// The same or a near sound, of a character or of a whole word
    Sound,
    /// A character that looks alike
    Shape,
    /// A confusion learnt from labelled text
    Learnt,
    /// A character or a word typed twice
    Doubled,
    /// Two characters in the wrong order
    Swapped,
    /// One of 的, 地 and 得 for another
    Particle,
    /// One of the user's own corrections, which are always on
    #[cfg_attr(feature = "train", value(skip))]
    User,
    /// A character left out of a word
    Missing,
    /// A character too many
    Extra,
    /// One character of the other script, among those of this one
    Script,
    /// A listed misspelling of a word or an idiom; findings call it sound or shape where they can
    Stock,
}

/// Settings for the methods of [`Corrector`](super::Corrector).
///
/// ```
/// use hanlattice::{CheckOptions, ErrorKind};
///
/// let quiet = CheckOptions::default().threshold(0.8).errors([ErrorKind::Sound, ErrorKind::Shape]);
/// ```
#[derive(Debug, Clone, PartialEq, Deserialize)]
#[serde(default)]
#[must_use]
pub struct CheckOptions {
    pub(super) limit: usize,
    pub(super) errors: Option<Vec<ErrorKind>>,
    pub(super) threshold: f64,
}

impl Default for CheckOptions {
    fn default() -> Self {
        Self { limit: 5, errors: None, threshold: 0.5 }
    }
}

impl CheckOptions {
    /// The most alternatives, or suggestions for one finding, to give. The default is 5.
    pub fn limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    /// The kinds of error to look for. The default is all.
    pub fn errors(self, errors: impl IntoIterator<Item = ErrorKind>) -> Self {
        Self { errors: Some(errors.into_iter().collect()), ..self }
    }

    /// The least confidence of a finding, from 0 to 1. Higher is quieter. The default is 0.5.
    pub fn threshold(self, threshold: f64) -> Self {
        Self { threshold, ..self }
    }
}

/// The input with one character replaced.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Alternative {
    /// The whole text.
    pub text: String,
    /// The natural logarithm of the probability of the text and of the slip; higher is better.
    pub score: f64,
}

/// What may have been meant.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Correction {
    /// What to put in place of the finding.
    pub text: String,
    /// The probability that it is right.
    pub confidence: f64,
}

/// A likely error.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Finding {
    /// The byte at which it starts.
    pub start: usize,
    /// The byte at which it ends.
    pub end: usize,
    /// The text between them.
    pub original: String,
    /// How the best suggestion would have been mistyped.
    pub kind: ErrorKind,
    /// At least one, best first.
    pub suggestions: Vec<Correction>,
    /// For a listed misspelling, why it is wrong: a sentence in the script of the text.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
}

impl Finding {
    /// `text` with the best suggestion of each of its `findings` applied.
    pub(crate) fn apply(findings: &[Self], text: &str) -> String {
        let (mut corrected, mut done) = (String::new(), 0);
        for finding in findings {
            corrected.extend([&text[done..finding.start], &finding.suggestions[0].text]);
            done = finding.end;
        }
        corrected + &text[done..]
    }
}

/// How a character is typed, which explains why it was confused with another.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Codes {
    /// The character.
    pub character: char,
    /// Its toneless readings in pinyin.
    pub pinyin: Vec<String>,
    /// Its Cangjie codes, as the letters of the keys.
    pub cangjie: Vec<String>,
}
