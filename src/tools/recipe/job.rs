//! `hanlattice train recipe`: each model in turn, after those that it needs.

use super::file::Recipe;
use super::run::{RecipeArguments, Run};
use super::{abbreviations, language, spelling};
use crate::hanzi::Script;
use anyhow::{Result, bail};
use std::path::PathBuf;

#[derive(clap::Args)]
pub(crate) struct RecipeJob {
    /// The recipe file
    recipe: PathBuf,
    #[command(flatten)]
    arguments: RecipeArguments,
}

fn script_named(name: &str) -> Result<Script> {
    match name {
        "hans" => Ok(Script::Hans),
        "hant" => Ok(Script::Hant),
        _ => bail!("the recipe names a script {name:?}, which should be hans or hant"),
    }
}

impl RecipeJob {
    pub fn run(&self) -> Result<()> {
        let run = Run::new(&self.arguments, Recipe::read(&self.recipe)?);
        for (script, recipe) in &run.recipe.lm {
            language::train(&run, script_named(script)?, recipe)?;
        }
        for (script, recipe) in &run.recipe.spell {
            spelling::train(&run, script_named(script)?, recipe)?;
        }
        run.recipe
            .abbr
            .iter()
            .try_for_each(|(language, recipe)| abbreviations::train(&run, language, recipe))
    }
}
