//! Counts what abbreviations do with words and characters.

use super::analysed::AnalysedPair;
use crate::abbr::model::{PairCount, PairCounts};
use crate::abbr::words::{NAME_STYLE, PHRASE_STYLE};
use crate::store::{Counts, Key, Strings};
use rustc_hash::FxHashMap;

/// How many of the words that are most often left out an expansion may put back. More would make
/// every expansion slower.
const MAX_DROPPED_WORDS: usize = 24;
/// Counts in names that are below this are not stored. Names are many and mostly unique, so a lower
/// value would enlarge the model for little gain.
const MIN_COUNT_IN_NAMES: u32 = 3;

/// Counts `rows`, beside the `others` that come from raw text.
pub(super) fn count(rows: &[&AnalysedPair], others: &[(Key, u32)]) -> (PairCounts, Strings) {
    let mut counts: FxHashMap<(Key, usize), u32> = FxHashMap::default();
    let mut dropped: FxHashMap<&[char], u32> = FxHashMap::default();
    for AnalysedPair { phrase, pair, kept, style, .. } in rows {
        let mut add = |what: PairCount| *counts.entry((what.key(), *style)).or_default() += 1;
        add(PairCount::Row);
        add(PairCount::LastWord(phrase.last_word()));
        phrase.text.iter().for_each(|&c| add(PairCount::Char(c)));
        (0..phrase.words.len()).for_each(|index| add(PairCount::Word(phrase.word(index))));
        let Some(&last) = pair.short.last() else { continue };
        add(PairCount::Short(&pair.short));
        add(PairCount::Ending(last));
        let last_word = phrase.last_word();
        add(PairCount::LengthAfter(last_word, kept.len()));
        add(PairCount::Outline(last_word, phrase.outline(kept)));
        PairCount::edges(&pair.short).into_iter().for_each(&mut add);
        pair.short.iter().for_each(|&c| add(PairCount::Kept(c)));
        pair.short.windows(2).for_each(|two| add(PairCount::Pair(two[0], two[1])));
        for index in 0..phrase.words.len() {
            let (word, pattern) = (phrase.word(index), phrase.pattern(index, kept));
            add(PairCount::Pattern(word, pattern));
            add(PairCount::LengthPattern(word.len(), pattern));
            if *style == NAME_STYLE && index > 0 {
                [None, Some((phrase.pattern(index - 1, kept), pattern))].into_iter().for_each(
                    |patterns| add(PairCount::Neighbours(phrase.word(index - 1), word, patterns)),
                );
            }
            if pattern == 0 && *style == PHRASE_STYLE {
                *dropped.entry(word).or_default() += 1;
            }
        }
    }
    let mut dropped: Vec<(&[char], u32)> = dropped.into_iter().collect();
    dropped.sort_by_key(|&(word, count)| (std::cmp::Reverse(count), word));
    let kept = counts
        .into_iter()
        .filter(|&((_, style), count)| style != NAME_STYLE || count >= MIN_COUNT_IN_NAMES);
    let pair_counts =
        PairCounts(Counts::new(kept.chain(others.iter().map(|&(key, count)| ((key, 0), count)))));
    (
        pair_counts,
        dropped
            .iter()
            .take(MAX_DROPPED_WORDS)
            .map(|(word, _)| word.iter().collect::<String>())
            .collect(),
    )
}
