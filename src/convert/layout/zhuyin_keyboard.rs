//! What the zhuyin keyboards share: each key stands for a symbol or a tone mark, and the symbols
//! spell the syllables.

use super::scheme::{KeyRules, KeyScheme, TONE_NUMBERS};
use super::spellings::KeySpellings;
use super::zhuyin_symbols::{self, KeySymbol, ZhuyinKeys};

impl KeyScheme for ZhuyinKeys {
    fn rules(&self) -> KeyRules {
        KeyRules {
            keys_are_latin: false,
            is_zhuyin: true,
            // These two bear only on the digits and letters that the keyboard has no symbol for.
            tone_digits: TONE_NUMBERS,
            letters_per_syllable: Some(2),
            ..KeyRules::PLAIN
        }
    }

    /// Once the keys are mapped to symbols, the spellings that every layout has are all that is needed.
    fn spell(&self, _: &str, _: &str) -> Vec<String> {
        Vec::new()
    }

    fn takes_key(&self, before: &str, key: char) -> bool {
        if key == ' ' {
            // It is the first tone, so it is taken only while a syllable waits for its tone. A key
            // that is both a symbol and a tone is the tone if a syllable is waiting.
            return before.chars().fold(false, |is_waiting, key| {
                self.symbols.contains(key) && !(is_waiting && self.tones.contains(key))
            });
        }
        // Any other tone may also replace the tone before it.
        self.symbols.contains(key) || !before.is_empty() && self.tones.contains(key)
    }

    fn map_keys(&self, input: &str, spellings: &KeySpellings, symbols: &mut Vec<KeySymbol>) {
        zhuyin_symbols::map_keys(input, *self, spellings, symbols);
    }
}
