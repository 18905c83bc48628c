//! What a recipe file says. Its paths are relative to the data folders.

use crate::tools::files::read_whole;
use crate::tools::train::lm::supplement::SupplementTables;
use crate::tools::train::spell::{GenreUse, Paths};
use anyhow::{Context, Result};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::path::Path;

/// A file of more bytes is refused. It is far more than any recipe has, and keeps a corpus that is named
/// by mistake from being read whole.
const MAX_BYTES: usize = 1 << 20;

/// Files, by the script that they are in.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Files {
    pub hans: Vec<String>,
    pub hant: Vec<String>,
    pub mixed: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct LanguageRecipe {
    /// Rows of a word, its reading, and a weight beside its other readings.
    pub readings: String,
    /// The characters of the other script, which the model never offers.
    pub foreign: Option<String>,
    /// English terms and symbols, which an input method offers beside Chinese words.
    pub supplement: Option<SupplementTables>,
    /// Word lists: rows of a word and optionally its count.
    pub words: Files,
    /// ARPA models to mix in.
    pub models: Files,
    /// Tables whose last Chinese column is text to fit the genres' weights on.
    pub dev: Vec<String>,
    /// The most bytes that each model may take. `cfs` is our unigram over frequent strings,
    /// `cfs-paper` is Lin and Yu's, and any other name is a trigram.
    pub sizes: BTreeMap<String, usize>,
    /// The same for models that are trained only for comparison. They go in the cache folder.
    #[serde(default)]
    pub baselines: BTreeMap<String, usize>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SpellingRecipe {
    pub tables: Paths,
    /// Rows of (as typed, as meant), by learners and by native writers.
    pub learners: Files,
    pub natives: Files,
    /// Edited text that the language models are not trained on.
    pub clean: Files,
    /// Rows with a sentence of these files, or with one of their wrong clauses, are not trained on.
    pub held_out: Vec<String>,
    /// The genres that are clean enough to learn from, and to put errors into.
    #[serde(default)]
    pub genres: BTreeMap<String, GenreUse>,
    /// Lines of words that are typed for one another, separated by spaces.
    #[serde(default)]
    pub confusables: Files,
    /// Rows of a common misspelling, its right form, and perhaps a note.
    #[serde(default)]
    pub misspellings: Files,
    /// Words of two characters that are accepted beside a commoner spelling.
    #[serde(default)]
    pub variants: Files,
    /// Words that are never reduplicated, so that a doubled one is an error.
    #[serde(default)]
    pub unrepeatable: Files,
    /// Rows of (as typed, as meant), for which the log tells at what stage the checker misses each error.
    #[serde(default)]
    pub dev: Files,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct AbbreviationRecipe {
    /// Labelled pairs of a full form and its abbreviation, which the CRF and the rerankers learn from.
    pub pairs: Vec<String>,
    /// Pairs of another kind than the labelled ones, such as familiar abbreviations. In Chinese
    /// the rerankers do not learn from them.
    pub more_pairs: Vec<String>,
    /// Pairs whose full forms are not trained on.
    pub held_out: Vec<String>,
    /// CC-CEDICT.
    pub dictionary: String,
    /// Lists of a full form, an abbreviation, a weight from 1 to 9 and any regions, for the dictionary.
    pub reviewed: Vec<String>,
    /// More tables of pairs for the dictionary, each with a weight: the odds that a pair
    /// which only that table has is what people mean by its abbreviation.
    pub known: BTreeMap<String, f64>,
    /// Words that running text does not use as abbreviations, whatever they come from.
    pub plain_words: Vec<String>,
    /// Affixes that a full form may have or lack, such as `中国-`. The hyphen stands for the rest of it.
    pub affixes: Vec<String>,
    /// For Chinese: labelled pairs whose full forms are names, mostly of organisations.
    pub names: Vec<String>,
    /// For Chinese: more pairs of names, from other sources than a labelled set.
    pub more_names: Vec<String>,
    /// For Chinese: word lists to draw full forms from.
    pub words: Files,
    /// For Chinese: rows of a title, and the number of titles that begin with it.
    pub titles: Files,
    /// For Chinese: the places that names begin with.
    pub places: Vec<String>,
    /// Raw text. The dictionary's pairs are weighed by how often it has them, and for Chinese it is
    /// mined for full forms and new pairs. With none, full forms come from the genres.
    pub mine: Vec<String>,
    /// For English: texts with the pairs that they define.
    pub texts: Vec<String>,
    /// For English: such texts that are not to be trained on.
    pub held_out_texts: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Recipe {
    /// Evaluation sets. Their sentences are filtered out of the corpus, in either script.
    pub held_out: Vec<String>,
    pub genres: BTreeMap<String, Files>,
    pub lm: BTreeMap<String, LanguageRecipe>,
    pub spell: BTreeMap<String, SpellingRecipe>,
    pub abbr: BTreeMap<String, AbbreviationRecipe>,
}

impl Recipe {
    pub fn read(path: &Path) -> Result<Self> {
        let read = || {
            anyhow::Ok(String::from_utf8(read_whole(
                std::fs::File::open(path)?,
                "the recipe",
                MAX_BYTES,
            )?)?)
        };
        let text = read().with_context(|| format!("cannot read {}", path.display()))?;
        toml::from_str(text.trim_start_matches('\u{FEFF}'))
            .with_context(|| format!("in {}", path.display()))
    }
}
