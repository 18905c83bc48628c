//! Pinyin and zhuyin to characters (Lin and Yu, section 3.1).
//!
//! The input becomes [`keys`], then a [`graph`] of syllables, then the lattice of the words that
//! sound so, and the decoder finds the likeliest sentences in it.

mod accepted_keys;
mod address;
mod choice;
mod clock;
mod compose;
mod context;
mod conversion;
mod converter;
mod double;
mod foreign;
mod graph;
mod history;
pub(crate) mod keyboard;
mod keys;
mod latin;
mod offers;
mod options;
mod origin;
mod punctuation;
pub(crate) mod reading;
mod results;
mod search;
mod slips;
mod spelling;
mod state;
mod step;
mod syllables;
mod user;
mod user_trie;
mod wordlist;
mod writing;
mod zhuyin;

pub use compose::Composition;
pub use conversion::{Conversion, LatticeWord, Segment, WordLattice};
pub use converter::Converter;
pub use options::{ConvertOptions, Fuzzy, Layout};
pub use state::{Candidate, CandidateKind, CompositionState};
pub use wordlist::Imported;
