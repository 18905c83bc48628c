//! Accuracy of the abbreviator.

use super::Report;
use crate::abbr::chinese::{Hmm, Terms};
use crate::abbr::{AbbreviateOptions, Abbreviator};
use crate::lm::WordId;
use crate::tools::parallel::each;
use crate::tools::train::abbr::english::DefiningText;
use crate::tools::train::abbr::{Pair, hmm};
use anyhow::Result;
use std::collections::BTreeSet;

fn string(text: &[char]) -> String {
    text.iter().collect()
}

/// Top-N accuracy over the rows that have an abbreviation, ignoring case; and how often the answer
/// is "none", for those rows and for the others.
pub(crate) fn suggest(
    abbreviator: &Abbreviator,
    options: &AbbreviateOptions,
    pairs: &[Pair],
) -> Result<Report> {
    let answers = each(abbreviator, pairs, |abbreviator, pair| {
        abbreviator.suggest(&string(&pair.full), options)
    })?;
    let (with, without): (Vec<_>, Vec<_>) =
        pairs.iter().zip(&answers).partition(|(pair, _)| !pair.short.is_empty());
    let ranks: Vec<_> = with
        .iter()
        .map(|(pair, found)| {
            found.iter().position(|found| found.text.eq_ignore_ascii_case(&string(&pair.short)))
        })
        .collect();
    let exact = with
        .iter()
        .filter(|(pair, found)| found.first().is_some_and(|best| best.text == string(&pair.short)))
        .count();
    let mut report = Report::default().count("rows", ranks.len()).top("", &[1, 2, 3], &ranks);
    if pairs.iter().all(|pair| pair.full.iter().all(char::is_ascii))
        || exact < ranks.iter().filter(|rank| **rank == Some(0)).count()
    {
        report = report.percent("top1_with_case", exact, with.len());
    }
    for (name, rows) in [("none_wrongly", &with), ("none_rightly", &without)]
        .into_iter()
        .filter(|_| !without.is_empty())
    {
        report = report.percent(
            name,
            rows.iter().filter(|(_, found)| found.is_empty()).count(),
            rows.len(),
        );
    }
    Ok(report)
}

/// Whether the roots of `pair` were all seen generating their characters: Chang and Lai's "trainable".
pub(crate) fn is_trainable(model: &Hmm, pair: &Pair) -> bool {
    let known = |(root, &c): (&&[char], &char)| {
        model.candidates.get(c).any(|id| {
            id != WordId::UNKNOWN.0 && model.roots.chars(id as usize).eq(root.iter().copied())
        })
    };
    pair.kept().is_some_and(|kept| {
        hmm::cuts(&pair.full, &kept).iter().any(|roots| roots.iter().zip(&pair.short).all(known))
    })
}

/// Top-N accuracy over the rows that have an abbreviation, and over those that `training` makes trainable.
pub(crate) fn expand(
    abbreviator: &Abbreviator,
    options: &AbbreviateOptions,
    pairs: &[Pair],
    training: Option<&[Pair]>,
) -> Result<Report> {
    let pairs: Vec<&Pair> = pairs.iter().filter(|pair| !pair.short.is_empty()).collect();
    let ranks = each(abbreviator, &pairs, |abbreviator, pair| {
        Ok(abbreviator
            .expand(&string(&pair.short), options)?
            .iter()
            .position(|found| found.text.eq_ignore_ascii_case(&string(&pair.full))))
    })?;
    let report = Report::default().count("rows", ranks.len()).top("", &[1, 5], &ranks);
    let Some(training) = training else { return Ok(report) };
    let model =
        hmm::train(&training.iter().collect::<Vec<_>>(), false, hmm::SMOOTHED, Terms::default());
    let ranks: Vec<_> = pairs
        .iter()
        .zip(ranks)
        .filter(|(pair, _)| is_trainable(&model, pair))
        .map(|(_, rank)| rank)
        .collect();
    Ok(report.count("trainable_rows", ranks.len()).top("trainable_", &[1, 5], &ranks))
}

/// F1 over the different pairs of each text, both forms matching exactly.
pub(crate) fn definitions(abbreviator: &Abbreviator, texts: &[DefiningText]) -> Result<Report> {
    let counts = each(abbreviator, texts, |abbreviator, text| {
        let found: BTreeSet<_> = abbreviator
            .definitions(&text.text())?
            .into_iter()
            .map(|found| (found.full, found.short))
            .collect();
        let expected: BTreeSet<_> = text.pairs.iter().cloned().collect();
        Ok([found.intersection(&expected).count(), found.len(), expected.len()])
    })?;
    let total = |column: usize| counts.iter().map(|counts| counts[column]).sum();
    Ok(Report::default().count("pairs", total(2)).f1(total(0), total(1), total(2)))
}

/// F1 of the words that `annotate` splits lines into, against the same lines with spaces. Whatever
/// is no part of a clause counts as a word for each character.
pub(crate) fn segmentation(
    abbreviator: &Abbreviator,
    options: &AbbreviateOptions,
    lines: &[String],
) -> Result<Report> {
    let counts = each(abbreviator, lines, |abbreviator, line| {
        let text: String = line.split_whitespace().collect();
        let expected: BTreeSet<(usize, usize)> = line
            .split_whitespace()
            .scan(0, |at, word| Some((std::mem::replace(at, *at + word.len()), *at)))
            .collect();
        let mut found: BTreeSet<(usize, usize)> =
            text.char_indices().map(|(at, c)| (at, at + c.len_utf8())).collect();
        abbreviator.analyse(&text, options, &mut |span, _| {
            found
                .range((span.start, 0)..(span.end, 0))
                .copied()
                .collect::<Vec<_>>()
                .iter()
                .for_each(|inside| _ = found.remove(inside));
            found.insert((span.start, span.end));
        })?;
        Ok([found.intersection(&expected).count(), found.len(), expected.len()])
    })?;
    let total = |column: usize| counts.iter().map(|counts| counts[column]).sum();
    Ok(Report::default().count("words", total(2)).f1(total(0), total(1), total(2)))
}
