//! Trains the spelling model: counts from labelled text, and a reranker for each language model.

use super::labelled::{FOLDS, Labelled, split};
use super::{SpellingSources, Tables, errors};
use crate::correct::candidates::CandidateFinder;
use crate::correct::channel::{Channel, CharacterCache};
use crate::correct::{Channels, Edit, Spelling, SpellingCount};
use crate::lm::Lm;
use crate::rerank::spelling::EditFeatures;
use crate::store::{Counts, Key};
use crate::train::boost::{self, Boosting, Query};
use crate::train::progress;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

// These are chosen, not fitted.

/// The weight of a correct clause by a learner and by a native writer, who is right far more often
/// than a set collected for its errors suggests.
const CORRECT: [f32; 2] = [0.75, 1.4];
/// The weight of a clause with an error that was made up.
const MADE: f32 = 0.5;
/// What is taken off the count of a slip, and added to that of the character meant.
const DISCOUNT: f64 = 0.5;
const PRIOR_USES: f64 = 150.0;
const RERANKER: Boosting = Boosting { trees: 400, depth: 6, rate: 0.05 };
/// How many clauses share one cache of what is known of characters.
const CHUNK: usize = 2000;

/// The model of `clauses`, without its rerankers.
fn base(tables: &Tables, clauses: &[&Labelled], lm: &Lm) -> Spelling {
    let mut counts: FxHashMap<(Key, usize), u32> = FxHashMap::default();
    let mut runs: FxHashMap<Key, u32> = FxHashMap::default();
    let (mut slips, mut uses) =
        (FxHashMap::<(char, char), u32>::default(), FxHashMap::<char, u32>::default());
    for Labelled { typed, meant, writer, .. } in clauses {
        let mut add = |what: SpellingCount| *counts.entry((what.key(), *writer)).or_default() += 1;
        let [typed, meant] =
            [typed, meant].map(|symbols| [&['\n'; 2], &symbols[..], &['\n'; 2]].concat());
        meant
            .windows(2)
            .chain(meant.windows(3))
            .for_each(|run| *runs.entry(SpellingCount::Run(run).key()).or_default() += 1);
        for at in 2..typed.len() - 2 {
            add(SpellingCount::Typed(typed[at]));
            *uses.entry(meant[at]).or_default() += 1;
            if typed[at] != meant[at] {
                [SpellingCount::Wrong(typed[at]), SpellingCount::Meant(meant[at])]
                    .into_iter()
                    .for_each(&mut add);
                *slips.entry((typed[at], meant[at])).or_default() += 1;
                for end in (at + 1..=at + 2).take_while(|end| typed[end - 1] != meant[end - 1]) {
                    let (wrong, right) = (&typed[at..end], &meant[at..end]);
                    [
                        SpellingCount::Slip(wrong, right),
                        SpellingCount::SlipAfter(typed[at - 1], wrong, right),
                        SpellingCount::SlipBefore(typed[end], wrong, right),
                    ]
                    .into_iter()
                    .for_each(&mut add);
                }
            }
        }
    }
    let runs =
        runs.into_iter().filter(|&(_, count)| count > 1).map(|(key, count)| ((key, 0), count));
    let learnt = slips.into_iter().map(|((typed, meant), count)| {
        (typed, meant, (f64::from(count) - DISCOUNT) / (f64::from(uses[&meant]) + PRIOR_USES))
    });
    tables.model(
        lm,
        learnt.collect(),
        Counts::new(counts.into_iter().chain(runs).chain(tables.name_counts())),
    )
}

fn is_right(clause: &Labelled, edit: &Edit) -> bool {
    let Labelled { typed, meant, .. } = clause;
    match typed.len() == meant.len() {
        true => meant[edit.span.clone()] == edit.meant,
        false => {
            [&typed[..edit.span.start], &edit.meant, &typed[edit.span.end..]].concat() == *meant
        }
    }
}

/// One query for each candidate edit of each weighted clause.
fn queries(spelling: &Spelling, lm: &Lm, clauses: &[(&Labelled, f32)]) -> Vec<Query<EditFeatures>> {
    let of_chunk = |chunk: &[(&Labelled, f32)]| {
        let (mut finder, mut queries) = (CandidateFinder::default(), Vec::new());
        let mut channel = Channel { lm, spelling, cache: &mut CharacterCache::new(Channels::ALL) };
        for &(clause, weight) in chunk {
            for (edit, features) in finder.candidates(&mut channel, &clause.typed) {
                queries.push(Query {
                    candidates: vec![features],
                    right: is_right(clause, &edit).then_some(0),
                    weight,
                });
            }
        }
        queries
    };
    clauses.par_chunks(CHUNK).flat_map_iter(of_chunk).collect()
}

/// The model, with a reranker for each of `lms`. The first of them tells which characters are common.
pub(crate) fn train(sources: &SpellingSources, lms: &[&Lm]) -> Spelling {
    let clauses = split(sources);
    let without = |fold: usize| {
        base(
            &sources.tables,
            &clauses.iter().filter(|clause| clause.fold != fold).collect::<Vec<_>>(),
            lms[0],
        )
    };
    let mut models: Vec<Spelling> = (0..=FOLDS).into_par_iter().map(without).collect();
    let mut model = models.remove(FOLDS);
    let made = errors::make(&clauses, &sources.tables, &model, lms[0]);
    // The learners' sets hold only sentences with errors, so their corrections stand for the rest.
    let corrected = clauses
        .iter()
        .filter(|clause| clause.typed != clause.meant)
        .map(|clause| Labelled { typed: clause.meant.clone(), ..clause.clone() });
    let corrected: Vec<Labelled> = corrected.collect();

    for lm in lms {
        let weighted = |fold: usize| {
            let all = [(&clauses, 1.0), (&corrected, 1.0), (&made, MADE)]
                .into_iter()
                .flat_map(|(clauses, weight)| clauses.iter().map(move |clause| (clause, weight)));
            let all = all.map(|(clause, weight)| {
                (
                    clause,
                    weight
                        * if clause.typed != clause.meant { 1.0 } else { CORRECT[clause.writer] },
                )
            });
            all.filter(|(clause, _)| clause.fold == fold).collect::<Vec<_>>()
        };
        let queries: Vec<_> = models
            .iter()
            .enumerate()
            .flat_map(|(fold, spelling)| queries(spelling, lm, &weighted(fold)))
            .collect();
        progress::note(format!(
            "{} candidate edits, of which {} are right",
            queries.len(),
            queries.iter().filter(|query| query.right.is_some()).count()
        ));
        model
            .rerankers
            .push((lm.ngrams.bigrams.words.len() as u32, boost::grow(&queries, RERANKER)));
    }
    model
}
