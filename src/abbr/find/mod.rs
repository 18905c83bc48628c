//! Finds abbreviations in running text.
//!
//! [`definitions`] finds the places where a text spells out an abbreviation of its own.
//! [`annotate`] then finds every use of an abbreviation, whether the text defines it or not.

pub(crate) mod annotate;
pub(crate) mod definitions;
