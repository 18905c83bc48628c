//! Pairs that occur near each other (Li and Yarowsky, section 3.3).

use super::{Splitter, Text};
use crate::abbr::chinese::is_function_word;
use crate::lm::WordId;
use crate::train::counter::Counter;
use crate::train::lm::Vocabulary;
use anyhow::Result;
use rustc_hash::FxHashMap;

/// The most words in a frequent string, and characters in a full form and in an abbreviation.
const RUN: usize = 5;
const LONGEST_FULL: usize = 24;
const LONGEST_SHORT: usize = 6;
/// How many times as long as its abbreviation a full form must be.
const SHORTER_BY: f64 = 1.2;

/// A full form and an abbreviation of it that were seen together.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Relation {
    pub full: Vec<char>,
    pub short: Vec<char>,
    pub count: u32,
    /// How often the full form occurs at all.
    pub full_count: u32,
    /// Whether it meets all four of the paper's conditions. Ours also lets whole words drop.
    pub strict: bool,
}

/// The runs of content words that occur twice or more, or as many of the commonest as `memory` allows.
pub(crate) fn frequent_strings(
    text: &Text,
    splitter: &Splitter,
    memory: usize,
) -> Result<Vec<String>> {
    let content: Vec<bool> = splitter
        .chars
        .iter()
        .enumerate()
        .map(|(id, word)| id >= WordId::SPECIAL.len() && !is_function_word(word))
        .collect();
    let length = |word: &u32| splitter.chars[*word as usize].len();
    let runs = |chunk: &str| {
        let mut runs: Vec<[u32; RUN]> = Vec::new();
        for words in chunk.lines().flat_map(|line| splitter.sentences(line)) {
            for start in (0..words.len()).filter(|&start| length(&words[start]) > 1) {
                let mut run = [0; RUN];
                for (index, word) in words[start..]
                    .iter()
                    .take(RUN)
                    .take_while(|word| content[**word as usize])
                    .enumerate()
                {
                    run[index] = *word;
                    // A lone character may end a name, as 局 does, but two make it a fragment.
                    if run[..=index].iter().filter(|word| length(word) == 1).count() > 1 {
                        break;
                    }
                    runs.extend((index > 0).then_some(run));
                }
            }
        }
        runs
    };
    let mut counter = Counter::new(memory / 3);
    text.documents.scan("finding full forms in", runs, |runs| {
        runs.into_iter().try_for_each(|run| counter.add(run))
    })?;
    let (mut counts, mut least) = (FxHashMap::<[u32; RUN], u32>::default(), 2);
    counter.finish(|run, count| {
        counts.extend((count >= least).then_some((run, count)));
        while counts.len() > (memory / 2500).min(600_000) {
            least += 1;
            counts.retain(|_, count| *count >= least);
        }
        Ok(())
    })?;

    // A run that nearly always goes on the same way, at either end, is a fragment of a longer one.
    let mut fragments = Vec::new();
    for (run, &count) in &counts {
        let words: Vec<u32> = run.iter().copied().filter(|&word| word != 0).collect();
        for part in [&words[1..], &words[..words.len() - 1]] {
            let key = std::array::from_fn(|index| part.get(index).copied().unwrap_or(0));
            fragments.extend(
                counts
                    .get(&key)
                    .filter(|&&all| f64::from(count) > 0.9 * f64::from(all))
                    .map(|_| key),
            );
        }
    }
    fragments.iter().for_each(|fragment| _ = counts.remove(fragment));
    let mut strings: Vec<String> = counts
        .keys()
        .map(|run| {
            run.iter()
                .filter(|&&word| word != 0)
                .flat_map(|&word| &splitter.chars[word as usize])
                .collect()
        })
        .collect();
    strings.sort_unstable();
    Ok(strings)
}

/// Whether `short` can take at least one character from each of `words`, in order, and no others.
fn covers_each(words: &[&[char]], short: &[char]) -> bool {
    let Some((word, rest)) = words.split_first() else { return short.is_empty() };
    let fits = |taken: &usize| crate::abbr::is_subsequence(&short[..*taken], word.iter().copied());
    (1..=short.len()).take_while(fits).any(|taken| covers_each(rest, &short[taken..]))
}

/// Appends each run of `context`'s words that is a subsequence of `full`, as the positions that it takes.
fn abbreviations_in(context: &[u32], full: &[char], splitter: &Splitter, found: &mut Vec<u32>) {
    for start in 0..context.len() {
        let (mut positions, mut next) = (0u32, 0);
        'words: for &word in &context[start..] {
            for c in &splitter.chars[word as usize] {
                let Some(offset) = full[next..].iter().position(|other| other == c) else {
                    break 'words;
                };
                positions |= 1 << (next + offset);
                next += offset + 1;
            }
            let length = positions.count_ones() as usize;
            if length > LONGEST_SHORT || length as f64 * SHORTER_BY > full.len() as f64 {
                break;
            }
            let unbroken =
                (positions >> positions.trailing_zeros()).trailing_ones() == positions.count_ones();
            found.extend((!unbroken).then_some(positions));
        }
    }
}

/// The algorithm of their Figure 2. Only relations that are `wanted` are kept.
pub(crate) fn relations(
    text: &Text,
    splitter: &Splitter,
    full_forms: &[String],
    memory: usize,
    wanted: impl Fn(&Relation) -> bool,
) -> Result<Vec<Relation>> {
    let mut listed = Vocabulary::default();
    full_forms
        .iter()
        .filter(|full| (3..=LONGEST_FULL).contains(&full.chars().count()))
        .for_each(|full| _ = listed.add(full));
    let fulls: Vec<Vec<char>> = listed.words().iter().map(|full| full.chars().collect()).collect();

    // A key is a full form and the positions that an abbreviation takes; none, for the form itself.
    let keys = |chunk: &str| {
        let (mut keys, mut found) = (Vec::<(u32, u32)>::new(), Vec::new());
        for sentences in chunk.lines().map(|line| splitter.sentences(line)) {
            for (index, words) in sentences.iter().enumerate() {
                // The sentence itself, the title, and the sentences before and after.
                let contexts =
                    (index.saturating_sub(1).max(1)..sentences.len().min(index + 2)).chain([0]);
                for start in 0..words.len() {
                    for full in listed
                        .prefixes(
                            words[start..].iter().map(|&word| &splitter.chars[word as usize][..]),
                        )
                        .filter(|&full| fulls[full as usize].len() > 1)
                    {
                        contexts.clone().for_each(|context| {
                            abbreviations_in(
                                &sentences[context],
                                &fulls[full as usize],
                                splitter,
                                &mut found,
                            )
                        });
                        keys.extend(found.drain(..).chain([0]).map(|positions| (full, positions)));
                    }
                }
            }
        }
        keys
    };
    let mut counter = Counter::new(memory / 3);
    text.documents
        .scan("pairing", keys, |keys| keys.into_iter().try_for_each(|key| counter.add(key)))?;
    let (mut relations, mut full_count) = (Vec::new(), 0);
    counter.finish(|(full, positions), count| {
        let full = &fulls[full as usize];
        let short: Vec<char> = (0..full.len())
            .filter(|position| positions >> position & 1 == 1)
            .map(|position| full[position])
            .collect();
        if short.is_empty() {
            full_count = count;
        } else if !full.windows(short.len()).any(|part| part == short) {
            let words = splitter.words(&String::from_iter(full));
            let words: Vec<&[char]> = words[..words.len() - 1]
                .iter()
                .map(|&word| &splitter.chars[word as usize][..])
                .collect();
            let relation = Relation {
                strict: covers_each(&words, &short),
                full: full.clone(),
                short,
                count,
                full_count,
            };
            relations.extend(wanted(&relation).then_some(relation));
        }
        Ok(())
    })?;
    Ok(relations)
}

/// Their baseline: each word of `full` cut by the commonest pattern of its length (their Table 5).
pub(crate) fn by_pattern(full: &[char], splitter: &Splitter) -> Vec<char> {
    let words = splitter.words(&String::from_iter(full));
    words[..words.len() - 1]
        .iter()
        .flat_map(|&word| splitter.chars[word as usize].iter().copied().step_by(2))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_word_must_give_a_character() {
        let words: [&[char]; 3] = [&['冬', '季'], &['奥', '林'], &['运', '动', '会']];
        assert!(
            covers_each(&words, &['冬', '奥', '会'])
                && covers_each(&words, &['冬', '奥', '运', '会'])
        );
        assert!(!covers_each(&words, &['冬', '奥']) && !covers_each(&words, &['奥', '冬', '会']));
    }
}
