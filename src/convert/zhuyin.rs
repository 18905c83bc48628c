//! Zhuyin keyboards, as Taiwan's input methods behave: a syllable's keys may come in any order, and
//! a second tone replaces the first.

use super::Layout;
use super::spelling::{KeySpellings, code};
use crate::hanzi::zhuyin_tone;

/// What the keys of a layout stand for, in this order.
const SYMBOLS: &str =
    "ㄅㄆㄇㄈㄉㄊㄋㄌㄍㄎㄏㄐㄑㄒㄓㄔㄕㄖㄗㄘㄙㄧㄨㄩㄚㄛㄜㄝㄞㄟㄠㄡㄢㄣㄤㄦㄥˊˇˋ˙，。「」『』";
const STANDARD: &str = "1qaz2wsxedcrfv5tgbyhnujm8ik,9ol.0p;-/6347<>[]{}";
const ETEN: &str = "bpmfdtnlvkhg7c,./j;'sexuaorwiqzy890=-2341<>[]{}";
/// Hsu's keyboard has only letters, so most have two meanings, and the rest of the syllable decides.
const HSU: &str = "bpmfdtnlgkhjvcjvcrzasexuyhgeiawomnklldfjs<>[]{}";
/// The most symbols in a syllable.
const LONGEST: usize = 3;
/// The most meanings of a key, which Hsu's `j` and `l` have.
const MOST_MEANINGS: usize = 3;

/// A character of the input: its byte, and what it means.
pub(super) type Symbol = (usize, char);

/// What a key may mean, likeliest first.
#[derive(Clone, Copy, Default)]
struct Meanings {
    count: usize,
    chars: [char; MOST_MEANINGS],
}

/// The keys since the last tone.
#[derive(Default)]
struct OpenKeys {
    count: usize,
    /// Those of the first few, since more are no syllable.
    meanings: [Meanings; LONGEST],
}

impl Layout {
    fn zhuyin_keys(self) -> &'static str {
        match self {
            Self::Zhuyin => STANDARD,
            Self::Eten => ETEN,
            Self::Hsu => HSU,
            _ => "",
        }
    }

    pub(crate) fn is_zhuyin(self) -> bool {
        !self.zhuyin_keys().is_empty()
    }

    fn meanings(self, key: char) -> Meanings {
        let pairs = self.zhuyin_keys().chars().zip(SYMBOLS.chars());
        let mut meanings = Meanings { count: 0, chars: [key; MOST_MEANINGS] };
        for (_, meaning) in pairs.filter(|pair| pair.0 == key) {
            meanings.chars[meanings.count] = meaning;
            meanings.count += 1;
        }
        Meanings { count: meanings.count.max(1), ..meanings }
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

impl OpenKeys {
    fn push(&mut self, meanings: Meanings) {
        self.meanings.get_mut(self.count).into_iter().for_each(|slot| *slot = meanings);
        self.count += 1;
    }

    /// The syllable that they spell, in any order if a tone has `ended` them. Before that they need only begin one.
    fn syllable(&self, ended: bool, spellings: &KeySpellings) -> Option<[char; LONGEST]> {
        let keys = &self.meanings[..self.count];
        // Each digit of a way's number picks the meaning of a key.
        let ways = 0..keys.iter().map(|key| key.count).product();
        let as_typed = |mut way: usize| {
            let mut symbols = ['\0'; LONGEST];
            for (symbol, key) in symbols.iter_mut().zip(keys) {
                (*symbol, way) = (key.chars[way % key.count], way / key.count);
            }
            symbols
        };
        let in_order = |way| {
            let (typed, mut sorted) = (as_typed(way), ['\0'; LONGEST]);
            let by_place =
                (0..3).flat_map(|at| typed[..self.count].iter().filter(move |&&c| place(c) == at));
            sorted.iter_mut().zip(by_place).for_each(|(slot, &c)| *slot = c);
            sorted
        };
        let spells = |symbols: &[char; LONGEST]| {
            let (exact, longer) = spellings.find(&symbols.map(code)[..self.count]);
            !exact.is_empty() || !ended && !longer.is_empty()
        };
        ways.clone().map(as_typed).chain(ways.filter(|_| ended).map(in_order)).find(spells)
    }

    /// Settles their meanings, which are the last of `symbols`, and forgets them.
    fn settle(&mut self, symbols: &mut [Symbol], ended: bool, spellings: &KeySpellings) {
        if (1..=LONGEST).contains(&self.count)
            && let Some(settled) = self.syllable(ended, spellings)
        {
            symbols
                .iter_mut()
                .rev()
                .zip(settled[..self.count].iter().rev())
                .for_each(|(symbol, &c)| symbol.1 = c);
        }
        self.count = 0;
    }
}

/// Makes `symbols` what each character of `input` means in `layout`. A tone that replaces another takes its place.
pub(super) fn read(
    input: &str,
    layout: Layout,
    spellings: &KeySpellings,
    symbols: &mut Vec<Symbol>,
) {
    symbols.clear();
    if !layout.is_zhuyin() && (input.is_ascii() || !input.contains(is_symbol)) {
        return symbols.extend(input.char_indices());
    }
    let (mut open, mut toned) = (OpenKeys::default(), false);
    for (at, key) in input.char_indices() {
        let meanings = layout.meanings(key);
        let (first, last) = (meanings.chars[0], meanings.chars[meanings.count - 1]);
        let is_tone = zhuyin_tone(last).is_some() || key == ' ' && layout.is_zhuyin();
        // In print, the neutral tone stands before its syllable.
        let leads = key == '˙' && input[at + key.len_utf8()..].starts_with(is_symbol);
        if is_tone && open.count > 0 {
            open.settle(symbols, true, spellings);
            symbols.push((at, last));
            toned = true;
        } else if toned && zhuyin_tone(first).is_some() && !leads {
            symbols.last_mut().into_iter().for_each(|tone| tone.1 = first);
        } else {
            if is_symbol(first) {
                // A tone is the last of a key's meanings.
                open.push(Meanings {
                    count: meanings.count - usize::from(!is_symbol(last)),
                    ..meanings
                });
            } else {
                open.settle(symbols, false, spellings);
            }
            symbols.push((at, first));
            toned = false;
        }
    }
    open.settle(symbols, false, spellings);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_meaning_of_a_key_has_room() {
        for keys in [STANDARD, ETEN, HSU] {
            assert!(keys.chars().all(|key| keys.matches(key).count() <= MOST_MEANINGS), "{keys}");
        }
    }
}
