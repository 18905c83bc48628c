//! Writing files whole or not at all, and cells that stay cells.

use anyhow::{Context, Result};
use std::io::{BufWriter, Write};
use std::path::Path;

/// What makes a spreadsheet run a cell as a formula.
const FORMULA: [char; 4] = ['=', '+', '-', '@'];

/// Writes beside `path` and then renames, so that an interrupted run leaves what was there before.
/// A file that is replaced keeps its permissions, and a link keeps pointing at it.
pub(crate) fn write_atomically(
    path: &Path,
    write: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let failed = || format!("cannot write {}", path.display());
    let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let existing = target.metadata().ok();
    if existing.as_ref().is_some_and(|existing| !existing.is_file()) {
        let mut device = BufWriter::new(std::fs::File::create(&target).with_context(failed)?);
        write(&mut device)?;
        return device.flush().with_context(failed);
    }
    let folder =
        target.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."));
    std::fs::create_dir_all(folder).with_context(failed)?;
    let create = |path: &Path| std::fs::File::create_new(path);
    let file = tempfile::Builder::new()
        .prefix(".hanlattice-")
        .make_in(folder, create)
        .with_context(failed)?;
    let mut writer = BufWriter::new(file.as_file());
    write(&mut writer)?;
    writer.flush().with_context(failed)?;
    drop(writer);
    if let Some(existing) = existing {
        file.as_file().set_permissions(existing.permissions()).with_context(failed)?;
    }
    file.as_file().sync_all().with_context(failed)?;
    file.persist(&target).with_context(failed)?;
    Ok(())
}

/// A cell without the apostrophe that kept it from being a formula.
pub(super) fn unescape(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA)).unwrap_or(cell)
}

/// Writes to `path` whole or not at all, gzipped if its name says so; or else to `otherwise`.
pub(crate) fn write_to(
    path: Option<&Path>,
    otherwise: &mut dyn Write,
    write: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    match path.filter(|path| *path != Path::new(super::STDIN)) {
        Some(path) if path.extension().is_some_and(|extension| extension == "gz") => {
            write_atomically(path, |out| {
                let mut packed = BufWriter::new(flate2::write::GzEncoder::new(
                    out,
                    flate2::Compression::default(),
                ));
                write(&mut packed)?;
                Ok(packed.into_inner().map_err(|error| error.into_error())?.try_finish()?)
            })
        }
        Some(path) => write_atomically(path, write),
        None => {
            let mut out = BufWriter::new(otherwise);
            write(&mut out)?;
            Ok(out.flush()?)
        }
    }
}

/// Writes rows whose cells can neither break the columns nor run as formulas.
pub(crate) struct TableWriter<'a> {
    out: &'a mut dyn Write,
    csv: bool,
}

impl TableWriter<'_> {
    /// As [`write_to`] does: CSV if the name says so, and else TSV.
    pub fn write(
        path: Option<&Path>,
        otherwise: &mut dyn Write,
        header: &[&str],
        rows: impl FnOnce(&mut TableWriter) -> Result<()>,
    ) -> Result<()> {
        let csv = path.is_some_and(|path| {
            path.to_string_lossy().to_lowercase().trim_end_matches(".gz").ends_with(".csv")
        });
        write_to(path, otherwise, |out| {
            // Without a byte-order mark, Excel reads CSV in the system's own code page.
            out.write_all(if csv { "\u{FEFF}" } else { "" }.as_bytes())?;
            let mut table = TableWriter { out, csv };
            table.row(header)?;
            rows(&mut table)
        })
    }

    pub fn row(&mut self, cells: &[&str]) -> Result<()> {
        let safe = |cell: &&str| {
            let cell =
                cell.replace(|c: char| c.is_control() || "\u{2028}\u{2029}".contains(c), " ");
            let cell = if cell.trim_start().starts_with(FORMULA) {
                format!("'{}", cell.trim_start())
            } else {
                cell
            };
            let quoted = cell.contains('"') || self.csv && cell.contains([',', ';']);
            if quoted { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell }
        };
        Ok(writeln!(
            self.out,
            "{}",
            cells.iter().map(safe).collect::<Vec<_>>().join(if self.csv { "," } else { "\t" })
        )?)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tools::files::Reader;

    #[test]
    fn awkward_cells_stay_text_and_read_back() {
        let folder = tempfile::tempdir().unwrap();
        for name in ["table.tsv", "table.csv", "table.tsv.gz"] {
            let (path, cells) = (folder.path().join(name), ["=1+1", "a\tb\nc", "\"x\", y"]);
            TableWriter::write(
                Some(&path),
                &mut Vec::new(),
                &["full", "short", "gloss"],
                |table| table.row(&cells),
            )
            .unwrap();
            let lines: Vec<_> =
                Reader::default().lines(&path).unwrap().map(|line| line.unwrap().1).collect();
            assert!(lines.len() == 2 && lines[1].starts_with("'=1+1"), "{lines:?}");
            assert_eq!(
                Reader::default().table(&path, |row| Ok(row.cells.clone())).unwrap(),
                [["=1+1", "a b c", "\"x\", y"]]
            );
        }
    }

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("model.bin");
        std::fs::write(&path, "old").unwrap();
        let half = |out: &mut dyn Write| {
            out.write_all(&[0; 99_999]).context("").and(Err(anyhow::anyhow!("interrupted")))
        };
        assert!(write_atomically(&path, half).is_err());
        assert_eq!(
            (
                std::fs::read_to_string(&path).unwrap().as_str(),
                folder.path().read_dir().unwrap().count()
            ),
            ("old", 1)
        );
    }
}
