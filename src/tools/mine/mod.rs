//! Mining abbreviations from raw text.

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
