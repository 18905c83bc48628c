//! The user's own pairs, and lookups in those and the model's dictionary together.

use super::KnownPairs;
use super::known::is_same_form;
use crate::abbr::guess::{Guess, OriginalSpelling};
use crate::abbr::results::{Region, Source};
use crate::error::Result;
use crate::limits;
use std::collections::BTreeMap;

/// The probability that the user's pairs for one question share. The little that it leaves over
/// keeps the other answers in order.
const USER_PROBABILITY: f64 = 0.99;
/// Whoever asks for a full form or an abbreviation believes that there is one. So where a
/// dictionary has only shares of running text, they are scaled up to at least this total. The rest
/// is left for the model's predictions.
const MIN_KNOWN_TOTAL: f64 = 0.9;

/// A function that gives the listed senses of a folded abbreviation.
pub(crate) type SenseLookup<'a> = &'a dyn Fn(&[char]) -> Vec<Guess>;

/// A folded abbreviation and its folded full form.
pub(crate) type FoldedPair = (Vec<char>, Vec<char>);

/// The pairs that the user has added, each with its abbreviation and its full form as they were
/// written.
#[derive(Debug, Clone, Default)]
pub(crate) struct UserPairs(BTreeMap<FoldedPair, [String; 2]>);

impl UserPairs {
    pub fn add(&mut self, pair: FoldedPair, written: [&str; 2]) -> Result<()> {
        let count = self.0.len() + usize::from(!self.0.contains_key(&pair));
        limits::check("the number of pairs", count, limits::USER_WORDS)?;
        self.0.insert(pair, written.map(String::from));
        Ok(())
    }

    pub fn remove(&mut self, pair: &FoldedPair) -> bool {
        self.0.remove(pair).is_some()
    }
}

/// The dictionaries of one call.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a> {
    /// The user's pairs and the model's, or `None` if the caller switched them off.
    pub pairs: Option<(&'a UserPairs, &'a KnownPairs)>,
    pub region: Region,
}

/// One of the user's pairs as the answer `text`. `question` and `answer` are its forms as they were
/// written.
fn user_guess(text: &[char], question: &str, answer: &str) -> Guess {
    let written = Some(OriginalSpelling { question: question.into(), answer: answer.into() });
    Guess { text: text.to_vec(), probability: USER_PROBABILITY, source: Source::User, written }
}

/// The user's answers, which share their probability equally, ahead of the dictionary's.
fn merge_with_user(mut from_user: Vec<Guess>, known: Vec<Guess>) -> Vec<Guess> {
    let count = from_user.len() as f64;
    from_user.iter_mut().for_each(|guess| guess.probability /= count);
    Guess::merge(from_user, known)
}

/// Makes the probabilities of `guesses` fit for a direct question; see [`MIN_KNOWN_TOTAL`].
fn scale_for_query(known: &KnownPairs, mut guesses: Vec<Guess>) -> Vec<Guess> {
    let factor = if known.has_query_shares() {
        1.0
    } else {
        (MIN_KNOWN_TOTAL / Guess::total(&guesses)).max(1.0)
    };
    guesses.iter_mut().for_each(|guess| guess.probability *= factor);
    guesses
}

impl UserPairs {
    fn fulls_of(&self, short: &[char]) -> Vec<Guess> {
        let from_user =
            self.0.range((short.to_vec(), Vec::new())..).take_while(|(pair, _)| pair.0 == short);
        from_user.map(|(pair, [short, full])| user_guess(&pair.1, short, full)).collect()
    }
}

impl Lookup<'_> {
    /// The senses of `short`, each with its share of uses in running text.
    pub fn senses_in_text(self, short: &[char]) -> Vec<Guess> {
        let Some((user, known)) = self.pairs else { return Vec::new() };
        merge_with_user(user.fulls_of(short), known.senses_in_text(short, self.region))
    }

    /// The senses of `short`, each with the probability that someone who asks about `short` means
    /// it.
    pub fn senses_when_asked(self, short: &[char]) -> Vec<Guess> {
        let Some((user, known)) = self.pairs else { return Vec::new() };
        scale_for_query(
            known,
            merge_with_user(user.fulls_of(short), known.senses_when_asked(short, self.region)),
        )
    }

    /// The abbreviations of `full`, each with the probability that someone who asks wants it.
    pub fn abbreviations(self, full: &[char]) -> Vec<Guess> {
        let Some((user, known)) = self.pairs else { return Vec::new() };
        let from_user =
            user.0.iter().filter(|(pair, _)| is_same_form(pair.1.iter().copied(), full));
        let from_user = from_user.map(|(pair, [short, full])| user_guess(&pair.0, full, short));
        scale_for_query(
            known,
            merge_with_user(from_user.collect(), known.abbreviations(full, self.region)),
        )
    }
}
