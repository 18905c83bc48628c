//! The recipe's spelling models.

use super::file::{Files, SpellingRecipe};
use super::run::Run;
use crate::Script;
use crate::files::Reader;
use crate::lm::Lm;
use crate::train::spell::{self, Paths, SpellingSources, Tables};
use crate::train::{HeldOut, HeldOutErrors, progress, save, scripts};
use anyhow::Result;
use std::path::{Path, PathBuf};

/// The first two columns of a table.
fn rows(path: &Path) -> Result<Vec<(String, String)>> {
    Reader::default().table(path, |row| Ok((row.cell(0).into(), row.cell(1).into())))
}

fn tables(run: &Run, script: Script, paths: &Paths) -> Result<Tables> {
    let find = |path: &PathBuf| run.find(&path.to_string_lossy());
    let Paths { codes, common: [hans, hant], shapes, names } = paths;
    let found = Paths {
        codes: find(codes)?,
        common: [find(hans)?, find(hant)?],
        shapes: find(shapes)?,
        names: find(names)?,
    };
    Tables::read(Reader::default(), script, &found)
}

fn sources(run: &Run, script: Script, recipe: &SpellingRecipe) -> Result<SpellingSources> {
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
    Ok(SpellingSources {
        tables: tables(run, script, &recipe.tables)?,
        labelled: [unseen(&recipe.learners)?, unseen(&recipe.natives)?],
        clean: unseen(&recipe.clean)?.into_iter().map(|row| row.0).collect(),
    })
}

pub(super) fn train(run: &Run, script: Script, recipe: &SpellingRecipe) -> Result<()> {
    let Some(path) = run.target(&format!("spell-{}", script.code())) else { return Ok(()) };
    let trained = |size| run.trained(&format!("lm-{}-{size}", script.code()));
    let lms = ["large", "small", "cfs"].into_iter().map(trained).collect::<Result<Vec<Lm>>>()?;
    save(&spell::train(&sources(run, script, recipe)?, &lms.iter().collect::<Vec<_>>()), &path)
}
