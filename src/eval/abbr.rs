//! Accuracy of suggesting and expanding abbreviations, over the rows that have one.

use super::{Report, each};
use crate::train::abbr::Pair;
use crate::{AbbreviateOptions, Abbreviator};
use anyhow::Result;

fn cases(pairs: &[Pair]) -> Vec<(String, String)> {
    pairs
        .iter()
        .filter(|pair| !pair.short.is_empty())
        .map(|pair| (pair.full.iter().collect(), pair.short.iter().collect()))
        .collect()
}

pub(crate) fn suggest(
    abbreviator: &Abbreviator,
    options: &AbbreviateOptions,
    pairs: &[Pair],
) -> Result<Report> {
    let ranks = each(abbreviator, &cases(pairs), |abbreviator, (full, short)| {
        Ok(abbreviator
            .suggest(full, options)?
            .iter()
            .position(|found| found.text.eq_ignore_ascii_case(short)))
    })?;
    Ok(Report::default().count("rows", ranks.len()).top("", &[1, 2, 3], &ranks))
}

pub(crate) fn expand(
    abbreviator: &Abbreviator,
    options: &AbbreviateOptions,
    pairs: &[Pair],
) -> Result<Report> {
    let ranks = each(abbreviator, &cases(pairs), |abbreviator, (full, short)| {
        Ok(abbreviator
            .expand(short, options)?
            .iter()
            .position(|found| found.text.eq_ignore_ascii_case(full)))
    })?;
    Ok(Report::default().count("rows", ranks.len()).top("", &[1, 5], &ranks))
}
