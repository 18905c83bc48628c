//! Hsu's zhuyin keyboard (許氏). It uses only letters, so many keys have several meanings, and the
//! rest of the syllable decides among them.

use super::zhuyin_symbols::ZhuyinKeys;

pub(super) const SCHEME: ZhuyinKeys = ZhuyinKeys {
    symbols: "bpmfdtnlgkhjvcjvcrzasexuyhgeiawomnkll",
    tones: "dfjs",
    punctuation: "<>[]{}",
};
