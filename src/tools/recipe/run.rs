//! One run of a recipe: where its files are, and what all its models share.

use super::file::{Files, Recipe};
use crate::hanzi::Script;
use crate::store::{self, Stored};
use crate::tools::files::Reader;
use crate::tools::train::HeldOut;
use crate::tools::train::corpus::{Genre, TextSource};
use anyhow::{Context, Result};
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// The memory that the recipe may use. It decides what is counted, so it is no flag. Chosen: what
/// the whole corpus needs, unsampled.
pub(super) const MEMORY: usize = 6 << 30;

/// Where a run of a recipe reads and writes.
#[derive(Debug, Clone, clap::Args)]
pub(super) struct RecipeArguments {
    /// A folder in which to look for the recipe's files; may be repeated
    #[arg(long, required = true, value_name = "DIR")]
    pub data: Vec<PathBuf>,
    /// The folder to write the models in
    #[arg(short, long, value_name = "DIR")]
    pub out: PathBuf,
    /// A folder that keeps the cleaned corpus between runs
    #[arg(long, value_name = "DIR")]
    pub cache: Option<PathBuf>,
    /// Train only the models whose names contain one of these, such as lm-hans or spell
    #[arg(long, value_delimiter = ',', value_name = "NAMES")]
    pub only: Vec<String>,
}

pub(super) struct Run<'a> {
    pub arguments: &'a RecipeArguments,
    pub recipe: Recipe,
    held_out: OnceLock<HeldOut>,
}

impl<'a> Run<'a> {
    pub fn new(arguments: &'a RecipeArguments, recipe: Recipe) -> Self {
        Self { arguments, recipe, held_out: OnceLock::new() }
    }

    /// Where in `folder` to write the model called `name`, if it is wanted.
    pub fn target_in(&self, folder: &Path, name: &str) -> Option<PathBuf> {
        let only = &self.arguments.only;
        (only.is_empty() || only.iter().any(|part| name.contains(part)))
            .then(|| folder.join(format!("{name}.bin")))
    }

    pub fn target(&self, name: &str) -> Option<PathBuf> {
        self.target_in(&self.arguments.out, name)
    }

    pub fn find(&self, name: &str) -> Result<PathBuf> {
        let found =
            self.arguments.data.iter().map(|folder| folder.join(name)).find(|path| path.exists());
        found.with_context(|| {
            format!("the recipe needs {name}, which is in none of the data folders")
        })
    }

    pub fn find_all(&self, names: &[String]) -> Result<Vec<PathBuf>> {
        names.iter().map(|name| self.find(name)).collect()
    }

    pub fn sources(&self, files: &Files) -> Result<Vec<TextSource>> {
        let groups = [
            (&files.hans, Some(Script::Hans)),
            (&files.hant, Some(Script::Hant)),
            (&files.mixed, None),
        ];
        let named = groups
            .into_iter()
            .flat_map(|(names, script)| names.iter().map(move |name| (name, script)));
        named.map(|(name, script)| Ok(TextSource { path: self.find(name)?, script })).collect()
    }

    pub fn held_out(&self) -> Result<&HeldOut> {
        if let Some(held_out) = self.held_out.get() {
            return Ok(held_out);
        }
        let read = HeldOut::read(&self.find_all(&self.recipe.held_out)?)?;
        Ok(self.held_out.get_or_init(|| read))
    }

    pub fn genres(&self, script: Script) -> Result<Vec<Genre>> {
        self.marked_genres(script, false)
    }

    /// The genres, with their question marks if they are to be `marked`.
    pub fn marked_genres(&self, script: Script, marked: bool) -> Result<Vec<Genre>> {
        let genre = |(name, files): (&String, &Files)| {
            let sources = self.sources(files)?;
            let read = || {
                Genre::read_marked(
                    name,
                    Reader::default(),
                    &sources,
                    script,
                    self.held_out()?,
                    marked,
                )
            };
            let Some(cache) = &self.arguments.cache else { return read() };
            let sizes: Vec<_> = sources
                .iter()
                .map(|source| source.path.metadata().map(|file| file.len()).ok())
                .collect();
            let key = rustc_hash::FxBuildHasher.hash_one((
                &sources,
                sizes,
                script,
                marked,
                &self.recipe.held_out,
            ));
            Genre::cached(name, &cache.join(format!("{name}-{key:016x}.txt")), read)
        };
        self.recipe.genres.iter().map(genre).collect()
    }

    /// The text that the cache folder keeps as `name`, which `make` makes if it is not there.
    pub fn cached(&self, name: &str, make: impl FnOnce() -> Result<String>) -> Result<String> {
        let Some(path) = self.arguments.cache.as_ref().map(|cache| cache.join(name)) else {
            return make();
        };
        if !path.exists() {
            let text = make()?;
            crate::tools::files::write_atomically(
                &path,
                |out| Ok(out.write_all(text.as_bytes())?),
            )?;
        }
        Ok(std::fs::read_to_string(path)?)
    }

    /// A model that this recipe has written.
    pub fn trained<T: Stored>(&self, name: &str) -> Result<T> {
        let path = self.arguments.out.join(format!("{name}.bin"));
        Ok(store::read(
            std::fs::read(&path)
                .with_context(|| format!("{} is needed: train it first", path.display()))?
                .into(),
        )?)
    }
}
