//! Scores the proposed full forms of an abbreviation in two stages.
//!
//! The shortlister's trees rank every proposal by features that are quick to compute. The
//! expander's trees then score the best few, with the CRF and the HMM among their features. A model
//! that lacks the shortlister scores every proposal with the expander, and one that lacks both uses
//! the HMM alone.

use super::{proposals_with_features, propose};
use crate::abbr::analysis::{Analyser, FullForm};
use crate::abbr::features::chinese::ExpansionFeatures;
use crate::abbr::guess::Guess;
use crate::abbr::model::Hmm;
use crate::abbr::results::Source;
use crate::abbr::words::{PHRASE_STYLE, align, is_subsequence};
use crate::lattice::best_first;
use crate::learn::{ln, probabilities};
use crate::limits;
use crate::lm::Cost;
use crate::text::is_han;

/// How many full forms the expander scores. More would be slower, and would recover more of the
/// shortlister's mistakes. It was set on development data.
pub(crate) const SHORTLIST_SIZE: usize = 7;
/// The shortlister's share in the final score of those full forms. It was set on development data.
const SHORTLISTER_WEIGHT: f64 = 0.3;
/// How many roots each character has in the lattice of a model with no reranker. More would be
/// slower, and would reach rarer full forms.
const HMM_ROOTS_PER_CHAR: usize = 30;
/// What a full form gains for having been mined with this abbreviation. A higher value would favour
/// the corpus's pairs, its mistakes among them, over the reranker.
const MINED_LOG_ODDS: f64 = 0.5;
/// What it gains on top of that, times the miner's confidence.
const MINED_CONFIDENCE_LOG_ODDS: f64 = 0.7;
/// The HMM cannot tell that there is no full form, so without a reranker its best is given these
/// log odds against there being none: as good as certain.
const HMM_BEST_LOG_ODDS: f64 = 20.0;
/// Nothing longer is taken for an abbreviation. It bounds the work of expanding one, and the spans
/// that `annotate` tries.
pub(crate) const MAX_ABBREVIATION_CHARS: usize = 12;

/// The features of `short` standing for `full`, or `None` if it is not a subsequence of it.
pub(crate) fn expansion_features(
    analyser: &mut Analyser,
    short: &[char],
    full: &FullForm,
) -> Option<ExpansionFeatures> {
    let text = &full.phrase.text;
    let chain = analyser.labeller.crf.chain(&analyser.attributes(&full.phrase, PHRASE_STYLE));
    let keep = chain.keep_probabilities();
    let short_features =
        full.short_form_features(analyser, &align(text, short, |position| keep[position])?);
    let crf = ln(chain.probability(text, short));
    let joint = crf - full.phrase.cost.nats();
    let joint_over_plain = joint + short_features.usage.cost.nats();
    Some(ExpansionFeatures {
        full: full.features,
        short: short_features,
        crf,
        joint,
        joint_over_plain,
    })
}

/// The log odds that `short` stands for `text`, and not for something else or for nothing. `None`
/// if it could not be an abbreviation of `text`.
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
    let scored = proposals_with_features(analyser, short)
        .into_iter()
        .map(|(full, features)| (full, shortlister.score(&features)));
    best_first(scored.collect(), |scored| scored.1)
}

/// The proposed full forms of `short` with their final log odds. One that misses the shortlist
/// cannot outscore any that is on it, unless it is among the `mined` ones, which the expander
/// always scores.
fn reranked(analyser: &mut Analyser, short: &[char], mined: &[Guess]) -> Vec<(Vec<char>, f64)> {
    let (mut scored, mut worst) = (Vec::new(), f64::MAX);
    for (rank, (full, shortlister_score)) in shortlisted(analyser, short).into_iter().enumerate() {
        let mut score = shortlister_score.min(worst);
        if (rank < SHORTLIST_SIZE || mined.iter().any(|guess| guess.text == full.phrase.text))
            && let Some(features) = expansion_features(analyser, short, &full)
        {
            let expander_score = analyser.chinese.expander.score(&features);
            score = expander_score + SHORTLISTER_WEIGHT * (shortlister_score - expander_score);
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
            hmm.cost(&full, &align(&full, short, |_| 0.0).unwrap_or_default(), hmm.factors).score();
        (full, score)
    };
    let mut found: Vec<_> =
        hmm.recover(short, HMM_ROOTS_PER_CHAR, limits::RESULTS).into_iter().map(scored).collect();
    let best = found.iter().map(|found| found.1).fold(f64::MIN, f64::max);
    found.iter_mut().for_each(|found| found.1 = found.1 - best + HMM_BEST_LOG_ODDS);
    found
}

/// The predicted full forms of `short` with their probabilities, in no order.
pub(crate) fn expand(analyser: &mut Analyser, short: &[char]) -> Vec<Guess> {
    if short.is_empty() || short.len() > MAX_ABBREVIATION_CHARS || !short.iter().all(|&c| is_han(c))
    {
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
        *score += mined
            .map_or(0.0, |guess| MINED_LOG_ODDS + MINED_CONFIDENCE_LOG_ODDS * guess.probability);
    }
    let shares = probabilities(scored.iter().map(|scored| scored.1));
    scored
        .into_iter()
        .zip(shares)
        .map(|((full, _), share)| Guess::new(full, share, Source::Model))
        .collect()
}
