//! Mining abbreviations from raw text.

pub(crate) mod atomic;
pub(crate) mod bridge;
pub(crate) mod cooccurrence;
pub(crate) mod glossary;
pub(crate) mod moses;
pub(crate) mod shipped;
mod text;

pub(crate) use text::{Splitter, Text};
