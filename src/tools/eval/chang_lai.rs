//! Our counterparts of Tables 1 to 4 of Chang and Lai, in Markdown.

use super::abbr::is_trainable;
use super::report::heading;
use crate::abbr::model::{Factors, Hmm, MAX_ROOT_CHARS};
use crate::lattice::{Beam, Decoder, Edge, Ending, Fingerprint, Lattice};
use crate::lm::{Cost, State};
use crate::tools::train::abbr::{Pair, hmm};
use anyhow::Result;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::io::Write;

/// The search for abbreviations. It is wide, to stand in for trying every subset of the characters.
const BEAM: Beam = Beam { states: 32, width: Cost::from_nats(30.0) };
/// How many abbreviations that search proposes.
const PROPOSALS: usize = 40;
/// A bit pattern that training saw this often is tried as well. A lower value would be slower.
const MIN_PATTERN_COUNT: usize = 3;

/// For each length of full form, how often each set of positions is kept.
type Patterns = BTreeMap<usize, BTreeMap<Vec<usize>, usize>>;

/// The abbreviation of `full` that equation 3 likes best (section 4.1). The paper tries every subset;
/// here a lattice of roots proposes the likeliest, beside the bit patterns seen for this length.
fn generate(
    model: &Hmm,
    full: &[char],
    patterns: &[Vec<usize>],
    factors: Factors,
) -> Option<Vec<char>> {
    let mut lattice = Lattice::default();
    for end in 1..=full.len() {
        let spans = (end.saturating_sub(MAX_ROOT_CHARS)..end)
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
    let paths = Decoder::new(BEAM).decode(
        &model.transitions,
        &lattice,
        State::START,
        Ending::CLOSED,
        PROPOSALS,
    );
    let proposed = paths
        .iter()
        .map(|path| path.hops.iter().map(|hop| hop.edge.tag as usize).collect::<Vec<_>>());
    let best = proposed
        .chain(patterns.iter().cloned())
        .filter(|kept| kept.len() < full.len())
        .min_by_key(|kept| model.cost(full, kept, factors))?;
    Some(best.iter().map(|&position| full[position]).collect())
}

/// The percentage of `pairs` that are `right`, to one decimal.
fn percent_right(pairs: &[&Pair], right: impl Fn(&Pair) -> bool + Sync) -> String {
    format!(
        "{:.1}",
        100.0 * pairs.par_iter().filter(|pair| right(pair)).count() as f64
            / pairs.len().max(1) as f64
    )
}

fn commonest_patterns(by_length: &Patterns, out: &mut dyn Write) -> Result<()> {
    let columns = ["n", "Pairs", "m", "P(m given n)", "Pattern", "P(bit given n)"];
    heading(out, "Tables 1 and 2: the commonest length and bit pattern", &columns)?;
    for (&length, patterns) in by_length.range(2..=8) {
        let total: usize = patterns.values().sum();
        let with = |short: usize| -> usize {
            patterns.iter().filter(|(kept, _)| kept.len() == short).map(|(_, count)| count).sum()
        };
        let short = (1..=length).max_by_key(|&short| with(short)).unwrap_or(length);
        let Some((kept, &count)) = patterns.iter().max_by_key(|pattern| pattern.1) else {
            continue;
        };
        let bits: String =
            (0..length).map(|position| if kept.contains(&position) { '1' } else { '0' }).collect();
        let [of_length, of_pattern] = [with(short), count].map(|count| count as f64 / total as f64);
        writeln!(
            out,
            "| {length} | {total} | {short} | {of_length:.2} | {bits} | {of_pattern:.2} |"
        )?;
    }
    Ok(())
}

fn generation(
    training: &[&Pair],
    test: &[&Pair],
    by_length: &Patterns,
    out: &mut dyn Write,
) -> Result<()> {
    let all = Factors::default();
    let models = [
        ("All factors", all),
        ("No P(m given n)", Factors { length: false, ..all }),
        ("No P(bit given n)", Factors { pattern: false, ..all }),
        ("Neither", Factors { length: false, pattern: false, ..all }),
        ("Only those two", Factors { generation: false, ..all }),
    ];
    let columns = [&["Training"][..], &models.map(|model| model.0)].concat();
    heading(out, "Table 3: abbreviations generated rightly, in percent", &columns)?;
    let common = |pair: &Pair| {
        let patterns = by_length.get(&pair.full.len()).into_iter().flatten();
        patterns
            .filter(|pattern| *pattern.1 >= MIN_PATTERN_COUNT)
            .map(|pattern| pattern.0.clone())
            .collect::<Vec<_>>()
    };
    for (name, unsupervised) in [("EM", true), ("supervised", false)] {
        let model = hmm::train(training, unsupervised, hmm::SMOOTHED, all);
        let accuracy = |(_, factors)| {
            percent_right(test, |pair| {
                generate(&model, &pair.full, &common(pair), factors).as_ref() == Some(&pair.short)
            })
        };
        writeln!(out, "| {name} | {} |", models.map(accuracy).join(" | "))?;
    }
    Ok(())
}

fn recovery(training: &[&Pair], test: &[&Pair], out: &mut dyn Write) -> Result<()> {
    let columns = ["Model", "Roots for a character", "Training set", "Trainable test set"];
    heading(out, "Table 4: full forms recovered rightly, in percent", &columns)?;
    let (mut trainable, tops) = (test.to_vec(), [("all", usize::MAX), ("2", 2), ("1", 1)]);
    let models = [
        ("bigram", 1.0, &tops[..]),
        ("unigram", 0.0, &tops[..1]),
        ("smoothed bigram", hmm::SMOOTHED, &tops),
    ];
    for (name, bigram_share, tops) in models {
        let model = hmm::train(training, false, bigram_share, Factors::default());
        trainable.retain(|pair| is_trainable(&model, pair));
        for &(roots, top) in tops {
            let recovers = |pair: &Pair| {
                model.recover(&pair.short, top, 1).first().is_some_and(|best| best.0 == pair.full)
            };
            let [seen, unseen] = [training, &trainable].map(|pairs| percent_right(pairs, recovers));
            writeln!(out, "| {name} | {roots} | {seen} | {unseen} |")?;
        }
    }
    Ok(writeln!(out, "\n{} of {} test pairs are trainable.", trainable.len(), test.len())?)
}

pub(crate) fn tables(training: &[Pair], test: &[Pair], out: &mut dyn Write) -> Result<()> {
    let [training, test] = [training, test]
        .map(|pairs| pairs.iter().filter(|pair| pair.kept().is_some()).collect::<Vec<_>>());
    let mut by_length = Patterns::new();
    for pair in &training {
        let patterns = by_length.entry(pair.full.len()).or_default();
        *patterns.entry(pair.kept().unwrap_or_default()).or_default() += 1;
    }
    commonest_patterns(&by_length, out)?;
    generation(&training, &test, &by_length, out)?;
    recovery(&training, &test, out)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Pairs whose second word starts at the third character.
    fn pairs(rows: &[&str]) -> Vec<Pair> {
        let pair = |row: &&str| {
            let (full, short) = row.split_once(' ').unwrap();
            Pair {
                full: full.chars().collect(),
                short: short.chars().collect(),
                starts: vec![0, 2],
            }
        };
        rows.iter().map(pair).collect()
    }

    /// The lines of the table whose title begins with `title`, from its first row to the next table.
    fn rows(title: &str, training: &[&str], test: &[&str]) -> Vec<String> {
        let mut out = Vec::new();
        tables(&pairs(training), &pairs(test), &mut out).unwrap();
        let out = String::from_utf8(out).unwrap();
        let lines = out.lines().skip_while(|line| !line.starts_with(title));
        let lines = lines.skip_while(|line| !line.starts_with("|---")).skip(1);
        let lines = lines.take_while(|line| !line.starts_with("Table"));
        lines.filter(|line| !line.is_empty()).map(String::from).collect()
    }

    /// 北 stands for 北京 twice, and for 北方 only before 银行.
    const TRAINING: [&str; 4] =
        ["北京大学 北大", "北京医院 北医", "北方银行 北行", "南京大学 南大"];
    /// The root 东方 is unseen. The last pair reorders its characters, and so is not scored.
    const TEST: [&str; 5] =
        ["南京医院 南医", "北方医院 北医", "北京银行 北行", "东方大学 东大", "第一医院 院一"];

    #[test]
    fn lengths_and_patterns_are_shares_of_the_pairs_of_one_length() {
        // Of five with four characters, four keep two, and three of those keep the first and third.
        // The pair that reorders its characters and the one with no abbreviation do not count.
        let more = ["人民银行 人银行", "研究所 研所", "第一医院 院一", "没有简称 "];
        assert_eq!(
            rows("Tables 1 and 2", &[&TRAINING[..], &more].concat(), &[]),
            ["| 3 | 1 | 2 | 1.00 | 101 | 1.00 |", "| 4 | 5 | 2 | 0.80 | 1010 | 0.60 |"]
        );
    }

    #[test]
    fn generation_is_scored_on_every_test_pair_that_keeps_its_order() {
        // The priors alone always give the pattern 1010, which is wrong for 北行: three of four.
        // Any model with the roots knows that 银行 gives 行, and gets all four.
        let rows = rows("Table 3", &TRAINING, &TEST);
        assert!(rows[0].starts_with("| EM |") && rows[0].ends_with("| 75.0 |"), "{}", rows[0]);
        assert_eq!(rows[1], "| supervised | 100.0 | 100.0 | 100.0 | 100.0 | 75.0 |");
    }

    #[test]
    fn recovery_is_scored_on_the_training_pairs_and_the_trainable_test_pairs() {
        // Every model gets 南京医院, and none gets 北方医院. A bigram with both roots of 北 reads 北行 as
        // 北方银行, which is right in training and wrong in the test. A unigram, or one root for each
        // character, reads it as 北京银行.
        assert_eq!(
            rows("Table 4", &TRAINING, &TEST),
            [
                "| bigram | all | 100.0 | 33.3 |",
                "| bigram | 2 | 100.0 | 33.3 |",
                "| bigram | 1 | 75.0 | 66.7 |",
                "| unigram | all | 75.0 | 66.7 |",
                "| smoothed bigram | all | 100.0 | 33.3 |",
                "| smoothed bigram | 2 | 100.0 | 33.3 |",
                "| smoothed bigram | 1 | 75.0 | 66.7 |",
                "3 of 4 test pairs are trainable.",
            ]
        );
    }
}
