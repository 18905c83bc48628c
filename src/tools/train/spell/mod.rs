//! The spelling model.

mod classifier;
mod codes;
mod counts;
mod errors;
mod examples;
mod labelled;
mod lists;
mod losses;
mod model;
mod observed;
mod sources;
mod tables;
mod usage;

pub(crate) use lists::Lists;
pub(crate) use model::train;
pub(crate) use sources::{CleanGenre, GenreUse, SpellingSources};
pub(crate) use tables::{Paths, Tables};
