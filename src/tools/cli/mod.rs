//! The `hanlattice` command.

mod arguments;
mod built_in;
mod check;
mod correctors;
mod eval;
mod flags;
pub(crate) mod inspect;
mod jobs;
mod mine;
mod models;
mod train;
mod train_abbr;
mod train_lm;

pub use arguments::main;
