//! Scores the edits of a clause, remembers them, and chooses those to report.

use super::candidates::CandidateFinder;
use super::channel::Channel;
use super::edit::are_near;
use super::{Channels, Edit};
use crate::lattice::best_first;
use crate::learn::probabilities;
use crate::text::Clause;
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
/// The confidence in a stock misspelling. Chosen: the lists are reviewed, but may match a name.
const STOCK: f64 = 0.98;
/// Each of the two generations of remembered clauses holds about this many characters, each clause
/// counting for a few more than its own. Chosen: a long article, in a few megabytes.
const REMEMBERED: usize = 150_000;
const CLAUSE_OVERHEAD: usize = 8;

#[derive(Debug, Clone)]
pub(super) struct ScoredEdit {
    pub edit: Edit,
    pub confidence: f64,
    /// Its entry, if it mends a stock misspelling.
    pub stock: Option<usize>,
}

impl ScoredEdit {
    /// Whether it is made before its clause is scored again.
    fn is_assumed(&self) -> bool {
        self.confidence >= ASSUMED && self.edit.meant.len() == self.edit.span.len()
    }
}

/// The edits to report: those with the least confidence `threshold` that no better one is in the way of.
pub(super) fn choose(edits: &[ScoredEdit], threshold: f64) -> Vec<&ScoredEdit> {
    let mut taken: Vec<&ScoredEdit> = Vec::new();
    for scored in edits.iter().filter(|scored| scored.confidence >= threshold) {
        // Two edits side by side are mostly two ways to mend one error, unless the second was
        // scored with the first already made.
        let reach = usize::from(!scored.is_assumed());
        if !taken.iter().any(|other| are_near(&scored.edit.span, &other.edit.span, reach)) {
            let place =
                taken.partition_point(|other| other.edit.span.start < scored.edit.span.start);
            taken.insert(place, scored);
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
    pub fn edits(&mut self, channel: &mut Channel, clause: &Clause) -> &[ScoredEdit] {
        let key: Vec<char> =
            clause.symbols.iter().copied().chain(clause.question.then_some('?')).collect();
        if !self.newer.contains_key(&key) {
            let edits = self.older.remove(&key).unwrap_or_else(|| self.score(channel, clause));
            self.size += key.len() + CLAUSE_OVERHEAD;
            if self.size > REMEMBERED {
                (self.older, self.size) = (std::mem::take(&mut self.newer), 0);
            }
            self.newer.insert(key.clone(), edits);
        }
        &self.newer[&key]
    }

    /// Errors hide each other, so the sure ones are mended and the clause is scored again.
    fn score(&mut self, channel: &mut Channel, clause: &Clause) -> Vec<ScoredEdit> {
        let (spelling, mut symbols, mut settled) =
            (channel.spelling, clause.symbols.clone(), Vec::new());
        if channel.cache.channels.has(Channels::STOCK) {
            for (edit, entry) in
                spelling.stock.mend(channel, &mut self.finder.segmenter, &mut symbols)
            {
                settled.push(ScoredEdit { edit, confidence: STOCK, stock: Some(entry) });
            }
        }
        let Some(reranker) = spelling.reranker(channel.lm) else { return settled };
        for _ in 0..ROUNDS {
            let mut open = Vec::new();
            for (edit, features) in self.finder.candidates(channel, &symbols, clause.question) {
                if !settled.iter().any(|other| are_near(&edit.span, &other.edit.span, 0)) {
                    let confidence = probabilities([reranker.score(&features)])[0];
                    open.extend((confidence >= NEGLIGIBLE).then_some(ScoredEdit {
                        edit,
                        confidence,
                        stock: None,
                    }));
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
