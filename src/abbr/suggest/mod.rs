//! Suggests abbreviations for a full form.
//!
//! In both languages the CRF proposes its likeliest abbreviations, and boosted trees rerank them
//! with what a CRF cannot see, such as how common the whole abbreviation is.

pub(crate) mod chinese;
pub(crate) mod english;
