//! Scores the edits of a clause, remembers them, and chooses those to report.

use super::Edit;
use super::candidates::CandidateFinder;
use super::channel::Channel;
use crate::rank::{best_first, probabilities};
use std::collections::BTreeMap;
use std::ops::Range;

/// An edit that is likelier than not is taken as made, and the clause is scored again around it.
const ASSUMED: f64 = 0.5;
/// How many times a clause is scored at most. Chosen: few clauses have more errors that hide each other.
const ROUNDS: usize = 3;
/// How near two edits of one round may be. Chosen: the length of most words.
const APART: usize = 2;
/// The least confidence worth remembering: what rounds to 1%.
const NEGLIGIBLE: f64 = 0.005;
/// Each of the two generations of remembered clauses holds about this many characters, each clause
/// counting for a few more than its own. Chosen: a long article, in a few megabytes.
const REMEMBERED: usize = 150_000;
const CLAUSE_OVERHEAD: usize = 8;

#[derive(Debug, Clone)]
pub(super) struct ScoredEdit {
    pub edit: Edit,
    pub confidence: f64,
}

impl ScoredEdit {
    /// Whether it is made before its clause is scored again.
    fn is_assumed(&self) -> bool {
        self.confidence >= ASSUMED && self.edit.meant.len() == self.edit.span.len()
    }
}

/// Whether two spans overlap, once the first is widened by `reach` on each side.
fn are_near(a: &Range<usize>, b: &Range<usize>, reach: usize) -> bool {
    a.start < b.end + reach && b.start < a.end + reach
}

/// The edits to report: those with the least confidence `threshold` that no better one is in the way of.
pub(super) fn choose(edits: &[ScoredEdit], threshold: f64) -> Vec<&Edit> {
    let mut taken: Vec<&Edit> = Vec::new();
    for scored in edits.iter().filter(|scored| scored.confidence >= threshold) {
        // Two edits side by side are mostly two ways to mend one error, unless the second was
        // scored with the first already made.
        let reach = usize::from(!scored.is_assumed());
        if !taken.iter().any(|other| are_near(&scored.edit.span, &other.span, reach)) {
            let place = taken.partition_point(|other| other.span.start < scored.edit.span.start);
            taken.insert(place, &scored.edit);
        }
    }
    taken
}

#[derive(Debug, Clone, Default)]
pub(super) struct ClauseScorer {
    finder: CandidateFinder,
    newer: BTreeMap<Vec<char>, Vec<ScoredEdit>>,
    older: BTreeMap<Vec<char>, Vec<ScoredEdit>>,
    /// How many characters the newer generation holds.
    size: usize,
}

impl ClauseScorer {
    /// The edits of a clause: those that were assumed, and then the rest, best first.
    pub fn edits(&mut self, channel: &mut Channel, symbols: &[char]) -> &[ScoredEdit] {
        if !self.newer.contains_key(symbols) {
            let edits = self.older.remove(symbols).unwrap_or_else(|| self.score(channel, symbols));
            self.size += symbols.len() + CLAUSE_OVERHEAD;
            if self.size > REMEMBERED {
                (self.older, self.size) = (std::mem::take(&mut self.newer), 0);
            }
            self.newer.insert(symbols.to_vec(), edits);
        }
        &self.newer[symbols]
    }

    /// Errors hide each other, so the sure ones are mended and the clause is scored again.
    fn score(&mut self, channel: &mut Channel, symbols: &[char]) -> Vec<ScoredEdit> {
        let Some(reranker) = channel.spelling.reranker(channel.lm) else { return Vec::new() };
        let (mut symbols, mut settled) = (symbols.to_vec(), Vec::<ScoredEdit>::new());
        for _ in 0..ROUNDS {
            let mut open = Vec::new();
            for (edit, features) in self.finder.candidates(channel, &symbols) {
                if !settled.iter().any(|other| are_near(&edit.span, &other.edit.span, 0)) {
                    let confidence = probabilities([reranker.score(&features)])[0];
                    open.extend(
                        (confidence >= NEGLIGIBLE).then_some(ScoredEdit { edit, confidence }),
                    );
                }
            }
            let open = best_first(open, |scored| scored.confidence);
            let mut mended: Vec<Range<usize>> = Vec::new();
            for ScoredEdit { edit, .. } in open.iter().filter(|scored| scored.is_assumed()) {
                if !mended.iter().any(|other| are_near(&edit.span, other, APART)) {
                    symbols[edit.span.clone()].copy_from_slice(&edit.meant);
                    mended.push(edit.span.clone());
                }
            }
            if mended.is_empty() {
                settled.extend(open);
                break;
            }
            settled.extend(open.into_iter().filter(|scored| mended.contains(&scored.edit.span)));
        }
        settled
    }
}
