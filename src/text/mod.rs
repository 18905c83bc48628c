//! Characters, clauses and the encodings of text files.

mod chars;
mod clause;
pub(crate) mod encoding;

pub(crate) use chars::{is_han, last_chars, narrow};
pub(crate) use clause::{Clause, LATIN, NUMBER, clauses};
