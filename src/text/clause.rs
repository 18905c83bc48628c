//! Splits text into clauses, the units that a language model scores.
//!
//! Training and the runtime both go through here, so they see text alike. Each number and each run
//! of Latin letters becomes one placeholder symbol, since a model cannot learn them one by one.

use super::{is_han, to_half_width};
use std::ops::Range;

/// The symbol that stands for any number.
pub(crate) const NUMBER: char = '0';
/// The symbol that stands for any run of Latin letters.
pub(crate) const LATIN: char = 'A';

/// A stretch of text with no punctuation in it.
#[derive(Debug, Default, Clone, PartialEq, Eq)]
pub(crate) struct Clause {
    /// Chinese characters, [`NUMBER`] and [`LATIN`].
    pub symbols: Vec<char>,
    /// The bytes of the text that each symbol stands for.
    pub spans: Vec<Range<usize>>,
    /// Whether a question mark ends it.
    pub question: bool,
}

impl Clause {
    /// The bytes of the text under a non-empty range of symbols.
    pub fn range_byte(&self, symbols: Range<usize>) -> Range<usize> {
        self.spans[symbols.start].start..self.spans[symbols.end - 1].end
    }
}

/// A clause is cut after this many symbols, which bounds the memory that text with no punctuation
/// needs. A lower value would cut real clauses, and lose the context across the cut.
const MAX_CLAUSE_SYMBOLS: usize = 1_000;

/// Splits `text` at punctuation, and at spaces between Chinese characters.
pub(crate) fn clauses(text: &str) -> impl Iterator<Item = Clause> + '_ {
    let mut chars = text.char_indices().peekable();
    std::iter::from_fn(move || {
        let mut clause = Clause::default();
        while let Some((start, c)) = chars.next() {
            let end = start + c.len_utf8();
            // The last symbol, if it is a number or a Latin word that this character could
            // continue.
            let placeholder = clause.symbols.last_mut().filter(|last| last.is_ascii());
            let next = chars.peek().map_or('\n', |&(_, next)| to_half_width(next));
            let symbol = match to_half_width(c) {
                '0'..='9' => NUMBER,
                'a'..='z' | 'A'..='Z' => LATIN,
                '.' if placeholder.is_some() && next.is_ascii_digit() => NUMBER,
                '%' if placeholder.is_some() => NUMBER,
                ' ' if placeholder.is_some() || next.is_ascii_alphanumeric() => continue,
                c if is_han(c) => c,
                _ if clause.symbols.is_empty() => continue,
                mark => {
                    clause.question = mark == '?';
                    break;
                }
            };
            if let (Some(last), Some(span), true) =
                (placeholder, clause.spans.last_mut(), symbol.is_ascii())
            {
                // Letters and digits together, as in "iPhone 15", count as a Latin word.
                *last = if symbol == LATIN { LATIN } else { *last };
                span.end = end;
            } else {
                clause.symbols.push(symbol);
                clause.spans.push(start..end);
            }
            if clause.symbols.len() == MAX_CLAUSE_SYMBOLS {
                break;
            }
        }
        (!clause.symbols.is_empty()).then_some(clause)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn symbols(text: &str) -> Vec<String> {
        clauses(text).map(|clause| clause.symbols.iter().collect()).collect()
    }

    #[test]
    fn numbers_and_latin_words_are_one_symbol_each() {
        assert_eq!(symbols("约87.5%的人用 iPhone 15 拍照，𠮷 好"), ["约0的人用A拍照", "𠮷", "好"]);
        assert!(symbols("。。。 ").is_empty());
    }

    #[test]
    fn spans_slice_the_text() {
        let text = "😀有１２个";
        let clause = clauses(text).next().unwrap();
        assert_eq!(&text[clause.range_byte(1..3)], "１２个");
    }
}
