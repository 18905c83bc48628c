//! Pinyin and zhuyin to characters (Lin and Yu, section 3.1).
//!
//! The input becomes [`keys`], then a [`graph`] of syllables, then the lattice of the words that
//! sound so, and the decoder finds the likeliest sentences in it.

mod compose;
mod conversion;
mod converter;
mod double;
mod graph;
pub(crate) mod keyboard;
mod keys;
mod options;
mod origin;
mod punctuation;
mod results;
mod search;
mod spelling;
mod user;
mod user_trie;
mod wordlist;

pub use compose::{Candidate, CandidateKind, Composition, CompositionState};
pub use conversion::{Conversion, LatticeWord, Segment, WordLattice};
pub use converter::Converter;
pub use options::{ConvertOptions, Fuzzy, Layout};
pub use wordlist::Imported;
