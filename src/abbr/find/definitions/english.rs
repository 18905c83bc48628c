//! Finds "long form (SF)" and "SF (long form)" at each bracket of a text.
//!
//! Every run of words before the bracket is a candidate, and a reranker picks one or none. Its
//! features include the rule of Schwartz and Hearst (2003), and the CRF's probability.

use super::english_features::{features, nesting};
use crate::abbr::expand::english::undotted;
use crate::abbr::features::english::{BracketFeatures, DefinitionFeatures};
use crate::abbr::guess::Defined;
use crate::abbr::labeller::Labeller;
use crate::abbr::model::English;
use crate::lattice::best_first;
use crate::learn::probabilities;
use std::ops::Range;

/// The least probability at which a definition is reported. Chosen: a little under half, since near
/// misses at one bracket share it.
const LIKELY: f64 = 0.4;
/// With no reranker, the log odds for and against a candidate that Schwartz and Hearst's rule decides.
const BY_RULE: f64 = 4.0;
/// The most characters and words in an abbreviation. Chosen: half as many again as that rule allows.
const LONGEST_SHORT: usize = 15;
const MOST_SHORT_WORDS: usize = 3;
/// How many bytes a bracket may hold, and how many before it are read; and how many starts are tried
/// there for a full form and for an abbreviation. Chosen.
const REACH: usize = 180;
const FULL_STARTS: usize = 20;
const SHORT_STARTS: usize = 2;

/// The candidates at one bracket.
pub(crate) type Candidates = Vec<(Defined, DefinitionFeatures)>;

fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let edge = |c: char| c.is_whitespace() || "\"“”‘’,".contains(c);
    let start = span.end - text[span.clone()].trim_start_matches(edge).len();
    start..start + text[start..span.end].trim_end_matches(edge).len()
}

fn could_be_short(text: &str) -> bool {
    (1..=LONGEST_SHORT).contains(&text.chars().count())
        && text.split(' ').count() <= MOST_SHORT_WORDS
        && text.contains(char::is_alphabetic)
        && !text.contains(['=', '<', '>', '%'])
}

/// What the bracket at `open` holds, if it closes nearby.
fn inside(text: &str, open: usize) -> Option<&str> {
    let mut depth = 0;
    let mut near = text[open..].char_indices().take_while(|(at, _)| *at < REACH);
    let (close, _) = near.find(|&(_, c)| {
        depth += nesting(c);
        depth == 0
    })?;
    Some(&text[open + 1..open + close])
}

/// The part of its sentence that comes just before the bracket at `open`.
fn before(text: &str, open: usize) -> Option<Range<usize>> {
    let (near, _) =
        text[..open].char_indices().rev().take_while(|(at, _)| open - at < REACH).last()?;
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
        // Schwartz and Hearst's bound on the words of a full form, with two to spare for the shortest.
        let most_words = (chars.len() + 5).min(2 * chars.len() + 2);
        let fits = |&at: &usize| window[at..].iter().filter(|&&c| c == ' ').count() < most_words;
        for at in starts().take_while(fits).take(FULL_STARTS) {
            let defined = Defined { short: inner.clone(), full: from(at) };
            candidates.extend(
                features(labeller, &undotted(&chars), &window, at).map(|found| (defined, found)),
            );
        }
    }
    for at in starts().take(SHORT_STARTS).filter(|&at| could_be_short(&text[from(at)])) {
        let defined = Defined { short: from(at), full: inner.clone() };
        let reversed = |found| (defined, DefinitionFeatures { reversed: true, ..found });
        candidates.extend(features(labeller, &undotted(&window[at..]), &chars, 0).map(reversed));
    }
    candidates
}

fn candidates_at(labeller: &Labeller, text: &str, open: usize) -> Option<Candidates> {
    let (inside, before) = (inside(text, open)?, before(text, open)?);
    let up_to = |marks: &[&str]| {
        marks.iter().filter_map(|mark| inside.find(mark)).min().unwrap_or(inside.len())
    };
    // All of it, its first part, and its first item.
    let mut lengths = vec![inside.len(), up_to(&["; "]), up_to(&[", ", "; ", ": "])];
    lengths.dedup();
    let mut candidates = Vec::new();
    for &length in &lengths {
        let bracket = BracketFeatures {
            after_space: text[..open].ends_with(' '),
            square: text[open..].starts_with('['),
            cut: length < inside.len(),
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

pub(crate) fn definitions(english: &English, labeller: &Labeller, text: &str) -> Vec<Defined> {
    let score = |(_, features): &(Defined, DefinitionFeatures)| match english.definer.is_empty() {
        true if features.classic => BY_RULE,
        true => -BY_RULE,
        false => english.definer.score(features),
    };
    let choose = |candidates: Candidates| {
        let shares = probabilities(candidates.iter().map(score));
        let order = best_first((0..shares.len()).collect(), |&index| shares[index]);
        (shares[order[0]] >= LIKELY).then(|| candidates[order[0]].0.clone())
    };
    candidates(labeller, text).filter_map(choose).collect()
}
