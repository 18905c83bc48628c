//! Gives each proposed edit a confidence, and chooses the edits to report.
//!
//! A [`Scorer`] sees all the candidates of a sentence together. The [`ngram`] scorer always runs first:
//! [`candidates`] decodes each edit in its place for its [`features`], and boosted trees turn those
//! into a probability. [`choose`] then picks among candidates that are in each other's way.

pub(crate) mod candidates;
mod choose;
mod features;
mod ngram;
mod scorer;

pub(super) use choose::{choose, suggestions};
pub(super) use ngram::NgramScorer;
pub(super) use scorer::{ScoredEdit, Scorer};
