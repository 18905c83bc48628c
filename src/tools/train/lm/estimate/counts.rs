//! One genre's trigram model, by interpolated absolute discounting down to a class bigram.
//!
//! Kneser-Ney bigrams suit a model that keeps its trigrams; ours lose most of theirs to pruning.

use crate::lm::WordId;
use crate::tools::train::corpus::Genre;
use crate::tools::train::counter::Counter;
use crate::tools::train::lm::model::{Backoff, Classes, Grams};
use crate::tools::train::lm::sources::Material;
use crate::tools::train::lm::words::Unigram;
use anyhow::Result;

// These are fitted by the perplexity of hans-sms.dev, hans-social.dev and other held-out text.

const BIGRAM_DISCOUNT: Discount = Discount { once: 0.8, power: 0.6 };
const TRIGRAM_DISCOUNT: Discount = Discount { once: 0.9, power: 0.6 };
/// The weights by which an unseen bigram's last word goes by frequency, by the word lists, and by how
/// many different words it follows.
const BY_FREQUENCY: f32 = 0.1;
const BY_LISTS: f32 = 0.25;
const BY_CONTINUATION: f32 = 0.45;
/// How many of a genre's own bigrams the general affinity of two classes counts for.
const CLASS_PRIOR: f32 = 3.0;

/// Bits for a word in a key.
const WORD_BITS: u32 = 21;
/// A genre with more words than this drops the trigrams that it has only once, which are most of
/// its memory. A smaller genre has too few others to do without them.
const LARGE_GENRE_WORDS: usize = 2_000_000;
/// About the memory that an n-gram of either order takes by the time that it has been mixed and pruned.
const WORKING_NGRAM_BYTES: f64 = 100.0;
/// Word lists with less of the unigram than this are not worth their share.
const MIN_LISTED_MASS: f32 = 0.01;
/// What the least count that is kept is multiplied by when memory is full. A larger step drops more
/// n-grams than it must; a smaller one sifts them more often.
const MIN_COUNT_GROWTH: f32 = 1.5;
/// The least that a context leaves to unseen words, so that rounding never makes them impossible.
const MIN_BACKOFF: f32 = 1e-4;

/// What is taken off a count: `once` off a count of one, and more as a power of the count. Text that
/// is unlike the training text repeats its n-grams less (Durrett and Klein, 2011).
#[derive(Clone, Copy)]
struct Discount {
    once: f32,
    power: f32,
}

/// The counts of one order's n-grams, without those too rare to list.
struct OrderCounts {
    /// These hold counts in place of probabilities.
    grams: Grams,
    totals: Vec<f32>,
}

impl OrderCounts {
    /// Drains `counter`, raising the least count from `least` whenever there are over `most` entries.
    fn new(
        counter: Counter<u64>,
        contexts: usize,
        (mut least, most): (f32, usize),
        context_of: impl Fn(u64) -> Option<usize>,
    ) -> Result<Self> {
        let (mut entries, mut totals) = (Vec::new(), vec![0.0; contexts]);
        counter.finish(|key, count| {
            let Some(context) = context_of(key >> WORD_BITS) else { return Ok(()) };
            totals[context] += count as f32;
            if count as f32 >= least {
                entries.push((context as u32, key as u32 & ((1 << WORD_BITS) - 1), count as f32));
            }
            while entries.len() > most {
                least *= MIN_COUNT_GROWTH;
                entries.retain(|entry| entry.2 >= least);
            }
            Ok(())
        })?;
        Ok(Self { grams: Grams::new(contexts, entries), totals })
    }

    /// What discounting takes from a context is shared out as `lower` has it.
    fn interpolate(&self, discount: Discount, lower: impl Fn(usize, u32) -> f64) -> Grams {
        let mut grams = self.grams.clone();
        for (context, total) in self.totals.iter().enumerate().filter(|&(_, &total)| total > 0.0) {
            let list = grams.list(context);
            let shares = &mut grams.probabilities[list.clone()];
            for count in shares.iter_mut() {
                *count = (*count - discount.once * count.powf(discount.power)) / total;
            }
            let freed = (1.0 - shares.iter().sum::<f32>()).max(MIN_BACKOFF);
            grams.backoffs[context] = freed;
            for (share, &word) in shares.iter_mut().zip(&grams.words[list]) {
                *share += freed * lower(context, word) as f32;
            }
        }
        grams
    }
}

/// The n-grams of one genre.
pub(crate) struct GenreCounts {
    bigrams: OrderCounts,
    trigrams: OrderCounts,
}

impl GenreCounts {
    /// Counts `genre` as `unigram` splits it, in at most `budget` bytes, and keeps at most `most`
    /// n-grams of each order.
    pub fn new(genre: &Genre, unigram: &Unigram, budget: usize, most: usize) -> Result<Self> {
        let (words, costs) = (unigram.vocabulary.len(), unigram.costs());
        anyhow::ensure!(words <= 1 << WORD_BITS, "a vocabulary may have two million words at most");
        let (mut pairs, mut triples, mut tokens) =
            (Counter::new(budget / 2), Counter::new(budget / 2), 0);
        genre.scan(
            "counting",
            |chunk| unigram.vocabulary.split_lines(chunk, &costs),
            |text| {
                let (mut first, mut second) = (0, u64::from(WordId::BOUNDARY.0));
                tokens += text.len();
                for word in text.into_iter().map(u64::from) {
                    pairs.add(second << WORD_BITS | word)?;
                    // Nothing before the start of a clause bears on it.
                    if second != u64::from(WordId::BOUNDARY.0) {
                        triples.add((first << WORD_BITS | second) << WORD_BITS | word)?;
                    }
                    (first, second) = (second, word);
                }
                Ok(())
            },
        )?;
        let bigrams = OrderCounts::new(pairs, words, (1.0, most), |word| Some(word as usize))?;
        let pair = |key: u64| {
            bigrams.grams.find((key >> WORD_BITS) as usize, key as u32 & ((1 << WORD_BITS) - 1))
        };
        let least = if tokens > LARGE_GENRE_WORDS { 2.0 } else { 1.0 };
        let trigrams = OrderCounts::new(triples, bigrams.grams.words.len(), (least, most), pair)?;
        Ok(Self { bigrams, trigrams })
    }

    /// The counts of each genre, within the memory allowed.
    pub fn of_genres(material: &Material, unigram: &Unigram) -> Result<Vec<Self>> {
        let Material { genres, memory, .. } = material;
        let all = genres.iter().map(|genre| genre.bytes() as f64).sum::<f64>().max(1.0);
        let count = |genre: &Genre| {
            // A small genre may have half of an even share.
            let share = (genre.bytes() as f64 / all).max(0.5 / genres.len() as f64);
            // The genre's memory is for two orders.
            let most = *memory as f64 / (2.0 * WORKING_NGRAM_BYTES) * share;
            // The counters get a quarter of the memory, since the earlier genres' n-grams are still held.
            Self::new(genre, unigram, memory / 4, most as usize)
        };
        genres.iter().map(count).collect()
    }

    /// How likely each word is to end a bigram that was never seen.
    fn unigrams(&self, unigram: &Unigram) -> Vec<f32> {
        let listed = unigram.listed.iter().map(|&share| f64::from(share)).sum::<f64>() as f32;
        let from_lists = if listed > MIN_LISTED_MASS { BY_LISTS / listed } else { 0.0 };

        let shares = unigram.probabilities.iter().zip(&unigram.listed);
        let mut unigrams: Vec<f32> =
            shares.map(|(all, share)| BY_FREQUENCY * all + from_lists * share).collect();
        let ends = &self.bigrams.grams.words;
        ends.iter()
            .for_each(|&word| unigrams[word as usize] += BY_CONTINUATION / ends.len() as f32);
        unigrams
    }

    /// The genre's own affinities: how many more distinct bigrams it has for each pair of classes than
    /// chance would give. Where it has few, they stay near those of `general`.
    fn classes(&self, general: &Classes, unigrams: &[f32]) -> Classes {
        let (grams, mut classes) = (&self.bigrams.grams, general.clone());
        if classes.count == 0 {
            return classes;
        }
        let mut distinct = vec![0.0; classes.affinities.len()];
        for (&before, &word) in grams.contexts().iter().zip(&grams.words) {
            distinct[classes.cell(before, word)] += 1.0;
        }
        let masses = classes.totals(|word| unigrams[word].into());

        for (row, distinct) in
            classes.affinities.chunks_mut(masses.len()).zip(distinct.chunks(masses.len()))
        {
            let all: f32 = distinct.iter().sum();
            for ((affinity, distinct), &mass) in row.iter_mut().zip(distinct).zip(&masses) {
                *affinity =
                    (distinct + CLASS_PRIOR * *affinity) / (all * mass as f32 + CLASS_PRIOR);
            }
        }
        classes
    }

    /// The genre's bigram model, smoothed by `unigram` and by any `classes`.
    pub fn bigram_model(&self, unigram: &Unigram, classes: &Classes) -> Backoff {
        let mut model = Backoff::unigram_only(self.unigrams(unigram));
        model.normalise();
        model.classes = self.classes(classes, &model.unigrams);
        model.normalise();
        let lowest = |before, word| model.class_bigram(before as u32, word);
        model.bigrams = self.bigrams.interpolate(BIGRAM_DISCOUNT, lowest);
        model
    }

    /// The same with its trigrams.
    pub fn model(&self, unigram: &Unigram, classes: &Classes) -> Backoff {
        let mut model = self.bigram_model(unigram, classes);
        let bigram = |pair, word| model.bigram(model.bigrams.words[pair], word);
        model.trigrams = self.trigrams.interpolate(TRIGRAM_DISCOUNT, bigram);
        model
    }
}
