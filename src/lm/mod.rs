//! The language model: a lexicon of words with their readings, and the cost of each word in
//! context.
//!
//! [`lexicon`] finds words by sound or by spelling and gives each a [`WordId`]. [`ngrams`] scores
//! sequences of those ids as a [`Cost`]. [`supplement`] holds the English words and symbols that an
//! input method also offers.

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
pub(crate) use ngrams::{Context, Level, Ngrams, PackedClasses, State, Upcoming};
pub(crate) use supplement::{ALPHABET, Supplement, TermTrie};
