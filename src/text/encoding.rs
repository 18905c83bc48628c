//! Tells which encoding a text file is in, by how likely its characters are in each. The decoders
//! are the caller's: a browser has its own.

use crate::error::{Error, Result};

/// The characters of words and names in both scripts, on three lines from the commonest down.
/// recipe/frequent-characters.js writes it.
const FREQUENT: &[u8] = include_bytes!("frequent-characters.txt");
const FIRST: usize = 0x4E00;
const COUNT: usize = 0xA000 - FIRST;
/// The line of each of those characters, from 1, or else 0, in two bits.
static TIERS: [u8; COUNT / 4] = {
    let (mut tiers, mut at, mut line) = ([0; COUNT / 4], 0, 1);
    while at < FREQUENT.len() {
        if FREQUENT[at].is_ascii() {
            line += (FREQUENT[at] == b'\n') as u8;
            at += 1;
            continue;
        }
        let [a, b, c] = [FREQUENT[at] & 0xF, FREQUENT[at + 1] & 0x3F, FREQUENT[at + 2] & 0x3F];
        let index = ((a as usize) << 12 | (b as usize) << 6 | c as usize) - FIRST;
        tiers[index / 4] |= line << (index % 4 * 2);
        at += 3;
    }
    tiers
};

/// What a character costs, in nats: one that is not listed, and about the mean of each line.
const COSTS: [u32; 4] = [16, 6, 9, 11];
/// A character of ASCII.
const ASCII: u32 = 5;
/// A byte of some other encoding, such as windows-1252. Text that costs more than that is not believed.
const FOREIGN_BYTE: u32 = 7;
/// What a character costs more between small Latin letters, where a misread accent stands. Chosen.
const IN_LATIN_WORD: u32 = 8;
/// The lead that settles it. Chosen: odds of 400 to 1.
const MARGIN: u32 = 6;
/// How many characters outside ASCII could be valid UTF-8 by chance, as 谢谢 in GBK is. Chosen.
const BY_CHANCE: usize = 12;

fn character_cost(c: char) -> u32 {
    let tier = match c {
        '\u{4E00}'..='\u{9FFF}' => {
            let index = c as usize - FIRST;
            TIERS[index / 4] >> (index % 4 * 2) & 3
        }
        'ㄅ'..='ㄩ' | '０'..='９' | '\u{3000}' => 1,
        _ if "，。、：；？！“”「」（）《》…—·ˊˇˋ˙".contains(c) => 1,
        _ if "āáǎàēéěèīíǐìōóǒòūúǔùǚǜü".contains(c) => 2,
        _ => 0,
    };
    COSTS[usize::from(tier)]
}

fn cost(text: &str) -> u32 {
    let mut before = ' ';
    let mut chars = text.chars().peekable();
    let mut total = 0u32;
    while let Some(c) = chars.next() {
        let lettered = before.is_ascii_lowercase() as u32
            + chars.peek().is_some_and(char::is_ascii_lowercase) as u32;
        total = total.saturating_add(match c {
            '\0'..='\x7F' => ASCII,
            '\u{3400}'.. => character_cost(c) + lettered * IN_LATIN_WORD / 2,
            _ => character_cost(c),
        });
        before = c;
    }
    total
}

/// Whether valid UTF-8 is a few letters of alphabets other than the Latin one, as GBK can seem to be.
fn is_doubtful(utf8: &str) -> bool {
    let wide = || utf8.chars().filter(|c| !c.is_ascii());
    wide().nth(BY_CHANCE).is_none()
        && wide().all(|c| c.len_utf8() == 2)
        && wide().any(|c| c >= '\u{250}')
}

/// The WHATWG label of the encoding of a file that begins with `head`.
///
/// `decode` gives the text of `head` in the encoding with a given label, unless it is invalid
/// there. A character cut short at the end is not invalid.
pub(crate) fn detect(head: &[u8], decode: impl Fn(&str) -> Option<String>) -> Result<&'static str> {
    let foreign: u32 = head.iter().map(|b| if b.is_ascii() { ASCII } else { FOREIGN_BYTE }).sum();
    let cost_in = |label| decode(label).filter(|text| !text.contains('\0')).map(|text| cost(&text));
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
                let is_likely = |cost| cost + 2 * MARGIN < foreign;
                let is_gbk = is_doubtful(&text) && cost_in("gb18030").is_some_and(is_likely);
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
    if best.0 < foreign && best.0 + MARGIN <= runner_up {
        return Ok(best.1);
    }
    Err(Error::InvalidArgument(
        "it is not UTF-8, and nothing in it settles which encoding it is in".into(),
    ))
}
