//! Accuracy of conversion, and perplexity of the language model.

use super::Report;
use super::cases::Case;
use crate::convert::{ConvertOptions, Converter};
use crate::lattice::Segmenter;
use crate::lm::LanguageModel;
use crate::text::{Clause, clauses};
use crate::tools::parallel::each;
use anyhow::{Result, ensure};

/// Characters right, compared position by position, and sentences right.
pub(crate) fn accuracy(
    converter: &Converter,
    options: &ConvertOptions,
    cases: &[Case],
) -> Result<Report> {
    let options = options.clone().limit(1);
    let outputs = each(converter, cases, |converter, (input, _)| {
        Ok(converter.convert(input, &options)?.pop().map(|best| best.text).unwrap_or_default())
    })?;
    Ok(score_conversions(cases, &outputs))
}

fn score_conversions(cases: &[Case], outputs: &[String]) -> Report {
    let (mut characters, mut right_characters, mut right_sentences) = (0, 0, 0);
    for ((_, expected), output) in cases.iter().zip(outputs) {
        characters += expected.chars().count();
        right_characters += output.chars().zip(expected.chars()).filter(|(a, b)| a == b).count();
        right_sentences += usize::from(output == expected);
    }
    Report::default()
        .count("rows", cases.len())
        .percent("characters", right_characters, characters)
        .percent("sentences", right_sentences, cases.len())
}

/// Normalised perplexity (Lin and Yu, section 2.4): per character, along the best split of each
/// clause. The probability of a clause's end is included, but the end is not counted as a character.
/// A number or a run of Latin letters counts as one character.
pub(crate) fn perplexity(model: &LanguageModel, texts: &[String]) -> Result<Report> {
    let scored = each(&Segmenter::default(), texts, |segmenter, text| {
        let score = |Clause { symbols, .. }| {
            (segmenter.segment(&model.0, &symbols).cost.score(), symbols.len())
        };
        Ok(clauses(text).map(score).collect::<Vec<_>>())
    })?;
    let log_probability: f64 = scored.iter().flatten().map(|(score, _)| score).sum();
    let characters: usize = scored.iter().flatten().map(|(_, length)| length).sum();
    ensure!(characters > 0, "there is no text to score");
    Ok(Report::default()
        .count("characters", characters)
        .figure("perplexity", (-log_probability / characters as f64).exp()))
}

// tests/node/eval.test.js works out a perplexity, from a model that it writes as ARPA.
#[cfg(test)]
mod tests {
    use super::super::cases::answered;
    use super::*;

    #[test]
    fn characters_are_compared_by_position_and_pooled_over_rows() {
        let (cases, outputs) = answered(&[
            ["beijing", "北京", "北京"],        // 2 of 2, and a right sentence
            ["daxuesheng", "大学生", "大雪生"], // 2 of 3
            ["xianren", "西安人", "先人"],      // 0 of 3: 人 is out of place
            ["xian", "先", "先安"],             // 1 of 1, but a wrong sentence
            ["vvv", "学校", ""],                // 0 of 2
        ]);
        // Characters: 5 / 11. Sentences: 1 / 5.
        assert_eq!(
            score_conversions(&cases, &outputs).to_string(),
            "rows 5  characters 45.45  sentences 20"
        );
    }
}
