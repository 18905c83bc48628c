//! The subcommands that read a recipe: `train recipe` and `eval overlaps`.

use super::file::Recipe;
use super::folders::DataFolders;
use super::inputs::{self, SectionInputs};
use super::overlaps::{self, Overlap};
use super::run::{RecipeArguments, Run};
use super::source_table::SourceTable;
use super::{abbreviations, language, spelling};
use crate::hanzi::Script;
use crate::tools::train::progress;
use anyhow::{Result, bail};
use std::io::Write;
use std::path::PathBuf;

#[derive(clap::Args)]
pub(crate) struct RecipeJob {
    /// The recipe file; a sources.tsv beside it gives each file's source and checksum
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
    /// Trains each wanted model in turn, after those that it needs.
    pub fn run(&self) -> Result<()> {
        let run = Run::new(&self.arguments, Recipe::read(&self.recipe)?);
        self.check_files(&run)?;
        for (script, recipe) in &run.recipe.lm {
            language::train(&run, script_named(script)?, recipe)?;
        }
        for (script, recipe) in &run.recipe.spell {
            spelling::train(&run, script_named(script)?, recipe)?;
        }
        for (language, recipe) in &run.recipe.abbr {
            abbreviations::train(&run, language, recipe)?;
        }
        Ok(())
    }

    /// Fails if the wanted models lack a file, and warns of changed files and of rows that lists give away.
    fn check_files(&self, run: &Run) -> Result<()> {
        let (folders, source_table) = (&self.arguments.folders, SourceTable::beside(&self.recipe)?);
        let mut sections = inputs::sections(&run.recipe);
        sections.retain(|section| section.models.iter().any(|model| run.is_wanted(model)));
        let files = sections.iter().flat_map(|section| section.lists.iter().chain(&section.texts));
        let needed = files.chain(&run.recipe.held_out).map(String::as_str);
        source_table.require(folders, needed.collect())?;

        let overlaps = overlaps::find(&run.recipe, &sections, folders)?;
        for rows in overlaps.chunk_by(|a, b| (a.file, a.list) == (b.file, b.list)) {
            let lines: Vec<String> = rows.iter().map(|row| row.line.to_string()).collect();
            let Overlap { file, list, .. } = rows[0];
            progress::note(format!(
                "{list} gives away these lines of {file}: {}",
                lines.join(", ")
            ));
        }
        source_table.warn_of_changes(folders)
    }
}

#[derive(clap::Args)]
pub(crate) struct OverlapsJob {
    /// The recipe file
    recipe: PathBuf,
    #[command(flatten)]
    folders: DataFolders,
}

impl OverlapsJob {
    /// Prints a table with a row for each held-out row and each list that gives it away.
    pub fn run(&self, out: &mut dyn Write) -> Result<()> {
        let recipe = Recipe::read(&self.recipe)?;
        let sections = inputs::sections(&recipe);
        let lists = sections.iter().flat_map(|section| &section.lists).map(String::as_str);
        let needed = lists.chain(overlaps::held_out_files(&recipe, &sections));
        SourceTable::beside(&self.recipe)?.require(&self.folders, needed.collect())?;

        let overlaps = overlaps::find(&recipe, &sections, &self.folders)?;
        writeln!(out, "file\tline\tlist\tmodels\tentries")?;
        for Overlap { file, line, list, entries } in overlaps {
            let reads_list = |section: &&SectionInputs| section.lists.contains(list);
            let models: Vec<&str> =
                sections.iter().filter(reads_list).map(|section| &*section.name).collect();
            writeln!(out, "{file}\t{line}\t{list}\t{}\t{}", models.join(" "), entries.join(" "))?;
        }
        Ok(())
    }
}
