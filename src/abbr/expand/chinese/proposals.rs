//! Gathers the candidate full forms of an abbreviation from five sources, and notes how each source
//! ranked them.

use super::roots::{self, RootSearch};
use crate::abbr::analysis::{Analyser, FullForm};
use crate::abbr::features::chinese::{Provenance, ShortlistFeatures, SourceRank};
use crate::abbr::model::PhraseList;
use crate::abbr::words::{align, is_subsequence};
use crate::lattice::{Beam, best_first};
use crate::lm::Cost;
use std::ops::Range;

/// How many full forms each source proposes. More is slower, and misses fewer. A model's rerankers
/// are trained with the breadth that they are used with.
struct Breadth {
    /// The search of the whole lexicon.
    lexicon: RootSearch,
    /// The full forms that the HMM proposes.
    hmm: usize,
    /// The roots that each character has in the HMM's lattice.
    roots: usize,
    /// The states in the HMM's beam.
    hmm_states: usize,
    /// The listed phrases that are proposed.
    phrases: usize,
    /// The names made of a place and a kind that are proposed.
    institutions: usize,
}

/// For a model with a shortlister. It was set on development data, to trade recall for speed.
const NARROW: Breadth = Breadth {
    lexicon: RootSearch {
        tried: 100,
        kept: 30,
        beam: Beam { states: 16, width: Cost::from_nats(9.0) },
        paths: 30,
    },
    hmm: 5,
    roots: 24,
    hmm_states: 12,
    phrases: 8,
    institutions: 3,
};
/// For a model with no shortlister, whose expander scores every proposal.
const WIDE: Breadth = Breadth {
    lexicon: RootSearch {
        tried: 160,
        kept: 60,
        beam: Beam { states: 48, width: Cost::from_nats(12.0) },
        paths: 100,
    },
    hmm: 20,
    roots: 30,
    hmm_states: 64,
    phrases: 25,
    institutions: 0,
};
/// A full form is mostly about twice as long as its abbreviation (Chang and Lai, Table 1). A listed
/// phrase loses a nat for each character that it is off by, and is not proposed at over twice that
/// length.
const USUAL_LENGTH_RATIO: usize = 2;
/// The weight of a phrase's log odds of having any abbreviation, beside its log frequency. A lower
/// value would favour common phrases that nobody abbreviates.
const ODDS_WEIGHT: f64 = 1.0;

/// A candidate full form, and how each source ranked it.
pub(crate) struct Proposed {
    pub text: Vec<char>,
    sources: Provenance,
}

/// The `most` likeliest of the phrases at `indices` that have `short` as a subsequence, with their
/// scores.
pub(crate) fn best_phrases_containing(
    phrases: &PhraseList,
    indices: Range<usize>,
    short: &[char],
    most: usize,
) -> Vec<(Vec<char>, f64)> {
    let usual = USUAL_LENGTH_RATIO * short.len();
    let scored = |(index, text): (usize, Vec<char>)| {
        let score = phrases.cost(index).score() + ODDS_WEIGHT * f64::from(phrases.odds(index))
            - text.len().abs_diff(usual) as f64;
        (short.len() + 1..=2 * usual).contains(&text.len()).then_some((text, score))
    };
    let found = phrases.containing(indices, short).into_iter().filter_map(scored).collect();
    let mut found = best_first(found, |found| found.1);
    found.truncate(most);
    found
}

/// Every proposed full form of `short`, each once. `shortlisted` says whether a shortlister will
/// rank them, which decides the [`Breadth`].
pub(crate) fn propose(analyser: &Analyser, short: &[char], shortlisted: bool) -> Vec<Proposed> {
    let (chinese, breadth) = (analyser.chinese, if shortlisted { &NARROW } else { &WIDE });
    let mut all = Vec::<Proposed>::new();
    let mut add = |found: Vec<(Vec<char>, f64)>, source: fn(&mut Provenance) -> &mut SourceRank| {
        let best = found.first().map_or(0.0, |best| best.1);
        for (rank, (text, score)) in found.into_iter().enumerate() {
            if text.len() <= short.len() || !is_subsequence(short, text.iter().copied()) {
                continue;
            }
            let place = all.iter().position(|other| other.text == text).unwrap_or(all.len());
            if place == all.len() {
                all.push(Proposed { text, sources: Provenance::default() });
            }
            let reciprocal_rank = 1.0 / (1 + rank) as f32;
            *source(&mut all[place].sources) = SourceRank {
                reciprocal_rank,
                score: score as f32,
                gap_to_best: (score - best) as f32,
            };
        }
    };
    add(roots::recover(analyser, short, breadth.lexicon), |sources| &mut sources.lexicon);
    let by_hmm = chinese.hmm.recover_within(short, breadth.roots, breadth.hmm, breadth.hmm_states);
    add(by_hmm.into_iter().map(|(full, cost)| (full, cost.score())).collect(), |sources| {
        &mut sources.hmm
    });
    add(
        best_phrases_containing(&chinese.phrases, 0..chinese.phrases.len(), short, breadth.phrases),
        |sources| &mut sources.phrases,
    );
    let mut institutions = chinese.naming.institutions(short);
    institutions.truncate(breadth.institutions);
    add(institutions, |sources| &mut sources.institutions);
    // Pairs are mined after the rerankers are trained, so no feature marks this source.
    let mined = chinese.mined.fulls_of(short).into_iter().map(|guess| guess.text);
    for text in
        mined.filter(|text| text.len() > short.len() && is_subsequence(short, text.iter().copied()))
    {
        if all.iter().all(|other| other.text != text) {
            all.push(Proposed { text, sources: Provenance::default() });
        }
    }
    all
}

/// Each proposal for `short` with the shortlister's features, which need neither the CRF nor the
/// HMM.
pub(crate) fn proposals_with_features(
    analyser: &mut Analyser,
    short: &[char],
) -> Vec<(FullForm, ShortlistFeatures)> {
    let (plain, proposed) = (analyser.segment(short), propose(analyser, short, true));
    let with_features = |Proposed { text, sources }| {
        let full = FullForm::new(analyser, &text);
        let begins_word = |at| f64::from(full.phrase.words.iter().any(|span| span.start == at));
        let kept = align(&text, short, begins_word)?;
        let features = ShortlistFeatures {
            sources,
            full: full.features,
            cut: full.cut_features(&kept),
            short_cost: plain.cost,
            short_words: plain.words.len(),
            cost_over_short: full.phrase.cost - plain.cost,
        };
        Some((full, features))
    };
    proposed.into_iter().filter_map(with_features).collect()
}
