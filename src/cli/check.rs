//! `hanlattice check`: the spelling checker as a linter.

use super::correctors::Correctors;
use super::models::CorrectorFlags;
use crate::files::{self, Reader, STDIN, TextFile};
use crate::{CheckOptions, Finding};
use anyhow::{Context, Result};
use clap::Args;
use rayon::prelude::*;
use serde::Serialize;
use std::io::Write;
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
    #[command(flatten)]
    corrector: CorrectorFlags,
}

#[derive(Serialize)]
struct Located<'a> {
    file: &'a str,
    line: usize,
    column: usize,
    #[serde(flatten)]
    finding: &'a Finding,
}

fn locate<'a>(
    file: &'a str,
    text: &'a str,
    findings: &'a [Finding],
) -> impl Iterator<Item = Located<'a>> {
    let (mut done, mut line, mut column) = (0, 1, 1);
    findings.iter().map(move |finding| {
        for (at, c) in text[done..finding.start].char_indices() {
            let ends_line = c == '\n' || c == '\r' && !text[done + at + 1..].starts_with('\n');
            (line, column) = if ends_line { (line + 1, 1) } else { (line, column + 1) };
        }
        done = finding.start;
        Located { file, line, column, finding }
    })
}

impl Check {
    /// What to print for one file, and whether it has findings.
    fn file(
        &self,
        reader: Reader,
        path: &Path,
        corrector: &mut Correctors,
        options: &CheckOptions,
    ) -> Result<(String, bool)> {
        let (name, file) = (files::name(path), TextFile::read(reader, path)?);
        let findings = corrector.check(&file.text, options).context(name.clone())?;
        if let Some(script) = corrector.unchecked_script(&file.text) {
            eprintln!(
                "hanlattice: {name} is mostly in the other script, which is not checked; try --script {}",
                script.code()
            );
        }
        if self.diff {
            let corrected = Finding::apply(&findings, &file.text);
            let diff = similar::TextDiff::from_lines(&file.text, &corrected)
                .unified_diff()
                .header(&name, &name)
                .to_string();
            return Ok((diff, !findings.is_empty()));
        }
        if self.fix && !findings.is_empty() {
            let edits = findings
                .iter()
                .map(|finding| (finding.start..finding.end, finding.suggestions[0].text.as_str()));
            file.rewrite(path, edits).with_context(|| format!("{name} is left as it was"))?;
        }
        let message = |found: Located| {
            let (Located { line, column, finding, .. }, best) =
                (&found, &found.finding.suggestions[0]);
            let kind = serde_json::to_string(&finding.kind)?.replace('"', "");
            let plain = format!(
                "{name}:{line}:{column}: {} → {} ({kind}, {:.0}%)",
                finding.original,
                best.text,
                100.0 * best.confidence
            );
            anyhow::Ok(if self.json { serde_json::to_string(&found)? } else { plain } + "\n")
        };
        Ok((
            locate(&name, &file.text, &findings).map(message).collect::<Result<_>>()?,
            !findings.is_empty(),
        ))
    }

    pub fn run(self, reader: Reader, out: &mut dyn Write) -> Result<ExitCode> {
        let (corrector, options) = Correctors::load(&self.corrector, reader)?;
        let mut correctors = vec![corrector; rayon::current_num_threads()];
        let mut status = 0;
        // One file that cannot be read does not stop the others from being checked.
        for paths in files::walk(&self.paths)?.chunks(correctors.len()) {
            let check = |(path, corrector): (&PathBuf, &mut Correctors)| {
                self.file(reader, path, corrector, &options)
            };
            for outcome in paths.par_iter().zip(&mut correctors).map(check).collect::<Vec<_>>() {
                match outcome {
                    Ok((report, found)) => {
                        out.write_all(report.as_bytes())?;
                        status = status.max(u8::from(found && !self.fix));
                    }
                    Err(error) => {
                        eprintln!("hanlattice: {error:#}");
                        status = 2;
                    }
                }
            }
        }
        Ok(status.into())
    }
}
