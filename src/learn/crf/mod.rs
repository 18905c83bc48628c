//! Conditional random fields that label each character keep or skip (Sun et al., section 3).
//!
//! One implementation covers the paper's four models. With GI labels (section 3.4) a label also
//! counts the characters kept so far; with latent variables (section 3.2) each label is a set of
//! hidden states. The shipped models are a fifth kind, which is not latent: GI labels of the second
//! order, each of which also tells the label before it.

mod chain;
mod labels;
mod model;
mod search;

pub(crate) use chain::{Chain, PathMasses};
pub(crate) use labels::Labels;
pub(crate) use model::{Crf, WEIGHT_UNIT};
