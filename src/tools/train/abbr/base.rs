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

// These are chosen, not fitted.

/// The weight of a name for the suggester, so that names do not drown out the phrases.
const NAME_WEIGHT: f32 = 0.6;
/// The expander also scores pairs that no shortlist chose, so it learns from one in so many of the others.
const STRIDE: usize = 3;

/// An abbreviation and its full form, or an ordinary word and nothing.
type Expanded<'a> = (&'a [char], &'a [char]);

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

    pub fn proposals(&self, lm: &Lm, pairs: &[Expanded]) -> Vec<Query<ShortlistFeatures>> {
        self.queries(lm, pairs, |analyser, &(short, right)| {
            Query::of(
                proposals_with_features(analyser, short),
                |full| full.phrase.text == right,
                1.0,
            )
        })
    }

    pub fn expansions(&self, lm: &Lm, pairs: &[Expanded]) -> Vec<Query<ExpansionFeatures>> {
        self.queries(lm, pairs, |analyser, &(short, right)| {
            let ranked = shortlisted(analyser, short).into_iter().enumerate();
            let chosen = ranked.filter(|(rank, _)| *rank < SHORTLIST_SIZE || rank % STRIDE == 0);
            let scored = chosen.filter_map(|(_, (full, _))| {
                expansion_features(analyser, short, &full).map(|features| (full, features))
            });
            Query::of(scored.collect(), |full| full.phrase.text == right, 1.0)
        })
    }
}
