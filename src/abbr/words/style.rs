//! The styles in which Chinese full forms are abbreviated.
//!
//! Each labelled pair has one style, and the model keeps separate counts and weights for each. The
//! numbers index those counts and are stored in model files, so they cannot change.

/// A phrase that shrinks to a few characters, as 环境保护 does to 环保.
pub(crate) const PHRASE_STYLE: usize = 0;
/// A name that shrinks to a few whole words, as 山东聚力焊接材料有限公司 does to 聚力焊接.
pub(crate) const NAME_STYLE: usize = 1;
/// A phrase that is labelled as having no abbreviation.
pub(crate) const UNABBREVIATED_STYLE: usize = 2;
