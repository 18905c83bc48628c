//! Groups words by the words beside them, so that an unlisted bigram has more to go on than
//! the unigram: a surname follows a title, whichever title and surname they are.
//!
//! This is k-means under the likelihood of a class bigram. Unlike the exchange algorithm it needs no
//! logarithm in its inner loop, and runs on every core.

use crate::lm::WordId;
use crate::tools::train::lm::model::{Backoff, Classes, Grams, NEAR_ZERO};
use crate::tools::train::progress;
use rayon::prelude::*;

/// Rounds of k-means, each of which moves every word once. Fewer leave words in their first, arbitrary classes.
const ROUNDS: usize = 14;
/// Words move a part at a time, because all moving at once can swap two classes for ever. Each part
/// costs a count of all the bigrams.
const PARTS: usize = 3;
/// The affinity of two classes that are never seen together. A lower one all but forbids a pair that
/// the text merely lacks; a higher one blurs the classes.
pub(crate) const MIN_AFFINITY: f64 = 0.02;
/// The fewest classes: the special words have one each, and as many are left for the rest.
const MIN_CLASSES: usize = 8;
/// The most classes. Grouping words takes time in proportion.
const MAX_CLASSES: usize = 512;
/// A model has at least this many bytes for each pair of classes, so that the table of their five-bit
/// affinities takes at most 7% of it. A larger table would take the room of n-grams.
const MODEL_BYTES_PER_PAIR: f64 = 9.0;

/// How many classes a model of `bytes` has. A class's id takes a whole number of bits, so it is a power of two.
pub(crate) fn count_for(bytes: usize) -> usize {
    let count = ((bytes as f64).sqrt() / MODEL_BYTES_PER_PAIR.sqrt()) as usize;
    1 << count.clamp(MIN_CLASSES, MAX_CLASSES).ilog2()
}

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
        MIN_AFFINITY
            + (1.0 - MIN_AFFINITY) * cell * total
                / (rows[index / count] * columns[index % count]).max(NEAR_ZERO)
    };
    cells.iter().enumerate().map(|cell| affinity(cell) as f32).collect()
}

/// Groups the words of `model` into `count` classes, by its bigrams.
pub(crate) fn cluster(model: &Backoff, count: usize) -> Classes {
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
