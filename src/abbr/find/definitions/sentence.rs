//! Finds where names begin and end in a sentence, by its quotation marks and punctuation.

use crate::text::is_han;
use std::ops::Range;

const OPENING: &str = "“「『‘\"《〈";
const CLOSING: &str = "”」』’\"》〉";
/// The most characters in a name. Chosen: more than the title of nearly any law.
const LONGEST: usize = 40;

/// A sentence, folded.
pub(crate) struct Sentence(pub Vec<char>);

impl Sentence {
    pub fn text(&self, span: &Range<usize>) -> &[char] {
        &self.0[span.clone()]
    }

    pub fn at(&self, index: usize) -> char {
        self.0.get(index).copied().unwrap_or('\n')
    }

    pub fn has(&self, index: usize, word: &str) -> bool {
        word.chars().zip(index..).all(|(c, index)| self.at(index) == c)
    }

    pub fn skip(&self, mut index: usize, words: &[&str]) -> usize {
        while let Some(word) = words.iter().chain(&[" "]).find(|word| self.has(index, word)) {
            index += word.chars().count();
        }
        index
    }

    pub fn skip_back(&self, mut end: usize, words: &[&str]) -> usize {
        while let Some(start) = words.iter().chain(&[" "]).find_map(|word| {
            end.checked_sub(word.chars().count()).filter(|&start| self.has(start, word))
        }) {
            end = start;
        }
        end
    }

    fn is_plain(&self, index: usize) -> bool {
        self.at(index).is_alphanumeric() || "-·&+".contains(self.at(index))
    }

    /// The quoted or plain name that starts at `start`, and whether it was quoted.
    pub fn name_from(&self, start: usize) -> Option<(Range<usize>, bool)> {
        let quotes =
            (start..start + 2).take_while(|&index| OPENING.contains(self.at(index))).count();
        let start = start + quotes;
        let end = (start..=start + LONGEST).find(|&index| {
            if quotes > 0 { CLOSING.contains(self.at(index)) } else { !self.is_plain(index) }
        })?;
        (end > start).then_some((start..end, quotes > 0))
    }

    /// The same for a name that ends at `end`. A plain one reaches back to the last punctuation.
    pub fn name_before(&self, end: usize) -> Option<(Range<usize>, bool)> {
        let quoted = end > 0 && CLOSING.contains(self.at(end - 1));
        let end = end - usize::from(quoted);
        let inside = |&index: &usize| {
            if quoted {
                !OPENING.contains(self.at(index))
            } else {
                self.is_plain(index) || self.bracketed(index)
            }
        };
        (end.saturating_sub(LONGEST)..end)
            .rev()
            .take_while(inside)
            .last()
            .map(|start| (start..end, quoted))
    }

    /// Whether `index` is a bracket around a place inside a name, as in 华为（深圳）有限公司.
    fn bracketed(&self, index: usize) -> bool {
        let pair = |open: usize| {
            self.at(open) == '('
                && is_han(self.at(open + 1))
                && self.at(open + 3) == ')'
                && is_han(self.at(open + 4))
        };
        pair(index) || index >= 3 && pair(index - 3)
    }
}
