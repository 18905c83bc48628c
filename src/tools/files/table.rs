//! The rows of tables that are separated by tabs, commas or semicolons.

use super::{LONGEST_LINE, Reader, name};
use crate::lists::Column;
use crate::lists::cells::number;
use anyhow::{Result, bail, ensure};
use std::path::Path;

/// How many rows tell a table's separator. With fewer, a title and some odd rows could outvote the
/// data; comparing them takes time with the square of their number.
const SAMPLE_ROWS: usize = 100;

#[derive(Debug, Clone, Default)]
pub(crate) struct Row {
    pub line: usize,
    pub cells: Vec<String>,
}

impl Row {
    /// The cell in `column`, or nothing if the row is shorter.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    /// The cell in `column`, which must hold a `what`.
    pub fn need(&self, column: usize, what: &str) -> Result<&str> {
        ensure!(
            !self.cell(column).is_empty(),
            "column {} should hold {what}; if the columns were misread, name the separator with --delimiter",
            column + 1
        );
        Ok(self.cell(column))
    }

    /// The one character in `column`.
    pub fn character(&self, column: usize) -> Result<char> {
        Ok(self.need(column, "a character")?.parse()?)
    }

    /// The number in `column`, or 1 if it is empty.
    pub fn weight(&self, column: usize) -> Result<f64> {
        match self.cell(column) {
            "" => Ok(1.0),
            cell => {
                match cell.parse().ok().or_else(|| number(cell).filter(|_| !cell.ends_with('%'))) {
                    Some(weight) if (0.0..f64::INFINITY).contains(&weight) => Ok(weight),
                    _ => bail!(
                        "column {} should hold a number such as 1200 or 0.5, not {cell:?}",
                        column + 1
                    ),
                }
            }
        }
    }

    pub(super) fn is_header(&self) -> bool {
        Column::of_header(&self.cells).is_some()
    }

    /// How many cells have something in them.
    pub(super) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }
}

/// The cells of one record, and whether it ends inside quotes.
fn split(record: &str, delimiter: u8) -> (Vec<String>, bool) {
    let plain = || record.split(char::from(delimiter));
    let quoted = |cell: &str| cell.len() > 1 && cell.starts_with('"') && cell.ends_with('"');
    // Tab-separated files seldom quote, and their cells may well begin with a quotation mark.
    if delimiter == b'\t' || !record.contains('"') {
        let unquote = |cell: &str| {
            if quoted(cell) {
                cell[1..cell.len() - 1].replace("\"\"", "\"")
            } else {
                cell.to_owned()
            }
        };
        return (plain().map(|cell| unquote(cell.trim())).collect(), false);
    }
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .delimiter(delimiter)
        .from_reader(record.as_bytes());
    let cells = reader.records().flatten().next().unwrap_or_default();
    let open = record.matches('"').count() % 2 == 1 && plain().any(|cell| cell.starts_with('"'));
    (cells.iter().map(|cell| unquote_padded(cell.trim())).collect(), open)
}

/// A cell typed with a space after the comma keeps its quotes in a strict reading.
fn unquote_padded(cell: &str) -> String {
    let inner = cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(cell).to_owned()
}

/// The separator that splits most of `sample` into the same number of cells.
fn detect_delimiter(sample: &[(usize, String)], name: &str) -> Result<u8> {
    // How many rows a separator splits, and how many of those agree on the number of cells.
    let support = |delimiter: u8| {
        let widths: Vec<usize> = sample
            .iter()
            .map(|(_, line)| split(line, delimiter).0.len())
            .filter(|&width| width > 1)
            .collect();
        let agreeing =
            widths.iter().map(|width| widths.iter().filter(|other| *other == width).count()).max();
        (widths.len(), agreeing.unwrap_or(0))
    };
    let [tab, comma, semicolon] = [b'\t', b',', b';'].map(support);
    // Cells of text hold commas far more often than tabs, so tabs win if they split half as many rows.
    if tab.0 > 0 && tab.0 * 2 >= comma.0.max(semicolon.0) || comma.0 + semicolon.0 == 0 {
        return Ok(b'\t');
    }
    ensure!(
        comma != semicolon,
        "{name}: its columns could be separated by commas or by semicolons; say which with --delimiter"
    );
    Ok(if comma > semicolon { b',' } else { b';' })
}

impl Reader {
    /// Calls `each` on every row that is not blank.
    pub(super) fn rows(
        &self,
        path: &Path,
        lines: impl Iterator<Item = Result<(usize, String)>>,
        mut each: impl FnMut(Row) -> Result<()>,
    ) -> Result<()> {
        let mut lines =
            lines.filter(|line| !line.as_ref().is_ok_and(|(_, line)| line.trim().is_empty()));
        let mut sample = lines.by_ref().take(SAMPLE_ROWS).collect::<Result<Vec<_>>>()?;
        let declared =
            sample.first().and_then(|(_, line)| line.strip_prefix("sep=")?.bytes().next());
        sample.drain(..usize::from(declared.is_some()));
        let delimiter = self
            .delimiter
            .or(declared)
            .map_or_else(|| detect_delimiter(&sample, &name(path)), Ok)?;
        let mut lines = sample.into_iter().map(Ok).chain(lines);
        while let Some((line, mut record)) = lines.next().transpose()? {
            let mut quotes = usize::from(split(&record, delimiter).1);
            while quotes % 2 == 1 {
                let Some((_, more)) =
                    lines.next().transpose()?.filter(|_| record.len() <= LONGEST_LINE)
                else {
                    bail!("{}:{line}: a quoted cell is never closed", name(path));
                };
                quotes += more.matches('"').count();
                record.extend(["\n", &more]);
            }
            let cells: Vec<String> = split(&record, delimiter)
                .0
                .iter()
                .map(|cell| super::output::unescape(cell).to_owned())
                .collect();
            if cells.iter().any(|cell| !cell.is_empty()) {
                each(Row { line, cells })?;
            }
        }
        Ok(())
    }
}
