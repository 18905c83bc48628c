//! The interface that a layout implements.

use super::spellings::KeySpellings;
use super::zhuyin_symbols::{self, KeySymbol, ZhuyinKeys};
use crate::convert::address;

/// All that the converter knows of one layout.
///
/// No method is called in a loop over keys or words. What those loops need is the plain data of
/// [`KeyRules`], and the table that [`Self::spell`] fills when the layout is first used.
pub(super) trait KeyScheme {
    fn rules(&self) -> KeyRules;

    /// Each run of ASCII keys that types the syllable with this pinyin `initial` and final
    /// (`rime`). Whatever keys it uses become letters of the layout, even digits or punctuation.
    /// Spellings in zhuyin symbols are added for every layout, and need not be given.
    fn spell(&self, initial: &str, rime: &str) -> Vec<String>;

    /// Whether `key` goes into a composition after the keys `before`. It must not allocate.
    fn takes_key(&self, before: &str, key: char) -> bool;

    /// Fills `symbols` with what each character of `input` stands for. Unless the layout says
    /// otherwise, that is the character itself.
    fn map_keys(&self, input: &str, spellings: &KeySpellings, symbols: &mut Vec<KeySymbol>) {
        zhuyin_symbols::map_keys(input, ZhuyinKeys::NONE, spellings, symbols);
    }
}

/// How a layout's keys are to be split into syllables. A layout names only the fields in which it
/// differs from [`Self::PLAIN`].
#[derive(Debug, Clone, Copy)]
pub(crate) struct KeyRules {
    /// Whether the keys are typed as the Latin letters on them. If so, they may be a web address or
    /// a shortcut for the date. If not, a key that is not converted is written as its symbol.
    pub keys_are_latin: bool,
    /// Whether the keys stand for zhuyin symbols, so that the space bar is the first tone.
    pub(super) is_zhuyin: bool,
    /// The digits that may be tones after a syllable, from the first tone to the neutral one.
    pub(super) tone_digits: &'static [u8],
    /// How many Latin letters spell a syllable, or `None` if that varies.
    pub letters_per_syllable: Option<usize>,
    /// The letters that a typist who abbreviates syllables to their initials leaves out.
    pub(super) vowels: &'static [u8],
    /// The initials that take two keys. Any single key is an initial.
    pub(super) two_key_initials: &'static [[u8; 2]],
    /// The keys that, when they begin a syllable within a word, ought to follow an apostrophe.
    pub(super) apostrophe_before: &'static [u8],
    /// A key that may end a syllable to add another, and the keys that spell that other in full.
    pub suffix: Option<(u8, &'static [u8])>,
    /// The keys to try where a slip may have dropped one. With none, that slip is not mended.
    pub droppable_keys: &'static [u8],
    /// Whether letters that spell no syllable suggest an English word that the model does not list.
    pub guesses_english: bool,
}

impl KeyRules {
    /// Latin letters, with no tones and no special cases.
    pub(super) const PLAIN: Self = Self {
        keys_are_latin: true,
        is_zhuyin: false,
        tone_digits: b"",
        letters_per_syllable: None,
        vowels: b"aeiou",
        two_key_initials: &[],
        apostrophe_before: b"",
        suffix: None,
        droppable_keys: b"",
        guesses_english: false,
    };
}

/// The tones as dictionaries number them, for [`KeyRules::tone_digits`].
pub(super) const TONE_NUMBERS: &[u8] = b"12345";

/// [`KeyScheme::takes_key`] for a layout of Latin letters: any letter, and once something is typed,
/// an apostrophe between syllables or the digits and marks of an address.
pub(super) fn takes_latin_key(before: &str, key: char) -> bool {
    key.is_ascii_alphabetic()
        || !before.is_empty() && (key == '\'' || address::is_continued_by(before, key))
}
