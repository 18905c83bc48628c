//! Spelling correction: Algorithm 1 of Lin and Yu, and a checker for whole documents.
//!
//! The checker takes each clause through three stages. [`screen`] puts every word that a [`channel`]
//! allows into the lattice and keeps the few that could pay; [`judge`] decodes each of those in place
//! and gathers evidence; a forest turns that into a confidence. [`guard`] says what to leave alone.

mod alternatives;
mod cangjie;
pub(crate) mod channel;
mod corrector;
mod guard;
pub(crate) mod judge;
mod model;
pub(crate) mod names;
mod results;
mod screen;

pub(crate) use cangjie::Code;
pub use corrector::Corrector;
pub use model::SpellingModel;
pub(crate) use model::{Seen, Spelling, Status};
pub use results::{Alternative, CheckOptions, Codes, Correction, ErrorKind, Finding};
pub(crate) use screen::Edit;
