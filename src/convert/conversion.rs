//! What a conversion gives.

use serde::Serialize;

/// One way to write the input.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Conversion {
    /// The characters.
    pub text: String,
    /// The natural logarithm of the probability; higher is better.
    pub score: f64,
    /// The words of `text`, which together cover the input.
    pub segments: Vec<Segment>,
}

/// A word of a [`Conversion`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Segment {
    /// The word.
    pub text: String,
    /// The byte of the input at which it starts.
    pub start: usize,
    /// The byte of the input at which it ends.
    pub end: usize,
}

/// A word of a [`WordLattice`].
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LatticeWord {
    /// The word.
    pub text: String,
    /// The byte of the input at which it starts.
    pub start: usize,
    /// The byte of the input at which it ends.
    pub end: usize,
    /// The negative natural logarithm of its probability; lower is likelier.
    pub cost: f64,
}

/// What a conversion chose from.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct WordLattice {
    /// The likeliest few words for each part of the input, each with its cost out of context.
    pub words: Vec<LatticeWord>,
    /// The best path, each word with its cost after those before it.
    pub path: Vec<LatticeWord>,
}
