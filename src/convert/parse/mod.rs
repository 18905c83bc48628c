//! From the input to every way of reading it, in two stages.
//!
//! 1. [`Keys`]: the [`tokenizer`] sorts the input's characters into letters, tones and text that
//!    passes through.
//! 2. [`ArcGraph`]: a graph with a node between each two keys, and an [`arc`] over each run of keys
//!    that could be a [syllable](syllables), a mistyped syllable ([`slips`]) or [`english`].

mod arc;
mod best_splits;
mod english;
mod graph;
mod key;
mod keys;
mod punctuation;
mod slips;
mod syllables;
mod tokenizer;

pub(super) use arc::{ArcLabel, KeyArc};
pub(super) use graph::ArcGraph;
pub(super) use key::InputKey;
pub(super) use keys::Keys;
pub(super) use slips::SLIP_COST;
pub(super) use syllables::NO_APOSTROPHE_COST;
