//! Chinese abbreviations. Everything here works on text folded to Simplified.
//!
//! An [`Analyser`] holds the models for one call, and each job is a module of functions that take it.

mod analyser;
pub(super) mod annotate;
mod attributes;
pub(super) mod context;
mod counts;
pub(crate) mod definitions;
pub(crate) mod expand;
mod features;
mod hmm;
mod mentions;
mod names;
mod phrase;
mod phrase_list;
pub(crate) mod proposals;
mod readings;
mod roots;
mod senses;
mod sentence;
mod short_words;
pub(crate) mod starts;
pub(crate) mod suggest;
mod tables;

pub(crate) use analyser::Analyser;
pub(crate) use attributes::attributes;
pub(crate) use counts::{NAMES, PHRASES, PairCount, PairCounts, UNABBREVIATED};
pub(crate) use hmm::Hmm;
pub(crate) use hmm::{LONGEST_ROOT, Priors, Terms};
pub(crate) use names::Naming;
pub(crate) use names::{BEGINS_NAME, LONGEST_PLACE, PRECEDES_NAME, WITHIN_NAME, text_key};
pub(crate) use phrase::{LONGEST_WORD, Phrase, bit_pattern, is_function_word};
pub(crate) use phrase_list::PhraseList;
pub(crate) use short_words::ShortWords;
pub(crate) use tables::Chinese;
pub(crate) use tables::Mined;
