//! Suggests abbreviations: the CRF proposes, and a reranker adds what a CRF cannot see.

use crate::abbr::analysis::{Analyser, FullForm};
use crate::abbr::features::CrfRank;
use crate::abbr::features::chinese::SuggestionFeatures;
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::abbr::words::{NAMES, PHRASES, align};
use crate::learn::{ln, probabilities};
use crate::limits;
use crate::text::is_han;

/// How many abbreviations the CRF proposes in each style. Rerankers are trained on so many, and
/// share the probability among them, so it does not depend on how many a caller wants.
const PROPOSALS: usize = 14;
/// The rank of an abbreviation that only the other style proposes.
const UNRANKED: usize = 99;
/// Labelled names are mostly of small firms, which keep their trade or their town to be told apart.
/// A company that people talk about goes by its own name. If that is well known, it is at least
/// this many times as likely as the best; or the second, if it has two characters, and so may be any
/// word. Chosen.
const OWN_NAME: f64 = 1.2;
const OWN_WORD: f64 = 0.8;

/// Abbreviations of `text` with their features, and the probability that each character is kept.
pub(crate) fn proposals(
    analyser: &mut Analyser,
    text: &[char],
) -> (Vec<(Vec<char>, SuggestionFeatures)>, Vec<f64>) {
    let full = FullForm::new(analyser, text);
    let styles = [PHRASES, NAMES].map(|style| {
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
            let log =
                ln(rank.map_or_else(|| chain.probability(text, short), |rank| listed[rank].1));
            let best = ln(listed.first().map_or(0.0, |best| best.1));
            CrfRank { log, behind: log - best, best, rank: rank.unwrap_or(UNRANKED) }
        });
        let features = SuggestionFeatures {
            full: full.features,
            short: full.shortened(analyser, &kept),
            phrase_crf,
            name_crf,
            crf_sum: phrase_crf.log + name_crf.log,
        };
        proposals.push((short.clone(), features));
    }
    (proposals, keep)
}

/// Whether `name` is the title of an encyclopedia's page, or a long word or frequent string.
fn is_well_known(analyser: &Analyser, name: &[char]) -> bool {
    analyser.chinese.naming.is_title(name) || name.len() > 2 && analyser.is_term(name)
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
        let attributes = analyser.attributes(&phrase, PHRASES);
        let (chain, best) = analyser.labeller.best(&attributes, text, limits::RESULTS, &|_| true);
        return (best.into_iter().map(guess).collect(), chain.keep_probabilities());
    }
    let (proposals, keep) = proposals(analyser, text);
    let mut shares = probabilities(proposals.iter().map(|(_, features)| reranker.score(features)));
    let own = proposals.iter().position(|(_, features)| features.short.name.is_own);
    if let Some(own) = own.filter(|&own| is_well_known(analyser, &proposals[own].0)) {
        let (total, best) =
            (shares.iter().sum::<f64>(), shares.iter().copied().fold(0.0, f64::max));
        shares[own] =
            shares[own].max(best * if proposals[own].0.len() > 2 { OWN_NAME } else { OWN_WORD });
        let scale = total / shares.iter().sum::<f64>();
        shares.iter_mut().for_each(|share| *share *= scale);
    }
    (proposals.into_iter().map(|(short, _)| short).zip(shares).map(guess).collect(), keep)
}
