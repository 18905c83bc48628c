//! The ways to read a span that may be an abbreviation, each with its factor P(surface | words) in
//! Chang and Lai's equation 1.
//!
//! A language model has counted a full form only where it was spelt out, and has counted the
//! abbreviation as a word like any other. So the factor of a sense is the share of the span's uses
//! that have that sense, times P(span) / P(full form); and the plain word keeps the rest of its uses.

use crate::abbr::analysis::Analyser;
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::learn::ln;
use crate::lm::{Cost, Ngrams, State, WordId};

// These are chosen, not fitted.

/// How many senses of a span are read.
const SENSES: usize = 3;
/// An abbreviation keeps the company of its full form half the time, and its own the other half.
const COMPANY: f64 = 0.5;
/// The most that an abbreviation costs if the lexicon lacks it: so much, and more for each character.
const RAREST: f32 = 13.5;
const RAREST_PER_CHAR: f32 = 1.0;
/// A sense likelier than this, and not from the dictionary, is one that the text or the user defines.
const SURE: f64 = 0.98;
/// What such an abbreviation gains, so that it holds together.
const DEFINED: Cost = Cost::from_nats(-8.0);

#[derive(Default)]
pub(super) struct SpanReadings {
    /// The words that the span stands for as an abbreviation, and the cost of their being written so.
    pub abbreviated: Vec<(Vec<WordId>, Cost)>,
    /// The cost of its standing for itself, if it is one word.
    pub plain: Cost,
}

fn words_of(analyser: &mut Analyser, text: &[char]) -> Vec<WordId> {
    match analyser.lm.lexicon.find(text) {
        Some(word) => vec![word],
        None => analyser.segment(text).words.iter().map(|word| word.id).collect(),
    }
}

/// The cost of `words` where nothing is known of their context.
fn cost_alone(ngrams: &Ngrams, words: &[WordId]) -> Cost {
    let Some((&first, rest)) = words.split_first() else { return Cost::ZERO };
    let step = |(total, state): (Cost, State), &word: &WordId| {
        let (cost, state) = ngrams.step(state, word);
        (total + cost, state)
    };
    rest.iter().fold((ngrams.unigram(first), State::after(first)), step).0
}

/// The readings of `short`, given its `senses`, of which there are some, with their shares of its uses.
pub(super) fn readings(analyser: &mut Analyser, short: &[char], senses: &[Guess]) -> SpanReadings {
    let (own, ngrams) = (words_of(analyser, short), &analyser.lm.ngrams);
    let is_word = own.len() == 1;
    if senses[0].probability > SURE && senses[0].source != Source::Dictionary {
        let words = if is_word { own } else { vec![WordId::UNKNOWN] };
        return SpanReadings { abbreviated: vec![(words, DEFINED)], plain: Cost::ZERO };
    }
    let share = Guess::total(senses).min(SURE);
    let (mut surface, mut plain) = (cost_alone(ngrams, &own), Cost::from_nats(-ln(1.0 - share)));
    if !is_word {
        // Its plain words are on other paths too, so what they would pay is taken off the others.
        let rarest = Cost::from_nats(RAREST + RAREST_PER_CHAR * short.len() as f32);
        surface = surface.min(rarest) - std::mem::take(&mut plain);
    }
    let reading = |words: Vec<WordId>, share: f64| {
        let cost = surface - cost_alone(ngrams, &words) - Cost::from_nats(ln(COMPANY * share));
        (words, cost)
    };
    let mut abbreviated = vec![reading(own, share)];
    for sense in senses.iter().take(SENSES) {
        abbreviated.push(reading(words_of(analyser, &sense.text), sense.probability));
    }
    SpanReadings { abbreviated, plain }
}
