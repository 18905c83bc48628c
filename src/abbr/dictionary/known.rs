//! Pairs that are looked up: the ones that people use, which no model can be sure of, and those that
//! it cannot derive at all, such as 沪 and 三农.

use crate::abbr::guess::{Guess, Written};
use crate::abbr::results::{Region, Source};
use crate::error::Result;
use crate::store::{Packed, Strings, partition_point};
use serde::{Deserialize, Serialize};

/// What must be left of a full form without an affix, unless that is one character, as 省 is.
/// Chosen: 中国银行 is no mere 银行.
const LEAST_CORE: usize = 4;
const LEAST_PLACE: usize = 2;
/// How much of its probability an abbreviation keeps if the full form has other affixes. Chosen.
const OTHER_AFFIXES: f64 = 0.8;

/// Parallel lists in order of `shorts`. Chinese is in Simplified, and English in its own case.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct KnownPairs {
    pub shorts: Strings,
    pub fulls: Strings,
    /// In English, or empty.
    pub glosses: Strings,
    /// The percentage of the short form's uses in running text that have this sense, where it is commonest.
    pub shares: Packed,
    /// The two forms as a user's glossary wrote them; empty for any other pair.
    #[serde(deserialize_with = "crate::store::since::<2, _, _>")]
    pub written_shorts: Strings,
    #[serde(deserialize_with = "crate::store::since::<2, _, _>")]
    pub written_fulls: Strings,
    /// The percentage of those who ask about the short form that mean this sense: one for each pair
    /// and [`Region`], or one for each pair. It is empty if the pairs were not weighed.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub meant: Packed,
    /// The same for those who ask for the full form's abbreviation.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub preferred: Packed,
    /// What a full form may have or lack, as 中国- and -有限公司, longest first.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub affixes: Strings,
    /// The pairs in order of [`Self::core`].
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub by_core: Packed,
}

/// Whether two full forms are the same but for the case of their letters.
pub(super) fn is_same_form(form: impl ExactSizeIterator<Item = char>, other: &[char]) -> bool {
    form.len() == other.len() && form.zip(other).all(|(a, b)| a.eq_ignore_ascii_case(b))
}

fn percentage(list: &Packed, index: usize) -> f64 {
    f64::from(list.get(index).clamp(1, 100)) / 100.0
}

impl KnownPairs {
    /// Whether its probabilities were weighed from sources and from a corpus, and so can be taken as they are.
    pub fn is_weighed(&self) -> bool {
        self.meant.len() > 0
    }

    /// `full` in lower case and without its affixes.
    pub fn core(&self, full: impl Iterator<Item = char>) -> Vec<char> {
        let mut core: Vec<char> = full.map(|c| c.to_ascii_lowercase()).collect();
        for affix in (0..self.affixes.len()).map(|index| self.affixes.chars(index)) {
            let length = affix.len().saturating_sub(1);
            let left = core.len().saturating_sub(length);
            if left < if length == 1 { LEAST_PLACE } else { LEAST_CORE } {
                continue;
            }
            if affix.clone().eq(core[..length].iter().copied().chain(['-'])) {
                core.drain(..length);
            } else if affix.eq(['-'].into_iter().chain(core[left..].iter().copied())) {
                core.truncate(left);
            }
        }
        core
    }

    /// The probability that `list` gives pair number `index`, in each region in turn.
    pub fn by_region(&self, list: &Packed, index: usize) -> [f64; 3] {
        let regions = (list.len() / self.shorts.len().max(1)).max(1);
        [0, 1, 2].map(|region: usize| percentage(list, index * regions + region.min(regions - 1)))
    }

    /// How common pair number `index` is in `region`, against where it is commonest.
    fn currency(&self, index: usize, region: Region) -> f64 {
        let meant = self.by_region(&self.meant, index);
        meant[region as usize] / meant.into_iter().fold(0.0, f64::max)
    }

    /// Pair number `index` as a guess at one of `answers`. `written` has the question and the answer.
    fn guess(
        &self,
        index: usize,
        answers: &Strings,
        written: [&Strings; 2],
        probability: f64,
    ) -> Guess {
        let [question, answer] = written.map(|forms| forms.get(index));
        Guess {
            text: answers.chars(index).collect(),
            probability,
            source: Source::Dictionary,
            written: (!answer.is_empty()).then_some(Written { question, answer }),
        }
    }

    fn fulls_by(&self, short: &[char], probability: &dyn Fn(usize) -> f64) -> Vec<Guess> {
        let written = [&self.written_shorts, &self.written_fulls];
        let guess = |index| self.guess(index, &self.fulls, written, probability(index));
        self.shorts.equal_range(short).map(guess).collect()
    }

    /// The full forms of `short`, each with its share of uses in running text.
    pub fn senses(&self, short: &[char], region: Region) -> Vec<Guess> {
        let share = |index| percentage(&self.shares, index) * self.currency(index, region);
        let mut senses = self.fulls_by(short, &share);
        // A reader of 工商银行 has no need to be told that it is 中国工商银行.
        senses.retain(|sense| self.core(sense.text.iter().copied()) != short);
        senses
    }

    /// The same, each with the probability that someone who asks means it.
    pub fn meanings(&self, short: &[char], region: Region) -> Vec<Guess> {
        match self.is_weighed() {
            true => {
                self.fulls_by(short, &|index| self.by_region(&self.meant, index)[region as usize])
            }
            false => self.senses(short, region),
        }
    }

    /// The pairs whose full form is `full`, with or without affixes.
    fn with_full(&self, full: &[char]) -> Vec<usize> {
        if self.by_core.len() != self.fulls.len() {
            return (0..self.fulls.len())
                .filter(|&index| is_same_form(self.fulls.chars(index), full))
                .collect();
        }
        let (wanted, pair) =
            (self.core(full.iter().copied()), |place| self.by_core.get(place) as usize);
        let core = |place| self.core(self.fulls.chars(pair(place)));
        let first = partition_point(0..self.fulls.len(), |place| core(place) < wanted);
        (first..self.fulls.len()).take_while(|&place| core(place) == wanted).map(pair).collect()
    }

    /// The abbreviations of `full`.
    pub fn shorts_of(&self, full: &[char], region: Region) -> Vec<Guess> {
        let list = if self.is_weighed() { &self.preferred } else { &self.shares };
        let guess = |index| {
            let same = is_same_form(self.fulls.chars(index), full);
            let probability = self.by_region(list, index)[region as usize]
                * if same { 1.0 } else { OTHER_AFFIXES };
            let guess = self.guess(
                index,
                &self.shorts,
                [&self.written_fulls, &self.written_shorts],
                probability,
            );
            (same || guess.text.len() < full.len()).then_some(guess)
        };
        self.with_full(full).into_iter().filter_map(guess).collect()
    }

    pub fn gloss(&self, full: &[char]) -> Option<String> {
        self.with_full(full)
            .into_iter()
            .map(|index| self.glosses.get(index))
            .find(|gloss| !gloss.is_empty())
    }

    pub fn check(&self) -> Result<()> {
        let lists = [
            &self.shorts,
            &self.fulls,
            &self.glosses,
            &self.written_shorts,
            &self.written_fulls,
            &self.affixes,
        ];
        lists.into_iter().try_for_each(Strings::check)
    }
}
