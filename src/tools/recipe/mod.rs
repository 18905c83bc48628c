//! Retrains the shipped models from the recipe that records their sources and settings.

mod abbreviations;
mod dictionary;
mod file;
mod job;
mod known_pairs;
mod language;
mod mining;
mod run;
mod sightings;
mod spelling;
mod unseen;

pub(crate) use job::RecipeJob;
