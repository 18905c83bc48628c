//! Splits a full form into words, and aligns an abbreviation with it.

mod align;
mod chinese;
mod english;
mod style;

pub(crate) use align::{align, is_subsequence};
pub(crate) use chinese::{
    MAX_WORD_CHARS, Phrase, bit_pattern, is_function_word, is_numeral, word_cost,
};
pub(crate) use english::{ALL_CAPITALS, CAPITAL, DIGIT, EnglishPhrase, SMALL, shape};
pub(crate) use style::{NAME_STYLE, PHRASE_STYLE, UNABBREVIATED_STYLE};
