//! Looks an English abbreviation up however it is written, and lets the context choose among its senses.

use crate::abbr::dictionary::SenseLookup;
use crate::abbr::guess::Guess;
use crate::abbr::words::Words;
use crate::lattice::best_first;
use crate::text::last_chars;

// These are chosen, not fitted.

/// How many times as likely a sense becomes for each of its words in the context.
const SHARED_WORD: f64 = 5.0;
/// Words are compared by so many first letters, so that "networks" counts for "network". Shorter ones say little.
const STEM: usize = 5;
/// How many characters on each side of the abbreviation are read.
const REACH: usize = 300;

/// `short` without the full stops of U.K., or as it is if it has others.
pub(crate) fn undotted(short: &[char]) -> Vec<char> {
    let dotted = short.len() > 2
        && short
            .chunks(2)
            .all(|part| part[0].is_alphabetic() && part[1..].iter().all(|&c| c == '.'));
    short.iter().copied().filter(|&c| !dotted || c != '.').collect()
}

/// The senses of `short` as it is written, or else without its full stops or a plural s.
pub(crate) fn senses(short: &[char], listed: SenseLookup) -> Vec<Guess> {
    let singular = short.strip_suffix(&['s']).filter(|stem| stem.len() > 1);
    let spellings =
        [Some(short), Some(&undotted(short)), singular].map(|spelling| spelling.map(listed));
    spellings.into_iter().flatten().find(|senses| !senses.is_empty()).unwrap_or_default()
}

/// Shares the probability of `senses` out again by their words in `text` around byte `at`, best first.
pub(crate) fn in_context(mut senses: Vec<Guess>, text: &str, at: usize) -> Vec<Guess> {
    if senses.len() < 2 {
        return senses;
    }
    let near = last_chars(&text[..at], REACH).chars().chain(text[at..].chars().take(REACH));
    let (around, total) = (Words::new(&near.collect::<Vec<_>>()), Guess::total(&senses));
    let is_around =
        |stem: &[char]| (0..around.spans.len()).any(|index| around.word(index).starts_with(stem));
    for sense in &mut senses {
        let words = Words::new(&sense.text);
        for stem in (0..words.spans.len()).filter_map(|index| words.word(index).get(..STEM)) {
            sense.probability *= if is_around(stem) { SHARED_WORD } else { 1.0 };
        }
    }
    Guess::scale_to(&mut senses, total);
    best_first(senses, |sense| sense.probability)
}

/// The full forms of `short`, which may have been typed in small letters.
pub(crate) fn expand(short: &[char], listed: SenseLookup, context: &str) -> Vec<Guess> {
    let mut found = senses(short, listed);
    if found.is_empty() {
        found = senses(&Vec::from_iter(short.iter().map(char::to_ascii_uppercase)), listed);
    }
    match context {
        "" => found,
        _ => in_context(found, context, context.find(&String::from_iter(short)).unwrap_or(0)),
    }
}
