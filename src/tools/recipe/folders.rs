//! Finds the files that a recipe names.

use anyhow::{Context, Result};
use std::path::PathBuf;

/// The folders that a recipe's paths are relative to. The first that has a file is used.
#[derive(Debug, Clone, clap::Args)]
pub(super) struct DataFolders {
    /// A folder in which to look for the recipe's files; may be repeated
    #[arg(long, required = true, value_name = "DIR")]
    data: Vec<PathBuf>,
}

impl DataFolders {
    pub fn locate(&self, name: &str) -> Option<PathBuf> {
        self.data.iter().map(|folder| folder.join(name)).find(|path| path.exists())
    }

    pub fn find(&self, name: &str) -> Result<PathBuf> {
        self.locate(name).with_context(|| {
            format!("the recipe needs {name}, which is in none of the data folders")
        })
    }
}
