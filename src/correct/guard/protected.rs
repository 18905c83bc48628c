//! What is never changed within a clause: rare characters, numbers, variants and reduplications.

use crate::correct::Edit;
use crate::correct::model::{Spelling, SpellingCount, Status};
use crate::correct::segmented::Segmented;
use crate::text::NUMBER;
use std::ops::Range;

const NUMERALS: &str = "〇零一二两兩三四五六七八九十百千万萬亿億";

fn is_numeral(symbols: &[char], position: usize) -> bool {
    symbols.get(position).is_some_and(|&c| NUMERALS.contains(c) || c == NUMBER)
}

/// Whether each symbol may be changed: it is common, the other script does not touch it, and it is no
/// part of a number.
pub(crate) fn editable_symbols(spelling: &Spelling, symbols: &[char]) -> Vec<bool> {
    let statuses: Vec<Status> = symbols.iter().map(|&c| spelling.status(c)).collect();
    let is_editable = |position: usize| {
        let beside = [position.wrapping_sub(1), position + 1];
        let common = match statuses[position] {
            Status::Shared | Status::OwnScript => true,
            Status::OtherScript => spelling.usage.counterpart(symbols[position]).is_some(),
            Status::Rare => false,
        };
        common
            && beside.into_iter().all(|other| statuses.get(other) != Some(&Status::OtherScript))
            && !(is_numeral(symbols, position)
                && beside.into_iter().any(|at| is_numeral(symbols, at)))
    };
    (0..symbols.len()).map(is_editable).collect()
}

/// Whether the span is one character of an accepted spelling.
pub(crate) fn is_variant(spelling: &Spelling, typed: &Segmented) -> bool {
    let accepted = |first: isize| {
        spelling.count(SpellingCount::Variant(&[typed.at(first), typed.at(first + 1)])) > 0.0
    };
    spelling.usage.is_trained() && typed.span.len() == 1 && (accepted(-1) || accepted(0))
}

/// Whether what was typed twice is a reduplication: a word said twice, as in 解释解释 and 想想, or the
/// first half of one, as in 散散步. `meant` has it once.
pub(crate) fn is_reduplication(spelling: &Spelling, meant: &Segmented) -> bool {
    let repeatable = |span: &Range<usize>| {
        spelling.count(SpellingCount::Unrepeatable(&meant.symbols[span.clone()])) == 0.0
    };
    let word = &meant.words[meant.word_at(meant.span.start)].span;
    let begins_repeatable_word =
        word.start == meant.span.start && word.len() <= 2 && repeatable(word);
    spelling.usage.is_trained()
        && (meant.span.len() == meant.symbols.len()
            || repeatable(&meant.span) && (meant.span.len() == 2 || begins_repeatable_word))
}

/// Whether `edit` puts one numeral in place of another.
pub(crate) fn changes_number(symbols: &[char], edit: &Edit) -> bool {
    is_numeral(symbols, edit.span.start)
        && NUMERALS.contains(edit.meant[0])
        && edit.meant.len() <= edit.span.len()
}
