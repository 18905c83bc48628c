//! An English full form and its words, and how an abbreviation's letters fall on them.

use super::align;
use crate::abbr::features::english::AlignmentFeatures;
use std::ops::Range;

const STOP_WORDS: [&str; 30] = [
    "a", "an", "and", "are", "as", "at", "be", "by", "called", "for", "from", "has", "have", "in",
    "is", "its", "of", "on", "or", "that", "the", "their", "these", "this", "to", "using", "was",
    "were", "which", "with",
];

pub(crate) struct Words {
    pub text: Vec<char>,
    pub lower: Vec<char>,
    /// Runs of letters, and runs of digits.
    pub spans: Vec<Range<usize>>,
}

/// The shapes of letters and digits.
pub(crate) const CAPITAL: u32 = 1;
pub(crate) const DIGIT: u32 = 2;
pub(crate) const SMALL: u32 = 3;
/// What [`Words::capitals`] gives for a word such as RNA.
pub(crate) const ALL_CAPITALS: u32 = 3;
/// How much an alignment gains by the first letter of a content word and of a stop word, where any
/// capital gains 1. Chosen: only their order matters much.
const INITIAL: f64 = 3.0;
const STOP_WORD_INITIAL: f64 = 1.5;
/// A word with more letters than this is mostly a compound, and gives two. Chosen.
const LONG_WORD: usize = 11;

/// Capital, digit, small letter, or the character itself.
pub(crate) fn shape(c: char) -> u32 {
    match c {
        _ if c.is_ascii_uppercase() => CAPITAL,
        _ if c.is_ascii_digit() => DIGIT,
        _ if c.is_alphanumeric() => SMALL,
        _ => c.into(),
    }
}

impl Words {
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

    /// Word number `index` in lower case, which is empty beyond either end.
    pub fn word(&self, index: usize) -> &[char] {
        self.spans.get(index).map_or(&[], |span| &self.lower[span.clone()])
    }

    pub fn is_stop_word(&self, index: usize) -> bool {
        STOP_WORDS.iter().any(|word| word.chars().eq(self.word(index).iter().copied()))
    }

    /// The word that has `position` in it or, between words, the next one.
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
    fn stands_out(&self, position: usize) -> bool {
        shape(self.text[position]) < SMALL
    }

    /// The letters at `kept`, in lower case.
    pub fn spell(&self, kept: &[usize]) -> Vec<char> {
        kept.iter().map(|&at| self.lower[at]).collect()
    }

    /// The positions that spell `short`, favouring the starts of words and capitals.
    pub fn align(&self, short: &[char]) -> Option<Vec<usize>> {
        let lower: Vec<char> = short.iter().map(char::to_ascii_lowercase).collect();
        let favour = |position: usize| {
            let index = self.index_at(position);
            let Some(span) = self.spans.get(index).filter(|span| span.contains(&position)) else {
                return 0.0;
            };
            let initial = if self.is_stop_word(index) { STOP_WORD_INITIAL } else { INITIAL };
            let plural = position + 1 == self.text.len() && self.lower[position] == 's';
            f64::from(position == span.start) * initial
                + f64::from(self.text[position].is_ascii_uppercase() || plural)
        };
        align(&self.lower, &lower, favour).filter(|kept| !kept.is_empty())
    }

    /// The abbreviations that simple rules give, as positions: initials with or without those of stop
    /// words and of words after a hyphen, with or without whole numbers and capitals, and a plural s.
    pub fn by_rule(&self) -> Vec<Vec<usize>> {
        let rule = |number: usize| {
            let [stop_words, after_hyphen, whole, plural] =
                [1, 2, 4, 8].map(|bit| number & bit != 0);
            let mut kept = Vec::new();
            for (index, span) in self.spans.iter().enumerate() {
                let hyphenated = span.start > 0 && self.text[span.start - 1] != ' ';
                if (stop_words || !self.is_stop_word(index) || index + 1 == self.spans.len())
                    && (!after_hyphen || !hyphenated)
                {
                    kept.extend(
                        span.clone().filter(|&at| at == span.start || whole && self.stands_out(at)),
                    );
                }
            }
            let last = self.text.len() - 1;
            kept.extend(
                (plural && self.lower[last] == 's' && kept.last() < Some(&last)).then_some(last),
            );
            kept
        };
        (0..16).map(rule).collect()
    }

    /// How the letters at `kept`, of which there are some, fall on the words.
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
        let loose = |at: usize| {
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
            headless_words: words(&|index| taken[index] > 0 && !initial(index)),
            long_words: words(&|index| taken[index] == 1 && self.spans[index].len() > LONG_WORD),
            dropped_last: taken.iter().rev().take_while(|&&taken| taken == 0).count(),
            dropped_first: taken.iter().take_while(|&&taken| taken == 0).count(),
            most_from_word: taken.iter().copied().max().unwrap_or(0),
            loose_letters: letters(&loose),
            marks: letters(&|at| !self.text[at].is_alphanumeric()),
            dropped_capitals: (0..self.text.len())
                .filter(|at| self.stands_out(*at) && !kept.contains(at))
                .count(),
            surplus: kept.len() as f32 - count as f32,
            initial_share: words(&initial) as f32 / kept.len() as f32,
            keeps_last: kept.last() == Some(&(self.text.len() - 1)),
            plural: self.lower.last() == Some(&'s'),
        }
    }
}
