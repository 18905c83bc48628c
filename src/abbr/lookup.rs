//! The user's pairs, and looking among them and the model's together.

use super::known::is_same_form;
use super::{Guess, KnownPairs, Source, Written};
use crate::{Result, limits};
use std::collections::BTreeMap;

/// How much of the probability the user's pairs take. Chosen: all but a little, to rank the rest by.
const USER: f64 = 0.99;

/// A folded abbreviation and its folded full form.
pub(super) type FoldedPair = (Vec<char>, Vec<char>);

/// Each pair with its abbreviation and its full form as they were written.
#[derive(Debug, Clone, Default)]
pub(super) struct UserPairs(BTreeMap<FoldedPair, [String; 2]>);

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

/// The pairs at hand for one call: the user's and the model's, unless they were switched off.
#[derive(Clone, Copy)]
pub(super) struct Lookup<'a>(pub Option<(&'a UserPairs, &'a KnownPairs)>);

fn own_guess(text: &[char], question: &str, answer: &str) -> Guess {
    let written = Some(Written { question: question.into(), answer: answer.into() });
    Guess { text: text.to_vec(), probability: USER, source: Source::User, written }
}

fn with_own(mut own: Vec<Guess>, known: Vec<Guess>) -> Vec<Guess> {
    let count = own.len() as f64;
    own.iter_mut().for_each(|guess| guess.probability /= count);
    Guess::merge(own, known)
}

impl Lookup<'_> {
    /// The senses of `short`, each with its share of uses in running text.
    pub fn senses(self, short: &[char]) -> Vec<Guess> {
        let Some((user, known)) = self.0 else { return Vec::new() };
        let own =
            user.0.range((short.to_vec(), Vec::new())..).take_while(|(pair, _)| pair.0 == short);
        let own = own.map(|(pair, [short, full])| own_guess(&pair.1, short, full));
        with_own(own.collect(), known.fulls_of(short))
    }

    pub fn shorts(self, full: &[char]) -> Vec<Guess> {
        let Some((user, known)) = self.0 else { return Vec::new() };
        let own = user.0.iter().filter(|(pair, _)| is_same_form(pair.1.iter().copied(), full));
        let own = own.map(|(pair, [short, full])| own_guess(&pair.0, full, short));
        with_own(own.collect(), known.shorts_of(full))
    }
}
