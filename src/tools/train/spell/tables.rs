//! The parts of the spelling model that come from dictionaries.

use super::codes::{self, Coded, Confusion};
use crate::correct::Channels;
use crate::correct::model::{Spelling, SpellingCount, Status, names};
use crate::hanzi::{Code, Script};
use crate::lm::{Cost, Lm};
use crate::store::{CharMap, Counts, Key, Quantised};
use crate::tools::files::Reader;
use crate::tools::train::scripts::convert;
use anyhow::Result;
use rayon::prelude::*;
use serde::Deserialize;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// How many confusions are kept for a character: by each of shape, Cangjie and Quick, and learnt.
/// More of them find rarer slips, and slow the checker down.
const KEPT: [usize; 4] = [10, 14, 4, 16];
/// −log P(typed | meant) for a character that looks just alike enough to count: 1 in 3,000.
const SHAPE: f32 = 8.0;
/// The power to which the size of a Cangjie confusing set counts against each slip in it. It was tuned on
/// cangjie-sinica.dev.
const SET_WEIGHT: f64 = 1.25;
/// About the usual size of such a set, at which that power makes no difference.
const USUAL_SET: f64 = 100.0;
/// A character in fewer names than this is taken to be in none, since lists of names have stray entries.
const LEAST_NAMES: f64 = 3.0;
/// Variants that OpenCC does not fold, since each is a character of its own.
const VARIANTS: [&str; 3] = ["你妳", "它牠", "唯惟"];

/// The files that the tables are read from.
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Paths {
    /// Rows of a character, a Cangjie code and its version.
    pub codes: PathBuf,
    /// The common characters of Simplified and of Traditional, one on each row.
    pub common: [PathBuf; 2],
    /// Rows of two characters that look alike, and how much.
    pub shapes: PathBuf,
    /// Rows of a name, and "chinese" or "transliterated".
    pub names: PathBuf,
    /// Characters that are never checked but have codes, one on each row. A second cell of "regional"
    /// marks one that some region writes in this script, though it is common in the other.
    pub rare: Option<PathBuf>,
    /// How many confusions are kept for a character by Cangjie and by Quick, if not the usual number.
    pub most_slips: Option<[usize; 2]>,
}

pub(crate) struct Tables {
    script: Script,
    statuses: BTreeMap<char, Status>,
    codes: Vec<Coded>,
    rare_codes: Vec<Coded>,
    kept: [usize; 4],
    /// By hand and by eye, with all that each character might be typed for.
    confusions: Vec<Confusion>,
    /// Chinese, and transliterated.
    names: [Vec<Vec<char>>; 2],
}

/// The status of each character that is common in `script`, as `own` are, or in the other script.
fn statuses(
    script: Script,
    own: &BTreeSet<char>,
    other: &BTreeSet<char>,
) -> BTreeMap<char, Status> {
    let changes =
        |c: char, from, to| convert(&c.to_string(), Some(from), to, false) != c.to_string();
    let foreign =
        other.iter().filter(|&&c| !own.contains(&c) && changes(c, script.other(), script));
    let status = |c: char| match other.contains(&c) || !changes(c, script, script.other()) {
        true => Status::Shared,
        false => Status::OwnScript,
    };
    foreign.map(|&c| (c, Status::OtherScript)).chain(own.iter().map(|&c| (c, status(c)))).collect()
}

/// Chinese names, and transliterated ones.
fn names(reader: Reader, script: Script, path: &Path) -> Result<[Vec<Vec<char>>; 2]> {
    let mut names = [Vec::new(), Vec::new()];
    let rows = reader.table(path, |row| {
        Ok((row.need(0, "a name")?.to_owned(), row.cell(1) == "transliterated"))
    })?;
    for (name, transliterated) in rows {
        names[usize::from(transliterated)]
            .push(convert(&name, None, script, false).chars().collect());
    }
    Ok(names)
}

impl Tables {
    pub fn read(reader: Reader, script: Script, paths: &Paths) -> Result<Self> {
        let common = |script: Script| {
            reader
                .table(&paths.common[script as usize], |row| row.character(0))
                .map(BTreeSet::from_iter)
        };
        let own = common(script)?;
        let mut statuses = statuses(script, &own, &common(script.other())?);
        let mut rare = BTreeSet::new();
        if let Some(path) = &paths.rare {
            for (c, regional) in
                reader.table(path, |row| Ok((row.character(0)?, row.cell(1) == "regional")))?
            {
                rare.insert(c);
                if regional && !own.contains(&c) {
                    statuses.remove(&c);
                }
            }
        }
        let (codes, mut rare_codes): (Vec<Coded>, Vec<Coded>) =
            codes::read(reader, &paths.codes, |c| own.contains(&c) || rare.contains(&c))?
                .into_iter()
                .partition(|coded| own.contains(&coded.0));
        // One code is enough to show, and version 3 is the usual one.
        rare_codes.sort_by_key(|&(c, _, versions)| (c, !versions.has(Channels::CANGJIE3)));
        rare_codes.dedup_by_key(|coded| coded.0);
        let mut confusions = codes::confusions(&codes);
        let shapes = reader.table(&paths.shapes, |row| {
            let cost = Cost::from_nats(SHAPE - row.weight(2)?.ln() as f32);
            Ok((row.character(0)?, row.character(1)?, Channels::SHAPE, cost))
        })?;
        confusions.extend(
            shapes
                .into_iter()
                .filter(|(typed, meant, ..)| own.contains(typed) && own.contains(meant)),
        );

        let [cangjie, quick] = paths.most_slips.unwrap_or([KEPT[1], KEPT[2]]);
        let (kept, names) =
            ([KEPT[0], cangjie, quick, KEPT[3]], names(reader, script, &paths.names)?);
        Ok(Self { script, statuses, codes, rare_codes, kept, confusions, names })
    }

    pub fn is_checked(&self, c: char) -> bool {
        matches!(self.statuses.get(&c), Some(Status::Shared | Status::OwnScript))
    }

    /// This script's form of each character that is common in the other alone.
    pub fn counterparts(&self) -> CharMap {
        let counterpart = |(&c, _): (&char, _)| {
            let own: char = convert(&c.to_string(), Some(self.script.other()), self.script, false)
                .parse()
                .ok()?;
            self.is_checked(own).then_some((c, own.into()))
        };
        self.statuses
            .iter()
            .filter(|(_, status)| **status == Status::OtherScript)
            .filter_map(counterpart)
            .collect()
    }

    /// A name that few people have: one's surname with another's given name, or a transliteration.
    pub fn random_name(&self, random: &mut fastrand::Rng) -> Option<Vec<char>> {
        let foreign = random.usize(..5) == 0;
        let [first, second] = [(); 2].map(|()| random.choice(&self.names[usize::from(foreign)]));
        let short = usize::from(random.usize(..3) == 0 && second?.len() > 2);
        Some([&first?[..1], &second?[1 + short..]].concat())
    }

    pub fn name_counts(&self) -> Vec<((Key, usize), u32)> {
        let shares = |chars: Vec<char>, kind: fn(char) -> SpellingCount<'static>| {
            let mut counts: BTreeMap<char, f64> = BTreeMap::new();
            chars.iter().for_each(|&c| *counts.entry(c).or_default() += 1.0);
            let common = counts.into_iter().filter(|&(_, count)| count >= LEAST_NAMES);
            common
                .map(|(c, count)| {
                    ((kind(c).key(), 0), (count * names::SCALE / chars.len() as f64) as u32)
                })
                .collect::<Vec<_>>()
        };
        let [chinese, transliterated] = &self.names;
        [
            shares(chinese.iter().map(|name| name[0]).collect(), SpellingCount::Surname),
            shares(
                chinese.iter().flat_map(|name| name[1..].to_vec()).collect(),
                SpellingCount::Given,
            ),
            shares(transliterated.concat(), SpellingCount::Transliterated),
        ]
        .concat()
    }

    /// The likeliest confusions of each character, given how common `lm` finds what was meant.
    fn likeliest(&self, lm: &Lm, learnt: Vec<(char, char, f64)>) -> Vec<Confusion> {
        let mut shares: BTreeMap<char, f64> = BTreeMap::new();
        for word in (0..lm.ngrams.word_count).map(crate::lm::WordId) {
            lm.lexicon.text(word).chars().for_each(|c| {
                *shares.entry(c).or_default() += lm.ngrams.unigram(word).score().exp()
            });
        }
        let learnt = learnt.into_iter().map(|(typed, meant, probability)| {
            (typed, meant, Channels::LEARNT, Cost::from_probability(probability))
        });
        let group = |channels: Channels| {
            [Channels::SHAPE, Channels::CANGJIE, Channels::QUICK]
                .iter()
                .position(|&kind| channels.has(kind))
                .unwrap_or(3)
        };
        let rate = |confusion: Confusion| {
            let rarity = Cost::from_probability(shares.get(&confusion.1).copied().unwrap_or(0.0));
            (
                (confusion.0, group(confusion.2)),
                confusion.3 + Cost(rarity.0 / 2),
                confusion.1,
                confusion.2.0,
                confusion.3,
            )
        };
        let mut rated: Vec<_> = self.confusions.iter().copied().chain(learnt).map(rate).collect();
        rated.sort_unstable();
        let kept = rated
            .chunk_by(|a, b| a.0 == b.0)
            .flat_map(|list| list.iter().take(self.kept[list[0].0.1]));
        kept.map(|&((typed, _), _, meant, channels, cost)| (typed, meant, Channels(channels), cost))
            .collect()
    }

    /// The model with some `learnt` (typed, meant, probability) and counts, and no rerankers yet.
    pub fn model(&self, lm: &Lm, learnt: Vec<(char, char, f64)>, counts: Counts) -> Spelling {
        let slip = |&(_, code, versions): &Coded| {
            let version = if versions.has(Channels::CANGJIE3) {
                Channels::CANGJIE3
            } else {
                Channels::CANGJIE5
            };
            let similar = self
                .codes
                .iter()
                .filter(|other| other.2.has(version) && code.confused_with(other.1))
                .count();
            Cost::from_probability((USUAL_SET / similar.max(1) as f64).powf(SET_WEIGHT) / USUAL_SET)
                .0
        };
        let standard = |c: char| {
            let folded = convert(&c.to_string(), Some(Script::Hant), Script::Hans, false)
                .parse::<char>()
                .ok()?;
            let standard = VARIANTS
                .iter()
                .find(|variants| variants.contains(folded))
                .map_or(Some(folded), |variants| variants.chars().next())?;
            (standard != c).then_some((c, standard.into()))
        };
        let confusions = self.likeliest(lm, learnt);
        Spelling {
            script: self.script,
            statuses: self.statuses.iter().map(|(&c, &status)| (c, status as u32)).collect(),
            variants: self.statuses.keys().filter_map(|&c| standard(c)).collect(),
            codes: self
                .codes
                .iter()
                .map(|&(c, code, versions)| (c, code.0 | u32::from(versions.0) << Code::BITS))
                .collect(),
            slips: Quantised::new(self.codes.par_iter().map(slip).collect::<Vec<_>>(), 5),
            confusions: confusions
                .iter()
                .map(|&(typed, meant, ..)| (typed, meant.into()))
                .collect(),
            confusion_channels: confusions.iter().map(|confusion| confusion.2.0.into()).collect(),
            confusion_costs: Quantised::new(confusions.iter().map(|confusion| confusion.3.0), 5),
            counts,
            rerankers: Vec::new(),
            rare_codes: self.rare_codes.iter().map(|&(c, code, _)| (c, code.0)).collect(),
            usage: Default::default(),
            confusables: Default::default(),
            stock: Default::default(),
        }
    }
}
