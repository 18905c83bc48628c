//! Hands the probability of the words that a small model drops to the words that spell them.
//!
//! Without this, 鲨 is left with the share that it had outside 鲨鱼, which is next to none.

use crate::tools::train::lm::model::{Backoff, Grams};
use rayon::prelude::*;

/// `model` with each word replaced by its `pieces`. A word that is kept is its own single piece.
/// Only the bigrams and unigrams change: few trigrams have a dropped word.
pub(super) fn spell_out(model: &Backoff, marginals: &[f64], pieces: &[Vec<u32>]) -> Backoff {
    let is_dropped = |word: usize| pieces[word].len() > 1;
    let (mut unigrams, mut occurrences) = (model.unigrams.clone(), marginals.to_vec());
    // The joint probabilities that pairs of kept words gain.
    let mut gained: Vec<(u32, u32, f32)> = Vec::new();
    for (word, own) in pieces.iter().enumerate() {
        for index in model.bigrams.list(word) {
            let next = model.bigrams.words[index] as usize;
            if is_dropped(word) || is_dropped(next) {
                let joint = marginals[word] as f32 * model.bigrams.probabilities[index];
                gained.push((own[own.len() - 1], pieces[next][0], joint));
            }
        }
        if is_dropped(word) {
            unigrams[own[0] as usize] += std::mem::take(&mut unigrams[word]);
            own.iter().for_each(|&piece| occurrences[piece as usize] += marginals[word]);
            gained.extend(own.windows(2).map(|pair| (pair[0], pair[1], marginals[word] as f32)));
        }
    }
    gained.par_sort_by_key(|&(before, word, _)| (before, word));
    let gained = Grams::new(pieces.len(), gained);
    let bigrams = Grams::collect(pieces.len(), |before| {
        let listed =
            model.bigrams.words[model.bigrams.list(before)].iter().map(|&word| (word, 0.0));
        let more =
            gained.list(before).map(|index| (gained.words[index], gained.probabilities[index]));
        let mut all: Vec<(u32, f32)> = listed.chain(more).collect();
        all.retain(|&(word, _)| !is_dropped(before) && !is_dropped(word as usize));
        all.sort_by_key(|entry| entry.0);
        let probability = |same: &[(u32, f32)]| {
            let gain: f64 = same.iter().map(|entry| f64::from(entry.1)).sum();
            let joint = marginals[before] * model.bigram(before as u32, same[0].0) + gain;
            (same[0].0, (joint / occurrences[before].max(f64::MIN_POSITIVE)) as f32)
        };
        all.chunk_by(|a, b| a.0 == b.0).map(probability).collect()
    });
    Backoff { unigrams, ..model.with_bigrams(bigrams) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_pieces_of_a_dropped_word_are_as_likely_in_a_row_as_it_was() {
        // Word 3 is spelt by words 1 and 2, which are all but unknown without it.
        let model = Backoff {
            bigrams: Grams::new(4, []),
            ..Backoff::unigram_only(vec![0.7, 1e-6, 1e-6, 0.3])
        };
        let spelt =
            spell_out(&model, &[0.7, 1e-6, 1e-6, 0.3], &[vec![0], vec![1], vec![2], vec![1, 2]]);
        assert!((spelt.bigram(0, 1) * spelt.bigram(1, 2) - 0.3).abs() < 1e-3);
    }
}
