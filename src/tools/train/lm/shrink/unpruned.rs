//! A whole model, and the search for the largest part of it that fits a size.

use super::confusability::confusability;
use super::prune::Pruner;
use super::spell_out::spell_out;
use crate::hanzi::Script;
use crate::lm::{Lm, WordId};
use crate::store;
use crate::tools::train::lm::estimate::classes;
use crate::tools::train::lm::model::{Backoff, Vocabulary, project};
use crate::tools::train::lm::pack::{PACKED_NGRAM_BYTES, pack};
use crate::tools::train::lm::sources::Readings;
use crate::tools::train::lm::words::Unigram;
use crate::tools::train::progress;
use anyhow::{Result, ensure};
use rayon::prelude::*;

/// The vocabulary grows with the square root of the size. This factor gives 2¹⁶ words in 1 MB, 2¹⁷
/// in 2.5 MB and 2¹⁸ in 10 MB. More words would leave less room for n-grams.
const WORDS_PER_ROOT_BYTE: f64 = 90.0;
/// A model has at least this many bytes for each word, so that the smallest are not all lexicon.
const MIN_BYTES_PER_WORD: usize = 13;
/// With this many words kept, those that are dropped are too rare to be worth spelling out.
const AMPLE_WORDS: usize = 1 << 17;
/// The cost, in nats, that keeps a dropped word out of the spelling of another.
const DROPPED_WORD_COST: f32 = 1e4;
/// No n-gram of a sizeable model packs into less, so one with too many is pruned without first being
/// packed whole.
const MIN_NGRAM_BYTES: usize = 2;
/// The first attempt keeps an n-gram for every so many bytes, which leaves room for the lexicon.
const FIRST_BYTES_PER_NGRAM: usize = 4;
/// How many attempts refit the lowest order. Refitting changes which n-grams are worth keeping, so
/// one more attempt always follows them.
const REFITTED_ATTEMPTS: usize = 2;
/// The share of the size allowed that the next attempt aims for. Nearer to one, more attempts
/// overshoot; lower, room is wasted.
const TARGET_FILL: f64 = 0.998;
/// The probability of a character that the lexicon lacks. Were it higher, the checker would find a
/// stray character as likely as an ordinary word.
const UNKNOWN_PROBABILITY: f32 = 1e-6;

/// A model with nothing pruned.
pub(crate) struct Unpruned {
    pub script: Script,
    pub vocabulary: Vocabulary,
    pub model: Backoff,
}

/// How many words a model of `bytes` has. Word ids take a whole number of bits, so they fill a power
/// of two if they can.
fn words_for(bytes: usize) -> usize {
    let id_bits = ((bytes as f64).sqrt() * WORDS_PER_ROOT_BYTE).max(2.0).log2() as u32;
    (bytes / MIN_BYTES_PER_WORD).min(1 << id_bits)
}

impl Unpruned {
    /// The model with about its `words` most useful words.
    fn with_words(&self, words: usize) -> Self {
        let marginals = self.model.marginals();
        let unigram = Unigram::new(
            self.vocabulary.clone(),
            marginals
                .iter()
                .zip(&self.model.unigrams)
                .map(|(&marginal, lowest)| (marginal as f32 + lowest) / 2.0)
                .collect(),
        );
        let vocabulary = unigram.keep_best(words, |_| false).vocabulary;
        let targets: Vec<Option<u32>> =
            self.vocabulary.words().iter().map(|word| vocabulary.id(word)).collect();
        let spelt = (words < AMPLE_WORDS).then(|| {
            let costs = unigram.costs().into_iter().zip(&targets);
            let costs: Vec<f32> =
                costs.map(|(cost, kept)| kept.map_or(DROPPED_WORD_COST, |_| cost)).collect();
            let pieces = |(id, word): (usize, &String)| {
                let (chars, mut pieces) = (Vec::from_iter(word.chars()), Vec::new());
                match targets[id] {
                    Some(_) => pieces.push(id as u32),
                    None => _ = self.vocabulary.split(&chars, &costs, chars.len() - 1, &mut pieces),
                }
                pieces
            };
            let pieces: Vec<_> =
                self.vocabulary.words().par_iter().enumerate().map(pieces).collect();
            spell_out(&self.model, &marginals, &pieces)
        });
        Self {
            script: self.script,
            model: project(
                spelt.as_ref().unwrap_or(&self.model),
                &marginals,
                &targets,
                vocabulary.len(),
            ),
            vocabulary,
        }
    }

    /// The best model that fits in `max_bytes`: all of this one if it does.
    pub fn shrink(&self, readings: &Readings, max_bytes: usize) -> Result<Lm> {
        let grams = |model: &Backoff| model.bigrams.words.len() + model.trigrams.words.len();
        if grams(&self.model) < max_bytes / MIN_NGRAM_BYTES {
            let whole = pack(self.script, (&self.vocabulary, &self.model), readings);
            if store::write(&whole).len() <= max_bytes {
                return Ok(whole);
            }
        }
        let Self { script, vocabulary, model } = &self.with_words(words_for(max_bytes));
        let count = classes::count_for(max_bytes);
        let fits = (1..=count).contains(&model.classes.count);
        let classes = if fits { model.classes.clone() } else { classes::cluster(model, count) };
        let mut pruner =
            Pruner::new(model, classes, confusability(vocabulary, &model.marginals(), readings));
        let mut ngrams = max_bytes / FIRST_BYTES_PER_NGRAM;
        for attempt in 0.. {
            pruner.prune(ngrams);
            if attempt < REFITTED_ATTEMPTS {
                pruner.refit();
            }
            pruner.kept.unigrams[WordId::UNKNOWN.index()] = UNKNOWN_PROBABILITY;
            let packed = pack(*script, (vocabulary, &pruner.kept), readings);
            let bytes = store::write(&packed).len();
            if bytes <= max_bytes && attempt >= REFITTED_ATTEMPTS {
                progress::note(format!(
                    "kept {} words, {} bigrams, {} trigrams",
                    vocabulary.len(),
                    pruner.kept.bigrams.words.len(),
                    pruner.kept.trigrams.words.len()
                ));
                return Ok(packed);
            }
            ensure!(
                ngrams > 0 || bytes <= max_bytes,
                "the lexicon alone takes {bytes} bytes, more than the size allowed"
            );
            ngrams = (ngrams as f64
                + (TARGET_FILL * max_bytes as f64 - bytes as f64) / PACKED_NGRAM_BYTES)
                .max(0.0) as usize;
        }
        unreachable!("the loop returns")
    }
}
