//! Pairs that are looked up, because no model can derive them: 沪, 三农, reordered forms.

use super::{Guess, Source, Written};
use crate::Result;
use crate::store::{Packed, Strings};
use serde::{Deserialize, Serialize};

/// Parallel lists in order of `shorts`. Chinese is in Simplified, and English in its own case.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct KnownPairs {
    pub shorts: Strings,
    pub fulls: Strings,
    /// In English, or empty.
    pub glosses: Strings,
    /// The percentage of the short form's uses in running text that have this sense.
    pub shares: Packed,
    /// The two forms as a user's glossary wrote them; empty for any other pair.
    #[serde(deserialize_with = "crate::store::since::<2, _, _>")]
    pub written_shorts: Strings,
    #[serde(deserialize_with = "crate::store::since::<2, _, _>")]
    pub written_fulls: Strings,
}

/// Whether two full forms are the same but for the case of their letters.
pub(super) fn is_same_form(form: impl ExactSizeIterator<Item = char>, other: &[char]) -> bool {
    form.len() == other.len() && form.zip(other).all(|(a, b)| a.eq_ignore_ascii_case(b))
}

impl KnownPairs {
    /// Pair number `index` as a guess at one of `answers`. `written` has the question and the answer.
    fn guess(&self, index: usize, answers: &Strings, written: [&Strings; 2]) -> Guess {
        let [question, answer] = written.map(|forms| forms.get(index));
        Guess {
            text: answers.chars(index).collect(),
            probability: f64::from(self.shares.get(index).clamp(1, 100)) / 100.0,
            source: Source::Dictionary,
            written: (!answer.is_empty()).then_some(Written { question, answer }),
        }
    }

    /// The full forms of `short`, each with its share of uses.
    pub fn fulls_of(&self, short: &[char]) -> Vec<Guess> {
        let guess =
            |index| self.guess(index, &self.fulls, [&self.written_shorts, &self.written_fulls]);
        self.shorts.equal_range(short).map(guess).collect()
    }

    fn with_full<'a>(&'a self, full: &'a [char]) -> impl Iterator<Item = usize> + 'a {
        (0..self.fulls.len()).filter(|&index| is_same_form(self.fulls.chars(index), full))
    }

    /// The abbreviations of `full`.
    pub fn shorts_of(&self, full: &[char]) -> Vec<Guess> {
        let guess =
            |index| self.guess(index, &self.shorts, [&self.written_fulls, &self.written_shorts]);
        self.with_full(full).map(guess).collect()
    }

    pub fn gloss(&self, full: &[char]) -> Option<String> {
        self.with_full(full).map(|index| self.glosses.get(index)).find(|gloss| !gloss.is_empty())
    }

    pub fn check(&self) -> Result<()> {
        let lists =
            [&self.shorts, &self.fulls, &self.glosses, &self.written_shorts, &self.written_fulls];
        lists.into_iter().try_for_each(Strings::check)
    }
}
