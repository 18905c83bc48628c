//! A language model as the trainers hold it, and the arithmetic that several steps share.

mod backoff;
mod project;
mod vocabulary;
mod weights;

pub(crate) use backoff::{Backoff, Grams};
pub(super) use backoff::{Classes, ModelWithWords, NEAR_ZERO, UNSEEN};
pub(super) use project::project;
pub(crate) use vocabulary::Vocabulary;
pub(super) use weights::{Event, fit_weights, note_weights};
