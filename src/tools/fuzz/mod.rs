//! The harness of the fuzzers in `fuzz/`: a function for each kind of input that we parse.
//!
//! Each function takes any bytes. It returns an error if the parser refuses them, and otherwise uses
//! what was parsed as a program would. A panic, a hang or a huge allocation is a fault. `cargo test`
//! replays the seeds and the kept findings through the same functions.

mod arpa;
mod fixtures;
mod jobs;
mod keys;
mod models;
mod mutant;
mod prose;
mod table;
#[cfg(test)]
mod tests;
mod words;

pub use arpa::arpa;
pub use keys::keys;
pub use models::{abbreviation_model, language_model, spelling_model};
pub use prose::prose;
pub use table::table;
pub use words::{dictionary, word_list};
