//! Which files each section of a recipe reads, so that they can be checked before any training.
//!
//! The sections are taken apart without `..`, so a new field does not compile until it is sorted here.

use super::file::{AbbreviationRecipe, Files, LanguageRecipe, Recipe, SpellingRecipe};
use crate::tools::train::lm::supplement::SupplementTables;
use crate::tools::train::spell::Paths;
use std::collections::BTreeSet;

/// What one section of a recipe, such as `[lm.hans]`, writes and reads.
pub(super) struct SectionInputs {
    /// The start of its models' names, such as `lm-hans`.
    pub name: String,
    /// Its models' names, such as `lm-hans-small`.
    pub models: Vec<String>,
    /// Lists and tables. They are trained on as they are, without the filter of held-out sentences.
    pub lists: BTreeSet<String>,
    /// Text that passes that filter, and files that are only measured on or held out.
    pub texts: BTreeSet<String>,
}

fn names(files: &Files) -> impl Iterator<Item = &String> {
    let Files { hans, hant, mixed } = files;
    hans.iter().chain(hant).chain(mixed)
}

fn corpus(recipe: &Recipe) -> impl Iterator<Item = &String> {
    recipe.genres.values().flat_map(names)
}

fn language(recipe: &Recipe, script: &str, section: &LanguageRecipe) -> SectionInputs {
    let LanguageRecipe { readings, foreign, supplement, words, models, dev, sizes, baselines } =
        section;
    let supplement = supplement
        .iter()
        .flat_map(|SupplementTables { terms, english, symbols }| [terms, english, symbols]);
    let lists = names(words).chain(names(models)).chain([readings]).chain(foreign);
    let name = format!("lm-{script}");
    SectionInputs {
        models: sizes.keys().chain(baselines.keys()).map(|size| format!("{name}-{size}")).collect(),
        name,
        lists: lists.chain(supplement).cloned().collect(),
        texts: corpus(recipe).chain(dev).cloned().collect(),
    }
}

fn spelling(recipe: &Recipe, script: &str, section: &SpellingRecipe) -> SectionInputs {
    let SpellingRecipe {
        tables: Paths { codes, common: [hans, hant], shapes, names: people, rare, most_slips: _ },
        learners,
        natives,
        clean,
        held_out,
        genres,
        confusables,
        misspellings,
        variants,
        unrepeatable,
        dev,
    } = section;
    let tables = [codes, hans, hant, shapes, people].into_iter().chain(rare);
    let lists = [confusables, misspellings, variants, unrepeatable].into_iter().flat_map(names);
    let texts = [learners, natives, clean, dev].into_iter().flat_map(names).chain(held_out);
    let name = format!("spell-{script}");
    let mut inputs = SectionInputs {
        models: vec![name.clone()],
        name,
        lists: tables.map(|path| path.to_string_lossy().into()).chain(lists.cloned()).collect(),
        texts: texts.cloned().collect(),
    };
    // With genres, stand-ins for the language models are trained too.
    if let Some(section) = recipe.lm.get(script).filter(|_| !genres.is_empty()) {
        let stand_ins = language(recipe, script, section);
        inputs.lists.extend(stand_ins.lists);
        inputs.texts.extend(stand_ins.texts);
    }
    inputs
}

fn abbreviations(recipe: &Recipe, language: &str, section: &AbbreviationRecipe) -> SectionInputs {
    let AbbreviationRecipe {
        pairs,
        more_pairs,
        held_out,
        dictionary,
        reviewed,
        known,
        plain_words,
        affixes,
        names: name_pairs,
        more_names,
        words,
        titles,
        places,
        mine,
        texts,
        held_out_texts,
    } = section;
    let lists = [pairs, more_pairs, reviewed, plain_words, affixes, name_pairs, more_names, places];
    let lists = lists.into_iter().flatten().chain(names(words)).chain(names(titles));
    let mut texts: BTreeSet<String> =
        [held_out, mine, texts, held_out_texts].into_iter().flatten().cloned().collect();
    if mine.is_empty() && language != "en" {
        texts.extend(corpus(recipe).cloned());
    }
    let name = format!("abbr-{language}");
    SectionInputs {
        models: vec![name.clone()],
        name,
        lists: lists.chain(known.keys()).chain([dictionary]).cloned().collect(),
        texts,
    }
}

pub(super) fn sections(recipe: &Recipe) -> Vec<SectionInputs> {
    let lm = recipe.lm.iter().map(|(script, section)| language(recipe, script, section));
    let spell = recipe.spell.iter().map(|(script, section)| spelling(recipe, script, section));
    let abbr = recipe.abbr.iter().map(|(name, section)| abbreviations(recipe, name, section));
    lm.chain(spell).chain(abbr).collect()
}

#[cfg(test)]
mod tests {
    use super::super::source_table::SourceTable;
    use super::*;
    use std::path::Path;

    #[test]
    fn every_file_of_the_shipped_recipe_has_a_recorded_source() {
        let path = Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/recipe/models.toml"));
        let (recipe, source_table) =
            (Recipe::read(path).unwrap(), SourceTable::beside(path).unwrap());
        let mut files = BTreeSet::from_iter(recipe.held_out.clone());
        for section in sections(&recipe) {
            files.extend(section.lists.into_iter().chain(section.texts));
        }
        assert!(files.len() > 100, "only {} files were found", files.len());
        files.retain(|file| source_table.source(file).is_none());
        assert_eq!(files, BTreeSet::new(), "add these to recipe/sources.tsv");
    }
}
