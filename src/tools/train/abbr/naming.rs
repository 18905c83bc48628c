//! Learns the patterns of institutions' names from titles: which places begin them, and what follows.

use super::Frequencies;
use crate::abbr::model::{MAX_PLACE_CHARS, NamePatterns, PhraseList};
use crate::abbr::words::is_function_word;
use crate::lm::Cost;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// How many kinds of institution are kept. More would enlarge the model and slow each expansion.
const MAX_KINDS: usize = 5_000;
/// A kind must follow at least this many different places. With fewer, it is more often the rest of
/// one name.
const MIN_PLACES: usize = 3;
/// A kind of one character is only the rest of a place's own name.
const MIN_KIND_CHARS: usize = 2;

/// The count that every place starts with, so that one with no institutions stays possible.
const PLACE_PSEUDO_COUNT: f64 = 0.5;

fn with_costs<'a>(counts: impl Iterator<Item = (&'a String, f64)> + Clone) -> PhraseList {
    let total: f64 = counts.clone().map(|(_, count)| count).sum();
    let entry = |(text, count): (&String, f64)| {
        (text.clone(), Cost::from_probability(count / total), Cost::ZERO)
    };
    PhraseList::new(counts.map(entry).collect())
}

/// The `places` and the kinds of institution. A place is the likelier the more kinds follow it, and
/// a kind the more places it follows.
pub(super) fn learn(frequencies: &Frequencies, places: &[String]) -> NamePatterns {
    let places: BTreeSet<&String> = places
        .iter()
        .filter(|place| (2..=MAX_PLACE_CHARS).contains(&place.chars().count()))
        .collect();
    let uniform = NamePatterns {
        places: with_costs(places.iter().map(|&place| (place, 1.0))),
        ..NamePatterns::default()
    };
    let split = frequencies.rated(|_, text, seen| {
        let (length, _) = uniform.place(text).filter(|_| seen.titles > 0)?;
        let place = (2..=length)
            .rev()
            .map(|end| &text[..end])
            .find(|place| uniform.places.find(place).is_some())?;
        (text.len() >= length + MIN_KIND_CHARS && !is_function_word(&text[length..=length]))
            .then(|| (String::from_iter(place), String::from_iter(&text[length..])))
    });
    let mut kinds: FxHashMap<&String, BTreeSet<&String>> = FxHashMap::default();
    split.iter().for_each(|(_, (place, kind))| _ = kinds.entry(kind).or_default().insert(place));
    let mut kinds: Vec<_> =
        kinds.into_iter().filter(|(_, places)| places.len() >= MIN_PLACES).collect();
    kinds.sort_by_key(|(kind, places)| (std::cmp::Reverse(places.len()), *kind));
    kinds.truncate(MAX_KINDS);
    let mut counts: FxHashMap<&String, f64> =
        places.iter().map(|&place| (place, PLACE_PSEUDO_COUNT)).collect();
    kinds
        .iter()
        .flat_map(|(_, places)| places)
        .for_each(|place| *counts.entry(place).or_default() += 1.0);
    NamePatterns {
        // The places that have many institutions have far more of those that people talk about.
        places: with_costs(places.iter().map(|&place| (place, counts[place].powi(2)))),
        kinds: with_costs(kinds.iter().map(|(kind, places)| (*kind, places.len() as f64))),
        ..NamePatterns::default()
    }
}
