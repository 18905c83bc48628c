//! Characters, scripts, clauses and syllables.

mod clause;
#[cfg(any(feature = "train", feature = "wasm"))]
pub(crate) mod encoding;
mod syllable;

pub(crate) use clause::{Clause, LATIN, NUMBER, clauses};
pub(crate) use syllable::{Sound, Syllable, Tones, spell_zhuyin, split_tone_mark, zhuyin_tone};

use serde::{Deserialize, Serialize};

/// One of the two ways of writing Chinese.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Script {
    /// Simplified characters, with mainland readings and vocabulary.
    #[default]
    Hans,
    /// Traditional characters, with Taiwan's readings and vocabulary.
    Hant,
}

impl Script {
    pub(crate) fn describe(self) -> &'static str {
        match self {
            Self::Hans => "a model of Simplified Chinese",
            Self::Hant => "a model of Traditional Chinese",
        }
    }
}

/// Whether `c` is a Chinese character.
pub(crate) fn is_han(c: char) -> bool {
    matches!(c, '\u{4E00}'..='\u{9FFF}' | '\u{3400}'..='\u{4DBF}' | '〇' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{323AF}')
}

/// The ASCII form of a full-width character; any other character as it is.
pub(crate) fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - 0xFEE0) as u8),
        '\u{3000}' => ' ',
        _ => c,
    }
}
