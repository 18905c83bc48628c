//! `hanlattice eval`.

use super::built_in;
use super::models::{AbbreviatorFlags, ConverterFlags, CorrectorFlags, Language, LanguageFlags};
use crate::abbr::{AbbreviateOptions, AbbreviationModel, Abbreviator};
use crate::convert::Converter;
use crate::correct::{CheckOptions, Corrector};
use crate::hanzi::Script;
use crate::tools::eval::{self, Report, read_cases};
use crate::tools::files::{self, Reader};
use crate::tools::recipe::OverlapsJob;
use crate::tools::train::abbr::cedict::Cedict;
use crate::tools::train::abbr::chinese::{self, PairSources};
use crate::tools::train::abbr::english::{self, DefiningText};
use crate::tools::train::abbr::{Pair, Plan};
use anyhow::Result;
use clap::{Args, Subcommand};
use std::io::Write;
use std::path::{Path, PathBuf};

// The files to score, with the flags that choose the model.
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
        files: TrainAndTest,
        #[arg(short, long, default_value = "zh")]
        language: Language,
    },
    /// Train each model of Chang and Lai, and print their Tables 1 to 4
    ChangLaiTables(TrainAndTest),
    /// List the rows of a recipe's held-out files that its word lists give away
    Overlaps(OverlapsJob),
}

#[derive(Args)]
pub(super) struct TrainAndTest {
    /// Pairs to train on; may be repeated
    #[arg(long, required = true, value_name = "FILE")]
    train: Vec<PathBuf>,
    /// Pairs to test on; their full forms are dropped from training
    #[arg(long, value_name = "FILE")]
    test: PathBuf,
}

impl TrainAndTest {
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
    let lm = built_in::language(Script::Hans, "small")?;
    let train = |plan: &Plan| match language {
        Language::Zh => chinese::train(&PairSources::of(&lm.0, training.to_vec()), plan),
        Language::En => english::train((training, &[]), &[], &Cedict::default(), &[], plan),
    };
    let open = |model| {
        let model = AbbreviationModel(std::sync::Arc::new(model));
        Ok(if model.is_chinese() {
            Abbreviator::chinese(&model, &lm, Script::Hans)?
        } else {
            Abbreviator::english(&model)?
        })
    };
    eval::sun::tables(&train, &open, test, out)
}

/// The title and the text of each document in a file.
fn texts(reader: Reader, path: &Path) -> Result<Vec<String>> {
    let mut texts = Vec::new();
    reader.documents(path, |document| {
        texts.extend([document.title, document.text]);
        Ok(())
    })?;
    Ok(texts)
}

impl Scored<CorrectorFlags> {
    /// Scores the corrector on what `read` makes of each file.
    fn score<T>(
        &self,
        (reader, out): (Reader, &mut dyn Write),
        read: impl Fn(Reader, &Path) -> Result<Vec<T>>,
        score: impl Fn(&Corrector, &CheckOptions, &[T]) -> Result<Report>,
    ) -> Result<()> {
        let (corrector, options) = self.flags.load(reader)?;
        self.report(out, |path| score(&corrector, &options, &read(reader, path)?))
    }
}

impl Scored<AbbreviatorFlags> {
    /// Scores the abbreviator on what `read` makes of each file.
    fn score<T>(
        &self,
        (reader, out): (Reader, &mut dyn Write),
        read: impl Fn(Reader, &Path) -> Result<Vec<T>>,
        score: impl Fn(&Abbreviator, &AbbreviateOptions, &[T]) -> Result<Report>,
    ) -> Result<()> {
        let (abbreviator, options) = self.flags.load(reader)?;
        self.report(out, |path| score(&abbreviator, &options, &read(reader, path)?))
    }
}

fn lines(reader: Reader, path: &Path) -> Result<Vec<String>> {
    reader.lines(path)?.map(|line| Ok(line?.1)).collect()
}

impl Eval {
    pub fn run(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        match self {
            Self::Convert(job) => {
                let (converter, options) =
                    (Converter::new(&job.flags.language.load()?), job.flags.options());
                job.report(out, |path| {
                    eval::convert::accuracy(&converter, &options, &read_cases(reader, path)?)
                })
            }
            Self::Perplexity(job) => {
                let model = job.flags.load()?;
                job.report(out, |path| eval::convert::perplexity(&model, &texts(reader, path)?))
            }
            Self::Correct(job) => job.score((reader, out), read_cases, eval::spell::sentences),
            Self::Alarms(job) => job.score((reader, out), texts, eval::spell::alarms),
            Self::Alternatives(job) => {
                job.score((reader, out), read_cases, eval::spell::alternatives)
            }
            Self::Abbreviate(job) => job.score((reader, out), Pair::read, eval::abbr::suggest),
            Self::Expand { job, trainable } => {
                job.score((reader, out), Pair::read, |abbreviator, options, pairs| {
                    let mut training = Pair::read_all(reader, trainable.as_slice())?;
                    Pair::hold_out(&mut training, pairs);
                    eval::abbr::expand(
                        abbreviator,
                        options,
                        pairs,
                        trainable.as_ref().map(|_| &training[..]),
                    )
                })
            }
            Self::Definitions(job) => {
                job.score((reader, out), DefiningText::read, |abbreviator, _, texts| {
                    eval::abbr::definitions(abbreviator, texts)
                })
            }
            Self::Annotate(job) => job.score((reader, out), lines, eval::abbr::segmentation),
            Self::SunTables { files, language } => {
                let (training, test) = files.read(reader)?;
                sun_tables(&training, &test, language, out)
            }
            Self::ChangLaiTables(files) => {
                let (training, test) = files.read(reader)?;
                eval::chang_lai::tables(&training, &test, out)
            }
            Self::Overlaps(job) => job.run(out),
        }
    }
}
