//! What the surrounding text says about an abbreviation's sense.

use super::{Mentions, pair_score};
use crate::abbr::analysis::Analyser;
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::lattice::{Word, best_first};
use crate::learn::probabilities;
use crate::lm::{Cost, Lm, State, WordId};
use crate::text::{clauses, last_chars};

// No labelled set has senses in context, so all of these are chosen from examples, not fitted.

/// The log odds that a full form gains by standing in the same text as its abbreviation. A known
/// sense gains twice as much.
pub(crate) const MENTIONED: f64 = 2.5;
/// How many characters on each side of the abbreviation are read for mentions, how many bytes for
/// its topic, and how many characters for the fit of a full form in its place.
const REACH: usize = 3_000;
const TOPIC_BYTES: usize = 150;
const FIT_REACH: usize = 6;
/// How many senses are weighed against the context.
const SENSES: usize = 12;
/// The weight of that fit beside the topic's, and of the fit of its last word alone, which says what
/// kind of thing it is and is far commoner.
const FIT_WEIGHT: f64 = 0.2;
const HEAD_WEIGHT: f64 = 0.7;
/// The lift, in nats, of a word of the full form that is in the topic itself.
const SAME_WORD: f64 = 4.0;
/// How many characters of a word tell its topic.
const STEM: usize = 2;
/// A word that costs less than this, one in a thousand of all text, says nothing of the topic.
const TOO_COMMON: Cost = Cost::from_nats(7.0);

/// What stands around an abbreviation.
#[derive(Default)]
pub(crate) struct Surroundings<'a> {
    pub before: &'a [char],
    pub after: &'a [char],
    /// The content words nearby.
    pub topic: &'a [WordId],
}

/// The content words among `words` of `symbols`. One such as 毕业于 is too rare to have kept any
/// company, so the word that it begins with stands for it.
pub(crate) fn topic<'w>(
    lm: &Lm,
    symbols: &[char],
    words: impl Iterator<Item = &'w Word>,
) -> Vec<WordId> {
    let stem = |word: &Word| lm.lexicon.find(symbols[word.span.clone()].get(..STEM)?);
    words.filter_map(stem).filter(|&word| lm.ngrams.unigram(word) > TOO_COMMON).collect()
}

/// How much likelier the words of `full` and those of `topic` are to follow each other than chance.
fn association(Lm { lexicon, ngrams, .. }: &Lm, full: &[WordId], topic: &[WordId]) -> f64 {
    // The closest pairs, such as 大学毕业, are words themselves, and so have no bigram.
    let lift = |before, word| {
        let joined =
            lexicon.find_chars([lexicon.text(before), lexicon.text(word)].concat().chars());
        let cost = joined.map_or_else(
            || ngrams.step(State::after(before), word).0,
            |joined| ngrams.unigram(joined) - ngrams.unigram(before),
        );
        (cost - ngrams.unigram(word)).score()
    };
    let between =
        |a: WordId, b: WordId| if a == b { SAME_WORD } else { lift(a, b).max(lift(b, a)) };
    let strongest =
        |&other: &WordId| full.iter().map(|&word| between(word, other)).fold(0.0, f64::max);
    topic.iter().map(strongest).sum::<f64>() / libm::sqrt(topic.len().max(1) as f64)
}

/// The log odds that the words around an abbreviation give to one of its full forms.
fn fit(analyser: &mut Analyser, full: &[char], around: &Surroundings) -> f64 {
    let before = &around.before[around.before.len().saturating_sub(FIT_REACH)..];
    let after = &around.after[..around.after.len().min(FIT_REACH)];
    let in_place = analyser.segment(&[before, full, after].concat()).cost;
    let (alone, lm) = (analyser.phrase(full), analyser.lm);
    let words: Vec<WordId> = alone.all_words().filter_map(|word| lm.lexicon.find(word)).collect();
    let head = alone.last_word();
    let head_fit =
        analyser.segment(&[before, head, after].concat()).cost - analyser.segment(head).cost;
    FIT_WEIGHT * (in_place - alone.cost).score()
        + HEAD_WEIGHT * head_fit.score()
        + association(lm, &words, around.topic)
}

/// Shares the probability of `senses` out again by how well each fits, best first.
pub(crate) fn reweigh(
    analyser: &mut Analyser,
    mut senses: Vec<Guess>,
    around: &Surroundings,
) -> Vec<Guess> {
    let count = senses.len().min(SENSES);
    let weighed = &mut senses[..count];
    let gains: Vec<f64> = weighed.iter().map(|sense| fit(analyser, &sense.text, around)).collect();
    // A guess such as 全国人大 fits wherever its abbreviation does, so none may gain on every known sense.
    let known = weighed.iter().zip(&gains).filter(|(sense, _)| sense.source != Source::Model);
    let best = known.map(|(_, &gain)| gain).reduce(f64::max);
    let best = best.unwrap_or_else(|| gains.iter().copied().fold(f64::MIN, f64::max));
    let total = Guess::total(weighed);
    for (sense, gain) in weighed.iter_mut().zip(gains) {
        sense.probability =
            (sense.probability * libm::exp(gain.min(best) - best)).max(f64::MIN_POSITIVE);
    }
    Guess::scale_to(weighed, total);
    best_first(senses, |sense| sense.probability)
}

/// Reweighs `guesses` by the text around the first `short` in `context`, and gives that text's mentions.
fn read_around(
    analyser: &mut Analyser,
    short: &[char],
    guesses: Vec<Guess>,
    context: &str,
) -> (Vec<Guess>, Mentions) {
    let at = context.find(&String::from_iter(short)).unwrap_or(0);
    let start = at - last_chars(&context[..at], REACH + 1).len();
    let end = context[at..].char_indices().nth(REACH).map_or(context.len(), |(end, _)| at + end);
    let (mut mentions, mut nearby, mut own_clause) = (Mentions::default(), Vec::new(), None);
    for clause in clauses(&context[start..end]) {
        let words = analyser.segment(&clause.symbols).words;
        mentions.add(&clause.symbols, &clause.symbols, &words);
        let is_near = |word: &&Word| {
            (start + clause.spans[word.span.start].start).abs_diff(at) < TOPIC_BYTES
                && clause.symbols[word.span.clone()] != *short
        };
        nearby.extend(topic(analyser.lm, &clause.symbols, words.iter().filter(is_near)));
        let place = clause.symbols.windows(short.len()).position(|part| part == short);
        own_clause = own_clause.or(place.map(|place| (clause.symbols, place)));
    }
    let mut around = Surroundings { topic: &nearby, ..Surroundings::default() };
    if let Some((symbols, place)) = &own_clause {
        (around.before, around.after) = (&symbols[..*place], &symbols[place + short.len()..]);
    }
    (reweigh(analyser, guesses, &around), mentions)
}

/// The full forms of `short` in the light of `context`, best first.
pub(crate) fn in_context(
    analyser: &mut Analyser,
    short: &[char],
    guesses: Vec<Guess>,
    context: &str,
) -> Vec<Guess> {
    if context.is_empty() || short.is_empty() {
        return guesses;
    }
    let folded: String = context.chars().map(|c| analyser.chinese.scripts.fold(c)).collect();
    let written = |full: &[char]| {
        let before = folded[..folded.find(&String::from_iter(full))?].chars().count();
        Some(context.chars().skip(before).take(full.len()).collect::<String>())
    };
    let (guesses, mentions) = read_around(analyser, short, guesses, &folded);
    let known = guesses.iter().filter(|guess| guess.source != Source::Model);
    let mut found: Vec<(Vec<char>, f64)> = known
        .filter(|guess| written(&guess.text).is_some())
        .map(|guess| (guess.text.clone(), 2.0 * MENTIONED))
        .collect();
    for full in mentions.abbreviated_by(short) {
        if found.iter().all(|(other, _)| *other != full) {
            found.extend(pair_score(analyser, short, &full).map(|score| (full, score + MENTIONED)));
        }
    }
    let shares = probabilities(found.iter().map(|found| found.1));
    let guess = |((full, _), share): ((Vec<char>, f64), f64)| {
        written(&full).map(|written| Guess::from_text(full, share, written))
    };
    Guess::merge(found.into_iter().zip(shares).filter_map(guess).collect(), guesses)
}
