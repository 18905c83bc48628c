//! Finds the listed abbreviations in English text.

use crate::abbr::Guess;
use std::ops::Range;

/// The most characters in an abbreviation. Chosen: more than any listed one has.
const LONGEST: usize = 23;
/// A sense is reported if it is likelier than not.
const LIKELY: f64 = 0.5;

/// Calls `each` on every word of `text` that has a sense, alone or joined to others by hyphens.
pub(crate) fn annotate(
    text: &str,
    senses: &dyn Fn(&[char]) -> Vec<Guess>,
    each: &mut dyn FnMut(Range<usize>, Option<Guess>),
) {
    let inside = |c: char| c.is_alphanumeric() && !crate::text::is_han(c);
    let (mut done, mut before) = (0, ' ');
    for (start, c) in text.char_indices() {
        if inside(c) && !inside(std::mem::replace(&mut before, c)) && start >= done {
            let rest: Vec<char> = text[start..].chars().take(LONGEST + 1).collect();
            let ends = (2..=rest.len().min(LONGEST)).rev().filter(|&end| {
                inside(rest[end - 1]) && !rest.get(end).is_some_and(|&next| inside(next))
            });
            let sense = |end: usize| {
                let singular = rest[..end].strip_suffix(&['s']).filter(|stem| stem.len() > 1);
                [Some(&rest[..end]), singular]
                    .into_iter()
                    .flatten()
                    .find_map(|short| senses(short).into_iter().next())
                    .map(|sense| (end, sense))
            };
            if let Some((end, sense)) =
                ends.into_iter().find_map(sense).filter(|(_, sense)| sense.probability >= LIKELY)
            {
                done = start + rest[..end].iter().map(|c| c.len_utf8()).sum::<usize>();
                each(start..done, Some(sense));
            }
        }
        before = c;
    }
}
