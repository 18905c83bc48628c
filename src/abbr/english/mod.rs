//! English abbreviations.

pub(super) mod annotate;
pub(crate) mod attributes;
mod definition_features;
pub(crate) mod definitions;
pub(super) mod senses;
pub(crate) mod suggest;
mod tables;
mod words;

pub(crate) use tables::English;
pub(crate) use words::Words;
