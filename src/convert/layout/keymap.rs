//! A layout made ready for searching. It answers the parser's questions from plain tables.

use super::scheme::KeyRules;
use super::spellings::{KeySpelling, KeySpellings};
use super::{Fuzzy, KeySymbol, Layout};
use crate::hanzi::{FIRST_TONE, FIRST_TONE_MARK, is_zhuyin_symbol, split_tone_mark, zhuyin_tone};

/// What a key means when it is typed straight after a syllable.
#[derive(Debug, Clone, Copy)]
pub(crate) struct ToneKey {
    pub tone: u8,
    /// Whether the key could just as well be a number, as the 3 of `xiawu3dian` is.
    pub may_be_number: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Keymap {
    layout: Layout,
    fuzzy: Vec<Fuzzy>,
    pub rules: KeyRules,
    spellings: KeySpellings,
}

/// A keymap with no spellings, which is [for](Keymap::is_for) no settings. Building a real one takes
/// time, so it waits until the layout is known.
impl Default for Keymap {
    fn default() -> Self {
        let (layout, spellings) = (Layout::default(), KeySpellings::default());
        Self { layout, fuzzy: Vec::new(), rules: KeyRules::PLAIN, spellings }
    }
}

impl Keymap {
    pub fn new(layout: Layout, fuzzy: &[Fuzzy]) -> Self {
        let scheme = layout.scheme();
        let spellings = KeySpellings::new(&|initial, rime| scheme.spell(initial, rime), fuzzy);
        Self { layout, fuzzy: fuzzy.to_vec(), rules: scheme.rules(), spellings }
    }

    /// Whether this is what [`Self::new`] would make of these settings.
    pub fn is_for(&self, layout: Layout, fuzzy: &[Fuzzy]) -> bool {
        !self.spellings.is_empty() && self.layout == layout && self.fuzzy == fuzzy
    }

    /// Fills `symbols` with what each character of `input` stands for. The other methods are asked
    /// about those symbols, and not about the keys that were pressed.
    pub fn map_keys(&self, input: &str, symbols: &mut Vec<KeySymbol>) {
        self.layout.scheme().map_keys(input, &self.spellings, symbols);
    }

    /// How `symbol` is shown to the typist. A space that is a tone would otherwise be invisible.
    #[inline]
    pub fn shown(&self, symbol: char) -> char {
        if symbol == ' ' && self.rules.is_zhuyin { FIRST_TONE_MARK } else { symbol }
    }

    /// Whether `c` is a letter wherever it stands. In every layout that holds for zhuyin symbols,
    /// and for a to z with or without a tone mark, which may spell English if not a syllable.
    #[inline]
    pub fn is_letter(&self, c: char) -> bool {
        split_tone_mark(c).0.is_ascii_lowercase()
            || is_zhuyin_symbol(c)
            || self.spellings.first_keys.contains(c)
    }

    /// Whether `c` is a letter when it comes straight after another, though it may not be one alone.
    #[inline]
    pub fn continues_syllable(&self, c: char) -> bool {
        self.spellings.later_keys.contains(c)
    }

    /// The tone that `c` gives to the syllable before it, if any.
    #[inline]
    pub fn tone_key(&self, c: char) -> Option<ToneKey> {
        if c == ' ' {
            return self
                .rules
                .is_zhuyin
                .then_some(ToneKey { tone: FIRST_TONE, may_be_number: false });
        }
        if c.is_ascii() {
            let index = self.rules.tone_digits.iter().position(|&digit| digit == c as u8)?;
            return Some(ToneKey { tone: FIRST_TONE + index as u8, may_be_number: true });
        }
        Some(ToneKey { tone: zhuyin_tone(c)?, may_be_number: false })
    }

    /// The spellings that are exactly the key `codes`, and the longer ones that begin with them.
    #[inline]
    pub fn find(&self, codes: &[u8]) -> (&[KeySpelling], &[KeySpelling]) {
        self.spellings.find(codes)
    }

    /// The spellings that are exactly the key `codes`.
    #[inline]
    pub fn exact(&self, codes: &[u8]) -> &[KeySpelling] {
        self.find(codes).0
    }

    /// Whether `codes` may stand for any syllable that they begin, even in the middle of the input.
    /// `has_next_letter` says whether another letter follows them with nothing between.
    #[inline]
    pub fn is_initial(&self, codes: &[u8], has_next_letter: bool) -> bool {
        match *codes {
            // Where every syllable has the same number of letters, the next letter is part of this one.
            [code] => {
                !(has_next_letter && code.is_ascii() && self.rules.letters_per_syllable.is_some())
            }
            [first, second] => self.rules.two_key_initials.contains(&[first, second]),
            _ => false,
        }
    }

    /// Whether a syllable that begins with `code` ought to follow an apostrophe within a word.
    #[inline]
    pub fn wants_apostrophe_before(&self, code: u8) -> bool {
        self.rules.apostrophe_before.contains(&code)
    }

    #[inline]
    pub fn is_vowel(&self, code: u8) -> bool {
        self.rules.vowels.contains(&code)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::convert::ConvertOptions;
    use crate::convert::parse::{ArcGraph, Keys};
    use crate::hanzi::{Script, Sound};
    use crate::lm::Supplement;

    /// Whether the parser can read all of `input` as these `syllables`.
    fn reads_as(keymap: &Keymap, input: &str, syllables: [&str; 2]) -> bool {
        let (mut keys, mut arcs) = (Keys::default(), ArcGraph::default());
        keys.update(input, keymap, &ConvertOptions::default(), Script::Hans);
        arcs.update(&keys.list, 0, keymap, &Supplement::default(), false);
        let sounds = syllables.map(|syllable| Sound::parse(syllable).unwrap());
        arcs.align(0, keys.list.len(), &sounds, &mut Vec::new())
    }

    #[test]
    fn digits_are_letters_in_a_layout_that_spells_with_them() {
        let digit =
            |letter: u8| char::from(b"22233344455566677778889999"[usize::from(letter - b'a')]);
        let spell = |initial: &str, rime: &str| {
            vec![initial.bytes().chain(rime.bytes()).map(digit).collect()]
        };
        let keypad = Keymap { spellings: KeySpellings::new(&spell, &[]), ..Keymap::default() };
        assert!(reads_as(&keypad, "64426", ["ni", "hao"]));
        assert!(reads_as(&keypad, "64426", ["mi", "gan"]));
        assert!(!reads_as(&keypad, "64426", ["wo", "hao"]));

        let pinyin = Keymap::new(Layout::Pinyin, &[]);
        assert!(!reads_as(&pinyin, "64426", ["ni", "hao"]));
        assert!(reads_as(&pinyin, "ni3hao3", ["ni", "hao"]));
    }
}
