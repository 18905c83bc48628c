//! Fuzzy sounds: the pairs that many speakers do not tell apart. They apply in every layout.

use serde::Deserialize;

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
            /// The two initials or finals, in pinyin.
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
