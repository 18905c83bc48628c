//! The features that each reranker of abbreviations sees, declared as structs with named fields.
//!
//! A model file names the features that its trees were trained on, so a released feature keeps its
//! stored name and its meaning. The code that computes them is with each job.

pub(crate) mod chinese;
mod crf_rank;
pub(crate) mod english;
mod version1;

pub(crate) use crf_rank::CrfRank;
