//! Counts what abbreviations do with words and characters.

use super::chinese::Row;
use crate::abbr::chinese::{Habit, Habits, NAMES, PHRASES};
use crate::store::{Counts, Key, Strings};
use rustc_hash::FxHashMap;

/// How many of the words most often left out an expansion may put back.
const DROPPED: usize = 24;

/// Counts `rows`, beside the `others` that come from raw text. Names are many and mostly unique, so
/// what they show only once or twice is not kept.
pub(super) fn count(rows: &[&Row], others: &[(Key, u32)]) -> (Habits, Strings) {
    let mut counts: FxHashMap<(Key, usize), u32> = FxHashMap::default();
    let mut dropped: FxHashMap<&[char], u32> = FxHashMap::default();
    for Row { phrase, pair, kept, style, .. } in rows {
        let mut add = |habit: Habit| *counts.entry((habit.key(), *style)).or_default() += 1;
        add(Habit::Row);
        add(Habit::LastWord(phrase.word(phrase.words.len() - 1)));
        phrase.text.iter().for_each(|&c| add(Habit::Char(c)));
        (0..phrase.words.len()).for_each(|index| add(Habit::Word(phrase.word(index))));
        let Some(&last) = pair.short.last() else { continue };
        add(Habit::Short(&pair.short));
        add(Habit::Ending(last));
        let last_word = phrase.word(phrase.words.len() - 1);
        add(Habit::LengthAfter(last_word, kept.len()));
        add(Habit::Outline(last_word, phrase.outline(kept)));
        add(Habit::Edge(true, &pair.short[pair.short.len().saturating_sub(2)..]));
        add(Habit::Edge(false, &pair.short[..pair.short.len().min(2)]));
        pair.short.iter().for_each(|&c| add(Habit::Kept(c)));
        pair.short.windows(2).for_each(|two| add(Habit::Pair(two[0], two[1])));
        for index in 0..phrase.words.len() {
            let (word, pattern) = (phrase.word(index), phrase.pattern(index, kept));
            add(Habit::Pattern(word, pattern));
            add(Habit::LengthPattern(word.len(), pattern));
            if *style == NAMES && index > 0 {
                [None, Some((phrase.pattern(index - 1, kept), pattern))].into_iter().for_each(
                    |patterns| add(Habit::Neighbours(phrase.word(index - 1), word, patterns)),
                );
            }
            if pattern == 0 && *style == PHRASES {
                *dropped.entry(word).or_default() += 1;
            }
        }
    }
    let mut dropped: Vec<(&[char], u32)> = dropped.into_iter().collect();
    dropped.sort_by_key(|&(word, count)| (std::cmp::Reverse(count), word));
    let kept = counts.into_iter().filter(|&((_, style), count)| style != NAMES || count > 2);
    let habits =
        Habits(Counts::new(kept.chain(others.iter().map(|&(key, count)| ((key, 0), count)))));
    (
        habits,
        dropped.iter().take(DROPPED).map(|(word, _)| word.iter().collect::<String>()).collect(),
    )
}
