//! Atomic abbreviations: which words one character can stand for (Chang and Teng).
//!
//! In their single-character recovery model any character may abbreviate a word that contains it.
//! The best words for the text are found, the probabilities estimated again from them, and so on
//! until the best words stop changing.

use super::{Splitter, Text};
use crate::abbr::chinese::{Habit, Habits, PHRASES, is_function_word};
use crate::lattice::{Beam, Decoder, Edge, Ending, Fingerprint, Lattice};
use crate::lm::{Cost, Ngrams, State, WordId};
use crate::train::lm::{Backoff, Grams, pack_ngrams};
use crate::train::{counter::Counter, progress};
use anyhow::Result;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;

const BEAM: Beam = Beam { states: 8, width: Cost::from_nats(9.0) };
const COMMON: Cost = Cost::from_nats(10.0);
/// Roots for each character in the lattice.
const ROOTS: usize = 24;
/// How many words are sampled unless another number is asked for.
pub(crate) const SAMPLE: usize = 2_000_000;
const MOST_ROUNDS: usize = 8;
/// Good-Turing smoothing leaves counts above this as they are (Katz, 1987).
const RELIABLE: u32 = 5;

/// Which factors of their equation 2 count.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Model {
    /// The words and characters alone
    M1,
    /// And the position of the character, P(bit | n)
    M2,
    /// And the length of the word, P(m | n)
    M3,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Settings {
    pub model: Model,
    /// Whether to consider only the pairs that compose known abbreviations.
    pub filter: bool,
    /// How many words to recover roots for. The bigram is estimated from all the text regardless.
    pub sample: usize,
    pub memory: usize,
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
fn bigram(text: &Text, splitter: &Splitter, settings: &Settings) -> Result<(Backoff, Vec<u32>)> {
    let (clauses, words) = (text.clauses()?, splitter.chars.len());
    let stride = (clauses.bytes() as usize / 5).div_ceil(settings.sample).max(1);
    let (mut pairs, mut counts, mut sample, mut seen) =
        (Counter::new(settings.memory / 4), vec![0.0f32; words], Vec::new(), 0);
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
    let mut model =
        Backoff::unigram_only(counts.iter().map(|count| (count + 0.01) / total).collect());
    let (mut entries, mut least) = (Vec::new(), 1);
    pairs.finish(|(before, word), count| {
        entries.extend((count >= least).then_some((before, word, count)));
        while entries.len() > settings.memory / 256 {
            least += 1;
            entries.retain(|entry| entry.2 >= least);
        }
        Ok(())
    })?;
    model.bigrams = Grams::new(
        words,
        entries.into_iter().map(|(before, word, count)| {
            (before, word, (count as f32 - 0.75) / counts[before as usize])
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
        // They must go together far more than by chance, as the words of a full form do.
        let bound = together * tokens > 2.0
            && model.bigrams.probabilities[index] > 8.0 * model.unigrams[second as usize];
        if !bound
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
            // A word far commoner than the phrase is a word in its own right.
            let ratio = f64::from(model.unigrams[short as usize] / together);
            if model.unigrams[short as usize] * tokens > 1.0 && ratio < 30.0 {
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
            .clamp(0.01, f64::from(count).max(0.1))
    };
    (0..=RELIABLE).map(estimate).collect()
}

/// P(bit | n) of keeping just the character at `position` of a word, and P(m = 1 | n). Few labelled
/// full forms shrink to one character, so these come from the words inside them.
fn priors(habits: &Habits, length: usize, position: usize) -> (f64, f64) {
    let count = |pattern: u32| habits.counts(Habit::LengthPattern(length, pattern))[PHRASES] + 1.0;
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
    habits: &Habits,
    which: Model,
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
        let (pattern, length) = priors(habits, word.len(), position);
        let factor = if which >= Model::M2 { pattern } else { 1.0 }
            * if which == Model::M3 { length } else { 1.0 };
        roots
            .entry(c)
            .or_default()
            .push((root, Cost::from_probability(factor * smoothed(count) / all)));
    }
    for roots in roots.values_mut() {
        roots.sort_by_key(|&(root, cost)| {
            (cost + Cost::from_probability(model.unigrams[root as usize].into()), root)
        });
        roots.truncate(ROOTS);
    }
    roots
}

/// The (root, character) pairs on the best path through each clause of `sample`.
fn recover(
    sample: &[u32],
    ngrams: &Ngrams,
    splitter: &Splitter,
    roots: &FxHashMap<char, Vec<(u32, Cost)>>,
) -> Vec<(u32, char)> {
    let decode = |(decoder, lattice): &mut (Decoder, Lattice), clause: &[u32]| {
        lattice.truncate(0);
        for &word in clause {
            let (start, chars) = (lattice.last_node(), &splitter.chars[word as usize]);
            // Roots cannot outweigh a common word, so they are not tried for it.
            let may_abbreviate = chars.len() == 1 || ngrams.unigram(WordId(word)) > COMMON;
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
                Some((hop.edge.word.0, char::from_u32(hop.edge.tag).filter(|&c| c != '\0')?))
            })
            .collect::<Vec<_>>()
    };
    sample
        .par_split(|&word| word == WordId::BOUNDARY.0)
        .map_init(|| (Decoder::new(BEAM), Lattice::default()), decode)
        .flatten_iter()
        .collect()
}

/// Pairs of a root and a character, commonest first.
pub(crate) fn mine(
    text: &Text,
    splitter: &Splitter,
    habits: &Habits,
    settings: &Settings,
) -> Result<Vec<Atom>> {
    let (model, sample) = bigram(text, splitter, settings)?;
    let tokens = text.documents.bytes() as f32 / 5.0;
    let composing = settings.filter.then(|| composing(&model, splitter, tokens));
    // At first a word is as likely to shrink to any of its characters as to any other.
    let mut counts: FxHashMap<(u32, char), u32> = FxHashMap::default();
    for (root, word) in (0..).zip(&splitter.chars).filter(|(_, word)| (2..=3).contains(&word.len()))
    {
        let uses = (model.unigrams[root as usize] * tokens) as u32;
        let allowed = word.iter().filter(|&&c| {
            uses > 0 && composing.as_ref().is_none_or(|composing| composing.contains(&(root, c)))
        });
        counts.extend(allowed.map(|&c| ((root, c), uses)));
    }
    let (ngrams, mut last) =
        (pack_ngrams(&model, &(0..splitter.chars.len() as u32).collect::<Vec<_>>()), Vec::new());
    for round in 1..=MOST_ROUNDS {
        let found = recover(
            &sample,
            &ngrams,
            splitter,
            &candidates(&counts, &model, splitter, habits, settings.model),
        );
        counts.values_mut().for_each(|count| *count = 0);
        found.iter().for_each(|pair| *counts.entry(*pair).or_default() += 1);
        progress::note(format!("round {round}: {} characters stand for longer words", found.len()));
        // A few paths can swap places for ever, so "no change" is less than one in two hundred.
        if std::mem::replace(&mut last, found).len().abs_diff(last.len()) * 200 <= last.len() {
            break;
        }
    }

    let mut totals: BTreeMap<char, f64> = BTreeMap::new();
    last.iter().for_each(|(_, c)| *totals.entry(*c).or_default() += 1.0);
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
