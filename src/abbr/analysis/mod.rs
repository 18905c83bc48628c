//! What all the Chinese jobs share. Everything here works on folded text.
//!
//! An [`Analyser`] borrows the models and buffers for one call, and each job is a set of functions
//! that take it. A [`FullForm`] computes the features that the rerankers see of one full form and
//! of any abbreviation of it.

mod analyser;
mod full_form;
mod short_words;

pub(crate) use analyser::Analyser;
pub(crate) use full_form::FullForm;
pub(crate) use short_words::{Root, ShortWords};
