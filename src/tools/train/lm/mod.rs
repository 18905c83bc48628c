//! Trains language models. The folders are the steps, and each imports only from those before it.
//!
//! | Folder | Job |
//! |---|---|
//! | [`model`] | A vocabulary and a back-off n-gram in floating point, which every step works on |
//! | [`sources`] | The text, word lists and readings to train on |
//! | [`words`] | Finds frequent strings, and chooses the vocabulary by a unigram model |
//! | [`estimate`] | Estimates a trigram model for each genre, and mixes them |
//! | [`pack`](mod@pack) | Lays a model out as the runtime reads it, and reads one back |
//! | [`shrink`] | Drops words and n-grams until the packed model fits a size |
//! | [`arpa`] | Reads and writes the format of other toolkits |
//!
//! Three trainers put the steps together: [`ngram`], [`cfs`] and [`adapt`].

pub(crate) mod adapt;
pub(crate) mod arpa;
pub(crate) mod cfs;
mod estimate;
mod model;
mod ngram;
mod pack;
mod shrink;
mod sources;
mod words;

pub(crate) use arpa::Arpa;
#[cfg(test)]
pub(crate) use estimate::GenreCounts;
pub(crate) use model::{Backoff, Grams, Vocabulary};
#[cfg(test)]
pub(crate) use pack::pack;
pub(crate) use pack::{pack_ngrams, supplement, unpack};
pub(crate) use shrink::Unpruned;
pub(crate) use sources::{Material, Readings, WordList};
pub(crate) use words::Unigram;
