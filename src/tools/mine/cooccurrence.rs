//! Pairs that occur near each other (Li and Yarowsky, section 3.3).

use super::{Miner, Splitter};
use crate::abbr::words::{is_function_word, is_subsequence};
use crate::lm::WordId;
use crate::tools::train::counter::Counter;
use crate::tools::train::lm::Vocabulary;
use anyhow::Result;
use rustc_hash::FxHashMap;

/// The most words in a frequent string. More would find longer names, and take more memory.
const MAX_RUN_WORDS: usize = 5;
/// The most characters in a full form. Its positions must fit the bits of a `u32`.
const MAX_FULL_CHARS: usize = 24;
/// The most characters in an abbreviation. Longer matches are mostly other wordings of the full
/// form.
const MAX_SHORT_CHARS: usize = 6;
/// How many times as long as its abbreviation a full form must be, as in the paper.
const MIN_LENGTH_RATIO: f64 = 1.2;
/// The memory that a frequent string takes by the time that it has been paired.
const STRING_BYTES: usize = 2500;
/// The most frequent strings that are kept, whatever the memory. More would make pairing slower.
const MAX_STRINGS: usize = 600_000;
/// A run is a fragment of a longer one if over this share of its occurrences are within that one. A
/// lower value would also drop names that merely tend to have the same word beside them.
const FRAGMENT_SHARE: f64 = 0.9;

/// Up to [`MAX_RUN_WORDS`] words, and then zeros.
type WordRun = [u32; MAX_RUN_WORDS];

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

/// Appends the runs of two or more words of a sentence that are all `content` words.
fn add_runs(words: &[u32], content: &[bool], splitter: &Splitter, runs: &mut Vec<WordRun>) {
    let is_lone = |word: &u32| splitter.chars[*word as usize].len() == 1;
    for start in (0..words.len()).filter(|&start| !is_lone(&words[start])) {
        let mut run = [0; MAX_RUN_WORDS];
        for (index, word) in words[start..]
            .iter()
            .take(MAX_RUN_WORDS)
            .take_while(|word| content[**word as usize])
            .enumerate()
        {
            run[index] = *word;
            // A lone character may end a name, as 局 does, but two make it a fragment.
            if run[..=index].iter().filter(|word| is_lone(word)).count() > 1 {
                break;
            }
            runs.extend((index > 0).then_some(run));
        }
    }
}

fn words_of(run: &WordRun) -> &[u32] {
    run.split(|&word| word == 0).next().unwrap_or_default()
}

fn drop_fragments(counts: &mut FxHashMap<WordRun, u32>) {
    let mut fragments = Vec::new();
    for (run, &count) in &*counts {
        let words = words_of(run);
        for part in [&words[1..], &words[..words.len() - 1]] {
            let part: WordRun = std::array::from_fn(|index| part.get(index).copied().unwrap_or(0));
            if counts
                .get(&part)
                .is_some_and(|&all| f64::from(count) > FRAGMENT_SHARE * f64::from(all))
            {
                fragments.push(part);
            }
        }
    }
    fragments.iter().for_each(|fragment| _ = counts.remove(fragment));
}

/// The runs of content words that occur twice or more, or as many of the commonest as memory allows.
pub(crate) fn frequent_strings(
    Miner { documents, splitter, memory, .. }: &Miner,
) -> Result<Vec<String>> {
    let is_content =
        |(id, word): (usize, &Vec<char>)| id >= WordId::SPECIAL.len() && !is_function_word(word);
    let content: Vec<bool> = splitter.chars.iter().enumerate().map(is_content).collect();
    let runs = |chunk: &str| {
        let mut runs = Vec::new();
        for words in chunk.lines().flat_map(|line| splitter.sentences(line)) {
            add_runs(&words, &content, splitter, &mut runs);
        }
        runs
    };
    let mut counter = Counter::new(memory / 3);
    documents.scan("finding full forms in", runs, |runs| {
        runs.into_iter().try_for_each(|run| counter.add(run))
    })?;
    let (mut counts, mut least) = (FxHashMap::default(), 2);
    counter.finish(|run, count| {
        counts.extend((count >= least).then_some((run, count)));
        while counts.len() > (memory / STRING_BYTES).min(MAX_STRINGS) {
            least += 1;
            counts.retain(|_, count| *count >= least);
        }
        Ok(())
    })?;
    drop_fragments(&mut counts);
    let spell = |run: &WordRun| {
        words_of(run).iter().flat_map(|&word| &splitter.chars[word as usize]).collect()
    };
    let mut strings: Vec<String> = counts.keys().map(spell).collect();
    strings.sort_unstable();
    Ok(strings)
}

/// Whether `short` can take at least one character from each of `words`, in order, and no others.
fn covers_each(words: &[&[char]], short: &[char]) -> bool {
    let Some((word, rest)) = words.split_first() else { return short.is_empty() };
    let fits = |taken: &usize| is_subsequence(&short[..*taken], word.iter().copied());
    (1..=short.len()).take_while(fits).any(|taken| covers_each(rest, &short[taken..]))
}

/// Whether the set bits of `positions` are all side by side.
fn is_unbroken(positions: u32) -> bool {
    (positions >> positions.trailing_zeros()).trailing_ones() == positions.count_ones()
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
            if length > MAX_SHORT_CHARS || length as f64 * MIN_LENGTH_RATIO > full.len() as f64 {
                break;
            }
            found.extend((!is_unbroken(positions)).then_some(positions));
        }
    }
}

/// The full forms that are looked for.
struct FullForms {
    trie: Vocabulary,
    chars: Vec<Vec<char>>,
    /// How many sentences on each side of one are searched for its abbreviations.
    reach: usize,
}

impl FullForms {
    /// Appends each full form of a document with the positions that an abbreviation near it takes,
    /// and with none for the form itself.
    fn add_sightings(
        &self,
        sentences: &[Vec<u32>],
        splitter: &Splitter,
        sightings: &mut Vec<(u32, u32)>,
    ) {
        let mut found = Vec::new();
        for (index, words) in sentences.iter().enumerate() {
            // The sentence itself, those before and after it, and the title.
            let contexts = (index.saturating_sub(self.reach).max(1)
                ..sentences.len().min(index + self.reach + 1))
                .chain([0]);
            for start in 0..words.len() {
                let spelt = words[start..].iter().map(|&word| &splitter.chars[word as usize][..]);
                for full in
                    self.trie.prefixes(spelt).filter(|&full| full as usize >= WordId::SPECIAL.len())
                {
                    for context in contexts.clone() {
                        abbreviations_in(
                            &sentences[context],
                            &self.chars[full as usize],
                            splitter,
                            &mut found,
                        );
                    }
                    sightings.extend(found.drain(..).chain([0]).map(|positions| (full, positions)));
                }
            }
        }
    }
}

/// The algorithm of their Figure 2, where `reach` is one sentence. Only relations that are `wanted` are kept.
pub(crate) fn relations(
    Miner { documents, splitter, memory, .. }: &Miner,
    full_forms: &[String],
    reach: usize,
    wanted: impl Fn(&Relation) -> bool,
) -> Result<Vec<Relation>> {
    let mut trie = Vocabulary::default();
    for full in
        full_forms.iter().filter(|full| (3..=MAX_FULL_CHARS).contains(&full.chars().count()))
    {
        trie.add(full);
    }
    let fulls = FullForms {
        chars: trie.words().iter().map(|full| full.chars().collect()).collect(),
        trie,
        reach,
    };
    let sightings = |chunk: &str| {
        let mut sightings = Vec::new();
        chunk.lines().for_each(|line| {
            fulls.add_sightings(&splitter.sentences(line), splitter, &mut sightings)
        });
        sightings
    };
    let mut counter = Counter::new(memory / 3);
    documents
        .scan("pairing", sightings, |keys| keys.into_iter().try_for_each(|key| counter.add(key)))?;
    let (mut relations, mut full_count) = (Vec::new(), 0);
    counter.finish(|(full, positions), count| {
        let full = &fulls.chars[full as usize];
        let short: Vec<char> =
            (0..full.len()).filter(|at| positions >> at & 1 == 1).map(|at| full[at]).collect();
        if short.is_empty() {
            full_count = count;
        } else if !full.windows(short.len()).any(|part| part == short) {
            let strict = covers_each(&splitter.spelt_words(full), &short);
            let relation = Relation { strict, full: full.clone(), short, count, full_count };
            relations.extend(wanted(&relation).then_some(relation));
        }
        Ok(())
    })?;
    Ok(relations)
}

/// Their baseline: each word of `full` cut by the commonest pattern of its length (their Table 5).
pub(crate) fn by_pattern(full: &[char], splitter: &Splitter) -> Vec<char> {
    splitter.spelt_words(full).iter().flat_map(|word| word.iter().copied().step_by(2)).collect()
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
