//! The form that answers have inside the abbreviator, before they are written out for the caller.

use crate::abbr::results::Source;
use crate::lattice::best_first;
use std::ops::Range;

/// An abbreviation and its full form, as byte ranges of the text that defines them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct DefinitionSpans {
    pub short: Range<usize>,
    pub full: Range<usize>,
}

/// A pair as the user or the text wrote it, before it was folded.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct OriginalSpelling {
    /// The form that is being asked about, or an empty string if its spelling is not known.
    pub question: String,
    /// The other form.
    pub answer: String,
}

/// A candidate answer from any source, and how likely it is.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Guess {
    /// The full form or the abbreviation, folded.
    pub text: Vec<char>,
    pub probability: f64,
    pub source: Source,
    /// Its spelling before folding, if it came from the user or from their text.
    pub written: Option<OriginalSpelling>,
}

impl Guess {
    pub fn new(text: Vec<char>, probability: f64, source: Source) -> Self {
        Self { text, probability, source, written: None }
    }

    /// An answer that was found in the user's text, where it is spelt as `written`.
    pub fn from_text(text: Vec<char>, probability: f64, written: String) -> Self {
        let written = Some(OriginalSpelling { question: String::new(), answer: written });
        Self { text, probability, source: Source::Context, written }
    }

    /// The sum of the probabilities of `guesses`.
    pub fn total(guesses: &[Self]) -> f64 {
        guesses.iter().map(|guess| guess.probability).sum()
    }

    /// Scales the probabilities of `guesses` so that they add up to `total`.
    pub fn scale_to(guesses: &mut [Self], total: f64) {
        let scale = total / Self::total(guesses);
        guesses.iter_mut().for_each(|guess| guess.probability *= scale);
    }

    /// Merges two lists of answers, best first. The `trusted` ones keep their probabilities, scaled
    /// down if they add up to more than one. The `others` share whatever probability is left.
    pub fn merge(mut trusted: Vec<Self>, others: Vec<Self>) -> Vec<Self> {
        let total = Self::total(&trusted);
        trusted.iter_mut().for_each(|guess| guess.probability /= total.max(1.0));
        for other in others {
            let probability = other.probability * (1.0 - total).max(0.0);
            match trusted.iter_mut().find(|guess| guess.text == other.text) {
                Some(guess) => guess.probability += probability,
                None => trusted.push(Self { probability, ..other }),
            }
        }
        best_first(trusted, |guess| guess.probability)
    }
}
