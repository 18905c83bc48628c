//! The user's pairs, and looking among them and the model's together.

use super::KnownPairs;
use super::known::is_same_form;
use crate::abbr::guess::{Guess, Written};
use crate::abbr::results::{Region, Source};
use crate::error::Result;
use crate::limits;
use std::collections::BTreeMap;

/// How much of the probability the user's pairs take. Chosen: all but a little, to rank the rest by.
const USER: f64 = 0.99;
/// Whoever asks for a full form or an abbreviation believes that there is one, so pairs that were not
/// weighed take at least this much of the probability, however seldom running text uses them. Chosen.
const KNOWN: f64 = 0.9;

/// A function that gives the listed senses of a folded abbreviation.
pub(crate) type SenseLookup<'a> = &'a dyn Fn(&[char]) -> Vec<Guess>;

/// A folded abbreviation and its folded full form.
pub(crate) type FoldedPair = (Vec<char>, Vec<char>);

/// Each pair with its abbreviation and its full form as they were written.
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

/// The pairs at hand for one call.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a> {
    /// The user's and the model's, unless they were switched off.
    pub pairs: Option<(&'a UserPairs, &'a KnownPairs)>,
    pub region: Region,
}

fn own_guess(text: &[char], question: &str, answer: &str) -> Guess {
    let written = Some(Written { question: question.into(), answer: answer.into() });
    Guess { text: text.to_vec(), probability: USER, source: Source::User, written }
}

fn with_own(mut own: Vec<Guess>, known: Vec<Guess>) -> Vec<Guess> {
    let count = own.len() as f64;
    own.iter_mut().for_each(|guess| guess.probability /= count);
    Guess::merge(own, known)
}

/// `guesses` as answers to someone who asks.
fn asked(known: &KnownPairs, mut guesses: Vec<Guess>) -> Vec<Guess> {
    let factor = if known.is_weighed() { 1.0 } else { (KNOWN / Guess::total(&guesses)).max(1.0) };
    guesses.iter_mut().for_each(|guess| guess.probability *= factor);
    guesses
}

impl UserPairs {
    fn fulls_of(&self, short: &[char]) -> Vec<Guess> {
        let own =
            self.0.range((short.to_vec(), Vec::new())..).take_while(|(pair, _)| pair.0 == short);
        own.map(|(pair, [short, full])| own_guess(&pair.1, short, full)).collect()
    }
}

impl Lookup<'_> {
    /// The senses of `short`, each with its share of uses in running text.
    pub fn senses(self, short: &[char]) -> Vec<Guess> {
        let Some((user, known)) = self.pairs else { return Vec::new() };
        with_own(user.fulls_of(short), known.senses(short, self.region))
    }

    /// The same, each with the probability that someone who asks means it.
    pub fn meanings(self, short: &[char]) -> Vec<Guess> {
        let Some((user, known)) = self.pairs else { return Vec::new() };
        asked(known, with_own(user.fulls_of(short), known.meanings(short, self.region)))
    }

    pub fn shorts(self, full: &[char]) -> Vec<Guess> {
        let Some((user, known)) = self.pairs else { return Vec::new() };
        let own = user.0.iter().filter(|(pair, _)| is_same_form(pair.1.iter().copied(), full));
        let own = own.map(|(pair, [short, full])| own_guess(&pair.0, full, short));
        asked(known, with_own(own.collect(), known.shorts_of(full, self.region)))
    }
}
