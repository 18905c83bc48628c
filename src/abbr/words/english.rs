//! An English full form split into words, and how the letters of an abbreviation are spread over
//! them.

use super::align;
use crate::abbr::features::english::AlignmentFeatures;
use std::ops::Range;

/// Words that an acronym usually leaves out. All other words are called *content words*.
const STOP_WORDS: [&str; 30] = [
    "a", "an", "and", "are", "as", "at", "be", "by", "called", "for", "from", "has", "have", "in",
    "is", "its", "of", "on", "or", "that", "the", "their", "these", "this", "to", "using", "was",
    "were", "which", "with",
];

/// An English full form and its words.
pub(crate) struct EnglishPhrase {
    pub text: Vec<char>,
    /// `text` in lower case.
    pub lower: Vec<char>,
    /// The words, as ranges of `text`. A word is a run of letters or a run of digits.
    pub spans: Vec<Range<usize>>,
}

/// The [`shape`] of a capital letter. Stored models depend on these numbers.
pub(crate) const CAPITAL: u32 = 1;
/// The shape of a digit.
pub(crate) const DIGIT: u32 = 2;
/// The shape of any other letter.
pub(crate) const SMALL: u32 = 3;
/// What [`EnglishPhrase::capitals`] gives for a word with a capital both first and later, such as
/// RNA.
pub(crate) const ALL_CAPITALS: u32 = 3;
/// What an alignment scores for keeping the first letter of a content word. Keeping any capital
/// scores 1. The order of these scores matters more than their sizes.
const INITIAL_SCORE: f64 = 3.0;
/// What it scores for keeping the first letter of a stop word.
const STOP_WORD_INITIAL_SCORE: f64 = 1.5;
/// A word with more letters than this is mostly a compound, and gives an acronym two letters.
/// Released rerankers were trained with this value.
const LONG_WORD_LETTERS: usize = 11;

/// How many options the rules of [`EnglishPhrase::by_rule`] have. Every combination is a rule.
const RULE_OPTIONS: usize = 4;

/// The class of a character: [`CAPITAL`], [`DIGIT`], [`SMALL`], or for any other its own code.
pub(crate) fn shape(c: char) -> u32 {
    match c {
        _ if c.is_ascii_uppercase() => CAPITAL,
        _ if c.is_ascii_digit() => DIGIT,
        _ if c.is_alphanumeric() => SMALL,
        _ => c.into(),
    }
}

impl EnglishPhrase {
    pub fn new(text: &[char]) -> Self {
        let mut spans: Vec<Range<usize>> = Vec::new();
        for (at, c) in text.iter().enumerate().filter(|(_, c)| c.is_alphanumeric()) {
            match spans.last_mut() {
                Some(span)
                    if span.end == at && text[at - 1].is_ascii_digit() == c.is_ascii_digit() =>
                {
                    span.end += 1
                }
                _ => spans.push(at..at + 1),
            }
        }
        Self {
            text: text.to_vec(),
            lower: text.iter().map(char::to_ascii_lowercase).collect(),
            spans,
        }
    }

    /// Word number `index` in lower case, or an empty one if there is no such word.
    pub fn word(&self, index: usize) -> &[char] {
        self.spans.get(index).map_or(&[], |span| &self.lower[span.clone()])
    }

    pub fn is_stop_word(&self, index: usize) -> bool {
        STOP_WORDS.iter().any(|word| word.chars().eq(self.word(index).iter().copied()))
    }

    /// The number of the word that has `position` in it or, between words, of the next one.
    pub fn index_at(&self, position: usize) -> usize {
        self.spans.partition_point(|span| span.end <= position)
    }

    /// 1 if word number `index` begins with a capital, and 2 more if it has any later.
    pub fn capitals(&self, index: usize) -> u32 {
        let letters = self.spans.get(index).map_or(&[][..], |span| &self.text[span.clone()]);
        u32::from(letters.first().is_some_and(char::is_ascii_uppercase))
            + 2 * u32::from(letters.iter().skip(1).any(char::is_ascii_uppercase))
    }

    /// Whether the character at `position` is a capital or a digit.
    fn is_capital_or_digit(&self, position: usize) -> bool {
        shape(self.text[position]) < SMALL
    }

    /// The letters at `kept`, in lower case.
    pub fn spell(&self, kept: &[usize]) -> Vec<char> {
        kept.iter().map(|&at| self.lower[at]).collect()
    }

    /// The positions that spell `short`, favouring the starts of words and capitals.
    pub fn align(&self, short: &[char]) -> Option<Vec<usize>> {
        let lower: Vec<char> = short.iter().map(char::to_ascii_lowercase).collect();
        let score = |position: usize| {
            let index = self.index_at(position);
            let Some(span) = self.spans.get(index).filter(|span| span.contains(&position)) else {
                return 0.0;
            };
            let initial =
                if self.is_stop_word(index) { STOP_WORD_INITIAL_SCORE } else { INITIAL_SCORE };
            let plural = position + 1 == self.text.len() && self.lower[position] == 's';
            f64::from(position == span.start) * initial
                + f64::from(self.text[position].is_ascii_uppercase() || plural)
        };
        align(&self.lower, &lower, score).filter(|kept| !kept.is_empty())
    }

    /// The positions that each simple rule keeps. Rule 0 takes the initials of the content words
    /// and of the last word. Each bit of a rule's number adds an option: to keep the initials of
    /// stop words, to skip words that follow a hyphen, to keep every capital and digit, and to keep
    /// a plural s.
    pub fn by_rule(&self) -> Vec<Vec<usize>> {
        let rule = |number: usize| {
            let options: [bool; RULE_OPTIONS] = std::array::from_fn(|bit| number >> bit & 1 == 1);
            let [keep_stop_words, skip_hyphenated, keep_capitals, keep_plural] = options;
            let mut kept = Vec::new();
            for (index, span) in self.spans.iter().enumerate() {
                let hyphenated = span.start > 0 && self.text[span.start - 1] != ' ';
                if (keep_stop_words || !self.is_stop_word(index) || index + 1 == self.spans.len())
                    && (!skip_hyphenated || !hyphenated)
                {
                    kept.extend(span.clone().filter(|&at| {
                        at == span.start || keep_capitals && self.is_capital_or_digit(at)
                    }));
                }
            }
            let last = self.text.len() - 1;
            kept.extend(
                (keep_plural && self.lower[last] == 's' && kept.last() < Some(&last))
                    .then_some(last),
            );
            kept
        };
        (0..1 << RULE_OPTIONS).map(rule).collect()
    }

    /// The features of keeping the letters at `kept`, which must not be empty.
    pub fn alignment(&self, kept: &[usize]) -> AlignmentFeatures {
        let count = self.spans.len();
        let taken: Vec<usize> = self
            .spans
            .iter()
            .map(|span| kept.iter().filter(|at| span.contains(at)).count())
            .collect();
        let words = |test: &dyn Fn(usize) -> bool| (0..count).filter(|&index| test(index)).count();
        let initial = |index: usize| kept.contains(&self.spans[index].start);
        let letters = |test: &dyn Fn(usize) -> bool| kept.iter().filter(|&&at| test(at)).count();
        let is_isolated = |at: usize| {
            at > 0
                && self.text[at].is_ascii_lowercase()
                && self.text[at - 1].is_alphanumeric()
                && !kept.contains(&(at - 1))
        };
        AlignmentFeatures {
            length: kept.len(),
            full_length: self.text.len(),
            words: count,
            stop_words: words(&|index| self.is_stop_word(index)),
            initials: words(&initial),
            start: kept[0],
            dropped_words: words(&|index| taken[index] == 0 && !self.is_stop_word(index)),
            kept_stop_words: words(&|index| taken[index] > 0 && self.is_stop_word(index)),
            words_without_initial: words(&|index| taken[index] > 0 && !initial(index)),
            long_words: words(&|index| {
                taken[index] == 1 && self.spans[index].len() > LONG_WORD_LETTERS
            }),
            dropped_last: taken.iter().rev().take_while(|&&taken| taken == 0).count(),
            dropped_first: taken.iter().take_while(|&&taken| taken == 0).count(),
            most_from_word: taken.iter().copied().max().unwrap_or(0),
            isolated_letters: letters(&is_isolated),
            marks: letters(&|at| !self.text[at].is_alphanumeric()),
            dropped_capitals: (0..self.text.len())
                .filter(|at| self.is_capital_or_digit(*at) && !kept.contains(at))
                .count(),
            length_over_words: kept.len() as f32 - count as f32,
            initial_share: words(&initial) as f32 / kept.len() as f32,
            keeps_last: kept.last() == Some(&(self.text.len() - 1)),
            plural: self.lower.last() == Some(&'s'),
        }
    }
}
