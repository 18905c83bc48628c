//! Labelled text, cut into clauses and shared out among folds.

use super::sources::read_line;
use super::{CleanGenre, SpellingSources};
use crate::text::clauses;
use rustc_hash::FxHashSet;

/// A reranker must learn from counts that have not seen the sentence, as they will not have in use. So
/// each fold is scored with the counts of the others. More folds come nearer the final counts, and take longer.
pub(super) const FOLDS: usize = 6;
/// Sentences this close together are mostly from one essay, and go in one fold.
const ESSAY: usize = 40;

/// The kinds of writer, as counts are tagged.
pub(super) const LEARNER: usize = 0;
pub(super) const NATIVE: usize = 1;

/// A clause as it was typed and as it was meant.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Labelled {
    pub typed: Vec<char>,
    pub meant: Vec<char>,
    pub question: bool,
    /// [`LEARNER`] or [`NATIVE`].
    pub writer: usize,
    pub fold: usize,
}

/// The clauses of one row, if its two sides line up.
pub(super) fn of_row(typed: &str, meant: &str, writer: usize, fold: usize) -> Vec<Labelled> {
    let lined_up = clauses(typed).count() == clauses(meant).count();
    let pairs = clauses(typed)
        .zip(clauses(meant))
        .filter(|(typed, meant)| lined_up && typed.symbols.len() == meant.symbols.len());
    pairs
        .map(|(typed, meant)| Labelled {
            question: typed.question,
            typed: typed.symbols,
            meant: meant.symbols,
            writer,
            fold,
        })
        .collect()
}

pub(super) fn split(sources: &SpellingSources) -> Vec<Labelled> {
    let clean: Vec<(String, String)> =
        sources.clean.iter().map(|text| (text.clone(), text.clone())).collect();
    let (mut all, mut met) = (Vec::new(), FxHashSet::default());
    for (writer, rows) in
        [(LEARNER, &sources.labelled[0]), (NATIVE, &sources.labelled[1]), (NATIVE, &clean)]
    {
        for (index, (typed, meant)) in rows.iter().enumerate() {
            let clauses = of_row(typed, meant, writer, index / ESSAY % FOLDS).into_iter();
            all.extend(
                clauses.filter(|clause| met.insert((clause.typed.clone(), clause.meant.clone()))),
            );
        }
    }
    all
}

/// Clauses from all over the unseen part of a genre.
pub(super) fn of_genre(genre: &CleanGenre) -> Vec<Labelled> {
    let mut lines: Vec<&str> = genre.unseen.lines().collect();
    lines.sort_unstable();
    lines.dedup();
    fastrand::Rng::with_seed(5).shuffle(&mut lines);
    let clause = |(index, (symbols, question)): (usize, (Vec<char>, bool))| Labelled {
        typed: symbols.clone(),
        meant: symbols,
        question,
        writer: NATIVE,
        fold: index % FOLDS,
    };
    lines.into_iter().take(genre.using.clauses).map(read_line).enumerate().map(clause).collect()
}
