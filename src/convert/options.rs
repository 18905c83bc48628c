//! The settings of a conversion.

use super::layout::{Fuzzy, Layout};
use serde::Deserialize;

/// Settings for [`Converter::convert`](crate::convert::Converter::convert) and for a composition.
///
/// ```
/// use hanlattice::{ConvertOptions, Fuzzy};
///
/// let options = ConvertOptions::default().limit(3).fuzzy([Fuzzy::ZZh]).context("我爱");
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Deserialize)]
#[serde(default)]
#[must_use]
pub struct ConvertOptions {
    pub(super) limit: usize,
    pub(super) context: String,
    pub(super) layout: Layout,
    pub(super) fuzzy: Vec<Fuzzy>,
    pub(super) typos: bool,
    pub(super) punctuation: bool,
    pub(super) learn: bool,
    pub(super) predict: bool,
    pub(super) emoji: bool,
}

impl Default for ConvertOptions {
    fn default() -> Self {
        Self {
            limit: 5,
            context: String::new(),
            layout: Layout::default(),
            fuzzy: Vec::new(),
            typos: true,
            punctuation: true,
            learn: true,
            predict: true,
            emoji: true,
        }
    }
}

impl ConvertOptions {
    /// The most results to give, or the candidates on a composition's page. The default is 5.
    pub fn limit(self, limit: usize) -> Self {
        Self { limit, ..self }
    }

    /// The text already written before the input.
    pub fn context(self, context: impl Into<String>) -> Self {
        Self { context: context.into(), ..self }
    }

    /// What the keys mean.
    pub fn layout(self, layout: Layout) -> Self {
        Self { layout, ..self }
    }

    /// The sounds to treat as alike. The default is none.
    pub fn fuzzy(self, pairs: impl IntoIterator<Item = Fuzzy>) -> Self {
        Self { fuzzy: pairs.into_iter().collect(), ..self }
    }

    /// Whether to mend doubled, dropped, swapped and neighbouring keys. On by default.
    pub fn typos(self, typos: bool) -> Self {
        Self { typos, ..self }
    }

    /// Whether a composition learns from choices. On by default.
    pub fn learn(self, learn: bool) -> Self {
        Self { learn, ..self }
    }

    /// Whether a composition offers likely next words after a commit. On by default.
    pub fn predict(self, predict: bool) -> Self {
        Self { predict, ..self }
    }

    /// Whether a composition offers emoji and symbols after their words. On by default.
    pub fn emoji(self, emoji: bool) -> Self {
        Self { emoji, ..self }
    }

    /// Whether punctuation becomes Chinese. On by default.
    pub fn punctuation(self, punctuation: bool) -> Self {
        Self { punctuation, ..self }
    }
}
