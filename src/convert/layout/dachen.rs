//! The standard zhuyin keyboard (大千), whose symbols run down the columns of keys in order.

use super::zhuyin_symbols::ZhuyinKeys;

pub(super) const SCHEME: ZhuyinKeys = ZhuyinKeys {
    symbols: "1qaz2wsxedcrfv5tgbyhnujm8ik,9ol.0p;-/",
    tones: "6347",
    punctuation: "<>[]{}",
};
