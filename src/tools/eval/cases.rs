//! Labelled rows.

use crate::lists::Column::{Input, Right};
use crate::tools::files::Reader;
use anyhow::{Result, ensure};
use std::path::Path;

/// An input, and the text that is right for it.
pub(crate) type Case = (String, String);

pub(crate) fn read_cases(reader: Reader, path: &Path) -> Result<Vec<Case>> {
    reader.columns(path, &[Input, Right], |row| {
        let expected = row.need(1, "the right text")?;
        ensure!(
            !expected.is_ascii() || expected == row.cell(0),
            "column 2 should hold Chinese text"
        );
        Ok((row.need(0, "the input")?.to_owned(), expected.to_owned()))
    })
}

/// Splits rows of an input, the right text and a model's answer into cases and answers.
#[cfg(test)]
pub(super) fn answered(rows: &[[&str; 3]]) -> (Vec<Case>, Vec<String>) {
    rows.iter().map(|&[input, right, answer]| ((input.into(), right.into()), answer.into())).unzip()
}
