//! The lattice of proposed words, and the one decoder that every job uses.
//!
//! Nothing here knows of pinyin, Cangjie or abbreviations. A job goes through three steps:
//!
//! 1. It describes its input as [`InputArc`]s between nodes, numbered so that every arc leads
//!    forward.
//! 2. A [`Finder`] walks a trie along the arcs, and puts each word that they spell into the
//!    [`Lattice`] as an [`Edge`]. A job may also make edges itself.
//! 3. The [`Decoder`] finds the best paths through the lattice under the language model.
//!
//! [`Segmenter`] is the simplest example. [`Bounds`] and [`cheapest_split`] are the only other
//! searches, and each says why the decoder would be too slow in its place.

mod bounds;
mod decoder;
mod edges;
mod finder;
mod lexicon_trie;
mod order;
mod recycled;
mod segmenter;
mod unigram;

pub(crate) use bounds::Bounds;
pub(crate) use decoder::{Beam, Decoder, Ending, Hop, Path};
pub(crate) use edges::{Edge, Fingerprint, Lattice};
pub(crate) use finder::{Finder, Found, InputArc, Trie, WordPrefix};
pub(crate) use lexicon_trie::{LexiconFinder, UnitArc, WORDS_PER_SPAN};
pub(crate) use order::{Ranked, best_first};
pub(crate) use recycled::Recycled;
pub(crate) use segmenter::{Segmentation, Segmenter, Word};
pub(crate) use unigram::cheapest_split;
