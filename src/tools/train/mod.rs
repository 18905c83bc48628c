//! Training: from text and labelled files to model files. The same inputs give the same bytes.

pub(crate) mod abbr;
mod boost;
pub(crate) mod corpus;
pub(crate) mod counter;
pub(crate) mod crf;
mod held_out;
pub(crate) mod lm;
pub(crate) mod progress;
mod save;
pub(crate) mod scripts;
pub(crate) mod spell;
#[cfg(test)]
pub(crate) mod toy;

pub(crate) use held_out::{HeldOut, HeldOutErrors};
pub(crate) use save::save;
