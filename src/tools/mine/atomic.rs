//! Atomic abbreviations: which words one character can stand for (Chang and Teng).
//!
//! In their single-character recovery model any character may abbreviate a word that contains it.
//! The best words for the text are found, the probabilities estimated again from them, and so on
//! until the best words stop changing, or only repeat those of an earlier round.

use super::{Miner, Splitter};
use crate::abbr::model::{PairCount, PairCounts};
use crate::abbr::words::{MAX_WORD_CHARS, PHRASE_STYLE, is_function_word};
use crate::lattice::{Beam, Decoder, Edge, Ending, Fingerprint, Lattice};
use crate::lm::{Cost, Ngrams, State, WordId};
use crate::tools::train::corpus::WORD_BYTES;
use crate::tools::train::counter::Counter;
use crate::tools::train::lm::{Backoff, Grams, pack_ngrams};
use crate::tools::train::progress;
use anyhow::Result;
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::collections::BTreeMap;
use std::hash::BuildHasher;

/// The search of one clause. It is narrow because every round decodes the whole sample.
const BEAM: Beam = Beam { states: 8, width: Cost::from_nats(9.0) };
/// A word that costs less than this is too common for roots to outweigh it, so they are not tried
/// for it. A lower value would only be slower.
const MAX_COMMON_WORD_COST: Cost = Cost::from_nats(10.0);
/// How many roots each character has in the lattice. More would be slower, and would reach rarer
/// words.
const ROOTS_PER_CHAR: usize = 24;
/// How many words are sampled unless another number is asked for.
pub(crate) const SAMPLE: usize = 2_000_000;
/// Only a bound: the paths settle, or begin to repeat, long before.
const MAX_ROUNDS: usize = 50;
/// What is taken off each bigram's count: the usual absolute discount.
const DISCOUNT: f32 = 0.75;
/// What is added to each word's count, so that one which the text lacks stays possible.
const WORD_PSEUDO_COUNT: f32 = 0.01;
/// The memory that a bigram takes by the time that it is packed.
const BIGRAM_BYTES: usize = 256;
/// The two words of a full form must follow each other at least this many times as often as by
/// chance. A lower value would let more pairs through the filter, right and wrong.
const MIN_COLLOCATION_LIFT: f32 = 8.0;
/// An abbreviation may be at most this many times as common as its full form. A commoner one is a
/// word in its own right.
const MAX_ABBREVIATION_RATIO: f64 = 30.0;
/// Good-Turing smoothing leaves counts above this as they are (Katz, 1987).
const MAX_SMOOTHED_COUNT: u32 = 5;
/// The least that smoothing makes of any count, so that no pair becomes impossible.
const MIN_SMOOTHED_COUNT: f64 = 0.01;
/// The most that it makes of a count of zero.
const MAX_UNSEEN_COUNT: f64 = 0.1;

/// Which factors of their equation 2 count.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, clap::ValueEnum)]
pub(crate) enum AtomicModel {
    /// The words and characters alone
    M1,
    /// And the position of the character, P(bit | n)
    M2,
    /// And the length of the word, P(m | n)
    M3,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct AtomicSettings {
    pub model: AtomicModel,
    /// Whether to consider only the pairs that compose known abbreviations.
    pub filter: bool,
    /// How many words to recover roots for. The bigram is estimated from all the text regardless.
    pub sample: usize,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Atom {
    pub root: String,
    pub short: char,
    /// How often the character was found to stand for the root.
    pub count: u32,
    /// That count as a share of all the character's roots.
    pub probability: f64,
}

/// The word bigram of the text, smoothed by absolute discounting, and a sample of its words.
fn bigram(miner: &Miner, settings: &AtomicSettings) -> Result<(Backoff, Vec<u32>)> {
    let Miner { splitter, memory, .. } = miner;
    let (clauses, words) = (miner.clauses()?, splitter.chars.len());
    let stride = (clauses.bytes() as usize / WORD_BYTES).div_ceil(settings.sample).max(1);
    let (mut pairs, mut counts, mut sample, mut seen) =
        (Counter::new(memory / 4), vec![0.0f32; words], Vec::new(), 0);
    clauses.scan(
        "counting",
        |chunk| splitter.words(chunk),
        |text| {
            for clause in text.split_inclusive(|&word| word == WordId::BOUNDARY.0) {
                seen += 1;
                sample.extend(clause.iter().filter(|_| seen % stride == 0));
                clause.iter().try_fold(WordId::BOUNDARY.0, |before, &word| {
                    counts[word as usize] += 1.0;
                    pairs.add((before, word)).map(|()| word)
                })?;
            }
            Ok(())
        },
    )?;
    let total: f32 = counts.iter().sum::<f32>() + 1.0;
    let mut model = Backoff::unigram_only(
        counts.iter().map(|count| (count + WORD_PSEUDO_COUNT) / total).collect(),
    );
    let (mut entries, mut least) = (Vec::new(), 1);
    pairs.finish(|(before, word), count| {
        entries.extend((count >= least).then_some((before, word, count)));
        while entries.len() > memory / BIGRAM_BYTES {
            least += 1;
            entries.retain(|entry| entry.2 >= least);
        }
        Ok(())
    })?;
    model.bigrams = Grams::new(
        words,
        entries.into_iter().map(|(before, word, count)| {
            (before, word, (count as f32 - DISCOUNT) / counts[before as usize])
        }),
    );
    model.normalise();
    Ok((model, sample))
}

/// The filter by composition. A pair passes if it helps to compose abbreviations: the text has a
/// two-character word, and also two words side by side that each give it one of its characters.
fn composing(model: &Backoff, splitter: &Splitter, tokens: f32) -> FxHashSet<(u32, char)> {
    let (chars, mut composed) = (&splitter.chars, FxHashMap::<(u32, char), u32>::default());
    for (index, &first) in model.bigrams.contexts().iter().enumerate() {
        let second = model.bigrams.words[index];
        let (left, right) = (&chars[first as usize], &chars[second as usize]);
        let together = model.unigrams[first as usize] * model.bigrams.probabilities[index];
        let is_collocation = together * tokens > 2.0
            && model.bigrams.probabilities[index]
                > MIN_COLLOCATION_LIFT * model.unigrams[second as usize];
        if !is_collocation
            || left.len() < 2
            || right.len() < 2
            || [left, right]
                .iter()
                .any(|word| is_function_word(word) || word.chunks(1).any(is_function_word))
        {
            continue;
        }
        for (&a, &b) in left
            .iter()
            .flat_map(|a| right.iter().map(move |b| (a, b)))
            .filter(|(a, b)| !right.contains(a) && !left.contains(b))
        {
            let Some(short) = splitter.unigram.vocabulary.id(&String::from_iter([a, b])) else {
                continue;
            };
            let ratio = f64::from(model.unigrams[short as usize] / together);
            if model.unigrams[short as usize] * tokens > 1.0 && ratio < MAX_ABBREVIATION_RATIO {
                [(first, a), (second, b)]
                    .into_iter()
                    .for_each(|pair| *composed.entry(pair).or_default() += 1);
            }
        }
    }
    // One composition may be chance, and a word has mostly one character that stands for it.
    let times = |root: u32, c: char| composed.get(&(root, c)).copied().unwrap_or(0);
    let usual = |&(root, c): &(u32, char)| {
        times(root, c) > 1
            && chars[root as usize].iter().all(|&other| times(root, other) <= times(root, c))
    };
    composed.keys().copied().filter(usual).collect()
}

/// Good-Turing's estimate of each small count, zero among them.
fn good_turing(counts: &FxHashMap<(u32, char), u32>) -> Vec<f64> {
    let with = |count: u32| counts.values().filter(|&&other| other == count).count() as f64;
    let estimate = |count: u32| {
        (f64::from(count + 1) * with(count + 1) / with(count).max(1.0))
            .clamp(MIN_SMOOTHED_COUNT, f64::from(count).max(MAX_UNSEEN_COUNT))
    };
    (0..=MAX_SMOOTHED_COUNT).map(estimate).collect()
}

/// P(bit | n) of keeping just the character at `position` of a word, and P(m = 1 | n). Few labelled
/// full forms shrink to one character, so these come from the words inside them.
fn priors(pair_counts: &PairCounts, length: usize, position: usize) -> (f64, f64) {
    let count = |pattern: u32| {
        pair_counts.of(PairCount::LengthPattern(length, pattern))[PHRASE_STYLE] + 1.0
    };
    let all: f64 = (1..1 << length).map(count).sum();
    (
        count(1 << position) / all,
        (0..length).map(|position| count(1 << position)).sum::<f64>() / all,
    )
}

/// For each character, its likeliest roots with the cost of each one's generating it.
fn candidates(
    counts: &FxHashMap<(u32, char), u32>,
    model: &Backoff,
    splitter: &Splitter,
    pair_counts: &PairCounts,
    which: AtomicModel,
) -> FxHashMap<char, Vec<(u32, Cost)>> {
    let small = good_turing(counts);
    let smoothed = |count: u32| small.get(count as usize).copied().unwrap_or(count.into());
    let mut roots: FxHashMap<char, Vec<(u32, Cost)>> = FxHashMap::default();
    for (&(root, c), &count) in counts {
        let word = &splitter.chars[root as usize];
        let all: f64 = word
            .iter()
            .map(|&other| smoothed(counts.get(&(root, other)).copied().unwrap_or(0)))
            .sum();
        let position = word.iter().position(|&other| other == c).unwrap_or(0);
        let (pattern, length) = priors(pair_counts, word.len(), position);
        let factor = if which >= AtomicModel::M2 { pattern } else { 1.0 }
            * if which == AtomicModel::M3 { length } else { 1.0 };
        roots
            .entry(c)
            .or_default()
            .push((root, Cost::from_probability(factor * smoothed(count) / all)));
    }
    for roots in roots.values_mut() {
        roots.sort_by_key(|&(root, cost)| {
            (cost + Cost::from_probability(model.unigrams[root as usize].into()), root)
        });
        roots.truncate(ROOTS_PER_CHAR);
    }
    roots
}

/// The best path through a clause, as each character that stands for a root: its position, the root
/// and the character.
type RootPath = Vec<(usize, u32, char)>;

/// The best path through each clause of `sample`.
fn recover(
    sample: &[u32],
    ngrams: &Ngrams,
    splitter: &Splitter,
    roots: &FxHashMap<char, Vec<(u32, Cost)>>,
) -> Vec<RootPath> {
    let decode = |(decoder, lattice): &mut (Decoder, Lattice), clause: &[u32]| {
        lattice.truncate(0);
        for &word in clause {
            let (start, chars) = (lattice.last_node(), &splitter.chars[word as usize]);
            let may_abbreviate =
                chars.len() == 1 || ngrams.unigram(WordId(word)) > MAX_COMMON_WORD_COST;
            for (offset, &c) in chars.iter().enumerate() {
                let edge = |from: usize, word, cost, tag| Edge {
                    from: from as u32,
                    word: WordId(word),
                    cost,
                    text: Fingerprint::EMPTY,
                    tag,
                };
                let others = roots
                    .get(&c)
                    .into_iter()
                    .flatten()
                    .filter(|(root, _)| *root != word && may_abbreviate);
                let mut edges: Vec<Edge> = others
                    .map(|&(root, cost)| edge(start + offset, root, cost, c.into()))
                    .collect();
                edges.extend((offset + 1 == chars.len()).then(|| edge(start, word, Cost::ZERO, 0)));
                lattice.push_node(&mut edges);
            }
        }
        let best = decoder.decode(ngrams, lattice, State::START, Ending::CLOSED, 1);
        best.iter()
            .flat_map(|path| &path.hops)
            .filter_map(|hop| {
                Some((
                    hop.to,
                    hop.edge.word.0,
                    char::from_u32(hop.edge.tag).filter(|&c| c != '\0')?,
                ))
            })
            .collect::<Vec<_>>()
    };
    sample
        .par_split(|&word| word == WordId::BOUNDARY.0)
        .map_init(|| (Decoder::new(BEAM), Lattice::default()), decode)
        .collect()
}

/// The first counts, by which a word is as likely to shrink to any of its characters as to any other.
fn first_counts(miner: &Miner, model: &Backoff, filter: bool) -> FxHashMap<(u32, char), u32> {
    let tokens = miner.documents.bytes() as f32 / WORD_BYTES as f32;
    let composing = filter.then(|| composing(model, &miner.splitter, tokens));
    let mut counts = FxHashMap::default();
    for (root, word) in (0..)
        .zip(&miner.splitter.chars)
        .filter(|(_, word)| word.len() > 1 && word.len() <= MAX_WORD_CHARS)
    {
        let uses = (model.unigrams[root as usize] * tokens) as u32;
        let allowed = |&&c: &&char| {
            uses > 0 && composing.as_ref().is_none_or(|composing| composing.contains(&(root, c)))
        };
        counts.extend(word.iter().filter(allowed).map(|&c| ((root, c), uses)));
    }
    counts
}

/// Calls `round` until it gives paths that it has given before. Each round follows from the last, so
/// from then on they would either stay the same or go round in a circle.
fn until_repeated(mut round: impl FnMut() -> Vec<RootPath>) {
    let (mut earlier, mut last) = (FxHashSet::default(), Vec::new());
    for number in 1..=MAX_ROUNDS {
        let paths = round();
        let changed = paths.len() - paths.iter().zip(&last).filter(|(new, old)| new == old).count();
        progress::note(format!("round {number}: {changed} of {} paths changed", paths.len()));
        if !earlier.insert(FxBuildHasher.hash_one(&paths)) {
            return;
        }
        last = paths;
    }
}

/// Pairs of a root and a character, commonest first.
pub(crate) fn mine(miner: &Miner, settings: &AtomicSettings) -> Result<Vec<Atom>> {
    let (splitter, pair_counts) = (&miner.splitter, &miner.tables()?.counts);
    let (model, sample) = bigram(miner, settings)?;
    let ngrams = pack_ngrams(&model, &(0..splitter.chars.len() as u32).collect::<Vec<_>>());
    let mut counts = first_counts(miner, &model, settings.filter);
    until_repeated(|| {
        let roots = candidates(&counts, &model, splitter, pair_counts, settings.model);
        let paths = recover(&sample, &ngrams, splitter, &roots);
        counts.values_mut().for_each(|count| *count = 0);
        paths.iter().flatten().for_each(|&(_, root, c)| *counts.entry((root, c)).or_default() += 1);
        paths
    });

    let mut totals: BTreeMap<char, f64> = BTreeMap::new();
    counts.iter().for_each(|(&(_, c), &count)| *totals.entry(c).or_default() += f64::from(count));
    let atom = |((root, short), count): ((u32, char), u32)| Atom {
        root: String::from_iter(&splitter.chars[root as usize]),
        short,
        count,
        probability: f64::from(count) / totals[&short],
    };
    let mut atoms: Vec<Atom> =
        counts.into_iter().filter(|&(_, count)| count > 0).map(atom).collect();
    atoms.sort_by(|a, b| (b.count, &a.root, a.short).cmp(&(a.count, &b.root, b.short)));
    Ok(atoms)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn training_ends_when_the_paths_repeat_and_not_when_only_their_number_does() {
        for (roots, expected) in [([1, 2, 3, 3, 4], 4), ([1, 2, 1, 2, 1], 3)] {
            let mut rounds = 0;
            until_repeated(|| {
                rounds += 1;
                vec![vec![(1, roots[rounds - 1], '校')]]
            });
            assert_eq!(rounds, expected);
        }
    }
}
