//! The ARPA format, which KenLM and SRILM write.

mod flatten;
mod read;
mod write;

pub(crate) use read::Arpa;
pub(crate) use write::write;
