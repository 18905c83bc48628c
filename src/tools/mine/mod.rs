//! Mines abbreviations from raw text.
//!
//! - [`glossary`] finds whole pairs, from the full forms and abbreviations that [`cooccurrence`]
//!   sees near each other. [`bridge`] can supply the full forms by translating English names.
//! - [`atomic`] finds the words that single characters stand for.
//! - [`induce`] adds mined abbreviations to a phrase table, which [`moses`] reads and writes.
//!
//! A [`Miner`] holds the text and the models that they share.

pub(crate) mod atomic;
pub(crate) mod bridge;
pub(crate) mod cooccurrence;
pub(crate) mod glossary;
pub(crate) mod induce;
mod miner;
pub(crate) mod moses;
mod raw;
mod spellings;
mod splitter;

pub(crate) use miner::Miner;
pub(crate) use raw::RawText;
pub(crate) use spellings::Spellings;
pub(crate) use splitter::Splitter;
