//! The parts of the spelling model that come from labelled text.

use super::SpellingSources;
use super::labelled::Labelled;
use crate::correct::model::{Spelling, SpellingCount};
use crate::lm::Lm;
use crate::store::{Counts, Key};
use rustc_hash::FxHashMap;

/// What is taken off the count of a slip, since one that was seen once is mostly rarer than it looks.
const DISCOUNT: f64 = 0.5;
/// What is added to the uses of the character meant, so that a rare one gets no high rate from few slips.
const PRIOR_USES: f64 = 150.0;
/// A run of characters that the labelled text has fewer times than this is dropped. Most runs are that
/// rare, so keeping them would make the model much larger.
const LEAST_RUNS: u32 = 3;

/// The model of `clauses`, with nothing from the corpus and no rerankers.
pub(super) fn model(sources: &SpellingSources, clauses: &[&Labelled], lm: &Lm) -> Spelling {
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
    let runs = runs
        .into_iter()
        .filter(|&(_, count)| count >= LEAST_RUNS)
        .map(|(key, count)| ((key, 0), count));
    let learnt = slips.into_iter().map(|((typed, meant), count)| {
        (typed, meant, (f64::from(count) - DISCOUNT) / (f64::from(uses[&meant]) + PRIOR_USES))
    });
    let SpellingSources { tables, lists, .. } = sources;
    tables.model(
        lm,
        learnt.collect(),
        Counts::new(
            counts.into_iter().chain(runs).chain(tables.name_counts()).chain(lists.counts()),
        ),
    )
}
