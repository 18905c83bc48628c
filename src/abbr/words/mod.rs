//! Splits a full form into words, and aligns an abbreviation with it.

mod align;
mod chinese;
mod english;
mod style;

pub(crate) use align::{align, is_subsequence};
pub(crate) use chinese::{
    LONGEST_WORD, Phrase, bit_pattern, is_function_word, is_numeral, word_cost,
};
pub(crate) use english::{ALL_CAPITALS, CAPITAL, DIGIT, SMALL, Words, shape};
pub(crate) use style::{NAMES, PHRASES, UNABBREVIATED};
