//! English abbreviations.

mod definitions;
mod words;

pub(crate) use definitions::{Question, questions};
pub(crate) use words::Words;

use super::{Abbreviations, Defined, Guess, Labeller, align};
use crate::Result;
use crate::crf::Crf;
use crate::rank::{self, Evidence, Forest, ln};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// How many abbreviations the CRF proposes.
const PROPOSALS: usize = 16;

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct English {
    /// Labels each letter of an abbreviation: "keep" is a capital.
    pub capitals: Crf,
    /// Chooses the words that a bracket defines, or none.
    pub definer: Forest,
}

/// An abbreviation in lower case, the positions that it keeps, and the CRF's probability.
pub(crate) struct Proposal {
    pub short: Vec<char>,
    pub kept: Vec<usize>,
    probability: f64,
    pub evidence: Evidence,
}

/// At least `wanted` abbreviations where there are so many, and the chance of keeping each letter.
pub(crate) fn proposals(
    labeller: &Labeller,
    words: &Words,
    wanted: usize,
) -> (Vec<Proposal>, Vec<f64>) {
    let tidy = |short: &[char]| {
        short.first().is_some_and(|c| c.is_alphanumeric()) && short.last() != Some(&' ')
    };
    let (chain, best) = labeller.best(
        &words.attributes(labeller.sees_words),
        &words.lower,
        wanted.max(PROPOSALS),
        &tidy,
    );
    let (keep, top) = (chain.keep_probabilities(), ln(best.first().map_or(0.0, |top| top.1)));
    let (rules, mut proposals) = (words.by_rule(), Vec::<Proposal>::new());
    let spell = |kept: &[usize]| kept.iter().map(|&at| words.lower[at]).collect::<Vec<_>>();
    let by_crf = best.iter().filter_map(|(short, probability)| {
        Some((align(&words.lower, short, |position| keep[position])?, Some(*probability)))
    });
    let by_rule = rules
        .iter()
        .filter(|kept| labeller.sees_words && (1..words.text.len()).contains(&kept.len()))
        .map(|kept| (kept.clone(), None));
    for (rank, (kept, probability)) in by_crf.chain(by_rule).enumerate() {
        let short = spell(&kept);
        if proposals.iter().all(|other| other.short != short) {
            let probability =
                probability.unwrap_or_else(|| chain.probability(&words.lower, &short));
            let mut evidence = words.evidence(&kept);
            let follows = rules.iter().map(|rule| spell(rule) == short);
            evidence.add([
                ln(probability),
                ln(probability) - top,
                top,
                rank.min(best.len()) as f32,
            ]);
            evidence.count([
                follows.clone().position(|follows| follows).unwrap_or(99),
                follows.clone().filter(|&follows| follows).count(),
            ]);
            evidence.flag(follows.take(1).chain([short.windows(2).any(|two| two[0] == two[1])]));
            proposals.push(Proposal { short, kept, probability, evidence });
        }
    }
    (proposals, keep)
}

impl English {
    /// The kept letters, each in the case that such abbreviations give it: mRNA, not MRNA.
    fn restore_case(&self, words: &Words, kept: &[usize]) -> Vec<char> {
        let capital = self.capitals.chain(&words.case_attributes(kept)).keep_probabilities();
        kept.iter()
            .zip(capital)
            .map(
                |(&at, capital)| {
                    if capital > 0.5 {
                        words.text[at].to_ascii_uppercase()
                    } else {
                        words.lower[at]
                    }
                },
            )
            .collect()
    }

    /// Abbreviations of `text`, and the probability that each character is kept.
    pub fn suggest(
        &self,
        model: &Abbreviations,
        text: &[char],
        wanted: usize,
    ) -> (Vec<Guess>, Vec<f64>) {
        if !text.iter().any(char::is_ascii_alphabetic) {
            return Default::default();
        }
        let words = Words::new(text);
        let (proposals, keep) = proposals(&model.labeller, &words, wanted);
        let probabilities = match model.suggester.is_empty() {
            true => proposals.iter().map(|proposal| proposal.probability).collect(),
            false => rank::probabilities(
                proposals.iter().map(|proposal| model.suggester.score(&proposal.evidence)),
            ),
        };
        let guess = |(proposal, probability): (&Proposal, f64)| {
            Guess::predicted(self.restore_case(&words, &proposal.kept), probability)
        };
        (proposals.iter().zip(probabilities).map(guess).collect(), keep)
    }

    pub fn definitions(&self, labeller: &Labeller, text: &str) -> Vec<Defined> {
        let answer = |Question(candidates): Question| {
            // A model trained with no texts falls back on the rule of Schwartz and Hearst.
            let score = |evidence: &Evidence| {
                if self.definer.is_empty() {
                    f64::from(evidence.0[0]) * 8.0 - 4.0
                } else {
                    self.definer.score(evidence)
                }
            };
            let shares =
                rank::probabilities(candidates.iter().map(|(_, evidence)| score(evidence)));
            let best =
                rank::best_first(candidates.into_iter().zip(shares).collect(), |candidate| {
                    candidate.1
                })
                .into_iter()
                .next();
            best.filter(|best| best.1 >= definitions::LIKELY).map(|((defined, _), _)| defined)
        };
        questions(labeller, text).filter_map(answer).collect()
    }

    pub fn check(&self) -> Result<()> {
        self.capitals.check()?;
        self.definer.check()
    }
}

/// Calls `each` on every word of `text` that has a sense, alone or joined to others by hyphens.
pub(super) fn annotate(
    text: &str,
    senses: &dyn Fn(&[char]) -> Vec<Guess>,
    each: &mut dyn FnMut(Range<usize>, Option<Guess>),
) {
    let inside = |c: char| c.is_alphanumeric() && !crate::text::is_han(c);
    let (mut done, mut before) = (0, ' ');
    for (start, c) in text.char_indices() {
        if inside(c) && !inside(std::mem::replace(&mut before, c)) && start >= done {
            let rest: Vec<char> = text[start..].chars().take(24).collect();
            let ends = (2..=rest.len().min(23)).rev().filter(|&end| {
                inside(rest[end - 1]) && !rest.get(end).is_some_and(|&next| inside(next))
            });
            let sense = |end: usize| {
                let singular = rest[..end].strip_suffix(&['s']).filter(|stem| stem.len() > 1);
                [Some(&rest[..end]), singular]
                    .into_iter()
                    .flatten()
                    .find_map(|short| senses(short).into_iter().next())
                    .map(|sense| (end, sense))
            };
            if let Some((end, sense)) =
                ends.into_iter().find_map(sense).filter(|(_, sense)| sense.probability >= 0.5)
            {
                done = start + rest[..end].iter().map(|c| c.len_utf8()).sum::<usize>();
                each(start..done, Some(sense));
            }
        }
        before = c;
    }
}
