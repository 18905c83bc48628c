//! The words that a user has lately written, which are likely to come again: the cache model of Kuhn
//! and De Mori (1990), applied by rescaling unigrams. It stays in memory, and is never exported.

use crate::lattice::{Edge, Segmenter};
use crate::learn::ln;
use crate::lm::{Cost, Lm, WordId};
use crate::text::clauses;

// These are chosen by replaying hans-sms.dev with a typist who corrects each error.

/// How many words of the user's own the language model counts for.
const PRIOR_WORDS: f64 = 5_000.0;
/// What is added to a word's probability, so that one use of a rare word is not everything.
const RARE: f64 = 2e-5;
/// The power to which a word's change in probability is raised.
const WEIGHT: f32 = 0.5;
/// When this many words are counted, every count is halved, so that old ones fade.
const MOST_WORDS: u32 = 20_000;

#[derive(Debug, Default)]
pub(super) struct History {
    /// By word.
    counts: Vec<u16>,
    total: u32,
}

impl History {
    /// Counts the words of `text`.
    pub fn add(&mut self, lm: &Lm, text: &str) {
        self.counts.resize(lm.ngrams.word_count as usize, 0);
        let mut segmenter = Segmenter::default();
        for clause in clauses(text) {
            for word in segmenter.segment(lm, &clause.symbols).words {
                let Some(count) = self.counts.get_mut(word.id.0 as usize) else { continue };
                *count += u16::from(word.id > WordId::LATIN);
                self.total += 1;
                if self.total >= MOST_WORDS {
                    self.counts.iter_mut().for_each(|count| *count /= 2);
                    self.total /= 2;
                }
            }
        }
    }

    /// Forgets the uses of the word `text`.
    pub fn forget(&mut self, lm: &Lm, text: &str) {
        let word = lm.lexicon.find_chars(text.chars());
        if let Some(count) = word.and_then(|word| self.counts.get_mut(word.0 as usize)) {
            *count = 0;
        }
    }

    /// Takes off each edge's cost how much likelier its word is for this user than for the model.
    pub fn apply(&self, lm: &Lm, edges: &mut [Edge]) {
        if self.counts.is_empty() || edges.is_empty() {
            return;
        }
        let gain = |uses: f64| {
            Cost::from_nats(
                WEIGHT * ln((uses + PRIOR_WORDS) / (f64::from(self.total) + PRIOR_WORDS)),
            )
        };
        let unused = gain(0.0);
        for edge in edges {
            edge.cost = edge.cost
                - match self.counts.get(edge.word.index()) {
                    Some(0) => unused,
                    Some(&count) => gain(
                        f64::from(count) / (libm::exp(lm.ngrams.unigram(edge.word).score()) + RARE),
                    ),
                    None => Cost::ZERO,
                };
        }
    }
}
