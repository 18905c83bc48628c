//! `hanlattice check`: the spelling checker as a linter.

use super::correctors::Correctors;
use super::models::CorrectorFlags;
use crate::correct::CheckOptions;
use crate::tools::files::prose::{FileFindings, Format, Located, locate};
use crate::tools::files::{self, Reader, STDIN, TextFile};
use anyhow::{Context, Result, anyhow};
use clap::Args;
use rayon::prelude::*;
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

#[derive(Args)]
#[command(
    after_help = "It exits with 0 if it finds nothing or fixes all that it finds, with 1 if there are findings, and \
with 2 if a file cannot be checked. Lines and columns count from 1, in characters."
)]
pub(super) struct Check {
    /// Files or folders; - is standard input
    #[arg(default_value = STDIN)]
    paths: Vec<PathBuf>,
    /// Give each finding as a JSON object on a line of its own
    #[arg(long, conflicts_with = "diff")]
    json: bool,
    /// Give the corrections as a unified diff
    #[arg(long, conflicts_with = "fix")]
    diff: bool,
    /// Correct the files in place, keeping their encodings and line ends
    #[arg(long)]
    fix: bool,
    /// Leave out the files and folders that match, as in .gitignore; may be repeated
    #[arg(long, value_name = "PATTERN")]
    exclude: Vec<String>,
    #[command(flatten)]
    corrector: CorrectorFlags,
}

/// The exit status when a file cannot be checked. With findings it is 1, and without them 0.
const UNCHECKED: u8 = 2;

/// What came of one file.
struct Outcome {
    output: Vec<u8>,
    status: u8,
}

impl Check {
    fn describe(&self, found: &Located) -> Result<String> {
        let (Located { file, line, column, finding }, best) =
            (found, &found.finding.suggestions[0]);
        if self.json {
            return Ok(serde_json::to_string(found)? + "\n");
        }
        let kind = serde_json::to_string(&finding.kind)?.replace('"', "");
        let percent = 100.0 * best.confidence;
        Ok(format!(
            "{file}:{line}:{column}: {} → {} ({kind}, {percent:.0}%)\n",
            finding.original, best.text
        ))
    }

    fn file(
        &self,
        reader: Reader,
        path: &Path,
        correctors: &mut Correctors,
        options: &CheckOptions,
    ) -> Result<Outcome> {
        let (name, file) = (files::name(path), TextFile::read(reader, path)?);
        let format = Format::of(path).unwrap_or(Format::Plain);
        let passages = format.passages(&file.text).map_err(|error| anyhow!("{name}:{error}"))?;
        let usual = correctors.script_of(passages.iter().map(|passage| passage.text.as_str()));
        let check = |text: &str| correctors.check(text, usual.unwrap_or_default(), options);
        let FileFindings { findings, edits } =
            FileFindings::new(&file.text, format, &passages, check).context(name.clone())?;
        let mut status = u8::from(findings.len() > if self.fix { edits.len() } else { 0 });
        if let Some(script) = usual.filter(|&script| !correctors.checks(script)) {
            let code = script.code();
            eprintln!(
                "hanlattice: {name} is mostly in the other script, which is not checked; try --script {code}"
            );
            status = UNCHECKED;
        }
        if (self.fix || self.diff) && edits.len() < findings.len() {
            let left = findings.len() - edits.len();
            eprintln!(
                "hanlattice: {name}: {left} of its findings have markup within them, and are left to correct by hand"
            );
        }
        if self.diff {
            let output = file.diff(&name, &edits, std::io::stdout().is_terminal()).context(name)?;
            return Ok(Outcome { output, status });
        }
        if self.fix && !edits.is_empty() {
            file.rewrite(path, &edits).with_context(|| format!("{name} is left as it was"))?;
        }
        let lines = locate(&name, &file.text, &findings).map(|found| self.describe(&found));
        Ok(Outcome { output: lines.collect::<Result<String>>()?.into_bytes(), status })
    }

    pub fn run(self, reader: Reader, out: &mut dyn Write) -> Result<ExitCode> {
        let (corrector, options) = Correctors::load(&self.corrector, reader)?;
        let mut correctors = vec![corrector; rayon::current_num_threads()];
        let mut worst = 0;
        // One file that cannot be read does not stop the others from being checked.
        for paths in files::project_files(&self.paths, &self.exclude)?.chunks(correctors.len()) {
            let check = |(path, correctors): (&Result<PathBuf>, &mut Correctors)| {
                self.file(
                    reader,
                    path.as_ref().map_err(|error| anyhow!("{error:#}"))?,
                    correctors,
                    &options,
                )
            };
            for outcome in paths.par_iter().zip(&mut correctors).map(check).collect::<Vec<_>>() {
                let Outcome { output, status } = outcome.unwrap_or_else(|error| {
                    eprintln!("hanlattice: {error:#}");
                    Outcome { output: Vec::new(), status: UNCHECKED }
                });
                out.write_all(&output)?;
                worst = worst.max(status);
            }
        }
        Ok(worst.into())
    }
}
