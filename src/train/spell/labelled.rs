//! Labelled text, cut into clauses and shared out among folds.

use super::Tables;
use crate::text::clauses;
use rustc_hash::FxHashSet;

/// A reranker learns from counts that have not seen the sentence, as they will not have in use. Chosen.
pub(super) const FOLDS: usize = 6;
/// Sentences this close together are mostly from one essay, and go in one fold. Chosen.
const ESSAY: usize = 40;

/// A clause as it was typed and as it was meant.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Labelled {
    pub typed: Vec<char>,
    pub meant: Vec<char>,
    /// 0 for learners, 1 for native writers.
    pub writer: usize,
    pub fold: usize,
}

/// What the spelling model learns from.
pub(crate) struct SpellingSources {
    pub tables: Tables,
    /// Rows of (as typed, as meant), by learners and by native writers.
    pub labelled: [Vec<(String, String)>; 2],
    /// Edited text that no language model has counts.
    pub clean: Vec<String>,
}

pub(super) fn split(sources: &SpellingSources) -> Vec<Labelled> {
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
