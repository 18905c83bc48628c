//! Weighs the pairs of many sources into one dictionary.
//!
//! Each source that lists a pair is *evidence*: odds that the pair is right, against the abbreviation's
//! meaning something that no source lists. A corpus that has both forms in one document adds to it. The
//! senses of an abbreviation share their probability by their evidence and by their use in each region.

use super::sightings::{ByScript, Sightings};
use crate::abbr::dictionary::KnownPairs;
use crate::tools::train::abbr::{Known, Weighed};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;

// These were not fitted; `docs/benchmarks.md` shows how well the probabilities hold.

/// The share of its evidence that a pair keeps outside its own regions. A higher value would make
/// the reader's region count for less.
pub(super) const ELSEWHERE: f64 = 0.15;
/// What each document with both forms adds to the evidence, as a share of it.
const CONFIRMATION: f64 = 0.4;
/// The most such documents that count, so that the corpus cannot outweigh the sources.
const MAX_CONFIRMATIONS: f64 = 5.0;
/// A pair's *use* is the number of documents with both forms, plus this share of those with its
/// full form. A higher value would favour well-known full forms that nobody abbreviates so.
const FULL_FORM_WEIGHT: f64 = 0.1;
/// What a document from another region counts for in that use.
const OTHER_REGION_WEIGHT: f64 = 0.03;
/// A sense's weight grows with this power of its use. At 1, the corpus's favourite topics would
/// crowd out all other senses.
const USE_POWER: f64 = 0.4;
/// The least probability of a sense that is kept. A lower value would enlarge the model.
const MIN_SENSE_PROBABILITY: f64 = 0.02;
/// The most probability that the listed senses may have together, which leaves some for
/// predictions.
const MAX_TOTAL_PROBABILITY: f64 = 0.99;

/// What one source says of a pair, or all of them.
#[derive(Debug, Clone)]
pub(super) struct Claim {
    pub short: String,
    pub full: String,
    /// In each region.
    pub evidence: [f64; 3],
    /// Whether it is in the project's own list.
    pub reviewed: bool,
}

impl Claim {
    pub fn new(short: &str, full: &str, evidence: f64) -> Self {
        Self { short: short.into(), full: full.into(), evidence: [evidence; 3], reviewed: false }
    }

    pub fn strength(&self) -> f64 {
        self.evidence.into_iter().fold(0.0, f64::max)
    }
}

/// A sense: the claims for its spellings together, under the best attested one.
pub(super) struct Sense {
    pub claim: Claim,
    /// The documents with both forms, with the full form, and with the short form.
    pub together: f64,
    pub with_full: f64,
    pub with_short: f64,
    /// Its use in each region.
    uses: [f64; 3],
    /// The probability that it is meant, in each region.
    full_given_short: [f64; 3],
}

fn total(counts: ByScript) -> f64 {
    counts[0] + counts[1]
}

impl Sense {
    fn new(claims: &[Claim], sightings: &Sightings) -> Self {
        let mut spellings: BTreeMap<&str, f64> = BTreeMap::new();
        claims
            .iter()
            .for_each(|claim| *spellings.entry(&claim.full).or_default() += claim.strength());
        let most = |count: &dyn Fn(&str) -> ByScript| {
            spellings
                .keys()
                .map(|full| count(full))
                .fold([0.0f64; 2], |a, b| [a[0].max(b[0]), a[1].max(b[1])])
        };
        let short = &claims[0].short;
        let (together, with_full) =
            (most(&|full| sightings.together(short, full)), most(&|full| sightings.full(full)));
        let [hans, hant] =
            [0, 1].map(|script| together[script] + FULL_FORM_WEIGHT * with_full[script]);
        let confirmed = 1.0 + CONFIRMATION * total(together).min(MAX_CONFIRMATIONS);
        let best = spellings.iter().max_by(|a, b| a.1.total_cmp(b.1)).map_or("", |best| best.0);
        let claim = Claim {
            evidence: [0, 1, 2].map(|region| {
                confirmed * claims.iter().map(|claim| claim.evidence[region]).sum::<f64>()
            }),
            reviewed: claims.iter().any(|claim| claim.reviewed),
            ..Claim::new(short, best, 0.0)
        };
        // The corpus has no text from Hong Kong. English is the same everywhere.
        let uses = match short.is_ascii() {
            true => [hans + hant; 3],
            false => [
                hans + OTHER_REGION_WEIGHT * hant,
                hant + OTHER_REGION_WEIGHT * hans,
                OTHER_REGION_WEIGHT * (hans + hant),
            ],
        };
        Self {
            together: total(together),
            with_full: total(with_full),
            with_short: total(sightings.short(short)),
            claim,
            uses,
            full_given_short: [0.0; 3],
        }
    }

    fn weight(&self, region: usize) -> f64 {
        self.claim.evidence[region] * (1.0 + self.uses[region]).powf(USE_POWER)
    }

    /// The probability that it is meant, where that is greatest.
    pub fn probability(&self) -> f64 {
        self.full_given_short.into_iter().fold(0.0, f64::max)
    }
}

/// The probability of each of some rivals, from its evidence and its weight.
fn share_out(rivals: &[(f64, f64)]) -> impl Iterator<Item = f64> {
    let (evidence, weight) =
        rivals.iter().fold((0.0, 0.0), |sum, rival| (sum.0 + rival.0, sum.1 + rival.1));
    rivals.iter().map(move |rival| {
        (evidence / (evidence + 1.0)).min(MAX_TOTAL_PROBABILITY) * rival.1 / weight
    })
}

/// A key that the spellings of one full form share: no affixes, case or marks, and -ise for -ize.
fn spelling_key(affixes: &KnownPairs, full: &str) -> Vec<char> {
    let letters = affixes.stem(full.chars()).into_iter().filter(|c| c.is_alphanumeric());
    letters.map(|c| if c == 'z' { 's' } else { c }).collect()
}

/// The senses that `claims` give each abbreviation, but for the most unlikely. `affixes` has no pairs.
pub(super) fn senses(
    claims: Vec<Claim>,
    affixes: &KnownPairs,
    sightings: &Sightings,
) -> Vec<Sense> {
    let mut grouped: BTreeMap<(String, Vec<char>), Vec<Claim>> = BTreeMap::new();
    for claim in claims {
        grouped
            .entry((claim.short.clone(), spelling_key(affixes, &claim.full)))
            .or_default()
            .push(claim);
    }
    let mut senses: Vec<Sense> =
        grouped.values().map(|claims| Sense::new(claims, sightings)).collect();
    for rivals in senses.chunk_by_mut(|a, b| a.claim.short == b.claim.short) {
        for region in 0..3 {
            let weighed: Vec<_> = rivals
                .iter()
                .map(|sense| (sense.claim.evidence[region], sense.weight(region)))
                .collect();
            rivals
                .iter_mut()
                .zip(share_out(&weighed))
                .for_each(|(sense, share)| sense.full_given_short[region] = share);
        }
    }
    senses.retain(|sense| sense.claim.reviewed || sense.probability() >= MIN_SENSE_PROBABILITY);
    senses
}

/// The pairs of `senses`. `abbreviates` gives the share of a short form's uses in running text that
/// are as an abbreviation at all.
pub(super) fn pairs(
    senses: &[Sense],
    affixes: &KnownPairs,
    abbreviates: impl Fn(&Sense) -> f64,
) -> Vec<Known> {
    let mut by_full: FxHashMap<Vec<char>, Vec<usize>> = FxHashMap::default();
    for (index, sense) in senses.iter().enumerate() {
        by_full.entry(spelling_key(affixes, &sense.claim.full)).or_default().push(index);
    }
    let mut short_given_full = vec![[0.0; 3]; senses.len()];
    for (rivals, region) in
        by_full.values().flat_map(|rivals| [0, 1, 2].map(|region| (rivals, region)))
    {
        // An abbreviation that mostly means something else serves this full form less well.
        let weigh = |sense: &Sense| {
            let evidence = sense.claim.evidence[region];
            (
                evidence,
                evidence
                    * sense.full_given_short[region].sqrt()
                    * (1.0 + sense.together).powf(USE_POWER / 2.0),
            )
        };
        let weighed: Vec<_> = rivals.iter().map(|&index| weigh(&senses[index])).collect();
        rivals
            .iter()
            .zip(share_out(&weighed))
            .for_each(|(&index, share)| short_given_full[index][region] = share);
    }
    let pair = |(sense, short_given_full): (&Sense, [f64; 3])| Known {
        weighed: Some(Weighed { full_given_short: sense.full_given_short, short_given_full }),
        ..Known::new(
            &sense.claim.short,
            &sense.claim.full,
            sense.probability() * abbreviates(sense),
        )
    };
    senses.iter().zip(short_given_full).map(pair).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn weighed(claims: Vec<Claim>) -> Vec<(String, [f64; 3])> {
        let affixes =
            KnownPairs { affixes: ["中国-"].into_iter().collect(), ..KnownPairs::default() };
        let senses = senses(claims, &affixes, &Sightings::default());
        senses.into_iter().map(|sense| (sense.claim.full, sense.full_given_short)).collect()
    }

    #[test]
    fn a_lone_entry_is_only_evidence_and_spellings_of_one_name_add_up() {
        assert_eq!(
            weighed(vec![Claim::new("甲会", "甲种学会", 1.0)]),
            [("甲种学会".into(), [0.5; 3])]
        );
        let both =
            vec![Claim::new("甲会", "甲种学会", 1.0), Claim::new("甲会", "中国甲种学会", 2.0)];
        assert_eq!(weighed(both), [("中国甲种学会".into(), [0.75; 3])]);
    }

    #[test]
    fn each_region_has_its_own_first_sense() {
        let regional = |full, evidence| Claim { evidence, ..Claim::new("甲大", full, 0.0) };
        let senses = weighed(vec![
            regional("甲城大学", [8.0, 1.0, 1.0]),
            regional("甲岛大学", [1.0, 8.0, 1.0]),
        ]);
        assert_eq!(senses[0], ("甲城大学".into(), [0.8, 0.1, 1.0 / 3.0]));
    }
}
