//! The public face of conversion.

use super::search::{Dictionaries, Search};
use super::user::{UserDictionary, UserWord};
use super::{Conversion, ConvertOptions, Imported, WordLattice, wordlist};
use crate::error::{Error, Result};
use crate::limits;
use crate::lm::LanguageModel;
use std::borrow::Cow;
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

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
    user: Arc<RwLock<UserDictionary>>,
    search: Search,
}

impl Converter {
    /// A converter that writes the script of `model`.
    pub fn new(model: &LanguageModel) -> Self {
        // Unpacked now, so that the first key does not wait for it.
        model.0.lexicon.index();
        Self { model: model.clone(), user: Arc::default(), search: Search::default() }
    }

    /// The likeliest ways to write `input`, best first. Empty input gives none. Past a thousand
    /// characters, the results differ only near the end.
    pub fn convert(&mut self, input: &str, options: &ConvertOptions) -> Result<Vec<Conversion>> {
        limits::check_text(input, limits::CONVERT_CHARS)?;
        limits::check_results(options.limit)?;
        let (mut done, mut options) = (
            Conversion { text: String::new(), score: 0.0, segments: Vec::new() },
            Cow::Borrowed(options),
        );
        let mut start = 0;
        // A long input goes a window at a time, which bounds the memory that it takes.
        while let Some((length, _)) = input[start..].char_indices().nth(limits::COMPOSITION_CHARS) {
            let part =
                self.with_search(&input[start..start + length], &options, |search, words| {
                    search.settled(words)
                });
            options.to_mut().context.push_str(&part.text);
            let taken = part.segments.last().map_or(length, |last| last.end);
            done = done.followed_by(part, start);
            start += taken;
        }
        let last = self.with_search(&input[start..], &options, |search, words| {
            search.conversions(words, options.limit)
        });
        let whole = |last| if start == 0 { last } else { done.clone().followed_by(last, start) };
        Ok(last.into_iter().map(whole).collect())
    }

    /// The candidate words of `input`, and the best path through them.
    pub fn lattice(&mut self, input: &str, options: &ConvertOptions) -> Result<WordLattice> {
        limits::check_text(input, limits::COMPOSITION_CHARS)?;
        Ok(self.with_search(input, options, Search::word_lattice))
    }

    /// Adds a word to the user dictionary, as if it had just been chosen. `reading` is its pinyin
    /// or zhuyin; if that is empty, the word is read as the model reads it. Latin letters
    /// in it, as in B站, are typed as themselves.
    pub fn add_word(&mut self, word: &str, reading: &str) -> Result<()> {
        let entry = UserWord::new(&self.model.0, word, reading).map_err(|cause| {
            Error::InvalidArgument(["the word cannot be added: ", cause].concat())
        })?;
        self.user().learn(&entry.text, &entry.sounds, None)
    }

    /// Removes a word from the user dictionary, and says whether it was there.
    pub fn forget_word(&mut self, word: &str) -> bool {
        let mut user = self.user();
        user.history.forget(&self.model.0, word);
        user.forget(word)
    }

    /// The user dictionary as text, which every later release can import.
    pub fn export_dictionary(&self) -> String {
        wordlist::export(settled(&self.user).entries())
    }

    /// Adds the words of an exported dictionary or of a Rime word list. With `replace`, the words
    /// known so far are dropped. After an error nothing has changed.
    pub fn import_dictionary(&mut self, text: &str, replace: bool) -> Result<Imported> {
        let (entries, imported) = wordlist::import(&self.model.0, text)?;
        self.user().merge(entries, replace)?;
        Ok(imported)
    }

    /// A converter with the same model and user dictionary, and working memory of its own.
    pub(super) fn sibling(&self) -> Self {
        Self { model: self.model.clone(), user: self.user.clone(), search: Search::default() }
    }

    /// Counts the words of a text that the user has written.
    pub(super) fn remember(&self, text: &str) {
        let mut user = self.user();
        user.history.add(&self.model.0, text);
        user.revision += 1;
    }

    pub(super) fn user(&self) -> RwLockWriteGuard<'_, UserDictionary> {
        self.user.write().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn with_search<T>(
        &mut self,
        input: &str,
        options: &ConvertOptions,
        then: impl FnOnce(&mut Search, Dictionaries) -> T,
    ) -> T {
        let user = settled(&self.user);
        let words = Dictionaries { lm: &self.model.0, user: &user };
        self.search.read(words, input, options);
        then(&mut self.search, words)
    }
}

/// The dictionary, with every word in its place.
fn settled(user: &RwLock<UserDictionary>) -> RwLockReadGuard<'_, UserDictionary> {
    loop {
        let words = user.read().unwrap_or_else(PoisonError::into_inner);
        if words.is_settled() {
            return words;
        }
        drop(words);
        user.write().unwrap_or_else(PoisonError::into_inner).settle();
    }
}
