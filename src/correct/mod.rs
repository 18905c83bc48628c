//! Spelling correction: Algorithm 1 of Lin and Yu, and a checker for whole documents.
//!
//! The checker takes each clause through three stages. [`screen`] puts every word that a [`channel`]
//! allows into the lattice and keeps the few that could pay; [`candidates`] decodes each of those in
//! place for its [`features`]; and in [`clause`] a reranker turns them into a confidence. [`gaps`] and
//! [`confusables`] propose edits that the lattice cannot, [`stock`] misspellings skip the stages, and
//! [`guard`] and [`spared`] say what to leave alone.

mod alternatives;
pub(crate) mod candidates;
pub(crate) mod channel;
mod channels;
mod clause;
pub(crate) mod confusables;
mod corrector;
mod edit;
pub(crate) mod edit_features;
mod features;
mod gaps;
mod guard;
mod misspelt;
mod model;
pub(crate) mod names;
mod results;
mod screen;
mod spared;
mod stock;
mod usage;
mod user;
mod version1;

pub(crate) use channels::Channels;
pub(crate) use confusables::Confusables;
pub use corrector::Corrector;
pub(crate) use edit::Edit;
pub use model::SpellingModel;
pub(crate) use model::{Spelling, SpellingCount, Status};
pub use results::{Alternative, CheckOptions, Codes, Correction, ErrorKind, Finding};
pub(crate) use stock::Stock;
pub(crate) use usage::Usage;
