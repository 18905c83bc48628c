//! Microsoft double pinyin (微软双拼), in which the semicolon is the final ing.

use super::double_pinyin::DoublePinyin;

pub(super) const SCHEME: DoublePinyin = DoublePinyin {
    initials: "zh:v ch:i sh:u",
    finals: "iu:q ia:w ua:w uan:r er:r ue:t ve:t ve:v ue:v uai:y v:y uo:o un:p ong:s iong:s \
        iang:d uang:d en:f eng:g ang:h an:j ao:k ai:l ing:; ei:z ie:x iao:c ui:v ou:b in:n ian:m",
};
