//! The lattice of proposed words, and the one decoder that every job uses.
//!
//! Nothing here knows of pinyin, Cangjie or abbreviations. A job describes its input as a graph
//! whose nodes are numbered so that every edge leads forward, and reads back the best paths.
//! [`Bounds`] and [`cheapest_split`] are the only other searches, and each says what it gains.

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
