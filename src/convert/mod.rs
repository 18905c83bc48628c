//! Pinyin and zhuyin to characters (Lin and Yu, section 3.1).
//!
//! The input becomes [`keys`], then a [`graph`] of syllables, then the lattice of the words that
//! sound so, and the decoder finds the likeliest sentences in it.

mod double;
mod graph;
mod keyboard;
mod keys;
mod options;
mod search;
mod spelling;

pub use options::{ConvertOptions, Fuzzy, Layout};

use crate::{LanguageModel, Result, limits};
use search::Search;
use serde::Serialize;

/// One way to write the input.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Conversion {
    /// The characters.
    pub text: String,
    /// The natural logarithm of the probability; higher is better.
    pub score: f64,
    /// The words of `text`, which together cover the input.
    pub segments: Vec<Segment>,
}

/// A word of a [`Conversion`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Segment {
    /// The word.
    pub text: String,
    /// The byte of the input at which it starts.
    pub start: usize,
    /// The byte of the input at which it ends.
    pub end: usize,
}

/// Turns pinyin or zhuyin into characters. It shares its model and owns its working memory.
///
/// ```
/// use hanlattice::{ConvertOptions, Converter, LanguageModel};
///
/// let model = LanguageModel::from_bytes(std::fs::read("pkg/models/lm-hans-cfs.bin")?)?;
/// let results = Converter::new(&model).convert("woaibeijing", &ConvertOptions::default())?;
/// assert_eq!(results[0].text, "我爱北京");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Converter {
    model: LanguageModel,
    search: Search,
}

impl Converter {
    /// A converter that writes the script of `model`.
    pub fn new(model: &LanguageModel) -> Self {
        Self { model: model.clone(), search: Search::default() }
    }

    /// The likeliest ways to write `input`, best first. Empty input gives none.
    pub fn convert(&mut self, input: &str, options: &ConvertOptions) -> Result<Vec<Conversion>> {
        limits::check_text(input, limits::CONVERT_CHARS)?;
        limits::check_results(options.limit)?;
        let lm = &self.model.0;
        self.search.read(lm, input, options);
        Ok(self
            .search
            .best(lm, options.limit)
            .iter()
            .map(|path| self.search.conversion(lm, path))
            .collect())
    }
}
