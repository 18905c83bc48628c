//! Accuracy of conversion, and perplexity of the language model.

use super::Report;
use crate::convert::{ConvertOptions, Converter};
use crate::lattice::Segmenter;
use crate::lm::LanguageModel;
use crate::text::clauses;
use crate::tools::parallel::each;
use anyhow::Result;

/// Characters right, compared position by position, and sentences right.
pub(crate) fn accuracy(
    converter: &Converter,
    options: &ConvertOptions,
    cases: &[(String, String)],
) -> Result<Report> {
    let options = options.clone().limit(1);
    let outcomes = each(converter, cases, |converter, (input, expected)| {
        let text =
            converter.convert(input, &options)?.pop().map(|best| best.text).unwrap_or_default();
        Ok((text.chars().zip(expected.chars()).filter(|(a, b)| a == b).count(), text == *expected))
    })?;
    let characters = cases.iter().map(|(_, expected)| expected.chars().count()).sum();
    Ok(Report::default()
        .count("rows", cases.len())
        .percent("characters", outcomes.iter().map(|outcome| outcome.0).sum(), characters)
        .percent("sentences", outcomes.iter().filter(|outcome| outcome.1).count(), cases.len()))
}

/// Normalised perplexity (Lin and Yu, section 2.4): per character, along the best split of each
/// clause. The end of a clause is charged for but not counted as a character.
pub(crate) fn perplexity(model: &LanguageModel, texts: &[String]) -> Result<Report> {
    let scored = each(&Segmenter::default(), texts, |segmenter, text| {
        let score = |clause: crate::text::Clause| {
            (segmenter.segment(&model.0, &clause.symbols).cost.score(), clause.symbols.len())
        };
        Ok(clauses(text).map(score).collect::<Vec<_>>())
    })?;
    let (score, characters) =
        scored.iter().flatten().fold((0.0, 0), |sum, clause| (sum.0 + clause.0, sum.1 + clause.1));
    anyhow::ensure!(characters > 0, "there is no text to score");
    Ok(Report::default()
        .count("characters", characters)
        .figure("perplexity", (-score / characters as f64).exp()))
}
