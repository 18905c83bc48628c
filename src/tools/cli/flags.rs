//! The flags that trainers and miners share.

use crate::tools::files;
use anyhow::{Result, ensure};
use clap::Args;
use std::path::PathBuf;

/// What the built-in models and dictionaries take before any text is read: their peak memory,
/// rounded up.
const BUILT_IN_BYTES: usize = 250_000_000;

/// A number of bytes, such as 800k, 2.5MB or 1GiB.
pub(super) fn bytes(text: &str) -> Result<usize, String> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let units = [
        ("", 1.0),
        ("k", 1e3),
        ("m", 1e6),
        ("g", 1e9),
        ("ki", 1024.0),
        ("mi", 1048576.0),
        ("gi", 1073741824.0),
    ];
    let unit = units.iter().find(|(name, _)| unit.to_lowercase().trim_end_matches('b') == *name);
    let size = number.trim().parse::<f64>().ok().zip(unit).map(|(number, unit)| number * unit.1);
    size.filter(|size| *size >= 1.0)
        .map(|size| size as usize)
        .ok_or("give a size such as 800kB, 2.5MB or 1GB".into())
}

#[derive(Args)]
pub(super) struct TextFiles {
    /// Files or folders of plain text, JSONL, TSV or CSV, perhaps gzip or xz; - is standard input
    #[arg(required = true)]
    paths: Vec<PathBuf>,
}

impl TextFiles {
    pub fn walk(&self) -> Result<Vec<PathBuf>> {
        files::walk(&self.paths)
    }
}

#[derive(Args)]
pub(super) struct Budget {
    /// The memory to stay within; beyond it, counts spill to the temporary folder
    #[arg(long, default_value = "2GB", value_parser = bytes, value_name = "SIZE")]
    memory: usize,
}

impl Budget {
    /// The bytes that are left for the text's own counts.
    pub fn working(&self) -> Result<usize> {
        ensure!(
            self.memory >= 2 * BUILT_IN_BYTES,
            "--memory must be at least 500MB, of which the built-in models take half"
        );
        Ok(self.memory - BUILT_IN_BYTES)
    }
}
