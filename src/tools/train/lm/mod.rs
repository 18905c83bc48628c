//! Language models: vocabulary, estimation and packing.

pub(crate) mod adapt;
pub(crate) mod arpa;
mod backoff;
pub(crate) mod cfs;
mod classes;
mod estimate;
mod flatten;
mod lexicon;
mod material;
mod mix;
mod ngram;
mod pack;
mod project;
mod prune;
mod readings;
mod spell_out;
mod stakes;
pub(crate) mod supplement;
mod trie;
mod unigram;
pub(crate) mod unpack;
mod vocabulary;
mod weights;
mod word_list;

pub(crate) use arpa::Arpa;
pub(crate) use backoff::{Backoff, Grams};
#[cfg(test)]
pub(crate) use estimate::GenreCounts;
pub(crate) use material::Material;
pub(crate) use ngram::Unpruned;
pub(crate) use pack::{ngrams as pack_ngrams, pack};
pub(crate) use readings::Readings;
pub(crate) use unigram::Unigram;
pub(crate) use vocabulary::Vocabulary;
pub(crate) use word_list::WordList;
