//! Scores models on labelled files.
//!
//! Asking a model is kept apart from scoring its answers, so that the arithmetic is tested on answers
//! that are written out, and does not depend on any model.

pub(crate) mod abbr;
mod cases;
pub(crate) mod chang_lai;
pub(crate) mod convert;
mod report;
pub(crate) mod spell;
pub(crate) mod sun;

pub(crate) use cases::read_cases;
pub(crate) use report::Report;
