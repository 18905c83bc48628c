//! `hanlattice eval`.

use super::models::{
    AbbreviatorFlags, ConverterFlags, CorrectorFlags, Language, LanguageFlags, built_in_language,
};
use crate::eval::{self, Report, read_cases};
use crate::files::{self, Reader};
use crate::train::abbr::chinese::{self, Sources};
use crate::train::abbr::english::{self, Defining};
use crate::train::abbr::{Pair, Plan, cedict::Cedict};
use crate::{AbbreviationModel, Abbreviator, Converter, Script};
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
    /// Findings in a thousand characters, on any text that is known to be correct
    Alarms(Scored<CorrectorFlags>),
    /// Top-N accuracy of replacing one character, on rows of: input, correct
    Alternatives(Scored<CorrectorFlags>),
    /// Top-N accuracy of suggestions, on rows of: full form, abbreviation
    Abbreviate(Scored<AbbreviatorFlags>),
    /// Top-N accuracy of expansions, on rows of: full form, abbreviation
    Expand {
        #[command(flatten)]
        job: Scored<AbbreviatorFlags>,
        /// Also score the rows whose root words are all in this training file
        #[arg(long, value_name = "FILE")]
        trainable: Option<PathBuf>,
    },
    /// F1 of the pairs found, on JSONL of: text, pairs
    Definitions(Scored<AbbreviatorFlags>),
    /// F1 of the words that annotate finds, on text with spaces between its words
    Annotate(Scored<AbbreviatorFlags>),
    /// Train each model of Sun et al., and print their Tables II to IV
    SunTables {
        #[command(flatten)]
        files: Split,
        #[arg(short, long, default_value = "zh")]
        language: Language,
    },
    /// Train each model of Chang and Lai, and print their Tables 1 to 4
    ChangLaiTables(Split),
}

#[derive(Args)]
pub(super) struct Split {
    /// Pairs to train on; may be repeated
    #[arg(long, required = true, value_name = "FILE")]
    train: Vec<PathBuf>,
    /// Pairs to test on; their full forms are dropped from training
    #[arg(long, value_name = "FILE")]
    test: PathBuf,
}

impl Split {
    fn read(&self, reader: Reader) -> Result<(Vec<Pair>, Vec<Pair>)> {
        let (mut training, test) =
            (Pair::read_all(reader, &self.train)?, Pair::read(reader, &self.test)?);
        Pair::hold_out(&mut training, &test);
        Ok((training, test))
    }
}

fn sun_tables(
    training: &[Pair],
    test: &[Pair],
    language: Language,
    out: &mut dyn Write,
) -> Result<()> {
    let lm = built_in_language(Script::Hans, "small")?;
    let train = |plan: &Plan| match language {
        Language::Zh => chinese::train(&Sources::of(&lm.0, training.to_vec()), plan),
        Language::En => english::train(training, &[], &Cedict::default(), &[], plan),
    };
    let open = |model| {
        let model = AbbreviationModel(std::sync::Arc::new(model));
        Ok(if model.is_chinese() {
            Abbreviator::chinese(&model, &lm, Script::Hans)?
        } else {
            Abbreviator::english(&model)?
        })
    };
    eval::papers::sun(&train, &open, test, out)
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
                let (corrector, options) = job.flags.load(reader)?;
                job.report(out, |path| {
                    eval::spell::sentences(&corrector, &options, &read_cases(reader, path)?)
                })
            }
            Self::Alarms(job) => {
                let (corrector, options) = job.flags.load(reader)?;
                job.report(out, |path| {
                    eval::spell::alarms(&corrector, &options, &texts(reader, path)?)
                })
            }
            Self::Alternatives(job) => {
                let (corrector, options) = job.flags.load(reader)?;
                job.report(out, |path| {
                    eval::spell::alternatives(&corrector, &options, &read_cases(reader, path)?)
                })
            }
            Self::Abbreviate(job) => {
                let (abbreviator, options) = job.flags.load(reader)?;
                job.report(out, |path| {
                    eval::abbr::suggest(&abbreviator, &options, &Pair::read(reader, path)?)
                })
            }
            Self::Expand { job, trainable } => {
                let (abbreviator, options) = job.flags.load(reader)?;
                job.report(out, |path| {
                    let (pairs, mut training) =
                        (Pair::read(reader, path)?, Pair::read_all(reader, trainable.as_slice())?);
                    Pair::hold_out(&mut training, &pairs);
                    eval::abbr::expand(
                        &abbreviator,
                        &options,
                        &pairs,
                        trainable.as_ref().map(|_| &training[..]),
                    )
                })
            }
            Self::Definitions(job) => {
                let (abbreviator, _) = job.flags.load(reader)?;
                job.report(out, |path| {
                    eval::abbr::definitions(&abbreviator, &Defining::read(reader, path)?)
                })
            }
            Self::Annotate(job) => {
                let (abbreviator, options) = job.flags.load(reader)?;
                job.report(out, |path| {
                    let lines =
                        reader.lines(path)?.map(|line| Ok(line?.1)).collect::<Result<Vec<_>>>()?;
                    eval::abbr::segmentation(&abbreviator, &options, &lines)
                })
            }
            Self::SunTables { files, language } => files
                .read(reader)
                .and_then(|(training, test)| sun_tables(&training, &test, language, out)),
            Self::ChangLaiTables(files) => files
                .read(reader)
                .and_then(|(training, test)| eval::papers::chang_lai(&training, &test, out)),
        }
    }
}
