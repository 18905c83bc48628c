//! Labelled files of full forms and their abbreviations.

use crate::abbr::words::align;
use crate::limits;
use crate::lists::Column;
use crate::tools::files::Reader;
use anyhow::{Result, ensure};
use std::path::Path;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Pair {
    pub full: Vec<char>,
    /// Empty for a phrase that has no abbreviation.
    pub short: Vec<char>,
    /// Where words start in `full`, if the file says.
    pub starts: Vec<usize>,
}

impl Pair {
    /// Reads rows of a full form, an abbreviation or nothing, and optionally the full form's words
    /// with spaces between them and any `/tag` after each.
    pub fn read(reader: Reader, path: &Path) -> Result<Vec<Self>> {
        let pairs = Self::list(reader, path)?;
        ensure!(!pairs.is_empty(), "{} has no rows", crate::tools::files::name(path));
        Ok(pairs)
    }

    /// The same for a file that may have no rows.
    pub fn list(reader: Reader, path: &Path) -> Result<Vec<Self>> {
        let mut rows = reader.list(path, &[Column::Full, Column::Short, Column::Other], |row| {
            let full: Vec<char> = row.need(0, "a full form")?.chars().collect();
            let short: Vec<char> = row.cell(1).chars().collect();
            ensure!(
                full.len() <= limits::PHRASE_CHARS,
                "a full form may have at most {} characters",
                limits::PHRASE_CHARS
            );
            let words: Vec<&str> = row
                .cell(2)
                .split_whitespace()
                .map(|word| word.rsplit_once('/').map_or(word, |(word, _)| word))
                .collect();
            let starts = words
                .iter()
                .scan(0, |at, word| Some(std::mem::replace(at, *at + word.chars().count())));
            let starts = if words.concat() == row.cell(0) { starts.collect() } else { Vec::new() };
            Ok((Self { full, short, starts }, row.cells.len()))
        })?;
        // A first row without an abbreviation is a title, if no other is like it.
        if let [(first, width), rest @ ..] = &rows[..]
            && first.short.is_empty()
            && !rest.is_empty()
            && rest.iter().all(|(pair, cells)| !pair.short.is_empty() || cells > width)
        {
            let title = String::from_iter(&rows.remove(0).0.full);
            eprintln!(
                "hanlattice: taken as a title and skipped: {}: {title}",
                crate::tools::files::name(path)
            );
        }
        let pairs: Vec<Self> = rows.into_iter().map(|row| row.0).collect();
        ensure!(
            pairs.is_empty() || pairs.iter().any(|pair| !pair.short.is_empty()),
            "{}: no row has an abbreviation in its second column; if the columns were misread, name the separator with --delimiter",
            crate::tools::files::name(path)
        );
        Ok(pairs)
    }

    pub fn read_all(reader: Reader, paths: &[std::path::PathBuf]) -> Result<Vec<Self>> {
        Ok(crate::tools::files::walk(paths)?
            .iter()
            .map(|path| Self::read(reader, path))
            .collect::<Result<Vec<_>>>()?
            .concat())
    }

    /// Drops the pairs whose full form, in any case, is among `held`.
    pub fn hold_out(pairs: &mut Vec<Self>, held: &[Self]) {
        let lower =
            |pair: &Self| pair.full.iter().map(char::to_ascii_lowercase).collect::<Vec<_>>();
        let held: rustc_hash::FxHashSet<Vec<char>> = held.iter().map(lower).collect();
        pairs.retain(|pair| !held.contains(&lower(pair)));
    }

    /// The positions that the abbreviation keeps, preferring the starts of words. `None` if there is
    /// no abbreviation, or it reorders or adds characters.
    pub fn kept(&self) -> Option<Vec<usize>> {
        align(&self.full, &self.short, |position| f64::from(self.starts.contains(&position)))
            .filter(|kept| !kept.is_empty())
    }
}
