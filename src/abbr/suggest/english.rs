//! Suggests abbreviations for an English full form.
//!
//! The CRF and some simple rules propose abbreviations in lower case, boosted trees score them, and
//! a second CRF decides which letters are capitals.

use crate::abbr::features::CrfRank;
use crate::abbr::features::english::AcronymFeatures;
use crate::abbr::guess::Guess;
use crate::abbr::labeller::{Labeller, case_attributes, keep_attributes};
use crate::abbr::model::EnglishTables;
use crate::abbr::results::Source;
use crate::abbr::words::{EnglishPhrase, align};
use crate::learn::{ln, probabilities};

/// How many abbreviations the CRF proposes. More would be slower, and would miss fewer. Rerankers
/// are trained on this many and share the probability among them, so it does not depend on how many
/// results a caller wants.
const PROPOSALS: usize = 16;
/// The rule number of an abbreviation that no rule gives. It is past any real one.
const NO_RULE: usize = 99;

/// One proposed abbreviation.
pub(crate) struct Proposal {
    /// In lower case.
    pub short: Vec<char>,
    /// The positions of the full form that it keeps.
    kept: Vec<usize>,
    /// Its probability under the CRF.
    probability: f64,
    pub features: AcronymFeatures,
}

/// The proposed abbreviations of `words`, and the probability that each character is kept.
pub(crate) fn proposals(labeller: &Labeller, words: &EnglishPhrase) -> (Vec<Proposal>, Vec<f64>) {
    let is_well_formed = |short: &[char]| {
        short.first().is_some_and(|c| c.is_alphanumeric()) && short.last() != Some(&' ')
    };
    let attributes = keep_attributes(words, labeller.has_word_attributes);
    let (chain, listed) = labeller.best(&attributes, &words.lower, PROPOSALS, &is_well_formed);
    let (keep, best) = (chain.keep_probabilities(), ln(listed.first().map_or(0.0, |best| best.1)));
    let rules = words.by_rule();
    let by_crf = listed.iter().filter_map(|(short, probability)| {
        Some((align(&words.lower, short, |position| keep[position])?, Some(*probability)))
    });
    let by_rule = rules
        .iter()
        .filter(|kept| labeller.has_word_attributes && (1..words.text.len()).contains(&kept.len()));
    let mut proposals = Vec::<Proposal>::new();
    for (rank, (kept, probability)) in
        by_crf.chain(by_rule.map(|kept| (kept.clone(), None))).enumerate()
    {
        let short = words.spell(&kept);
        if proposals.iter().any(|other| other.short == short) {
            continue;
        }
        let probability = probability.unwrap_or_else(|| chain.probability(&words.lower, &short));
        let log_probability = ln(probability);
        let given_by_rule: Vec<bool> =
            rules.iter().map(|rule| words.spell(rule) == short).collect();
        let features = AcronymFeatures {
            letters: words.alignment(&kept),
            crf: CrfRank {
                log_probability,
                gap_to_best: log_probability - best,
                best_log_probability: best,
                rank: rank.min(listed.len()),
            },
            first_rule: given_by_rule.iter().position(|&given| given).unwrap_or(NO_RULE),
            rules: given_by_rule.iter().filter(|&&given| given).count(),
            plain_initials: given_by_rule[0],
            doubled_letter: short.windows(2).any(|two| two[0] == two[1]),
        };
        proposals.push(Proposal { short, kept, probability, features });
    }
    (proposals, keep)
}

/// The kept letters, each in the case that such abbreviations give it: mRNA, not MRNA.
fn restore_case(english: &EnglishTables, words: &EnglishPhrase, kept: &[usize]) -> Vec<char> {
    let capital = english.capitals.chain(&case_attributes(words, kept)).keep_probabilities();
    let cased = |(&at, capital): (&usize, f64)| {
        if capital > 0.5 { words.text[at].to_ascii_uppercase() } else { words.lower[at] }
    };
    kept.iter().zip(capital).map(cased).collect()
}

/// Abbreviations of `text`, in no order, and the probability that each character is kept.
pub(crate) fn suggest(
    english: &EnglishTables,
    labeller: &Labeller,
    text: &[char],
) -> (Vec<Guess>, Vec<f64>) {
    if !text.iter().any(char::is_ascii_alphabetic) {
        return Default::default();
    }
    let words = EnglishPhrase::new(text);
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
