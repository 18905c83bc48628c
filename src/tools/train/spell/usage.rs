//! Counts the characters of the clean corpus.

use super::{CleanGenre, Tables};
use crate::correct::model::Usage;
use crate::lm::{Cost, Lm, WordId};
use crate::store::{CharMap, Quantised};
use anyhow::Result;
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

/// What is added to a character's share of each register: a few uses in a genre. Without it, a rare
/// character that one register lacks would look infinitely informal.
const SMOOTHING: f64 = 3e-6;
/// A character is bound if it follows others within words this many times as often as it stands alone.
const BOUND: f64 = 5.0;
/// How many of the characters before a bound one are kept. Each is tried wherever that one stands alone.
const BEGINNINGS: usize = 2;

/// The share of each character in edited text and in conversation, with every genre counting alike.
fn shares(genres: &[CleanGenre]) -> Result<FxHashMap<char, [f64; 2]>> {
    let mut shares: FxHashMap<char, [f64; 2]> = FxHashMap::default();
    for genre in genres {
        let mut counts = vec![0u32; 1 << 16];
        genre.seen.scan("counting", str::to_owned, |chunk| {
            chunk
                .chars()
                .for_each(|c| counts.get_mut(c as usize).into_iter().for_each(|count| *count += 1));
            Ok(())
        })?;
        let alike =
            genres.iter().filter(|other| other.using.informal == genre.using.informal).count();
        let total = counts.iter().map(|&count| f64::from(count)).sum::<f64>() * alike as f64;
        for (c, &count) in (0..).map(char::from_u32).zip(&counts).filter(|(_, count)| **count > 0) {
            shares.entry(c.unwrap_or_default()).or_default()[usize::from(genre.using.informal)] +=
                f64::from(count) / total;
        }
    }
    Ok(shares)
}

fn beginnings(tables: &Tables, lm: &Lm) -> CharMap {
    let mut before: BTreeMap<char, BTreeMap<char, f64>> = BTreeMap::new();
    let probability = |word| lm.ngrams.unigram(word).score().exp();
    for word in (0..lm.ngrams.word_count).map(WordId) {
        if let [first, second, ..] = lm.lexicon.text(word).chars().collect::<Vec<_>>()[..] {
            *before.entry(second).or_default().entry(first).or_default() += probability(word);
        }
    }
    let likeliest = |(c, firsts): (char, BTreeMap<char, f64>)| {
        let alone = lm.lexicon.find(&[c]).map_or(0.0, probability);
        let bound = tables.is_checked(c) && firsts.values().sum::<f64>() > BOUND * alone;
        let firsts = crate::lattice::best_first(firsts.into_iter().collect(), |first| first.1);
        firsts
            .into_iter()
            .take(if bound { BEGINNINGS } else { 0 })
            .map(move |(first, _)| (c, first.into()))
    };
    before.into_iter().flat_map(likeliest).collect()
}

/// Nothing, if there are no `genres`.
pub(super) fn count(genres: &[CleanGenre], tables: &Tables, lm: &Lm) -> Result<Usage> {
    if genres.is_empty() {
        return Ok(Usage::default());
    }
    let shares: BTreeMap<_, _> =
        shares(genres)?.into_iter().filter(|&(c, _)| tables.is_checked(c)).collect();
    let cost = |[edited, informal]: [f64; 2]| {
        -((edited + informal) / 2.0).ln() as f32 * Usage::STEPS_PER_NAT
    };
    let informality = |&[edited, informal]: &[f64; 2]| {
        Cost::from_probability((edited + SMOOTHING) / (informal + SMOOTHING)).0
    };
    Ok(Usage {
        costs: shares.iter().map(|(&c, &shares)| (c, cost(shares).round() as u32)).collect(),
        informality: Quantised::new(shares.values().map(informality), 4),
        beginnings: beginnings(tables, lm),
        counterparts: tables.counterparts(),
    })
}
