//! Retrains the shipped models from the recipe that records their sources and settings.

mod abbreviations;
mod file;
mod job;
mod language;
mod mining;
mod run;
mod spelling;
mod unseen;

pub(crate) use job::RecipeJob;
