//! Trains the spelling model: tables of confusions, counts from labelled text, and the judges.

mod errors;
mod tables;

pub(crate) use tables::{Paths, Tables};

use super::boost::{self, Growth, Question};
use super::progress;
use crate::correct::channel::{Channel, Channels, Profiles};
use crate::correct::judge::Judge;
use crate::correct::{Seen, Spelling};
use crate::lm::Lm;
use crate::store::{Counts, Key};
use crate::text::clauses;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

/// A judge learns from counts that have not seen the sentence, as they will not have in use.
const FOLDS: usize = 6;
/// Sentences this close together are mostly from one essay, and go in one fold.
const ESSAY: usize = 40;

/// The weight of a correct clause by a learner and by a native writer.
const CORRECT: [f32; 2] = [0.75, 1.4];

/// A clause as it was typed and as it was meant.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct Labelled {
    typed: Vec<char>,
    meant: Vec<char>,
    /// 0 for learners, 1 for native writers.
    writer: usize,
    fold: usize,
}

/// What the spelling model learns from.
pub(crate) struct Sources {
    pub tables: Tables,
    /// Rows of (as typed, as meant), by learners and by native writers.
    pub labelled: [Vec<(String, String)>; 2],
    /// Edited text that no language model has seen.
    pub clean: Vec<String>,
}

fn split(sources: &Sources) -> Vec<Labelled> {
    let clean: Vec<(String, String)> =
        sources.clean.iter().map(|text| (text.clone(), text.clone())).collect();
    let (mut all, mut met) = (Vec::new(), FxHashSet::default());
    for (writer, rows) in [(0, &sources.labelled[0]), (1, &sources.labelled[1]), (1, &clean)] {
        for (index, (typed, meant)) in rows
            .iter()
            .enumerate()
            .filter(|(_, (typed, meant))| clauses(typed).count() == clauses(meant).count())
        {
            let pairs = clauses(typed)
                .zip(clauses(meant))
                .filter(|(typed, meant)| typed.symbols.len() == meant.symbols.len());
            let new = pairs.filter(|(typed, meant)| {
                met.insert((typed.symbols.clone(), meant.symbols.clone()))
            });
            all.extend(new.map(|(typed, meant)| Labelled {
                typed: typed.symbols,
                meant: meant.symbols,
                writer,
                fold: index / ESSAY % FOLDS,
            }));
        }
    }
    all
}

/// The model of `clauses`, without its judges.
fn base(tables: &Tables, clauses: &[&Labelled], lm: &Lm) -> Spelling {
    let mut counts: FxHashMap<(Key, usize), u32> = FxHashMap::default();
    let mut runs: FxHashMap<Key, u32> = FxHashMap::default();
    let (mut slips, mut uses) =
        (FxHashMap::<(char, char), u32>::default(), FxHashMap::<char, u32>::default());
    for Labelled { typed, meant, writer, .. } in clauses {
        let mut add = |what: Seen| *counts.entry((what.key(), *writer)).or_default() += 1;
        let [typed, meant] =
            [typed, meant].map(|symbols| [&['\n'; 2], &symbols[..], &['\n'; 2]].concat());
        meant
            .windows(2)
            .chain(meant.windows(3))
            .for_each(|run| *runs.entry(Seen::Run(run).key()).or_default() += 1);
        for at in 2..typed.len() - 2 {
            add(Seen::Typed(typed[at]));
            *uses.entry(meant[at]).or_default() += 1;
            if typed[at] != meant[at] {
                [Seen::Wrong(typed[at]), Seen::Meant(meant[at])].into_iter().for_each(&mut add);
                *slips.entry((typed[at], meant[at])).or_default() += 1;
                for end in (at + 1..=at + 2).take_while(|end| typed[end - 1] != meant[end - 1]) {
                    let (wrong, right) = (&typed[at..end], &meant[at..end]);
                    [
                        Seen::Slip(wrong, right),
                        Seen::SlipAfter(typed[at - 1], wrong, right),
                        Seen::SlipBefore(typed[end], wrong, right),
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
        (typed, meant, (f64::from(count) - 0.5) / (f64::from(uses[&meant]) + 150.0))
    });
    tables.model(
        lm,
        learnt.collect(),
        Counts::new(counts.into_iter().chain(runs).chain(tables.name_counts())),
    )
}

/// One question for each edit that the judge would hear.
fn questions(spelling: &Spelling, lm: &Lm, clauses: &[(&Labelled, f32)]) -> Vec<Question> {
    let ask = |(judge, profiles): &mut (Judge, Profiles), &(clause, weight): &(&Labelled, f32)| {
        let heard = judge.hear(&mut Channel { lm, spelling, profiles }, &clause.typed);
        let question = |(edit, evidence): (crate::correct::Edit, _)| {
            let right = match clause.typed.len() == clause.meant.len() {
                true => clause.meant[edit.span.clone()] == edit.meant,
                false => {
                    [&clause.typed[..edit.span.start], &edit.meant, &clause.typed[edit.span.end..]]
                        .concat()
                        == clause.meant
                }
            };
            Question { candidates: vec![evidence], right: right.then_some(0), weight }
        };
        heard.into_iter().map(question).collect::<Vec<_>>()
    };
    let chunk = |chunk: &[(&Labelled, f32)]| {
        let mut workspace = (Judge::default(), Profiles::new(Channels::ALL));
        chunk.iter().flat_map(|clause| ask(&mut workspace, clause)).collect::<Vec<_>>()
    };
    clauses.par_chunks(2000).flat_map_iter(chunk).collect()
}

/// The model, with a judge for each of `lms`. The first of them tells which characters are common.
pub(crate) fn train(sources: &Sources, lms: &[&Lm]) -> Spelling {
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
            let all = [(&clauses, 1.0), (&corrected, 1.0), (&made, 0.5)]
                .into_iter()
                .flat_map(|(clauses, weight)| clauses.iter().map(move |clause| (clause, weight)));
            // Native writers are right far more often than a set collected for its errors suggests.
            let all = all.map(|(clause, weight)| {
                (
                    clause,
                    weight
                        * if clause.typed != clause.meant { 1.0 } else { CORRECT[clause.writer] },
                )
            });
            all.filter(|(clause, _)| clause.fold == fold).collect::<Vec<_>>()
        };
        let asked: Vec<Question> = models
            .iter()
            .enumerate()
            .flat_map(|(fold, spelling)| questions(spelling, lm, &weighted(fold)))
            .collect();
        progress::note(format!(
            "{} edits heard, of which {} are right",
            asked.len(),
            asked.iter().filter(|asked| asked.right.is_some()).count()
        ));
        model.judges.push((
            lm.ngrams.bigrams.words.len() as u32,
            boost::grow(&asked, Growth { trees: 400, depth: 6, rate: 0.05 }),
        ));
    }
    model
}
