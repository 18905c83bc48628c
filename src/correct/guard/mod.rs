//! Says what the checker may not change.
//!
//! [`code`] hides the code and addresses of a line, and [`prose`] cuts the rest of a document into
//! sentences. Within a clause, [`protected`] keeps edits away from numbers, rare characters and the like.

mod code;
mod prose;
pub(super) mod protected;

pub(super) use prose::{Sentence, prose_parts, sentences};
