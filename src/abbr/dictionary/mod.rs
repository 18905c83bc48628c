//! Pairs that are looked up instead of predicted: those stored in the model, and those that the
//! user adds. Every job gives them their share of the probability first, and predictions share the
//! rest.

mod known;
mod lookup;

pub(crate) use known::KnownPairs;
pub(crate) use lookup::{FoldedPair, Lookup, SenseLookup, UserPairs};
