//! Finds where names begin and end in a Chinese sentence, from its quotation marks and punctuation.

use crate::text::is_han;
use std::ops::Range;

const OPENING_QUOTES: &str = "“「『‘\"《〈";
const CLOSING_QUOTES: &str = "”」』’\"》〉";
/// The most characters in a name, which is more than the title of nearly any law has. It bounds
/// each scan.
const MAX_NAME_CHARS: usize = 40;
/// How many opening quotation marks may come together, as in “《名称》”.
const MAX_NESTED_QUOTES: usize = 2;
/// How far the closing bracket is from the opening one around a place of two characters.
const PLACE_BRACKET_GAP: usize = 3;

/// A folded sentence, with the ways to scan it for names.
pub(crate) struct SentenceScanner(pub Vec<char>);

impl SentenceScanner {
    pub fn text(&self, span: &Range<usize>) -> &[char] {
        &self.0[span.clone()]
    }

    /// The character at `index`, or a line break past the end.
    pub fn at(&self, index: usize) -> char {
        self.0.get(index).copied().unwrap_or('\n')
    }

    /// Whether `word` starts at `index`.
    pub fn has(&self, index: usize, word: &str) -> bool {
        word.chars().zip(index..).all(|(c, index)| self.at(index) == c)
    }

    /// The first index from `index` on that is past any spaces and any of `words`.
    pub fn skip(&self, mut index: usize, words: &[&str]) -> usize {
        while let Some(word) = words.iter().chain(&[" "]).find(|word| self.has(index, word)) {
            index += word.chars().count();
        }
        index
    }

    /// Moves `end` back over any spaces and any of `words`.
    pub fn skip_back(&self, mut end: usize, words: &[&str]) -> usize {
        while let Some(start) = words.iter().chain(&[" "]).find_map(|word| {
            end.checked_sub(word.chars().count()).filter(|&start| self.has(start, word))
        }) {
            end = start;
        }
        end
    }

    /// Whether the character at `index` can be part of a name with no quotation marks.
    fn is_name_char(&self, index: usize) -> bool {
        self.at(index).is_alphanumeric() || "-·&+".contains(self.at(index))
    }

    /// The span of the name that starts at `start`, without any quotation marks, and whether it had
    /// them.
    pub fn name_from(&self, start: usize) -> Option<(Range<usize>, bool)> {
        let quotes = (start..start + MAX_NESTED_QUOTES)
            .take_while(|&index| OPENING_QUOTES.contains(self.at(index)))
            .count();
        let start = start + quotes;
        let end = (start..=start + MAX_NAME_CHARS).find(|&index| {
            if quotes > 0 {
                CLOSING_QUOTES.contains(self.at(index))
            } else {
                !self.is_name_char(index)
            }
        })?;
        (end > start).then_some((start..end, quotes > 0))
    }

    /// The span of the name that ends at `end`, and whether it was quoted. One that is not quoted
    /// reaches back to the last punctuation, so it may begin with words that are no part of the
    /// name.
    pub fn name_before(&self, end: usize) -> Option<(Range<usize>, bool)> {
        let quoted = end > 0 && CLOSING_QUOTES.contains(self.at(end - 1));
        let end = end - usize::from(quoted);
        let inside = |&index: &usize| {
            if quoted {
                !OPENING_QUOTES.contains(self.at(index))
            } else {
                self.is_name_char(index) || self.is_place_bracket(index)
            }
        };
        (end.saturating_sub(MAX_NAME_CHARS)..end)
            .rev()
            .take_while(inside)
            .last()
            .map(|start| (start..end, quoted))
    }

    /// Whether `index` is a bracket around a place inside a name, as in 华为（深圳）有限公司.
    fn is_place_bracket(&self, index: usize) -> bool {
        let opens_place = |open: usize| {
            self.at(open) == '('
                && is_han(self.at(open + 1))
                && self.at(open + PLACE_BRACKET_GAP) == ')'
                && is_han(self.at(open + PLACE_BRACKET_GAP + 1))
        };
        opens_place(index) || index.checked_sub(PLACE_BRACKET_GAP).is_some_and(opens_place)
    }
}
