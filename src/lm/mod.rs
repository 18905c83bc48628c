//! The language model: a lexicon of words with their readings, and the cost of each in context.

mod cost;
mod ids;
mod index;
mod lexicon;
mod model;
mod ngrams;
mod supplement;

pub(crate) use cost::Cost;
pub(crate) use ids::{Node, WordId};
pub(crate) use index::{LexiconIndex, NodeFacts};
pub(crate) use lexicon::Lexicon;
pub use model::LanguageModel;
pub(crate) use model::Lm;
pub(crate) use ngrams::{Context, Ngrams, State, Upcoming};
pub(crate) use ngrams::{Level, PackedClasses};
pub(crate) use supplement::ALPHABET;
pub(crate) use supplement::{Supplement, TermTrie};
