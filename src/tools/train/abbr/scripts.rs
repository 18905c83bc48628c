//! Distils OpenCC into the small tables that the abbreviator carries.

use crate::hanzi::{Script, Scripts};
use crate::tools::train::scripts::convert;
use rayon::prelude::*;
use std::collections::BTreeMap;

/// Traditional forms that GB 2312 has too, or that Big5 lacks.
const VARIANTS: &str = "後夥徵麽裏爲衆綫";

/// Whether `encoding` has `c` as two bytes, the first among `leads` and the second at least
/// `least_trail`. Those ranges pick out one block of a character set.
fn encodes(
    encoding: &'static encoding_rs::Encoding,
    c: char,
    leads: std::ops::RangeInclusive<u8>,
    least_trail: u8,
) -> bool {
    matches!(encoding.encode(&c.to_string()).0[..], [lead, trail] if leads.contains(&lead) && trail >= least_trail)
}

/// `words` are Simplified; they show where a character's usual form is wrong.
pub(crate) fn tables(words: &[String]) -> Scripts {
    let one = |c: char, from, to| {
        convert(&c.to_string(), Some(from), to, false)
            .parse::<char>()
            .ok()
            .filter(|&other| other != c)
    };
    let in_gb2312 = |c| encodes(encoding_rs::GBK, c, 0xB0..=0xF7, 0xA1);
    let in_common_big5 = |c| encodes(encoding_rs::BIG5, c, 0xA4..=0xC6, 0);
    let simplified = ('一'..='鿿').filter(|&c| {
        !in_gb2312(c) && encodes(encoding_rs::BIG5, c, 0xA4..=0xF9, 0) || VARIANTS.contains(c)
    });
    let traditional = ('一'..='鿿').filter(|&c| in_gb2312(c)).filter_map(|c| {
        Some((
            c,
            2 * u32::from(one(c, Script::Hans, Script::Hant)?) + u32::from(!in_common_big5(c)),
        ))
    });
    let mut scripts = Scripts {
        simplified: simplified
            .filter_map(|c| Some((c, one(c, Script::Hant, Script::Hans)?.into())))
            .collect(),
        traditional: traditional.collect(),
        ..Scripts::default()
    };

    let exceptions = |word: &String| {
        let chars: Vec<char> = word.chars().collect();
        let right: Vec<char> =
            convert(word, Some(Script::Hans), Script::Hant, false).chars().collect();
        let wrong = chars.len() == 2
            && right.len() == 2
            && scripts.unfold(&chars, "") != right.iter().collect::<String>();
        wrong.then(|| (word.clone(), right.into_iter().collect::<String>()))
    };
    let pairs: BTreeMap<String, String> = words.par_iter().filter_map(exceptions).collect();
    (scripts.pairs, scripts.pair_forms) = (pairs.keys().collect(), pairs.values().collect());
    scripts
}
