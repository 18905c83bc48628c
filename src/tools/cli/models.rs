//! The flags that choose among the built-in models or name a file, and the jobs that they make.

use super::built_in::{file_or, is_built_in, open};
use crate::abbr::{AbbreviateOptions, AbbreviationModel, Abbreviator};
use crate::convert::{ConvertOptions, Fuzzy, Layout};
use crate::correct::{CheckOptions, Corrector, ErrorKind, SpellingModel};
use crate::hanzi::Script;
use crate::lists::Column;
use crate::lm::LanguageModel;
use crate::tools::files::{self, Reader};
use crate::tools::train::abbr::Pair;
use anyhow::{Context, Result};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub(super) struct LanguageFlags {
    /// The script [default: that of a model file; else that of each line for check and correct, and hans for the rest]
    #[arg(short, long)]
    pub script: Option<Script>,
    /// The language model: tiny, small, large, cfs, or a file of your own
    #[arg(short, long, default_value = "small")]
    pub model: PathBuf,
}

impl LanguageFlags {
    pub fn load(&self) -> Result<LanguageModel> {
        let name =
            format!("lm-{}-{}", self.script.unwrap_or_default().code(), self.model.display());
        let model = open(&name, Some(&self.model), LanguageModel::from_bytes)?;
        self.script.map_or(Ok(()), |script| model.expect_script(script))?;
        Ok(model)
    }
}

#[derive(Args)]
pub(super) struct ConverterFlags {
    #[command(flatten)]
    pub language: LanguageFlags,
    /// What the keys mean
    #[arg(long, default_value = "pinyin")]
    layout: Layout,
    /// Sounds to treat as alike, separated by commas
    #[arg(long, value_delimiter = ',', value_name = "PAIRS")]
    fuzzy: Vec<Fuzzy>,
    /// The text already written before each input
    #[arg(long, default_value = "", hide_default_value = true, value_name = "TEXT")]
    context: String,
    /// Do not mend swapped and neighbouring keys
    #[arg(long)]
    no_typos: bool,
    /// Leave punctuation as it is typed
    #[arg(long)]
    no_punctuation: bool,
}

impl ConverterFlags {
    pub fn options(&self) -> ConvertOptions {
        let options = ConvertOptions::default()
            .layout(self.layout)
            .fuzzy(self.fuzzy.clone())
            .context(&self.context);
        options.typos(!self.no_typos).punctuation(!self.no_punctuation)
    }
}

#[derive(Args)]
pub(super) struct CorrectorFlags {
    #[command(flatten)]
    language: LanguageFlags,
    /// A spelling model of your own
    #[arg(long, value_name = "FILE")]
    spelling_model: Option<PathBuf>,
    /// The kinds of error to look for, separated by commas [default: all]
    #[arg(long, value_delimiter = ',', value_name = "KINDS")]
    errors: Vec<ErrorKind>,
    /// The least confidence of a finding, from 0 to 1; higher is quieter [default: 0.5]
    #[arg(short, long)]
    threshold: Option<f64>,
    /// A list of words never to flag, on lines or separated by 、
    #[arg(long, value_name = "FILE")]
    allow: Vec<PathBuf>,
    /// A table of your own corrections: wrong, right
    #[arg(long, value_name = "FILE")]
    corrections: Vec<PathBuf>,
}

impl CorrectorFlags {
    /// Whether they name a script, or a model file, which has one.
    pub fn fixes_script(&self) -> bool {
        let built_in = is_built_in(&format!("lm-hans-{}", self.language.model.display()));
        self.language.script.is_some() || self.spelling_model.is_some() || !built_in
    }

    pub fn load(&self, reader: Reader) -> Result<(Corrector, CheckOptions)> {
        self.load_script(reader, self.language.script)
    }

    pub fn load_script(
        &self,
        reader: Reader,
        script: Option<Script>,
    ) -> Result<(Corrector, CheckOptions)> {
        let language = LanguageFlags { script, model: self.language.model.clone() }.load()?;
        let spelling = file_or(
            &self.spelling_model,
            &format!("spell-{}", language.script().code()),
            SpellingModel::from_bytes,
        )?;
        let mut corrector = Corrector::new(&language, &spelling)?;
        for path in &self.allow {
            let allow = |word: &String| corrector.allow(word);
            reader.words(path)?.iter().try_for_each(allow).with_context(|| files::name(path))?;
        }
        for path in &self.corrections {
            let rows = reader.list(path, &[Column::Wrong, Column::Right], |row| {
                Ok((row.need(0, "a word")?.to_owned(), row.need(1, "the right text")?.to_owned()))
            })?;
            let add = |(wrong, right): &(String, String)| corrector.add_correction(wrong, right);
            rows.iter().try_for_each(add).with_context(|| files::name(path))?;
        }
        let options =
            self.threshold.into_iter().fold(CheckOptions::default(), CheckOptions::threshold);
        let options =
            if self.errors.is_empty() { options } else { options.errors(self.errors.clone()) };
        corrector.check("", &options)?;
        Ok((corrector, options))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Language {
    /// Chinese, in either script
    Zh,
    /// English
    En,
}

#[derive(Args)]
pub(super) struct AbbreviatorFlags {
    /// The language [default: zh, or that of a model file]
    #[arg(short, long)]
    language: Option<Language>,
    /// The script of answers to text that could be in either
    #[arg(short, long, default_value = "hans")]
    script: Script,
    /// The Simplified language model: tiny, small, large, cfs, or a file of your own
    #[arg(short, long, default_value = "small")]
    model: PathBuf,
    /// An abbreviation model of your own
    #[arg(long, value_name = "FILE")]
    abbreviation_model: Option<PathBuf>,
    /// A table of your own pairs: full form, abbreviation
    #[arg(long, value_name = "FILE")]
    pairs: Vec<PathBuf>,
    /// Leave known pairs out
    #[arg(long)]
    no_dictionary: bool,
    /// Suggest abbreviations even for phrases that very likely have none
    #[arg(long)]
    force: bool,
    /// The text around each abbreviation, which chooses among its senses
    #[arg(long, default_value = "", hide_default_value = true, value_name = "TEXT")]
    context: String,
    /// Where the reader is, which chooses among senses [default: cn for Simplified, tw for Traditional]
    #[arg(long)]
    region: Option<crate::abbr::Region>,
}

impl AbbreviatorFlags {
    pub fn load(&self, reader: Reader) -> Result<(Abbreviator, AbbreviateOptions)> {
        let name = if self.language == Some(Language::En) { "abbr-en" } else { "abbr-zh" };
        let model = file_or(&self.abbreviation_model, name, AbbreviationModel::from_bytes)?;
        let mut abbreviator =
            match self.language.map_or(model.is_chinese(), |language| language == Language::Zh) {
                true => Abbreviator::chinese(
                    &model,
                    &LanguageFlags { script: Some(Script::Hans), model: self.model.clone() }
                        .load()?,
                    self.script,
                )?,
                false => Abbreviator::english(&model)?,
            };
        for path in &self.pairs {
            for pair in Pair::list(reader, path)?.iter().filter(|pair| !pair.short.is_empty()) {
                abbreviator
                    .add_pair(&String::from_iter(&pair.short), &String::from_iter(&pair.full))?;
            }
        }
        let options = AbbreviateOptions::default()
            .dictionary(!self.no_dictionary)
            .force(self.force)
            .context(&self.context);
        Ok((abbreviator, self.region.into_iter().fold(options, AbbreviateOptions::region)))
    }
}
