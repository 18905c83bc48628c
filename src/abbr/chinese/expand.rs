//! Expands abbreviations: four sources propose full forms, and a reranker scores each.

use super::features::FullForm;
use super::{Analyser, Chinese, Hmm, PHRASES, roots};
use crate::abbr::{Guess, Source, align, is_subsequence};
use crate::limits;
use crate::lm::Cost;
use crate::rank::{best_first, ln, probabilities};
use crate::rerank::chinese::ExpansionFeatures;
use crate::text::is_han;
use std::ops::Range;

/// How many full forms the lexicon, the HMM and the frequent phrases each propose, and how many
/// roots each character has in the HMM's lattice. Chosen, to trade recall for speed.
const FROM_LEXICON: usize = 100;
const FROM_HMM: usize = 20;
const FROM_PHRASES: usize = 25;
const ROOTS: usize = 30;
/// What a mined pair adds to the log odds, and what more at full confidence. Chosen.
const MINED: f64 = 0.5;
const MINED_IF_SURE: f64 = 0.7;
/// With no reranker, the log odds of the HMM's best against there being none: as good as certain.
const HMM_BEST: f64 = 20.0;
/// Nothing longer is taken for an abbreviation. Chosen.
pub(super) const LONGEST: usize = 12;
/// A full form is mostly about twice as long as its abbreviation (Chang and Lai, Table 1), and is
/// not looked for past twice that.
const USUAL_RATIO: usize = 2;

/// The likeliest of the frequent phrases at `indices` that have `short` in them, in order.
pub(super) fn phrases_among(
    chinese: &Chinese,
    indices: Range<usize>,
    short: &[char],
    most: usize,
) -> Vec<Vec<char>> {
    let (phrases, usual) = (&chinese.phrases, USUAL_RATIO * short.len());
    let fits = |&index: &usize| {
        (short.len() + 1..=2 * usual).contains(&phrases.chars(index).len())
            && is_subsequence(short, phrases.chars(index))
    };
    let likelihood = |&index: &usize| {
        Cost(chinese.phrase_costs.get(index)).score()
            - phrases.chars(index).len().abs_diff(usual) as f64
    };
    let found = best_first(indices.filter(fits).collect(), likelihood);
    found.into_iter().take(most).map(|index| phrases.chars(index).collect()).collect()
}

/// The features of `short` standing for `text`, unless that is not even possible.
fn features(analyser: &mut Analyser, short: &[char], text: &[char]) -> Option<ExpansionFeatures> {
    if short.is_empty() || text.len() <= short.len() || !is_subsequence(short, text.iter().copied())
    {
        return None;
    }
    let full = FullForm::new(analyser, text);
    let chain = analyser.labeller.crf.chain(&analyser.attributes(&full.phrase, PHRASES));
    let keep = chain.keep_probabilities();
    let shortened = full.shortened(analyser, &align(text, short, |position| keep[position])?);
    let crf = ln(chain.probability(text, short));
    let joint = crf - full.phrase.cost.nats();
    let joint_over_plain = joint + shortened.usage.cost.nats();
    Some(ExpansionFeatures { full: full.features, short: shortened, crf, joint, joint_over_plain })
}

/// The log odds that `short` stands for `full`, rather than for something else or for nothing.
pub(crate) fn pair_score(analyser: &mut Analyser, short: &[char], full: &[char]) -> Option<f64> {
    features(analyser, short, full).map(|features| analyser.chinese.expander.score(&features))
}

/// Every proposed full form of `short`, with its features.
pub(crate) fn proposals(
    analyser: &mut Analyser,
    short: &[char],
) -> Vec<(Vec<char>, ExpansionFeatures)> {
    let chinese = analyser.chinese;
    let mut proposed = roots::recover(chinese, analyser.lm, short, FROM_LEXICON);
    proposed.extend(chinese.hmm.recover(short, ROOTS, FROM_HMM).into_iter().map(|(full, _)| full));
    proposed.extend(phrases_among(chinese, 0..chinese.phrases.len(), short, FROM_PHRASES));
    proposed.extend(chinese.mined.pairs.fulls_of(short).into_iter().map(|guess| guess.text));
    let mut found: Vec<(Vec<char>, ExpansionFeatures)> = Vec::new();
    for full in proposed {
        if found.iter().all(|(other, _)| *other != full) {
            found.extend(features(analyser, short, &full).map(|features| (full, features)));
        }
    }
    found
}

/// The HMM's own full forms with their log odds, for a model that has no reranker.
fn by_hmm(hmm: &Hmm, short: &[char]) -> Vec<(Vec<char>, f64)> {
    let scored = |(full, _): (Vec<char>, Cost)| {
        let score =
            hmm.cost(&full, &align(&full, short, |_| 0.0).unwrap_or_default(), hmm.terms).score();
        (full, score)
    };
    let mut found: Vec<_> =
        hmm.recover(short, ROOTS, limits::RESULTS).into_iter().map(scored).collect();
    let best = found.iter().map(|found| found.1).fold(f64::MIN, f64::max);
    found.iter_mut().for_each(|found| found.1 = found.1 - best + HMM_BEST);
    found
}

/// Full forms of `short`, in no order.
pub(crate) fn expand(analyser: &mut Analyser, short: &[char]) -> Vec<Guess> {
    if short.is_empty() || short.len() > LONGEST || !short.iter().all(|&c| is_han(c)) {
        return Vec::new();
    }
    let chinese = analyser.chinese;
    let mined = chinese.mined.pairs.fulls_of(short);
    let reranked = |(full, features): (Vec<char>, ExpansionFeatures)| {
        let mined = mined.iter().find(|guess| guess.text == full);
        let bonus = mined.map_or(0.0, |guess| MINED + MINED_IF_SURE * guess.probability);
        (full, chinese.expander.score(&features) + bonus)
    };
    let scored = match chinese.expander.is_empty() {
        true => by_hmm(&chinese.hmm, short),
        false => proposals(analyser, short).into_iter().map(reranked).collect(),
    };
    let shares = probabilities(scored.iter().map(|scored| scored.1));
    scored
        .into_iter()
        .zip(shares)
        .map(|((full, _), share)| Guess::new(full, share, Source::Model))
        .collect()
}
