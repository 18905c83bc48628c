//! Accuracy of spelling correction.

use super::Report;
use super::cases::Case;
use crate::correct::{CheckOptions, Corrector};
use crate::text::is_han;
use crate::tools::parallel::each;
use anyhow::Result;

/// The ranks that Table 3 of Lin and Yu reports.
const TOPS: [usize; 5] = [1, 2, 3, 4, 5];

/// Table 3 of Lin and Yu, and how often the first alternative changes the character that is wrong.
pub(crate) fn alternatives(
    corrector: &Corrector,
    options: &CheckOptions,
    cases: &[Case],
) -> Result<Report> {
    let options = options.clone().limit(TOPS.len());
    let answers = each(corrector, cases, |corrector, (input, _)| {
        Ok(corrector.alternatives(input, &options)?.into_iter().map(|found| found.text).collect())
    })?;
    Ok(score_alternatives(cases, &answers))
}

fn score_alternatives(cases: &[Case], answers: &[Vec<String>]) -> Report {
    let (mut ranks, mut located) = (Vec::new(), 0);
    for ((input, expected), found) in cases.iter().zip(answers) {
        let first_change = |text: &str| input.chars().zip(text.chars()).position(|(a, b)| a != b);
        ranks.push(found.iter().position(|text| text == expected));
        located += usize::from(
            found.first().is_some_and(|best| first_change(best) == first_change(expected)),
        );
    }
    let report = Report::default().count("rows", cases.len()).top("", &TOPS, &ranks);
    report.percent("location", located, cases.len())
}

/// Sentence-level correction. A hit is a sentence with errors that comes out wholly right. Precision
/// divides the hits by the sentences that were changed, and recall by those with errors. The
/// false-positive rate is the share of correct sentences that were changed.
pub(crate) fn sentences(
    corrector: &Corrector,
    options: &CheckOptions,
    cases: &[Case],
) -> Result<Report> {
    let outputs =
        each(corrector, cases, |corrector, (input, _)| corrector.correct(input, options))?;
    Ok(score_corrections(cases, &outputs))
}

fn score_corrections(cases: &[Case], outputs: &[String]) -> Report {
    let (mut with_errors, mut changed, mut hits, mut false_positives) = (0, 0, 0, 0);
    for ((input, expected), output) in cases.iter().zip(outputs) {
        with_errors += usize::from(input != expected);
        changed += usize::from(output != input);
        hits += usize::from(input != expected && output == expected);
        false_positives += usize::from(input == expected && output != input);
    }
    let report = Report::default().count("rows", cases.len()).f1(hits, changed, with_errors);
    report.percent("false_positive_rate", false_positives, cases.len() - with_errors)
}

/// Findings for each thousand Chinese characters of text that is taken to have no errors.
pub(crate) fn alarms(
    corrector: &Corrector,
    options: &CheckOptions,
    texts: &[String],
) -> Result<Report> {
    let findings =
        each(corrector, texts, |corrector, text| Ok(corrector.check(text, options)?.len()))?;
    Ok(score_alarms(texts, findings.iter().sum()))
}

fn score_alarms(texts: &[String], findings: usize) -> Report {
    let characters = texts.iter().flat_map(|text| text.chars()).filter(|&c| is_han(c)).count();
    Report::default()
        .count("characters", characters)
        .count("findings", findings)
        .figure("per_thousand", 1000.0 * findings as f64 / characters.max(1) as f64)
}

#[cfg(test)]
mod tests {
    use super::super::cases::answered;
    use super::*;

    #[test]
    fn alternatives_are_ranked_and_only_the_first_locates_the_error() {
        let (cases, answers) = answered(&[
            ["在见", "再见", "再见 载见"],                // rank 1, located
            ["在见", "再见", "载见 再见"],                // rank 2, located
            ["在见", "再见", "在建 载见 再见"],           // rank 3
            ["在见", "再见", "在建 在件 载见 再见"],      // rank 4
            ["在见", "再见", "在建 在件 在剑 载见 再见"], // rank 5
            ["在见", "再见", "载见"],                     // missed, but located
            ["在见", "再见", "在建"],                     // missed
            ["在见", "再见", ""],                         // no answer
        ]);
        let answers: Vec<Vec<String>> = answers
            .iter()
            .map(|found| found.split_whitespace().map(Into::into).collect())
            .collect();
        // Top N: N / 8. Location: 3 / 8.
        assert_eq!(
            score_alternatives(&cases, &answers).to_string(),
            "rows 8  top1 12.5  top2 25  top3 37.5  top4 50  top5 62.5  location 37.5"
        );
    }

    #[test]
    fn a_sentence_is_a_hit_only_if_it_comes_out_wholly_right() {
        let (cases, outputs) = answered(&[
            ["在见", "再见", "再见"],             // a hit
            ["因该", "应该", "应该"],             // a hit
            ["因该在见", "应该再见", "应该在见"], // changed, but only half mended
            ["以经", "已经", "以经"],             // missed
            ["坐业", "作业", "坐业"],             // missed
            ["你好", "你好", "您好"],             // a false positive
            ["谢谢", "谢谢", "谢谢"],             // rightly left alone
            ["请进", "请进", "请进"],             // rightly left alone
        ]);
        // There are 2 hits, 4 changed sentences, 5 with errors and 3 without.
        // Precision: 2 / 4. Recall: 2 / 5. F1: 2 × 0.5 × 0.4 / 0.9. False positives: 1 / 3.
        assert_eq!(
            score_corrections(&cases, &outputs).to_string(),
            "rows 8  precision 50  recall 40  f1 44.44  false_positive_rate 33.33"
        );
    }

    #[test]
    fn alarms_are_counted_against_chinese_characters_alone() {
        // The texts have 4 and 3 Chinese characters, so 2 findings are 2,000 / 7 in a thousand.
        assert_eq!(
            score_alarms(&["我有 3 个 iPad 包。".into(), "你好吗？".into()], 2).to_string(),
            "characters 7  findings 2  per_thousand 285.71"
        );
    }
}
