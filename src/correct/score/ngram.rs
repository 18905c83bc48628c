//! The scorer that always runs: the n-gram model's evidence for each edit, weighed by boosted trees.
//!
//! It reads one clause at a time, and remembers its answers. So after a change to a document, only
//! the clauses that changed are decoded again.

use super::candidates::CandidateFinder;
use super::{ScoredEdit, Scorer};
use crate::correct::edit::are_near;
use crate::correct::guard::Sentence;
use crate::correct::propose::channel::Channel;
use crate::correct::propose::misspellings;
use crate::lattice::best_first;
use crate::learn::probabilities;
use crate::text::Clause;
use std::collections::BTreeMap;
use std::ops::Range;

/// How many times a clause is scored at most. Each round costs as much as the first, and few clauses
/// have more errors that hide each other.
const ROUNDS: usize = 3;
/// Two edits are made in one round only if this many symbols part them. Nearer ones may be two ways to
/// mend one word, and most words are this long.
const APART: usize = 2;
/// The least confidence worth remembering: what rounds to 1%.
const NEGLIGIBLE: f64 = 0.005;
/// The confidence in a stock misspelling. The lists are reviewed, but an entry may match a name.
const STOCK: f64 = 0.98;
/// How many characters each of the two generations of remembered clauses holds. That is a long article,
/// in a few megabytes. A longer text is decoded again on every check.
const REMEMBERED: usize = 150_000;
/// The memory that a remembered clause takes beside its text, counted in characters.
const CLAUSE_OVERHEAD: usize = 8;

#[derive(Debug, Clone, Default)]
pub(crate) struct NgramScorer {
    finder: CandidateFinder,
    /// The edits of recent clauses. When the newer generation is full, it replaces the older.
    newer: BTreeMap<Vec<char>, Vec<ScoredEdit>>,
    older: BTreeMap<Vec<char>, Vec<ScoredEdit>>,
    /// How many characters the newer generation holds.
    size: usize,
}

impl Scorer for NgramScorer {
    fn score(
        &mut self,
        channel: &mut Channel,
        sentence: &Sentence,
        candidates: &mut [Vec<ScoredEdit>],
    ) {
        for (clause, edits) in sentence.clauses.iter().zip(candidates) {
            edits.extend_from_slice(self.remembered(channel, clause));
        }
    }
}

impl NgramScorer {
    /// The edits of a clause, from memory if it has been seen lately.
    fn remembered(&mut self, channel: &mut Channel, clause: &Clause) -> &[ScoredEdit] {
        let key: Vec<char> =
            clause.symbols.iter().copied().chain(clause.question.then_some('?')).collect();
        if !self.newer.contains_key(&key) {
            let edits =
                self.older.remove(&key).unwrap_or_else(|| self.score_clause(channel, clause));
            self.size += key.len() + CLAUSE_OVERHEAD;
            if self.size > REMEMBERED {
                (self.older, self.size) = (std::mem::take(&mut self.newer), 0);
            }
            self.newer.insert(key.clone(), edits);
        }
        &self.newer[&key]
    }

    /// The edits of a clause: those that were assumed, and then the rest, best first.
    ///
    /// One error can hide another, so the likely edits are made and the clause is scored again.
    fn score_clause(&mut self, channel: &mut Channel, clause: &Clause) -> Vec<ScoredEdit> {
        let mut symbols = clause.symbols.clone();
        let mut edits: Vec<ScoredEdit> =
            misspellings::mend(channel, &mut self.finder.segmenter, &mut symbols)
                .into_iter()
                .map(|(edit, entry)| ScoredEdit { edit, confidence: STOCK, stock: Some(entry) })
                .collect();
        let Some(reranker) = channel.spelling.reranker(channel.lm) else { return edits };
        for _ in 0..ROUNDS {
            let mut round = Vec::new();
            for (edit, features) in self.finder.candidates(channel, &symbols, clause.question) {
                if !edits.iter().any(|made| are_near(&edit.span, &made.edit.span, 0)) {
                    let confidence = probabilities([reranker.score(&features)])[0];
                    if confidence >= NEGLIGIBLE {
                        round.push(ScoredEdit { edit, confidence, stock: None });
                    }
                }
            }
            let round = best_first(round, |scored| scored.confidence);
            let mut mended: Vec<Range<usize>> = Vec::new();
            for ScoredEdit { edit, .. } in round.iter().filter(|scored| scored.is_assumed()) {
                if !mended.iter().any(|other| are_near(&edit.span, other, APART)) {
                    symbols[edit.span.clone()].copy_from_slice(&edit.meant);
                    mended.push(edit.span.clone());
                }
            }
            if mended.is_empty() {
                edits.extend(round);
                break;
            }
            edits.extend(round.into_iter().filter(|scored| mended.contains(&scored.edit.span)));
        }
        edits
    }
}
