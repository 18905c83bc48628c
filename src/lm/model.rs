//! The contents of a language model's file, and the public handle on them.

use super::{Lexicon, Ngrams, Supplement};
use crate::error::{Error, Result, require};
use crate::hanzi::Script;
use crate::store::{self, ModelKind, Stored};
use serde::{Deserialize, Serialize};
use std::{borrow::Cow, sync::Arc};

/// The contents of an `lm-*.bin` file.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Lm {
    pub script: Script,
    pub lexicon: Lexicon,
    pub ngrams: Ngrams,
    #[serde(deserialize_with = "store::since::<2, _, _>")]
    pub supplement: Supplement,
}

impl Stored for Lm {
    const KIND: ModelKind = ModelKind::Language;

    fn check(&self) -> Result<()> {
        self.lexicon.check()?;
        // Arrays with an item for each word are made this long.
        let word_count = self.ngrams.word_count as usize;
        require(word_count <= self.lexicon.nodes(), "it has more words than its lexicon")?;
        self.supplement.check()?;
        self.ngrams.check()
    }
}

/// A loaded `lm-*.bin` file. It never changes, and clones share its memory.
///
/// ```
/// use hanlattice::{LanguageModel, Script};
///
/// let model = LanguageModel::from_bytes(std::fs::read("pkg/models/lm-hant-cfs.bin")?)?;
/// assert_eq!(model.script(), Script::Hant);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct LanguageModel(pub(crate) Arc<Lm>);

impl LanguageModel {
    /// Checks a model file and reads it in place, from a `Vec<u8>` or from `include_bytes!`.
    pub fn from_bytes(bytes: impl Into<Cow<'static, [u8]>>) -> Result<Self> {
        store::read(bytes.into()).map(|lm| Self(Arc::new(lm)))
    }

    /// The script that the model writes.
    pub fn script(&self) -> Script {
        self.0.script
    }

    /// Fails with [`Error::WrongModel`] unless the model writes `script`.
    pub(crate) fn expect_script(&self, script: Script) -> Result<()> {
        if self.script() == script {
            return Ok(());
        }
        Err(Error::WrongModel { expected: script.describe(), found: self.script().describe() })
    }
}

impl std::fmt::Debug for LanguageModel {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("LanguageModel").field("script", &self.script()).finish_non_exhaustive()
    }
}
