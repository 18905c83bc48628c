//! Rerankers: boosted trees that choose among candidates by their named features.
//!
//! Each job declares a reranker's features as a struct, and fills it in. A stored forest names the
//! features that it was trained on, and is bound to them by name on loading. So a field may be added
//! or moved freely, but must keep its stored name and its meaning for as long as any released model uses it.

mod features;
mod trees;

pub(crate) use features::{Compared, Features, Schema, features};
pub(crate) use trees::{CandidateFeatures, Forest, LEAF_UNIT, MOST_FEATURES, Reranker, Split};
