//! Between a model in floating point and the packed one that the runtime reads.

mod lexicon;
mod ngrams;
pub(crate) mod supplement;
mod trie;
pub(crate) mod unpack;

pub(super) use ngrams::PACKED_NGRAM_BYTES;
pub(crate) use ngrams::{pack, pack_ngrams};
