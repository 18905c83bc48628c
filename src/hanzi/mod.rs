//! What all three jobs know of Chinese characters: their readings, their codes and their two scripts.

mod cangjie;
mod folding;
mod script;
mod syllable;

pub(crate) use cangjie::Code;
pub(crate) use folding::Scripts;
pub use script::Script;
pub(crate) use syllable::{Sound, Syllable, Tones, spell_zhuyin, split_tone_mark, zhuyin_tone};
