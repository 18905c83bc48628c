//! Inference with the learnt models other than the language model. Their trainers are in `tools`.

pub(crate) mod crf;
pub(crate) mod forest;
mod probability;

pub(crate) use probability::{ln, probabilities};
