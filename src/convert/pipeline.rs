//! The whole of conversion: keys → arcs → lattice → paths → candidates.
//!
//! Each stage keeps what it made of the last input, and tells the next stage how much of that is
//! unchanged. So a keystroke redoes only the end of each, and once the stages' buffers have grown,
//! it allocates nothing.

use super::ConvertOptions;
use super::parse::{ArcGraph, Keys};
use super::search::{CandidateCache, Candidates, LatticeBuilder, PathSearch, SearchInput};
use super::settings::SearchSettings;
use super::user::UserDictionary;
use crate::lm::Lm;

#[derive(Debug, Clone, Default)]
pub(super) struct Pipeline {
    settings: SearchSettings,
    keys: Keys,
    arcs: ArcGraph,
    lattice: LatticeBuilder,
    paths: PathSearch,
    candidates: CandidateCache,
}

impl Pipeline {
    /// Converts `input`, as far as its `path_count` best sentences.
    pub fn run<'a>(
        &'a mut self,
        lm: &'a Lm,
        user: &'a UserDictionary,
        input: &str,
        options: &ConvertOptions,
        path_count: usize,
    ) -> Candidates<'a> {
        let Self { settings, keys, arcs, lattice, paths, candidates } = self;
        if settings.update(lm, user, options) {
            keys.invalidate();
        }
        let (keymap, context) = (&settings.keymap, &settings.context);
        if !keys.are_of(input) {
            // Keys: the letters, tones and other text of the input.
            let same_keys = keys.update(input, keymap, options, lm.script);
            // Arcs: every run of keys that could be a syllable, a slip for one, or English.
            let same_arcs =
                arcs.update(&keys.list, same_keys, keymap, &lm.supplement, options.typos);
            // Lattice: every word that a run of arcs could spell.
            let parsed = SearchInput { lm, user, keymap, context, keys, arcs };
            let same_nodes = lattice.update(&parsed, same_arcs);
            paths.truncate(same_nodes);
            candidates.truncate(same_nodes);
        }
        let (parsed, lattice) =
            (SearchInput { lm, user, keymap, context, keys, arcs }, lattice.get());
        // Paths: the sentences of those words that the language model finds likeliest.
        let paths = paths.decode(&parsed, lattice, path_count);
        // Candidates: those sentences and their first words, as text for the caller.
        Candidates::new(parsed, lattice, paths, candidates)
    }
}
