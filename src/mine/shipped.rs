//! Puts what is mined from a corpus into an abbreviation model.

use super::glossary::{self, Method};
use super::{Splitter, Text, atomic, cooccurrence};
use crate::abbr::chinese::{Habit, Mined};
use crate::abbr::{Abbreviations, Language, align};
use crate::files::Reader;
use crate::store::{self, Counts, Key};
use crate::train::abbr::{Known, cedict::Cedict};
use crate::train::corpus::HeldOut;
use crate::{AbbreviationModel, Abbreviator, LanguageModel, Script};
use anyhow::{Context, Result};
use std::collections::BTreeMap;
use std::path::PathBuf;

/// The least confidence of a pair that expansion hears of, and of one that enters the dictionary.
const HEARD: f64 = 0.2;
const KNOWN: f64 = 0.9;

pub(crate) fn enrich(
    model: &mut Abbreviations,
    lm: &LanguageModel,
    paths: &[PathBuf],
    held_out: &HeldOut,
    cedict: &Cedict,
    memory: usize,
) -> Result<()> {
    let abbreviator = Abbreviator::chinese(
        &AbbreviationModel::from_bytes(store::write(model))?,
        lm,
        Script::Hans,
    )?;
    let (text, splitter) =
        (Text::read(Reader::default(), paths, &abbreviator, held_out)?, Splitter::new(&lm.0)?);
    let full_forms = cooccurrence::frequent_strings(&text, &splitter, memory)?;
    let entries = glossary::mine(
        &text,
        &splitter,
        &abbreviator,
        &full_forms,
        (Method::Scored, HEARD),
        memory,
    )?;
    let settings =
        atomic::Settings { model: atomic::Model::M3, filter: true, sample: atomic::SAMPLE, memory };
    let atoms = atomic::mine(
        &text,
        &splitter,
        &abbreviator.tables().context("only Chinese is mined")?.habits,
        &settings,
    )?;

    let mut patterns: BTreeMap<(Key, usize), u32> = BTreeMap::new();
    for atom in atoms.iter().filter(|atom| atom.count > 1) {
        let root: Vec<char> = atom.root.chars().collect();
        let pattern = align(&root, &[atom.short], |_| 0.0)
            .into_iter()
            .flatten()
            .map(|position| 1 << position)
            .sum();
        patterns.insert((Habit::Mined(&root, pattern).key(), 0), atom.count.ilog2());
    }
    let known = |entry: &glossary::Entry, share: f64| Known {
        short: entry.short.clone(),
        full: entry.full.clone(),
        gloss: String::new(),
        share,
    };
    // Being an abbreviation somewhere does not make a dictionary word one wherever it stands.
    let share = |entry: &glossary::Entry| {
        entry.confidence
            * entry.probability
            * if cedict.senses(&entry.short).is_empty() { 0.8 } else { 0.3 }
    };
    let sure = entries.iter().filter(|entry| {
        entry.confidence >= KNOWN
            && model.known.fulls_of(&entry.short.chars().collect::<Vec<_>>()).is_empty()
    });
    let sure = sure.map(|entry| Known {
        gloss: cedict.gloss(&entry.full).unwrap_or_default(),
        ..known(entry, share(entry))
    });
    model.known = Known::pack(Known::unpack(&model.known).into_iter().chain(sure).collect());
    if let Language::Chinese(chinese) = &mut model.language {
        chinese.mined = Mined {
            pairs: Known::pack(
                entries.iter().map(|entry| known(entry, entry.confidence)).collect(),
            ),
            atoms: Counts::new(patterns.into_iter()),
        };
    }
    Ok(())
}
