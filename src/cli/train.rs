//! `hanlattice train`.

use super::models::built_in_language;
use crate::Script;
use crate::files::{self, Reader};
use crate::train::lm::{Arpa, Full, Readings, Vocabulary, unpack};
use crate::train::recipe::{Kitchen, save};
use anyhow::Result;
use clap::{Args, Subcommand};
use std::path::PathBuf;

#[derive(Subcommand)]
pub(super) enum Train {
    /// Pack an ARPA n-gram of order 1 to 3, as KenLM writes it, into a language model
    Arpa(FromArpa),
    /// Train an abbreviation model on rows of: full form, abbreviation or nothing
    Abbr(super::train_abbr::TrainAbbr),
    /// Retrain the models that a recipe lists
    Recipe(Kitchen),
}

/// A number of bytes, such as 800k, 2.5MB or 1GiB.
pub(super) fn bytes(text: &str) -> Result<usize, String> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let units = [
        ("", 1.0),
        ("k", 1e3),
        ("m", 1e6),
        ("g", 1e9),
        ("ki", 1024.0),
        ("mi", 1048576.0),
        ("gi", 1073741824.0),
    ];
    let unit = units.iter().find(|(name, _)| unit.to_lowercase().trim_end_matches('b') == *name);
    let size = number.trim().parse::<f64>().ok().zip(unit).map(|(number, unit)| number * unit.1);
    size.filter(|size| *size >= 1.0)
        .map(|size| size as usize)
        .ok_or("give a size such as 800kB, 2.5MB or 1GB".into())
}

#[derive(Args)]
struct Packing {
    /// The model file to write
    #[arg(short, long, value_name = "FILE")]
    out: PathBuf,
    /// The most bytes that the model may take; a larger one is pruned to fit
    #[arg(long, default_value = "10MB", value_parser = bytes, value_name = "SIZE")]
    max_size: usize,
    /// A table of: word, pinyin or zhuyin, optional weight. It adds to the built-in readings
    #[arg(long, value_name = "FILE")]
    readings: Vec<PathBuf>,
}

impl Packing {
    /// The readings to give words, and every character that has one.
    fn readings(&self, reader: Reader, script: Script) -> Result<(Readings, Vocabulary)> {
        let model = built_in_language(script, "large")?;
        let mut readings = Readings::of_model(&model.0);
        self.readings.iter().try_for_each(|path| readings.read(reader, path))?;
        let words = unpack::vocabulary(&model.0)?;
        Ok((readings, words.subset(|id| words.words()[id].chars().count() == 1).0))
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
    fn run(self, reader: Reader) -> Result<()> {
        let arpa = Arpa::parse(&files::name(&self.file), reader.lines(&self.file)?)?;
        let words = arpa.words(self.script, self.script);
        // Characters that the file lacks are added as rare words, so that anything can be typed.
        let (readings, mut vocabulary) = self.packing.readings(reader, self.script)?;
        for word in &words {
            word.chars()
                .map(String::from)
                .chain([word.clone()])
                .for_each(|word| _ = vocabulary.add(&word));
        }
        let full = Full { script: self.script, model: arpa.onto(&words, &vocabulary), vocabulary };
        save(&full.shrink(&readings, self.packing.max_size)?, &self.packing.out)
    }
}

impl Train {
    pub fn run(self, reader: Reader) -> Result<()> {
        match self {
            Self::Arpa(job) => job.run(reader),
            Self::Abbr(job) => job.run(reader),
            Self::Recipe(kitchen) => kitchen.run(),
        }
    }
}
