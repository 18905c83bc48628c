//! Estimates the model of Chang and Lai from pairs (their section 3).

use super::Pair;
use crate::abbr::Hmm;
use crate::lm::{Cost, WordId};
use crate::store::Quantised;
use crate::train::lm::{Backoff, Grams, pack_ngrams};
use std::collections::BTreeMap;

/// The weight of the bigram beside the unigram (section 4.2).
const BIGRAM_SHARE: f64 = 0.5;

/// Cuts the full form into one root for each character of the abbreviation: at the last word
/// boundary before each kept character where there is one, else just before that character.
fn roots(pair: &Pair, kept: &[usize]) -> Vec<String> {
    let cut = |two: &[usize]| {
        pair.starts
            .iter()
            .copied()
            .rfind(|&start| two[0] < start && start <= two[1])
            .unwrap_or(two[1])
    };
    let cuts: Vec<usize> =
        [0].into_iter().chain(kept.windows(2).map(cut)).chain([pair.full.len()]).collect();
    cuts.windows(2).map(|span| pair.full[span[0]..span[1]].iter().collect()).collect()
}

pub(super) fn train(pairs: &[Pair]) -> Hmm {
    let mut generated: BTreeMap<(char, String), f64> = BTreeMap::new();
    let mut bigrams: BTreeMap<(String, String), f64> = BTreeMap::new();
    for (pair, kept) in pairs.iter().filter_map(|pair| Some((pair, pair.kept()?))) {
        let mut before = String::new();
        for (root, &c) in roots(pair, &kept).into_iter().zip(&pair.short) {
            *generated.entry((c, root.clone())).or_default() += 1.0;
            *bigrams.entry((std::mem::replace(&mut before, root.clone()), root)).or_default() +=
                1.0;
        }
        *bigrams.entry((before, String::new())).or_default() += 1.0;
    }
    let mut counts: BTreeMap<&str, f64> = BTreeMap::new();
    bigrams.iter().for_each(|((root, _), count)| *counts.entry(root).or_default() += count);
    let roots: Vec<&str> = [""].into_iter().chain(counts.keys().copied()).collect();
    let id = |root: &str| {
        if root.is_empty() {
            WordId::BOUNDARY.0
        } else {
            roots.partition_point(|other| *other < root) as u32
        }
    };
    let total: f64 = counts.values().sum();

    let mut model = Backoff::unigram_only(
        roots.iter().map(|root| (counts.get(root).unwrap_or(&1.0) / total) as f32).collect(),
    );
    model.unigrams[WordId::UNKNOWN.index()] = (1.0 / total) as f32;
    let smoothed = |((before, root), count): (&(String, String), &f64)| {
        let probability = BIGRAM_SHARE * count / counts[before.as_str()]
            + (1.0 - BIGRAM_SHARE) * counts[root.as_str()] / total;
        (id(before), id(root), probability as f32)
    };
    model.bigrams = Grams::new(roots.len(), bigrams.iter().map(smoothed));
    model.bigrams.backoffs.fill((1.0 - BIGRAM_SHARE) as f32);

    let mut ranked: Vec<(&(char, String), &f64)> = generated.iter().collect();
    ranked.sort_by(|a, b| a.0.0.cmp(&b.0.0).then(b.1.total_cmp(a.1)));
    Hmm {
        transitions: pack_ngrams(&model, &(0..roots.len() as u32).collect::<Vec<_>>()),
        candidates: ranked.iter().map(|((c, root), _)| (*c, id(root))).collect(),
        generation: Quantised::new(
            ranked
                .iter()
                .map(|((_, root), count)| Cost::from_probability(*count / counts[root.as_str()]).0),
            6,
        ),
        roots: roots.iter().collect(),
    }
}
