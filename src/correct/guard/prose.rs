//! Cuts a document into the sentences that are checked. Code and text in the other script are left out.

use super::code::outside_code;
use crate::correct::model::Spelling;
use crate::text::{Clause, clauses};
use std::ops::Range;

const SENTENCE_ENDS: [char; 5] = ['。', '！', '？', '\n', '\r'];
/// A quotation may be in another script than the text around it, so each of these ends a part.
const PART_ENDS: [char; 7] = ['。', '！', '？', '“', '”', '「', '」'];
/// A sentence takes no further clause once it has this many symbols, which bounds the memory that a
/// text without full stops needs.
const LONGEST_SENTENCE: usize = 1_000;

/// The clauses that are scored together.
pub(crate) struct Sentence {
    /// There is at least one. Their spans are bytes of the whole document.
    pub clauses: Vec<Clause>,
}

/// A stretch of a document that has no code or address in it, and is all in one script.
pub(crate) struct ProsePart {
    pub bytes: Range<usize>,
    /// Whether that is the model's script. A part that could be in either goes by its line.
    is_in_script: bool,
}

/// The fence of a block of code, if `line` opens or closes one.
fn fence_of(line: &str) -> Option<&'static str> {
    // A fence may open on an item of a list, or in a quotation.
    let is_margin = |c: char| c.is_whitespace() || c.is_ascii_digit() || "-*+>.)".contains(c);
    let line = line.trim_start_matches(is_margin);
    ["```", "~~~"]
        .into_iter()
        .find(|fence| line.strip_prefix(fence).is_some_and(|rest| !rest.contains(fence)))
}

/// The bytes `span` of `line`, cut after each of [`PART_ENDS`].
fn cut_into_parts(line: &str, span: Range<usize>) -> impl Iterator<Item = Range<usize>> + '_ {
    line[span.clone()]
        .split_inclusive(PART_ENDS)
        .scan(span.start, |at, part| Some(std::mem::replace(at, *at + part.len())..*at))
}

/// All the prose of `text`, in order, whatever its script.
pub(crate) fn prose_parts<'a>(
    spelling: &'a Spelling,
    text: &'a str,
) -> impl Iterator<Item = ProsePart> + 'a {
    let (mut offset, mut open_fence) = (0, None);
    let parts_of_line = move |line: &'a str| {
        let start = offset;
        offset += line.len();
        let fence = fence_of(line);
        let is_code = open_fence.is_some() || fence.is_some();
        open_fence = match open_fence {
            None => fence,
            _ if open_fence == fence => None,
            _ => open_fence,
        };
        let spans = if is_code { Vec::new() } else { outside_code(spelling, line) };
        let line_votes = spelling.script_votes(line);
        spans.into_iter().flat_map(move |span| cut_into_parts(line, span)).map(move |part| {
            let votes = spelling.script_votes(&line[part.clone()]);
            ProsePart {
                bytes: start + part.start..start + part.end,
                is_in_script: if votes == 0 { line_votes >= 0 } else { votes > 0 },
            }
        })
    };
    text.split_inclusive(['\n', '\r']).flat_map(parts_of_line)
}

/// The sentences of `text` that are in the model's script, in order.
pub(crate) fn sentences<'a>(
    spelling: &'a Spelling,
    text: &'a str,
) -> impl Iterator<Item = Sentence> + 'a {
    let clauses_of_part = |ProsePart { bytes, .. }| {
        clauses(&text[bytes.clone()]).map(move |mut clause| {
            for span in &mut clause.spans {
                *span = bytes.start + span.start..bytes.start + span.end;
            }
            clause
        })
    };
    let parts = prose_parts(spelling, text).filter(|part| part.is_in_script);
    let mut all = parts.flat_map(clauses_of_part).peekable();
    std::iter::from_fn(move || {
        let (mut clauses, mut length) = (Vec::new(), 0);
        loop {
            let clause = all.next()?;
            let end = clause.range_byte(0..clause.symbols.len()).end;
            length += clause.symbols.len();
            clauses.push(clause);
            let goes_on = |next: &Clause| !text[end..next.spans[0].start].contains(SENTENCE_ENDS);
            if length >= LONGEST_SENTENCE || !all.peek().is_some_and(goes_on) {
                return Some(Sentence { clauses });
            }
        }
    })
}
