//! Xiaohe double pinyin (小鹤双拼).

use super::double_pinyin::DoublePinyin;

pub(super) const SCHEME: DoublePinyin = DoublePinyin {
    initials: "zh:v ch:i sh:u",
    finals: "iu:q ei:w uan:r er:r ue:t ve:t un:y uo:o ie:p ong:s iong:s ai:d en:f eng:g ang:h \
        an:j uai:k ing:k uang:l iang:l ou:z ua:x ia:x ao:c ui:v in:b iao:n ian:m",
};
