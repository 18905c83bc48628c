//! One genre's trigram model, by interpolated absolute discounting.
//!
//! Kneser-Ney bigrams suit a model that keeps its trigrams; ours lose most of theirs to pruning.

use super::unigram::Unigram;
use super::{Backoff, Grams, Material};
use crate::lm::WordId;
use crate::train::{corpus::Genre, counter::Counter};
use anyhow::Result;

/// Taken off counts of one, two and more, for bigrams and for trigrams. Chosen, near what
/// Chen and Goodman's formula gives for most text.
const DISCOUNTS: [[f32; 3]; 2] = [[0.75, 1.1, 1.4], [0.85, 1.2, 1.45]];
/// Bits for a word in a key.
const BITS: u32 = 21;
/// A genre with more words than this drops the trigrams that it has only once. Chosen.
const LARGE: usize = 2_000_000;
/// About what an n-gram of either order takes by the time that it has been mixed and pruned.
const NGRAM_BYTES: f64 = 100.0;
/// The shares of an unseen bigram's last word that go by frequency, by the word lists, and by how
/// many different words it follows. Chosen.
const BY_FREQUENCY: f32 = 0.1;
const BY_LISTS: f32 = 0.45;
const BY_CONTINUATION: f32 = 0.45;
/// Word lists with less of the unigram than this are not worth their share.
const LEAST_LISTED: f32 = 0.01;

/// The counts of one order's n-grams, without those too rare to list.
struct DiscountedCounts {
    /// (context, word, discounted count), in order.
    entries: Vec<(u32, u32, f32)>,
    totals: Vec<f32>,
}

impl DiscountedCounts {
    /// Drains `counter`, raising the least count from `least` whenever there are over `most` entries.
    fn new(
        counter: Counter<u64>,
        contexts: usize,
        discounts: [f32; 3],
        (mut least, most): (f32, usize),
        context_of: impl Fn(u64) -> Option<usize>,
    ) -> Result<Self> {
        let (mut entries, mut totals) = (Vec::new(), vec![0.0; contexts]);
        counter.finish(|key, count| {
            let Some(context) = context_of(key >> BITS) else { return Ok(()) };
            totals[context] += count as f32;
            let discounted = count as f32 - discounts[count.min(3) as usize - 1];
            if discounted > least {
                entries.push((context as u32, key as u32 & ((1 << BITS) - 1), discounted));
            }
            while entries.len() > most {
                least = least * 1.5 + 0.5;
                entries.retain(|entry| entry.2 > least);
            }
            Ok(())
        })?;
        Ok(Self { entries, totals })
    }

    /// What discounting takes from a context is shared out as `lower` has it.
    fn interpolate(self, lower: impl Fn(usize, u32) -> f64) -> Grams {
        let mut grams = Grams::new(self.totals.len(), self.entries);
        for (context, total) in
            self.totals.into_iter().enumerate().filter(|&(_, total)| total > 0.0)
        {
            let list = grams.list(context);
            let freed =
                (1.0 - grams.probabilities[list.clone()].iter().sum::<f32>() / total).max(1e-4);
            grams.backoffs[context] = freed;
            for index in list {
                grams.probabilities[index] = grams.probabilities[index] / total
                    + freed * lower(context, grams.words[index]) as f32;
            }
        }
        grams
    }
}

/// The model of `genre` split by `unigram`, which also smooths it. Counting takes at most `budget`
/// bytes, and the model keeps at most `most` n-grams of each order.
pub(crate) fn estimate(
    genre: &Genre,
    unigram: &Unigram,
    budget: usize,
    most: usize,
) -> Result<Backoff> {
    let (words, costs) = (unigram.vocabulary.len(), unigram.costs());
    anyhow::ensure!(words <= 1 << BITS, "a vocabulary may have two million words at most");
    let (mut pairs, mut triples, mut tokens) =
        (Counter::new(budget / 2), Counter::new(budget / 2), 0);
    genre.scan(
        "counting",
        |chunk| unigram.vocabulary.split_lines(chunk, &costs),
        |text| {
            let (mut first, mut second) = (0, u64::from(WordId::BOUNDARY.0));
            tokens += text.len();
            for word in text.into_iter().map(u64::from) {
                pairs.add(second << BITS | word)?;
                // Nothing before the start of a clause bears on it.
                if second != u64::from(WordId::BOUNDARY.0) {
                    triples.add((first << BITS | second) << BITS | word)?;
                }
                (first, second) = (second, word);
            }
            Ok(())
        },
    )?;

    let bigrams =
        DiscountedCounts::new(pairs, words, DISCOUNTS[0], (0.0, most), |word| Some(word as usize))?;
    let listed = unigram.listed.iter().map(|&share| f64::from(share)).sum::<f64>() as f32;
    let from_lists = if listed > LEAST_LISTED { BY_LISTS / listed } else { 0.0 };
    let mut unigrams: Vec<f32> = unigram
        .probabilities
        .iter()
        .zip(&unigram.listed)
        .map(|(all, share)| BY_FREQUENCY * all + from_lists * share)
        .collect();
    bigrams.entries.iter().for_each(|entry| {
        unigrams[entry.1 as usize] += BY_CONTINUATION / bigrams.entries.len() as f32
    });
    let total = unigrams.iter().map(|&share| f64::from(share)).sum::<f64>() as f32;
    let mut model = Backoff::unigram_only(unigrams.iter().map(|share| share / total).collect());
    model.bigrams = bigrams.interpolate(|before, word| model.lowest(before as u32, word));

    let pair =
        |key: u64| model.bigrams.find((key >> BITS) as usize, key as u32 & ((1 << BITS) - 1));
    let least = if tokens > LARGE { 0.5 } else { 0.0 };
    let trigrams = DiscountedCounts::new(
        triples,
        model.bigrams.words.len(),
        DISCOUNTS[1],
        (least, most),
        pair,
    )?;
    model.trigrams =
        trigrams.interpolate(|pair, word| model.bigram(model.bigrams.words[pair], word));
    Ok(model)
}

/// The model of each genre, within the memory allowed.
pub(super) fn estimate_genres(material: &Material, unigram: &Unigram) -> Result<Vec<Backoff>> {
    let Material { genres, memory, .. } = material;
    let all = genres.iter().map(|genre| genre.bytes() as f64).sum::<f64>().max(1.0);
    let estimate = |genre: &Genre| {
        // A small genre may have half of an even share.
        let share = (genre.bytes() as f64 / all).max(0.5 / genres.len() as f64);
        estimate(
            genre,
            unigram,
            memory / 4,
            (*memory as f64 / (2.0 * NGRAM_BYTES) * share) as usize,
        )
    };
    genres.iter().map(estimate).collect()
}
