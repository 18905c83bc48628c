//! Decides what a span of running text may stand for.
//!
//! A sense that the text or the user defines settles it. Otherwise the senses come from the
//! dictionary, and from predictions among the text's own runs of words and the model's listed
//! phrases.

use crate::abbr::analysis::Analyser;
use crate::abbr::dictionary::SenseLookup;
use crate::abbr::expand::chinese::{
    MENTION_LOG_ODDS, Mentions, best_phrases_containing, pair_score,
};
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::learn::{ln, probabilities};
use crate::lm::{Cost, Lm};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

// No labelled set marks abbreviations in text, so these were set by reading examples, and not
// fitted.

/// The lengths of the spans whose full forms are predicted. Longer ones are seldom abbreviations,
/// and a single character fits too many full forms.
const PREDICTED_LENGTHS: RangeInclusive<usize> = 2..=4;
/// How many listed phrases are scored for one span. More would be slower.
const PHRASES_TRIED: usize = 3;
/// A span that is an abbreviation less often than this is left as a plain word. A lower value would
/// find more abbreviations, and mark more plain words wrongly.
const MIN_ABBREVIATION_SHARE: f64 = 0.35;
/// How likely a full form from the text must be to join the senses that the dictionary lists. A
/// lower value would let chance matches displace them.
const MIN_PROBABILITY_BESIDE_DICTIONARY: f64 = 0.8;
/// The log odds taken off a predicted full form that the text lacks. The expander was trained on
/// more abbreviations than plain words, and running text has far fewer.
const RUNNING_TEXT_PENALTY: f64 = 3.5;
/// A dictionary's sense must be this likely for its full form elsewhere in the text to confirm it.
/// A lower value would turn more plain words into abbreviations by coincidence.
const MIN_CONFIRMABLE_PROBABILITY: f64 = 0.2;
/// The least probability of a sense that is confirmed so.
const CONFIRMED_PROBABILITY: f64 = 0.95;
/// A word that costs less than this, about one in 36,000 of all text, is an everyday word. No
/// listed phrase is tried as its full form.
const MAX_EVERYDAY_COST: Cost = Cost::from_nats(10.5);
/// The longer the text, the likelier that some run of it fits a span by chance. So a full form from
/// the text loses these log odds for each factor of e by which the text is longer than a paragraph.
const TEXT_LENGTH_PENALTY: f64 = 0.6;
/// The length of a paragraph, up to which there is no such penalty.
const PARAGRAPH_CHARS: f64 = 400.0;
/// The further log odds that it loses if the span is an everyday word, which is likelier to mean
/// just itself.
const EVERYDAY_WORD_PENALTY: f64 = 2.0;
/// The most characters in a full form that can be judged obsolete. Longer ones are rare in text
/// even when they are current.
const MAX_OBSOLETE_CHARS: usize = 4;
/// How much more than its abbreviation an obsolete full form costs. A lower value would discard
/// more current ones.
const OBSOLETE_COST_GAP: Cost = Cost::from_nats(7.5);

/// A span this short is looked up only if it could be a word by itself. Two characters stand side
/// by side by chance too often for the dictionary to break up the words around them.
const MAX_ACCIDENTAL_CHARS: usize = 2;

/// Finds the senses of spans within one block of text.
pub(super) struct SpanSenses<'a> {
    /// Gives the senses that the text defines, or else those of the user and the dictionary.
    pub listed: SenseLookup<'a>,
    /// The block's runs of words that could be full forms.
    pub mentions: Mentions,
    /// The length of the block, in symbols.
    pub size: usize,
    /// A cache of the full forms predicted for each span.
    predictions: BTreeMap<Vec<char>, Vec<Guess>>,
}

fn is_everyday(lm: &Lm, text: &[char]) -> bool {
    lm.lexicon.find(text).is_some_and(|word| lm.ngrams.unigram(word) < MAX_EVERYDAY_COST)
}

/// Whether nobody uses `full` any more, as with 欧罗巴洲 for 欧洲. This matters only for a
/// dictionary whose pairs were not weighed against a corpus.
fn is_obsolete(analyser: &mut Analyser, short: &[char], full: &[char]) -> bool {
    full.len() <= MAX_OBSOLETE_CHARS
        && is_everyday(analyser.lm, short)
        && analyser.segment(full).cost > analyser.segment(short).cost + OBSOLETE_COST_GAP
}

impl<'a> SpanSenses<'a> {
    pub fn new(listed: SenseLookup<'a>) -> Self {
        Self { listed, mentions: Mentions::default(), size: 0, predictions: BTreeMap::new() }
    }

    /// The likely full forms of `short` among the runs of the text and the model's listed phrases.
    fn predict(&self, analyser: &mut Analyser, short: &[char]) -> Vec<Guess> {
        let (mut fulls, chinese) = (self.mentions.abbreviated_by(short), analyser.chinese);
        let mut chance_penalty =
            TEXT_LENGTH_PENALTY * f64::from(ln((self.size as f64 / PARAGRAPH_CHARS).max(1.0)));
        if is_everyday(analyser.lm, short) {
            chance_penalty += EVERYDAY_WORD_PENALTY;
        } else {
            let phrases = best_phrases_containing(
                &chinese.phrases,
                chinese.phrases.range_with_prefix(&short[..1]),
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
            let bonus = self
                .mentions
                .written(full)
                .map_or(-RUNNING_TEXT_PENALTY, |_| MENTION_LOG_ODDS - chance_penalty);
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
            .filter(|(_, share)| *share >= MIN_ABBREVIATION_SHARE)
            .map(guess)
            .collect()
    }

    /// The first of the dictionary's `senses` whose full form the text has elsewhere.
    fn confirmed(&self, senses: &[Guess]) -> Option<Guess> {
        let mut likely =
            senses.iter().filter(|sense| sense.probability >= MIN_CONFIRMABLE_PROBABILITY);
        likely.find_map(|sense| {
            let written = self.mentions.written(&sense.text)?.into();
            let probability = sense.probability.max(CONFIRMED_PROBABILITY);
            Some(Guess::from_text(sense.text.clone(), probability, written))
        })
    }

    /// The senses of the span `short` that are likely enough to put into the lattice. Unless
    /// `may_predict`, they are only looked up.
    pub fn of(&mut self, analyser: &mut Analyser, short: &[char], may_predict: bool) -> Vec<Guess> {
        let listed = (self.listed)(short);
        if listed.first().is_some_and(|first| first.source != Source::Dictionary) {
            return listed;
        }
        if short.len() <= MAX_ACCIDENTAL_CHARS && !may_predict {
            return Vec::new();
        }
        if let Some(sense) = self.confirmed(&listed).filter(|_| short.len() > 1) {
            return vec![sense];
        }
        // A model with no places was trained without the sources that weigh its dictionary.
        let is_plain = |first: &Guess| {
            Guess::total(&listed) < MIN_ABBREVIATION_SHARE
                || analyser.chinese.naming.places.len() == 0
                    && is_obsolete(analyser, short, &first.text)
        };
        if listed.first().is_some_and(is_plain) {
            return Vec::new();
        }
        if !may_predict
            || analyser.chinese.expander.is_empty()
            || !PREDICTED_LENGTHS.contains(&short.len())
        {
            return listed;
        }
        if !self.predictions.contains_key(short) {
            self.predictions.insert(short.to_vec(), self.predict(analyser, short));
        }
        let predicted = self.predictions[short].iter().filter(|guess| {
            listed.is_empty()
                || guess.source == Source::Context
                    && guess.probability >= MIN_PROBABILITY_BESIDE_DICTIONARY
        });
        Guess::merge(predicted.cloned().collect(), listed)
    }
}
