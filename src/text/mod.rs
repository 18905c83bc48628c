//! Characters, scripts, clauses and syllables.

pub(crate) mod cells;
mod chars;
mod clause;
mod column;
#[cfg(any(feature = "train", feature = "wasm"))]
pub(crate) mod encoding;
mod listed_word;
mod script;
mod syllable;
pub(crate) mod title;
pub(crate) mod word_list;

pub(crate) use chars::{is_han, last_chars, narrow};
pub(crate) use clause::{Clause, LATIN, NUMBER, clauses};
pub(crate) use column::Column;
pub(crate) use listed_word::ListedWord;
pub use script::Script;
pub(crate) use syllable::{Sound, Syllable, Tones, spell_zhuyin, split_tone_mark, zhuyin_tone};
