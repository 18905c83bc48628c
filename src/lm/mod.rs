//! The language model: a lexicon of words with their readings, and the cost of each in context.

mod cost;
mod lexicon;
mod model;
mod ngrams;
mod supplement;

pub(crate) use cost::Cost;
pub(crate) use lexicon::{Lexicon, Node, WordId};
pub use model::LanguageModel;
pub(crate) use model::Lm;
pub(crate) use ngrams::{Context, Ngrams, State};
#[cfg(any(feature = "train", test))]
pub(crate) use ngrams::{Level, PackedClasses};
#[cfg(feature = "train")]
pub(crate) use supplement::ALPHABET;
pub(crate) use supplement::{Supplement, TermTrie};
