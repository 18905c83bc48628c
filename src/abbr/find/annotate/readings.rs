//! The ways to read a span that may be an abbreviation, each with its factor P(surface | words) in
//! Chang and Lai's equation 1.
//!
//! The language model counted a full form only where it was spelt out, and counted the abbreviation
//! as a word like any other. So by Bayes' rule, the factor of a sense is the share of the span's
//! uses that have that sense, times P(span) / P(full form). The plain word keeps the rest of the
//! span's uses.

use crate::abbr::analysis::Analyser;
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::learn::ln;
use crate::lm::{Cost, Ngrams, State, WordId};

/// How many of a span's likeliest senses are put into the lattice. More would be slower.
const MAX_DECODED_SENSES: usize = 3;
/// An abbreviation is scored in context in two ways, as its full form and as its own words, and
/// each has this share of its probability. Neither is preferred, since people use it in the
/// contexts of both.
const CONTEXT_SHARE: f64 = 0.5;
/// The most that an abbreviation costs if the lexicon lacks it, before the cost of its length. As
/// separate characters it would cost too much ever to be read. A lower value would find more such
/// abbreviations, and more by chance.
const MAX_UNLISTED_NATS: f32 = 13.5;
/// What each of its characters adds to that.
const MAX_UNLISTED_NATS_PER_CHAR: f32 = 1.0;
/// A sense that is likelier than this, and not from the dictionary, is taken to be defined by the
/// text or the user. No other span counts as an abbreviation more often than this, so that its
/// plain reading stays possible.
const SURE_PROBABILITY: f64 = 0.98;
/// The cost of a defined abbreviation. It is negative, so that the decoder does not split it up to
/// make other words.
const DEFINED_COST: Cost = Cost::from_nats(-8.0);

#[derive(Default)]
pub(super) struct SpanReadings {
    /// Each sequence of words that the span stands for as an abbreviation, with the cost of its
    /// being written as the span.
    pub abbreviated: Vec<(Vec<WordId>, Cost)>,
    /// The cost of the span's being a plain word and no abbreviation. It is zero unless the span is
    /// one word.
    pub plain: Cost,
}

/// `text` as one word if the lexicon has it, or else as its likeliest words.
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

/// The readings of `short`. `senses` must not be empty, and has each sense's share of the uses of
/// `short`.
pub(super) fn readings(analyser: &mut Analyser, short: &[char], senses: &[Guess]) -> SpanReadings {
    let (own_words, ngrams) = (words_of(analyser, short), &analyser.lm.ngrams);
    let is_word = own_words.len() == 1;
    if senses[0].probability > SURE_PROBABILITY && senses[0].source != Source::Dictionary {
        let words = if is_word { own_words } else { vec![WordId::UNKNOWN] };
        return SpanReadings { abbreviated: vec![(words, DEFINED_COST)], plain: Cost::ZERO };
    }
    let share = Guess::total(senses).min(SURE_PROBABILITY);
    let (mut surface, mut plain) =
        (cost_alone(ngrams, &own_words), Cost::from_nats(-ln(1.0 - share)));
    if !is_word {
        // The span's plain words are edges that other paths share, so they cannot be charged. The
        // abbreviated readings get that much cheaper instead.
        let cap =
            Cost::from_nats(MAX_UNLISTED_NATS + MAX_UNLISTED_NATS_PER_CHAR * short.len() as f32);
        surface = surface.min(cap) - std::mem::take(&mut plain);
    }
    let reading = |words: Vec<WordId>, share: f64| {
        let cost =
            surface - cost_alone(ngrams, &words) - Cost::from_nats(ln(CONTEXT_SHARE * share));
        (words, cost)
    };
    let mut abbreviated = vec![reading(own_words, share)];
    for sense in senses.iter().take(MAX_DECODED_SENSES) {
        abbreviated.push(reading(words_of(analyser, &sense.text), sense.probability));
    }
    SpanReadings { abbreviated, plain }
}
