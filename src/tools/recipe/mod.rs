//! Retrains the shipped models from the recipe that records their sources and settings.

mod abbreviations;
mod dictionary;
mod file;
mod folders;
mod inputs;
mod job;
mod known_pairs;
mod language;
mod mining;
mod overlaps;
mod run;
mod sightings;
mod source_table;
mod spelling;
mod unseen;

pub(crate) use job::{OverlapsJob, RecipeJob};
