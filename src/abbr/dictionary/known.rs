//! The model's dictionary of pairs. It holds the abbreviations that people really use, which a
//! model can only guess at, and those that it cannot derive at all, such as 沪 and 三农.
//!
//! A pair has three probabilities, because there are three questions: what a word in running text
//! means, what someone who asks about an abbreviation means, and how a full form is abbreviated.
//! The first two differ because in running text the word may be no abbreviation at all.

use crate::abbr::guess::{Guess, OriginalSpelling};
use crate::abbr::results::{Region, Source};
use crate::error::Result;
use crate::store::{Packed, Strings, partition_point};
use serde::{Deserialize, Serialize};

/// An affix is removed from a full form only if this many characters remain. With fewer, 中国银行
/// would be taken for 银行.
const MIN_STEM_CHARS: usize = 4;
/// The same for an affix of one character, such as the 省 of 河北省, which leaves a place's name.
const MIN_PLACE_STEM_CHARS: usize = 2;
/// The share of its probability that an abbreviation keeps when it is listed for the same name with
/// other affixes. It is below one so that an exact match comes first.
const OTHER_AFFIXES_FACTOR: f64 = 0.8;

/// The number of [`Region`]s.
const REGIONS: usize = 3;

/// Parallel lists with an item for each pair, in order of `shorts`. Chinese is folded, and English
/// keeps its case.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct KnownPairs {
    pub shorts: Strings,
    pub fulls: Strings,
    /// The meaning of each full form in English, or an empty string.
    pub glosses: Strings,
    /// The percentage of the abbreviation's uses in running text that have this sense, in the
    /// region where that is highest.
    pub shares: Packed,
    /// The abbreviation as a user's glossary wrote it, before folding; empty for any other pair.
    #[serde(deserialize_with = "crate::store::since::<2, _, _>")]
    pub written_shorts: Strings,
    /// The full form as a user's glossary wrote it.
    #[serde(deserialize_with = "crate::store::since::<2, _, _>")]
    pub written_fulls: Strings,
    /// The percentage of those who ask about the abbreviation that mean this sense. There is either
    /// one for each pair and [`Region`], or one for each pair. The list is empty in a model that
    /// was trained without weighing its sources.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub full_given_short: Packed,
    /// The percentage of those who ask how to abbreviate the full form that want this abbreviation,
    /// laid out as `full_given_short` is.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub short_given_full: Packed,
    /// The prefixes and suffixes that a full form may have or lack, longest first. A hyphen stands
    /// for the rest of the form, as in 中国- and -有限公司.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub affixes: Strings,
    /// The numbers of the pairs, in order of the [`Self::stem`] of their full forms.
    #[serde(deserialize_with = "crate::store::since::<3, _, _>")]
    pub by_stem: Packed,
}

/// Whether two full forms are the same but for the case of their letters.
pub(super) fn is_same_form(form: impl ExactSizeIterator<Item = char>, other: &[char]) -> bool {
    form.len() == other.len() && form.zip(other).all(|(a, b)| a.eq_ignore_ascii_case(b))
}

/// The percentage at `index` as a probability. One that was rounded down to zero counts as 1%.
fn stored_probability(list: &Packed, index: usize) -> f64 {
    f64::from(list.get(index).clamp(1, 100)) / 100.0
}

impl KnownPairs {
    /// Whether the pairs have `full_given_short` and `short_given_full`. If not, `shares` must stand in for both.
    pub fn has_query_shares(&self) -> bool {
        self.full_given_short.len() > 0
    }

    /// `full` in lower case and without its affixes. Variants of one name have the same stem.
    pub fn stem(&self, full: impl Iterator<Item = char>) -> Vec<char> {
        let mut stem: Vec<char> = full.map(|c| c.to_ascii_lowercase()).collect();
        for affix in (0..self.affixes.len()).map(|index| self.affixes.chars(index)) {
            // The hyphen is not part of the affix.
            let length = affix.len().saturating_sub(1);
            let left = stem.len().saturating_sub(length);
            if left < if length == 1 { MIN_PLACE_STEM_CHARS } else { MIN_STEM_CHARS } {
                continue;
            }
            if affix.clone().eq(stem[..length].iter().copied().chain(['-'])) {
                stem.drain(..length);
            } else if affix.eq(['-'].into_iter().chain(stem[left..].iter().copied())) {
                stem.truncate(left);
            }
        }
        stem
    }

    /// The probability that `list` gives pair number `index`, in each region in turn.
    pub fn by_region(&self, list: &Packed, index: usize) -> [f64; REGIONS] {
        let regions = (list.len() / self.shorts.len().max(1)).max(1);
        std::array::from_fn(|region| {
            stored_probability(list, index * regions + region.min(regions - 1))
        })
    }

    /// How common pair number `index` is in `region`, relative to the region where it is commonest.
    fn regional_factor(&self, index: usize, region: Region) -> f64 {
        let full_given_short = self.by_region(&self.full_given_short, index);
        full_given_short[region as usize] / full_given_short.into_iter().fold(0.0, f64::max)
    }

    /// Pair number `index` as an answer, whose text is taken from `answers`. `written` holds the
    /// original spellings of the form that was asked about and of the answer.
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
            written: (!answer.is_empty()).then_some(OriginalSpelling { question, answer }),
        }
    }

    /// The full forms of `short`, each with the `probability` of its pair's number.
    fn senses_with(&self, short: &[char], probability: &dyn Fn(usize) -> f64) -> Vec<Guess> {
        let written = [&self.written_shorts, &self.written_fulls];
        let guess = |index| self.guess(index, &self.fulls, written, probability(index));
        self.shorts.equal_range(short).map(guess).collect()
    }

    /// The full forms of `short`, each with its share of uses in running text.
    pub fn senses_in_text(&self, short: &[char], region: Region) -> Vec<Guess> {
        let share =
            |index| stored_probability(&self.shares, index) * self.regional_factor(index, region);
        let mut senses = self.senses_with(short, &share);
        // A reader of 工商银行 has no need to be told that it is 中国工商银行.
        senses.retain(|sense| self.stem(sense.text.iter().copied()) != short);
        senses
    }

    /// The full forms of `short`, each with the probability that someone who asks about `short`
    /// means it.
    pub fn senses_when_asked(&self, short: &[char], region: Region) -> Vec<Guess> {
        match self.has_query_shares() {
            true => self.senses_with(short, &|index| {
                self.by_region(&self.full_given_short, index)[region as usize]
            }),
            false => self.senses_in_text(short, region),
        }
    }

    /// The numbers of the pairs whose full form is `full`, with or without affixes.
    fn pairs_with_stem_of(&self, full: &[char]) -> Vec<usize> {
        // Files before format version 3 have no index by stem.
        if self.by_stem.len() != self.fulls.len() {
            return (0..self.fulls.len())
                .filter(|&index| is_same_form(self.fulls.chars(index), full))
                .collect();
        }
        let (wanted, pair) =
            (self.stem(full.iter().copied()), |place| self.by_stem.get(place) as usize);
        let stem = |place| self.stem(self.fulls.chars(pair(place)));
        let first = partition_point(0..self.fulls.len(), |place| stem(place) < wanted);
        (first..self.fulls.len()).take_while(|&place| stem(place) == wanted).map(pair).collect()
    }

    /// The abbreviations of `full`, each with the probability that someone who asks wants it.
    pub fn abbreviations(&self, full: &[char], region: Region) -> Vec<Guess> {
        let list = if self.has_query_shares() { &self.short_given_full } else { &self.shares };
        let guess = |index| {
            let same = is_same_form(self.fulls.chars(index), full);
            let probability = self.by_region(list, index)[region as usize]
                * if same { 1.0 } else { OTHER_AFFIXES_FACTOR };
            let guess = self.guess(
                index,
                &self.shorts,
                [&self.written_fulls, &self.written_shorts],
                probability,
            );
            (same || guess.text.len() < full.len()).then_some(guess)
        };
        self.pairs_with_stem_of(full).into_iter().filter_map(guess).collect()
    }

    /// The English meaning of `full`, if any of its pairs has one.
    pub fn gloss(&self, full: &[char]) -> Option<String> {
        self.pairs_with_stem_of(full)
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
