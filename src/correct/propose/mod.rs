//! Proposes edits of a clause.
//!
//! The [`channel`] knows what each character may have been typed for. [`screen`] rates all of those
//! words cheaply, and keeps the few that are worth decoding. The other modules propose the edits that a
//! lattice of replacements cannot: [`gaps`] a missing or an extra character, [`doubling`] a word typed
//! twice, [`classified`] one real word for another, and [`misspellings`] what a reviewed list names.

pub(crate) mod channel;
pub(super) mod classified;
mod doubling;
mod gaps;
pub(super) mod misspellings;
pub(super) mod screen;
