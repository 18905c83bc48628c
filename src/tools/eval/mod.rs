//! Scores models on labelled files.

pub(crate) mod abbr;
mod cases;
pub(crate) mod chang_lai;
pub(crate) mod convert;
mod report;
pub(crate) mod spell;
pub(crate) mod sun;

pub(crate) use cases::read_cases;
pub(crate) use report::Report;
