//! Finds the listed abbreviations in English text.

use crate::abbr::dictionary::SenseLookup;
use crate::abbr::expand::english::{in_context, senses, undotted};
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::text::last_chars;
use std::ops::Range;

/// The most characters in an abbreviation. Chosen: more than any listed one has.
const LONGEST: usize = 23;
/// A word is reported if it is likelier than not to be an abbreviation.
const LIKELY: f64 = 0.5;
/// With this many capitals and no small letter within as many characters on each side, a word is in a
/// heading, and its own capitals say nothing. Chosen.
const HEADING: usize = 12;

fn is_in_heading(text: &str, span: &Range<usize>) -> bool {
    let before = last_chars(&text[..span.start], HEADING).chars().rev().take_while(|&c| c != '\n');
    let after = text[span.end..].chars().take(HEADING).take_while(|&c| c != '\n');
    let near: Vec<char> = before.chain(after).collect();
    // A list of acronyms has commas between them.
    near.iter().all(|&c| !c.is_lowercase() && c != ',')
        && 2 * near.iter().filter(|c| c.is_uppercase()).count() >= HEADING
}

/// Calls `each` on every word of `text` that has a sense, alone or joined to others by hyphens or full stops.
pub(crate) fn annotate(
    text: &str,
    listed: SenseLookup,
    each: &mut dyn FnMut(Range<usize>, Option<Guess>),
) {
    let inside = |c: char| c.is_alphanumeric() && !crate::text::is_han(c);
    let (mut done, mut before) = (0, ' ');
    for (start, c) in text.char_indices() {
        if inside(std::mem::replace(&mut before, c)) || !inside(c) || start < done {
            continue;
        }
        let rest: Vec<char> = text[start..].chars().take(LONGEST + 1).collect();
        let is_end = |&end: &usize| {
            (inside(rest[end - 1]) || undotted(&rest[..end]).len() < end)
                && !rest.get(end).is_some_and(|&next| inside(next))
        };
        let mut ends = (2..=rest.len().min(LONGEST)).rev().filter(is_end);
        let found = ends.find_map(|end| {
            Some((end, senses(&rest[..end], listed))).filter(|found| !found.1.is_empty())
        });
        let Some((end, senses)) = found.filter(|found| Guess::total(&found.1) >= LIKELY) else {
            continue;
        };
        let span = start..start + rest[..end].iter().map(|c| c.len_utf8()).sum::<usize>();
        let sense = in_context(senses, text, start).swap_remove(0);
        if sense.source != Source::Dictionary || !is_in_heading(text, &span) {
            done = span.end;
            each(span, Some(sense));
        }
    }
}
