//! Splits a row of a word list, whichever program wrote it.

use crate::hanzi::{is_zhuyin_symbol, split_tone_mark, zhuyin_tone};
use crate::text::is_han;

/// What may separate the cells of a row that has no tabs, besides spaces.
const SEPARATORS: [char; 6] = [',', ';', '，', '；', '：', '\u{3000}'];
/// The digits after each comma of a number such as `1,200`.
const DIGITS_PER_GROUP: usize = 3;

/// The value of a cell such as `12`, `1,200`, `-0.5`, `1e-3` or Rime's `5%`.
// The standard library's parser would add 10 KB to the wasm.
pub(crate) fn number(cell: &str) -> Option<f64> {
    let cell = cell.trim_end_matches('%');
    let (digits, exponent) = cell.split_once(['e', 'E']).unwrap_or((cell, "0"));
    let unsigned = digits.strip_prefix('-').unwrap_or(digits);
    let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
    if whole.is_empty()
        || whole.starts_with(',')
        || whole.split(',').skip(1).any(|group| group.len() != DIGITS_PER_GROUP)
    {
        return None;
    }
    let mut all_digits = whole.split(',').flat_map(str::chars).chain(fraction.chars());
    let value =
        all_digits.try_fold(0.0, |value, c| Some(10.0 * value + f64::from(c.to_digit(10)?)))?;
    let power = f64::from(exponent.parse::<i16>().ok()?) - fraction.len() as f64;
    let scale = (0..power.abs() as u32).fold(1.0, |scale, _| 10.0 * scale);
    let value = if power < 0.0 { value / scale } else { value * scale };
    Some(if unsigned.len() < digits.len() { -value } else { value })
        .filter(|value| value.is_finite())
}

/// Whether `cell` has only the characters that pinyin and zhuyin are written with, and is no number.
pub(crate) fn looks_like_reading(cell: &str) -> bool {
    let is_phonetic = |c: char| {
        split_tone_mark(c).0.is_ascii() || is_zhuyin_symbol(c) || zhuyin_tone(c).is_some()
    };
    cell.chars().all(is_phonetic) && number(cell).is_none()
}

/// The text in the quotes that `rest` begins with, and what follows them. As in CSV, a doubled
/// quote inside stands for one.
fn split_quoted(rest: &str) -> Option<(String, &str)> {
    let (mut text, mut rest) = (String::new(), rest.strip_prefix('"')?);
    loop {
        let (part, after) = rest.split_once('"')?;
        text.push_str(part);
        let Some(more) = after.strip_prefix('"') else { return Some((text, after)) };
        text.push('"');
        rest = more;
    }
}

/// Where the cell at the start of `rest` ends. Chinese punctuation between two characters, as in a
/// line of verse, does not end it, and nor does the comma in `word 1,200`.
fn cell_end(rest: &str) -> usize {
    let ends_cell = |&(at, mark): &(usize, &str)| {
        let (before, after) = (&rest[..at], &rest[at + mark.len()..]);
        let in_number = || {
            let (head, tail) = (before.rsplit_once(' '), after.split(' ').next());
            head.zip(tail)
                .is_some_and(|((_, head), tail)| number(&[head, mark, tail].concat()).is_some())
        };
        match mark {
            "," => !in_number(),
            ";" | "\u{3000}" => true,
            _ => !(before.ends_with(is_han) && after.starts_with(is_han)),
        }
    };
    rest.match_indices(SEPARATORS).find(ends_cell).map_or(rest.len(), |(at, _)| at)
}

/// Adds the parts of `cell` between spaces, keeping the syllables of a reading together.
fn push_space_separated(cells: &mut Vec<String>, cell: &str, has_chinese: bool) {
    let first = cells.len();
    for part in cell.split(' ').filter(|part| !part.is_empty()) {
        // In a row with no Chinese, the first part is the word, so no reading may join it.
        let may_join = cells.len() > first && (has_chinese || cells.len() > 1);
        match cells
            .last_mut()
            .filter(|last| may_join && looks_like_reading(last) && looks_like_reading(part))
        {
            Some(last) => last.extend([" ", part]),
            None => cells.push(part.into()),
        }
    }
    // A blank cell still takes up a column.
    cells.extend((cells.len() == first).then(String::new));
}

/// The cells of `row`, without their quotes or padding.
pub(crate) fn split_cells(row: &str) -> Vec<String> {
    if row.trim_end().contains('\t') {
        let unquoted = |cell: &str| {
            split_quoted(cell).filter(|(_, rest)| rest.is_empty()).map(|(text, _)| text)
        };
        return row
            .split('\t')
            .map(str::trim)
            .map(|cell| unquoted(cell).unwrap_or(cell.into()))
            .collect();
    }
    let (mut cells, mut rest, has_chinese) = (Vec::new(), row.trim(), row.contains(is_han));
    while !rest.is_empty() {
        if let Some((cell, after)) = split_quoted(rest) {
            cells.push(cell.trim().into());
            rest = after.trim_start_matches(' ');
        } else {
            let cell;
            (cell, rest) = rest.split_at(cell_end(rest));
            push_space_separated(&mut cells, cell, has_chinese);
        }
        rest = rest.strip_prefix(SEPARATORS).unwrap_or(rest).trim_start();
    }
    cells
}
