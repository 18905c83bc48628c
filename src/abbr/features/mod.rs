//! The named features that each reranker of abbreviations sees.

pub(crate) mod chinese;
mod crf_rank;
pub(crate) mod english;
mod version1;

pub(crate) use crf_rank::CrfRank;
