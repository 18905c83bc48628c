//! The interface that every scorer has.

use crate::correct::Edit;
use crate::correct::guard::Sentence;
use crate::correct::propose::channel::Channel;

/// An edit with at least this confidence is likelier than not, so its neighbours are scored as if it were made.
const ASSUMED: f64 = 0.5;

/// A candidate edit of a clause.
#[derive(Debug, Clone)]
pub(crate) struct ScoredEdit {
    pub edit: Edit,
    /// The probability that the edit is right.
    pub confidence: f64,
    /// Its entry in the model's list, if it mends a stock misspelling.
    pub stock: Option<usize>,
}

impl ScoredEdit {
    /// Whether the other edits of its clause were scored with this one made. Only an edit that keeps
    /// the clause's length is, so that the places of the others stay as they are.
    pub fn is_assumed(&self) -> bool {
        self.confidence >= ASSUMED && self.edit.meant.len() == self.edit.span.len()
    }
}

/// One opinion on where a sentence is wrong. Scorers run in turn, each on what the one before has left.
pub(crate) trait Scorer {
    /// Adds edits to `candidates`, or changes their confidences. There is a list for each clause of
    /// the sentence, which must be left in order of precedence: of two edits that are in each other's
    /// way, the earlier is reported.
    fn score(
        &mut self,
        channel: &mut Channel,
        sentence: &Sentence,
        candidates: &mut [Vec<ScoredEdit>],
    );
}
