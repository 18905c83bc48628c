//! Finds where a table's data begins, and which of its columns is which.

use super::{Reader, Row, name};
use crate::lists::Column;
use crate::lists::title::HEADINGS;
use crate::text::is_han;
use anyhow::{Result, anyhow, ensure};
use std::path::Path;

/// How many rows must agree on a typed separator. With fewer, a space in a phrase could pass for one;
/// with more, one odd row is likelier to hide it.
const SAMPLE_DATA_ROWS: usize = 5;
/// How many rows are held back until the columns are known: the headings, and a few of data.
const OPENING_ROWS: usize = HEADINGS + SAMPLE_DATA_ROWS;
/// What people separate columns with in a text editor. Those least likely to be within a cell come first.
const TYPED_SEPARATORS: [&str; 8] = ["→", "=>", "->", "，", "；", "\u{3000}", "=", " "];

/// How the rows of a file become rows with the wanted columns.
#[derive(Default)]
struct Arrangement {
    /// What separates the columns, if the table's reader found nothing that does.
    separator: Option<&'static str>,
    /// Whether the first column numbers the rows, with no header to say so.
    is_numbered: bool,
    /// The place in the file of each wanted column, by its header.
    places: Option<Vec<Option<usize>>>,
}

impl Arrangement {
    fn split(&self, row: &mut Row) {
        if let (Some(separator), [cell]) = (self.separator, &row.cells[..]) {
            let parts = cell.split(separator).map(str::trim).filter(|part| !part.is_empty());
            row.cells = parts.map(String::from).collect();
        }
    }

    fn arrange(&self, row: &mut Row) {
        self.split(row);
        row.cells.drain(..usize::from(self.is_numbered).min(row.cells.len()));
        if let Some(places) = &self.places {
            row.cells = places
                .iter()
                .map(|place| place.map_or("", |place| row.cell(place)).into())
                .collect();
        }
    }

    /// Learns from the first rows, and takes the headings out of them.
    fn of(opening: &mut Vec<Row>, wanted: &[Column]) -> Self {
        let mut arrangement = Self::default();
        if wanted.len() > 1 && opening.iter().all(|row| row.cells.len() == 1) {
            let last = &opening[opening
                .len()
                .saturating_sub(SAMPLE_DATA_ROWS)
                .max(usize::from(opening.len() > 1))..];
            // English has spaces of its own.
            let separates = |separator: &&str| {
                last.iter().all(|row| {
                    row.cell(0).contains(*separator)
                        && (*separator != " " || row.cell(0).contains(is_han))
                })
            };
            arrangement.separator = TYPED_SEPARATORS.into_iter().find(separates);
        }
        let split: Vec<Row> = opening
            .iter()
            .cloned()
            .map(|mut row| {
                arrangement.split(&mut row);
                row
            })
            .collect();
        // Whatever stands alone above a header is a title.
        let is_titled = |at: usize| {
            opening[..at].iter().all(|row| row.filled() == 1) && (at == 0 || split[at].filled() > 1)
        };
        if let Some(at) =
            (0..split.len().min(HEADINGS)).find(|&at| split[at].is_header() && is_titled(at))
        {
            let named = Column::of_header(&split[at].cells).unwrap_or_default();
            arrangement.places = Some(places(&named, wanted)).filter(|places| !places.is_empty());
            opening.drain(..=at);
            return arrangement;
        }
        let data = split.iter().skip_while(|row| row.filled() == 1);
        arrangement.is_numbered = !wanted.is_empty()
            && data.clone().next().is_some()
            && data.zip(1..).all(|(row, number)| {
                row.cell(0).trim_end_matches('.').parse() == Ok(number) && row.filled() > 1
            });
        arrangement
    }
}

/// The place of each `wanted` column among the `named`. If the header does not name one, it takes a
/// column that nothing else claims. The first two take the next such column; a later one, which is
/// optional, takes only the column in its usual place.
fn places(named: &[Option<Column>], wanted: &[Column]) -> Vec<Option<usize>> {
    let is_free = |column: Option<Column>| {
        column.is_none_or(|column| column != Column::Ordinal && !wanted.contains(&column))
    };
    let mut free: Vec<usize> = (0..named.len()).filter(|&at| is_free(named[at])).collect();
    free.sort_by_key(|&at| named[at] == Some(Column::Other));
    let place = |(slot, &column): (usize, &Column)| {
        let by_name =
            named.iter().position(|&name| name == Some(column) && column != Column::Other);
        let fits = |&at: &usize| {
            slot < 2 || at == slot && (named[at].is_none() || column == Column::Other)
        };
        by_name.or_else(|| free.iter().position(fits).map(|at| free.remove(at)))
    };
    wanted.iter().enumerate().map(place).collect()
}

/// Gathers the parsed rows. The first few may fail to parse, and are then taken for headings.
struct Parsed<T> {
    values: Vec<T>,
    headings: Vec<anyhow::Error>,
}

impl<T> Parsed<T> {
    fn add(&mut self, value: Result<T>) -> Result<()> {
        match value {
            Ok(value) => self.values.push(value),
            Err(error) if !self.values.is_empty() => return Err(error),
            Err(error) if self.headings.len() < HEADINGS => self.headings.push(error),
            Err(error) => return Err(self.headings.pop().unwrap_or(error)),
        }
        Ok(())
    }
}

impl Reader {
    /// Parses every row, with its cells in the order of `wanted` if a header names them. Headings
    /// and comments are passed over, and any other bad row is an error. It may have no rows.
    pub fn list<T>(
        &self,
        path: &Path,
        wanted: &[Column],
        parse: impl Fn(&Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        let mut parsed = Parsed { values: Vec::new(), headings: Vec::new() };
        let (mut waiting, mut arrangement) = (Vec::new(), None);
        let mut flush = |waiting: &mut Vec<Row>, arrangement: &mut Option<Arrangement>| {
            let arrangement = arrangement.get_or_insert_with(|| Arrangement::of(waiting, wanted));
            waiting.drain(..).try_for_each(|mut row| {
                arrangement.arrange(&mut row);
                parsed.add(
                    parse(&row).map_err(|error| anyhow!("{}:{}: {error}", name(path), row.line)),
                )
            })
        };
        self.rows(path, self.lines(path)?, |row| {
            let is_comment =
                row.cell(0).starts_with('#') && (row.cell(0) != "#" || !row.is_header());
            waiting.extend((!is_comment).then_some(row));
            if waiting.len() < OPENING_ROWS {
                Ok(())
            } else {
                flush(&mut waiting, &mut arrangement)
            }
        })?;
        flush(&mut waiting, &mut arrangement)?;
        if let Some(error) = parsed.headings.pop_if(|_| parsed.values.is_empty()) {
            return Err(error);
        }
        for error in parsed.headings {
            eprintln!("hanlattice: taken as a heading and skipped: {error}");
        }
        Ok(parsed.values)
    }

    /// The same for a table that must have rows.
    pub fn columns<T>(
        &self,
        path: &Path,
        wanted: &[Column],
        parse: impl Fn(&Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        let rows = self.list(path, wanted, parse)?;
        ensure!(!rows.is_empty(), "{} has no rows", name(path));
        Ok(rows)
    }

    /// The same for one of the recipe's tables, whose columns stay as they are.
    pub fn table<T>(&self, path: &Path, parse: impl Fn(&Row) -> Result<T>) -> Result<Vec<T>> {
        self.columns(path, &[], parse)
    }

    /// The words of a list that has one or several on a line. Under a header, they are its first or its column of words.
    pub fn words(&self, path: &Path) -> Result<Vec<String>> {
        let in_row = |row: &Row| {
            let parts = |cell: &String| -> Vec<String> {
                let ends =
                    |c: char| "、，；".contains(c) || c.is_whitespace() && cell.contains(is_han);
                cell.split(ends)
                    .filter(|word| !word.is_empty() && word.parse::<f64>().is_err())
                    .map(String::from)
                    .collect()
            };
            Ok(row.cells.iter().flat_map(parts).collect::<Vec<_>>())
        };
        Ok(self.list(path, &[Column::Word], in_row)?.concat())
    }
}
