//! The recipe's spelling models.

use super::file::{Files, SpellingRecipe};
use super::run::Run;
use super::unseen;
use crate::hanzi::Script;
use crate::lm::Lm;
use crate::tools::files::Reader;
use crate::tools::train::corpus::Genre;
use crate::tools::train::spell::{self, CleanGenre, Lists, Paths, SpellingSources, Tables};
use crate::tools::train::{HeldOut, HeldOutErrors, progress, save, scripts};
use anyhow::{Result, bail};
use std::path::{Path, PathBuf};

/// The first two columns of a table.
fn rows(path: &Path) -> Result<Vec<(String, String)>> {
    Reader::default().table(path, |row| Ok((row.cell(0).into(), row.cell(1).into())))
}

fn tables(run: &Run, script: Script, paths: &Paths) -> Result<Tables> {
    let find = |path: &PathBuf| run.find(&path.to_string_lossy());
    let Paths { codes, common: [hans, hant], shapes, names, rare, most_slips } = paths;
    let found = Paths {
        codes: find(codes)?,
        common: [find(hans)?, find(hant)?],
        shapes: find(shapes)?,
        names: find(names)?,
        rare: rare.as_ref().map(find).transpose()?,
        most_slips: *most_slips,
    };
    Tables::read(Reader::default(), script, &found)
}

fn sources(
    run: &Run,
    script: Script,
    recipe: &SpellingRecipe,
    genres: Vec<(Genre, String)>,
) -> Result<SpellingSources> {
    let tests = run.find_all(&recipe.held_out)?;
    let (sentences, mut errors) = (HeldOut::read(&tests)?, HeldOutErrors::default());
    for path in &tests {
        // A second column in English is a translation, not a correction.
        let corrected =
            rows(path)?.into_iter().filter(|row| row.1.chars().any(crate::text::is_han));
        corrected
            .filter(|row| row.0.chars().count() == row.1.chars().count())
            .for_each(|row| errors.add(&row.0, &row.1));
    }
    let unseen = |files: &Files| {
        let mut kept = Vec::new();
        for source in run.sources(files)? {
            let written = |text: &str| scripts::convert(text, source.script, script, false);
            let all: Vec<_> =
                rows(&source.path)?.iter().map(|row| (written(&row.0), written(&row.1))).collect();
            let (count, before) = (all.len(), kept.len());
            kept.extend(all.into_iter().filter(|(typed, meant)| {
                !errors.is_in(typed)
                    && [typed, meant].iter().all(|text| sentences.filter(text) == **text)
            }));
            progress::note(format!(
                "{}: held out {} of {count} rows",
                source.path.display(),
                count + before - kept.len()
            ));
        }
        anyhow::Ok(kept)
    };
    let mut dev = Vec::new();
    for source in run.sources(&recipe.dev)? {
        dev.push((crate::tools::files::name(&source.path), rows(&source.path)?));
    }
    if let Some(name) = recipe.genres.keys().find(|&name| !run.recipe.genres.contains_key(name)) {
        bail!("the recipe has no genre {name}");
    }
    let clean = |(seen, unseen): (Genre, String)| {
        Some(CleanGenre { using: *recipe.genres.get(&seen.name)?, seen, unseen })
    };
    let [confusables, misspellings, variants, unrepeatable] =
        [&recipe.confusables, &recipe.misspellings, &recipe.variants, &recipe.unrepeatable]
            .map(|files| run.sources(files));
    Ok(SpellingSources {
        lists: Lists::read(script, &confusables?, &misspellings?, &variants?, &unrepeatable?)?,
        genres: genres.into_iter().filter_map(clean).collect(),
        dev,
        tables: tables(run, script, &recipe.tables)?,
        labelled: [unseen(&recipe.learners)?, unseen(&recipe.natives)?],
        clean: unseen(&recipe.clean)?.into_iter().map(|row| row.0).collect(),
    })
}

pub(super) fn train(run: &Run, script: Script, recipe: &SpellingRecipe) -> Result<()> {
    let Some(path) = run.target(&format!("spell-{}", script.code())) else { return Ok(()) };
    let trained = |size| run.trained(&format!("lm-{}-{size}", script.code()));
    let sizes = ["large", "small", "cfs"];
    let shipped = sizes.into_iter().map(trained).collect::<Result<Vec<Lm>>>()?;
    let (mut genres, mut stand_ins) = (Vec::new(), None);
    if !recipe.genres.is_empty() {
        genres = unseen::split(run, script)?;
        stand_ins = Some(unseen::stand_ins(run, script, &sizes, &genres)?);
    }
    let sources = sources(run, script, recipe, genres)?;
    save(&spell::train(&sources, &shipped, stand_ins.as_ref().unwrap_or(&shipped))?, &path)
}
