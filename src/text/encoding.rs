//! Detects the encoding of a text file.
//!
//! The start of the file is decoded in each candidate encoding, and each result is given a cost in
//! nats under a small unigram model of characters. A wrong encoding gives rare characters, so the
//! cheapest wins. The caller supplies the decoders, because a browser has its own.

use crate::error::{Error, Result};

/// Common characters of both scripts, in three tiers of frequency: one line for each, the commonest
/// first. recipe/frequent-characters.js writes the file.
const FREQUENT: &[u8] = include_bytes!("frequent-characters.txt");
/// The first code point of Unicode's main block of Chinese characters.
const FIRST_HAN: usize = 0x4E00;
/// The size of that block.
const HAN_COUNT: usize = 0xA000 - FIRST_HAN;
/// The tier of each character of the block, from 1, or 0 if it is not listed. Each takes two bits.
static TIERS: [u8; HAN_COUNT / 4] = {
    let (mut tiers, mut at, mut line) = ([0; HAN_COUNT / 4], 0, 1);
    while at < FREQUENT.len() {
        if FREQUENT[at].is_ascii() {
            line += (FREQUENT[at] == b'\n') as u8;
            at += 1;
            continue;
        }
        // Every listed character takes three bytes of UTF-8. `chars` cannot run at compile time.
        let [a, b, c] = [FREQUENT[at] & 0xF, FREQUENT[at + 1] & 0x3F, FREQUENT[at + 2] & 0x3F];
        let index = ((a as usize) << 12 | (b as usize) << 6 | c as usize) - FIRST_HAN;
        tiers[index / 4] |= line << (index % 4 * 2);
        at += 3;
    }
    tiers
};

/// The cost of a character that is not listed, and then about the mean cost of each tier.
const TIER_COSTS: [u32; 4] = [16, 6, 9, 11];
/// The cost of an ASCII character.
const ASCII_COST: u32 = 5;
/// The cost of a byte outside ASCII in a single-byte encoding such as windows-1252. Those are not
/// read, but they set the cost that a candidate must beat to be believed.
const SINGLE_BYTE_COST: u32 = 7;
/// The extra cost of a Chinese character between two small Latin letters; beside only one it is
/// half. That is where a misread accent lands. A higher value would refuse more real mixed text.
const IN_LATIN_WORD_COST: u32 = 8;
/// How much cheaper the best encoding must be than the next: odds of about 400 to 1. A higher value
/// would refuse more short files, and a lower one would misread more.
const MIN_MARGIN: u32 = 6;
/// Text in GBK can be valid UTF-8 by chance, as 谢谢 is, but only if it is short. With more
/// characters outside ASCII than this, valid UTF-8 is always taken to be UTF-8.
const MAX_ACCIDENTAL_UTF8: usize = 12;

/// The first code point after the blocks of Latin letters.
const END_OF_LATIN: char = '\u{250}';

/// The cost of a character outside ASCII.
fn character_cost(c: char) -> u32 {
    let tier = match c {
        '\u{4E00}'..='\u{9FFF}' => {
            let index = c as usize - FIRST_HAN;
            TIERS[index / 4] >> (index % 4 * 2) & 3
        }
        'ㄅ'..='ㄩ' | '０'..='９' | '\u{3000}' => 1,
        _ if "，。、：；？！“”「」（）《》…—·ˊˇˋ˙".contains(c) => 1,
        _ if "āáǎàēéěèīíǐìōóǒòūúǔùǚǜü".contains(c) => 2,
        _ => 0,
    };
    TIER_COSTS[usize::from(tier)]
}

/// The cost of a decoded text.
fn text_cost(text: &str) -> u32 {
    let mut before = ' ';
    let mut chars = text.chars().peekable();
    let mut total = 0u32;
    while let Some(c) = chars.next() {
        let small_neighbours = before.is_ascii_lowercase() as u32
            + chars.peek().is_some_and(char::is_ascii_lowercase) as u32;
        total = total.saturating_add(match c {
            '\0'..='\x7F' => ASCII_COST,
            '\u{3400}'.. => character_cost(c) + small_neighbours * IN_LATIN_WORD_COST / 2,
            _ => character_cost(c),
        });
        before = c;
    }
    total
}

/// Whether valid UTF-8 looks as short GBK text does when it is misread: a few two-byte characters,
/// not all of them Latin.
fn could_be_misread_gbk(utf8: &str) -> bool {
    let non_ascii = || utf8.chars().filter(|c| !c.is_ascii());
    non_ascii().nth(MAX_ACCIDENTAL_UTF8).is_none()
        && non_ascii().all(|c| c.len_utf8() == 2)
        && non_ascii().any(|c| c >= END_OF_LATIN)
}

/// The WHATWG label of the encoding of a file that begins with `head`.
///
/// `decode` gives the text of `head` in the encoding with a given label, unless it is invalid
/// there. A character cut short at the end is not invalid.
pub(crate) fn detect(head: &[u8], decode: impl Fn(&str) -> Option<String>) -> Result<&'static str> {
    let single_byte_cost: u32 =
        head.iter().map(|b| if b.is_ascii() { ASCII_COST } else { SINGLE_BYTE_COST }).sum();
    let cost_in =
        |label| decode(label).filter(|text| !text.contains('\0')).map(|text| text_cost(&text));
    // A byte-order mark settles it. Without one, only UTF-16 has zero bytes.
    let candidates: &[&str] = match head {
        [0xEF, 0xBB, 0xBF, ..] => return Ok("utf-8"),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(Error::InvalidArgument(
                "it is UTF-32, which is not read: save it as UTF-8".into(),
            ));
        }
        [0xFF, 0xFE, ..] => return Ok("utf-16le"),
        [0xFE, 0xFF, ..] => return Ok("utf-16be"),
        _ if head.contains(&0) => &["utf-16le", "utf-16be"],
        _ => match decode("utf-8") {
            Some(text) => {
                // Valid UTF-8 is seldom an accident, so GBK needs twice the usual margin.
                let is_likely = |cost| cost + 2 * MIN_MARGIN < single_byte_cost;
                let is_gbk =
                    could_be_misread_gbk(&text) && cost_in("gb18030").is_some_and(is_likely);
                return Ok(if is_gbk { "gb18030" } else { "utf-8" });
            }
            None => &["gb18030", "big5", "utf-16le", "utf-16be"],
        },
    };
    let (mut best, mut runner_up) = ((u32::MAX, ""), u32::MAX);
    for &label in candidates {
        let Some(cost) = cost_in(label) else { continue };
        runner_up = runner_up.min(cost.max(best.0));
        best = best.min((cost, label));
    }
    if best.0 < single_byte_cost && best.0 + MIN_MARGIN <= runner_up {
        return Ok(best.1);
    }
    Err(Error::InvalidArgument(
        "it is not UTF-8, and nothing in it settles which encoding it is in".into(),
    ))
}
