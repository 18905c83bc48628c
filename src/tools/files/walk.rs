//! From paths to the text files under them.

use super::lines;
use anyhow::{Context, Result, ensure};
use std::path::PathBuf;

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
