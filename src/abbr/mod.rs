//! Abbreviations in Chinese and English: suggesting one for a full form, recovering the full form,
//! and finding both in text.
//!
//! [`Abbreviator`] is the entry point. It folds the input to one script, hands it to the folder of
//! the job, and writes the answers back in the script of the question.
//!
//! | Job | Question | Method for Chinese |
//! |---|---|---|
//! | [`suggest`] | 北京大学 → ? | A CRF proposes which characters to keep, and trees rerank |
//! | [`expand`] | 北大 → ? | Five sources propose full forms, and trees rerank |
//! | [`find`] | Which are in this text? | Markers and brackets; a lattice of words and full forms |
//!
//! The jobs share the folders below. Each imports only those that come before it.
//!
//! | Folder | Holds |
//! |---|---|
//! | [`features`] | What each reranker is told of a candidate |
//! | [`words`] | A full form split into words, and its alignment with an abbreviation |
//! | [`dictionary`] | Pairs that are looked up: the model's and the user's |
//! | [`labeller`] | The CRF that keeps or skips each character, and the attributes that it sees |
//! | [`model`] | The tables of a model file |
//! | [`analysis`] | The models and buffers of one Chinese call, and the features of a pair |
//!
//! Throughout, a *pair* is a full form and its abbreviation, which the code calls `full` and
//! `short`. A *sense* is one of the full forms of an abbreviation. *Folded* text has had each
//! Traditional character replaced by its Simplified one, and each full-width character by ASCII.

mod abbreviator;
pub(crate) mod analysis;
pub(crate) mod dictionary;
pub(crate) mod expand;
pub(crate) mod features;
pub(crate) mod find;
pub(crate) mod guess;
pub(crate) mod labeller;
pub(crate) mod model;
mod results;
pub(crate) mod suggest;
pub(crate) mod words;
mod writer;

pub use abbreviator::Abbreviator;
pub use model::AbbreviationModel;
pub(crate) use model::{Abbreviations, LanguageTables};
pub use results::{
    AbbreviateOptions, Annotation, Definition, Expansion, Region, Source, Suggestion,
};
