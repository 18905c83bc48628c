//! Suggests abbreviations: the CRF and simple rules propose, and a reranker chooses.

use crate::abbr::features::CrfRank;
use crate::abbr::features::english::AcronymFeatures;
use crate::abbr::guess::Guess;
use crate::abbr::labeller::{Labeller, case_attributes, keep_attributes};
use crate::abbr::model::English;
use crate::abbr::results::Source;
use crate::abbr::words::{Words, align};
use crate::learn::{ln, probabilities};

/// How many abbreviations the CRF proposes. Rerankers are trained on so many, and share the
/// probability among them, so it does not depend on how many a caller wants.
const PROPOSALS: usize = 16;
/// The number of the rule that gives an abbreviation which none does.
const NO_RULE: usize = 99;

/// An abbreviation in lower case, the positions that it keeps, and the CRF's probability.
pub(crate) struct Proposal {
    pub short: Vec<char>,
    kept: Vec<usize>,
    probability: f64,
    pub features: AcronymFeatures,
}

/// Abbreviations of `words`, and the chance of keeping each letter.
pub(crate) fn proposals(labeller: &Labeller, words: &Words) -> (Vec<Proposal>, Vec<f64>) {
    let tidy = |short: &[char]| {
        short.first().is_some_and(|c| c.is_alphanumeric()) && short.last() != Some(&' ')
    };
    let attributes = keep_attributes(words, labeller.sees_words);
    let (chain, listed) = labeller.best(&attributes, &words.lower, PROPOSALS, &tidy);
    let (keep, best) = (chain.keep_probabilities(), ln(listed.first().map_or(0.0, |best| best.1)));
    let rules = words.by_rule();
    let by_crf = listed.iter().filter_map(|(short, probability)| {
        Some((align(&words.lower, short, |position| keep[position])?, Some(*probability)))
    });
    let by_rule = rules
        .iter()
        .filter(|kept| labeller.sees_words && (1..words.text.len()).contains(&kept.len()));
    let mut proposals = Vec::<Proposal>::new();
    for (rank, (kept, probability)) in
        by_crf.chain(by_rule.map(|kept| (kept.clone(), None))).enumerate()
    {
        let short = words.spell(&kept);
        if proposals.iter().any(|other| other.short == short) {
            continue;
        }
        let probability = probability.unwrap_or_else(|| chain.probability(&words.lower, &short));
        let log = ln(probability);
        let follows: Vec<bool> = rules.iter().map(|rule| words.spell(rule) == short).collect();
        let features = AcronymFeatures {
            letters: words.alignment(&kept),
            crf: CrfRank { log, behind: log - best, best, rank: rank.min(listed.len()) },
            first_rule: follows.iter().position(|&follows| follows).unwrap_or(NO_RULE),
            rules: follows.iter().filter(|&&follows| follows).count(),
            plain_initials: follows[0],
            doubled_letter: short.windows(2).any(|two| two[0] == two[1]),
        };
        proposals.push(Proposal { short, kept, probability, features });
    }
    (proposals, keep)
}

/// The kept letters, each in the case that such abbreviations give it: mRNA, not MRNA.
fn restore_case(english: &English, words: &Words, kept: &[usize]) -> Vec<char> {
    let capital = english.capitals.chain(&case_attributes(words, kept)).keep_probabilities();
    let cased = |(&at, capital): (&usize, f64)| {
        if capital > 0.5 { words.text[at].to_ascii_uppercase() } else { words.lower[at] }
    };
    kept.iter().zip(capital).map(cased).collect()
}

/// Abbreviations of `text`, in no order, and the probability that each character is kept.
pub(crate) fn suggest(
    english: &English,
    labeller: &Labeller,
    text: &[char],
) -> (Vec<Guess>, Vec<f64>) {
    if !text.iter().any(char::is_ascii_alphabetic) {
        return Default::default();
    }
    let words = Words::new(text);
    let (proposals, keep) = proposals(labeller, &words);
    let shares = match english.suggester.is_empty() {
        true => proposals.iter().map(|proposal| proposal.probability).collect(),
        false => probabilities(
            proposals.iter().map(|proposal| english.suggester.score(&proposal.features)),
        ),
    };
    let guess = |(proposal, share): (&Proposal, f64)| {
        Guess::new(restore_case(english, &words, &proposal.kept), share, Source::Model)
    };
    (proposals.iter().zip(shares).map(guess).collect(), keep)
}
