//! The spelling model: what training stores, and the lookups in it.

pub(crate) mod confusables;
mod counts;
pub(crate) mod edit_features;
pub(crate) mod names;
mod spelling;
mod stock;
mod usage;
mod version1;

pub(crate) use confusables::Confusables;
pub(crate) use counts::SpellingCount;
pub use spelling::SpellingModel;
pub(crate) use spelling::{Spelling, Status};
pub(crate) use stock::Stock;
pub(crate) use usage::Usage;
