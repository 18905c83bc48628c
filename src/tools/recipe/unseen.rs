//! Text that a language model has not seen, with that model.
//!
//! A model finds its own training text likelier than any other, so a reranker that learnt from errors
//! put into that text would trust it too far. The shipped models keep all the text. Stand-ins for them
//! are trained on most of it, by the same recipe, and errors go into the rest.

use super::language;
use super::run::Run;
use crate::hanzi::Script;
use crate::lm::Lm;
use crate::store;
use crate::tools::train::corpus::Genre;
use anyhow::{Context, Result};
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

/// How many clauses in a row are set aside: a few documents, so that their names and topics go with them.
const RUN: usize = 100;
/// The most bytes that are set aside of one genre. The rerankers use no more than this.
const MOST_BYTES: usize = 900_000;
/// At most one run in this many is set aside, so that the stand-ins stay like the shipped models.
const LEAST_STRIDE: usize = 5;

/// Each genre, with its question marks: most of it, and the clauses that are set aside.
pub(super) fn split(run: &Run, script: Script) -> Result<Vec<(Genre, String)>> {
    let split = |genre: &Genre| {
        genre.set_aside(RUN, (genre.bytes() as usize / MOST_BYTES).max(LEAST_STRIDE))
    };
    run.marked_genres(script, true)?.iter().map(split).collect()
}

/// A stand-in for the model of each of `sizes`, trained on the greater parts of `genres`.
pub(super) fn stand_ins(
    run: &Run,
    script: Script,
    sizes: &[&str],
    genres: &[(Genre, String)],
) -> Result<Vec<Lm>> {
    let recipe = run
        .recipe
        .lm
        .get(script.code())
        .context("the recipe has no language model of that script")?;
    let temporary = tempfile::tempdir()?;
    let folder = run.arguments.cache.as_deref().unwrap_or(temporary.path());
    let bytes: Vec<u64> = genres.iter().map(|(genre, _)| genre.bytes()).collect();
    let key = FxBuildHasher.hash_one((bytes, format!("{recipe:?}")));
    let mut wanted = Vec::new();
    for &name in sizes {
        let size =
            recipe.sizes.get(name).with_context(|| format!("the recipe has no size {name}"))?;
        wanted.push((
            name,
            folder.join(format!("stand-in-{}-{name}-{key:016x}.bin", script.code())),
            *size,
        ));
    }
    if !wanted.iter().all(|(_, path, _)| path.exists()) {
        let seen = genres.iter().map(|(genre, _)| genre.unmarked()).collect::<Result<_>>()?;
        language::estimate(run, script, recipe, seen, &wanted)?;
    }
    wanted.iter().map(|(_, path, _)| Ok(store::read(std::fs::read(path)?.into())?)).collect()
}
