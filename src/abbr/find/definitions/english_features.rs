//! Computes the features of a run of words as the full form of an English abbreviation beside it.

use crate::abbr::features::english::{
    BoundaryFeatures, BracketFeatures, DefinitionFeatures, SpellingFeatures,
};
use crate::abbr::labeller::{Labeller, keep_attributes};
use crate::abbr::words::{CAPITAL, DIGIT, EnglishPhrase, SMALL, shape};
use crate::learn::ln;

/// The value of `rule_offset` where Schwartz and Hearst's rule finds no full form. Released
/// rerankers depend on it.
const NO_RULE_OFFSET: f32 = 99.0;

/// The value of `unmatched_position` where every letter is matched. Released rerankers depend on
/// it.
const ALL_MATCHED: f32 = -1.0;

/// 1 if `c` opens a bracket, −1 if it closes one, and otherwise 0.
pub(super) fn bracket_depth_change(c: char) -> i32 {
    i32::from("([".contains(c)) - i32::from(")]".contains(c))
}

/// Where Schwartz and Hearst's rule starts the long form: letters match from the right, and the
/// first must begin a word.
fn schwartz_hearst_start(short: &[char], long: &[char]) -> Option<usize> {
    let mut end = long.len();
    for (index, c) in short.iter().enumerate().rev() {
        end = (0..end).rfind(|&at| {
            long[at].eq_ignore_ascii_case(c)
                && (index > 0 || at == 0 || !long[at - 1].is_alphanumeric())
        })?;
    }
    Some(long[..end].iter().rposition(|&c| c == ' ').map_or(0, |space| space + 1))
}

/// The positions that spell `letters`, and the index of any letter that has none. Not every
/// abbreviation is a subsequence (Na for sodium, 5-HT), so one letter may go unmatched.
fn align_loosely(words: &EnglishPhrase, letters: &[char]) -> Option<(Vec<usize>, Option<usize>)> {
    let without = |index: usize| {
        Some((words.align(&[&letters[..index], &letters[index + 1..]].concat())?, Some(index)))
    };
    words
        .align(letters)
        .map(|kept| (kept, None))
        .or_else(|| (0..letters.len()).rev().find_map(without))
}

fn spelling(short: &[char], letters: &[char], words: &EnglishPhrase) -> SpellingFeatures {
    let shaped = |kind: u32| short.iter().filter(|&&c| shape(c) == kind).count();
    let is_initial = |c: char| words.spans.iter().any(|span| words.lower[span.start] == c);
    SpellingFeatures {
        length: short.len(),
        capitals: shaped(CAPITAL),
        digits: shaped(DIGIT),
        small_letters: shaped(SMALL),
        spaces: shaped(' '.into()),
        marks: short.len() - letters.len(),
        first_shape: shape(short[0]) as usize,
        non_initials: letters.iter().filter(|c| !is_initial(c.to_ascii_lowercase())).count(),
    }
}

fn boundary(
    before: &[char],
    full: &EnglishPhrase,
    short: &[char],
    initial: char,
) -> BoundaryFeatures {
    let previous = EnglishPhrase::new(before);
    let last = previous.spans.len().wrapping_sub(1);
    let shape_back =
        |back: usize| before.len().checked_sub(back).map_or(0, |at| shape(before[at]) as usize);
    BoundaryFeatures {
        first_is_stop_word: full.is_stop_word(0),
        last_is_stop_word: full.is_stop_word(full.spans.len().wrapping_sub(1)),
        first_shape: shape(full.text[0]) as usize,
        list_marks: full.text.iter().filter(|&&c| ",;:".contains(c)).count(),
        unbalanced: full.text.iter().map(|&c| bracket_depth_change(c)).sum::<i32>() != 0,
        contains_short: full.text.windows(short.len()).any(|part| part == short),
        after_stop_word: previous.is_stop_word(last),
        after_same_initial: previous.word(last).first() == Some(&initial.to_ascii_lowercase()),
        shape_before: shape_back(1),
        shape_two_before: shape_back(2),
    }
}

/// The features of `short` abbreviating the part of `window` from `start` on, or `None` if it
/// cannot. Those that depend on the bracket are left for the caller to fill in.
pub(super) fn features(
    labeller: &Labeller,
    short: &[char],
    window: &[char],
    start: usize,
) -> Option<DefinitionFeatures> {
    let (before, long) = window.split_at(start);
    let letters: Vec<char> = short.iter().copied().filter(|c| c.is_alphanumeric()).collect();
    let words = EnglishPhrase::new(long);
    let (kept, unmatched) = align_loosely(&words, &letters).filter(|_| long.len() > short.len())?;
    let rule_start = schwartz_hearst_start(&letters, window);
    let chain = labeller.crf.chain(&keep_attributes(&words, labeller.has_word_attributes));
    let crf = ln(chain.probability(&words.lower, &words.spell(&kept)));
    Some(DefinitionFeatures {
        agrees_with_rule: rule_start == Some(start),
        rule_offset: rule_start
            .map_or(NO_RULE_OFFSET, |rule_start| rule_start as f32 - start as f32),
        reversed: false,
        same_initial: letters[0].eq_ignore_ascii_case(&long[0]),
        unmatched_position: unmatched
            .map_or(ALL_MATCHED, |index| index as f32 / letters.len() as f32),
        unmatched_shape: unmatched.map_or(0, |index| shape(letters[index]) as usize),
        letters: words.alignment(&kept),
        crf,
        crf_per_letter: crf / letters.len() as f32,
        short: spelling(short, &letters, &words),
        full: boundary(before, &words, short, letters[0]),
        bracket: BracketFeatures::default(),
    })
}
