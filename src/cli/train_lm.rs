//! `hanlattice train lm` and `hanlattice train arpa`.

use super::models::{LanguageFlags, built_in_language};
use super::train::{Budget, TextFiles, bytes};
use crate::Script;
use crate::files::{self, Reader};
use crate::lm::Lm;
use crate::train::corpus::{Genre, HeldOut, Source};
use crate::train::lm::{Arpa, Full, Material, Readings, Vocabulary, WordList, adapt, cfs, unpack};
use crate::train::recipe::save;
use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};
use std::path::PathBuf;

const DEFAULT_SIZE: usize = 10_000_000;
/// How much an adapted model may grow unless told otherwise.
const GROWTH: usize = 5_000_000;

#[derive(Args)]
struct Packing {
    /// The model file to write
    #[arg(short, long, value_name = "FILE")]
    out: PathBuf,
    /// The most that the model may take; a larger one is pruned [default: 10MB, or 5MB more than the model adapted]
    #[arg(long, value_parser = bytes, value_name = "SIZE")]
    max_size: Option<usize>,
    /// A table of: word, pinyin or zhuyin, optional weight. It adds to the built-in readings
    #[arg(long, value_name = "FILE")]
    readings: Vec<PathBuf>,
}

impl Packing {
    /// The user's readings, over those of `model`.
    fn readings(&self, reader: Reader, model: &Lm) -> Result<Readings> {
        let mut readings = Readings::of_model(model);
        self.readings.iter().try_for_each(|path| readings.read(reader, path))?;
        Ok(readings)
    }
}

#[derive(Args)]
pub(super) struct FromArpa {
    /// The ARPA file; - is standard input
    file: PathBuf,
    /// The script of its words
    #[arg(short, long, default_value = "hans")]
    script: Script,
    #[command(flatten)]
    packing: Packing,
}

impl FromArpa {
    pub fn run(self, reader: Reader) -> Result<()> {
        let arpa = Arpa::parse(&files::name(&self.file), reader.lines(&self.file)?)?;
        let (words, large) =
            (arpa.words(self.script, self.script), built_in_language(self.script, "large")?);
        // Characters that the file lacks are added as rare words, so that anything can be typed.
        let (known, mut vocabulary) = (unpack::vocabulary(&large.0)?, Vocabulary::default());
        known
            .words()
            .iter()
            .chain(&words)
            .flat_map(|word| word.chars())
            .for_each(|c| _ = vocabulary.add(&c.to_string()));
        words.iter().for_each(|word| _ = vocabulary.add(word));
        let full = Full { script: self.script, model: arpa.onto(&words, &vocabulary), vocabulary };
        save(
            &full.shrink(
                &self.packing.readings(reader, &large.0)?,
                self.packing.max_size.unwrap_or(DEFAULT_SIZE),
            )?,
            &self.packing.out,
        )
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Kind {
    /// A word trigram, as small and large are
    Ngram,
    /// A unigram over frequent strings
    Cfs,
}

#[derive(Args)]
#[command(mut_arg("paths", |paths| paths.required(false).required_unless_present("words")))]
pub(super) struct TrainLm {
    #[command(flatten)]
    text: TextFiles,
    /// Start from a model, not from nothing: small, large, cfs, or a file
    #[arg(long, value_name = "MODEL", conflicts_with = "kind")]
    adapt: Option<PathBuf>,
    /// A list of words, each with an optional count; may be repeated
    #[arg(long, value_name = "FILE")]
    words: Vec<PathBuf>,
    /// The model's script [default: that of the text, or of the model adapted]
    #[arg(short, long)]
    script: Option<Script>,
    /// The kind of model to train from nothing
    #[arg(long, default_value = "ngram")]
    kind: Kind,
    #[command(flatten)]
    packing: Packing,
    #[command(flatten)]
    budget: Budget,
}

impl TrainLm {
    pub fn run(self, reader: Reader) -> Result<()> {
        let memory = self.budget.working()?;
        // Read as it is first, since only then is its script known.
        let sources: Vec<Source> = self
            .text
            .walk()?
            .into_iter()
            .map(|path| Source { path, script: Some(Script::Hans) })
            .collect();
        let text = Genre::read("the text", reader, &sources, Script::Hans, &HeldOut::default())?;
        let mut word_lists = self
            .words
            .iter()
            .map(|path| {
                WordList::read(
                    reader,
                    &Source { path: path.clone(), script: Some(Script::Hans) },
                    Script::Hans,
                )
            })
            .collect::<Result<Vec<_>>>()?;
        ensure!(sources.is_empty() || text.bytes() > 0, "the files have no Chinese text in them");
        ensure!(
            self.adapt.is_some() || text.bytes() > 0,
            "training from nothing needs text; to add words to a model, give --adapt"
        );
        let listed = word_lists
            .iter()
            .flat_map(|list| &list.words)
            .map(|word| word.0.as_str())
            .collect::<String>();
        let written = crate::train::scripts::detect(&(text.opening()? + &listed));

        let file = self.adapt.as_ref().is_some_and(|model| model.is_file());
        let flags = LanguageFlags {
            script: self.script.or(written.filter(|_| !file)),
            model: self.adapt.clone().unwrap_or("large".into()),
        };
        let base = flags.load()?;
        let script = base.script();
        let text = text.converted(written, script)?;
        word_lists.iter_mut().for_each(|list| list.convert(written.or(Some(script)), script));
        let (text, dev) = text.hold_out()?;
        let readings = self.packing.readings(reader, &base.0)?;
        let mut material = Material {
            script,
            genres: Vec::from_iter(Some(text).filter(|text| text.bytes() > 0)),
            word_lists,
            readings,
            dev,
            memory,
        };

        let model = if self.adapt.is_some() {
            let size =
                self.packing.max_size.unwrap_or(crate::store::write(&*base.0).len() + GROWTH);
            adapt::adapt(&base.0, &material)?.shrink(&material.readings, size)?
        } else {
            material.word_lists.push(WordList::of_model(&base.0)?);
            let (strings, size) = (
                cfs::strings(&material.genres, memory)?,
                self.packing.max_size.unwrap_or(DEFAULT_SIZE),
            );
            match self.kind {
                Kind::Cfs => cfs::train(&material, strings, size)?,
                Kind::Ngram => {
                    Full::train(&material, &strings, &[])?.shrink(&material.readings, size)?
                }
            }
        };
        save(&model, &self.packing.out)
    }
}
