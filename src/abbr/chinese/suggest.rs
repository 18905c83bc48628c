//! Suggests abbreviations: the CRF proposes, and a forest reranks with what a CRF cannot see.

use super::{Analyser, NAMES, PHRASES};
use crate::abbr::{Guess, align};
use crate::rank::{self, Evidence, ln};
use crate::text::is_han;

/// How many abbreviations the CRF proposes in each style.
const PROPOSALS: usize = 14;

impl Analyser<'_> {
    /// At least `wanted` abbreviations where there are so many, with their evidence, and the
    /// probability that each character is kept.
    pub fn proposals(
        &mut self,
        text: &[char],
        wanted: usize,
    ) -> (Vec<(Vec<char>, Evidence)>, Vec<f64>) {
        let full = self.full(text);
        let styles = [PHRASES, NAMES].map(|style| {
            self.model.labeller.best(
                &self.attributes(&full.phrase, style),
                text,
                wanted.max(PROPOSALS),
                &|_| true,
            )
        });
        let keep: Vec<f64> = styles[0]
            .0
            .keep_probabilities()
            .iter()
            .zip(styles[1].0.keep_probabilities())
            .map(|(a, b)| (a + b) / 2.0)
            .collect();
        let mut proposals: Vec<(Vec<char>, Evidence)> = Vec::new();
        for (short, _) in styles.iter().flat_map(|style| &style.1) {
            let new = proposals.iter().all(|(other, _)| other != short);
            let Some(kept) = new.then(|| align(text, short, |position| keep[position])).flatten()
            else {
                continue;
            };
            let mut evidence = self.evidence(&full, &kept);
            let mut both = 0.0;
            for (chain, best) in &styles {
                let rank = best.iter().position(|(other, _)| other == short);
                let log =
                    ln(rank.map_or_else(|| chain.probability(text, short), |rank| best[rank].1));
                let top = ln(best.first().map_or(0.0, |top| top.1));
                evidence.add([log, log - top, top, rank.unwrap_or(99) as f32]);
                both += log;
            }
            evidence.add([both]);
            proposals.push((short.clone(), evidence));
        }
        (proposals, keep)
    }

    /// Abbreviations of `text`, best first, and the probability that each character is kept.
    pub fn suggest(&mut self, text: &[char], wanted: usize) -> (Vec<Guess>, Vec<f64>) {
        if !text.iter().any(|&c| is_han(c)) {
            return Default::default();
        }
        if self.model.suggester.is_empty() {
            let phrase = self.phrase(text);
            let (chain, best) =
                self.model
                    .labeller
                    .best(&self.attributes(&phrase, PHRASES), text, wanted, &|_| true);
            return (
                best.into_iter()
                    .map(|(short, probability)| Guess::predicted(short, probability))
                    .collect(),
                chain.keep_probabilities(),
            );
        }
        let (proposals, keep) = self.proposals(text, wanted);
        let probabilities = rank::probabilities(
            proposals.iter().map(|(_, evidence)| self.model.suggester.score(evidence)),
        );
        (
            proposals
                .into_iter()
                .zip(probabilities)
                .map(|((short, _), probability)| Guess::predicted(short, probability))
                .collect(),
            keep,
        )
    }
}
