//! `hanlattice eval`.

use super::models::{AbbreviatorFlags, ConverterFlags, CorrectorFlags, LanguageFlags};
use crate::Converter;
use crate::eval::{self, Report, read_cases};
use crate::files::{self, Reader};
use crate::train::abbr::Pair;
use anyhow::Result;
use clap::{Args, Subcommand};
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(Args)]
pub(super) struct Scored<Flags: Args> {
    /// The files or folders to score; - is standard input
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Give each file's figures as a JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    flags: Flags,
}

impl<Flags: Args> Scored<Flags> {
    fn report(&self, out: &mut dyn Write, score: impl Fn(&Path) -> Result<Report>) -> Result<()> {
        let paths = files::walk(&self.files)?;
        for path in &paths {
            match (score(path)?, self.json, paths.len()) {
                (report, true, _) => writeln!(out, "{}", serde_json::to_string(&report)?)?,
                (report, false, 1) => writeln!(out, "{report}")?,
                (report, false, _) => writeln!(out, "{}: {report}", files::name(path))?,
            }
        }
        Ok(())
    }
}

#[derive(Subcommand)]
pub(super) enum Eval {
    /// Characters and sentences right, on rows of: syllables, text
    Convert(Scored<ConverterFlags>),
    /// Normalised perplexity, on any text
    Perplexity(Scored<LanguageFlags>),
    /// Sentence-level F1 and false-positive rate, on rows of: input, correct
    Correct(Scored<CorrectorFlags>),
    /// Top-N accuracy of replacing one character, on rows of: input, correct
    Alternatives(Scored<CorrectorFlags>),
    /// Top-N accuracy of suggestions, on rows of: full form, abbreviation
    Abbreviate(Scored<AbbreviatorFlags>),
    /// Top-N accuracy of expansions, on rows of: full form, abbreviation
    Expand(Scored<AbbreviatorFlags>),
}

fn texts(reader: Reader, path: &Path) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    reader.documents(path, |document| {
        texts.extend([document.title, document.text]);
        Ok(())
    })?;
    Ok(texts)
}

impl Eval {
    pub fn run(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        match self {
            Self::Convert(job) => {
                let converter = Converter::new(&job.flags.language.load()?);
                job.report(out, |path| {
                    eval::convert::accuracy(
                        &converter,
                        &job.flags.options(),
                        &read_cases(reader, path)?,
                    )
                })
            }
            Self::Perplexity(job) => {
                let model = job.flags.load()?;
                job.report(out, |path| eval::convert::perplexity(&model, &texts(reader, path)?))
            }
            Self::Correct(job) => {
                let (corrector, options) = job.flags.load()?;
                job.report(out, |path| {
                    eval::spell::sentences(&corrector, &options, &read_cases(reader, path)?)
                })
            }
            Self::Alternatives(job) => {
                let (corrector, options) = job.flags.load()?;
                job.report(out, |path| {
                    eval::spell::alternatives(&corrector, &options, &read_cases(reader, path)?)
                })
            }
            Self::Abbreviate(job) => {
                let (abbreviator, options) = job.flags.load()?;
                job.report(out, |path| {
                    eval::abbr::suggest(&abbreviator, &options, &Pair::read(reader, path)?)
                })
            }
            Self::Expand(job) => {
                let (abbreviator, options) = job.flags.load()?;
                job.report(out, |path| {
                    eval::abbr::expand(&abbreviator, &options, &Pair::read(reader, path)?)
                })
            }
        }
    }
}
