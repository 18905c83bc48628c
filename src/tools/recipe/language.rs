//! The recipe's language models.

use super::file::LanguageRecipe;
use super::run::{MEMORY, Run};
use crate::hanzi::Script;
use crate::text::{clauses, is_han};
use crate::tools::files::{self, Reader, Row};
use crate::tools::train::corpus::{DEV_BYTES, Genre, TextSource};
use crate::tools::train::lm::{Arpa, Material, Readings, Unpruned, WordList, cfs, supplement};
use crate::tools::train::{progress, save};
use anyhow::Result;
use std::path::PathBuf;

/// The name of our unigram over frequent strings, and of Lin and Yu's plain estimate of the same.
const CFS: &str = "cfs";
const CFS_PAPER: &str = "cfs-paper";

/// Whether more than a third of the bytes of `cell` are Chinese characters, which tells a column of
/// text from one of pinyin or English.
fn is_chinese(cell: &str) -> bool {
    let chinese_bytes: usize = cell.chars().filter(|&c| is_han(c)).map(char::len_utf8).sum();
    3 * chinese_bytes > cell.len()
}

/// The clauses to fit the genres' weights on. A long file is cut short, so that it does not outweigh
/// the others.
fn dev_text(paths: &[PathBuf]) -> Result<String> {
    let last_chinese = |row: &Row| Ok(row.cells.iter().rfind(|cell| is_chinese(cell)).cloned());
    let mut dev = String::new();
    for path in paths {
        let end = dev.len() + DEV_BYTES;
        for text in Reader::default().table(path, last_chinese)?.iter().flatten() {
            clauses(text).for_each(|clause| dev.extend(clause.symbols.into_iter().chain(['\n'])));
            if dev.len() > end {
                break;
            }
        }
    }
    Ok(dev)
}

/// Whether the lexicon may hold `word`. A word with a character of the other script is left out, but
/// that character by itself stays, so that the model recognises it in text.
fn belongs_in_lexicon(word: &str, readings: &Readings) -> bool {
    readings.is_foreign(word) || !word.chars().any(|c| readings.foreign.contains(&c))
}

fn material(
    run: &Run,
    script: Script,
    recipe: &LanguageRecipe,
    genres: Vec<Genre>,
) -> Result<Material> {
    let (reader, mut readings) = (Reader::default(), Readings::default());
    let lists = run.sources(&recipe.words)?;
    let mut word_lists: Vec<WordList> =
        lists.iter().map(|source| WordList::read(reader, source, script)).collect::<Result<_>>()?;
    readings.read(reader, &run.find(&recipe.readings)?)?;
    if let Some(name) = &recipe.foreign {
        readings.foreign.extend(reader.table(&run.find(name)?, |row| row.character(0))?);
    }
    word_lists
        .iter_mut()
        .for_each(|list| list.words.retain(|(word, _)| belongs_in_lexicon(word, &readings)));
    let dev = dev_text(&run.find_all(&recipe.dev)?)?;
    let megabytes = genres.iter().map(Genre::bytes).sum::<u64>() / 1_000_000;
    progress::note(format!("read {megabytes} MB of clauses"));
    Ok(Material { script, genres, word_lists, readings, dev, memory: MEMORY })
}

fn read_arpa(TextSource { path, script }: TextSource) -> Result<(String, Arpa, Option<Script>)> {
    let arpa = Arpa::parse(&files::name(&path), Reader::default().lines(&path)?)?;
    Ok((path.file_stem().unwrap_or_default().to_string_lossy().into(), arpa, script))
}

pub(super) fn train(run: &Run, script: Script, recipe: &LanguageRecipe) -> Result<()> {
    let baselines = run.arguments.cache.iter().map(|cache| (cache, &recipe.baselines));
    let mut wanted = Vec::new();
    for (folder, sizes) in [(&run.arguments.out, &recipe.sizes)].into_iter().chain(baselines) {
        for (name, &size) in sizes {
            let path = run.target_in(folder, &format!("lm-{}-{name}", script.code()));
            wanted.extend(path.map(|path| (name.as_str(), path, size)));
        }
    }
    if wanted.is_empty() {
        return Ok(());
    }
    estimate(run, script, recipe, run.genres(script)?, &wanted)
}

/// Trains on `genres`, and writes each of the `wanted` models, given as a name, a path and a size in bytes.
pub(super) fn estimate(
    run: &Run,
    script: Script,
    recipe: &LanguageRecipe,
    genres: Vec<Genre>,
    wanted: &[(&str, PathBuf, usize)],
) -> Result<()> {
    let material = material(run, script, recipe, genres)?;
    // The plain estimate extracts its own strings.
    let needs_strings = wanted.iter().any(|(name, ..)| *name != CFS_PAPER);
    let mut strings =
        if needs_strings { cfs::strings(&material.genres, MEMORY)? } else { Vec::new() };
    strings.retain(|(string, _)| belongs_in_lexicon(string, &material.readings));
    let supplement =
        recipe.supplement.as_ref().map(|tables| supplement::build(tables, |name| run.find(name)));
    let supplement = supplement.transpose()?.unwrap_or_default();
    let (unigrams, trigrams): (Vec<_>, Vec<_>) =
        wanted.iter().partition(|(name, ..)| [CFS, CFS_PAPER].contains(name));
    if !trigrams.is_empty() {
        let arpa_models =
            run.sources(&recipe.models)?.into_iter().map(read_arpa).collect::<Result<Vec<_>>>()?;
        let unpruned = Unpruned::train(&material, &strings, &arpa_models)?;
        for (_, path, size) in trigrams {
            let shrink = |size| unpruned.shrink(&material.readings, size);
            save(&supplement::within(&supplement, *size, shrink)?, path)?;
        }
    }
    unigrams.into_iter().try_for_each(|(name, path, size)| match *name {
        CFS => {
            let train = |size| cfs::train(&material, strings.clone(), size);
            save(&supplement::within(&supplement, *size, train)?, path)
        }
        _ => save(&cfs::plain(&material, *size)?, path),
    })
}
