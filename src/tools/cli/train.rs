//! `hanlattice train`.

use super::train_abbr::{Glossary, TrainAbbr};
use super::train_lm::{FromArpa, TrainLm};
use crate::tools::files::Reader;
use crate::tools::recipe::RecipeJob;
use anyhow::Result;
use clap::Subcommand;

#[derive(Subcommand)]
pub(super) enum Train {
    /// Train a language model on your text, or adapt one to it or to a list of words
    Lm(TrainLm),
    /// Pack an ARPA n-gram of order 1 to 3, as KenLM writes it, into a language model
    Arpa(FromArpa),
    /// Train an abbreviation model on rows of: full form, abbreviation or nothing
    Abbr(TrainAbbr),
    /// Add a glossary, such as `mine pairs` writes, to an abbreviation model's known pairs
    Glossary(Glossary),
    /// Retrain the models that a recipe lists
    Recipe(RecipeJob),
}

impl Train {
    pub fn run(self, reader: Reader) -> Result<()> {
        match self {
            Self::Lm(job) => job.run(reader),
            Self::Arpa(job) => job.run(reader),
            Self::Abbr(job) => job.run(reader),
            Self::Glossary(job) => job.run(reader),
            Self::Recipe(job) => job.run(),
        }
    }
}
