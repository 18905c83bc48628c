//! What an input method shows.

use crate::limits;
use serde::Serialize;
use std::ops::Range;

/// What choosing a [`Candidate`] does.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum CandidateKind {
    /// It converts all the keys that are left, and commits.
    Sentence,
    /// It converts the first of the keys, and the rest are converted again after it. Once the
    /// caret has moved into the keys, it replaces the word there instead, and the rest stay.
    Word,
    /// No keys are typed; it is a likely next word, and commits.
    Next,
}

/// Something to choose.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Candidate {
    /// What it writes.
    pub text: String,
    /// How much it converts.
    pub kind: CandidateKind,
}

/// All that an input method shows.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CompositionState {
    /// The keys typed.
    pub input: String,
    /// The caret's byte in `input`.
    pub caret: usize,
    /// The parts already chosen, then the other keys with spaces between their syllables.
    pub preedit: String,
    /// The caret's byte in `preedit`.
    pub preedit_caret: usize,
    /// What committing would write.
    pub text: String,
    /// One page of candidates.
    pub candidates: Vec<Candidate>,
    /// The number of that page, from zero.
    pub page: usize,
    /// Whether another page follows.
    pub has_next_page: bool,
    /// Whether there is a choice to undo.
    pub can_undo: bool,
    /// What the last action wrote, for the caller to insert. Mostly nothing.
    pub committed: String,
}

impl CompositionState {
    /// Empties the page of candidates and turns to `page`, or to the last if there are fewer. It gives
    /// the ranks that belong there, out of `listed` candidates in pages of `size`. The texts that
    /// were shown go to `spare`, so that their memory can be used again.
    pub(super) fn start_page(
        &mut self,
        page: usize,
        size: usize,
        listed: usize,
        spare: &mut Vec<String>,
    ) -> Range<usize> {
        while let Some(candidate) = self.candidates.pop() {
            spare.push(candidate.text);
        }
        let offered = listed.min(limits::CANDIDATES);
        self.page = page.min(offered.saturating_sub(1) / size);
        self.has_next_page = offered > (self.page + 1) * size;
        self.page * size..listed.min((self.page + 1) * size)
    }

    /// Adds a candidate, in the memory of a `spare` text if there is one.
    pub(super) fn add_candidate(
        &mut self,
        text: &str,
        kind: CandidateKind,
        spare: &mut Vec<String>,
    ) {
        let mut candidate = Candidate { text: spare.pop().unwrap_or_default(), kind };
        text.clone_into(&mut candidate.text);
        self.candidates.push(candidate);
    }
}
