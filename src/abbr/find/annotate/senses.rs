//! What a span of running text may stand for: by a dictionary, by the rest of the text, or by a guess.

use crate::abbr::analysis::Analyser;
use crate::abbr::dictionary::SenseLookup;
use crate::abbr::expand::chinese::{MENTIONED, Mentions, pair_score, phrases_among};
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::learn::{ln, probabilities};
use crate::lm::{Cost, Lm};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

// No labelled set marks abbreviations in text, so all of these are chosen from examples, not fitted.

/// The lengths of the abbreviations that are guessed at, and how many frequent phrases are tried for one.
const GUESSED: RangeInclusive<usize> = 2..=4;
const PHRASES_TRIED: usize = 3;
/// A span that is less often an abbreviation than this is not worth an edge.
const WORTH_READING: f64 = 0.35;
/// A guess from the text must be this likely to stand beside the dictionary's senses.
const CERTAIN: f64 = 0.8;
/// The expander learns from more abbreviations than plain words. Running text has far fewer, by these log odds.
const RARER_IN_TEXT: f64 = 3.5;
/// A known sense at least this likely becomes the second if the text has its full form.
const POSSIBLE: f64 = 0.2;
const CONFIRMED: f64 = 0.95;
/// A word that costs less than this, about one in 36,000 of all text, is an everyday one.
const EVERYDAY: Cost = Cost::from_nats(10.5);
/// The longer the text, and the commoner the word, the likelier that some run fits it by chance. In
/// log odds: this much for each factor of e by which the text outgrows a paragraph, and this for an
/// everyday word.
const CHANCE_BY_SIZE: f64 = 0.6;
const PARAGRAPH: f64 = 400.0;
const CHANCE_IF_EVERYDAY: f64 = 2.0;
/// A full form this short, and this much costlier than its everyday abbreviation, is forgotten.
const FORGOTTEN_LENGTH: usize = 4;
const FORGOTTEN: Cost = Cost::from_nats(7.5);

/// What is known of one block of text.
pub(super) struct Senses<'a> {
    pub listed: SenseLookup<'a>,
    pub mentions: Mentions,
    /// Its length in symbols.
    pub size: usize,
    /// For each unit asked about, the full forms that it is likely to stand for.
    guesses: BTreeMap<Vec<char>, Vec<Guess>>,
}

fn is_everyday(lm: &Lm, text: &[char]) -> bool {
    lm.lexicon.find(text).is_some_and(|word| lm.ngrams.unigram(word) < EVERYDAY)
}

/// 欧洲 was short for 欧罗巴洲 once, but nobody says that now. A dictionary that was not weighed
/// against a corpus does not know that.
fn is_forgotten(analyser: &mut Analyser, short: &[char], full: &[char]) -> bool {
    full.len() <= FORGOTTEN_LENGTH
        && is_everyday(analyser.lm, short)
        && analyser.segment(full).cost > analyser.segment(short).cost + FORGOTTEN
}

impl<'a> Senses<'a> {
    pub fn new(listed: SenseLookup<'a>) -> Self {
        Self { listed, mentions: Mentions::default(), size: 0, guesses: BTreeMap::new() }
    }

    /// What a unit that no dictionary lists may stand for: a run of the text, or a frequent phrase.
    fn guess(&self, analyser: &mut Analyser, short: &[char]) -> Vec<Guess> {
        let (mut fulls, chinese) = (self.mentions.abbreviated_by(short), analyser.chinese);
        let mut chance = CHANCE_BY_SIZE * f64::from(ln((self.size as f64 / PARAGRAPH).max(1.0)));
        if is_everyday(analyser.lm, short) {
            chance += CHANCE_IF_EVERYDAY;
        } else {
            let phrases = phrases_among(
                &chinese.phrases,
                chinese.phrases.around(&short[..1]),
                short,
                PHRASES_TRIED,
            );
            fulls.extend(phrases.into_iter().map(|(full, _)| full).filter(|full| {
                full[0] == short[0]
                    && self.mentions.written(full).is_none()
                    && !full.windows(short.len()).any(|part| part == short)
            }));
        }
        let score = |full: &Vec<char>| {
            let bonus = self.mentions.written(full).map_or(-RARER_IN_TEXT, |_| MENTIONED - chance);
            pair_score(analyser, short, full).map_or(f64::NEG_INFINITY, |score| score + bonus)
        };
        let shares = probabilities(fulls.iter().map(score));
        let guess = |(full, share): (Vec<char>, f64)| match self.mentions.written(&full) {
            Some(written) => Guess::from_text(full, share, written.into()),
            None => Guess::new(full, share, Source::Model),
        };
        fulls
            .into_iter()
            .zip(shares)
            .filter(|(_, share)| *share >= WORTH_READING)
            .map(guess)
            .collect()
    }

    /// The first of the dictionary's `senses` whose full form the text has elsewhere.
    fn confirmed(&self, senses: &[Guess]) -> Option<Guess> {
        senses.iter().filter(|sense| sense.probability >= POSSIBLE).find_map(|sense| {
            let written = self.mentions.written(&sense.text)?.into();
            Some(Guess::from_text(sense.text.clone(), sense.probability.max(CONFIRMED), written))
        })
    }

    /// The senses of a span that are worth an edge. Guesses are made only for a `unit`: a word of the
    /// plain segmentation, or a run of the single characters that an unknown word falls into.
    pub fn of(&mut self, analyser: &mut Analyser, short: &[char], unit: bool) -> Vec<Guess> {
        let listed = (self.listed)(short);
        if listed.first().is_some_and(|first| first.source != Source::Dictionary) {
            return listed;
        }
        // Two characters stand side by side by chance too often for a dictionary to break up words.
        if short.len() <= 2 && !unit {
            return Vec::new();
        }
        if let Some(sense) = self.confirmed(&listed).filter(|_| short.len() > 1) {
            return vec![sense];
        }
        let is_plain = |first: &Guess| {
            Guess::total(&listed) < WORTH_READING
                || analyser.chinese.naming.places.len() == 0
                    && is_forgotten(analyser, short, &first.text)
        };
        if listed.first().is_some_and(is_plain) {
            return Vec::new();
        }
        if !unit || analyser.chinese.expander.is_empty() || !GUESSED.contains(&short.len()) {
            return listed;
        }
        if !self.guesses.contains_key(short) {
            self.guesses.insert(short.to_vec(), self.guess(analyser, short));
        }
        let guessed = self.guesses[short].iter().filter(|guess| {
            listed.is_empty() || guess.source == Source::Context && guess.probability >= CERTAIN
        });
        Guess::merge(guessed.cloned().collect(), listed)
    }
}
