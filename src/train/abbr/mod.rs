//! The abbreviation models.

mod analysed;
pub(crate) mod cedict;
pub(crate) mod chinese;
mod counts;
pub(crate) mod english;
pub(crate) mod hmm;
mod known;
mod pairs;
mod phrases;
mod plan;
mod scripts;

pub(crate) use known::Known;
pub(crate) use pairs::Pair;
pub(crate) use phrases::Frequencies;
pub(crate) use plan::Plan;
