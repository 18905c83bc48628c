//! Tables separated by tabs, commas or semicolons, perhaps under a title and a header.

use super::{LONGEST_LINE, Reader, name};
use anyhow::{Result, bail, ensure};
use std::path::Path;

/// A cell with one of these names marks a header, even where the row could be data.
const COLUMN_NAMES: &str = "full|full form|full_form|fullform|long|long form|short|short form|abbr|\
abbreviation|word|words|count|frequency|weight|reading|pinyin|syllables|input|correct|wrong|text|\
title|content|body|sentence|character|code|全称|全稱|简称|簡稱|缩写|縮寫|缩略语|縮略語|词频|詞頻|\
标题|標題|正文|内容|內容|文本|拼音|输入|輸入|正确|正確|词语|詞語|词|詞|次数|次數";
/// How many rows may come before the data: a title, a subtitle and a header.
pub(super) const HEADINGS: usize = 3;
/// How many rows tell a table's separator. Chosen.
const SAMPLE: usize = 100;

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
            cell => match cell.parse() {
                Ok(weight) if (0.0..f64::INFINITY).contains(&weight) => Ok(weight),
                _ => bail!(
                    "column {} should hold a number such as 1200 or 0.5, not {cell:?}",
                    column + 1
                ),
            },
        }
    }

    pub(super) fn is_header(&self) -> bool {
        let named =
            |cell: &&String| COLUMN_NAMES.split('|').any(|name| name.eq_ignore_ascii_case(cell));
        // One Chinese name proves nothing: 内容 is a fine word for a word list.
        let names: Vec<&String> = self.cells.iter().filter(named).collect();
        names.len() > 1 || names.iter().any(|name| name.is_ascii())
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
        let mut sample = lines.by_ref().take(SAMPLE).collect::<Result<Vec<_>>>()?;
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

    /// Parses every row. A title or a header is passed over, and any other bad row is an error.
    pub fn table<T>(&self, path: &Path, parse: impl Fn(&Row) -> Result<T>) -> Result<Vec<T>> {
        let (mut parsed, mut skipped, mut seen, mut first) =
            (Vec::new(), Vec::new(), 0, None::<Row>);
        let located = |row: &Row, error: anyhow::Error| {
            anyhow::anyhow!("{}:{}: {error}", name(path), row.line)
        };
        let filled = |row: &Row| row.cells.iter().filter(|cell| !cell.is_empty()).count();
        self.rows(path, self.lines(path)?, |row| {
            seen += 1;
            if row.cell(0).starts_with('#') {
                return Ok(());
            }
            // Whatever stands alone above a header is a title.
            if seen <= HEADINGS
                && row.is_header()
                && first
                    .as_ref()
                    .is_none_or(|first| filled(first) < filled(&row) && filled(first) == 1)
            {
                parsed.clear();
                skipped.clear();
                return Ok(());
            }
            match parse(&row) {
                Ok(value) => parsed.push(value),
                Err(error) if parsed.is_empty() && seen <= HEADINGS => {
                    skipped.push(located(&row, error))
                }
                Err(error) if parsed.is_empty() && !skipped.is_empty() => {
                    return Err(skipped.pop().unwrap_or(error));
                }
                Err(error) => return Err(located(&row, error)),
            }
            first.get_or_insert(row);
            Ok(())
        })?;
        if let Some(error) = skipped.pop_if(|_| parsed.is_empty()) {
            return Err(error);
        }
        for error in skipped {
            eprintln!("hanlattice: taken as a heading and skipped: {error}");
        }
        ensure!(!parsed.is_empty(), "{} has no rows", name(path));
        Ok(parsed)
    }
}
