//! The recipe's abbreviation models.

use super::file::AbbreviationRecipe;
use super::mining::add_mined;
use super::run::{MEMORY, Run};
use crate::abbr::Abbreviations;
use crate::files::{self, Reader};
use crate::mine::RawText;
use crate::train::abbr::chinese::{self, PairSources};
use crate::train::abbr::english::{self, DefiningText};
use crate::train::abbr::{Frequencies, Known, Pair, Plan, cedict::Cedict};
use crate::train::lm::{WordList, cfs};
use crate::train::save;
use crate::{LanguageModel, Script};
use anyhow::Result;

/// What both languages learn from.
struct LabelledPairs {
    pairs: Vec<Pair>,
    held_out: Vec<Pair>,
    cedict: Cedict,
}

/// The pairs in the files `names`, but for the full forms of `held_out`.
fn read_pairs(run: &Run, names: &[String], held_out: &[Pair]) -> Result<Vec<Pair>> {
    let mut pairs = Pair::read_all(Reader::default(), &run.find_all(names)?)?;
    Pair::hold_out(&mut pairs, held_out);
    Ok(pairs)
}

fn train_english(
    run: &Run,
    recipe: &AbbreviationRecipe,
    labelled: &LabelledPairs,
) -> Result<Abbreviations> {
    let read = |names| DefiningText::read_all(Reader::default(), &run.find_all(names)?);
    let mut texts = read(&recipe.texts)?;
    DefiningText::hold_out(&mut texts, &read(&recipe.held_out_texts)?);
    english::train(
        &labelled.pairs,
        &texts,
        &labelled.cedict,
        &labelled.held_out,
        &Plan::best_english(),
    )
}

fn train_chinese(
    run: &Run,
    recipe: &AbbreviationRecipe,
    labelled: LabelledPairs,
) -> Result<Abbreviations> {
    let (LabelledPairs { mut pairs, held_out, cedict }, reader) = (labelled, Reader::default());
    let known = cedict.pairs();
    let mut listed: Vec<Pair> =
        known.iter().map(Known::pair).filter(|pair| pair.short.len() > 1).collect();
    [&held_out, &pairs].into_iter().for_each(|others| Pair::hold_out(&mut listed, others));
    pairs.extend(listed);

    let paths = files::walk(&run.find_all(&recipe.mine)?)?;
    let raw =
        (!paths.is_empty()).then(|| RawText::read(reader, &paths, run.held_out()?)).transpose()?;
    let genres = match &raw {
        Some(raw) => vec![raw.simplified_clauses()?],
        None => run.genres(Script::Hans)?,
    };
    let mut frequencies = Frequencies::default();
    frequencies.add_strings(cfs::strings(&genres, MEMORY)?);
    for source in run.sources(&recipe.words)? {
        frequencies.add_words(&WordList::read(reader, &source, Script::Hans)?.words);
    }

    let lm = LanguageModel(std::sync::Arc::new(run.trained("lm-hans-small")?));
    let names = read_pairs(run, &recipe.names, &held_out)?;
    let sources = PairSources { names, known, frequencies, ..PairSources::of(&lm.0, pairs) };
    let mut model = chinese::train(&sources, &Plan::best())?;
    if let Some(cache) = &run.arguments.cache {
        // What mining adds is measured against this.
        save(&model, &cache.join("abbr-zh-unmined.bin"))?;
    }
    if let Some(raw) = raw {
        add_mined(&mut model, &lm, raw, &cedict)?;
    }
    Ok(model)
}

pub(super) fn train(run: &Run, language: &str, recipe: &AbbreviationRecipe) -> Result<()> {
    let Some(path) = run.target(&format!("abbr-{language}")) else { return Ok(()) };
    let held_out = read_pairs(run, &recipe.held_out, &[])?;
    let labelled = LabelledPairs {
        pairs: read_pairs(run, &recipe.pairs, &held_out)?,
        cedict: Cedict::read(Reader::default(), &run.find(&recipe.dictionary)?)?,
        held_out,
    };
    let model = match language {
        "en" => train_english(run, recipe, &labelled)?,
        _ => train_chinese(run, recipe, labelled)?,
    };
    save(&model, &path)
}
