//! Our counterpart of Tables II to IV of Sun et al., in Markdown.

use super::abbr::suggest;
use super::report::heading;
use crate::abbr::{AbbreviateOptions, Abbreviations, Abbreviator};
use crate::learn::crf::Labels;
use crate::tools::train::abbr::{Pair, Plan};
use crate::tools::train::crf::{CrfSettings, Optimiser};
use anyhow::Result;
use std::io::Write;
use std::time::Instant;

/// The hidden states that each label of an LCRF has. Training time grows with its square.
const LATENT: u8 = 3;
/// The passes that the stochastic optimisers make. More would fit a little more closely, and take
/// longer.
const STOCHASTIC_PASSES: usize = 20;

/// Tables II or III, and IV, of Sun et al. `train` makes a model, and `open` an abbreviator of one.
pub(crate) fn tables(
    train: &dyn Fn(&Plan) -> Result<Abbreviations>,
    open: &dyn Fn(Abbreviations) -> Result<Abbreviator>,
    test: &[Pair],
    out: &mut dyn Write,
) -> Result<()> {
    let test: Vec<Pair> = test.iter().filter(|pair| !pair.short.is_empty()).cloned().collect();
    let run = |counts: u8, latent: u8, optimiser: Optimiser| {
        let passes = if optimiser == Optimiser::Lbfgs {
            Plan::paper().crf.passes
        } else {
            STOCHASTIC_PASSES
        };
        let plan = Plan {
            crf: CrfSettings {
                labels: Labels::plain(counts, latent),
                optimiser,
                passes,
                ..Plan::paper().crf
            },
            ..Plan::paper()
        };
        let started = Instant::now();
        anyhow::Ok((train(&plan)?, started.elapsed().as_secs_f64()))
    };
    let row = |out: &mut dyn Write, name: &str, model: Abbreviations, seconds: f64| {
        let report =
            suggest(&open(model)?, &AbbreviateOptions::default().dictionary(false), &test)?;
        // The report begins with the number of rows, and then has the top 1, 2 and 3.
        let tops: Vec<String> =
            report.0[1..4].iter().map(|(_, value)| format!("{value:.1}")).collect();
        anyhow::Ok(writeln!(out, "| {name} | {} | {seconds:.1} |", tops.join(" | "))?)
    };
    heading(
        out,
        "Accuracy in percent, and seconds of training",
        &["Model", "Optimiser", "Top 1", "Top 2", "Top 3", "Seconds"],
    )?;
    for (name, latent, optimiser) in [
        ("CRF", 1, Optimiser::Lbfgs),
        ("LCRF", LATENT, Optimiser::Lbfgs),
        ("LCRF", LATENT, Optimiser::Sgdm),
    ] {
        let (plain, counting) =
            (run(0, latent, optimiser)?, run(Plan::paper().crf.labels.counts, latent, optimiser)?);
        let mut both = counting.0.clone();
        both.labeller.fallback = Some(plain.0.labeller.crf.clone());
        let seconds = plain.1 + counting.1;
        for (suffix, (model, seconds)) in
            [("", plain), ("+GI", counting), ("+GIB", (both, seconds))]
        {
            row(out, &format!("{name}{suffix} | {}", optimiser.name()), model, seconds)?;
        }
    }
    let (model, seconds) = run(0, LATENT, Optimiser::Sgd)?;
    row(out, "LCRF | SGD", model, seconds)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::abbr::dictionary::KnownPairs;
    use crate::abbr::labeller::Labeller;
    use crate::abbr::model::EnglishTables;
    use crate::abbr::{AbbreviationModel, LanguageTables};
    use crate::learn::crf::{Crf, WEIGHT_UNIT};
    use crate::learn::forest::Reranker;
    use crate::store::Table;

    /// A CRF with no attributes, in which keeping a letter scores by what came before it.
    fn crf(first: f64, after_kept: f64, after_skipped: f64) -> Crf {
        let transitions = [0.0, after_skipped, 0.0, after_kept, 0.0, first, 0.0, 0.0];
        Crf {
            labels: Labels::plain(0, 1),
            transitions: transitions.map(|weight| (weight / WEIGHT_UNIT) as i16).into(),
            weights: Table::default(),
        }
    }

    /// Stands in for training, with one model for plain labels and another for GI labels.
    fn train(plan: &Plan) -> Result<Abbreviations> {
        let keeper = match plan.crf.labels.counts {
            // For "abc" it ranks a (3), ac (2), ab (1), and then the rest.
            0 => crf(3.0, -2.0, -1.0),
            // It ranks ab (0.6), a (0.4), ac (0.1). Its best has a probability of 0.19, so GIB backs off.
            _ => crf(0.4, 0.2, -0.3),
        };
        let english = EnglishTables {
            capitals: crf(0.0, 0.0, 0.0),
            definer: Reranker::default(),
            suggester: Reranker::default(),
        };
        Ok(Abbreviations {
            labeller: Labeller { crf: keeper, fallback: None, has_word_attributes: false },
            known: KnownPairs::default(),
            language: LanguageTables::English(Box::new(english)),
        })
    }

    #[test]
    fn each_row_has_the_top_three_accuracies_of_its_own_model() {
        // The last row has no abbreviation, so there are five. Plain labels rank their answers 1, 1, 2,
        // 3 and below 3; GI labels rank them 2, 2, 3, 1 and below 3.
        let test =
            [("abc", "A"), ("def", "D"), ("ghi", "GI"), ("jkl", "JK"), ("mno", "NO"), ("pqr", "")]
                .map(|(full, short)| Pair {
                    full: full.chars().collect(),
                    short: short.chars().collect(),
                    starts: Vec::new(),
                });
        let open =
            |model: Abbreviations| Ok(Abbreviator::english(&AbbreviationModel(model.into()))?);
        let mut out = Vec::new();
        tables(&train, &open, &test, &mut out).unwrap();
        let out = String::from_utf8(out).unwrap();
        let rows = out.lines().skip_while(|line| !line.starts_with("|---")).skip(1);
        let without_seconds: Vec<&str> =
            rows.map(|row| row.rsplit_once(" | ").unwrap().0).collect();
        assert_eq!(
            without_seconds,
            [
                "| CRF | L-BFGS | 40.0 | 60.0 | 80.0",
                "| CRF+GI | L-BFGS | 20.0 | 60.0 | 80.0",
                "| CRF+GIB | L-BFGS | 40.0 | 60.0 | 80.0",
                "| LCRF | L-BFGS | 40.0 | 60.0 | 80.0",
                "| LCRF+GI | L-BFGS | 20.0 | 60.0 | 80.0",
                "| LCRF+GIB | L-BFGS | 40.0 | 60.0 | 80.0",
                "| LCRF | SGDM | 40.0 | 60.0 | 80.0",
                "| LCRF+GI | SGDM | 20.0 | 60.0 | 80.0",
                "| LCRF+GIB | SGDM | 40.0 | 60.0 | 80.0",
                "| LCRF | SGD | 40.0 | 60.0 | 80.0",
            ]
        );
    }
}
