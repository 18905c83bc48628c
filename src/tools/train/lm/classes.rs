//! Groups words by the company that they keep, so that an unlisted bigram has more to go on than
//! the unigram: a surname follows a title, whichever title and surname they are.
//!
//! This is k-means under the likelihood of a class bigram. Unlike the exchange algorithm it needs no
//! logarithm in its inner loop, and runs on every core.

use super::backoff::Classes;
use super::{Backoff, Grams};
use crate::lm::WordId;
use crate::tools::train::progress;
use rayon::prelude::*;

/// Chosen, like the next two.
const ROUNDS: usize = 14;
/// Words move a part at a time, because all moving at once can swap two classes for ever.
const PARTS: usize = 3;
/// The affinity of two classes that are never seen together.
pub(super) const LEAST_AFFINITY: f64 = 0.02;

/// The weight of each pair of classes, smoothed, over the product of its row's and column's.
fn affinities(following: &Grams, of_word: &[u16], count: usize) -> Vec<f32> {
    let mut cells = vec![0.0f64; count * count];
    for (before, &class) in of_word.iter().enumerate() {
        for index in following.list(before) {
            cells[usize::from(class) * count
                + usize::from(of_word[following.words[index] as usize])] +=
                f64::from(following.probabilities[index]);
        }
    }
    let rows: Vec<f64> = cells.chunks(count).map(|row| row.iter().sum()).collect();
    let columns: Vec<f64> =
        (0..count).map(|column| cells[column..].iter().step_by(count).sum()).collect();
    let total: f64 = rows.iter().sum();
    let affinity = |(index, cell): (usize, &f64)| {
        LEAST_AFFINITY
            + (1.0 - LEAST_AFFINITY) * cell * total
                / (rows[index / count] * columns[index % count]).max(1e-30)
    };
    cells.iter().enumerate().map(|cell| affinity(cell) as f32).collect()
}

pub(super) fn cluster(model: &Backoff, count: usize) -> Classes {
    let (words, marginals) = (model.unigrams.len(), model.marginals());
    // The square root lets rare pairs count, and they are the ones that classes will be asked about.
    let following = Grams::collect(words, |before| {
        let weight = |index: usize| {
            (marginals[before] * f64::from(model.bigrams.probabilities[index])).sqrt() as f32
        };
        model
            .bigrams
            .list(before)
            .map(|index| (model.bigrams.words[index], weight(index)))
            .collect()
    });
    let preceding = following.transposed();

    let mut ranked: Vec<usize> = (WordId::SPECIAL.len()..words).collect();
    ranked.sort_by(|&a, &b| marginals[b].total_cmp(&marginals[a]));
    let special = WordId::SPECIAL.len();
    let mut of_word: Vec<u16> = (0..words).map(|word| word.min(special) as u16).collect();
    ranked
        .iter()
        .enumerate()
        .for_each(|(rank, &word)| of_word[word] = (special + rank % (count - special)) as u16);

    let bar = progress::bar("grouping words", Some((ROUNDS * PARTS) as u64));
    for part in (0..ROUNDS * PARTS).map(|step| step % PARTS) {
        let by_before: Vec<f32> =
            affinities(&following, &of_word, count).iter().map(|affinity| affinity.ln()).collect();
        let by_after: Vec<f32> = (0..count * count)
            .map(|index| by_before[index % count * count + index / count])
            .collect();
        let best = |&word: &usize| {
            let mut scores = vec![0.0f32; count];
            for (neighbours, table) in [(&following, &by_after), (&preceding, &by_before)] {
                let mut weights = vec![0.0f32; count];
                neighbours.list(word).for_each(|index| {
                    weights[usize::from(of_word[neighbours.words[index] as usize])] +=
                        neighbours.probabilities[index]
                });
                for (row, &weight) in
                    table.chunks(count).zip(&weights).filter(|(_, weight)| **weight > 0.0)
                {
                    scores.iter_mut().zip(row).for_each(|(score, log)| *score += weight * log);
                }
            }
            (
                word,
                (special..count).max_by(|&a, &b| scores[a].total_cmp(&scores[b])).unwrap_or(special)
                    as u16,
            )
        };
        let moves: Vec<(usize, u16)> =
            ranked.par_iter().skip(part).step_by(PARTS).map(best).collect();
        moves.into_iter().for_each(|(word, class)| of_word[word] = class);
        bar.inc(1);
    }
    Classes { count, affinities: affinities(&following, &of_word, count), of_word }
}
