//! The ETen zhuyin keyboard (倚天), on which most symbols are on the letter that sounds like them.

use super::zhuyin_symbols::ZhuyinKeys;

pub(super) const SCHEME: ZhuyinKeys = ZhuyinKeys {
    symbols: "bpmfdtnlvkhg7c,./j;'sexuaorwiqzy890=-",
    tones: "2341",
    punctuation: "<>[]{}",
};
