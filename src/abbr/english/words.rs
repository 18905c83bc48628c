//! An English full form and its words, and what the models see of them.

use crate::abbr::{align, features};
use crate::rank::Evidence;
use crate::store::Key;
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

/// Capital, small letter, digit, or the character itself.
pub(super) fn shape(c: char) -> u32 {
    match c {
        _ if c.is_ascii_uppercase() => 1,
        _ if c.is_ascii_digit() => 2,
        _ if c.is_alphanumeric() => 3,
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
    fn word(&self, index: usize) -> &[char] {
        self.spans.get(index).map_or(&[], |span| &self.lower[span.clone()])
    }

    pub(super) fn is_stop_word(&self, index: usize) -> bool {
        STOP_WORDS.iter().any(|word| word.chars().eq(self.word(index).iter().copied()))
    }

    /// The word that has `position` in it or, between words, the next one.
    fn index_at(&self, position: usize) -> usize {
        self.spans.partition_point(|span| span.end <= position)
    }

    fn capitals(&self, index: usize) -> u32 {
        let letters = self.spans.get(index).map_or(&[][..], |span| &self.text[span.clone()]);
        u32::from(letters.first().is_some_and(char::is_ascii_uppercase))
            + 2 * u32::from(letters.iter().skip(1).any(char::is_ascii_uppercase))
    }

    /// The positions that spell `short`, favouring the starts of words and capitals.
    pub fn align(&self, short: &[char]) -> Option<Vec<usize>> {
        let lower: Vec<char> = short.iter().map(char::to_ascii_lowercase).collect();
        let favour = |position: usize| {
            let index = self.index_at(position);
            let Some(span) = self.spans.get(index).filter(|span| span.contains(&position)) else {
                return 0.0;
            };
            let initial = if self.is_stop_word(index) { 1.5 } else { 3.0 };
            let plural = position + 1 == self.text.len() && self.lower[position] == 's';
            f64::from(position == span.start) * initial
                + f64::from(self.text[position].is_ascii_uppercase() || plural)
        };
        align(&self.lower, &lower, favour).filter(|kept| !kept.is_empty())
    }

    /// The CRF's attributes: the paper's, and with `sees_words` ours too.
    pub fn attributes(&self, sees_words: bool) -> Vec<Vec<Key>> {
        let mut attributes = features::english(&self.text, &self.lower);
        // With words to go by, the paper's n-grams of far-off letters only overfit.
        attributes
            .iter_mut()
            .filter(|_| sees_words)
            .for_each(|keys| *keys = features::NEAR.map(|index| keys[index]).into());
        let small = |number: usize, most: usize| number.min(most) as u32;
        let content =
            small((0..self.spans.len()).filter(|&index| !self.is_stop_word(index)).count(), 6);
        for (position, keys) in attributes.iter_mut().enumerate().filter(|_| sees_words) {
            let (index, c) = (self.index_at(position), self.text[position]);
            let (from_start, from_end) =
                (small(index, 3), small(self.spans.len().saturating_sub(index + 1), 3));
            let Some(span) = self.spans.get(index).filter(|span| span.contains(&position)) else {
                let beside = |index: usize| {
                    self.spans
                        .get(index)
                        .map_or(0, |span| shape(self.text[span.start]) + 4 * small(span.len(), 4))
                };
                keys.splice(
                    ..0,
                    [
                        Key::new(50).with(c),
                        Key::new(51)
                            .with(c)
                            .with(beside(index.wrapping_sub(1)))
                            .with(beside(index)),
                    ],
                );
                continue;
            };
            let (word, offset) = (self.word(index), position - span.start);
            let (head, tail, place) = (&word[..offset], &word[offset..], small(offset, 3));
            let gap = |at: usize| self.text.get(at).map_or(0, |&c| shape(c));
            let key = |template: u32| Key::new(template).with(place);
            keys.splice(
                ..0,
                [
                    key(52).with(content).with(shape(c)),
                    key(53).with(from_start).with(from_end).with(self.is_stop_word(index)),
                    Key::new(54).with_all(word).with(offset as u32),
                    Key::new(55).with_all(head).with(offset > 0),
                    Key::new(56).with_all(tail).with(offset > 0),
                    Key::new(57).with_all(&tail[..tail.len().min(5)]).with(offset > 0),
                    Key::new(58)
                        .with_all(&head[head.len().saturating_sub(4)..])
                        .with(small(tail.len(), 5)),
                    key(59).with(self.capitals(index)).with(small(word.len(), 5)).with(shape(c)),
                    key(60)
                        .with(gap(span.start.wrapping_sub(1)))
                        .with(gap(span.end))
                        .with(small(word.len(), 4)),
                    key(61)
                        .with(content)
                        .with(small(word.len() / 3, 6))
                        .with(small(tail.len() / 2, 3)),
                    key(62)
                        .with(self.lower[position])
                        .with(content.min(3))
                        .with(small(tail.len(), 2))
                        .with(from_end.min(1)),
                    key(63).with_all(self.word(index + 1)).with(content.min(3)),
                    key(64).with_all(self.word(index.wrapping_sub(1))),
                    Key::new(65)
                        .with_all(word)
                        .with(offset as u32)
                        .with(content.min(3))
                        .with(from_end.min(1)),
                ],
            );
        }
        attributes
    }

    /// The abbreviations that simple rules give, as positions: initials with or without those of stop
    /// words and of words after a hyphen, with or without whole numbers and capitals, and a plural s.
    pub(super) fn by_rule(&self) -> Vec<Vec<usize>> {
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
                        span.clone()
                            .filter(|&at| at == span.start || whole && shape(self.text[at]) < 3),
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

    /// The attributes that decide the case of each kept letter.
    pub fn case_attributes(&self, kept: &[usize]) -> Vec<Vec<Key>> {
        // An acronym that is kept whole, as RNA is, tends to stand out from the letters before it.
        let is_acronym = |position: usize| {
            self.capitals(self.index_at(position)) == 3
                && self.spans[self.index_at(position)].clone().all(|at| kept.contains(&at))
        };
        let acronym = kept.iter().position(|&position| is_acronym(position));
        let tail = acronym.map_or(&[][..], |rank| self.word(self.index_at(kept[rank])));
        let attributes = |(rank, &position): (usize, &usize)| {
            let before_acronym = acronym.is_some_and(|at| rank < at);
            let index = self.index_at(position);
            let offset =
                self.spans.get(index).map_or(0, |span| position.saturating_sub(span.start)) as u32;
            let (word, c) = (self.word(index), self.text[position]);
            let (place, follows) = (offset.min(2), rank > 0 && kept[rank - 1] + 1 == position);
            vec![
                Key::new(0)
                    .with(place)
                    .with(shape(c))
                    .with(follows)
                    .with(self.spans.len().min(3) as u32),
                Key::new(1).with_all(word).with(offset),
                Key::new(2)
                    .with(self.lower[position])
                    .with(position + 1 == self.text.len())
                    .with(place),
                Key::new(3)
                    .with(rank == 0)
                    .with(self.capitals(index))
                    .with(self.capitals(index + 1))
                    .with(place),
                Key::new(4).with(self.is_stop_word(index)).with(rank + 1 == kept.len()).with(place),
                Key::new(5).with_all(word).with(self.capitals(index + 1)),
                Key::new(6).with(acronym.map_or(9, |at| at.min(3) as u32)).with(before_acronym),
                Key::new(7).with_all(&tail[tail.len().saturating_sub(2)..]).with(before_acronym),
            ]
        };
        kept.iter().enumerate().map(attributes).collect()
    }

    /// How the letters at `kept`, of which there are some, fall on the words.
    pub(super) fn evidence(&self, kept: &[usize]) -> Evidence {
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
        let mut evidence = Evidence::default();
        evidence.count([
            kept.len(),
            self.text.len(),
            count,
            words(&|index| self.is_stop_word(index)),
            words(&initial),
            kept[0],
        ]);
        evidence.count([
            words(&|index| taken[index] == 0 && !self.is_stop_word(index)),
            words(&|index| taken[index] > 0 && self.is_stop_word(index)),
            words(&|index| taken[index] > 0 && !initial(index)),
            words(&|index| taken[index] == 1 && self.spans[index].len() > 11),
            taken.iter().rev().take_while(|&&taken| taken == 0).count(),
            taken.iter().take_while(|&&taken| taken == 0).count(),
            taken.iter().copied().max().unwrap_or(0),
            letters(&loose),
            letters(&|at| !self.text[at].is_alphanumeric()),
            (0..self.text.len())
                .filter(|at| shape(self.text[*at]) < 3 && !kept.contains(at))
                .count(),
        ]);
        evidence
            .add([kept.len() as f32 - count as f32, words(&initial) as f32 / kept.len() as f32]);
        evidence
            .flag([kept.last() == Some(&(self.text.len() - 1)), self.lower.last() == Some(&'s')]);
        evidence
    }
}
