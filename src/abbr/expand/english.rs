//! Looks up an English abbreviation, however it is written, and ranks its senses by the words that
//! they share with the context.

use crate::abbr::dictionary::SenseLookup;
use crate::abbr::guess::Guess;
use crate::abbr::words::EnglishPhrase;
use crate::lattice::best_first;
use crate::text::last_chars;

/// A sense becomes this many times as likely for each of its words that the context has. A higher
/// value would let one word overrule how common the senses are.
const SHARED_WORD_FACTOR: f64 = 5.0;
/// Words are compared by this many first letters, so that "networks" counts for "network". Shorter
/// words say little of the topic, and are ignored.
const STEM_LETTERS: usize = 5;
/// How many characters on each side of the abbreviation are read. More would find more shared
/// words, but also more by chance.
const CONTEXT_CHARS: usize = 300;

/// `short` without its full stops if it is written as U.K. is, and otherwise unchanged.
pub(crate) fn without_full_stops(short: &[char]) -> Vec<char> {
    let dotted = short.len() > 2
        && short
            .chunks(2)
            .all(|part| part[0].is_alphabetic() && part[1..].iter().all(|&c| c == '.'));
    short.iter().copied().filter(|&c| !dotted || c != '.').collect()
}

/// The senses of `short` as it is written, or else without its full stops or a plural s.
pub(crate) fn look_up_any_spelling(short: &[char], listed: SenseLookup) -> Vec<Guess> {
    let singular = short.strip_suffix(&['s']).filter(|stem| stem.len() > 1);
    let spellings = [Some(short), Some(&without_full_stops(short)), singular]
        .map(|spelling| spelling.map(listed));
    spellings.into_iter().flatten().find(|senses| !senses.is_empty()).unwrap_or_default()
}

/// Redistributes the probability of `senses` by which of their words `text` has around byte `at`.
/// They come back best first.
pub(crate) fn rescore_by_context(mut senses: Vec<Guess>, text: &str, at: usize) -> Vec<Guess> {
    if senses.len() < 2 {
        return senses;
    }
    let near = last_chars(&text[..at], CONTEXT_CHARS)
        .chars()
        .chain(text[at..].chars().take(CONTEXT_CHARS));
    let (around, total) = (EnglishPhrase::new(&near.collect::<Vec<_>>()), Guess::total(&senses));
    let is_around =
        |stem: &[char]| (0..around.spans.len()).any(|index| around.word(index).starts_with(stem));
    for sense in &mut senses {
        let words = EnglishPhrase::new(&sense.text);
        for stem in (0..words.spans.len()).filter_map(|index| words.word(index).get(..STEM_LETTERS))
        {
            sense.probability *= if is_around(stem) { SHARED_WORD_FACTOR } else { 1.0 };
        }
    }
    Guess::scale_to(&mut senses, total);
    best_first(senses, |sense| sense.probability)
}

/// The full forms of `short`, which may have been typed in small letters.
pub(crate) fn expand(short: &[char], listed: SenseLookup, context: &str) -> Vec<Guess> {
    let mut found = look_up_any_spelling(short, listed);
    if found.is_empty() {
        found = look_up_any_spelling(
            &Vec::from_iter(short.iter().map(char::to_ascii_uppercase)),
            listed,
        );
    }
    match context {
        "" => found,
        _ => {
            rescore_by_context(found, context, context.find(&String::from_iter(short)).unwrap_or(0))
        }
    }
}
