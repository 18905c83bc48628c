//! What a user has said about their files, and what to call one.

use encoding_rs::Encoding;
use std::path::Path;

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
