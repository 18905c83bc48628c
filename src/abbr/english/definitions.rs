//! The candidates for "long form (SF)" and "SF (long form)" at each bracket of a text.
//!
//! Every run of words before the bracket is a candidate, and a forest picks one or none. Its
//! evidence includes the rule of Schwartz and Hearst (2003), and the CRF's probability.

use super::Words;
use super::words::shape;
use crate::abbr::{Defined, Labeller};
use crate::rank::{Evidence, ln};
use std::ops::Range;

/// The least probability at which a definition is reported.
pub(super) const LIKELY: f64 = 0.4;
/// How many bytes a bracket may hold, and how many before it are read.
const REACH: usize = 180;

/// The candidates at one bracket.
pub(crate) struct Question(pub Vec<(Defined, Evidence)>);

fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let edge = |c: char| c.is_whitespace() || "\"“”‘’,".contains(c);
    let start = span.end - text[span.clone()].trim_start_matches(edge).len();
    start..start + text[start..span.end].trim_end_matches(edge).len()
}

fn could_be_short(text: &str) -> bool {
    (1..=15).contains(&text.chars().count())
        && text.split(' ').count() <= 3
        && text.contains(char::is_alphabetic)
        && !text.contains(['=', '<', '>', '%'])
}

/// Where Schwartz and Hearst's rule starts the long form: letters match from the right, and the
/// first must begin a word.
fn classic_start(short: &[char], long: &[char]) -> Option<usize> {
    let mut end = long.len();
    for (index, c) in short.iter().enumerate().rev() {
        end = (0..end).rfind(|&at| {
            long[at].eq_ignore_ascii_case(c)
                && (index > 0 || at == 0 || !long[at - 1].is_alphanumeric())
        })?;
    }
    Some(long[..end].iter().rposition(|&c| c == ' ').map_or(0, |space| space + 1))
}

/// The evidence that `short` abbreviates the part of `window` from `start`.
fn evidence(
    labeller: &Labeller,
    short: &[char],
    window: &[char],
    start: usize,
    reversed: bool,
) -> Option<Evidence> {
    let (long, letters): (_, Vec<char>) =
        (&window[start..], short.iter().copied().filter(|c| c.is_alphanumeric()).collect());
    let words = Words::new(long);
    // Not every abbreviation is a subsequence: Na for sodium, 5-HT. One letter may go unmatched.
    let without = |index: usize| words.align(&[&letters[..index], &letters[index + 1..]].concat());
    let whole = words.align(&letters);
    let missing = if whole.is_some() {
        None
    } else {
        (0..letters.len()).rev().find(|&index| letters.len() > 1 && without(index).is_some())
    };
    let kept = whole.or_else(|| without(missing?)).filter(|_| long.len() > short.len())?;
    let initials: Vec<char> = words.spans.iter().map(|span| words.lower[span.start]).collect();
    let classic = classic_start(&letters, window);

    let mut evidence = Evidence::default();
    evidence.flag([
        classic == Some(start),
        reversed,
        letters[0].eq_ignore_ascii_case(&long[0]),
        words.is_stop_word(0),
        words.is_stop_word(words.spans.len() - 1),
    ]);
    evidence.add([
        classic.map_or(99.0, |classic| classic as f32 - start as f32),
        missing.map_or(-1.0, |index| index as f32 / letters.len() as f32),
    ]);
    evidence.add(words.evidence(&kept).0);
    let spelt: Vec<char> = kept.iter().map(|&at| words.lower[at]).collect();
    let log = ln(labeller
        .crf
        .chain(&words.attributes(labeller.sees_words))
        .probability(&words.lower, &spelt));
    evidence.add([log, log / letters.len() as f32]);

    let shaped = |text: &[char], kind: u32| text.iter().filter(|&&c| shape(c) == kind).count();
    evidence.count([
        short.len(),
        shaped(short, 1),
        shaped(short, 2),
        shaped(short, 3),
        shaped(short, ' '.into()),
        short.len() - letters.len(),
    ]);
    evidence.count([
        shape(short[0]) as usize,
        shape(long[0]) as usize,
        missing.map_or(0, |index| shape(letters[index]) as usize),
    ]);
    evidence.count([
        letters.iter().filter(|c| !initials.contains(&c.to_ascii_lowercase())).count(),
        long.iter().filter(|c| ",;:".contains(**c)).count(),
    ]);
    let depth = long
        .iter()
        .map(|&c| i32::from("([".contains(c)) - i32::from(")]".contains(c)))
        .sum::<i32>();
    let before = Words::new(&window[..start]);
    let previous = before.spans.len().wrapping_sub(1);
    let repeats = before
        .spans
        .last()
        .is_some_and(|span| before.lower[span.start] == letters[0].to_ascii_lowercase());
    evidence.flag([
        depth != 0,
        before.is_stop_word(previous),
        repeats,
        long.windows(short.len()).any(|part| part == short),
    ]);
    evidence.count(
        [1, 2].map(|back| start.checked_sub(back).map_or(0, |at| shape(window[at]) as usize)),
    );
    Some(evidence)
}

fn question(labeller: &Labeller, text: &str, open: usize) -> Option<Question> {
    let mut depth = 0;
    let mut closes = |c: char| {
        depth += i32::from("([".contains(c)) - i32::from(")]".contains(c));
        depth == 0
    };
    let close = open
        + text[open..]
            .char_indices()
            .take_while(|(at, _)| *at < REACH)
            .find(|&(_, c)| closes(c))?
            .0;
    let inside = &text[open + 1..close];
    let pieces = [
        inside.len(),
        inside.find("; ").unwrap_or(inside.len()),
        [", ", "; ", ": "]
            .iter()
            .filter_map(|mark| inside.find(mark))
            .min()
            .unwrap_or(inside.len()),
    ];
    let start = text[..open].char_indices().rev().take_while(|(at, _)| open - at < REACH).last()?.0;
    let start = [". ", "? ", "; ", ": ", "\n"]
        .iter()
        .filter_map(|mark| Some(start + text[start..open].rfind(mark)? + mark.len()))
        .max()
        .unwrap_or(start);
    let before = trimmed(text, start..open);
    let (offsets, window): (Vec<usize>, Vec<char>) = text[before.clone()].char_indices().unzip();
    let starts = || {
        (0..window.len())
            .rev()
            .filter(|&at| window[at] != ' ' && (at == 0 || " -/([\"“".contains(window[at - 1])))
    };

    let mut candidates = Vec::new();
    for (index, &length) in
        pieces.iter().enumerate().filter(|(index, length)| !pieces[..*index].contains(length))
    {
        let inner = trimmed(text, open + 1..open + 1 + length);
        let chars: Vec<char> = text[inner.clone()].chars().collect();
        let mut add = |short: Range<usize>, full: Range<usize>, evidence: Option<Evidence>| {
            candidates.extend(evidence.map(|mut evidence| {
                evidence.flag([
                    text[..open].ends_with(' '),
                    text[open..].starts_with('['),
                    length < inside.len(),
                    index == 0 && pieces[2] < length,
                ]);
                (Defined { short, full }, evidence)
            }));
        };
        if could_be_short(&text[inner.clone()]) {
            let words = |&at: &usize| window[at..].iter().filter(|&&c| c == ' ').count();
            for at in starts()
                .take_while(|at| words(at) < (chars.len() + 5).min(2 * chars.len() + 2))
                .take(20)
            {
                add(
                    inner.clone(),
                    before.start + offsets[at]..before.end,
                    evidence(labeller, &chars, &window, at, false),
                );
            }
        }
        for at in starts()
            .take(2)
            .filter(|&at| could_be_short(&text[before.start + offsets[at]..before.end]))
        {
            add(
                before.start + offsets[at]..before.end,
                inner.clone(),
                evidence(labeller, &window[at..], &chars, 0, true),
            );
        }
    }
    (!candidates.is_empty()).then_some(Question(candidates))
}

/// The candidates at each bracket of `text` that has any.
pub(crate) fn questions<'a>(
    labeller: &'a Labeller,
    text: &'a str,
) -> impl Iterator<Item = Question> + 'a {
    text.match_indices(['(', '[']).filter_map(|(open, _)| question(labeller, text, open))
}
