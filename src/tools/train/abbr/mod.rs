//! Trains the abbreviation models.
//!
//! [`chinese`] and [`english`] are the two trainers, and a [`Plan`] holds their settings. Both fit
//! a CRF to labelled [`Pair`]s, and then grow rerankers by cross-validation: each fold of the pairs
//! is answered by a model that was trained on the others, so that the rerankers learn from real
//! mistakes.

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
