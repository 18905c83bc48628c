//! Accuracy of the abbreviator.

use super::Report;
use crate::abbr::model::{Factors, Hmm};
use crate::abbr::{AbbreviateOptions, Abbreviator};
use crate::lm::WordId;
use crate::tools::parallel::each;
use crate::tools::train::abbr::english::DefiningText;
use crate::tools::train::abbr::{Pair, hmm};
use anyhow::Result;
use std::collections::BTreeSet;
use std::ops::Range;

/// Where `expected` stands among `answers`, counting from 0 and ignoring case.
fn rank(answers: &[String], expected: &[char]) -> Option<usize> {
    let expected = String::from_iter(expected);
    answers.iter().position(|answer| answer.eq_ignore_ascii_case(&expected))
}

/// Top-N accuracy over the rows that have an abbreviation, ignoring case. If some rows have none, it
/// also gives how often nothing is suggested: wrongly for the first kind of row, rightly for the second.
pub(crate) fn suggest(
    abbreviator: &Abbreviator,
    options: &AbbreviateOptions,
    pairs: &[Pair],
) -> Result<Report> {
    let answers = each(abbreviator, pairs, |abbreviator, pair| {
        let found = abbreviator.suggest(&String::from_iter(&pair.full), options)?;
        Ok(found.into_iter().map(|found| found.text).collect())
    })?;
    Ok(score_suggestions(pairs, &answers))
}

fn score_suggestions(pairs: &[Pair], answers: &[Vec<String>]) -> Report {
    let (abbreviated, unabbreviated): (Vec<_>, Vec<_>) =
        pairs.iter().zip(answers).partition(|(pair, _)| !pair.short.is_empty());
    let ranks: Vec<_> = abbreviated.iter().map(|(pair, found)| rank(found, &pair.short)).collect();
    let mut report = Report::default().count("rows", ranks.len()).top("", &[1, 2, 3], &ranks);

    let first_in_any_case = ranks.iter().filter(|rank| **rank == Some(0)).count();
    let first_in_exact_case = abbreviated
        .iter()
        .filter(|(pair, found)| found.first() == Some(&String::from_iter(&pair.short)))
        .count();
    let is_english = pairs.iter().all(|pair| pair.full.iter().all(char::is_ascii));
    if is_english || first_in_exact_case < first_in_any_case {
        report = report.percent("top1_with_case", first_in_exact_case, ranks.len());
    }
    if !unabbreviated.is_empty() {
        for (name, rows) in [("none_wrongly", &abbreviated), ("none_rightly", &unabbreviated)] {
            let unanswered = rows.iter().filter(|(_, found)| found.is_empty()).count();
            report = report.percent(name, unanswered, rows.len());
        }
    }
    report
}

/// Whether `pair` is what Chang and Lai call trainable: its full form can be cut into roots, one for
/// each character of the abbreviation, so that training saw every root shrink to its character.
pub(crate) fn is_trainable(model: &Hmm, pair: &Pair) -> bool {
    let was_seen = |(root, &c): (&&[char], &char)| {
        model.candidates.get(c).any(|id| {
            id != WordId::UNKNOWN.0 && model.roots.chars(id as usize).eq(root.iter().copied())
        })
    };
    pair.kept().is_some_and(|kept| {
        let cuts = hmm::cuts(&pair.full, &kept);
        cuts.iter().any(|roots| roots.iter().zip(&pair.short).all(was_seen))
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
    let answers = each(abbreviator, &pairs, |abbreviator, pair| {
        let found = abbreviator.expand(&String::from_iter(&pair.short), options)?;
        Ok(found.into_iter().map(|found| found.text).collect())
    })?;
    Ok(score_expansions(&pairs, &answers, training))
}

fn score_expansions(pairs: &[&Pair], answers: &[Vec<String>], training: Option<&[Pair]>) -> Report {
    let ranks: Vec<_> =
        pairs.iter().zip(answers).map(|(pair, found)| rank(found, &pair.full)).collect();
    let report = Report::default().count("rows", ranks.len()).top("", &[1, 5], &ranks);
    let Some(training) = training else { return report };
    let model =
        hmm::train(&training.iter().collect::<Vec<_>>(), false, hmm::SMOOTHED, Factors::default());
    let ranks: Vec<_> = pairs
        .iter()
        .zip(ranks)
        .filter(|(pair, _)| is_trainable(&model, pair))
        .map(|(_, rank)| rank)
        .collect();
    report.count("trainable_rows", ranks.len()).top("trainable_", &[1, 5], &ranks)
}

/// How the items found in one text compare with those expected.
struct Agreement {
    right: usize,
    found: usize,
    expected: usize,
}

impl Agreement {
    fn between<T: Ord>(found: BTreeSet<T>, expected: BTreeSet<T>) -> Self {
        let right = found.intersection(&expected).count();
        Self { right, found: found.len(), expected: expected.len() }
    }
}

/// The number of expected `items`, and F1 over all the texts' items together.
fn pooled_f1(items: &str, texts: &[Agreement]) -> Report {
    let total = |count: fn(&Agreement) -> usize| texts.iter().map(count).sum();
    let expected = total(|text| text.expected);
    let report = Report::default().count(items, expected);
    report.f1(total(|text| text.right), total(|text| text.found), expected)
}

/// F1 over the different pairs of each text, both forms matching exactly.
pub(crate) fn definitions(abbreviator: &Abbreviator, texts: &[DefiningText]) -> Result<Report> {
    let agreements = each(abbreviator, texts, |abbreviator, text| {
        let found = abbreviator.definitions(&text.text())?;
        let found = found.into_iter().map(|found| (found.full, found.short)).collect();
        Ok(Agreement::between(found, text.pairs.iter().cloned().collect()))
    })?;
    Ok(pooled_f1("pairs", &agreements))
}

/// F1 of the words that `annotate` splits lines into, against the same lines with spaces.
pub(crate) fn segmentation(
    abbreviator: &Abbreviator,
    options: &AbbreviateOptions,
    lines: &[String],
) -> Result<Report> {
    let agreements = each(abbreviator, lines, |abbreviator, line| {
        let (text, mut words) = (String::from_iter(line.split_whitespace()), Vec::new());
        abbreviator.analyse(&text, options, &mut |span, _| words.push(span))?;
        Ok(compare_words(line, &words))
    })?;
    Ok(pooled_f1("words", &agreements))
}

/// Compares the words of a `spaced` line with `words`, which are bytes of that line without its spaces.
/// A character that none of them covers, such as a punctuation mark, counts as a word by itself.
fn compare_words(spaced: &str, words: &[Range<usize>]) -> Agreement {
    let (mut text, mut expected) = (String::new(), BTreeSet::new());
    for word in spaced.split_whitespace() {
        expected.insert((text.len(), text.len() + word.len()));
        text.push_str(word);
    }
    let mut covered = vec![false; text.len()];
    words.iter().for_each(|word| covered[word.clone()].fill(true));
    let lone = text.char_indices().filter(|&(at, _)| !covered[at]);
    let lone = lone.map(|(at, c)| (at, at + c.len_utf8()));
    let found = words.iter().map(|word| (word.start, word.end)).chain(lone);
    Agreement::between(found.collect(), expected)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pair(full: &str, short: &str) -> Pair {
        Pair { full: full.chars().collect(), short: short.chars().collect(), starts: Vec::new() }
    }

    /// Splits rows of a full form, its abbreviation, and a model's answers with spaces between them.
    fn answered(rows: &[[&str; 3]]) -> (Vec<Pair>, Vec<Vec<String>>) {
        let split = |answers: &str| answers.split_whitespace().map(Into::into).collect();
        rows.iter().map(|&[full, short, answers]| (pair(full, short), split(answers))).unzip()
    }

    #[test]
    fn suggestions_are_ranked_only_for_phrases_that_have_an_abbreviation() {
        let (pairs, answers) = answered(&[
            ["北京大学", "北大", "北大 京大"],           // rank 1
            ["环境保护", "环保", "境保 环保"],           // rank 2
            ["科学技术", "科技", "科术 学技 科技"],      // rank 3
            ["高速铁路", "高铁", "高路 速铁 速路 高铁"], // rank 4
            ["超级市场", "超市", ""],                    // wrongly given none
            ["今天下午", "", ""],                        // rightly given none
            ["非常高兴", "", ""],                        // rightly given none
            ["一起吃饭", "", "一吃"],
        ]);
        // Top N: N / 5. None, wrongly: 1 / 5. None, rightly: 2 / 3.
        assert_eq!(
            score_suggestions(&pairs, &answers).to_string(),
            "rows 5  top1 20  top2 40  top3 60  none_wrongly 20  none_rightly 66.67"
        );
    }

    #[test]
    fn english_suggestions_are_scored_with_and_without_case() {
        let (pairs, answers) = answered(&[
            ["hidden Markov model", "HMM", "HMM"],  // rank 1
            ["messenger RNA", "mRNA", "MRNA mRNA"], // rank 1, in the wrong case
            ["blood pressure", "BP", "BLP bp"],     // rank 2
            ["heart rate", "HR", "HRT"],            // missed
        ]);
        // Top 1: 2 / 4. Top 2 and 3: 3 / 4. Top 1 with case: 1 / 4.
        assert_eq!(
            score_suggestions(&pairs, &answers).to_string(),
            "rows 4  top1 50  top2 75  top3 75  top1_with_case 25"
        );
    }

    #[test]
    fn expansions_are_also_scored_on_the_rows_whose_roots_were_trained() {
        // Training sees 北京 and 南京 shrink to their first characters, and so 大学 and 中学.
        let training = [pair("北京大学", "北大"), pair("南京中学", "南中")];
        let (pairs, answers) = answered(&[
            ["南京大学", "南大", "南京大学"],                // rank 1, trainable
            ["北京中学", "北中", "甲 乙 丙 丁 北京中学"],    // rank 5, trainable
            ["南京北京", "南北", "甲 乙 丙 丁 戊 南京北京"], // rank 6, trainable
            ["南开大学", "南大", "南京大学 南开大学"],       // rank 2; 南开 is new
            ["北京大学", "京大", "北京大学"],                // rank 1; 北京 never shrank to 京
        ]);
        // Top 1: 2 / 5. Top 5: 4 / 5. Of the 3 trainable rows, top 1: 1 / 3, and top 5: 2 / 3.
        assert_eq!(
            score_expansions(&Vec::from_iter(&pairs), &answers, Some(&training)).to_string(),
            "rows 5  top1 40  top5 80  trainable_rows 3  trainable_top1 33.33  trainable_top5 66.67"
        );
    }

    #[test]
    fn a_word_is_right_if_both_its_ends_are_and_lines_are_pooled() {
        let lines = [
            // 研究生 命 起源 。, where the full stop is a word because nothing covers it: 2 of 4 are right.
            compare_words("研究  生命 起源 。", &[0..9, 9..12, 12..18]),
            // 好 … …, since each uncovered character is a word: 1 of 3 is right.
            compare_words("好 ……", std::slice::from_ref(&(0..3))),
        ];
        // 3 are right, of 7 found and 6 expected. Precision: 3 / 7. Recall: 3 / 6. F1: 6 / 13.
        assert_eq!(
            pooled_f1("words", &lines).to_string(),
            "words 6  precision 42.86  recall 50  f1 46.15"
        );
    }
}
