//! Double pinyin: one key for the initial and one for the final.

use super::Layout;

/// Each entry is a final and its key. A final of one letter is its own key unless listed.
const XIAOHE: &str = "iu:q ei:w uan:r er:r ue:t ve:t un:y uo:o ie:p ong:s iong:s ai:d en:f eng:g ang:h \
an:j uai:k ing:k uang:l iang:l ou:z ua:x ia:x ao:c ui:v in:b iao:n ian:m";
const ZIRANMA: &str = "iu:q ia:w ua:w uan:r er:r ue:t ve:t uai:y ing:y uo:o un:p ong:s iong:s iang:d \
uang:d en:f eng:g ang:h an:j ao:k ai:l ei:z ie:x iao:c ui:v ou:b in:n ian:m";
const MICROSOFT: &str = "iu:q ia:w ua:w uan:r er:r ue:t ve:t ve:v ue:v uai:y v:y uo:o un:p ong:s \
iong:s iang:d uang:d en:f eng:g ang:h an:j ao:k ai:l ing:; ei:z ie:x iao:c ui:v ou:b in:n ian:m";

/// The ways to type a syllable, or none if `layout` is not a double pinyin.
pub(super) fn spell(layout: Layout, (initial, rest): (&str, &str)) -> Vec<String> {
    let table = match layout {
        Layout::Xiaohe => XIAOHE,
        Layout::Ziranma => ZIRANMA,
        Layout::Microsoft => MICROSOFT,
        _ => return Vec::new(),
    };
    let mut keys: Vec<&str> =
        table.split(' ').filter_map(|entry| entry.strip_prefix(rest)?.strip_prefix(':')).collect();
    if keys.is_empty() && rest.len() == 1 {
        keys.push(rest);
    }
    // Input methods differ on a syllable with no initial: 爱 may be its first letter or o, then the key of
    // its final, or be spelt out. None of these is another syllable, so every layout takes them all.
    let firsts: &[&str] = match initial {
        "zh" => &["v"],
        "ch" => &["i"],
        "sh" => &["u"],
        "" => &[&rest[..1], "o"],
        _ => &[initial],
    };
    let spelt_out = (initial.is_empty() && rest.len() == 2).then(|| rest.to_owned());
    let pairs = firsts.iter().flat_map(|first| keys.iter().map(move |key| [*first, key].concat()));
    pairs.chain(spelt_out).collect()
}
