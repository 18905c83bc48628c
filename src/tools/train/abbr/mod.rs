//! The abbreviation models.

mod analysed;
mod base;
pub(crate) mod cedict;
pub(crate) mod chinese;
mod counts;
pub(crate) mod english;
mod frequencies;
pub(crate) mod hmm;
mod known;
mod naming;
mod pairs;
mod phrases;
mod plan;
pub(crate) mod scripts;
pub(crate) mod starts;

pub(crate) use frequencies::Frequencies;
pub(crate) use known::{Known, Weighed};
pub(crate) use pairs::Pair;
pub(crate) use plan::Plan;
