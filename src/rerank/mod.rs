//! Rerankers: boosted trees that choose among candidates by their named features.
//!
//! Each reranker's features are a struct here, which its job fills in. A stored forest names the
//! features that it was trained on, and is bound to them by name on loading. So a field may be added
//! or moved freely, but must keep its name and its meaning for as long as any released model uses it.

pub(crate) mod chinese;
pub(crate) mod english;
mod features;
mod forest;
pub(crate) mod spelling;
mod version1;

#[cfg(feature = "train")]
pub(crate) use features::features;
pub(crate) use features::{Compared, CrfRank, Features, Schema};
#[cfg(feature = "train")]
pub(crate) use forest::{CandidateFeatures, LEAF_UNIT, MOST_FEATURES, Split};
pub(crate) use forest::{Forest, Reranker};
