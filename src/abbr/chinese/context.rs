//! What the surrounding text says about an abbreviation's sense.

use super::{Analyser, is_function_word};
use crate::abbr::{Guess, Source, is_subsequence};
use crate::lattice::Word;
use crate::lm::{Cost, State, WordId};
use crate::rank::{best_first, probabilities};
use crate::text::{clauses, is_han};
use std::collections::{BTreeMap, BTreeSet};

/// The log odds that a full form gains by standing in the same text as its abbreviation.
pub(super) const MENTIONED: f64 = 2.5;
/// How many characters on each side of the abbreviation are read.
const REACH: usize = 3_000;
/// How many senses are weighed against the context.
const SENSES: usize = 12;

/// The runs of words in a text that could be full forms.
#[derive(Debug, Default)]
pub(crate) struct Mentions {
    /// Under each character of the first word, the runs.
    by_char: BTreeMap<Vec<char>, Vec<usize>>,
    seen: BTreeSet<Vec<char>>,
    runs: Vec<Vec<char>>,
}

impl Mentions {
    /// Notes the runs of one to five words, with no function word among them.
    pub fn add(&mut self, symbols: &[char], words: &[Word]) {
        let usable = |word: &Word| {
            symbols[word.span.clone()].iter().all(|&c| is_han(c))
                && !is_function_word(&symbols[word.span.clone()])
        };
        for (index, first) in words.iter().enumerate() {
            for last in words[index..].iter().take(5).take_while(|word| usable(word)) {
                let run = &symbols[first.span.start..last.span.end];
                if (3..=14).contains(&run.len())
                    && first.span.len() > 1
                    && self.seen.insert(run.to_vec())
                {
                    run[..first.span.len()].iter().for_each(|&c| {
                        self.by_char.entry(vec![c]).or_default().push(self.runs.len())
                    });
                    self.runs.push(run.to_vec());
                }
            }
        }
    }

    pub fn has(&self, text: &[char]) -> bool {
        self.seen.contains(text)
    }

    /// The shortest few runs that `short` could abbreviate without being a part of them.
    pub fn abbreviated_by(&self, short: &[char]) -> Vec<Vec<char>> {
        let listed =
            short.get(..1).and_then(|first| self.by_char.get(first)).map_or(&[][..], Vec::as_slice);
        let fits = |run: &&Vec<char>| {
            let ends_near =
                short.last().is_some_and(|last| run[run.len().saturating_sub(5)..].contains(last));
            run.len() <= 3 * short.len() + 2
                && ends_near
                && is_subsequence(short, run.iter().copied())
                && !run.windows(short.len()).any(|part| part == short)
        };
        let runs = best_first(
            listed.iter().map(|&index| &self.runs[index]).filter(fits).collect(),
            |run| -(run.len() as f64),
        );
        runs.into_iter().take(6).cloned().collect()
    }
}

impl Analyser<'_> {
    /// How much likelier the words of `full` and those of `topic` are to follow each other than chance.
    fn association(&self, full: &[WordId], topic: &[WordId]) -> f64 {
        let ngrams = &self.lm.ngrams;
        let lift = |before, word| {
            (ngrams.step(State::after(before), word).0 - ngrams.unigram(word)).score()
        };
        let strongest = |&other: &WordId| {
            full.iter()
                .map(
                    |&word| {
                        if word == other { 4.0 } else { lift(word, other).max(lift(other, word)) }
                    },
                )
                .fold(0.0, f64::max)
        };
        topic.iter().map(strongest).sum::<f64>() / libm::sqrt(topic.len().max(1) as f64)
    }

    /// The log odds that the words around an abbreviation give to one of its full forms.
    pub(super) fn fit(
        &mut self,
        before: &[char],
        full: &[char],
        after: &[char],
        topic: &[WordId],
    ) -> f64 {
        let (before, after) =
            (&before[before.len().saturating_sub(6)..], &after[..after.len().min(6)]);
        let in_place = self.segmenter.segment(self.lm, &[before, full, after].concat()).cost;
        let alone = self.phrase(full);
        let words: Vec<WordId> = (0..alone.words.len())
            .filter_map(|index| self.lm.lexicon.find(alone.word(index)))
            .collect();
        0.25 * (in_place - alone.cost).score() + self.association(&words, topic)
    }

    /// The content words among `words`.
    pub(super) fn topic<'w>(&self, words: impl Iterator<Item = &'w Word>) -> Vec<WordId> {
        words
            .filter(|word| {
                word.span.len() > 1 && self.lm.ngrams.unigram(word.id) > Cost::from_nats(7.0)
            })
            .map(|word| word.id)
            .collect()
    }

    /// Shares the probability of `senses` out again by the log odds that `gain` gives each.
    pub(super) fn reweigh(
        mut senses: Vec<Guess>,
        mut gain: impl FnMut(&Guess) -> f64,
    ) -> Vec<Guess> {
        let weighed = senses.len().min(SENSES);
        let gains: Vec<f64> = senses[..weighed].iter().map(&mut gain).collect();
        let best = gains.iter().copied().fold(f64::MIN, f64::max);
        let weights: Vec<f64> = senses
            .iter()
            .zip(gains)
            .map(|(sense, gain)| (sense.probability * libm::exp(gain - best)).max(1e-300))
            .collect();
        let scale = senses[..weighed].iter().map(|sense| sense.probability).sum::<f64>()
            / weights.iter().sum::<f64>();
        senses
            .iter_mut()
            .zip(weights)
            .for_each(|(sense, weight)| sense.probability = weight * scale);
        best_first(senses, |sense| sense.probability)
    }

    /// The full forms of `short` in the light of a folded `context`, best first.
    pub fn in_context(&mut self, short: &[char], guesses: Vec<Guess>, context: &str) -> Vec<Guess> {
        if context.is_empty() || short.is_empty() {
            return guesses;
        }
        let at = context.find(&short.iter().collect::<String>()).unwrap_or(0);
        let start = context[..at].char_indices().nth_back(REACH).map_or(0, |(start, _)| start);
        let near = &context[start
            ..context[at..].char_indices().nth(REACH).map_or(context.len(), |(end, _)| at + end)];
        let (mut mentions, mut topic, mut sides) = (Mentions::default(), Vec::new(), None);
        for clause in clauses(near) {
            let words = self.segmenter.segment(self.lm, &clause.symbols).words;
            mentions.add(&clause.symbols, &words);
            let close = |word: &&Word| {
                (start + clause.spans[word.span.start].start).abs_diff(at) < 150
                    && clause.symbols[word.span.clone()] != *short
            };
            topic.extend(self.topic(words.iter().filter(close)));
            if let (None, Some(place)) =
                (&sides, clause.symbols.windows(short.len()).position(|part| part == short))
            {
                sides = Some((
                    clause.symbols[..place].to_vec(),
                    clause.symbols[place + short.len()..].to_vec(),
                ));
            }
        }
        let (before, after) = sides.unwrap_or_default();
        let guesses =
            Self::reweigh(guesses, |guess| self.fit(&before, &guess.text, &after, &topic));

        let mut found: Vec<(Vec<char>, f64)> = Vec::new();
        for guess in guesses.iter().filter(|guess| {
            guess.source != Source::Model
                && context.contains(&guess.text.iter().collect::<String>())
        }) {
            found.push((guess.text.clone(), 2.0 * MENTIONED));
        }
        for full in mentions.abbreviated_by(short) {
            if found.iter().all(|(other, _)| *other != full) {
                found.extend(self.pair_score(short, &full).map(|score| (full, score + MENTIONED)));
            }
        }
        let shares = probabilities(found.iter().map(|found| found.1));
        let mentioned = found.into_iter().zip(shares).map(|((text, _), probability)| Guess {
            text,
            probability,
            source: Source::Context,
        });
        Guess::merge(mentioned.collect(), guesses)
    }
}
