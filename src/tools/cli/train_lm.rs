//! `hanlattice train lm` and `hanlattice train arpa`.

use super::built_in;
use super::flags::{Budget, TextFiles, bytes};
use super::models::LanguageFlags;
use crate::hanzi::Script;
use crate::lm::{LanguageModel, Lm};
use crate::tools::files::{self, Reader};
use crate::tools::train::corpus::{Genre, TextSource};
use crate::tools::train::lm::{
    Arpa, Material, Readings, Unpruned, WordList, adapt, cfs, supplement, unpack,
};
use crate::tools::train::{HeldOut, save};
use anyhow::{Result, ensure};
use clap::{Args, ValueEnum};
use std::path::PathBuf;

/// The most bytes in a new model unless told otherwise: the size of `large`.
const DEFAULT_MAX_BYTES: usize = 10_000_000;
/// How much an adapted model may grow unless told otherwise. With no room to grow, the field's own
/// n-grams would push out general ones.
const ADAPTED_GROWTH_BYTES: usize = 5_000_000;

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

    /// Writes what `train` makes within a size, with the supplement of `base`.
    fn save(
        &self,
        base: &Lm,
        default_size: usize,
        train: impl FnOnce(usize) -> Result<Lm>,
    ) -> Result<()> {
        let size = self.max_size.unwrap_or(default_size);
        save(&supplement::within(&base.supplement, size, train)?, &self.out)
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
        let large = built_in::language(self.script, "large")?;
        let full = Unpruned::from_arpa(&arpa, self.script, &unpack::vocabulary(&large.0)?);
        let readings = self.packing.readings(reader, &large.0)?;
        self.packing.save(&large.0, DEFAULT_MAX_BYTES, |size| full.shrink(&readings, size))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum LmKind {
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
    /// Start from a model, not from nothing: tiny, small, large, cfs, or a file
    #[arg(long, value_name = "MODEL", conflicts_with = "kind")]
    adapt: Option<PathBuf>,
    /// A list of words, each with an optional count and reading, as input methods export them; may be repeated
    #[arg(long, value_name = "FILE")]
    words: Vec<PathBuf>,
    /// The model's script [default: that of the text, or of the model adapted]
    #[arg(short, long)]
    script: Option<Script>,
    /// The kind of model to train from nothing
    #[arg(long, default_value = "ngram")]
    kind: LmKind,
    /// With --kind cfs, keep to Lin and Yu: net frequencies alone, with no word lists and no re-estimation
    #[arg(long, conflicts_with_all = ["adapt", "words"])]
    paper: bool,
    #[command(flatten)]
    packing: Packing,
    #[command(flatten)]
    budget: Budget,
}

/// A file to read without converting it, since its script is not known until it has been read.
fn as_written(path: PathBuf) -> TextSource {
    TextSource { path, script: Some(Script::Hans) }
}

impl TrainLm {
    /// What to train on, and the model that gives its script, its readings and its first words.
    fn material(&self, reader: Reader) -> Result<(Material, LanguageModel)> {
        let memory = self.budget.working()?;
        let sources: Vec<TextSource> = self.text.walk()?.into_iter().map(as_written).collect();
        let text = Genre::read("the text", reader, &sources, Script::Hans, &HeldOut::default())?;
        let read = |path: &PathBuf| WordList::import(reader, &as_written(path.clone()));
        let (mut word_lists, given): (Vec<_>, Vec<_>) =
            self.words.iter().map(read).collect::<Result<_>>()?;
        ensure!(sources.is_empty() || text.bytes() > 0, "the files have no Chinese text in them");
        ensure!(
            self.adapt.is_some() || text.bytes() > 0,
            "training from nothing needs text; to add words to a model, give --adapt"
        );
        let mut sample = text.opening()?;
        sample.extend(word_lists.iter().flat_map(|list| &list.words).map(|word| word.0.as_str()));
        let written = crate::tools::train::scripts::detect(&sample);

        let file = self.adapt.as_ref().is_some_and(|model| model.is_file());
        let model = self.adapt.clone().unwrap_or("large".into());
        let base =
            LanguageFlags { script: self.script.or(written.filter(|_| !file)), model }.load()?;
        let script = base.script();
        word_lists.iter_mut().for_each(|list| list.convert(written.or(Some(script)), script));
        let text = text.converted(written, script)?;
        // The paper's model has no weights to fit.
        let (text, dev) = if self.paper { (text, String::new()) } else { text.hold_out()? };
        let genres = Vec::from_iter(Some(text).filter(|text| text.bytes() > 0));
        let mut readings = self.packing.readings(reader, &base.0)?;
        for (word, sounds) in given.iter().flatten() {
            readings.add_new(
                &crate::tools::train::scripts::convert(
                    word,
                    written.or(Some(script)),
                    script,
                    false,
                ),
                sounds,
            );
        }
        Ok((Material { script, genres, word_lists, readings, dev, memory }, base))
    }

    pub fn run(self, reader: Reader) -> Result<()> {
        ensure!(!self.paper || self.kind == LmKind::Cfs, "--paper needs --kind cfs");
        let (mut material, base) = self.material(reader)?;
        if self.adapt.is_some() {
            let (adapted, size) = (
                adapt::adapt(&base.0, &material)?,
                crate::store::write(&*base.0).len() + ADAPTED_GROWTH_BYTES,
            );
            return self
                .packing
                .save(&base.0, size, |size| adapted.shrink(&material.readings, size));
        }
        material.word_lists.push(WordList::of_model(&base.0)?);
        let strings = || cfs::strings(&material.genres, material.memory);
        self.packing.save(&base.0, DEFAULT_MAX_BYTES, |size| match self.kind {
            LmKind::Cfs if self.paper => cfs::plain(&material, size),
            LmKind::Cfs => cfs::train(&material, strings()?, size),
            LmKind::Ngram => {
                Unpruned::train(&material, &strings()?, &[])?.shrink(&material.readings, size)
            }
        })
    }
}
