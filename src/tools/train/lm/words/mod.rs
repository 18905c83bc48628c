//! Chooses a model's words, from word lists and from the strings that are frequent in its text.

mod choose;
pub(super) mod frequent;
mod unigram;

pub(super) use choose::{add_cohesive, choose_words};
pub(crate) use unigram::Unigram;
pub(super) use unigram::distribution;
