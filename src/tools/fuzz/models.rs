//! The targets for model files.
//!
//! An input is a digit that picks a fixture, a byte that picks what the model is used for, and then
//! the edits that [`Mutant::edit`] makes to the fixture.

use super::fixtures::{self, ABBREVIATIONS, LANGUAGE, SPELLING};
use super::jobs;
use super::mutant::Mutant;
use crate::abbr::AbbreviationModel;
use crate::convert::Converter;
use crate::correct::SpellingModel;
use crate::lm::LanguageModel;
use crate::tools::cli::inspect;
use crate::tools::train::lm::{Readings, arpa, unpack};
use anyhow::{Context, Result};
use std::sync::LazyLock;

/// A use of a language model that writes it as ARPA, however long that takes.
const WRITE_ANY_MODEL: u8 = 251;

/// Each fixture's name and parts. Kept findings go by its place in the list, so add new ones last.
pub(super) type Originals = LazyLock<Vec<(&'static str, Mutant)>>;

pub(super) static LANGUAGE_MODELS: Originals = LazyLock::new(|| {
    originals(&["lm-v1.bin", "lm-trigram-v1.bin", "lm-v2.bin"], |file| {
        Mutant::new(file, &*LanguageModel::from_bytes(file.to_vec()).unwrap().0)
    })
});

pub(super) static SPELLING_MODELS: Originals = LazyLock::new(|| {
    originals(&["spell-v1.bin", "spell-reranked-v1.bin", "spell-v2.bin"], |file| {
        Mutant::new(file, &*SpellingModel::from_bytes(file.to_vec()).unwrap().0)
    })
});

pub(super) static ABBREVIATION_MODELS: Originals = LazyLock::new(|| {
    let names = [
        "abbr-en-v1.bin",
        "abbr-en-reranked-v1.bin",
        "abbr-en-v2.bin",
        "abbr-zh-v1.bin",
        "abbr-zh-reranked-v1.bin",
        "abbr-zh-v2.bin",
        "abbr-zh-v3.bin",
    ];
    originals(&names, |file| {
        Mutant::new(file, &*AbbreviationModel::from_bytes(file.to_vec()).unwrap().0)
    })
});

fn originals(names: &[&'static str], cut: fn(&[u8]) -> Mutant) -> Vec<(&'static str, Mutant)> {
    names.iter().map(|&name| (name, cut(&fixtures::read(name)))).collect()
}

/// The file that `input` describes, and the byte that picks its use.
fn mutate(originals: &Originals, input: &[u8]) -> Result<(Vec<u8>, u8)> {
    let (&[fixture, job], edits) = input.split_first_chunk().context("the input is too short")?;
    let original = originals.get(usize::from(fixture.wrapping_sub(b'0')));
    let mut mutant = original.context("there is no such fixture")?.1.clone();
    edits.as_chunks().0.iter().for_each(|edit| mutant.edit(edit));
    Ok((mutant.file(), job))
}

/// Loads a changed language model, and uses it for one of the three jobs or as the tools do.
pub fn language_model(input: &[u8]) -> Result<()> {
    let (file, job) = mutate(&LANGUAGE_MODELS, input)?;
    let model = LanguageModel::from_bytes(file)?;
    match job % 6 {
        0 => jobs::convert(&mut Converter::new(&model))?,
        1 => jobs::correct(&model, &SPELLING)?,
        2 => jobs::abbreviate(&model, &ABBREVIATIONS)?,
        3 => _ = inspect::describe_language(&model.0)?,
        4 => _ = Readings::of_model(&model.0),
        _ => {
            let (vocabulary, backoff) = unpack::unpack(&model.0)?;
            // Writing a model with classes takes as long as a hundred other inputs, so few ask for it.
            if backoff.classes.count == 0 || job == WRITE_ANY_MODEL {
                arpa::write((&vocabulary, &backoff), &mut std::io::sink())?;
            }
        }
    }
    Ok(())
}

/// Loads a changed spelling model, describes it, and checks a text with it.
pub fn spelling_model(input: &[u8]) -> Result<()> {
    let model = SpellingModel::from_bytes(mutate(&SPELLING_MODELS, input)?.0)?;
    inspect::describe_spelling(&model.0);
    jobs::correct(&LANGUAGE, &model)
}

/// Loads a changed abbreviation model, describes it, and suggests, expands and annotates with it.
pub fn abbreviation_model(input: &[u8]) -> Result<()> {
    let model = AbbreviationModel::from_bytes(mutate(&ABBREVIATION_MODELS, input)?.0)?;
    inspect::describe_abbreviations(&model.0);
    jobs::abbreviate(&LANGUAGE, &model)
}
