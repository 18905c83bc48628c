//! The files of a project that are its own writing.

use super::lines;
use super::prose::Format;
use anyhow::{Context, Result, anyhow};
use ignore::WalkBuilder;
use ignore::gitignore::{Gitignore, GitignoreBuilder};
use std::path::{Path, PathBuf};

fn is_script(path: &Path) -> Result<bool> {
    Ok(path.extension().is_none() && lines::open(path)?.fill_buf()?.starts_with(b"#!"))
}

/// The files of prose under `folder`, in order of name, with an error for each that cannot be read.
fn under(folder: &Path, excluded: &Gitignore) -> Vec<Result<PathBuf>> {
    let (root, excluded) = (folder.to_owned(), excluded.clone());
    let is_wanted = move |entry: &ignore::DirEntry| {
        let is_folder = entry.file_type().is_some_and(|kind| kind.is_dir());
        // A pattern may be written from the working folder, or from the one that is checked.
        let paths = [entry.path(), entry.path().strip_prefix(&root).unwrap_or(entry.path())];
        entry.file_name() != "node_modules"
            && !paths.iter().any(|path| excluded.matched(path, is_folder).is_ignore())
    };
    let mut walk = WalkBuilder::new(folder);
    walk.require_git(false)
        .git_global(false)
        .ignore(false)
        .sort_by_file_name(Ord::cmp)
        .filter_entry(is_wanted);
    let (mut files, mut others) = (Vec::new(), 0);
    for entry in walk.build() {
        let file = entry.map_err(|error| anyhow!("cannot read {error}")).and_then(|entry| {
            let path = entry.path();
            if entry.path_is_symlink() && entry.depth() > 0 {
                eprintln!("hanlattice: skipping {}: it is a link", path.display());
            } else if path.is_file() && lines::is_text(path)? {
                let is_prose = Format::of(path).is_some() && !is_script(path)?;
                others += usize::from(!is_prose);
                return Ok(is_prose.then(|| entry.into_path()));
            }
            Ok(None)
        });
        files.extend(file.transpose());
    }
    if others > 0 {
        eprintln!(
            "hanlattice: skipping {others} files of code or data in {}; name one to check it as plain text",
            folder.display()
        );
    }
    if files.is_empty() {
        files
            .push(Err(anyhow!("the folder {} has no text files in it to check", folder.display())));
    }
    files
}

/// The files that `paths` name, but for those that match a pattern of `exclude`. Folders are walked
/// without their links, their hidden entries, `node_modules` and whatever a `.gitignore` lists.
pub(crate) fn project_files(paths: &[PathBuf], exclude: &[String]) -> Result<Vec<Result<PathBuf>>> {
    let mut patterns = GitignoreBuilder::new(std::env::current_dir()?);
    for pattern in exclude {
        let line = pattern.strip_prefix("./").map_or(pattern.clone(), |rest| format!("/{rest}"));
        patterns
            .add_line(None, &line)
            .with_context(|| format!("--exclude {pattern} is not a pattern"))?;
    }
    let excluded = patterns.build()?;
    let is_excluded = |path: &Path| {
        let parts = path.ancestors().filter(|part| part.file_name().is_some());
        parts.into_iter().any(|part| excluded.matched(part, part.is_dir()).is_ignore())
    };
    let files = |path: &PathBuf| match path.is_dir() {
        true => under(path, &excluded),
        false => Vec::from_iter((!is_excluded(path)).then(|| Ok(path.clone()))),
    };
    Ok(paths.iter().flat_map(files).collect())
}
