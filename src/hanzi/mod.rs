//! What all three jobs know of Chinese characters: their readings, their codes and their two scripts.

mod cangjie;
mod folding;
mod reading;
mod script;
mod sound;
mod syllable;
mod tone;
mod zhuyin;

pub(crate) use cangjie::Code;
pub(crate) use folding::Scripts;
pub(crate) use reading::{SYLLABLE_SEPARATORS, parse_reading};
pub use script::Script;
pub(crate) use sound::Sound;
pub(crate) use syllable::Syllable;
pub(crate) use tone::{
    FIRST_TONE, FIRST_TONE_MARK, NEUTRAL_TONE, NEUTRAL_TONE_MARK, NO_TONE, Tones, combining_tone,
    split_tone_mark, zhuyin_tone,
};
pub(crate) use zhuyin::{ZhuyinSlot, is_zhuyin_symbol, spell_zhuyin};
