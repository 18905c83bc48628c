//! Trains the spelling model: counts from labelled text, classifiers from the corpus, and a reranker
//! for each language model from both.

use super::examples::{self, ExampleSource, WeightedClause};
use super::labelled::{self, FOLDS, Labelled};
use super::{SpellingSources, classifier, counts, losses, usage};
use crate::correct::model::Spelling;
use crate::correct::model::edit_features::EditFeatures;
use crate::correct::propose::channel::{Channel, CharacterCache};
use crate::correct::score::candidates::CandidateFinder;
use crate::correct::{Channels, Edit};
use crate::learn::forest::Reranker;
use crate::lm::Lm;
use crate::tools::train::boost::{self, Boosting, Query};
use crate::tools::train::progress;
use anyhow::Result;
use rayon::prelude::*;

/// More or deeper trees make the model larger, and checking slower. A unigram gives its reranker less
/// to go on, and gets half as many.
const RERANKER: Boosting = Boosting { trees: 400, depth: 6, rate: 0.1 };
/// Even clean text often has 的 for 得 or 地. At these log odds of the classifier's, the corpus is not
/// taken as proof that a particle is right.
const DOUBTED_ODDS: f32 = 1.0;
/// How many clauses share one cache of what is known of characters. It affects only speed.
const CHUNK: usize = 8000;

fn is_right(clause: &Labelled, edit: &Edit) -> bool {
    let Labelled { typed, meant, .. } = clause;
    match typed.len() == meant.len() {
        true => meant[edit.span.clone()] == edit.meant,
        false => {
            [&typed[..edit.span.start], &edit.meant, &typed[edit.span.end..]].concat() == *meant
        }
    }
}

/// One query for each candidate edit of each example.
fn queries(spelling: &Spelling, lm: &Lm, examples: &[&WeightedClause]) -> Vec<Query<EditFeatures>> {
    let of_chunk = |chunk: &[&WeightedClause]| {
        let (mut finder, mut queries) = (CandidateFinder::default(), Vec::new());
        let mut channel = Channel { lm, spelling, cache: &mut CharacterCache::new(Channels::ALL) };
        for WeightedClause { clause, weight, source } in chunk {
            for (edit, mut features) in
                finder.candidates(&mut channel, &clause.typed, clause.question)
            {
                // No labelled set has native writers' conversation, so that of the corpus must pass for real.
                features.clause.from_edited_corpus = *source == ExampleSource::EditedText;
                let right = is_right(clause, &edit).then_some(0);
                let doubted = features.slip.particle && features.classifier.odds > DOUBTED_ODDS;
                if right.is_some() || !doubted || *source == ExampleSource::Labelled {
                    queries.push(Query { candidates: vec![features], right, weight: *weight });
                }
            }
        }
        queries
    };
    examples.par_chunks(CHUNK).flat_map_iter(of_chunk).collect()
}

/// The reranker for `lm`. The examples of each fold are scored with the one of `models` that has not counted it.
fn reranker(models: &[Spelling], lm: &Lm, examples: &[WeightedClause]) -> Reranker<EditFeatures> {
    let of_fold = |(fold, spelling): (usize, &Spelling)| {
        queries(
            spelling,
            lm,
            &examples.iter().filter(|example| example.clause.fold == fold).collect::<Vec<_>>(),
        )
    };
    let queries: Vec<_> = models.par_iter().enumerate().flat_map_iter(of_fold).collect();
    let right = queries.iter().filter(|query| query.right.is_some()).count();
    progress::note(format!("{} candidate edits, of which {right} are right", queries.len()));
    let trees = RERANKER.trees / if lm.ngrams.bigrams.words.len() == 0 { 2 } else { 1 };
    boost::grow(&queries, Boosting { trees, ..RERANKER })
}

/// The model, with a reranker for each of `shipped`. Each is trained with the same one of `stand_ins`,
/// which have not seen the text that errors are put into. The first tells which characters are common.
pub(crate) fn train(
    sources: &SpellingSources,
    shipped: &[Lm],
    stand_ins: &[Lm],
) -> Result<Spelling> {
    let clauses = labelled::split(sources);
    let without = |fold: usize| {
        let others: Vec<_> = clauses.iter().filter(|clause| clause.fold != fold).collect();
        counts::model(sources, &others, &shipped[0])
    };
    // The last has every fold.
    let mut models: Vec<Spelling> = (0..=FOLDS).into_par_iter().map(without).collect();
    let usage = usage::count(&sources.genres, &sources.tables, &shipped[0])?;
    let mut confusables = sources.lists.confusables.clone();
    confusables.weights = classifier::train(&confusables, &sources.genres, &models[FOLDS])?;
    for model in &mut models {
        (model.usage, model.confusables) = (usage.clone(), confusables.clone());
    }
    let mut model = Spelling { stock: sources.lists.stock.clone(), ..models.remove(FOLDS) };
    let examples = examples::make(sources, &clauses, &stand_ins[0], &model);
    for (shipped, stand_in) in shipped.iter().zip(stand_ins) {
        model.rerankers.push((
            shipped.ngrams.bigrams.words.len() as u32,
            reranker(&models, stand_in, &examples),
        ));
    }
    for (name, rows) in &sources.dev {
        progress::note(format!("{name}: {}", losses::describe(&model, &shipped[0], rows)));
    }
    Ok(model)
}
