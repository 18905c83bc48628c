//! Carries a model over to another vocabulary, in which words may merge, vanish or be new.

use super::{Backoff, Grams};
use crate::lm::WordId;

/// Where many words merge into one, its n-grams are averaged over this many of the likeliest.
const MERGED: usize = 12;
/// The probability of a word that the model has never seen.
const UNSEEN: f32 = 1e-9;

/// `model` with its word `i` renamed `targets[i]` in a vocabulary of `words` words. `weights` says
/// how common each of its words is as a context.
pub(super) fn project(
    model: &Backoff,
    weights: &[f64],
    targets: &[Option<u32>],
    words: usize,
) -> Backoff {
    let mut sources: Vec<Vec<u32>> = vec![Vec::new(); words];
    (0..)
        .zip(targets)
        .filter_map(|(word, target)| Some((word, (*target)?)))
        .for_each(|(word, target)| sources[target as usize].push(word));
    let unigram = |sources: &Vec<u32>| {
        sources.iter().map(|&word| model.unigrams[word as usize]).sum::<f32>().max(UNSEEN)
    };
    let mut projected = Backoff::unigram_only(sources.iter().map(unigram).collect());
    for sources in &mut sources {
        sources.sort_by(|&a, &b| weights[b as usize].total_cmp(&weights[a as usize]));
        sources.truncate(MERGED);
    }
    if model.classes.count > 0 {
        let class = |sources: &Vec<u32>| {
            model.classes.of_word[*sources.first().unwrap_or(&WordId::UNKNOWN.0) as usize]
        };
        projected.classes = super::backoff::Classes {
            of_word: sources.iter().map(class).collect(),
            ..model.classes.clone()
        };
    }

    // The average over some contexts, each with its weight and its list, of each word that any lists.
    let average = |contexts: &[(f64, &[u32])], probability: &dyn Fn(usize, u32) -> f64| {
        let mut listed: Vec<u32> = contexts
            .iter()
            .flat_map(|context| context.1)
            .filter_map(|&word| targets[word as usize])
            .collect();
        listed.sort_unstable();
        listed.dedup();
        let total: f64 = contexts.iter().map(|context| context.0).sum();
        let after = |index: usize, word: u32| {
            sources[word as usize].iter().map(|&source| probability(index, source)).sum::<f64>()
        };
        let mean = |word| {
            contexts
                .iter()
                .enumerate()
                .map(|(index, context)| context.0 * after(index, word))
                .sum::<f64>()
                / total
        };
        listed.into_iter().map(|word| (word, mean(word).min(1.0) as f32)).collect::<Vec<_>>()
    };
    let weight = |word: u32| weights[word as usize].max(1e-20);
    projected.bigrams = Grams::collect(words, |before| {
        let befores = &sources[before];
        let contexts: Vec<_> = befores
            .iter()
            .map(|&word| (weight(word), &model.bigrams.words[model.bigrams.list(word as usize)]))
            .collect();
        average(&contexts, &|index, word| model.bigram(befores[index], word))
    });
    let firsts = projected.bigrams.contexts();
    projected.trigrams = Grams::collect(firsts.len(), |pair| {
        let second = projected.bigrams.words[pair];
        if second == WordId::BOUNDARY.0 || model.trigrams.words.is_empty() {
            return Vec::new();
        }
        let seconds = &sources[second as usize];
        let pairs: Vec<(u32, u32)> = sources[firsts[pair] as usize]
            .iter()
            .flat_map(|&a| seconds.iter().map(move |&b| (a, b)))
            .collect();
        let list = |a: u32, b| {
            model
                .bigrams
                .find(a as usize, b)
                .map_or(&[][..], |pair| &model.trigrams.words[model.trigrams.list(pair)])
        };
        let contexts: Vec<_> = pairs
            .iter()
            .map(|&(a, b)| (weight(a) * model.bigram(a, b).max(1e-20), list(a, b)))
            .collect();
        average(&contexts, &|index, word| model.trigram(pairs[index].0, pairs[index].1, word))
    });
    projected.normalise();
    projected
}
