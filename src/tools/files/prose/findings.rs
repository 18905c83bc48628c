//! From the findings in a file's passages to places in the file itself.

use super::{Format, Passage};
use crate::correct::Finding;
use crate::tools::files::Replacement;
use anyhow::Result;
use serde::Serialize;

/// What a checker has found in the prose of one file.
pub(crate) struct FileFindings {
    /// In order, with offsets into the file's text.
    pub findings: Vec<Finding>,
    /// The correction of each finding, except those that have markup within them.
    pub edits: Vec<Replacement>,
}

impl FileFindings {
    /// Runs `check` on each of the `passages` that were read from `source`.
    pub fn new(
        source: &str,
        format: Format,
        passages: &[Passage],
        mut check: impl FnMut(&str) -> Result<Vec<Finding>>,
    ) -> Result<Self> {
        let (mut findings, mut edits) = (Vec::new(), Vec::new());
        for passage in passages {
            for finding in check(&passage.text)? {
                let (span, is_clean) = passage.source(finding.start..finding.end);
                let written = format.escape(&finding.suggestions[0].text, &source[span.clone()]);
                findings.push(Finding { start: span.start, end: span.end, ..finding });
                edits.extend(is_clean.then_some((span, written)));
            }
        }
        Ok(Self { findings, edits })
    }
}

/// A finding with its line and column, which count from 1, in characters.
#[derive(Serialize)]
pub(crate) struct Located<'a> {
    pub file: &'a str,
    pub line: usize,
    pub column: usize,
    #[serde(flatten)]
    pub finding: &'a Finding,
}

/// The line and column in `text` of each of its `findings`, which are in order.
pub(crate) fn locate<'a>(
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
