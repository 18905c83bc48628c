//! Predicts the full forms of a Chinese abbreviation, such as 北京大学 for 北大.
//!
//! 1. [`proposals`] gathers candidates from five sources: a lattice over the whole lexicon
//!    ([`roots`]), Chang and Lai's HMM, a list of frequent phrases, names made of a place and a
//!    kind of institution, and pairs mined from raw text.
//! 2. [`rerank`] shortlists them by features that are cheap to compute, then scores the shortlist
//!    with the CRF and the HMM, and turns the scores into probabilities.
//! 3. If the caller gave the surrounding text, [`context`] rescores the candidates, with the
//!    dictionary's senses among them, by how well each fits there. It also adds any full form that
//!    the text itself has ([`mentions`]).

mod context;
mod mentions;
mod proposals;
mod rerank;
mod roots;

pub(crate) use context::{MENTION_LOG_ODDS, Surroundings, in_context, rescore_by_fit, topic_words};
pub(crate) use mentions::Mentions;
pub(crate) use proposals::{best_phrases_containing, proposals_with_features, propose};
pub(crate) use rerank::{
    MAX_ABBREVIATION_CHARS, SHORTLIST_SIZE, expand, expansion_features, pair_score, shortlisted,
};
