//! Expands abbreviations: one reranker shortlists the proposed full forms, and another scores those.

use super::{first_look, propose};
use crate::abbr::analysis::{Analyser, FullForm};
use crate::abbr::features::chinese::ExpansionFeatures;
use crate::abbr::guess::Guess;
use crate::abbr::model::Hmm;
use crate::abbr::results::Source;
use crate::abbr::words::{PHRASES, align, is_subsequence};
use crate::lattice::best_first;
use crate::learn::{ln, probabilities};
use crate::limits;
use crate::lm::Cost;
use crate::text::is_han;

/// How many full forms are scored in full, and the weight that the shortlister keeps in their
/// scores. Both were set on development data.
pub(crate) const SHORTLIST: usize = 7;
const SHORTLISTER_WEIGHT: f64 = 0.3;
/// How many roots each character has in the lattice of a model with no reranker. Chosen.
const ROOTS: usize = 30;
/// What a mined pair adds to the log odds, and what more at full confidence. Chosen.
const MINED: f64 = 0.5;
const MINED_IF_SURE: f64 = 0.7;
/// With no reranker, the log odds of the HMM's best against there being none: as good as certain.
const HMM_BEST: f64 = 20.0;
/// Nothing longer is taken for an abbreviation. Chosen.
pub(crate) const LONGEST_ABBREVIATION: usize = 12;

/// The features of `short` standing for `full`, unless that is not even possible.
pub(crate) fn expansion_features(
    analyser: &mut Analyser,
    short: &[char],
    full: &FullForm,
) -> Option<ExpansionFeatures> {
    let text = &full.phrase.text;
    let chain = analyser.labeller.crf.chain(&analyser.attributes(&full.phrase, PHRASES));
    let keep = chain.keep_probabilities();
    let shortened = full.shortened(analyser, &align(text, short, |position| keep[position])?);
    let crf = ln(chain.probability(text, short));
    let joint = crf - full.phrase.cost.nats();
    let joint_over_plain = joint + shortened.usage.cost.nats();
    Some(ExpansionFeatures { full: full.features, short: shortened, crf, joint, joint_over_plain })
}

/// The log odds that `short` stands for `text`, rather than for something else or for nothing.
pub(crate) fn pair_score(analyser: &mut Analyser, short: &[char], text: &[char]) -> Option<f64> {
    if short.is_empty() || text.len() <= short.len() || !is_subsequence(short, text.iter().copied())
    {
        return None;
    }
    let full = FullForm::new(analyser, text);
    expansion_features(analyser, short, &full)
        .map(|features| analyser.chinese.expander.score(&features))
}

/// The proposed full forms of `short` with the shortlister's scores, best first.
pub(crate) fn shortlisted(analyser: &mut Analyser, short: &[char]) -> Vec<(FullForm, f64)> {
    let shortlister = &analyser.chinese.shortlister;
    let scored = first_look(analyser, short)
        .into_iter()
        .map(|(full, features)| (full, shortlister.score(&features)));
    best_first(scored.collect(), |scored| scored.1)
}

/// The same with their log odds. None that misses the shortlist passes any on it, unless it was `mined`.
fn reranked(analyser: &mut Analyser, short: &[char], mined: &[Guess]) -> Vec<(Vec<char>, f64)> {
    let (mut scored, mut worst) = (Vec::new(), f64::MAX);
    for (rank, (full, first)) in shortlisted(analyser, short).into_iter().enumerate() {
        let mut score = first.min(worst);
        if (rank < SHORTLIST || mined.iter().any(|guess| guess.text == full.phrase.text))
            && let Some(features) = expansion_features(analyser, short, &full)
        {
            let second = analyser.chinese.expander.score(&features);
            score = second + SHORTLISTER_WEIGHT * (first - second);
            worst = worst.min(score);
        }
        scored.push((full.phrase.text, score));
    }
    scored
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
    if short.is_empty() || short.len() > LONGEST_ABBREVIATION || !short.iter().all(|&c| is_han(c)) {
        return Vec::new();
    }
    let chinese = analyser.chinese;
    let mined = chinese.mined.fulls_of(short);
    let mut scored = if chinese.expander.is_empty() {
        by_hmm(&chinese.hmm, short)
    } else if chinese.shortlister.is_empty() {
        let proposed = propose(analyser, short, false).into_iter().map(|full| full.text);
        proposed
            .filter_map(|full| pair_score(analyser, short, &full).map(|score| (full, score)))
            .collect()
    } else {
        reranked(analyser, short, &mined)
    };
    for (full, score) in &mut scored {
        let mined = mined.iter().find(|guess| guess.text == *full);
        *score += mined.map_or(0.0, |guess| MINED + MINED_IF_SURE * guess.probability);
    }
    let shares = probabilities(scored.iter().map(|scored| scored.1));
    scored
        .into_iter()
        .zip(shares)
        .map(|((full, _), share)| Guess::new(full, share, Source::Model))
        .collect()
}
