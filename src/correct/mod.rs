//! Spelling correction by a noisy channel: Algorithm 1 of Lin and Yu, and a checker for whole documents.
//!
//! A *slip* is one way of typing something other than what was meant, such as a homophone. An *edit*
//! undoes a slip. The [`Corrector`] takes a document through three steps:
//!
//! 1. [`guard`] cuts it into sentences, and leaves out what must not be changed, such as code.
//! 2. [`propose`] finds the few edits of each clause that might make it likelier.
//! 3. [`score`] gives each edit a confidence, and chooses those to report.
//!
//! The user's own words then overrule the result ([`user`]). [`model`] is what training stored.

mod alternatives;
mod channels;
mod corrector;
mod edit;
mod guard;
pub(crate) mod model;
pub(crate) mod propose;
mod results;
pub(crate) mod score;
mod segmented;
mod user;

pub(crate) use channels::Channels;
pub use corrector::Corrector;
pub(crate) use edit::Edit;
pub(crate) use model::Spelling;
pub use model::SpellingModel;
pub use results::{Alternative, CheckOptions, Codes, Correction, ErrorKind, Finding};
