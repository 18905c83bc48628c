//! Checks a recipe's files against `sources.tsv`, which records where each came from.

use super::folders::DataFolders;
use crate::tools::train::progress;
use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use sha2::{Digest, Sha256};
use std::collections::BTreeSet;
use std::io::{BufRead, BufReader};
use std::path::Path;

/// The table's name. It stands in the recipe's own folder.
const TABLE: &str = "sources.tsv";

/// A row of the table, without the columns that are only for people to read. A file that has several
/// sources has a row for each, and its checksum in the first.
#[derive(Deserialize)]
struct FileOrigin {
    file: String,
    source: String,
    /// A commit or a release. It is empty if there is none.
    #[serde(default)]
    version: String,
    /// It is empty for a file that is expected to change, such as one of the project's own lists.
    #[serde(default)]
    sha256: String,
}

/// The recorded origins of a recipe's files.
pub(super) struct SourceTable(Vec<FileOrigin>);

fn sha256(path: &Path) -> std::io::Result<String> {
    let (mut reader, mut hash) = (BufReader::new(std::fs::File::open(path)?), Sha256::new());
    while !reader.fill_buf()?.is_empty() {
        hash.update(reader.buffer());
        reader.consume(reader.buffer().len());
    }
    Ok(hash.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
}

impl SourceTable {
    /// Reads the table beside the recipe at `recipe`. A recipe need not have one.
    pub fn beside(recipe: &Path) -> Result<Self> {
        let path = recipe.with_file_name(TABLE);
        if !path.exists() {
            return Ok(Self(Vec::new()));
        }
        csv::ReaderBuilder::new()
            .delimiter(b'\t')
            .quoting(false)
            .from_path(&path)
            .and_then(|reader| reader.into_deserialize().collect())
            .map(Self)
            .with_context(|| format!("in {}", path.display()))
    }

    /// Where `file` comes from, if that is recorded.
    pub fn source(&self, file: &str) -> Option<String> {
        let describe = |FileOrigin { source, version, .. }: &FileOrigin| match version.is_empty() {
            true => source.clone(),
            false => format!("{source} ({version})"),
        };
        let sources: Vec<_> = self.0.iter().filter(|row| row.file == file).map(describe).collect();
        (!sources.is_empty()).then(|| sources.join("; "))
    }

    /// Fails unless the data folders have all of the `needed` files, and names every one that they
    /// lack. Where a folder is needed, so is each file that the table lists in it.
    pub fn require<'a>(
        &'a self,
        folders: &DataFolders,
        mut needed: BTreeSet<&'a str>,
    ) -> Result<()> {
        let is_needed = |file: &&str| needed.iter().any(|name| Path::new(file).starts_with(name));
        let within: Vec<&str> = self.0.iter().map(|row| &*row.file).filter(is_needed).collect();
        needed.extend(within);
        let describe = |file: &str| match self.source(file) {
            Some(source) => format!("\n  {file}: {source}"),
            None => format!("\n  {file}"),
        };
        let missing: String = needed
            .into_iter()
            .filter(|file| folders.locate(file).is_none())
            .map(describe)
            .collect();
        ensure!(
            missing.is_empty(),
            "the recipe needs these files, which are in none of the data folders:{missing}"
        );
        Ok(())
    }

    /// Warns of each file that is present but is not the recorded one. Training goes on, since a
    /// newer or a rebuilt copy serves, though the models will not be the same to the byte.
    pub fn warn_of_changes(&self, folders: &DataFolders) -> Result<()> {
        for FileOrigin { file, sha256: recorded, .. } in &self.0 {
            let Some(path) = folders.locate(file).filter(|_| !recorded.is_empty()) else {
                continue;
            };
            let found = sha256(&path).with_context(|| format!("cannot read {}", path.display()))?;
            if !found.eq_ignore_ascii_case(recorded) {
                progress::note(format!(
                    "warning: {file} differs from the file that {TABLE} records: its SHA-256 is {found}"
                ));
            }
        }
        Ok(())
    }
}
