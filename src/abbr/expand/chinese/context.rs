//! Rescores the senses of an abbreviation by the text around it.
//!
//! A sense gains in three ways: if the language model finds it likely in the abbreviation's place,
//! if its words are associated with the content words nearby, and if the text has the full form
//! itself.

use super::{Mentions, pair_score};
use crate::abbr::analysis::Analyser;
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::lattice::{Word, best_first};
use crate::learn::probabilities;
use crate::lm::{Cost, Lm, State, WordId};
use crate::text::{clauses, last_chars};

// No labelled set has senses in context, so these were set by reading examples, and not fitted.

/// What a full form gains for standing in the same text as its abbreviation. A dictionary's sense
/// gains twice as much. A higher value would let more chance matches win.
pub(crate) const MENTION_LOG_ODDS: f64 = 2.5;
/// How many characters on each side of the abbreviation are searched for its full form. More would
/// be slower, and would find more by chance.
const MENTION_REACH_CHARS: usize = 3_000;
/// How many bytes on each side are read for words that show the topic. Words further off are more
/// often about something else.
const TOPIC_REACH_BYTES: usize = 150;
/// How many characters on each side are scored with a full form in the abbreviation's place. A
/// trigram sees only two words, so more would add little.
const FIT_REACH_CHARS: usize = 6;
/// How many of the likeliest senses are rescored. Each takes four segmentations.
const MAX_RESCORED_SENSES: usize = 12;
/// The weight of how well a whole full form fits in place, where its association with the topic has
/// a weight of 1. It is low because full forms are rare, and their n-grams unreliable.
const FIT_WEIGHT: f64 = 0.2;
/// The weight of how well its last word fits alone. That word says what kind of thing it is, as
/// 大学 does, and is far commoner.
const HEAD_WEIGHT: f64 = 0.7;
/// The association, in nats, between a word of the full form and the same word nearby, which no
/// bigram would show.
const SAME_WORD_LIFT: f64 = 4.0;
/// A nearby word is cut to this many characters before its associations are looked up.
const TOPIC_STEM_CHARS: usize = 2;
/// A word that costs less than this, one in a thousand of all text, says nothing about the topic.
const MIN_TOPIC_WORD_COST: Cost = Cost::from_nats(7.0);

/// What stands around an abbreviation.
#[derive(Default)]
pub(crate) struct Surroundings<'a> {
    /// The characters of its clause before it.
    pub before: &'a [char],
    /// The characters of its clause after it.
    pub after: &'a [char],
    /// The content words nearby.
    pub topic: &'a [WordId],
}

/// The words that show the topic, among the `words` of `symbols`. A long word such as 毕业于 is too
/// rare to have any bigrams, so the word that it begins with stands for it.
pub(crate) fn topic_words<'w>(
    lm: &Lm,
    symbols: &[char],
    words: impl Iterator<Item = &'w Word>,
) -> Vec<WordId> {
    let stem = |word: &Word| lm.lexicon.find(symbols[word.span.clone()].get(..TOPIC_STEM_CHARS)?);
    words.filter_map(stem).filter(|&word| lm.ngrams.unigram(word) > MIN_TOPIC_WORD_COST).collect()
}

/// How strongly the words of `full` are associated with those of `topic`. Each topic word adds its
/// highest pointwise mutual information with a word of `full`, in either order, if that is
/// positive. The sum is divided by the square root of their number.
fn association(Lm { lexicon, ngrams, .. }: &Lm, full: &[WordId], topic: &[WordId]) -> f64 {
    // The most closely associated pairs, such as 大学毕业, are words themselves, and so have no
    // bigram.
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
        |a: WordId, b: WordId| if a == b { SAME_WORD_LIFT } else { lift(a, b).max(lift(b, a)) };
    let strongest =
        |&other: &WordId| full.iter().map(|&word| between(word, other)).fold(0.0, f64::max);
    topic.iter().map(strongest).sum::<f64>() / libm::sqrt(topic.len().max(1) as f64)
}

/// The log odds that the words around an abbreviation give to one of its full forms.
fn fit(analyser: &mut Analyser, full: &[char], around: &Surroundings) -> f64 {
    let before = &around.before[around.before.len().saturating_sub(FIT_REACH_CHARS)..];
    let after = &around.after[..around.after.len().min(FIT_REACH_CHARS)];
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

/// Redistributes the probability of `senses` by how well each fits its surroundings. They come back
/// best first.
pub(crate) fn rescore_by_fit(
    analyser: &mut Analyser,
    mut senses: Vec<Guess>,
    around: &Surroundings,
) -> Vec<Guess> {
    let count = senses.len().min(MAX_RESCORED_SENSES);
    let rescored = &mut senses[..count];
    let gains: Vec<f64> = rescored.iter().map(|sense| fit(analyser, &sense.text, around)).collect();
    // A prediction such as 全国人大 contains the abbreviation, and so fits wherever that does. To
    // keep it from winning for that alone, no gain counts for more than that of the best known
    // sense.
    let known = rescored.iter().zip(&gains).filter(|(sense, _)| sense.source != Source::Model);
    let best = known.map(|(_, &gain)| gain).reduce(f64::max);
    let best = best.unwrap_or_else(|| gains.iter().copied().fold(f64::MIN, f64::max));
    let total = Guess::total(rescored);
    for (sense, gain) in rescored.iter_mut().zip(gains) {
        sense.probability =
            (sense.probability * libm::exp(gain.min(best) - best)).max(f64::MIN_POSITIVE);
    }
    Guess::scale_to(rescored, total);
    best_first(senses, |sense| sense.probability)
}

/// Rescores `guesses` by the text around the first `short` in `context`. It also returns the
/// possible full forms that this text has.
fn rescore_around(
    analyser: &mut Analyser,
    short: &[char],
    guesses: Vec<Guess>,
    context: &str,
) -> (Vec<Guess>, Mentions) {
    let at = context.find(&String::from_iter(short)).unwrap_or(0);
    let start = at - last_chars(&context[..at], MENTION_REACH_CHARS + 1).len();
    let end = context[at..]
        .char_indices()
        .nth(MENTION_REACH_CHARS)
        .map_or(context.len(), |(end, _)| at + end);
    let (mut mentions, mut nearby, mut own_clause) = (Mentions::default(), Vec::new(), None);
    for clause in clauses(&context[start..end]) {
        let words = analyser.segment(&clause.symbols).words;
        mentions.add(&clause.symbols, &clause.symbols, &words);
        let is_near = |word: &&Word| {
            (start + clause.spans[word.span.start].start).abs_diff(at) < TOPIC_REACH_BYTES
                && clause.symbols[word.span.clone()] != *short
        };
        nearby.extend(topic_words(analyser.lm, &clause.symbols, words.iter().filter(is_near)));
        let place = clause.symbols.windows(short.len()).position(|part| part == short);
        own_clause = own_clause.or(place.map(|place| (clause.symbols, place)));
    }
    let mut around = Surroundings { topic: &nearby, ..Surroundings::default() };
    if let Some((symbols, place)) = &own_clause {
        (around.before, around.after) = (&symbols[..*place], &symbols[place + short.len()..]);
    }
    (rescore_by_fit(analyser, guesses, &around), mentions)
}

/// Rescores `guesses`, the full forms of `short`, by `context`, and adds any full form that
/// `context` itself has. They come back best first.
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
    let (guesses, mentions) = rescore_around(analyser, short, guesses, &folded);
    let known = guesses.iter().filter(|guess| guess.source != Source::Model);
    let mut found: Vec<(Vec<char>, f64)> = known
        .filter(|guess| written(&guess.text).is_some())
        .map(|guess| (guess.text.clone(), 2.0 * MENTION_LOG_ODDS))
        .collect();
    for full in mentions.abbreviated_by(short) {
        if found.iter().all(|(other, _)| *other != full) {
            found.extend(
                pair_score(analyser, short, &full).map(|score| (full, score + MENTION_LOG_ODDS)),
            );
        }
    }
    let shares = probabilities(found.iter().map(|found| found.1));
    let guess = |((full, _), share): ((Vec<char>, f64), f64)| {
        written(&full).map(|written| Guess::from_text(full, share, written))
    };
    Guess::merge(found.into_iter().zip(shares).filter_map(guess).collect(), guesses)
}
