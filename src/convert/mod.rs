//! Pinyin and zhuyin to characters (Lin and Yu, section 3.1).
//!
//! Start with [`pipeline`], whose one function takes an input through every stage. The folders
//! follow the same way:
//!
//! | Folder | Job |
//! |---|---|
//! | [`layout`] | Says what each key means on the typist's keyboard |
//! | [`parse`] | Turns the input into keys, and the keys into arcs for syllables and English |
//! | [`search`] | Turns the arcs into a lattice of words, the best paths through it, and candidates |
//! | [`compose`] | Keeps an input method's state from one keystroke to the next |
//! | [`user`] | Keeps the words that the typist has chosen or added, which the search favours |

mod address;
mod compose;
mod conversion;
mod converter;
pub(crate) mod layout;
mod options;
mod parse;
mod pipeline;
mod search;
mod settings;
mod user;
mod windows;

pub use compose::{Candidate, CandidateKind, Composition, CompositionState};
pub use conversion::{Conversion, LatticeWord, Segment, WordLattice};
pub use converter::Converter;
pub use layout::{Fuzzy, Layout};
pub use options::ConvertOptions;
pub use user::Imported;
