//! Everything that runs only natively: reading files, training, mining, scoring and the command.
//!
//! The feature `train` builds this folder, and the runtime never imports from it. Each module may
//! import those before it in this order: [`files`], [`parallel`], [`train`], [`mine`], [`eval`],
//! [`recipe`], [`cli`]. Last comes `fuzz`, which is built only for the tests and the fuzzers.

pub mod cli;
mod eval;
mod files;
#[cfg(any(test, fuzzing))]
pub mod fuzz;
mod mine;
mod parallel;
mod recipe;
pub(crate) mod train;
