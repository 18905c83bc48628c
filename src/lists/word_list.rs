//! The word lists of input methods: Rime's dictionaries, snapshots and custom phrases, and the text
//! that libime, McBopomofo, libchewing, Google, Sogou and QQ export.
//!
//! They all have a word, a reading and a weight in some order, so unless a header says which is
//! which, a cell is known by what is in it.

use super::Column;
use super::cells::{cells, is_spelling, number};
use super::listed_word::{ListedRow, ListedWord};
use super::title::{self, HEADINGS};
use crate::text::is_han;

/// The items of the list called `key` in a YAML header, and the number of its line.
fn yaml_list<'a>(yaml: &[&'a str], key: &str) -> Option<(usize, Vec<&'a str>)> {
    let uncommented = |line: &&'a str| line.split('#').next().unwrap_or("").trim();
    let at = yaml
        .iter()
        .position(|line| line.strip_prefix(key).is_some_and(|rest| rest.starts_with(':')))?;
    let inline = uncommented(&yaml[at])[key.len() + 1..].split(',');
    let block = yaml[at + 1..].iter().map(uncommented).filter(|line| !line.is_empty());
    let items = inline.chain(block.map_while(|line| line.strip_prefix('-')));
    let items = items.map(|item| item.trim_matches([' ', '[', ']', '"', '\'']));
    Some((at + 1, items.filter(|item| !item.is_empty()).collect()))
}

/// A row whose `columns` are known.
fn by_position(cells: &[String], columns: &[Option<Column>]) -> Result<ListedWord, String> {
    let at = |wanted| columns.iter().position(|&column| column == wanted);
    let cell = |at: Option<usize>| at.and_then(|at| cells.get(at)).map_or("", String::as_str);
    let weight = match cell(at(Some(Column::Weight))) {
        "" => None,
        weight => Some(number(weight).ok_or("its weight is not a number")?),
    };
    let text = cell(at(Some(Column::Word)).or(at(Some(Column::Full))).or(at(None))).into();
    Ok(ListedWord {
        text,
        reading: cell(at(Some(Column::Reading))).into(),
        weight,
        ..ListedWord::default()
    })
}

/// The weight in a cell: a number, or in a Rime snapshot `c=4 d=1.2 t=41`, how often it was chosen.
fn weight_in(cell: &str) -> Option<f64> {
    number(cell.strip_prefix("c=").and_then(|rest| rest.split(' ').next()).unwrap_or(cell))
}

/// A row whose cells speak for themselves. Whatever follows the three is a note, a flag or a second code.
fn by_content(cells: &[String]) -> ListedWord {
    let is_word = |cell: &String| !is_spelling(cell) && number(cell).is_none();
    let word = cells.iter().position(is_word).unwrap_or(0);
    let others = || (0..cells.len()).filter(|&at| at != word && !cells[at].is_empty());
    let weight = others().find(|&at| at > word && weight_in(&cells[at]).is_some());
    let reading = others().find(|&at| weight_in(&cells[at]).is_none());
    ListedWord {
        text: cells.get(word).cloned().unwrap_or_default(),
        reading: reading.map_or("", |at| &cells[at]).into(),
        weight: weight.and_then(|at| weight_in(&cells[at])),
        is_custom: (word, reading) == (0, Some(1)),
        is_late: weight.is_some() && reading > weight,
    }
}

/// Whether `line` is neither blank, nor a comment, nor a spreadsheet's note of its separator.
fn is_data(line: &str) -> bool {
    let line = line.trim_start_matches([' ', '"']);
    !line.starts_with('#')
        && !line.starts_with("sep=")
        && line.contains(|c: char| !c.is_whitespace() && !",;\"".contains(c))
}

/// The rows of `text`, but for its headings, its comments and the words that it marks as deleted.
/// It stops once it has the `most` that are wanted.
pub(crate) fn rows(text: &str, most: usize) -> Vec<ListedRow> {
    let lines: Vec<&str> = text.lines().collect();
    // A Rime dictionary begins with YAML, which ends at a line of three dots.
    let end = lines.iter().position(|line| line.trim_end() == "...");
    let is_yaml = |end: &usize| {
        lines[..*end].iter().any(|line| line.starts_with("---") || line.starts_with("name:"))
    };
    let yaml = &lines[..end.filter(is_yaml).map_or(0, |end| end + 1)];
    let mut columns: Option<Vec<_>> =
        yaml_list(yaml, "columns").map(|(_, names)| names.into_iter().map(Column::named).collect());
    let mut rows = Vec::new();
    if let Some((line, tables)) = yaml_list(yaml, "import_tables").filter(|list| !list.1.is_empty())
    {
        let files = tables.join(".dict.yaml, ");
        rows.push((line, Err(format!("`import_tables` names other files, each to be imported by itself: {files}.dict.yaml"))));
    }
    let (mut seen, mut is_titled, mut has_header) = (0, yaml.is_empty(), false);
    for (line, row) in (1..).zip(&lines).skip(yaml.len()).filter(|(_, line)| is_data(line)) {
        if rows.len() >= most {
            break;
        }
        let cells = cells(row);
        seen += 1;
        is_titled &= seen <= HEADINGS;
        if let Some(header) = is_titled.then(|| header(row, &cells)).flatten() {
            (rows, is_titled, has_header) = (Vec::new(), false, true);
            columns = Some(header).filter(|header| header.iter().flatten().count() > 1);
            continue;
        }
        let word = columns
            .as_ref()
            .map_or_else(|| Ok(by_content(&cells)), |columns| by_position(&cells, columns));
        is_titled &= word.as_ref().is_ok_and(|word| {
            word.weight.is_none() && (word.reading.is_empty() || !is_spelling(&word.reading))
        });
        match word {
            Ok(_) if cells.iter().any(|cell| cell.starts_with("c=-")) => {}
            Ok(word) if word.reading.is_empty() && word.text.contains('、') => {
                let parts = word.text.split('、').filter(|part| part.contains(is_han));
                rows.extend(
                    parts.map(|text| (line, Ok(ListedWord { text: text.into(), ..word.clone() }))),
                );
            }
            word => {
                let is_tabbed = yaml.is_empty() && row.contains('\t');
                rows.push((
                    line,
                    word.map(|word| ListedWord { is_custom: word.is_custom && is_tabbed, ..word }),
                ));
            }
        }
    }
    if yaml.is_empty() && !has_header {
        title::report(&mut rows);
    }
    undo_logarithms(&mut rows);
    rows
}

/// The columns that a row names. Between spaces, English names look like one reading.
fn header(row: &str, cells: &[String]) -> Option<Vec<Option<Column>>> {
    let spaced: Vec<String> = row.split_whitespace().map(String::from).collect();
    Column::of_header(if row.contains(['\t', ',', ';', '，', '；']) { cells } else { &spaced })
}

/// libime's and McBopomofo's weights are logarithms to base 10, which shows in their being negative.
fn undo_logarithms(rows: &mut [ListedRow]) {
    let weights = rows.iter_mut().filter_map(|(_, word)| word.as_mut().ok()?.weight.as_mut());
    let weights: Vec<&mut f64> = weights.collect();
    let is_logarithmic =
        weights.iter().any(|weight| **weight < 0.0) && weights.iter().all(|weight| **weight < 10.0);
    for weight in weights {
        *weight = if is_logarithmic {
            libm::exp(*weight * std::f64::consts::LN_10)
        } else {
            weight.max(0.0)
        };
    }
}
