//! The settings of a conversion.

use serde::Deserialize;

/// What the keys mean. Zhuyin symbols are understood in every layout.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "train", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Layout {
    /// Pinyin spelt in full.
    #[default]
    Pinyin,
    /// The standard zhuyin keyboard, on which `su3cl3` is 你好.
    Zhuyin,
    /// Xiaohe double pinyin.
    Xiaohe,
    /// Ziranma double pinyin.
    Ziranma,
    /// Microsoft double pinyin.
    Microsoft,
    /// Hsu's zhuyin keyboard, on which `nefhwf` is 你好.
    Hsu,
    /// The ETen zhuyin keyboard, on which `ne3hz3` is 你好.
    Eten,
}

macro_rules! fuzzy_pairs {
    ($($variant:ident $name:literal)*) => {
        /// Two sounds that the typist does not tell apart.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
        #[cfg_attr(feature = "train", derive(clap::ValueEnum))]
        #[non_exhaustive]
        pub enum Fuzzy {
            $(
                #[doc = $name]
                #[serde(rename = $name)]
                #[cfg_attr(feature = "train", value(name = $name))]
                $variant,
            )*
        }

        impl Fuzzy {
            pub(super) fn pair(self) -> (&'static str, &'static str) {
                let name = match self { $(Self::$variant => $name,)* };
                name.split_once('/').unwrap_or_default()
            }
        }
    };
}

fuzzy_pairs! {
    ZZh "z/zh" CCh "c/ch" SSh "s/sh" NL "n/l" RL "r/l" FH "f/h" KG "k/g"
    AnAng "an/ang" EnEng "en/eng" InIng "in/ing" IanIang "ian/iang" UanUang "uan/uang"
}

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
            layout: Layout::Pinyin,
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
