//! Rewrites text from one script in the other, with OpenCC's tables.

use crate::hanzi::Script;
use ferrous_opencc::{OpenCC, config::BuiltinConfig};
use std::sync::LazyLock;

fn load(config: BuiltinConfig) -> OpenCC {
    OpenCC::from_config(config).expect("OpenCC's tables are compiled in")
}

/// A text is clearly in one script if it has this many times the characters of the other. Some
/// characters of each script are changed by converting to it, so a bare majority is not enough.
const CLEAR_MAJORITY: usize = 2;

// Each pair has the tables for characters alone, and those that change regional vocabulary too.
static TO_HANS: LazyLock<[OpenCC; 2]> =
    LazyLock::new(|| [BuiltinConfig::Tw2s, BuiltinConfig::Tw2sp].map(load));
static TO_HANT: LazyLock<[OpenCC; 2]> =
    LazyLock::new(|| [BuiltinConfig::S2tw, BuiltinConfig::S2twp].map(load));
static FOLD: LazyLock<OpenCC> = LazyLock::new(|| load(BuiltinConfig::T2s));

/// A line of either script in Simplified. Only where it is Traditional is 著 to become 着.
fn simplified(line: &str) -> String {
    let traditional = line.contains('著') && detect(line) == Some(Script::Hant);
    if traditional { TO_HANS[0].convert(line) } else { FOLD.convert(line) }
}

/// `text`, which is in the script `from` or in a mixture, in the script `to`. With `regional`,
/// vocabulary changes too: 软件 becomes 軟體.
pub(crate) fn convert(text: &str, from: Option<Script>, to: Script, regional: bool) -> String {
    let converted = match (from, to) {
        (Some(Script::Hans), Script::Hans) | (Some(Script::Hant), Script::Hant) => {
            return text.to_owned();
        }
        (Some(Script::Hant), Script::Hans) => return TO_HANS[usize::from(regional)].convert(text),
        (None, Script::Hans) => return text.split_inclusive('\n').map(simplified).collect(),
        (None, Script::Hant) => TO_HANT[usize::from(regional)].convert(&FOLD.convert(text)),
        (Some(Script::Hans), Script::Hant) => TO_HANT[usize::from(regional)].convert(text),
    };
    // OpenCC writes the forms of Taiwan's Ministry of Education, but people there mostly write these.
    converted.replace('臺', "台").replace('汙', "污").replace('祕', "秘")
}

/// The script that `text` is clearly in, if either.
pub(crate) fn detect(text: &str) -> Option<Script> {
    let changed = |from, to| {
        convert(text, Some(from), to, false)
            .chars()
            .zip(text.chars())
            .filter(|(a, b)| a != b)
            .count()
    };
    match (changed(Script::Hans, Script::Hant), changed(Script::Hant, Script::Hans)) {
        (simplified, traditional) if simplified > CLEAR_MAJORITY * traditional => {
            Some(Script::Hans)
        }
        (simplified, traditional) if traditional > CLEAR_MAJORITY * simplified => {
            Some(Script::Hant)
        }
        _ => None,
    }
}
