//! Keyboard layouts: what each key means, and which keys spell each syllable.
//!
//! A layout is one file that defines a [`KeyScheme`](scheme::KeyScheme), and one entry in
//! [`registry`]. The double pinyins share one implementation of that trait and the zhuyin keyboards
//! another, so each of their files is only a table of keys.
//!
//! The rest of the converter never asks which layout is in use. It asks a [`Keymap`], which is a
//! layout made ready for searching.

mod dachen;
mod double_pinyin;
mod eten;
mod fuzzy;
mod hsu;
mod keymap;
mod microsoft;
mod pinyin;
pub(crate) mod qwerty;
mod registry;
mod scheme;
mod spellings;
mod xiaohe;
mod zhuyin_keyboard;
mod zhuyin_symbols;
mod ziranma;

pub use fuzzy::Fuzzy;
pub(super) use keymap::{Keymap, ToneKey};
pub use registry::Layout;
pub(super) use spellings::{KeySpelling, MAX_SYLLABLE_KEYS, key_code};
pub(super) use zhuyin_symbols::KeySymbol;
