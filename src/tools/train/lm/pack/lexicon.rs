//! Builds the lexicon's trie.

use super::trie::Nodes;
use crate::hanzi::{Sound, Syllable};
use crate::lm::{Cost, Lexicon, WordId};
use crate::store::{Offsets, Quantised};
use crate::tools::train::lm::sources::{Reading, Readings};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// Bits for the cost of a rarer reading. Its weight is a rough one, so more bits would add nothing.
const READING_BITS: u32 = 4;

/// A character with one of its readings.
type Unit = (char, Option<Sound>);

/// One reading of a word: its units by number, the word's index, and its rank among the word's readings.
type SpeltReading = (Vec<u32>, (usize, usize));

/// Where each number is in `order`.
pub(super) fn inverse(order: &[u32]) -> Vec<u32> {
    let mut places = vec![0; order.len()];
    (0..).zip(order).for_each(|(place, &index)| places[index as usize] = place);
    places
}

fn syllable(unit: &Unit) -> Option<Syllable> {
    unit.1.map(|sound| sound.syllable)
}

fn units_of<'a>(word: &'a str, (sounds, _): &'a Reading) -> impl Iterator<Item = Unit> + 'a {
    word.chars().zip(sounds.iter().copied())
}

/// Every unit, sorted by syllable, and then by its probability as a word of one character with that reading.
fn sorted_units(words: &[String], unigrams: &[f32], read: &[Vec<Reading>]) -> Vec<Unit> {
    let mut units: FxHashMap<Unit, f32> = FxHashMap::default();
    for (index, (word, readings)) in words.iter().zip(read).enumerate() {
        // The special words must come first and in order, so they get more than any probability.
        let special = WordId::SPECIAL.len().checked_sub(index + 1).map(|after| 2.0 + after as f32);
        for reading in readings {
            // A foreign character's first reading weighs nothing, which puts its sounds last.
            let share = special.unwrap_or(unigrams[index] * (reading.1 * readings[0].1) as f32);
            let alone = if reading.0.len() == 1 { share } else { 0.0 };
            units_of(word, reading).for_each(|unit| *units.entry(unit).or_default() += alone);
        }
    }
    let mut units: Vec<_> = units.into_iter().collect();
    units.sort_by(|(a, p), (b, q)| {
        syllable(a).cmp(&syllable(b)).then(q.total_cmp(p)).then(a.cmp(b))
    });
    units.into_iter().map(|(unit, _)| unit).collect()
}

/// The trie of `words`, and for each [`WordId`] in it the word's index in `words`.
pub(super) fn build(
    words: &[String],
    unigrams: &[f32],
    readings: &Readings,
) -> (Lexicon, Vec<u32>) {
    let mut read: Vec<Vec<Reading>> = words.par_iter().map(|word| readings.of(word)).collect();
    // A foreign character has units for its sounds, but the word is a unit with no sound.
    let foreign: Vec<usize> =
        (0..words.len()).filter(|&index| readings.is_foreign(&words[index])).collect();
    foreign.iter().for_each(|&index| read[index].insert(0, (vec![None], 0.0)));
    let units = sorted_units(words, unigrams, &read);
    foreign.iter().for_each(|&index| read[index].truncate(1));
    let numbers: &FxHashMap<Unit, u32> = &units.iter().copied().zip(0..).collect();
    let spell = |index: usize| {
        read[index].iter().enumerate().map(move |(rank, reading)| {
            (units_of(&words[index], reading).map(|unit| numbers[&unit]).collect(), (index, rank))
        })
    };
    let mut spelt: Vec<SpeltReading> =
        (0..words.len()).into_par_iter().flat_map_iter(spell).collect();
    spelt.par_sort_unstable();
    let Nodes { labels, fanouts, ends } = Nodes::under_first_labels(&spelt, units.len());

    let order: Vec<u32> =
        ends.iter().flatten().filter(|end| end.1 == 0).map(|end| end.0 as u32).collect();
    let ids = inverse(&order);
    let variants = || ends.iter().flatten().filter(|end| end.1 > 0);
    let rarity = |&(index, rank): &(usize, usize)| Cost::from_probability(read[index][rank].1).0;
    let mut by_char: Vec<u32> = (0..units.len() as u32).collect();
    by_char.sort_by_key(|&unit| units[unit as usize].0);
    let sounding = |wanted| units.iter().filter(|unit| syllable(unit) == wanted).count();
    let lexicon = Lexicon {
        unpacked: Default::default(),
        chars: units.iter().map(|unit| unit.0.into()).collect(),
        tones: units.iter().map(|unit| unit.1.map_or(0, |sound| sound.tones.0.into())).collect(),
        syllables: Offsets::from_lengths(sounding(None), Syllable::all().map(Some).map(sounding)),
        by_char: by_char.into_iter().collect(),
        labels: labels.into_iter().collect(),
        children: Offsets::from_lengths(0, fanouts),
        words: ends.iter().map(|end| end.is_some_and(|end| end.1 == 0)).collect(),
        variants: ends.iter().map(|end| end.is_some_and(|end| end.1 > 0)).collect(),
        variant_words: variants().map(|&(index, _)| ids[index]).collect(),
        variant_costs: Quantised::new(variants().map(rarity), READING_BITS),
    };
    (lexicon, order)
}
