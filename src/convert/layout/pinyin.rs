//! Pinyin spelt in full.

use super::scheme::{KeyRules, KeyScheme, TONE_NUMBERS, takes_latin_key};

pub(super) const SCHEME: FullPinyin = FullPinyin;

pub(super) struct FullPinyin;

impl KeyScheme for FullPinyin {
    fn rules(&self) -> KeyRules {
        KeyRules {
            tone_digits: TONE_NUMBERS,
            two_key_initials: const { &[*b"zh", *b"ch", *b"sh"] },
            // As in xi'an, which without the apostrophe is one syllable.
            apostrophe_before: b"aeo",
            // Erhua: the r of dianr is 儿.
            suffix: Some((b'r', b"er")),
            droppable_keys: b"abcdefghijklmnopqrstuvwxyz",
            guesses_english: true,
            ..KeyRules::PLAIN
        }
    }

    fn spell(&self, initial: &str, rime: &str) -> Vec<String> {
        vec![[initial, rime].concat()]
    }

    fn takes_key(&self, before: &str, key: char) -> bool {
        takes_latin_key(before, key)
    }
}
