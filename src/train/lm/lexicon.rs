//! Builds the lexicon's trie.

use super::{Readings, readings::Reading};
use crate::lm::{Cost, Lexicon, WordId};
use crate::store::{Offsets, Quantised};
use crate::text::{Sound, Syllable};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// The trie of `words`, and for each [`WordId`] in it the word's index in `words`.
pub(super) fn build(
    words: &[String],
    unigrams: &[f32],
    readings: &Readings,
) -> (Lexicon, Vec<u32>) {
    let read: Vec<Vec<Reading>> = words.par_iter().map(|word| readings.of(word)).collect();
    let spelt = |index: usize| {
        let spell = move |(sounds, _): &Reading| {
            words[index].chars().zip(sounds.clone()).collect::<Vec<_>>()
        };
        read[index].iter().map(spell)
    };

    // Each unit, with the probability of the word that it is alone.
    let mut units: FxHashMap<(char, Option<Sound>), f32> = FxHashMap::default();
    for (index, &probability) in unigrams.iter().enumerate() {
        for path in spelt(index) {
            let alone =
                if index < WordId::SPECIAL.len() { 9.0 - index as f32 } else { probability };
            path.iter().for_each(|&unit| {
                *units.entry(unit).or_default() += if path.len() == 1 { alone } else { 0.0 }
            });
        }
    }
    let syllable = |sound: Option<Sound>| sound.map(|sound| sound.syllable);
    let mut units: Vec<_> = units.into_iter().collect();
    units.sort_by(|(a, p), (b, q)| {
        syllable(a.1).cmp(&syllable(b.1)).then(q.total_cmp(p)).then(a.cmp(b))
    });
    let units: Vec<(char, Option<Sound>)> = units.into_iter().map(|(unit, _)| unit).collect();
    let numbers: FxHashMap<_, u32> = units.iter().copied().zip(0..).collect();

    // Every reading as a path of units, with its word and its rank among the word's readings.
    let number = |path: Vec<_>| path.iter().map(|unit| numbers[unit]).collect::<Vec<u32>>();
    let paths_of =
        |index| spelt(index).enumerate().map(move |(rank, path)| (number(path), index, rank));
    let mut paths: Vec<(Vec<u32>, usize, usize)> =
        (0..words.len()).into_par_iter().flat_map_iter(paths_of).collect();
    paths.par_sort_unstable();

    // Breadth first: each node is the run of paths that pass through it, and its depth.
    let starts: Vec<usize> = (0..=units.len() as u32)
        .map(|unit| paths.partition_point(|path| path.0[0] < unit))
        .collect();
    let mut nodes: Vec<_> = starts.windows(2).map(|run| (&paths[run[0]..run[1]], 1)).collect();
    let (mut labels, mut fanouts, mut ends) = (Vec::new(), Vec::new(), Vec::new());
    while let Some(&(run, depth)) = nodes.get(ends.len()) {
        let end =
            run.first().filter(|path| path.0.len() == depth).map(|&(_, index, rank)| (index, rank));
        let before = labels.len();
        for child in run[usize::from(end.is_some())..].chunk_by(|a, b| a.0[depth] == b.0[depth]) {
            labels.push(child[0].0[depth]);
            nodes.push((child, depth + 1));
        }
        fanouts.push(labels.len() - before);
        ends.push(end);
    }

    let order: Vec<u32> =
        ends.iter().flatten().filter(|end| end.1 == 0).map(|end| end.0 as u32).collect();
    let ids = super::pack::inverse(&order);
    let variants = || ends.iter().flatten().filter(|end| end.1 > 0);
    let mut by_char: Vec<u32> = (0..units.len() as u32).collect();
    by_char.sort_by_key(|&unit| units[unit as usize].0);
    let sounding = |wanted| units.iter().filter(|unit| syllable(unit.1) == wanted).count();
    let lexicon = Lexicon {
        chars: units.iter().map(|unit| unit.0.into()).collect(),
        tones: units.iter().map(|unit| unit.1.map_or(0, |sound| sound.tones.0.into())).collect(),
        syllables: Offsets::from_lengths(sounding(None), Syllable::all().map(Some).map(sounding)),
        by_char: by_char.into_iter().collect(),
        labels: labels.into_iter().collect(),
        children: Offsets::from_lengths(0, fanouts),
        words: ends.iter().map(|end| end.is_some_and(|end| end.1 == 0)).collect(),
        variants: ends.iter().map(|end| end.is_some_and(|end| end.1 > 0)).collect(),
        variant_words: variants().map(|&(index, _)| ids[index]).collect(),
        variant_costs: Quantised::new(
            variants().map(|&(index, rank)| Cost::from_probability(read[index][rank].1).0),
            4,
        ),
    };
    (lexicon, order)
}
