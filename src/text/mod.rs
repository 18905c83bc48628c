//! Characters, scripts, clauses and syllables.

mod chars;
mod clause;
#[cfg(any(feature = "train", feature = "wasm"))]
pub(crate) mod encoding;
mod script;
mod syllable;

pub(crate) use chars::{is_han, last_chars, narrow};
pub(crate) use clause::{Clause, LATIN, NUMBER, clauses};
pub use script::Script;
pub(crate) use syllable::{Sound, Syllable, Tones, spell_zhuyin, split_tone_mark, zhuyin_tone};
