//! Accuracy of spelling correction.

use super::Report;
use crate::correct::{CheckOptions, Corrector};
use crate::tools::parallel::each;
use anyhow::Result;

/// Table 3 of Lin and Yu, and how often the first alternative changes the right character.
pub(crate) fn alternatives(
    corrector: &Corrector,
    options: &CheckOptions,
    cases: &[(String, String)],
) -> Result<Report> {
    let options = options.clone().limit(5);
    let outcomes = each(corrector, cases, |corrector, (input, expected)| {
        let found = corrector.alternatives(input, &options)?;
        let place = |text: &str| input.chars().zip(text.chars()).position(|(a, b)| a != b);
        let located = found.first().is_some_and(|best| place(&best.text) == place(expected));
        Ok((found.iter().position(|alternative| alternative.text == *expected), located))
    })?;
    let ranks: Vec<_> = outcomes.iter().map(|outcome| outcome.0).collect();
    let located = outcomes.iter().filter(|outcome| outcome.1).count();
    Ok(Report::default().count("rows", cases.len()).top("", &[1, 2, 3, 4, 5], &ranks).percent(
        "location",
        located,
        cases.len(),
    ))
}

/// Sentence-level correction: a hit is a sentence with errors that comes out wholly right.
pub(crate) fn sentences(
    corrector: &Corrector,
    options: &CheckOptions,
    cases: &[(String, String)],
) -> Result<Report> {
    let outputs =
        each(corrector, cases, |corrector, (input, _)| corrector.correct(input, options))?;
    let count = |test: &dyn Fn(&str, &str, &str) -> bool| {
        cases
            .iter()
            .zip(&outputs)
            .filter(|((input, expected), output)| test(input, expected, output))
            .count()
    };
    let wrong = count(&|input, expected, _| input != expected);
    Ok(Report::default()
        .count("rows", cases.len())
        .f1(
            count(&|input, expected, output| input != expected && output == expected),
            count(&|input, _, output| input != output),
            wrong,
        )
        .percent(
            "false_positive_rate",
            count(&|input, expected, output| input == expected && output != input),
            cases.len() - wrong,
        ))
}

/// Findings for each thousand Chinese characters of text that is taken to have no errors.
pub(crate) fn alarms(
    corrector: &Corrector,
    options: &CheckOptions,
    texts: &[String],
) -> Result<Report> {
    let findings: usize =
        each(corrector, texts, |corrector, text| Ok(corrector.check(text, options)?.len()))?
            .iter()
            .sum();
    let characters =
        texts.iter().flat_map(|text| text.chars()).filter(|&c| crate::text::is_han(c)).count();
    Ok(Report::default()
        .count("characters", characters)
        .count("findings", findings)
        .figure("per_thousand", 1000.0 * findings as f64 / characters.max(1) as f64))
}
