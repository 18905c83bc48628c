//! The public interface of conversion: a model, a user dictionary and a [`Pipeline`] over them.

use super::pipeline::Pipeline;
use super::search::Candidates;
use super::user::{SharedDictionary, UserWord, text_format};
use super::{Conversion, ConvertOptions, Imported, WordLattice, windows};
use crate::error::{Error, Result};
use crate::limits;
use crate::lm::{LanguageModel, Lm};

/// Turns pinyin or zhuyin into characters. It owns its working memory, and shares its user
/// dictionary with its clones and its compositions.
///
/// ```
/// use hanlattice::{ConvertOptions, Converter, LanguageModel};
///
/// let model = LanguageModel::from_bytes(std::fs::read("pkg/models/lm-hans-small.bin")?)?;
/// let results = Converter::new(&model).convert("woaibeijing", &ConvertOptions::default())?;
/// assert_eq!(results[0].text, "我爱北京");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone)]
pub struct Converter {
    model: LanguageModel,
    pub(super) user: SharedDictionary,
    pipeline: Pipeline,
}

impl Converter {
    /// A converter that writes the script of `model`.
    pub fn new(model: &LanguageModel) -> Self {
        // The lexicon's index is built now, so that the first key does not wait for it.
        model.0.lexicon.index();
        Self {
            model: model.clone(),
            user: SharedDictionary::default(),
            pipeline: Pipeline::default(),
        }
    }

    /// The likeliest ways to write `input`, best first. Empty input gives none. Past a thousand
    /// characters, the results differ only near the end.
    pub fn convert(&mut self, input: &str, options: &ConvertOptions) -> Result<Vec<Conversion>> {
        limits::check_text(input, limits::CONVERT_CHARS)?;
        limits::check_results(options.limit)?;
        let (lm, user, limit) = (&self.model.0, self.user.read_indexed(), options.limit);
        Ok(match windows::first_window_end(input) {
            None => self.pipeline.run(lm, &user, input, options, limit).conversions(limit),
            Some(_) => windows::convert(&mut self.pipeline, lm, &user, input, options),
        })
    }

    /// The candidate words of `input`, and the best path through them.
    pub fn lattice(&mut self, input: &str, options: &ConvertOptions) -> Result<WordLattice> {
        limits::check_text(input, limits::COMPOSITION_CHARS)?;
        Ok(self.with_candidates(input, options, 1, |candidates| candidates.word_lattice()))
    }

    /// Adds a word to the user dictionary, as if it had just been chosen. `reading` is its pinyin
    /// or zhuyin; if that is empty, the word is read as the model reads it. Latin letters
    /// in it, as in B站, are typed as themselves.
    pub fn add_word(&mut self, word: &str, reading: &str) -> Result<()> {
        let entry = UserWord::with_reading(self.lm(), word, reading).map_err(|cause| {
            Error::InvalidArgument(["the word cannot be added: ", cause].concat())
        })?;
        self.user.write().learn(&entry.text, &entry.sounds, None)
    }

    /// Removes a word from the user dictionary, and says whether it was there.
    pub fn forget_word(&mut self, word: &str) -> bool {
        self.user.write().forget(self.lm(), word)
    }

    /// The user dictionary as text, which every later release can import.
    pub fn export_dictionary(&self) -> String {
        text_format::export(self.user.read_indexed().entries())
    }

    /// Adds the words of an exported dictionary or of a Rime word list. With `replace`, the words
    /// known so far are dropped. After an error nothing has changed.
    pub fn import_dictionary(&mut self, text: &str, replace: bool) -> Result<Imported> {
        let (entries, imported) = text_format::import(self.lm(), text)?;
        self.user.write().merge(entries, replace)?;
        Ok(imported)
    }

    pub(super) fn lm(&self) -> &Lm {
        &self.model.0
    }

    /// A converter with the same model and user dictionary, and empty working memory of its own.
    pub(super) fn sibling(&self) -> Self {
        Self { model: self.model.clone(), user: self.user.clone(), pipeline: Pipeline::default() }
    }

    /// Runs the pipeline, and lends its candidates to `inspect` while the user dictionary is locked.
    pub(super) fn with_candidates<T>(
        &mut self,
        input: &str,
        options: &ConvertOptions,
        path_count: usize,
        inspect: impl FnOnce(&mut Candidates) -> T,
    ) -> T {
        let user = self.user.read_indexed();
        inspect(&mut self.pipeline.run(&self.model.0, &user, input, options, path_count))
    }
}
