//! Puts what is mined from a corpus into an abbreviation model.

use super::run::MEMORY;
use crate::abbr::model::{Mined, PairCount};
use crate::abbr::words::{align, bit_pattern};
use crate::abbr::{AbbreviationModel, Abbreviations, LanguageTables};

use crate::lm::LanguageModel;
use crate::store::{Counts, Strings};
use crate::tools::mine::atomic::{self, Atom, AtomicModel, AtomicSettings};
use crate::tools::mine::glossary::{self, Method, MinedPair};
use crate::tools::mine::{Miner, RawText, cooccurrence};
use crate::tools::train::abbr::Known;
use crate::tools::train::abbr::cedict::Cedict;
use anyhow::Result;
use std::collections::BTreeMap;

/// The least confidence of a mined pair that expansion proposes. It can be low, since the rerankers
/// still score the pair.
const MIN_PROPOSED_CONFIDENCE: f64 = 0.65;
/// The least confidence of one that enters the dictionary, where nothing checks it again.
const MIN_DICTIONARY_CONFIDENCE: f64 = 0.95;
/// The share of a mined abbreviation's uses in running text that are as an abbreviation, if
/// CC-CEDICT does not have it as a word. Higher shares make `annotate` mark more words, rightly and
/// wrongly.
const UNLISTED_SHARE: f64 = 0.8;
/// That share if CC-CEDICT has it, so that it has a meaning of its own.
const LISTED_SHARE: f64 = 0.3;

/// The logarithm of how often each word was found shrunk to each of its characters, if more than once.
fn atom_counts(atoms: &[Atom]) -> Counts {
    let mut counts = BTreeMap::new();
    for atom in atoms.iter().filter(|atom| atom.count > 1) {
        let root: Vec<char> = atom.root.chars().collect();
        let pattern = bit_pattern(align(&root, &[atom.short], |_| 0.0).unwrap_or_default());
        counts.insert((PairCount::Mined(&root, pattern).key(), 0), atom.count.ilog2());
    }
    Counts::new(counts.into_iter())
}

fn dictionary_entry(pair: &MinedPair, cedict: &Cedict) -> Known {
    let uses = if cedict.senses(&pair.short).is_empty() { UNLISTED_SHARE } else { LISTED_SHARE };
    let known = Known::new(&pair.short, &pair.full, pair.confidence * pair.probability * uses);
    Known { gloss: cedict.gloss(&pair.full).unwrap_or_default(), ..known }
}

pub(super) fn add_mined(
    model: &mut Abbreviations,
    lm: &LanguageModel,
    raw: RawText,
    cedict: &Cedict,
) -> Result<()> {
    let miner = Miner::new(raw, AbbreviationModel(model.clone().into()), lm.clone(), MEMORY)?;
    let mut pairs = glossary::mine(
        &miner,
        &cooccurrence::frequent_strings(&miner)?,
        Method::Scored,
        MIN_PROPOSED_CONFIDENCE,
    )?;
    // A part of a name, such as 委员会, stands for it only in the document that says so.
    pairs.retain(|pair| {
        !pair.full.contains(&pair.short) && pair.short.chars().all(crate::text::is_han)
    });
    let settings = AtomicSettings { model: AtomicModel::M3, filter: true, sample: atomic::SAMPLE };
    let atoms = atom_counts(&atomic::mine(&miner, &settings)?);

    let is_new = |pair: &&MinedPair| {
        model.known.shorts.equal_range(&Vec::from_iter(pair.short.chars())).is_empty()
    };
    let sure =
        pairs.iter().filter(|pair| pair.confidence >= MIN_DICTIONARY_CONFIDENCE).filter(is_new);
    let mut known = Known::unpack(&model.known);
    known.extend(sure.map(|pair| dictionary_entry(pair, cedict)));
    model.known = Known::pack(known, &model.known.affixes);
    if let LanguageTables::Chinese(chinese) = &mut model.language {
        let proposed =
            pairs.iter().map(|pair| Known::new(&pair.short, &pair.full, pair.confidence));
        chinese.mined =
            Mined { pairs: Known::pack(proposed.collect(), &Strings::default()), atoms };
    }
    Ok(())
}
