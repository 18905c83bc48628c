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

/// The latent variables of each label, and the passes of the stochastic optimisers. Chosen.
const LATENT: u8 = 3;
const ONLINE_PASSES: usize = 20;

/// Tables II or III, and IV, of Sun et al. `train` makes a model, and `open` an abbreviator of one.
pub(crate) fn tables(
    train: &dyn Fn(&Plan) -> Result<Abbreviations>,
    open: &dyn Fn(Abbreviations) -> Result<Abbreviator>,
    test: &[Pair],
    out: &mut dyn Write,
) -> Result<()> {
    let test: Vec<Pair> = test.iter().filter(|pair| !pair.short.is_empty()).cloned().collect();
    let run = |counts: u8, latent: u8, optimiser: Optimiser| {
        let passes =
            if optimiser == Optimiser::Lbfgs { Plan::paper().crf.passes } else { ONLINE_PASSES };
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
