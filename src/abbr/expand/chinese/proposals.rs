//! The full forms that an abbreviation might have, from five sources, and a first look at each.

use super::roots::{self, RootSearch};
use crate::abbr::analysis::{Analyser, FullForm};
use crate::abbr::features::chinese::{Provenance, ShortlistFeatures, SourceRank};
use crate::abbr::model::PhraseList;
use crate::abbr::words::{align, is_subsequence};
use crate::lattice::{Beam, best_first};
use crate::lm::Cost;
use std::ops::Range;

/// How many full forms each source proposes. A model's rerankers are trained on so many.
struct Breadth {
    lexicon: RootSearch,
    /// The HMM's full forms, the roots that each character has in its lattice, and the states of its beam.
    hmm: usize,
    roots: usize,
    hmm_states: usize,
    phrases: usize,
    institutions: usize,
}

/// For a model with a shortlister: set on development data, to trade recall for speed.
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
/// For a model that scores every proposal in full. Chosen.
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
/// A full form is mostly about twice as long as its abbreviation (Chang and Lai, Table 1), and is
/// not looked for past twice that.
const USUAL_RATIO: usize = 2;
/// How much a phrase's odds of having any abbreviation count beside its frequency. Chosen.
const ODDS_WEIGHT: f64 = 1.0;

/// A full form that has the abbreviation in it, and where it came from.
pub(crate) struct Proposed {
    pub text: Vec<char>,
    by: Provenance,
}

/// The likeliest of the phrases at `indices` that have `short` in them, with their scores.
pub(crate) fn phrases_among(
    phrases: &PhraseList,
    indices: Range<usize>,
    short: &[char],
    most: usize,
) -> Vec<(Vec<char>, f64)> {
    let usual = USUAL_RATIO * short.len();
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

/// Every proposed full form of `short`, once. They are few if they are to be `shortlisted`.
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
                all.push(Proposed { text, by: Provenance::default() });
            }
            let reciprocal = 1.0 / (1 + rank) as f32;
            *source(&mut all[place].by) =
                SourceRank { reciprocal, score: score as f32, behind: (score - best) as f32 };
        }
    };
    add(roots::recover(analyser, short, breadth.lexicon), |by| &mut by.lexicon);
    let by_hmm = chinese.hmm.recover_within(short, breadth.roots, breadth.hmm, breadth.hmm_states);
    add(by_hmm.into_iter().map(|(full, cost)| (full, cost.score())).collect(), |by| &mut by.hmm);
    add(phrases_among(&chinese.phrases, 0..chinese.phrases.len(), short, breadth.phrases), |by| {
        &mut by.phrases
    });
    let mut institutions = chinese.naming.institutions(short);
    institutions.truncate(breadth.institutions);
    add(institutions, |by| &mut by.institutions);
    // Pairs are mined after the rerankers are trained, so no feature tells of them.
    let mined = chinese.mined.fulls_of(short).into_iter().map(|guess| guess.text);
    for text in
        mined.filter(|text| text.len() > short.len() && is_subsequence(short, text.iter().copied()))
    {
        if all.iter().all(|other| other.text != text) {
            all.push(Proposed { text, by: Provenance::default() });
        }
    }
    all
}

/// Each proposal, split into words, with what can be known of it without the CRF and the HMM.
pub(crate) fn first_look(
    analyser: &mut Analyser,
    short: &[char],
) -> Vec<(FullForm, ShortlistFeatures)> {
    let (plain, proposed) = (analyser.segment(short), propose(analyser, short, true));
    let look = |Proposed { text, by }| {
        let full = FullForm::new(analyser, &text);
        let begins_word = |at| f64::from(full.phrase.words.iter().any(|span| span.start == at));
        let kept = align(&text, short, begins_word)?;
        let features = ShortlistFeatures {
            by,
            full: full.features,
            cut: full.cut(&kept),
            short_cost: plain.cost,
            short_words: plain.words.len(),
            cost_over_short: full.phrase.cost - plain.cost,
        };
        Some((full, features))
    };
    proposed.into_iter().filter_map(look).collect()
}
