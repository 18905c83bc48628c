//! Zhuyin keyboards, as Taiwan's input methods behave: a syllable's keys may come in any order, and
//! a second tone replaces the first.

use super::Layout;
use super::spelling::{KeySpellings, code};
use crate::text::zhuyin_tone;

/// What the keys of a layout stand for, in this order.
const SYMBOLS: &str =
    "ㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒㄓㄔㄕㄖㄗㄘㄙㄧㄨㄩㄚㄛㄜㄝㄞㄟㄠㄡㄢㄣㄤㄦㄥˊˇˋ˙，。「」『』";
const STANDARD: &str = "1qaz2wsxedcrfv5tgbyhnujm8ik,9ol.0p;-/6347<>[]{}";
const ETEN: &str = "bpmfdtnlvkhg7c,./j;'sexuaorwiqzy890=-2341<>[]{}";
/// Hsu's keyboard has only letters, so most have two meanings, and the rest of the syllable decides.
const HSU: &str = "bpmfdtnlgkhjvcjvcrzasexuyhgeiawomnklldfjs<>[]{}";
/// The most symbols in a syllable.
const LONGEST: usize = 3;

/// A character of the input: its byte, and what it means.
pub(super) type Symbol = (usize, char);

impl Layout {
    fn zhuyin_keys(self) -> &'static str {
        match self {
            Self::Zhuyin => STANDARD,
            Self::Eten => ETEN,
            Self::Hsu => HSU,
            _ => "",
        }
    }

    pub(super) fn is_zhuyin(self) -> bool {
        !self.zhuyin_keys().is_empty()
    }

    /// What `key` may mean, likeliest first.
    fn meanings(self, key: char) -> Vec<char> {
        let pairs = self.zhuyin_keys().chars().zip(SYMBOLS.chars());
        let meanings: Vec<char> = pairs.filter(|pair| pair.0 == key).map(|pair| pair.1).collect();
        if meanings.is_empty() { vec![key] } else { meanings }
    }
}

pub(super) fn is_symbol(c: char) -> bool {
    ('ㄅ'..='ㄩ').contains(&c)
}

/// An initial comes first, then a medial, then a final.
fn place(symbol: char) -> u8 {
    match symbol {
        ..='ㄙ' => 0,
        'ㄧ'.. => 1,
        _ => 2,
    }
}

/// The syllable that keys with these `meanings` spell, in any order if a tone has `ended` them.
/// Before that they need only begin one.
fn syllable(meanings: &[Vec<char>], ended: bool, spellings: &KeySpellings) -> Option<Vec<char>> {
    let ways = meanings.iter().map(Vec::len).product();
    let way = |mut number: usize| {
        let mut symbols = Vec::new();
        for symbols_of_key in meanings {
            symbols.push(symbols_of_key[number % symbols_of_key.len()]);
            number /= symbols_of_key.len();
        }
        symbols
    };
    let in_order = |number| {
        let symbols = way(number);
        (0..3).flat_map(|at| symbols.iter().copied().filter(move |&c| place(c) == at)).collect()
    };
    let spells = |symbols: &Vec<char>| {
        let (exact, longer) = spellings.find(&symbols.iter().map(|&c| code(c)).collect::<Vec<_>>());
        !exact.is_empty() || !ended && !longer.is_empty()
    };
    (0..ways).map(way).chain((0..ways).filter(|_| ended).map(in_order)).find(spells)
}

/// Settles the last of `symbols`, whose keys have these `meanings`, and forgets those.
fn settle(
    symbols: &mut [Symbol],
    meanings: &mut Vec<Vec<char>>,
    ended: bool,
    spellings: &KeySpellings,
) {
    if (1..=LONGEST).contains(&meanings.len()) {
        let settled = syllable(meanings, ended, spellings).unwrap_or_default();
        symbols.iter_mut().rev().zip(settled.iter().rev()).for_each(|(symbol, &c)| symbol.1 = c);
    }
    meanings.clear();
}

/// What each character of `input` means in `layout`. A tone that replaces another takes its place.
pub(super) fn symbols(input: &str, layout: Layout, spellings: &KeySpellings) -> Vec<Symbol> {
    if !layout.is_zhuyin() && !input.contains(is_symbol) {
        return input.char_indices().collect();
    }
    let (mut symbols, mut open, mut toned) = (Vec::<Symbol>::new(), Vec::new(), false);
    for (at, key) in input.char_indices() {
        let mut meanings = layout.meanings(key);
        let (first, last) = (meanings[0], meanings[meanings.len() - 1]);
        let is_tone = zhuyin_tone(last).is_some() || key == ' ' && layout.is_zhuyin();
        // In print, the neutral tone stands before its syllable.
        let leads = key == '˙' && input[at + key.len_utf8()..].starts_with(is_symbol);
        if is_tone && !open.is_empty() {
            settle(&mut symbols, &mut open, true, spellings);
            symbols.push((at, last));
            toned = true;
        } else if toned && zhuyin_tone(first).is_some() && !leads {
            symbols.last_mut().into_iter().for_each(|tone| tone.1 = first);
        } else {
            meanings.retain(|&c| is_symbol(c));
            if meanings.is_empty() {
                settle(&mut symbols, &mut open, false, spellings);
            } else {
                open.push(meanings);
            }
            symbols.push((at, first));
            toned = false;
        }
    }
    settle(&mut symbols, &mut open, false, spellings);
    symbols
}
