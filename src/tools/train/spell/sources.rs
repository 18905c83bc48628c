//! What the spelling model learns from.

use super::{Lists, Tables};
use crate::tools::train::corpus::Genre;
use serde::Deserialize;

/// How a recipe has one genre used.
#[derive(Debug, Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GenreUse {
    /// How many of its clauses the rerankers learn from, at most.
    pub clauses: usize,
    /// How many clauses with an error they should expect for each correct one, beside those of the labelled sets.
    pub errors: f32,
    /// Whether it is conversation, and not edited text.
    #[serde(default)]
    pub informal: bool,
}

/// Correct text, a clause on each line, with a question mark after each question.
pub(crate) struct CleanGenre {
    pub using: GenreUse,
    /// What the language models of training have seen, and what they have not.
    pub seen: Genre,
    pub unseen: String,
}

pub(crate) struct SpellingSources {
    pub tables: Tables,
    pub lists: Lists,
    /// Rows of (as typed, as meant), by learners and by native writers.
    pub labelled: [Vec<(String, String)>; 2],
    /// Edited text that no language model has counted.
    pub clean: Vec<String>,
    pub genres: Vec<CleanGenre>,
    /// Named sets of such rows, which are only reported on.
    pub dev: Vec<(String, Vec<(String, String)>)>,
}

/// The symbols of a line of a [`CleanGenre`], and whether it is a question.
pub(super) fn read_line(line: &str) -> (Vec<char>, bool) {
    (line.trim_end_matches('?').chars().collect(), line.ends_with('?'))
}
