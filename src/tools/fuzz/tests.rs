//! Runs the harness on its seeds and on what the fuzzers have found, and checks that it is not idle.

use super::fixtures::{self, in_repository};
use super::models::{ABBREVIATION_MODELS, LANGUAGE_MODELS, Originals, SPELLING_MODELS};
use super::mutant::FLIP_BIT;
use anyhow::Result;
use std::collections::BTreeSet;
use std::panic::catch_unwind;
use std::path::PathBuf;

type Target = fn(&[u8]) -> Result<()>;

const TARGETS: [(&str, Target); 9] = [
    ("abbreviation_model", super::abbreviation_model),
    ("arpa", super::arpa),
    ("dictionary", super::dictionary),
    ("keys", super::keys),
    ("language_model", super::language_model),
    ("prose", super::prose),
    ("spelling_model", super::spelling_model),
    ("table", super::table),
    ("word_list", super::word_list),
];

static MODEL_TARGETS: [(&Originals, Target); 3] = [
    (&LANGUAGE_MODELS, super::language_model),
    (&SPELLING_MODELS, super::spelling_model),
    (&ABBREVIATION_MODELS, super::abbreviation_model),
];

/// How many mutants of each fixture are tried. Each takes some hundredths of a second.
const MUTANTS: u8 = 12;

fn entries(folder: &str) -> Vec<PathBuf> {
    let entries = in_repository(folder).read_dir().unwrap();
    entries.map(|entry| entry.unwrap().path()).collect()
}

fn name(path: &std::path::Path) -> String {
    path.file_name().unwrap().to_str().unwrap().into()
}

/// Runs each file in the subfolders of `folder` through the target that its subfolder is named for.
/// It gives those that panic, or whose name and outcome are not `acceptable`.
fn failures(folder: &str, acceptable: fn(&str, Result<()>) -> bool) -> Vec<PathBuf> {
    let mut failures = Vec::new();
    for target in entries(folder).iter().map(|path| name(path)) {
        let (_, run) = TARGETS.iter().find(|known| known.0 == target).unwrap();
        for path in entries(&format!("{folder}/{target}")) {
            let input = std::fs::read(&path).unwrap();
            if !catch_unwind(|| acceptable(&name(&path), run(&input))).unwrap_or(false) {
                failures.push(path);
            }
        }
    }
    failures
}

#[test]
fn every_seed_is_accepted_and_used() {
    assert_eq!(failures("fuzz/seeds", |_, outcome| outcome.is_ok()), Vec::<PathBuf>::new());
}

/// A test cannot see a hang or a huge allocation, so the name of such a finding says that it must be refused.
#[test]
fn every_finding_is_mended() {
    let is_mended =
        |name: &str, outcome: Result<()>| outcome.is_err() || !name.starts_with("refused-");
    assert_eq!(failures("fuzz/findings", is_mended), Vec::<PathBuf>::new());
}

#[test]
fn every_target_has_a_fuzzer_and_seeds() {
    let targets = BTreeSet::from(TARGETS.map(|target| target.0.to_owned()));
    for folder in ["fuzz/fuzz_targets", "fuzz/seeds"] {
        let names = entries(folder).into_iter().map(|path| name(&path.with_extension("")));
        assert_eq!(BTreeSet::from_iter(names), targets, "{folder}");
    }
}

#[test]
fn every_fixture_is_a_seed() {
    let seeds = TARGETS.iter().flat_map(|target| entries(&format!("fuzz/seeds/{}", target.0)));
    let seeds: Vec<String> = seeds.map(|path| name(&path.with_extension(""))).collect();
    for fixture in entries("tests/fixtures").iter().map(|path| name(path)) {
        let stem = fixture.strip_suffix(".bin");
        let stem = stem.or(fixture.strip_suffix(".txt").filter(|stem| stem.starts_with("dict")));
        assert!(stem.is_none_or(|stem| seeds.iter().any(|seed| seed == stem)), "{fixture}");
    }
}

#[test]
fn a_model_without_edits_is_its_fixture() {
    for (fixture, mutant) in MODEL_TARGETS.iter().flat_map(|target| target.0.iter()) {
        assert!(mutant.file() == fixtures::read(fixture), "{fixture}");
    }
}

/// A finding names the parts that it edits by number, so it would test something else if they changed.
#[test]
fn fixtures_are_cut_as_they_were_for_the_findings() {
    let counts = MODEL_TARGETS.map(|(originals, _)| {
        originals.iter().map(|(_, mutant)| mutant.part_count()).collect::<Vec<_>>()
    });
    assert_eq!(counts, [vec![29, 51, 84], vec![5, 44, 58], vec![12, 19, 19, 47, 90, 47, 172]]);
}

#[test]
fn a_third_of_the_simple_mutants_of_every_fixture_load_and_are_used() {
    let mut random = fastrand::Rng::with_seed(0);
    for (originals, run) in MODEL_TARGETS {
        for (digit, (fixture, _)) in (b'0'..).zip(originals.iter()) {
            let is_used = |&job: &u8| {
                let [p0, p1, o0, o1, o2, bit, ..] = random.u64(..).to_le_bytes();
                run(&[digit, job, p0, p1, o0, o1, o2, FLIP_BIT, 0, bit]).is_ok()
            };
            let used = (0..MUTANTS).filter(is_used).count();
            println!("{fixture}: {used} of {MUTANTS} mutants were used");
            assert!(3 * used >= MUTANTS.into(), "{fixture}");
        }
    }
}
