//! Conditional random fields that label each character as kept or skipped (Sun et al., section 3).
//!
//! The paper writes the two labels as P (produce) and S (skip). One implementation covers its four
//! models, which have either, both or neither of two extensions:
//!
//! - *GI labels* (global information, section 3.4) also count the characters kept so far, and are
//!   written Pⱼ and Sⱼ. They let the model learn how long abbreviations are.
//! - *Latent variables* (section 3.2) split each label into several hidden states.
//!
//! The shipped models are a fifth kind, with no latent variables. Their GI labels are of the second
//! order: each also says whether the character before was kept.
//!
//! A stored [`Crf`] and the attributes of one text give a [`Chain`], the distribution over that
//! text's labellings. [`search`] finds the likeliest abbreviations in it.

mod chain;
mod labels;
mod model;
mod search;

pub(crate) use chain::{Chain, PathMasses};
pub(crate) use labels::Labels;
pub(crate) use model::{Crf, WEIGHT_UNIT};
