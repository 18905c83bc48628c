//! The word lists of input methods: Rime's dictionaries, snapshots and custom phrases, and the text
//! that libime, McBopomofo, libchewing, Google, Sogou and QQ export.
//!
//! They all have a word, a reading and a weight in some order, so unless a header says which is
//! which, a cell is known by what is in it.

use super::Column;
use super::cells::{looks_like_reading, number, split_cells};
use super::listed_word::{ListedRow, ListedWord};
use super::rime_header::RimeHeader;
use super::title::{self, HEADINGS};
use crate::text::is_han;

/// A weight this large is a count, and not a logarithm, even in a list where others are negative.
/// As a logarithm it would stand for ten thousand million.
const MAX_LOGARITHM: f64 = 10.0;

/// The rows of `text`, without its headings, its comments and the words that it marks as deleted.
/// It stops reading once it has `max_rows`.
pub(crate) fn rows(text: &str, max_rows: usize) -> Vec<ListedRow> {
    let lines: Vec<&str> = text.lines().collect();
    let rime = RimeHeader::find(&lines);
    let is_rime_dictionary = rime.line_count() > 0;
    let mut columns = rime.columns();
    let mut rows = Vec::new();
    rows.extend(rime.missing_imports());
    // A header may come as long as every row before it could be a title.
    let (mut may_be_header, mut has_header) = (!is_rime_dictionary, false);
    let data = (1..).zip(&lines).skip(rime.line_count()).filter(|(_, line)| is_data(line));
    for (index, (line, row)) in data.enumerate() {
        if rows.len() >= max_rows {
            break;
        }
        let cells = split_cells(row);
        may_be_header &= index < HEADINGS;
        if may_be_header && let Some(header) = parse_header(row, &cells) {
            // The rows so far were titles.
            (rows, may_be_header, has_header) = (Vec::new(), false, true);
            columns = Some(header).filter(|header| header.iter().flatten().count() > 1);
            continue;
        }
        let word = match &columns {
            Some(columns) => parse_by_columns(&cells, columns),
            None => Ok(parse_by_content(&cells, !is_rime_dictionary && row.contains('\t'))),
        };
        may_be_header &= word.as_ref().is_ok_and(title::is_word_only);
        match word {
            // A Rime snapshot marks a deleted word with a negative count.
            Ok(_) if cells.iter().any(|cell| cell.starts_with("c=-")) => {}
            // A series such as 甲、乙、丙 is a word for each part.
            Ok(word) if word.reading.is_empty() && word.text.contains('、') => {
                let parts = word.text.split('、').filter(|part| part.contains(is_han));
                rows.extend(
                    parts.map(|text| (line, Ok(ListedWord { text: text.into(), ..word.clone() }))),
                );
            }
            word => rows.push((line, word)),
        }
    }
    if !is_rime_dictionary && !has_header {
        title::reject_titles(&mut rows);
    }
    undo_logarithms(&mut rows);
    rows
}

/// Whether `line` is neither blank, nor a comment, nor a spreadsheet's note of its separator.
fn is_data(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '"']);
    !line.starts_with('#')
        && !line.starts_with("sep=")
        && line.contains(|c: char| !c.is_whitespace() && !",;\"".contains(c))
}

/// The columns that `row` names, if it is a header.
fn parse_header(row: &str, cells: &[String]) -> Option<Vec<Option<Column>>> {
    // With only spaces between them, English names were joined into one cell as if they were the
    // syllables of a reading, so such a row is split again.
    let spaced: Vec<String> = row.split_whitespace().map(String::from).collect();
    Column::of_header(if row.contains(['\t', ',', ';', '，', '；']) { cells } else { &spaced })
}

/// Reads a row whose `columns` a header has named.
fn parse_by_columns(cells: &[String], columns: &[Option<Column>]) -> Result<ListedWord, String> {
    let find = |wanted| columns.iter().position(|&column| column == wanted);
    let cell = |at: Option<usize>| at.and_then(|at| cells.get(at)).map_or("", String::as_str);
    let weight = match cell(find(Some(Column::Weight))) {
        "" => None,
        weight => Some(number(weight).ok_or("its weight is not a number")?),
    };
    // Where no column is named for words, the first with an unknown name is taken for them.
    let word = find(Some(Column::Word)).or(find(Some(Column::Full))).or(find(None));
    Ok(ListedWord {
        text: cell(word).into(),
        reading: cell(find(Some(Column::Reading))).into(),
        weight,
        ..ListedWord::default()
    })
}

/// Reads a row by what its cells look like. A cell besides the word, its reading and its weight is
/// a note, a flag or a second code, and is ignored.
fn parse_by_content(cells: &[String], may_be_custom_phrase: bool) -> ListedWord {
    let is_word = |cell: &String| !looks_like_reading(cell) && number(cell).is_none();
    let word = cells.iter().position(is_word).unwrap_or(0);
    let others = || (0..cells.len()).filter(|&at| at != word && !cells[at].is_empty());
    let weight = others().find(|&at| at > word && weight_in(&cells[at]).is_some());
    let reading = others().find(|&at| weight_in(&cells[at]).is_none());
    ListedWord {
        text: cells.get(word).cloned().unwrap_or_default(),
        reading: reading.map_or("", |at| &cells[at]).into(),
        weight: weight.and_then(|at| weight_in(&cells[at])),
        is_custom_phrase: may_be_custom_phrase && (word, reading) == (0, Some(1)),
        reading_follows_weight: weight.is_some() && reading > weight,
    }
}

/// The weight in a cell: a number, or the count `c` of a Rime snapshot's `c=4 d=1.2 t=41`.
fn weight_in(cell: &str) -> Option<f64> {
    number(cell.strip_prefix("c=").and_then(|rest| rest.split(' ').next()).unwrap_or(cell))
}

/// Makes every weight proportional to a count. libime's and McBopomofo's weights are logarithms to
/// base 10, which shows in their being negative.
fn undo_logarithms(rows: &mut [ListedRow]) {
    let weights = rows.iter_mut().filter_map(|(_, word)| word.as_mut().ok()?.weight.as_mut());
    let weights: Vec<&mut f64> = weights.collect();
    let is_logarithmic = weights.iter().any(|weight| **weight < 0.0)
        && weights.iter().all(|weight| **weight < MAX_LOGARITHM);
    for weight in weights {
        *weight = if is_logarithmic {
            libm::exp(*weight * std::f64::consts::LN_10)
        } else {
            weight.max(0.0)
        };
    }
}
