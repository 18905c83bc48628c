//! How organisations are named in Chinese: a place, perhaps a name of their own, and what kind of
//! thing they are. So 上海师范大学 is a place and a *kind*, and 山东聚力焊接材料有限公司 is a
//! place, the *own name* 聚力, an industry and a legal form.

use super::{PairCount, PairCounts, PhraseList};
use crate::abbr::words::{NAME_STYLE, Phrase};
use crate::error::Result;
use crate::lattice::best_first;
use crate::lm::Cost;
use crate::store::{Bloom, Counts, Key, Strings};
use serde::{Deserialize, Serialize};
use std::ops::Range;

// Released rerankers were trained with these values, so changing one means training them again.

/// The most characters in the name of a place, not counting a word of [`DIVISIONS`] after it.
pub(crate) const MAX_PLACE_CHARS: usize = 5;
/// The administrative divisions that may follow the name of a place.
const DIVISIONS: &str = "省市县区";
/// How many places are tried for the first part of an abbreviation. More would be slower, and would
/// propose rarer names.
const PLACES_TRIED: usize = 3;
/// How many kinds are tried for the rest of it.
const KINDS_TRIED: usize = 4;
/// The cost of each character of a place or a kind that the abbreviation drops. It favours short
/// ones.
const DROPPED_CHAR_NATS: f64 = 0.5;
/// The extra cost of dropping its first character, which abbreviations mostly keep.
const DROPPED_FIRST_NATS: f64 = 2.0;
/// A word in at least this many labelled names, such as 材料, names a company's industry and not
/// the company. A lower value would cut common words out of own names.
const MIN_INDUSTRY_WORD_COUNT: f64 = 40.0;

/// The fewest characters in the name of a place.
const MIN_PLACE_CHARS: usize = 2;
/// The fewest characters in a company's own name.
const MIN_OWN_NAME_CHARS: usize = 2;

/// The tag in [`NamePatterns::roles`] of a word's count anywhere in a name.
pub(crate) const WITHIN_NAME: usize = 0;
/// The tag of its count as the first word of a name.
pub(crate) const BEGINS_NAME: usize = 1;
/// The tag of its count as the last word before a name.
pub(crate) const PRECEDES_NAME: usize = 2;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct NamePatterns {
    /// The places that names begin with, such as 上海.
    pub places: PhraseList,
    /// The kinds of institution that follow many different places, such as 师范大学.
    pub kinds: PhraseList,
    /// The endings of a company's registered name, such as 有限公司, longest first.
    pub legal_forms: Strings,
    /// The short titles of an encyclopedia's pages, which could be abbreviations, by [`text_key`].
    pub titles: Bloom,
    /// How often each word stands in a name, begins one, or comes just before one, by [`text_key`].
    pub roles: Counts,
}

/// The key that a word or a title is stored under.
pub(crate) fn text_key(text: &[char]) -> Key {
    Key::new(0).with_all(text)
}

/// The `most` likeliest entries of `list` that could be abbreviated to `short`, with their scores.
fn best_abbreviating_to(list: &PhraseList, short: &[char], most: usize) -> Vec<(Vec<char>, f64)> {
    let scored = |(index, text): (usize, Vec<char>)| {
        let dropped = DROPPED_CHAR_NATS * (text.len() - short.len()) as f64
            + DROPPED_FIRST_NATS * f64::from(text.first() != short.first());
        (text, list.cost(index).score() - dropped)
    };
    let found = list.containing(0..list.len(), short).into_iter().map(scored).collect();
    let mut found = best_first(found, |found| found.1);
    found.truncate(most);
    found
}

impl NamePatterns {
    /// Whether `text` is a short title of an encyclopedia's page.
    pub fn is_title(&self, text: &[char]) -> bool {
        self.titles.contains(text_key(text))
    }

    /// The length and the cost of the longest place that `text` begins with. The length includes a
    /// division such as 市 after it.
    pub fn place(&self, text: &[char]) -> Option<(usize, Cost)> {
        (MIN_PLACE_CHARS..=text.len().min(MAX_PLACE_CHARS)).rev().find_map(|length| {
            let cost = self.places.cost(self.places.find(&text[..length])?);
            let has_division = text.get(length).is_some_and(|&c| DIVISIONS.contains(c));
            Some((length + usize::from(has_division), cost))
        })
    }

    /// Whether `text` ends with a whole place.
    pub fn ends_in_place(&self, text: &[char]) -> bool {
        (MIN_PLACE_CHARS..=text.len().min(MAX_PLACE_CHARS)).any(|length| {
            self.place(&text[text.len() - length..]).is_some_and(|place| place.0 == length)
        })
    }

    /// The cost of `text` as a kind of institution, if it is one.
    pub fn kind_cost(&self, text: &[char]) -> Option<Cost> {
        self.kinds.find(text).map(|index| self.kinds.cost(index))
    }

    /// The names made of a place and a kind that could be abbreviated to `short`, best first, with
    /// their scores.
    pub fn institutions(&self, short: &[char]) -> Vec<(Vec<char>, f64)> {
        let mut found = Vec::new();
        for split in 1..short.len().min(MAX_PLACE_CHARS) {
            let places = best_abbreviating_to(&self.places, &short[..split], PLACES_TRIED);
            if places.is_empty() {
                break;
            }
            for (kind, score) in best_abbreviating_to(&self.kinds, &short[split..], KINDS_TRIED) {
                found.extend(
                    places.iter().map(|place| ([&place.0[..], &kind].concat(), place.1 + score)),
                );
            }
        }
        best_first(found, |found| found.1)
    }

    /// The span of a company's own name: its registered name without its places, its industry and
    /// its legal form. `None` if `phrase` does not end in a legal form.
    pub fn own_name(&self, counts: &PairCounts, phrase: &Phrase) -> Option<Range<usize>> {
        let text = &phrase.text;
        let end = (0..self.legal_forms.len()).find_map(|index| {
            let form = self.legal_forms.chars(index);
            let end = text.len().checked_sub(form.len())?;
            form.eq(text[end..].iter().copied()).then_some(end)
        })?;
        let is_industry = |span: &Range<usize>| {
            span.len() > 1
                && counts.of(PairCount::Word(&text[span.clone()]))[NAME_STYLE]
                    >= MIN_INDUSTRY_WORD_COUNT
        };
        let mut start = 0;
        while let Some((length, _)) = self.place(&text[start..end]) {
            // A second place is really the company's own name if the industry follows at once, or
            // if it is only the start of a longer word.
            let precedes_industry =
                phrase.words.iter().any(|span| span.start == start + length && is_industry(span));
            let begins_longer_word =
                phrase.coarse.iter().any(|span| span.start == start && span.len() > length + 1);
            if start + length + MIN_OWN_NAME_CHARS > end
                || start > 0 && (precedes_industry || begins_longer_word)
            {
                break;
            }
            start += length;
        }
        let industry = phrase
            .words
            .iter()
            .find(|span| span.start >= start + MIN_OWN_NAME_CHARS && is_industry(span));
        let bracket = (start..end).find(|&at| text[at] == '(');
        let end = end.min(industry.map_or(end, |span| span.start)).min(bracket.unwrap_or(end));
        (end >= start + MIN_OWN_NAME_CHARS).then_some(start..end)
    }

    pub fn check(&self) -> Result<()> {
        self.places.check()?;
        self.kinds.check()?;
        self.legal_forms.check()?;
        self.roles.check()
    }
}
