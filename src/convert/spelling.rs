//! Which syllables a run of keys spells, or begins to spell.

use super::{Fuzzy, Layout, double};
use crate::hanzi::{Syllable, spell_zhuyin};
use crate::lm::Cost;

/// The most keys in one syllable, as in `zhuang`.
pub(super) const LONGEST: usize = 6;
/// Typing one sound of a fuzzy pair for the other. Chosen: 1 in 12, so that an exact word mostly wins.
const FUZZY: Cost = Cost::from_nats(2.5);
/// Writing `lu` for `lü`, as on passports and keyboards with no ü. Chosen: 1 in 150.
const U_FOR_V: Cost = Cost::from_nats(5.0);

/// The code of a letter or a zhuyin symbol.
pub(super) fn code(c: char) -> u8 {
    if c.is_ascii() { c as u8 } else { 0x80 | (c as u32).wrapping_sub('ㄅ' as u32) as u8 }
}

/// Key codes as one number that sorts as they do.
fn pack(codes: &[u8]) -> u64 {
    codes
        .iter()
        .zip((0..8).rev())
        .fold(0, |keys, (&code, place)| keys | u64::from(code) << (8 * place))
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct KeySpelling {
    keys: u64,
    pub syllable: Syllable,
    pub cost: Cost,
}

/// Every spelling of every syllable, for one layout and one choice of fuzzy pairs.
#[derive(Debug, Clone, Default)]
pub(super) struct KeySpellings {
    layout: Layout,
    fuzzy: Vec<Fuzzy>,
    sorted: Vec<KeySpelling>,
}

impl KeySpellings {
    /// Builds the table, unless it is built for these settings already, and says whether it did.
    pub fn prepare(&mut self, layout: Layout, fuzzy: &[Fuzzy]) -> bool {
        if !self.sorted.is_empty() && self.layout == layout && self.fuzzy == fuzzy {
            return false;
        }
        *self = Self { layout, fuzzy: fuzzy.to_vec(), sorted: Vec::new() };
        for syllable in Syllable::all() {
            let (initial, rest) = syllable.parts();
            let mut finals = alike(rest, fuzzy);
            match (initial, rest) {
                (_, "eh") => {
                    self.add("ㄝ", syllable, Cost::ZERO);
                    continue;
                }
                (_, "ve") => finals.push(("ue", Cost::ZERO)),
                (_, "v") => finals.push(("u", U_FOR_V)),
                ("j" | "q" | "x" | "y", "u") => finals.push(("v", Cost::ZERO)),
                ("j" | "q" | "x" | "y", "ue") => finals.push(("ve", Cost::ZERO)),
                ("j" | "q" | "x" | "y", "uan") => finals.push(("van", Cost::ZERO)),
                ("j" | "q" | "x" | "y", "un") => finals.push(("vn", Cost::ZERO)),
                _ => {}
            }
            for (typed, initial_cost) in alike(initial, fuzzy) {
                for &(ending, final_cost) in &finals {
                    let cost = initial_cost + final_cost;
                    if layout == Layout::Pinyin {
                        self.add(&[typed, ending].concat(), syllable, cost);
                    }
                    for keys in double::spell(layout, (typed, ending)) {
                        self.add(&keys, syllable, cost);
                    }
                    if ending == rest || final_cost == FUZZY {
                        self.add(&spell_zhuyin((typed, ending)), syllable, cost);
                    }
                }
            }
        }
        self.sorted.dedup_by_key(|spelling| (spelling.keys, spelling.syllable));
        true
    }

    fn add(&mut self, keys: &str, syllable: Syllable, cost: Cost) {
        let spelling =
            KeySpelling { keys: pack(&keys.chars().map(code).collect::<Vec<_>>()), syllable, cost };
        self.sorted.insert(self.sorted.partition_point(|other| *other < spelling), spelling);
    }

    /// The spellings that are exactly `codes`, and the longer ones that begin with them.
    pub fn find(&self, codes: &[u8]) -> (&[KeySpelling], &[KeySpelling]) {
        let keys = pack(codes);
        let rest = &self.sorted[self.sorted.partition_point(|spelling| spelling.keys < keys)..];
        let last = keys | u64::MAX >> (8 * codes.len());
        let all = &rest[..rest.iter().take_while(|spelling| spelling.keys <= last).count()];
        all.split_at(all.iter().take_while(|spelling| spelling.keys == keys).count())
    }
}

/// `part` and whatever a fuzzy pair lets be typed for it.
fn alike(part: &'static str, fuzzy: &[Fuzzy]) -> Vec<(&'static str, Cost)> {
    let pairs = fuzzy.iter().map(|pair| pair.pair()).flat_map(|(a, b)| [(a, b), (b, a)]);
    let others = pairs.filter(|&(meant, _)| meant == part).map(|(_, typed)| (typed, FUZZY));
    [(part, Cost::ZERO)].into_iter().chain(others).collect()
}
