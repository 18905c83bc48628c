//! The table that says which syllables a run of keys spells, or begins to spell.

use super::Fuzzy;
use crate::hanzi::{Syllable, spell_zhuyin};
use crate::lm::Cost;

/// The most keys in one syllable, as in `zhuang`.
pub(crate) const MAX_SYLLABLE_KEYS: usize = 6;

// These two costs are set by judgement, and not fitted.

/// Typing one sound of a fuzzy pair for the other: 1 in 12. If it were lower, a fuzzy match would
/// often beat an exact one; if higher, the typist who needs it would have to page for their word.
const FUZZY_COST: Cost = Cost::from_nats(2.5);
/// Writing `lu` for `lü`, as on passports and keyboards with no ü: 1 in 150. If it were lower, 绿
/// and 旅 would crowd out the words that really are `lu`.
const U_FOR_V_COST: Cost = Cost::from_nats(5.0);

/// The codes from here on are zhuyin symbols, and those below are ASCII.
const FIRST_SYMBOL_CODE: u8 = 0x80;

/// One byte for an ASCII key or a zhuyin symbol, so that a syllable's keys fit in one number.
pub(crate) fn key_code(c: char) -> u8 {
    if c.is_ascii() {
        c as u8
    } else {
        FIRST_SYMBOL_CODE | (c as u32).wrapping_sub('ㄅ' as u32) as u8
    }
}

/// Key codes as one number that sorts as they do: the first is in the highest byte.
fn pack(codes: &[u8]) -> u64 {
    let bytes = codes.iter().zip((0..u64::BITS / u8::BITS).rev());
    bytes.fold(0, |packed, (&code, place)| packed | u64::from(code) << (u8::BITS * place))
}

/// One way to type one syllable.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct KeySpelling {
    packed_keys: u64,
    pub syllable: Syllable,
    pub cost: Cost,
}

/// A set of ASCII keys, with a bit for each.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct KeySet([u32; 4]);

impl KeySet {
    fn insert(&mut self, code: u8) {
        if let Some(bits) = self.0.get_mut(usize::from(code) / u32::BITS as usize) {
            *bits |= 1 << (u32::from(code) % u32::BITS);
        }
    }

    #[inline]
    pub fn contains(&self, key: char) -> bool {
        let bits = self.0.get((key as u32 / u32::BITS) as usize);
        bits.is_some_and(|bits| bits >> (key as u32 % u32::BITS) & 1 == 1)
    }
}

/// Every spelling of every syllable, for one layout and one choice of fuzzy pairs.
#[derive(Debug, Clone, Default)]
pub(super) struct KeySpellings {
    /// In order of their keys, so that those which begin alike stand together.
    sorted: Vec<KeySpelling>,
    /// The ASCII keys that begin some spelling, and those that come later in one.
    pub first_keys: KeySet,
    pub later_keys: KeySet,
}

impl KeySpellings {
    /// The table for a layout, in which `spell` gives the keys for a pinyin initial and final. It
    /// also has each syllable in zhuyin symbols.
    pub fn new(spell: &dyn Fn(&str, &str) -> Vec<String>, fuzzy: &[Fuzzy]) -> Self {
        let mut table = Self::default();
        for syllable in Syllable::all() {
            let (initial, rime) = syllable.parts();
            // No key types ê, so only zhuyin can spell it.
            if rime == "eh" {
                table.add("ㄝ", syllable, Cost::ZERO);
                continue;
            }
            let mut rimes = fuzzy_variants(rime, fuzzy);
            let zhuyin_rimes = rimes.len();
            rimes.extend(other_spelling_of_umlaut(initial, rime));
            for (typed_initial, initial_cost) in fuzzy_variants(initial, fuzzy) {
                for (index, &(typed_rime, rime_cost)) in rimes.iter().enumerate() {
                    let cost = initial_cost + rime_cost;
                    for keys in spell(typed_initial, typed_rime) {
                        table.add(&keys, syllable, cost);
                    }
                    if index < zhuyin_rimes {
                        table.add(&spell_zhuyin(typed_initial, typed_rime), syllable, cost);
                    }
                }
            }
        }
        // Of the same keys for the same syllable, the cheapest sorts first and is kept.
        table.sorted.dedup_by_key(|spelling| (spelling.packed_keys, spelling.syllable));
        table
    }

    pub fn is_empty(&self) -> bool {
        self.sorted.is_empty()
    }

    /// Inserts a spelling in its place. Sorting at the end would add a sorting routine to the wasm.
    fn add(&mut self, keys: &str, syllable: Syllable, cost: Cost) {
        let codes: Vec<u8> = keys.chars().map(key_code).collect();
        for (index, &code) in codes.iter().enumerate() {
            if index == 0 { &mut self.first_keys } else { &mut self.later_keys }.insert(code);
        }
        let spelling = KeySpelling { packed_keys: pack(&codes), syllable, cost };
        self.sorted.insert(self.sorted.partition_point(|other| *other < spelling), spelling);
    }

    /// The spellings that are exactly `codes`, and the longer ones that begin with them.
    pub fn find(&self, codes: &[u8]) -> (&[KeySpelling], &[KeySpelling]) {
        let first = pack(codes);
        let last = first | u64::MAX >> (u8::BITS as usize * codes.len());
        let rest = &self.sorted[self.sorted.partition_point(|other| other.packed_keys < first)..];
        let all = &rest[..rest.iter().take_while(|other| other.packed_keys <= last).count()];
        all.split_at(all.iter().take_while(|other| other.packed_keys == first).count())
    }
}

/// An initial or a final, and then whatever a fuzzy pair lets be typed for it, each with its cost.
fn fuzzy_variants(part: &'static str, fuzzy: &[Fuzzy]) -> Vec<(&'static str, Cost)> {
    let pairs = fuzzy.iter().map(|pair| pair.pair()).flat_map(|(a, b)| [(a, b), (b, a)]);
    let others = pairs.filter(|&(meant, _)| meant == part).map(|(_, typed)| (typed, FUZZY_COST));
    [(part, Cost::ZERO)].into_iter().chain(others).collect()
}

/// People type ü both as `u` and as `v`. For a final with that sound, this gives the spelling that
/// the list of syllables does not use, and its cost. Zhuyin has a symbol for ü, and no such choice.
fn other_spelling_of_umlaut(initial: &str, rime: &str) -> Option<(&'static str, Cost)> {
    Some(match (initial, rime) {
        (_, "ve") => ("ue", Cost::ZERO),
        (_, "v") => ("u", U_FOR_V_COST),
        ("j" | "q" | "x" | "y", "u") => ("v", Cost::ZERO),
        ("j" | "q" | "x" | "y", "ue") => ("ve", Cost::ZERO),
        ("j" | "q" | "x" | "y", "uan") => ("van", Cost::ZERO),
        ("j" | "q" | "x" | "y", "un") => ("vn", Cost::ZERO),
        _ => return None,
    })
}
