//! Answers as they are worked on, before they are written out.

use crate::abbr::results::Source;
use crate::lattice::best_first;
use std::ops::Range;

/// A full form and an abbreviation that some text defines, as bytes of that text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Defined {
    pub short: Range<usize>,
    pub full: Range<usize>,
}

/// A pair as the user wrote it, before it was folded.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Written {
    /// The form that was asked about, if it is known, and the other.
    pub question: String,
    pub answer: String,
}

/// An answer, and how likely it is.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Guess {
    /// Folded.
    pub text: Vec<char>,
    pub probability: f64,
    pub source: Source,
    pub written: Option<Written>,
}

impl Guess {
    pub fn new(text: Vec<char>, probability: f64, source: Source) -> Self {
        Self { text, probability, source, written: None }
    }

    /// An answer that the user's text has, where it is `written` so.
    pub fn from_text(text: Vec<char>, probability: f64, written: String) -> Self {
        let written = Some(Written { question: String::new(), answer: written });
        Self { text, probability, source: Source::Context, written }
    }

    pub fn total(guesses: &[Self]) -> f64 {
        guesses.iter().map(|guess| guess.probability).sum()
    }

    /// Scales the probabilities of `guesses` so that they add up to `total`.
    pub fn scale_to(guesses: &mut [Self], total: f64) {
        let scale = total / Self::total(guesses);
        guesses.iter_mut().for_each(|guess| guess.probability *= scale);
    }

    /// `trusted` with their own probabilities, and `others` sharing what those leave, best first.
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
