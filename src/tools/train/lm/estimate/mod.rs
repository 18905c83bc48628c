//! From text to probabilities: a trigram model for each genre, smoothed by word classes, and their mixture.

pub(super) mod classes;
mod counts;
mod mix;

pub(crate) use counts::GenreCounts;
pub(super) use mix::Mixture;
