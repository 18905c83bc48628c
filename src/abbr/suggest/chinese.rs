//! Suggests abbreviations for a Chinese full form.
//!
//! The CRF proposes abbreviations twice, once in the style of a phrase and once in that of a name.
//! A company's own name is proposed too. Boosted trees then score each against the others, and
//! against the phrase having no abbreviation.

use crate::abbr::analysis::{Analyser, FullForm};
use crate::abbr::features::CrfRank;
use crate::abbr::features::chinese::SuggestionFeatures;
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::abbr::words::{NAME_STYLE, PHRASE_STYLE, align};
use crate::learn::{ln, probabilities};
use crate::limits;
use crate::text::is_han;

/// How many abbreviations the CRF proposes in each style. More would be slower, and would miss
/// fewer. Rerankers are trained on this many and share the probability among them, so it does not
/// depend on how many results a caller wants.
const PROPOSALS: usize = 14;
/// The rank, in one style, of an abbreviation that was not proposed in it. It is past any real
/// rank.
const UNRANKED: usize = 99;
/// A company's own name, if it is well known, is made at least this many times as likely as the
/// reranker's best. The labelled names are mostly of small firms, which keep their industry or town
/// to be told apart, but a company that people talk about goes by its own name alone.
const OWN_NAME_FACTOR: f64 = 1.2;
/// The same for an own name that could be an ordinary word. It is below one, so that such a name
/// does not displace the best.
const SHORT_OWN_NAME_FACTOR: f64 = 0.8;

/// Whether `name` is too long to be an ordinary word by chance, as one of two characters may be.
fn is_distinctive(name: &[char]) -> bool {
    name.len() > 2
}

/// Abbreviations of `text` with their features, and the probability that each character is kept.
pub(crate) fn proposals(
    analyser: &mut Analyser,
    text: &[char],
) -> (Vec<(Vec<char>, SuggestionFeatures)>, Vec<f64>) {
    let full = FullForm::new(analyser, text);
    let styles = [PHRASE_STYLE, NAME_STYLE].map(|style| {
        analyser
            .labeller
            .best(&analyser.attributes(&full.phrase, style), text, PROPOSALS, &|_| true)
    });
    let [as_phrase, as_name] = styles.each_ref().map(|(chain, _)| chain.keep_probabilities());
    let keep: Vec<f64> = as_phrase.iter().zip(as_name).map(|(a, b)| (a + b) / 2.0).collect();
    let mut proposals: Vec<(Vec<char>, SuggestionFeatures)> = Vec::new();
    let own_name = full.own_name.clone().map(|span| text[span].to_vec());
    for short in styles.iter().flat_map(|style| &style.1).map(|best| &best.0).chain(&own_name) {
        if proposals.iter().any(|(other, _)| other == short) {
            continue;
        }
        let Some(kept) = align(text, short, |position| keep[position]) else { continue };
        let [phrase_crf, name_crf] = styles.each_ref().map(|(chain, listed)| {
            let rank = listed.iter().position(|(other, _)| other == short);
            let log_probability =
                ln(rank.map_or_else(|| chain.probability(text, short), |rank| listed[rank].1));
            let best = ln(listed.first().map_or(0.0, |best| best.1));
            CrfRank {
                log_probability,
                gap_to_best: log_probability - best,
                best_log_probability: best,
                rank: rank.unwrap_or(UNRANKED),
            }
        });
        let features = SuggestionFeatures {
            full: full.features,
            short: full.short_form_features(analyser, &kept),
            phrase_crf,
            name_crf,
            crf_sum: phrase_crf.log_probability + name_crf.log_probability,
        };
        proposals.push((short.clone(), features));
    }
    (proposals, keep)
}

/// Whether `name` is the title of an encyclopedia's page, or a distinctive word or listed phrase.
fn is_well_known(analyser: &Analyser, name: &[char]) -> bool {
    analyser.chinese.naming.is_title(name) || is_distinctive(name) && analyser.is_term(name)
}

/// Abbreviations of `text`, in no order, and the probability that each character is kept.
pub(crate) fn suggest(analyser: &mut Analyser, text: &[char]) -> (Vec<Guess>, Vec<f64>) {
    let reranker = &analyser.chinese.suggester;
    let guess = |(short, probability)| Guess::new(short, probability, Source::Model);
    if !text.iter().any(|&c| is_han(c)) {
        return Default::default();
    }
    if reranker.is_empty() {
        let phrase = analyser.phrase(text);
        let attributes = analyser.attributes(&phrase, PHRASE_STYLE);
        let (chain, best) = analyser.labeller.best(&attributes, text, limits::RESULTS, &|_| true);
        return (best.into_iter().map(guess).collect(), chain.keep_probabilities());
    }
    let (proposals, keep) = proposals(analyser, text);
    let mut shares = probabilities(proposals.iter().map(|(_, features)| reranker.score(features)));
    let own = proposals.iter().position(|(_, features)| features.short.name.is_own);
    if let Some(own) = own.filter(|&own| is_well_known(analyser, &proposals[own].0)) {
        let (total, best) =
            (shares.iter().sum::<f64>(), shares.iter().copied().fold(0.0, f64::max));
        let factor =
            if is_distinctive(&proposals[own].0) { OWN_NAME_FACTOR } else { SHORT_OWN_NAME_FACTOR };
        shares[own] = shares[own].max(best * factor);
        let scale = total / shares.iter().sum::<f64>();
        shares.iter_mut().for_each(|share| *share *= scale);
    }
    (proposals.into_iter().map(|(short, _)| short).zip(shares).map(guess).collect(), keep)
}
