//! Which keys go into a composition, in each layout. A page asks this before it takes a key from a field.

use super::Layout;

impl Layout {
    /// The keys of a zhuyin keyboard's symbols and of its tones, or `None` for a pinyin layout.
    fn symbol_and_tone_keys(self) -> Option<(&'static str, &'static str)> {
        match self {
            Self::Zhuyin => Some(("abcdefghijklmnopqrstuvwxyz012589,./;-", "3467")),
            Self::Eten => Some(("abcdefghijklmnopqrstuvwxyz7890,./;'=-", "1234")),
            Self::Hsu => Some(("abcdefghijklmnoprstuvwxyz", "dfjs")),
            _ => None,
        }
    }

    /// Whether `key` goes into a composition after the keys `before`, which are all of them up to the caret.
    pub(crate) fn takes_key(self, before: &str, key: char) -> bool {
        if let Some((symbols, tones)) = self.symbol_and_tone_keys() {
            // On Hsu's keyboard, a tone's key may also begin a syllable.
            let awaits_tone = before.chars().fold(false, |awaits, key| {
                symbols.contains(key) && !(awaits && tones.contains(key))
            });
            // A space is the first tone, and any other tone may replace the one before.
            let is_tone =
                if key == ' ' { awaits_tone } else { tones.contains(key) && !before.is_empty() };
            return symbols.contains(key) || is_tone;
        }
        if key.is_ascii_alphabetic() {
            return true;
        }
        let typed = format!("{before}{key}");
        let in_address =
            ["@", "www.", "http:", "https:", "ftp:"].iter().any(|sign| typed.contains(sign))
                && (key.is_ascii_digit() || "_.:/@?=&%#~+-".contains(key));
        !before.is_empty() && (in_address || key == '\'' || (key == ';' && self == Self::Microsoft))
    }
}
