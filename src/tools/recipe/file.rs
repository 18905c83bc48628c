//! What a recipe file says. Its paths are relative to the data folders.

use crate::tools::files::read_whole;
use crate::tools::train::lm::supplement::SupplementTables;
use crate::tools::train::spell::{GenreUse, Paths};
use anyhow::{Context, Result};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::path::Path;

/// Far more bytes than any recipe has.
const LARGEST: usize = 1 << 20;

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
    pub readings: String,
    /// The characters of the other script, which the model never offers.
    pub foreign: Option<String>,
    pub supplement: Option<SupplementTables>,
    pub words: Files,
    /// ARPA models to mix in.
    pub models: Files,
    /// Tables whose last Chinese column is text to fit the weights on.
    pub dev: Vec<String>,
    /// The most bytes that each model may take. `cfs` is our unigram over frequent strings,
    /// `cfs-paper` is Lin and Yu's, and any other name is a trigram.
    pub sizes: BTreeMap<String, usize>,
    /// The same for models that are only measured against. They go in the cache folder.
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
    /// Rows of a stock misspelling, its right form, and perhaps a note.
    #[serde(default)]
    pub misspellings: Files,
    /// Words of two characters that are accepted beside a commoner spelling.
    #[serde(default)]
    pub variants: Files,
    /// Words that are not said twice over.
    #[serde(default)]
    pub unrepeatable: Files,
    /// Rows of (as typed, as meant), on which the log says where errors are lost.
    #[serde(default)]
    pub dev: Files,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct AbbreviationRecipe {
    pub pairs: Vec<String>,
    /// Pairs that are unlike those, such as familiar ones. In Chinese the rerankers do not learn from them.
    pub more_pairs: Vec<String>,
    /// Pairs whose full forms are not trained on.
    pub held_out: Vec<String>,
    /// CC-CEDICT.
    pub dictionary: String,
    /// Lists of a full form, an abbreviation, a weight from 1 to 9 and any regions, for the dictionary.
    pub reviewed: Vec<String>,
    /// More tables of pairs for the dictionary, each with the odds that a pair of its own is what people mean.
    pub known: BTreeMap<String, f64>,
    /// Words that running text does not use as abbreviations, whatever they come from.
    pub plain_words: Vec<String>,
    /// What a full form may have or lack, with a hyphen where the rest of it goes.
    pub affixes: Vec<String>,
    /// For Chinese: pairs of names, and word lists to draw full forms from.
    pub names: Vec<String>,
    pub more_names: Vec<String>,
    pub words: Files,
    /// For Chinese: titles, each with how many begin with it; and the places that begin names.
    pub titles: Files,
    pub places: Vec<String>,
    /// Raw text to weigh the dictionary in, and for Chinese to draw full forms from and to mine. With
    /// none, full forms come from the genres.
    pub mine: Vec<String>,
    /// For English: texts with the pairs that they define, and such texts that are not to be trained on.
    pub texts: Vec<String>,
    pub held_out_texts: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Recipe {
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
                LARGEST,
            )?)?)
        };
        let text = read().with_context(|| format!("cannot read {}", path.display()))?;
        toml::from_str(text.trim_start_matches('\u{FEFF}'))
            .with_context(|| format!("in {}", path.display()))
    }
}
