//! Plain text: kinds of character, the clauses that a language model reads, and the detection of a
//! file's encoding.

mod chars;
mod clause;
pub(crate) mod encoding;

pub(crate) use chars::{is_han, last_chars, to_half_width};
pub(crate) use clause::{Clause, LATIN, NUMBER, clauses};
