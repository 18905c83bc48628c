//! The spelling model.

mod codes;
mod errors;
mod labelled;
mod model;
mod tables;

pub(crate) use labelled::SpellingSources;
pub(crate) use model::train;
pub(crate) use tables::{Paths, Tables};
