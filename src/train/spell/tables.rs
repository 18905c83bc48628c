//! The parts of the spelling model that come from dictionaries.

use crate::Script;
use crate::convert::keyboard::neighbours;
use crate::correct::channel::Channels;
use crate::correct::{Code, Seen, Spelling, Status, names};
use crate::files::Reader;
use crate::lm::{Cost, Lm};
use crate::store::{Counts, Key, Quantised};
use crate::train::scripts::convert;
use anyhow::{Context, Result};
use rayon::prelude::*;
use serde::Deserialize;
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

/// How many confusions are kept for a character: by each of shape, Cangjie and Quick, and learnt.
const KEPT: [usize; 4] = [10, 14, 4, 16];
/// −log P(typed | meant) for a character that looks alike, and for one with the same Quick code.
const SHAPE: f32 = 8.0;
const QUICK: f32 = 10.0;
/// Variants that OpenCC does not fold, since each is a character of its own.
const VARIANTS: [&str; 3] = ["你妳", "它牠", "唯惟"];

impl Code {
    /// −log of the chance of typing `typed` for this code by one slip, if one will do it.
    fn slip_to(self, typed: Self) -> Option<f32> {
        if self.len().abs_diff(typed.len()) > 1
            || self.quick()[0] != typed.quick()[0]
                && self.quick()[1] != typed.quick()[1]
                && self.len().max(typed.len()) > 2
        {
            return None;
        }
        let [meant, typed] = [self, typed].map(|code| code.letters().collect::<Vec<u8>>());
        let head = meant.iter().zip(&typed).take_while(|(a, b)| a == b).count();
        let tail = meant[head..]
            .iter()
            .rev()
            .zip(typed[head..].iter().rev())
            .take_while(|(a, b)| a == b)
            .count();
        // In a short code one key is most of the character, and is seldom got wrong.
        let short = if meant.len() < 3 { 1.0 } else { 0.0 };
        match (&meant[head..meant.len() - tail], &typed[head..typed.len() - tail]) {
            ([], []) => Some(8.0),
            (&[key], &[hit]) if neighbours(key).any(|neighbour| neighbour == hit) => {
                Some(8.5 + short)
            }
            ([_], []) => Some(9.0 + short),
            ([a, b], [c, d]) if (a, b) == (d, c) => Some(9.0),
            ([_], [_]) | ([], [_]) => Some(10.0 + short),
            _ => None,
        }
    }

    /// The first and last letters, which are all that Quick types.
    fn quick(self) -> [Option<u8>; 2] {
        [self.letters().next(), self.letters().skip(1).last()]
    }
}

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
}

/// What a character may have been typed for.
type Confusion = (char, char, Channels, Cost);

pub(crate) struct Tables {
    script: Script,
    statuses: BTreeMap<char, Status>,
    codes: Vec<(char, Code, Channels)>,
    /// By hand and by eye, with all that each character might be typed for.
    confusions: Vec<Confusion>,
    /// Chinese, and transliterated.
    names: [Vec<Vec<char>>; 2],
}

impl Tables {
    pub fn read(reader: Reader, script: Script, paths: &Paths) -> Result<Self> {
        let character = |row: &crate::files::Row, column| {
            anyhow::Ok(row.need(column, "a character")?.parse::<char>()?)
        };
        let common = |script: Script| {
            anyhow::Ok(BTreeSet::from_iter(
                reader.table(&paths.common[script as usize], |row| character(row, 0))?,
            ))
        };
        let other_script = if script == Script::Hans { Script::Hant } else { Script::Hans };
        let (own, other) = (common(script)?, common(other_script)?);
        let changes =
            |c: char, from, to| convert(&c.to_string(), Some(from), to, false) != c.to_string();
        let mut statuses: BTreeMap<char, Status> = other
            .iter()
            .filter(|&&c| !own.contains(&c) && changes(c, other_script, script))
            .map(|&c| (c, Status::Foreign))
            .collect();
        statuses.extend(own.iter().map(|&c| {
            (
                c,
                if other.contains(&c) || !changes(c, script, other_script) {
                    Status::Shared
                } else {
                    Status::Own
                },
            )
        }));

        let mut versions: BTreeMap<(char, Code), Channels> = BTreeMap::new();
        for (c, code, version) in reader.table(&paths.codes, |row| {
            let code = Code::parse(row.need(1, "a Cangjie code")?)
                .context("a Cangjie code is one to five letters")?;
            Ok((
                character(row, 0)?,
                code,
                if row.cell(2) == "5" { Channels::CANGJIE5 } else { Channels::CANGJIE3 },
            ))
        })? {
            versions
                .entry((c, code))
                .and_modify(|known| *known = *known | version)
                .or_insert(version);
        }
        let codes: Vec<_> = versions
            .into_iter()
            .filter(|((c, _), _)| own.contains(c))
            .map(|((c, code), versions)| (c, code, versions))
            .collect();
        let slips_to = |&(typed, code, own): &(char, Code, Channels)| {
            let slip = move |&(meant, theirs, versions): &(char, Code, Channels)| {
                let slip = theirs
                    .slip_to(code)
                    .map(|nats| (typed, meant, own & versions, Cost::from_nats(nats)));
                let quick = (theirs.quick() == code.quick()).then_some((
                    typed,
                    meant,
                    Channels::QUICK,
                    Cost::from_nats(QUICK),
                ));
                slip.into_iter().chain(quick).filter(move |_| own.has(versions) && typed != meant)
            };
            codes.iter().flat_map(slip)
        };
        let mut confusions: Vec<Confusion> = codes.par_iter().flat_map_iter(slips_to).collect();
        let shapes = reader.table(&paths.shapes, |row| {
            Ok((
                character(row, 0)?,
                character(row, 1)?,
                Channels::SHAPE,
                Cost::from_nats(SHAPE - row.weight(2)?.ln() as f32),
            ))
        })?;
        confusions.extend(
            shapes
                .into_iter()
                .filter(|(typed, meant, ..)| own.contains(typed) && own.contains(meant)),
        );

        let names = reader.table(&paths.names, |row| {
            Ok((
                convert(row.need(0, "a name")?, None, script, false),
                row.cell(1) == "transliterated",
            ))
        })?;
        let names = [false, true].map(|foreign| {
            names
                .iter()
                .filter(|name| name.1 == foreign)
                .map(|name| name.0.chars().collect())
                .collect()
        });
        Ok(Self { script, statuses, codes, confusions, names })
    }

    /// A name that few people have: one's surname with another's given name, or a transliteration.
    pub fn random_name(&self, random: &mut fastrand::Rng) -> Option<Vec<char>> {
        let foreign = random.usize(..5) == 0;
        let [first, second] = [(); 2].map(|()| random.choice(&self.names[usize::from(foreign)]));
        let short = usize::from(random.usize(..3) == 0 && second?.len() > 2);
        Some([&first?[..1], &second?[1 + short..]].concat())
    }

    pub fn name_counts(&self) -> Vec<((Key, usize), u32)> {
        let shares = |chars: Vec<char>, seen: fn(char) -> Seen<'static>| {
            let mut counts: BTreeMap<char, f64> = BTreeMap::new();
            chars.iter().for_each(|&c| *counts.entry(c).or_default() += 1.0);
            let common = counts.into_iter().filter(|&(_, count)| count > 2.0);
            common
                .map(|(c, count)| {
                    ((seen(c).key(), 0), (count * names::SCALE / chars.len() as f64) as u32)
                })
                .collect::<Vec<_>>()
        };
        let [chinese, transliterated] = &self.names;
        [
            shares(chinese.iter().map(|name| name[0]).collect(), Seen::Surname),
            shares(chinese.iter().flat_map(|name| name[1..].to_vec()).collect(), Seen::Given),
            shares(transliterated.concat(), Seen::Transliterated),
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
        let kept =
            rated.chunk_by(|a, b| a.0 == b.0).flat_map(|list| list.iter().take(KEPT[list[0].0.1]));
        kept.map(|&((typed, _), _, meant, channels, cost)| (typed, meant, Channels(channels), cost))
            .collect()
    }

    /// The model with some `learnt` (typed, meant, probability) and counts, and no judges yet.
    pub fn model(&self, lm: &Lm, learnt: Vec<(char, char, f64)>, seen: Counts) -> Spelling {
        let slip = |&(_, code, versions): &(char, Code, Channels)| {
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
            Cost::from_probability(1.0 / similar.max(1) as f64).0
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
            seen,
            judges: Vec::new(),
        }
    }
}
