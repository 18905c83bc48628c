//! Pairs that are looked up, because no model can derive them: 沪, 三农, reordered forms.

use super::{Guess, Source};
use crate::Result;
use crate::store::{Packed, Strings};
use serde::{Deserialize, Serialize};

/// Parallel lists in order of `shorts`. Chinese is in Simplified, and English in its own case.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct KnownPairs {
    pub shorts: Strings,
    pub fulls: Strings,
    /// In English, or empty.
    pub glosses: Strings,
    /// The percentage of the short form's uses in running text that have this sense.
    pub shares: Packed,
}

impl KnownPairs {
    /// The full forms of `short`, each with its share of uses.
    pub fn fulls_of(&self, short: &[char]) -> Vec<Guess> {
        let guess = |index| Guess {
            text: self.fulls.chars(index).collect(),
            probability: self.share(index),
            source: Source::Dictionary,
        };
        self.shorts.equal_range(short).map(guess).collect()
    }

    fn share(&self, index: usize) -> f64 {
        f64::from(self.shares.get(index).clamp(1, 100)) / 100.0
    }

    fn with_full<'a>(&'a self, full: &'a [char]) -> impl Iterator<Item = usize> + 'a {
        let same = move |index: &usize| {
            self.fulls.chars(*index).len() == full.len()
                && self.fulls.chars(*index).zip(full).all(|(a, b)| a.eq_ignore_ascii_case(b))
        };
        (0..self.fulls.len()).filter(same)
    }

    /// The abbreviations of `full`.
    pub fn shorts_of(&self, full: &[char]) -> Vec<Guess> {
        let guess = |index| Guess {
            text: self.shorts.chars(index).collect(),
            probability: self.share(index),
            source: Source::Dictionary,
        };
        self.with_full(full).map(guess).collect()
    }

    pub fn gloss(&self, full: &[char]) -> Option<String> {
        self.with_full(full).map(|index| self.glosses.get(index)).find(|gloss| !gloss.is_empty())
    }

    pub fn check(&self) -> Result<()> {
        [&self.shorts, &self.fulls, &self.glosses].into_iter().try_for_each(Strings::check)
    }
}

/// The pairs at hand for one call: the user's, and the model's unless they were switched off.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<'a> {
    pub known: Option<&'a KnownPairs>,
    /// (short, full), in order.
    pub user: &'a [(Vec<char>, Vec<char>)],
}

/// How much of the probability the user's pairs take.
const USER: f64 = 0.99;

impl Lookup<'_> {
    fn with_user<'a>(own: impl Iterator<Item = &'a Vec<char>>, known: Vec<Guess>) -> Vec<Guess> {
        let own: Vec<&Vec<char>> = own.collect();
        let guess = |text: &&Vec<char>| Guess {
            text: text.to_vec(),
            probability: USER / own.len() as f64,
            source: Source::User,
        };
        Guess::merge(own.iter().map(guess).collect(), known)
    }

    /// The senses of `short`, each with its share of uses in running text.
    pub fn senses(&self, short: &[char]) -> Vec<Guess> {
        let first = self.user.partition_point(|pair| &pair.0[..] < short);
        let own = self.user[first..].iter().take_while(|pair| pair.0 == short).map(|pair| &pair.1);
        Self::with_user(own, self.known.map(|known| known.fulls_of(short)).unwrap_or_default())
    }

    pub fn shorts(&self, full: &[char]) -> Vec<Guess> {
        let same = |other: &[char]| {
            other.len() == full.len()
                && other.iter().zip(full).all(|(a, b)| a.eq_ignore_ascii_case(b))
        };
        let own = self.user.iter().filter(|pair| same(&pair.1)).map(|pair| &pair.0);
        Self::with_user(own, self.known.map(|known| known.shorts_of(full)).unwrap_or_default())
    }
}
