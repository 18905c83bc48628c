//! Finds the abbreviations in English text that the text defines or a dictionary lists. At each
//! word it takes the longest spelling that has any senses.

use crate::abbr::dictionary::SenseLookup;
use crate::abbr::expand::english::{look_up_any_spelling, rescore_by_context, without_full_stops};
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::text::last_chars;
use std::ops::Range;

/// The most characters that are tried as one abbreviation, which is more than any listed one has. A
/// higher value would only be slower.
const MAX_SPELLING_CHARS: usize = 23;
/// A word is reported if it is at least as likely as not to be an abbreviation.
const MIN_PROBABILITY: f64 = 0.5;
/// How many characters on each side of a word are read to tell whether it is in a heading. A lower
/// value would take more real acronyms for words of a heading.
const HEADING_CHARS: usize = 12;

/// Whether the word at `span` stands among capitals and no small letters, so that its own capitals
/// do not show it to be an abbreviation.
fn is_in_heading(text: &str, span: &Range<usize>) -> bool {
    let before =
        last_chars(&text[..span.start], HEADING_CHARS).chars().rev().take_while(|&c| c != '\n');
    let after = text[span.end..].chars().take(HEADING_CHARS).take_while(|&c| c != '\n');
    let near: Vec<char> = before.chain(after).collect();
    // A list of acronyms is all capitals too, but has commas.
    near.iter().all(|&c| !c.is_lowercase() && c != ',')
        && 2 * near.iter().filter(|c| c.is_uppercase()).count() >= HEADING_CHARS
}

/// Calls `each` with the byte range and the best sense of every abbreviation in `text`. One may
/// span several words that hyphens or full stops join.
pub(crate) fn annotate(
    text: &str,
    listed: SenseLookup,
    each: &mut dyn FnMut(Range<usize>, Option<Guess>),
) {
    let is_word_char = |c: char| c.is_alphanumeric() && !crate::text::is_han(c);
    let (mut reported_until, mut before) = (0, ' ');
    for (start, c) in text.char_indices() {
        if is_word_char(std::mem::replace(&mut before, c))
            || !is_word_char(c)
            || start < reported_until
        {
            continue;
        }
        let rest: Vec<char> = text[start..].chars().take(MAX_SPELLING_CHARS + 1).collect();
        let is_end = |&end: &usize| {
            (is_word_char(rest[end - 1]) || without_full_stops(&rest[..end]).len() < end)
                && !rest.get(end).is_some_and(|&next| is_word_char(next))
        };
        let mut ends = (2..=rest.len().min(MAX_SPELLING_CHARS)).rev().filter(is_end);
        let found = ends.find_map(|end| {
            Some((end, look_up_any_spelling(&rest[..end], listed)))
                .filter(|found| !found.1.is_empty())
        });
        let Some((end, senses)) = found.filter(|found| Guess::total(&found.1) >= MIN_PROBABILITY)
        else {
            continue;
        };
        let span = start..start + rest[..end].iter().map(|c| c.len_utf8()).sum::<usize>();
        let sense = rescore_by_context(senses, text, start).swap_remove(0);
        if sense.source != Source::Dictionary || !is_in_heading(text, &span) {
            reported_until = span.end;
            each(span, Some(sense));
        }
    }
}
