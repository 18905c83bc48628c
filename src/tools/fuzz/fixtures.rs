//! The sound models that a fuzzed input is used with, and the files that it is read from.

use crate::abbr::AbbreviationModel;
use crate::correct::SpellingModel;
use crate::lm::LanguageModel;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use tempfile::NamedTempFile;

pub(super) static LANGUAGE: LazyLock<LanguageModel> =
    LazyLock::new(|| LanguageModel::from_bytes(read("lm-v2.bin")).unwrap());
pub(super) static SPELLING: LazyLock<SpellingModel> =
    LazyLock::new(|| SpellingModel::from_bytes(read("spell-v2.bin")).unwrap());
pub(super) static ABBREVIATIONS: LazyLock<AbbreviationModel> =
    LazyLock::new(|| AbbreviationModel::from_bytes(read("abbr-zh-v3.bin")).unwrap());

pub(super) fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub(super) fn read(name: &str) -> Vec<u8> {
    std::fs::read(in_repository("tests/fixtures").join(name)).unwrap()
}

/// A file of `bytes` whose name ends with `suffix`, for the parsers that take a path.
pub(super) fn temporary_file(bytes: &[u8], suffix: &str) -> NamedTempFile {
    let file = NamedTempFile::with_suffix(suffix).unwrap();
    std::fs::write(file.path(), bytes).unwrap();
    file
}

/// The lines of `text`, numbered as a file's are.
pub(super) fn lines(text: &str) -> impl Iterator<Item = anyhow::Result<(usize, String)>> {
    (1..).zip(text.lines().map(String::from)).map(Ok)
}
