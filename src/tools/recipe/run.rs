//! One run of a recipe: where its files are, and what all its models share.

use super::file::{Files, Recipe};
use super::folders::DataFolders;
use crate::hanzi::Script;
use crate::store::{self, Stored};
use crate::tools::files::Reader;
use crate::tools::train::HeldOut;
use crate::tools::train::corpus::{Genre, TextSource};
use anyhow::{Context, Result};
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// The bytes of memory that training may use. This much holds the whole corpus; with less, it would be
/// sampled. So the budget changes the models, which is why it is a constant and not a flag.
pub(super) const MEMORY: usize = 6 << 30;

/// Where a run of a recipe reads and writes.
#[derive(Debug, Clone, clap::Args)]
pub(super) struct RecipeArguments {
    #[command(flatten)]
    pub folders: DataFolders,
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

    /// Whether `--only` allows the model called `name`.
    pub fn is_wanted(&self, name: &str) -> bool {
        let only = &self.arguments.only;
        only.is_empty() || only.iter().any(|part| name.contains(part))
    }

    /// Where in `folder` to write the model called `name`, if it is wanted.
    pub fn target_in(&self, folder: &Path, name: &str) -> Option<PathBuf> {
        self.is_wanted(name).then(|| folder.join(format!("{name}.bin")))
    }

    /// The same, in the output folder.
    pub fn target(&self, name: &str) -> Option<PathBuf> {
        self.target_in(&self.arguments.out, name)
    }

    pub fn find(&self, name: &str) -> Result<PathBuf> {
        self.arguments.folders.find(name)
    }

    pub fn find_all(&self, names: &[String]) -> Result<Vec<PathBuf>> {
        names.iter().map(|name| self.find(name)).collect()
    }

    /// The path of each of `files`, with its script.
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

    /// The sentences that are filtered out of the corpus. They are read at the first call.
    pub fn held_out(&self) -> Result<&HeldOut> {
        if let Some(held_out) = self.held_out.get() {
            return Ok(held_out);
        }
        let read = HeldOut::read(&self.find_all(&self.recipe.held_out)?)?;
        Ok(self.held_out.get_or_init(|| read))
    }

    /// The clauses of each genre, in `script` and without the held-out sentences.
    pub fn genres(&self, script: Script) -> Result<Vec<Genre>> {
        self.marked_genres(script, false)
    }

    /// The same. If `question_marks` is set, a clause that is a question keeps its mark.
    pub fn marked_genres(&self, script: Script, question_marks: bool) -> Result<Vec<Genre>> {
        let genre = |(name, files): (&String, &Files)| {
            let sources = self.sources(files)?;
            let read = || {
                Genre::read_marked(
                    name,
                    Reader::default(),
                    &sources,
                    script,
                    self.held_out()?,
                    question_marks,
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
                question_marks,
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
