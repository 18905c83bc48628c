//! One key of the input, or a run of them that acts as one, such as a number.

use crate::hanzi::NO_TONE;
use crate::lm::WordId;
use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum KeyKind {
    /// Part of a syllable. Its `tone` is that of an accent on it, as in ǎ, or else [`NO_TONE`].
    Letter { code: u8, tone: u8, is_capital: bool },
    /// The tone of the syllable before it.
    Tone {
        tone: u8,
        /// For a key that may be a number instead, how many syllables of the input have no tone
        /// for each that has one. The more there are, the less likely this is to be a tone. It is
        /// `None` for a key that can only be a tone.
        untoned_ratio: Option<u8>,
    },
    /// A Chinese character, which is context for its neighbours.
    Han(char),
    /// Anything else, with the word that the language model takes it for.
    Text(WordId),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct InputKey {
    pub kind: KeyKind,
    /// Its bytes in the input, without the separators around it.
    pub span: Range<usize>,
    /// What to write for it if it is not converted, such as Chinese punctuation or a zhuyin symbol.
    /// With `None`, it is written as it was typed.
    pub replacement: Option<char>,
    /// Whether a space or an apostrophe comes before it.
    pub follows_separator: bool,
}

impl InputKey {
    /// Its [code](crate::convert::layout::key_code), if it is a letter.
    pub fn code(&self) -> Option<u8> {
        if let KeyKind::Letter { code, .. } = self.kind { Some(code) } else { None }
    }

    /// Its letter in lower case, if it is one of a to z with no tone mark.
    pub fn latin_letter(&self) -> Option<u8> {
        match self.kind {
            KeyKind::Letter { code, tone: NO_TONE, .. } if code.is_ascii_lowercase() => Some(code),
            _ => None,
        }
    }

    pub fn is_letter(&self) -> bool {
        matches!(self.kind, KeyKind::Letter { .. })
    }

    pub fn is_capital(&self) -> bool {
        matches!(self.kind, KeyKind::Letter { is_capital: true, .. })
    }

    pub fn is_tone(&self) -> bool {
        matches!(self.kind, KeyKind::Tone { .. })
    }
}
