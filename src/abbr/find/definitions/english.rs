//! Finds "long form (LF)" and "LF (long form)" at each bracket of an English text.
//!
//! Every run of words that ends just before the bracket is a candidate, and a reranker picks one of
//! them or none. Its features include the rule of Schwartz and Hearst (2003), and the CRF's
//! probability of the abbreviation.

use super::english_features::{bracket_depth_change, features};
use crate::abbr::expand::english::without_full_stops;
use crate::abbr::features::english::{BracketFeatures, DefinitionFeatures};
use crate::abbr::guess::DefinitionSpans;
use crate::abbr::labeller::Labeller;
use crate::abbr::model::EnglishTables;
use crate::lattice::best_first;
use crate::learn::probabilities;
use std::ops::Range;

/// The least probability at which a definition is reported. It is a little under half, since
/// candidates that differ by a word share the probability. A higher value would trade recall for
/// precision.
const MIN_PROBABILITY: f64 = 0.4;
/// With no reranker, the log odds for a candidate that Schwartz and Hearst's rule accepts, and
/// against any other. They are large enough that the rule alone decides.
const RULE_LOG_ODDS: f64 = 4.0;
/// The most characters in an abbreviation: half as many again as that rule allows, since the
/// reranker can reject what is too long.
const MAX_SHORT_CHARS: usize = 15;
/// The most words in an abbreviation, likewise.
const MAX_SHORT_WORDS: usize = 3;
/// The most bytes that a bracket may hold, and that are read before it. Longer full forms are
/// missed.
const REACH_BYTES: usize = 180;
/// How many starts before a bracket are tried for a full form. Each takes a run of the CRF.
const FULL_STARTS: usize = 20;
/// How many starts before a bracket are tried for an abbreviation whose full form is inside it.
const SHORT_STARTS: usize = 2;
/// By Schwartz and Hearst's rule, a full form has at most this many more words than its
/// abbreviation has characters, and at most twice as many.
const MAX_EXTRA_WORDS: usize = 5;
/// How many words past twice as many are allowed here, for the sake of the shortest abbreviations.
const SPARE_WORDS: usize = 2;

/// The candidates at one bracket.
pub(crate) type Candidates = Vec<(DefinitionSpans, DefinitionFeatures)>;

/// `span` without the spaces, quotation marks and commas at its ends.
fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let edge = |c: char| c.is_whitespace() || "\"“”‘’,".contains(c);
    let start = span.end - text[span.clone()].trim_start_matches(edge).len();
    start..start + text[start..span.end].trim_end_matches(edge).len()
}

fn could_be_short(text: &str) -> bool {
    (1..=MAX_SHORT_CHARS).contains(&text.chars().count())
        && text.split(' ').count() <= MAX_SHORT_WORDS
        && text.contains(char::is_alphabetic)
        && !text.contains(['=', '<', '>', '%'])
}

/// What the bracket at `open` holds, if it closes nearby.
fn bracket_contents(text: &str, open: usize) -> Option<&str> {
    let mut depth = 0;
    let mut near = text[open..].char_indices().take_while(|(at, _)| *at < REACH_BYTES);
    let (close, _) = near.find(|&(_, c)| {
        depth += bracket_depth_change(c);
        depth == 0
    })?;
    Some(&text[open + 1..open + close])
}

/// The part of its sentence that comes just before the bracket at `open`.
fn text_before_bracket(text: &str, open: usize) -> Option<Range<usize>> {
    let (near, _) =
        text[..open].char_indices().rev().take_while(|(at, _)| open - at < REACH_BYTES).last()?;
    // The last full stop of U.K. ends no sentence.
    let ends_initialism = |at: usize| matches!(text.as_bytes()[..=at], [.., b'.', letter, b'.'] if letter.is_ascii_alphabetic());
    let after = |mark: &&str| {
        let mut found = text[near..open].rmatch_indices(mark).map(|(at, _)| near + at);
        Some(found.find(|&at| !ends_initialism(at))? + mark.len())
    };
    let start = [". ", "? ", "; ", ": ", "\n"].iter().filter_map(after).max().unwrap_or(near);
    Some(trimmed(text, start..open))
}

/// The candidates that pair `inner`, which is in a bracket, with the end of the text `before` it.
fn pairings(
    labeller: &Labeller,
    text: &str,
    before: Range<usize>,
    inner: Range<usize>,
) -> Candidates {
    let (offsets, window): (Vec<usize>, Vec<char>) = text[before.clone()].char_indices().unzip();
    let chars: Vec<char> = text[inner.clone()].chars().collect();
    let begins_word =
        |&at: &usize| window[at] != ' ' && (at == 0 || " -/([\"“".contains(window[at - 1]));
    let starts = || (0..window.len()).rev().filter(begins_word);
    let from = |at: usize| before.start + offsets[at]..before.end;

    let mut candidates = Vec::new();
    if could_be_short(&text[inner.clone()]) {
        let most_words = (chars.len() + MAX_EXTRA_WORDS).min(2 * chars.len() + SPARE_WORDS);
        let fits = |&at: &usize| window[at..].iter().filter(|&&c| c == ' ').count() < most_words;
        for at in starts().take_while(fits).take(FULL_STARTS) {
            let defined = DefinitionSpans { short: inner.clone(), full: from(at) };
            candidates.extend(
                features(labeller, &without_full_stops(&chars), &window, at)
                    .map(|found| (defined, found)),
            );
        }
    }
    for at in starts().take(SHORT_STARTS).filter(|&at| could_be_short(&text[from(at)])) {
        let defined = DefinitionSpans { short: from(at), full: inner.clone() };
        let reversed = |found| (defined, DefinitionFeatures { reversed: true, ..found });
        candidates.extend(
            features(labeller, &without_full_stops(&window[at..]), &chars, 0).map(reversed),
        );
    }
    candidates
}

/// The candidates at the bracket that opens at byte `open`, if it has any.
fn candidates_at(labeller: &Labeller, text: &str, open: usize) -> Option<Candidates> {
    let (inside, before) = (bracket_contents(text, open)?, text_before_bracket(text, open)?);
    let up_to = |marks: &[&str]| {
        marks.iter().filter_map(|mark| inside.find(mark)).min().unwrap_or(inside.len())
    };
    // The bracket is tried whole, up to its first semicolon, and up to its first mark of any list.
    let mut lengths = vec![inside.len(), up_to(&["; "]), up_to(&[", ", "; ", ": "])];
    lengths.dedup();
    let mut candidates = Vec::new();
    for &length in &lengths {
        let bracket = BracketFeatures {
            after_space: text[..open].ends_with(' '),
            square: text[open..].starts_with('['),
            is_partial: length < inside.len(),
            holds_list: length == inside.len() && lengths.len() > 1,
        };
        let found =
            pairings(labeller, text, before.clone(), trimmed(text, open + 1..open + 1 + length));
        candidates.extend(
            found
                .into_iter()
                .map(|(defined, found)| (defined, DefinitionFeatures { bracket, ..found })),
        );
    }
    (!candidates.is_empty()).then_some(candidates)
}

/// The candidates at each bracket of `text` that has any.
pub(crate) fn candidates<'a>(
    labeller: &'a Labeller,
    text: &'a str,
) -> impl Iterator<Item = Candidates> + 'a {
    text.match_indices(['(', '[']).filter_map(|(open, _)| candidates_at(labeller, text, open))
}

/// The pairs that `text` defines, in order.
pub(crate) fn definitions(
    english: &EnglishTables,
    labeller: &Labeller,
    text: &str,
) -> Vec<DefinitionSpans> {
    let score =
        |(_, features): &(DefinitionSpans, DefinitionFeatures)| match english.definer.is_empty() {
            true if features.agrees_with_rule => RULE_LOG_ODDS,
            true => -RULE_LOG_ODDS,
            false => english.definer.score(features),
        };
    let choose = |candidates: Candidates| {
        let shares = probabilities(candidates.iter().map(score));
        let order = best_first((0..shares.len()).collect(), |&index| shares[index]);
        (shares[order[0]] >= MIN_PROBABILITY).then(|| candidates[order[0]].0.clone())
    };
    candidates(labeller, text).filter_map(choose).collect()
}
