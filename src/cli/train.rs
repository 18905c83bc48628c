//! `hanlattice train`.

use crate::files::Reader;
use crate::train::recipe::Kitchen;
use anyhow::Result;
use clap::Subcommand;

#[derive(Subcommand)]
pub(super) enum Train {
    /// Retrain the models that a recipe lists
    Recipe(Kitchen),
}

impl Train {
    pub fn run(self, _reader: Reader) -> Result<()> {
        match self {
            Self::Recipe(kitchen) => kitchen.run(),
        }
    }
}
