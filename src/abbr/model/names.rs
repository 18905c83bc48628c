//! How organisations are named: a place, perhaps a name of their own, and what kind of thing they are.

use super::{PairCount, PairCounts, PhraseList};
use crate::abbr::words::{NAMES, Phrase};
use crate::error::Result;
use crate::lattice::best_first;
use crate::lm::Cost;
use crate::store::{Bloom, Counts, Key, Strings};
use serde::{Deserialize, Serialize};
use std::ops::Range;

// These are chosen, not fitted. Released rerankers were trained with them.

/// The most characters in a place, without what may follow it.
pub(crate) const LONGEST_PLACE: usize = 5;
const DIVISIONS: &str = "省市县区";
/// How many places and kinds are tried for each way to share an abbreviation between the two.
const PLACES_TRIED: usize = 3;
const KINDS_TRIED: usize = 4;
/// What a part costs for each character that is dropped, and what more if its first one is.
const DROPPED_CHAR: f64 = 0.5;
const DROPPED_FIRST: f64 = 2.0;
/// A word in so many labelled names says what a company does, and not which it is.
const TRADE: f64 = 40.0;

/// The tags of [`Naming::roles`].
pub(crate) const WITHIN_NAME: usize = 0;
pub(crate) const BEGINS_NAME: usize = 1;
pub(crate) const PRECEDES_NAME: usize = 2;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Naming {
    /// What names begin with, such as 上海, and what follows in many, such as 师范大学.
    pub places: PhraseList,
    pub kinds: PhraseList,
    /// What a company's registered name ends with, longest first.
    pub legal_forms: Strings,
    /// The short titles of an encyclopedia that could be abbreviations, by [`text_key`].
    pub titles: Bloom,
    /// How often each word stands in each place about a name, by [`text_key`].
    pub roles: Counts,
}

pub(crate) fn text_key(text: &[char]) -> Key {
    Key::new(0).with_all(text)
}

/// The likeliest few of `list` that abbreviate to `short`, with their scores.
fn parts(list: &PhraseList, short: &[char], most: usize) -> Vec<(Vec<char>, f64)> {
    let scored = |(index, text): (usize, Vec<char>)| {
        let dropped = DROPPED_CHAR * (text.len() - short.len()) as f64
            + DROPPED_FIRST * f64::from(text.first() != short.first());
        (text, list.cost(index).score() - dropped)
    };
    let found = list.containing(0..list.len(), short).into_iter().map(scored).collect();
    let mut found = best_first(found, |found| found.1);
    found.truncate(most);
    found
}

impl Naming {
    pub fn is_title(&self, text: &[char]) -> bool {
        self.titles.contains(text_key(text))
    }

    /// The length and the cost of the longest place that `text` begins with.
    pub fn place(&self, text: &[char]) -> Option<(usize, Cost)> {
        (2..=text.len().min(LONGEST_PLACE)).rev().find_map(|length| {
            let cost = self.places.cost(self.places.find(&text[..length])?);
            let divided = text.get(length).is_some_and(|&c| DIVISIONS.contains(c));
            Some((length + usize::from(divided), cost))
        })
    }

    /// Whether `text` ends with a whole place.
    pub fn ends_in_place(&self, text: &[char]) -> bool {
        (2..=text.len().min(LONGEST_PLACE)).any(|length| {
            self.place(&text[text.len() - length..]).is_some_and(|place| place.0 == length)
        })
    }

    /// The cost of `text` as one of the kinds.
    pub fn kind_cost(&self, text: &[char]) -> Option<Cost> {
        self.kinds.find(text).map(|index| self.kinds.cost(index))
    }

    /// Names of a place and a kind that abbreviate to `short`, best first, with their scores.
    pub fn institutions(&self, short: &[char]) -> Vec<(Vec<char>, f64)> {
        let mut found = Vec::new();
        for split in 1..short.len().min(LONGEST_PLACE) {
            let places = parts(&self.places, &short[..split], PLACES_TRIED);
            if places.is_empty() {
                break;
            }
            for (kind, score) in parts(&self.kinds, &short[split..], KINDS_TRIED) {
                found.extend(
                    places.iter().map(|place| ([&place.0[..], &kind].concat(), place.1 + score)),
                );
            }
        }
        best_first(found, |found| found.1)
    }

    /// What is left of a company's registered name without its place, its trade and its legal form.
    pub fn own_name(&self, counts: &PairCounts, phrase: &Phrase) -> Option<Range<usize>> {
        let text = &phrase.text;
        let end = (0..self.legal_forms.len()).find_map(|index| {
            let form = self.legal_forms.chars(index);
            let end = text.len().checked_sub(form.len())?;
            form.eq(text[end..].iter().copied()).then_some(end)
        })?;
        let is_trade = |span: &Range<usize>| {
            span.len() > 1 && counts.of(PairCount::Word(&text[span.clone()]))[NAMES] >= TRADE
        };
        let mut start = 0;
        while let Some((length, _)) = self.place(&text[start..end]) {
            // A second place is the company's own name if its trade follows at once, or it begins a word.
            let is_last =
                phrase.words.iter().any(|span| span.start == start + length && is_trade(span));
            let is_part =
                phrase.coarse.iter().any(|span| span.start == start && span.len() > length + 1);
            if start + length + 2 > end || start > 0 && (is_last || is_part) {
                break;
            }
            start += length;
        }
        let trade = phrase.words.iter().find(|span| span.start >= start + 2 && is_trade(span));
        let bracket = (start..end).find(|&at| text[at] == '(');
        let end = end.min(trade.map_or(end, |span| span.start)).min(bracket.unwrap_or(end));
        (end >= start + 2).then_some(start..end)
    }

    pub fn check(&self) -> Result<()> {
        self.places.check()?;
        self.kinds.check()?;
        self.legal_forms.check()?;
        self.roles.check()
    }
}
