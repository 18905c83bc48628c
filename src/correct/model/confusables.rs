//! One real word for another, such as 在 for 再. Each confusion set has a log-linear classifier over
//! the whole clause, after Golding and Roth (1999): the characters beside the word, and those further off.

use crate::error::Result;
use crate::learn::ln;
use crate::lm::Cost;
use crate::store::{CharMap, Key, Offsets, Strings, Table};
use serde::{Deserialize, Serialize};
use std::ops::Range;

// Stored weights depend on these constants and on the numbers of the templates, so none may change.

/// The most words in a set.
pub(crate) const MOST_MEMBERS: usize = 4;
/// How many characters on each side count, in any order.
pub(crate) const WINDOW: usize = 9;
/// The runs of characters that count by their place: how many before the word and how many after it,
/// each as a range of distances.
const COLLOCATIONS: [(Range<usize>, Range<usize>); 14] = [
    (0..0, 0..0),
    (0..1, 0..0),
    (1..2, 0..0),
    (0..2, 0..0),
    (1..3, 0..0),
    (0..3, 0..0),
    (0..0, 0..1),
    (0..0, 1..2),
    (0..0, 2..3),
    (0..0, 0..2),
    (0..0, 1..3),
    (0..0, 0..3),
    (0..1, 0..1),
    (0..2, 0..1),
];

/// Beyond this many characters, the distance to the end of the clause is not told apart.
const NEAR_END: usize = 4;

/// The templates that follow those of [`COLLOCATIONS`].
enum Template {
    Before = 16,
    After,
    Pair,
    Ending,
    EndingAndNext,
}

/// The text on either side of a word.
#[derive(Debug, Clone, Copy)]
pub(crate) struct WordContext<'a> {
    pub before: &'a [char],
    pub after: &'a [char],
    pub question: bool,
}

impl<'a> WordContext<'a> {
    pub fn of(symbols: &'a [char], span: &Range<usize>, question: bool) -> Self {
        Self {
            before: &symbols[span.start.saturating_sub(WINDOW)..span.start],
            after: &symbols[span.end..symbols.len().min(span.end + WINDOW)],
            question,
        }
    }

    /// Calls `each` with the key of every feature, for the classifier of one `set`.
    pub fn features(self, set: usize, mut each: impl FnMut(Key)) {
        let Self { before, after, question } = self;
        let start = Key::new(set as u32);
        let left = |distance: usize| *before.iter().nth_back(distance).unwrap_or(&'\n');
        let right = |distance: usize| *after.get(distance).unwrap_or(&'\n');
        for (template, (lefts, rights)) in (0u32..).zip(COLLOCATIONS) {
            each(lefts.map(left).chain(rights.map(right)).fold(start.with(template), Key::with));
        }
        let key = |template: Template| start.with(template as u32);
        each(key(Template::Ending).with(question).with(after.len().min(NEAR_END) as u32));
        each(key(Template::EndingAndNext).with(question).with(right(0)));
        before.iter().for_each(|&c| each(key(Template::Before).with(c)));
        after.iter().for_each(|&c| each(key(Template::After).with(c)));
        for pair in before.windows(2).chain(after.windows(2)) {
            each(key(Template::Pair).with_all(pair));
        }
    }
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Confusables {
    /// The words of each set in turn. Those of one set are of one length.
    pub members: Strings,
    pub sets: Offsets,
    /// The members that begin with each character.
    pub by_first: CharMap,
    /// In the units of [`Cost`], tagged with the member's place in its set.
    pub weights: Table,
}

/// What one classifier makes of a word in a clause.
#[derive(Debug, Clone)]
pub(crate) struct Classification {
    pub span: Range<usize>,
    pub members: Range<usize>,
    /// The log probability of each member of the set.
    pub log_probabilities: [f32; MOST_MEMBERS],
    /// The log probability of the member that was typed.
    pub typed: f32,
}

impl Confusables {
    /// Each member that `symbols` hold, with its span.
    pub fn occurrences(&self, symbols: &[char], mut each: impl FnMut(usize, Range<usize>)) {
        for (start, &c) in symbols.iter().enumerate() {
            for member in self.by_first.get(c).map(|member| member as usize) {
                let chars = self.members.chars(member);
                let span = start..start + chars.len();
                let there = symbols.get(span.clone()).filter(|there| !there.is_empty());
                if there.is_some_and(|there| chars.eq(there.iter().copied())) {
                    each(member, span);
                }
            }
        }
    }

    /// Runs the classifier of each set on every member of it that the clause has.
    pub(crate) fn classify(&self, symbols: &[char], question: bool) -> Vec<Classification> {
        let mut classifications = Vec::new();
        self.occurrences(symbols, |member, span| {
            let set = self.sets.owner(member);
            let (members, mut sums) = (self.sets.range(set), [0; MOST_MEMBERS]);
            WordContext::of(symbols, &span, question).features(set, |key| {
                self.weights.get(key).for_each(|(tag, weight)| sums[tag % MOST_MEMBERS] += weight);
            });
            let scores = sums.map(|sum| Cost(sum).nats());
            let odds = scores.iter().take(members.len()).map(|&score| libm::exp(score.into()));
            let total = ln(odds.sum());
            let log_probabilities = scores.map(|score| score - total);
            let typed = log_probabilities[member.wrapping_sub(members.start) % MOST_MEMBERS];
            classifications.push(Classification { span, members, log_probabilities, typed });
        });
        classifications
    }

    /// The words of the set that was classified, each with its log probability.
    pub(crate) fn choices(
        &self,
        classification: &Classification,
    ) -> impl Iterator<Item = (Vec<char>, f32)> {
        let words =
            classification.members.clone().map(|member| self.members.chars(member).collect());
        words.zip(classification.log_probabilities)
    }

    pub fn check(&self) -> Result<()> {
        self.members.check()?;
        self.sets.check(self.members.len())?;
        self.by_first.check()?;
        self.weights.check()
    }
}
