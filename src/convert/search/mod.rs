//! From the arcs over an input to the text that it may stand for, in three stages.
//!
//! 1. [`LatticeBuilder`] finds the words that the arcs spell, in the lexicon and among the user's.
//! 2. [`PathSearch`] decodes the likeliest sentences through that lattice.
//! 3. [`Candidates`] gives those sentences as conversions, and [`Offers`] lists them with their
//!    first words for a typist to pick from.
//!
//! All three read the same [`SearchInput`].

mod candidates;
mod context;
mod input;
mod last_choice;
mod lattice_builder;
mod offers;
mod origin;
mod paths;
mod user_trie;

pub(super) use candidates::{CandidateCache, Candidates};
pub(super) use context::PrecedingText;
pub(super) use input::SearchInput;
pub(super) use lattice_builder::LatticeBuilder;
pub(super) use offers::{Offer, Offers};
pub(super) use origin::Origin;
pub(super) use paths::PathSearch;
