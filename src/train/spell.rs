//! The spelling model: Cangjie codes, and the size of each character's confusing set.

use super::lm::WordList;
use crate::Script;
use crate::correct::{Code, Spelling};
use crate::files::Reader;
use crate::lm::Cost;
use crate::store::Quantised;
use anyhow::{Context, Result};
use rayon::prelude::*;
use std::collections::BTreeSet;
use std::path::Path;

/// `codes` has rows of a character and a code; only those of the `common` characters are kept.
pub(crate) fn train(
    reader: Reader,
    script: Script,
    codes: &Path,
    common: &WordList,
) -> Result<Spelling> {
    let common: BTreeSet<char> = common.words.iter().flat_map(|(word, _)| word.chars()).collect();
    let mut codes = reader.table(codes, |row| {
        let code = Code::parse(row.need(1, "a Cangjie code")?)
            .context("a Cangjie code is one to five letters")?;
        Ok((row.need(0, "a character")?.parse::<char>()?, code))
    })?;
    codes.retain(|(c, _)| common.contains(c));
    codes.sort_unstable();
    codes.dedup();
    let slip = |(_, code): &(char, Code)| {
        let similar = codes.iter().filter(|(_, other)| code.confused_with(*other)).count();
        Cost::from_probability(1.0 / similar.max(1) as f64).0
    };
    let slips = Quantised::new(codes.par_iter().map(slip).collect::<Vec<_>>(), 5);
    Ok(Spelling { script, codes: codes.iter().map(|&(c, code)| (c, code.0)).collect(), slips })
}
