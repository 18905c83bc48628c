//! The target for files of prose, as `hanlattice check` reads and corrects them.

use super::fixtures::{LANGUAGE, SPELLING, temporary_file};
use crate::correct::{CheckOptions, Correction, Corrector, ErrorKind, Finding};
use crate::text::is_han;
use crate::tools::files::prose::{FileFindings, Format, locate};
use crate::tools::files::{Reader, TextFile};
use anyhow::Result;
use std::sync::{LazyLock, Mutex};

const FORMATS: [Format; 7] = [
    Format::Plain,
    Format::Markdown,
    Format::Html,
    Format::Json,
    Format::Gettext,
    Format::Cues,
    Format::SubStation,
];

/// It is kept between inputs because it remembers clauses, and most inputs repeat those of the seeds.
static CORRECTOR: LazyLock<Mutex<Corrector>> =
    LazyLock::new(|| Mutex::new(Corrector::new(&LANGUAGE, &SPELLING).unwrap()));

/// A finding at every `width` characters of `text`. A user's own corrections can match anything.
fn findings_everywhere(text: &str, width: usize) -> Vec<Finding> {
    let starts = text.char_indices().map(|(at, _)| at).step_by(width);
    let ends = starts.clone().skip(1).chain([text.len()]);
    let finding = |(start, end)| Finding {
        start,
        end,
        original: text[start..end].into(),
        kind: ErrorKind::User,
        suggestions: vec![Correction { text: "好".into(), confidence: 1.0 }],
        reason: None,
    };
    starts.zip(ends).map(finding).collect()
}

/// Checks that findings lie in order at their own text in the file, and that they can be corrected there.
fn check_places(file: &TextFile, format: Format, width: usize) -> Result<()> {
    let passages = format.passages(&file.text)?;
    let FileFindings { findings, edits } =
        FileFindings::new(&file.text, format, &passages, |text| {
            Ok(findings_everywhere(text, width))
        })?;
    let mut end = 0;
    for finding in &findings {
        assert!(end <= finding.start, "{format:?}: {finding:?} is out of order");
        let source = &file.text[finding.start..finding.end];
        let is_escaped = source.contains(['&', '\\']);
        let mut chinese = finding.original.chars().filter(|&c| is_han(c));
        assert!(is_escaped || chinese.all(|c| source.contains(c)), "{format:?}: {finding:?}");
        end = finding.end;
    }
    assert_eq!(locate("input", &file.text, &findings).count(), findings.len());

    let mut expected = file.text.clone();
    edits.iter().rev().for_each(|(span, text)| expected.replace_range(span.clone(), text));
    assert_eq!(file.decode(&file.edited(&edits)?), expected, "{format:?}");
    Ok(())
}

/// Reads a file in every format, and checks its spelling as plain text.
pub fn prose(input: &[u8]) -> Result<()> {
    let read = |bytes| TextFile::read(Reader::default(), temporary_file(bytes, "").path());
    // Most changes to Chinese text leave it invalid, and would never reach the parsers.
    let mended = String::from_utf8_lossy(input);
    let file = read(input).or_else(|_| read(mended.as_bytes()))?;
    for format in FORMATS {
        for width in [1, 3] {
            // JSON and gettext refuse most texts.
            _ = check_places(&file, format, width);
        }
    }
    let findings = CORRECTOR.lock().unwrap().check(&file.text, &CheckOptions::default())?;
    assert!(findings.iter().all(|found| file.text[found.start..found.end] == found.original));
    let correction = |found: Finding| (found.start..found.end, found.suggestions[0].text.clone());
    file.diff("input", &Vec::from_iter(findings.into_iter().map(correction)), false)?;
    Ok(())
}
