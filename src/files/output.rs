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
