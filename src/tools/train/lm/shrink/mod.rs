//! Fits a model into a size: first its vocabulary, and then its n-grams.

mod confusability;
mod prune;
mod spell_out;
mod unpruned;

#[cfg(test)]
pub(super) use prune::Pruner;
pub(crate) use unpruned::Unpruned;
