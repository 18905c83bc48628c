//! Files as people save them, read like clean ones; and files written whole or not at all.

mod documents;
mod edit;
mod lines;
mod output;
mod table;

pub(crate) use documents::Document;
pub(crate) use edit::TextFile;
pub(crate) use output::{TableWriter, write_atomically, write_to};
pub(crate) use table::Row;

use anyhow::{Context, Result, ensure};
use encoding_rs::Encoding;
use std::path::{Path, PathBuf};

/// The path that stands for standard input.
pub(crate) const STDIN: &str = "-";

/// Reads text files, finding out whatever it is not told.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Reader {
    pub encoding: Option<&'static Encoding>,
    pub delimiter: Option<u8>,
}

/// What to call `path` in a message.
pub(crate) fn name(path: &Path) -> String {
    if path == Path::new(STDIN) { "<stdin>".into() } else { path.display().to_string() }
}

/// The files that `paths` name, with folders walked in order of name and hidden entries left out.
pub(crate) fn walk(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for path in paths {
        if !path.is_dir() {
            files.push(path.clone());
            continue;
        }
        let before = files.len();
        let visible = |entry: &walkdir::DirEntry| {
            entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
        };
        for entry in
            walkdir::WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(visible)
        {
            let entry =
                entry.with_context(|| format!("cannot read the folder {}", path.display()))?;
            if entry.path().is_file() && lines::is_text(entry.path())? {
                files.push(entry.into_path());
            }
        }
        ensure!(files.len() > before, "the folder {} has no text files in it", path.display());
    }
    Ok(files)
}
