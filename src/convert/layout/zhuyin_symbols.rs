//! Turns keys into zhuyin symbols, as Taiwan's input methods do: a syllable's keys may come in any
//! order, and a second tone replaces the first. Symbols that are typed as themselves, which every
//! layout understands, are treated in the same way.

use super::spellings::{KeySpellings, key_code};
use crate::hanzi::{NEUTRAL_TONE_MARK, ZhuyinSlot, is_zhuyin_symbol, zhuyin_tone};

/// What the keys of a [`ZhuyinKeys`] stand for, field after field.
const MEANINGS: &str = concat!(
    "ㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒㄓㄔㄕㄖㄗㄘㄙㄧㄨㄩㄚㄛㄜㄝㄞㄟㄠㄡㄢㄣㄤㄦㄥ",
    "ˊˇˋ˙",
    "，。「」『』",
);
/// The most symbols in a syllable.
const MAX_SYMBOLS: usize = ZhuyinSlot::ALL.len();
/// The most meanings that one key has, as `j` and `l` do on Hsu's keyboard.
const MAX_MEANINGS: usize = 3;

/// A character of the input: the byte at which it starts, and what it stands for.
pub(crate) type KeySymbol = (usize, char);

/// A zhuyin keyboard, as the ASCII key for each of [`MEANINGS`] in turn. A key may come more than once.
#[derive(Clone, Copy)]
pub(super) struct ZhuyinKeys {
    pub symbols: &'static str,
    /// The keys of the second, third, fourth and neutral tones. The first is always the space bar.
    pub tones: &'static str,
    pub punctuation: &'static str,
}

impl ZhuyinKeys {
    /// For the layouts in which no key stands for a symbol.
    pub const NONE: Self = Self { symbols: "", tones: "", punctuation: "" };

    /// What `key` may stand for. A key that the keyboard does not use stands for itself.
    fn meanings(&self, key: char) -> KeyMeanings {
        let mut meanings = KeyMeanings { count: 0, chars: [key; MAX_MEANINGS] };
        let mut all_meanings = MEANINGS.chars();
        for keys in [self.symbols, self.tones, self.punctuation] {
            for (other, meaning) in keys.bytes().zip(&mut all_meanings) {
                if char::from(other) == key {
                    meanings.chars[meanings.count] = meaning;
                    meanings.count += 1;
                }
            }
        }
        KeyMeanings { count: meanings.count.max(1), ..meanings }
    }
}

/// What one key may stand for, in the order of [`MEANINGS`], so that a tone comes last.
#[derive(Clone, Copy, Default)]
struct KeyMeanings {
    count: usize,
    chars: [char; MAX_MEANINGS],
}

/// The keys of a syllable that is still being typed.
#[derive(Default)]
struct PendingSyllable {
    key_count: usize,
    /// Those of the first few keys. If there are more keys than this, they are not one syllable.
    meanings: [KeyMeanings; MAX_SYMBOLS],
}

impl PendingSyllable {
    fn push(&mut self, meanings: KeyMeanings) {
        if let Some(slot) = self.meanings.get_mut(self.key_count) {
            *slot = meanings;
        }
        self.key_count += 1;
    }

    /// A meaning for each key, such that together they spell a syllable. If it `has_tone`, the
    /// keys may be in any order. If not, they must be in order, but need only begin a syllable.
    fn find_spelling(
        &self,
        has_tone: bool,
        spellings: &KeySpellings,
    ) -> Option<[char; MAX_SYMBOLS]> {
        let keys = &self.meanings[..self.key_count];
        // A combination is a number in mixed radix, in which each digit picks the meaning of a key.
        let combinations = 0..keys.iter().map(|key| key.count).product();
        let as_typed = |mut combination: usize| {
            let mut symbols = ['\0'; MAX_SYMBOLS];
            for (symbol, key) in symbols.iter_mut().zip(keys) {
                *symbol = key.chars[combination % key.count];
                combination /= key.count;
            }
            symbols
        };
        let in_slot_order = |combination| {
            let (typed, mut sorted) = (as_typed(combination), ['\0'; MAX_SYMBOLS]);
            let by_slot = ZhuyinSlot::ALL.iter().flat_map(|&slot| {
                typed[..keys.len()].iter().filter(move |&&symbol| ZhuyinSlot::of(symbol) == slot)
            });
            sorted.iter_mut().zip(by_slot).for_each(|(place, &symbol)| *place = symbol);
            sorted
        };
        let is_spelling = |symbols: &[char; MAX_SYMBOLS]| {
            let (exact, longer) = spellings.find(&symbols.map(key_code)[..keys.len()]);
            !exact.is_empty() || !has_tone && !longer.is_empty()
        };
        let reordered = combinations.clone().filter(|_| has_tone).map(in_slot_order);
        combinations.map(as_typed).chain(reordered).find(is_spelling)
    }

    /// Ends the syllable. Its keys are the last of `symbols`, and are rewritten if they spell one.
    fn finish(&mut self, symbols: &mut [KeySymbol], has_tone: bool, spellings: &KeySpellings) {
        if (1..=MAX_SYMBOLS).contains(&self.key_count)
            && let Some(spelling) = self.find_spelling(has_tone, spellings)
        {
            let first = symbols.len() - self.key_count;
            symbols[first..].iter_mut().zip(spelling).for_each(|((_, symbol), c)| *symbol = c);
        }
        self.key_count = 0;
    }
}

/// Fills `symbols` with what each character of `input` stands for on `keyboard`. A tone that
/// replaces another takes its place, so there may be fewer symbols than characters.
pub(super) fn map_keys(
    input: &str,
    keyboard: ZhuyinKeys,
    spellings: &KeySpellings,
    symbols: &mut Vec<KeySymbol>,
) {
    symbols.clear();
    let has_keyboard = !keyboard.symbols.is_empty();
    if !has_keyboard && (input.is_ascii() || !input.contains(is_zhuyin_symbol)) {
        return symbols.extend(input.char_indices());
    }
    let (mut pending, mut follows_tone) = (PendingSyllable::default(), false);
    for (at, key) in input.char_indices() {
        let meanings = keyboard.meanings(key);
        let (first, last) = (meanings.chars[0], meanings.chars[meanings.count - 1]);
        let may_be_tone = zhuyin_tone(last).is_some() || key == ' ' && has_keyboard;
        // In print, the neutral tone stands before its syllable.
        let belongs_to_next =
            key == NEUTRAL_TONE_MARK && input[at + key.len_utf8()..].starts_with(is_zhuyin_symbol);
        if may_be_tone && pending.key_count > 0 {
            pending.finish(symbols, true, spellings);
            symbols.push((at, last));
            follows_tone = true;
        } else if follows_tone && zhuyin_tone(first).is_some() && !belongs_to_next {
            if let Some((_, tone)) = symbols.last_mut() {
                *tone = first;
            }
        } else {
            if is_zhuyin_symbol(first) {
                // The key is a symbol here, so its meaning as a tone, if it has one, is dropped.
                let count = meanings.count - usize::from(!is_zhuyin_symbol(last));
                pending.push(KeyMeanings { count, ..meanings });
            } else {
                pending.finish(symbols, false, spellings);
            }
            symbols.push((at, first));
            follows_tone = false;
        }
    }
    pending.finish(symbols, false, spellings);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::convert::layout::{dachen, eten, hsu};

    #[test]
    fn each_keyboard_has_a_key_for_every_meaning_and_no_key_has_too_many() {
        for ZhuyinKeys { symbols, tones, punctuation } in
            [dachen::SCHEME, eten::SCHEME, hsu::SCHEME]
        {
            let keys = [symbols, tones, punctuation].concat();
            assert_eq!(keys.len(), MEANINGS.chars().count(), "{keys}");
            assert_eq!(symbols.len(), MEANINGS.matches(is_zhuyin_symbol).count(), "{keys}");
            assert!(keys.chars().all(|key| keys.matches(key).count() <= MAX_MEANINGS), "{keys}");
        }
    }
}
