//! Expands abbreviations: four sources propose full forms, and a forest scores each.

use super::{Analyser, PHRASES};
use crate::abbr::{Guess, align, is_subsequence};
use crate::lm::Cost;
use crate::rank::{self, Evidence, best_first, ln};
use crate::text::is_han;

/// How many full forms the lexicon, the HMM and the frequent phrases each propose.
const PROPOSALS: [usize; 3] = [100, 20, 25];
/// Roots for each character in the HMM's lattice.
const ROOTS: usize = 30;
/// What a mined pair adds to the log odds, and what more at full confidence.
const MINED: f64 = 0.5;
const MINED_IF_SURE: f64 = 0.7;
/// Nothing longer is taken for an abbreviation.
const LONGEST: usize = 12;

impl Analyser<'_> {
    /// The likeliest of the phrases at `indices` that have `short` in them, in order.
    pub(super) fn phrases_among(
        &self,
        indices: std::ops::Range<usize>,
        short: &[char],
        most: usize,
    ) -> Vec<Vec<char>> {
        let phrases = &self.chinese.phrases;
        let fits = |&index: &usize| {
            (short.len() + 1..=4 * short.len()).contains(&phrases.chars(index).len())
                && is_subsequence(short, phrases.chars(index))
        };
        let likelihood = |&index: &usize| {
            Cost(self.chinese.phrase_costs.get(index)).score()
                - (phrases.chars(index).len() as f64 - 2.0 * short.len() as f64).abs()
        };
        let found = best_first(indices.filter(fits).collect(), likelihood);
        found.into_iter().take(most).map(|index| phrases.chars(index).collect()).collect()
    }

    /// The evidence that `short` stands for `text`, unless that is not even possible.
    pub fn pair_evidence(&mut self, short: &[char], text: &[char]) -> Option<Evidence> {
        if short.is_empty()
            || text.len() <= short.len()
            || !is_subsequence(short, text.iter().copied())
        {
            return None;
        }
        let full = self.full(text);
        let chain = self.model.labeller.crf.chain(&self.attributes(&full.phrase, PHRASES));
        let keep = chain.keep_probabilities();
        let mut evidence = self.evidence(&full, &align(text, short, |position| keep[position])?);
        let log = ln(chain.probability(text, short));
        evidence.add([
            log,
            log - full.phrase.cost.nats(),
            log - full.phrase.cost.nats() + self.segmenter.segment(self.lm, short).cost.nats(),
        ]);
        Some(evidence)
    }

    /// The log odds that `short` stands for `full`, rather than for something else or for nothing.
    pub fn pair_score(&mut self, short: &[char], full: &[char]) -> Option<f64> {
        self.pair_evidence(short, full).map(|evidence| self.chinese.expander.score(&evidence))
    }

    /// Every proposed full form of `short`, with its evidence.
    pub fn full_forms(&mut self, short: &[char]) -> Vec<(Vec<char>, Evidence)> {
        let mut proposed = self.recover_from_lexicon(short, PROPOSALS[0]);
        proposed.extend(
            self.chinese.hmm.recover(short, ROOTS, PROPOSALS[1]).into_iter().map(|(full, _)| full),
        );
        proposed.extend(self.phrases_among(0..self.chinese.phrases.len(), short, PROPOSALS[2]));
        proposed
            .extend(self.chinese.mined.pairs.fulls_of(short).into_iter().map(|guess| guess.text));
        let mut found: Vec<(Vec<char>, Evidence)> = Vec::new();
        for full in proposed {
            if found.iter().all(|(other, _)| *other != full) {
                found.extend(self.pair_evidence(short, &full).map(|evidence| (full, evidence)));
            }
        }
        found
    }

    /// Full forms of `short`, in no order.
    pub fn expand(&mut self, short: &[char]) -> Vec<Guess> {
        if short.is_empty() || short.len() > LONGEST || !short.iter().all(|&c| is_han(c)) {
            return Vec::new();
        }
        let (fulls, scores): (Vec<Vec<char>>, Vec<f64>) = if self.chinese.expander.is_empty() {
            let hmm = &self.chinese.hmm;
            let cost = |full: &[char]| {
                hmm.cost(full, &align(full, short, |_| 0.0).unwrap_or_default(), hmm.terms).score()
            };
            let found: Vec<_> = hmm
                .recover(short, ROOTS, crate::limits::RESULTS)
                .into_iter()
                .map(|(full, _)| (cost(&full), full))
                .collect();
            let best = found.iter().map(|found| found.0).fold(f64::MIN, f64::max);
            found.into_iter().map(|(score, full)| (full, score - best + 20.0)).unzip()
        } else {
            let mined = self.chinese.mined.pairs.fulls_of(short);
            let bonus = |full: &[char]| {
                mined
                    .iter()
                    .find(|guess| guess.text == full)
                    .map_or(0.0, |guess| MINED + MINED_IF_SURE * guess.probability)
            };
            self.full_forms(short)
                .into_iter()
                .map(|(full, evidence)| {
                    let score = self.chinese.expander.score(&evidence) + bonus(&full);
                    (full, score)
                })
                .unzip()
        };
        fulls
            .into_iter()
            .zip(rank::probabilities(scores))
            .map(|(full, probability)| Guess::predicted(full, probability))
            .collect()
    }
}
