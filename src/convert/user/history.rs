//! The words that a user has lately written, which are likely to come again: the cache model of Kuhn
//! and De Mori (1990), applied by rescaling unigrams. It stays in memory, and is never exported.

use crate::lattice::{Edge, Segmenter};
use crate::learn::ln;
use crate::lm::{Cost, Lm, WordId};
use crate::text::clauses;

// These were tuned by replaying hans-sms.dev with a typist who corrects each error.

/// How many words of the user's own writing the language model is worth. With fewer, the history
/// would take over sooner, and be swayed more by chance.
const PRIOR_WORDS: f64 = 5_000.0;
/// What is added to the model's probability for a word. With less, one use of a rare word would
/// outweigh all else; with more, rare words would gain no more than common ones.
const PROBABILITY_FLOOR: f64 = 2e-5;
/// The power to which a word's change in probability is raised. At 1 the history would count in
/// full, though it knows nothing of context, and at 0 not at all.
const HISTORY_WEIGHT: f32 = 0.5;
/// When this many words have been counted, every count is halved. With more, old habits would fade
/// more slowly.
const HALVING_TOTAL: u32 = 20_000;

#[derive(Debug, Default)]
pub(crate) struct History {
    /// How often each word of the model was written. It is empty until something has been.
    counts: Vec<u16>,
    total: u32,
}

impl History {
    /// Counts the words of `text`.
    pub(super) fn add(&mut self, lm: &Lm, text: &str) {
        self.counts.resize(lm.ngrams.word_count as usize, 0);
        let mut segmenter = Segmenter::default();
        for clause in clauses(text) {
            for word in segmenter.segment(lm, &clause.symbols).words {
                let Some(count) = self.counts.get_mut(word.id.index()) else { continue };
                // The special words stand for any number or any English, so they are never favoured.
                *count += u16::from(word.id > WordId::LATIN);
                self.total += 1;
                if self.total >= HALVING_TOTAL {
                    self.counts.iter_mut().for_each(|count| *count /= 2);
                    self.total /= 2;
                }
            }
        }
    }

    /// Forgets the uses of the word `text`.
    pub(super) fn forget(&mut self, lm: &Lm, text: &str) {
        let word = lm.lexicon.find_chars(text.chars());
        if let Some(count) = word.and_then(|word| self.counts.get_mut(word.index())) {
            *count = 0;
        }
    }

    /// Takes off each edge's cost how much likelier its word is for this user than for the model.
    pub fn adjust_costs(&self, lm: &Lm, edges: &mut [Edge]) {
        if self.counts.is_empty() || edges.is_empty() {
            return;
        }
        // The user's probability for a word is (count + PRIOR_WORDS · p) / (total + PRIOR_WORDS),
        // where p is the model's. The gain is the logarithm of that over p.
        let gain = |count_over_p: f64| {
            let ratio = (count_over_p + PRIOR_WORDS) / (f64::from(self.total) + PRIOR_WORDS);
            Cost::from_nats(HISTORY_WEIGHT * ln(ratio))
        };
        let gain_if_unused = gain(0.0);
        for edge in edges {
            let gain = match self.counts.get(edge.word.index()) {
                None => Cost::ZERO,
                Some(0) => gain_if_unused,
                Some(&count) => {
                    let p = libm::exp(lm.ngrams.unigram(edge.word).score());
                    gain(f64::from(count) / (p + PROBABILITY_FLOOR))
                }
            };
            edge.cost = edge.cost - gain;
        }
    }
}
