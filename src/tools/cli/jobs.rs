//! The commands that answer a line at a time.

use super::correctors::Correctors;
use super::models::{AbbreviatorFlags, ConverterFlags, CorrectorFlags, LanguageFlags};
use crate::abbr::Annotation;
use crate::convert::Converter;
use crate::lattice::Segmenter;
use crate::limits;
use crate::text::clauses;
use crate::tools::files::{self, Document, Reader, STDIN};
use crate::tools::parallel;
use crate::tools::train::corpus::each_batch;
use anyhow::{Context, Result};
use clap::Args;
use serde::Serialize;
use std::io::Write;
use std::path::{Path, PathBuf};

#[derive(Args)]
struct LineInput {
    /// Text to work on, or files to read it from; with none, standard input. An argument is a
    /// file if it has a dot or a slash in it and exists
    input: Vec<String>,
    /// A file or folder to read, whatever its name; may be repeated
    #[arg(short, long, value_name = "PATH")]
    file: Vec<PathBuf>,
    /// Give up to N results for each line, separated by tabs
    #[arg(short = 'n', long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=limits::RESULTS as i64))]
    top: Option<u16>,
    /// Give each line's results as a JSON array; offsets count bytes
    #[arg(long)]
    json: bool,
}

fn is_file(argument: &str) -> bool {
    let named_as_text =
        [".txt", ".md", ".tsv", ".csv"].iter().any(|ending| argument.ends_with(ending))
            && !argument.contains(' ');
    argument == STDIN
        || named_as_text
        || argument.contains(['.', '/', '\\']) && Path::new(argument).exists()
}

impl LineInput {
    fn limit(&self) -> usize {
        self.top.unwrap_or(1).into()
    }

    /// Writes a line for each line read: the one that `answer` gives.
    fn each(
        &self,
        reader: Reader,
        out: &mut dyn Write,
        mut answer: impl FnMut(&str) -> Result<String>,
    ) -> Result<()> {
        let stdin = [STDIN.to_owned()];
        let arguments =
            if self.input.is_empty() && self.file.is_empty() { &stdin[..] } else { &self.input };
        let arguments = arguments.iter().map(|argument| {
            if is_file(argument) { Ok(PathBuf::from(argument)) } else { Err(argument) }
        });
        for source in arguments.chain(self.file.iter().cloned().map(Ok)) {
            match source {
                Err(text) => text.split('\n').try_for_each(|line| {
                    anyhow::Ok(writeln!(out, "{}", answer(line.trim_end_matches('\r'))?)?)
                })?,
                Ok(path) => {
                    for path in files::walk(&[path])? {
                        for line in reader.lines(&path)? {
                            let (number, line) = line?;
                            writeln!(
                                out,
                                "{}",
                                answer(&line)
                                    .with_context(|| format!("{}:{number}", files::name(&path)))?
                            )?;
                        }
                    }
                }
            }
        }
        Ok(())
    }

    /// The results as JSON or as their texts. A line with no results is given back as it is.
    fn show<T: Serialize>(
        &self,
        line: &str,
        results: &[T],
        text: impl Fn(&T) -> &str,
    ) -> Result<String> {
        Ok(match results {
            _ if self.json => serde_json::to_string(results)?,
            [] => line.to_owned(),
            [only] => text(only).to_owned(),
            _ => results
                .iter()
                .map(|result| text(result).replace('\t', " "))
                .collect::<Vec<_>>()
                .join("\t"),
        })
    }
}

#[derive(Args)]
pub(super) struct Convert {
    #[command(flatten)]
    lines: LineInput,
    #[command(flatten)]
    converter: ConverterFlags,
}

impl Convert {
    pub fn run(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        let mut converter = Converter::new(&self.converter.language.load()?);
        let options = self.converter.options().limit(self.lines.limit());
        self.lines.each(reader, out, |line| {
            self.lines.show(line, &converter.convert(line, &options)?, |found| &found.text)
        })
    }
}

#[derive(Args)]
#[command(
    after_help = "Each line comes out corrected; --json gives its findings. With --top, the results are \
instead the likeliest lines that differ in one character."
)]
pub(super) struct Correct {
    #[command(flatten)]
    lines: LineInput,
    #[command(flatten)]
    corrector: CorrectorFlags,
}

impl Correct {
    pub fn run(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        let (mut correctors, options) = Correctors::load(&self.corrector, reader)?;
        let ranked = options.clone().limit(self.lines.limit());
        self.lines.each(reader, out, |line| {
            let corrector = correctors.of_line(line)?;
            match (self.lines.top, self.lines.json) {
                (Some(_), _) => {
                    self.lines
                        .show(line, &corrector.alternatives(line, &ranked)?, |found| &found.text)
                }
                (None, true) => Ok(serde_json::to_string(&corrector.check(line, &options)?)?),
                (None, false) => Ok(corrector.correct(line, &options)?),
            }
        })
    }
}

#[derive(Args)]
pub(super) struct Abbreviate {
    #[command(flatten)]
    lines: LineInput,
    #[command(flatten)]
    abbreviator: AbbreviatorFlags,
}

impl Abbreviate {
    pub fn suggest(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        let (mut abbreviator, options) = self.abbreviator.load(reader)?;
        let options = options.limit(self.lines.limit());
        self.lines.each(reader, out, |line| {
            self.lines.show(line, &abbreviator.suggest(line, &options)?, |found| &found.text)
        })
    }

    /// Writes each line with the full form in brackets after each abbreviation.
    pub fn annotate(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        let (mut abbreviator, options) = self.abbreviator.load(reader)?;
        // A full form counts wherever in the text it stands, so all the lines are read first.
        let mut text = String::new();
        self.lines.each(reader, &mut std::io::sink(), |line| {
            text.extend([line, "\n"]);
            limits::check("the text, in bytes,", text.len(), files::LONGEST_LINE)?;
            Ok(String::new())
        })?;
        let (mut found, mut start) =
            (abbreviator.annotate(&text, &options)?.into_iter().peekable(), 0);
        for line in text.split_terminator('\n') {
            let next =
                || {
                    found.next_if(|found| found.start < start + line.len()).map(|found| {
                        Annotation { start: found.start - start, end: found.end - start, ..found }
                    })
                };
            let here: Vec<Annotation> = std::iter::from_fn(next).collect();
            let (mut marked, mut done) = (String::new(), 0);
            for found in &here {
                marked.extend([
                    &line[std::mem::replace(&mut done, found.end)..found.end],
                    "[",
                    &found.full,
                    "]",
                ]);
            }
            marked.push_str(&line[done..]);
            writeln!(
                out,
                "{}",
                if self.lines.json { serde_json::to_string(&here)? } else { marked }
            )?;
            start += line.len() + 1;
        }
        Ok(())
    }

    pub fn definitions(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        let (mut abbreviator, _) = self.abbreviator.load(reader)?;
        self.lines.each(reader, out, |line| {
            let found = abbreviator.definitions(line)?;
            let pairs: Vec<String> = found
                .iter()
                .map(|found| format!("{} = {}", found.short, found.full).replace('\t', " "))
                .collect();
            Ok(if self.lines.json { serde_json::to_string(&found)? } else { pairs.join("\t") })
        })
    }

    pub fn expand(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        let (mut abbreviator, options) = self.abbreviator.load(reader)?;
        let options = options.limit(self.lines.limit());
        self.lines.each(reader, out, |line| {
            self.lines.show(line, &abbreviator.expand(line, &options)?, |found| &found.text)
        })
    }
}

#[derive(Args)]
pub(super) struct SegmentText {
    /// Files or folders of text; - is standard input
    #[arg(default_value = STDIN)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    language: LanguageFlags,
}

impl SegmentText {
    pub fn run(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        let model = self.language.load()?;
        let split = |segmenter: &mut Segmenter, document: &Document| {
            let mut lines = String::new();
            for clause in clauses(&document.title).chain(clauses(&document.text)) {
                for word in segmenter.segment(&model.0, &clause.symbols).words {
                    lines.extend(&clause.symbols[word.span.clone()]);
                    lines.push(if word.span.end < clause.symbols.len() { ' ' } else { '\n' });
                }
            }
            Ok(lines)
        };
        files::walk(&self.files)?.iter().try_for_each(|path| {
            each_batch(reader, path, |batch| {
                Ok(out.write_all(
                    parallel::each(&Segmenter::default(), &batch, split)?.concat().as_bytes(),
                )?)
            })
        })
    }
}
