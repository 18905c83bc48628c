//! Our counterparts of the tables of the two abbreviation papers, in Markdown.

use super::abbr::{is_trainable, suggest};
use crate::abbr::chinese::{Hmm, LONGEST_ROOT, Terms};
use crate::abbr::{Abbreviations, Labeller, align};
use crate::crf::Labels;
use crate::lattice::{Beam, Decoder, Edge, Ending, Fingerprint, Lattice};
use crate::lm::State;
use crate::train::abbr::{Pair, Plan, hmm};
use crate::train::crf::{Optimiser, Settings};
use crate::{AbbreviateOptions, Abbreviator};
use anyhow::Result;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::io::Write;
use std::time::Instant;

fn heading(out: &mut dyn Write, title: &str, columns: &[&str]) -> Result<()> {
    Ok(writeln!(
        out,
        "\n{title}\n\n| {} |\n|{}",
        columns.join(" | "),
        "---|".repeat(columns.len())
    )?)
}

/// Tables II or III, and IV, of Sun et al. `train` makes a model, and `open` an abbreviator of one.
pub(crate) fn sun(
    train: &dyn Fn(&Plan) -> Result<Abbreviations>,
    open: &dyn Fn(Abbreviations) -> Result<Abbreviator>,
    test: &[Pair],
    out: &mut dyn Write,
) -> Result<()> {
    let test: Vec<Pair> = test.iter().filter(|pair| !pair.short.is_empty()).cloned().collect();
    let run = |counts: u8, latent: u8, optimiser: Optimiser| {
        let passes = if optimiser == Optimiser::Lbfgs { 100 } else { 20 };
        let plan = Plan {
            crf: Settings {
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
    for (name, latent, optimiser) in
        [("CRF", 1, Optimiser::Lbfgs), ("LCRF", 3, Optimiser::Lbfgs), ("LCRF", 3, Optimiser::Sgdm)]
    {
        let (plain, counting) = (run(0, latent, optimiser)?, run(8, latent, optimiser)?);
        let mut both =
            crate::store::read::<Abbreviations>(crate::store::write(&counting.0).into())?;
        both.labeller = Labeller { fallback: Some(plain.0.labeller.crf.clone()), ..both.labeller };
        let seconds = plain.1 + counting.1;
        for (suffix, (model, seconds)) in
            [("", plain), ("+GI", counting), ("+GIB", (both, seconds))]
        {
            row(out, &format!("{name}{suffix} | {}", optimiser.name()), model, seconds)?;
        }
    }
    let (model, seconds) = run(0, 3, Optimiser::Sgd)?;
    row(out, "LCRF | SGD", model, seconds)
}

/// The abbreviation of `full` that equation 3 likes best (section 4.1). The paper tries every subset;
/// here a lattice of roots proposes the likeliest, beside the bit patterns seen for this length.
fn generate(
    model: &Hmm,
    full: &[char],
    patterns: &[Vec<usize>],
    terms: Terms,
) -> Option<Vec<char>> {
    let mut lattice = Lattice::default();
    for end in 1..=full.len() {
        let spans = (end.saturating_sub(LONGEST_ROOT)..end)
            .flat_map(|start| (start..end).map(move |kept| (start, kept)));
        let edge = |(start, kept): (usize, usize)| {
            let (word, cost) = model.emission(&full[start..end], kept - start);
            Edge {
                from: start as u32,
                word,
                cost,
                text: Fingerprint::of([full[kept]]),
                tag: kept as u32,
            }
        };
        lattice.push_node(&mut spans.map(edge).collect());
    }
    let beam = Beam { states: 32, width: crate::lm::Cost::from_nats(30.0) };
    let paths =
        Decoder::new(beam).decode(&model.transitions, &lattice, State::START, Ending::CLOSED, 40);
    let proposed = paths
        .iter()
        .map(|path| path.hops.iter().map(|hop| hop.edge.tag as usize).collect::<Vec<_>>());
    let best = proposed
        .chain(patterns.iter().cloned())
        .filter(|kept| kept.len() < full.len())
        .min_by_key(|kept| model.cost(full, kept, terms))?;
    Some(best.iter().map(|&position| full[position]).collect())
}

fn share(pairs: &[&Pair], right: impl Fn(&Pair) -> bool + Sync) -> String {
    format!(
        "{:.1}",
        100.0 * pairs.par_iter().filter(|pair| right(pair)).count() as f64
            / pairs.len().max(1) as f64
    )
}

/// Tables 1 to 4 of Chang and Lai.
pub(crate) fn chang_lai(training: &[Pair], test: &[Pair], out: &mut dyn Write) -> Result<()> {
    let [training, test] = [training, test].map(|pairs| {
        pairs
            .iter()
            .filter(|pair| {
                align(&pair.full, &pair.short, |_| 0.0).is_some() && !pair.short.is_empty()
            })
            .collect::<Vec<_>>()
    });
    let mut by_length: BTreeMap<usize, BTreeMap<Vec<usize>, usize>> = BTreeMap::new();
    training.iter().for_each(|pair| {
        *by_length
            .entry(pair.full.len())
            .or_default()
            .entry(pair.kept().unwrap_or_default())
            .or_default() += 1
    });
    heading(
        out,
        "Tables 1 and 2: the commonest length and bit pattern",
        &["n", "Pairs", "m", "P(m given n)", "Pattern", "P(bit given n)"],
    )?;
    for (&length, patterns) in by_length.range(2..=8) {
        let total: usize = patterns.values().sum();
        let with = |short: usize| {
            patterns
                .iter()
                .filter(|(kept, _)| kept.len() == short)
                .map(|(_, count)| count)
                .sum::<usize>()
        };
        let (Some(short), Some((kept, count))) = (
            (1..=length).max_by_key(|&short| with(short)),
            patterns.iter().max_by_key(|pattern| pattern.1),
        ) else {
            continue;
        };
        let bits: String =
            (0..length).map(|position| if kept.contains(&position) { '1' } else { '0' }).collect();
        writeln!(
            out,
            "| {length} | {total} | {short} | {:.2} | {bits} | {:.2} |",
            with(short) as f64 / total as f64,
            *count as f64 / total as f64
        )?;
    }

    heading(
        out,
        "Table 3: abbreviations generated rightly, in percent",
        &[
            "Training",
            "All factors",
            "No P(m given n)",
            "No P(bit given n)",
            "Neither",
            "Only those two",
        ],
    )?;
    for (name, unsupervised) in [("EM", true), ("supervised", false)] {
        let model = hmm::train(&training, unsupervised, hmm::SMOOTHED, Terms::default());
        let accuracy = |[generation, pattern, length]: [u8; 3]| {
            let terms =
                Terms { generation: generation == 1, pattern: pattern == 1, length: length == 1 };
            let common = |pair: &Pair| {
                by_length
                    .get(&pair.full.len())
                    .into_iter()
                    .flatten()
                    .filter(|pattern| *pattern.1 > 2)
                    .map(|pattern| pattern.0.clone())
                    .collect::<Vec<_>>()
            };
            share(&test, |pair| {
                generate(&model, &pair.full, &common(pair), terms).as_ref() == Some(&pair.short)
            })
        };
        writeln!(
            out,
            "| {name} | {} |",
            [[1, 1, 1], [1, 1, 0], [1, 0, 1], [1, 0, 0], [0, 1, 1]].map(accuracy).join(" | ")
        )?;
    }

    heading(
        out,
        "Table 4: full forms recovered rightly, in percent",
        &["Model", "Roots for a character", "Training set", "Trainable test set"],
    )?;
    let mut trainable = test.clone();
    for (name, bigram_share) in
        [("bigram", 1.0), ("unigram", 0.0), ("smoothed bigram", hmm::SMOOTHED)]
    {
        let model = hmm::train(&training, false, bigram_share, Terms::default());
        trainable.retain(|pair| is_trainable(&model, pair));
        for (roots, top) in [("all", usize::MAX), ("2", 2), ("1", 1)]
            .into_iter()
            .take(if bigram_share == 0.0 { 1 } else { 3 })
        {
            let recovers = |pair: &Pair| {
                model.recover(&pair.short, top, 1).first().is_some_and(|best| best.0 == pair.full)
            };
            writeln!(
                out,
                "| {name} | {roots} | {} | {} |",
                share(&training, recovers),
                share(&trainable, recovers)
            )?;
        }
    }
    Ok(writeln!(out, "\n{} of {} test pairs are trainable.", trainable.len(), test.len())?)
}
