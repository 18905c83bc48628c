//! Ziranma double pinyin (自然码).

use super::double_pinyin::DoublePinyin;

pub(super) const SCHEME: DoublePinyin = DoublePinyin {
    initials: "zh:v ch:i sh:u",
    finals: "iu:q ia:w ua:w uan:r er:r ue:t ve:t uai:y ing:y uo:o un:p ong:s iong:s iang:d \
        uang:d en:f eng:g ang:h an:j ao:k ai:l ei:z ie:x iao:c ui:v ou:b in:n ian:m",
};
