//! The list of layouts.

use super::scheme::KeyScheme;
use serde::Deserialize;

/// Makes a variant of [`Layout`] for each entry, whose scheme is the `SCHEME` of the module named.
macro_rules! layouts {
    ($($(#[$attribute:meta])* $variant:ident => $module:ident,)*) => {
        /// What the keys mean. Zhuyin symbols are understood in every layout.
        #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        #[cfg_attr(feature = "train", derive(clap::ValueEnum))]
        #[non_exhaustive]
        pub enum Layout {
            $($(#[$attribute])* $variant,)*
        }

        impl Layout {
            #[cfg(test)]
            pub(super) const ALL: &[Self] = &[$(Self::$variant),*];

            pub(super) fn scheme(self) -> &'static dyn KeyScheme {
                match self {
                    $(Self::$variant => &super::$module::SCHEME,)*
                }
            }
        }
    };
}

layouts! {
    /// Pinyin spelt in full.
    #[default]
    Pinyin => pinyin,
    /// The standard zhuyin keyboard, on which `su3cl3` is 你好.
    Zhuyin => dachen,
    /// Xiaohe double pinyin.
    Xiaohe => xiaohe,
    /// Ziranma double pinyin.
    Ziranma => ziranma,
    /// Microsoft double pinyin.
    Microsoft => microsoft,
    /// Hsu's zhuyin keyboard, on which `nefhwf` is 你好.
    Hsu => hsu,
    /// The ETen zhuyin keyboard, on which `ne3hz3` is 你好.
    Eten => eten,
}

// Only the JavaScript bindings ask these questions.
#[cfg_attr(not(feature = "wasm-converter"), allow(dead_code))]
impl Layout {
    /// Whether the keys stand for zhuyin symbols, so that the space bar is the first tone.
    pub(crate) fn is_zhuyin(self) -> bool {
        self.scheme().rules().is_zhuyin
    }

    /// Whether `key` goes into a composition after the keys `before`, which are all of them up to
    /// the caret. A page asks this before it takes a key from a field.
    pub(crate) fn takes_key(self, before: &str, key: char) -> bool {
        self.scheme().takes_key(before, key)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hanzi::Syllable;

    /// The keys that `layout` takes after `before`, in order, without the letters.
    fn marks_taken(layout: Layout, before: &str) -> String {
        let keys = (' '..='~').chain(['ü', 'ㄅ', '好']);
        keys.filter(|&key| !key.is_ascii_alphabetic() && layout.takes_key(before, key)).collect()
    }

    fn letters_refused(layout: Layout) -> String {
        ('A'..='Z').chain('a'..='z').filter(|&key| !layout.takes_key("", key)).collect()
    }

    #[test]
    fn a_pinyin_layout_takes_letters_and_then_what_can_follow_them() {
        for layout in [Layout::Pinyin, Layout::Xiaohe, Layout::Ziranma, Layout::Microsoft] {
            assert!(!layout.is_zhuyin());
            assert_eq!([letters_refused(layout), marks_taken(layout, "")], ["", ""], "{layout:?}");
            let expected = if layout == Layout::Microsoft { "';@" } else { "'@" };
            assert_eq!(marks_taken(layout, "ni"), expected, "{layout:?}");
        }
    }

    #[test]
    fn an_address_takes_digits_and_marks_from_the_key_that_shows_it_to_be_one() {
        for before in ["li@", "dakaiwww.a", "http:", "https://a", "ftp:"] {
            assert_eq!(marks_taken(Layout::Pinyin, before), "#%&'+-./0123456789:=?@_~", "{before}");
        }
        for (before, expected) in
            [("www", "'.@"), ("ww", "'@"), ("http", "':@"), ("https", "':@"), ("httpx", "'@")]
        {
            assert_eq!(marks_taken(Layout::Pinyin, before), expected, "{before}");
        }
    }

    #[test]
    fn a_zhuyin_keyboard_takes_a_tone_only_after_a_symbol() {
        for (layout, before, expected) in [
            (Layout::Zhuyin, "", ",-./012589;"),
            (Layout::Zhuyin, "su", " ,-./0123456789;"),
            // Another tone may replace this one, but the space bar is free to choose a candidate.
            (Layout::Zhuyin, "su3", ",-./0123456789;"),
            (Layout::Eten, "", "',-./0789;="),
            (Layout::Eten, "ne", " ',-./01234789;="),
            // On Hsu's keyboard, f is a symbol at the start of a syllable and a tone after one.
            (Layout::Hsu, "f", " "),
            (Layout::Hsu, "nef", ""),
            (Layout::Hsu, "neff", " "),
        ] {
            assert!(layout.is_zhuyin());
            assert_eq!(marks_taken(layout, before), expected, "{layout:?} {before}");
        }
        let capitals: String = ('A'..='Z').collect();
        assert_eq!(letters_refused(Layout::Zhuyin), capitals);
        assert_eq!(letters_refused(Layout::Eten), capitals);
        assert_eq!(letters_refused(Layout::Hsu), capitals + "q");
    }

    #[test]
    fn every_layout_takes_each_key_of_its_own_spellings() {
        for &layout in Layout::ALL {
            for (initial, rime) in Syllable::all().map(Syllable::parts) {
                for keys in layout.scheme().spell(initial, rime) {
                    let is_taken = |(at, key)| layout.takes_key(&keys[..at], key);
                    assert!(keys.char_indices().all(is_taken), "{layout:?} {keys}");
                }
            }
        }
    }

    #[test]
    fn asking_about_a_key_allocates_nothing() {
        for &layout in Layout::ALL {
            let counted = allocation_counter::measure(|| _ = layout.takes_key("www", '.'));
            assert_eq!(counted.count_total, 0, "{layout:?}");
        }
    }
}
