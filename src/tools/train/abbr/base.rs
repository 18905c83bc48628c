//! The Chinese model of some rows, without its rerankers, and the queries that those learn from.

use super::analysed::AnalysedPair;
use super::{Pair, Plan, counts, hmm};
use crate::abbr::analysis::{Analyser, ShortWords};
use crate::abbr::expand::chinese::{
    SHORTLIST_SIZE, expansion_features, proposals_with_features, shortlisted,
};
use crate::abbr::features::chinese::{ExpansionFeatures, ShortlistFeatures, SuggestionFeatures};
use crate::abbr::labeller::Labeller;
use crate::abbr::model::ChineseTables;
use crate::abbr::suggest::chinese as suggest;
use crate::abbr::words::{NAME_STYLE, PHRASE_STYLE, UNABBREVIATED_STYLE};
use crate::lattice::Segmenter;
use crate::lm::Lm;
use crate::store::Key;
use crate::tools::train::boost::Query;
use anyhow::Result;
use rayon::prelude::*;

/// The weight of a name for the suggester, where a phrase has 1. Names are more numerous, and a
/// higher value would let them drown out the phrases.
const NAME_WEIGHT: f32 = 0.6;
/// The expander also scores pairs that no shortlist picked, so it learns from one in this many of
/// the proposals that miss the shortlist. A lower value would make training slower.
const OFF_SHORTLIST_STRIDE: usize = 3;

/// An abbreviation with its full form, or an ordinary word with an empty one.
type ExpansionExample<'a> = (&'a [char], &'a [char]);

/// The parts of the Chinese model that are fitted directly to the rows.
pub(super) struct Base {
    pub labeller: Labeller,
    pub chinese: ChineseTables,
}

impl Base {
    pub fn new(
        rows: &[&AnalysedPair],
        fixed: &ChineseTables,
        frequent: &[(Key, u32)],
        plan: &Plan,
    ) -> Result<Self> {
        let examples: Vec<_> = rows.iter().filter_map(|row| row.example.as_ref()).collect();
        let phrases: Vec<&Pair> =
            rows.iter().filter(|row| row.style == PHRASE_STYLE).map(|row| &row.pair).collect();
        let (counts, dropped) = counts::count(rows, frequent);
        let hmm = hmm::train(&phrases, plan.unsupervised, hmm::SMOOTHED, plan.factors);
        Ok(Self {
            labeller: plan.labeller(&examples)?,
            chinese: ChineseTables { hmm, counts, dropped, ..fixed.clone() },
        })
    }

    /// Makes a query of each of `items`, on every core.
    pub fn queries<T: Sync, F: Send>(
        &self,
        lm: &Lm,
        items: &[T],
        query: impl Fn(&mut Analyser, &T) -> Query<F> + Sync,
    ) -> Vec<Query<F>> {
        let (Self { labeller, chinese }, short_words) = (self, &ShortWords::default());
        let run = |segmenter: &mut Segmenter, item| {
            query(&mut Analyser { labeller, chinese, lm, short_words, segmenter }, item)
        };
        items.par_iter().map_init(Segmenter::default, run).collect()
    }

    /// The suggester's queries: the proposed abbreviations of each of the `unseen` rows.
    pub fn suggestions(&self, lm: &Lm, unseen: &[&AnalysedPair]) -> Vec<Query<SuggestionFeatures>> {
        let queries = self.queries(lm, unseen, |analyser, row| {
            let weight = if row.style == NAME_STYLE { NAME_WEIGHT } else { 1.0 };
            Query::of(
                suggest::proposals(analyser, &row.pair.full).0,
                |short| *short == row.pair.short,
                weight,
            )
        });
        // Choosing none must mean that there is no abbreviation, not that it was missed.
        let answerable = |(query, row): (Query<_>, &&AnalysedPair)| {
            (query.right.is_some() || row.style == UNABBREVIATED_STYLE).then_some(query)
        };
        queries.into_iter().zip(unseen).filter_map(answerable).collect()
    }

    /// The shortlister's queries: the proposed full forms of each of `pairs`.
    pub fn proposals(&self, lm: &Lm, pairs: &[ExpansionExample]) -> Vec<Query<ShortlistFeatures>> {
        self.queries(lm, pairs, |analyser, &(short, right)| {
            Query::of(
                proposals_with_features(analyser, short),
                |full| full.phrase.text == right,
                1.0,
            )
        })
    }

    /// The expander's queries: the shortlisted full forms of each of `pairs`, and a sample of the
    /// rest.
    pub fn expansions(&self, lm: &Lm, pairs: &[ExpansionExample]) -> Vec<Query<ExpansionFeatures>> {
        self.queries(lm, pairs, |analyser, &(short, right)| {
            let ranked = shortlisted(analyser, short).into_iter().enumerate();
            let sampled = ranked
                .filter(|(rank, _)| *rank < SHORTLIST_SIZE || rank % OFF_SHORTLIST_STRIDE == 0);
            let scored = sampled.filter_map(|(_, (full, _))| {
                expansion_features(analyser, short, &full).map(|features| (full, features))
            });
            Query::of(scored.collect(), |full| full.phrase.text == right, 1.0)
        })
    }
}
