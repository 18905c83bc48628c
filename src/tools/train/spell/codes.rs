//! Cangjie codes, and the slips of the hand that turn one into another.

use crate::convert::layout::qwerty::neighbours;
use crate::correct::Channels;
use crate::hanzi::Code;
use crate::lm::Cost;
use crate::tools::files::Reader;
use anyhow::{Context, Result};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::path::Path;

// Each is −log P(typed | meant) in nats. No labelled set has real Cangjie slips, so these are estimates.
// They decide which confusions of a character are kept, and how readily each is proposed.

/// Picking another character with the same code.
const SAME_CODE: f32 = 8.0;
/// Hitting the next key.
const NEIGHBOUR: f32 = 8.5;
/// Leaving a key out.
const DROPPED: f32 = 9.0;
/// Swapping two keys.
const SWAPPED: f32 = 9.0;
/// Adding a key, or hitting one that is not the next.
const OTHER_KEY: f32 = 10.0;
/// The extra cost in a code of one or two keys, where each is most of the character and is seldom got wrong.
const SHORT_CODE: f32 = 1.0;
/// Picking another character with the same Quick code.
const QUICK: f32 = 10.0;

/// A character, a code of it, and the versions that have that code.
pub(super) type Coded = (char, Code, Channels);

/// A character as it was typed, what it may have been typed for, how, and at what cost.
pub(super) type Confusion = (char, char, Channels, Cost);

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
        let short = if meant.len() < 3 { SHORT_CODE } else { 0.0 };
        match (&meant[head..meant.len() - tail], &typed[head..typed.len() - tail]) {
            ([], []) => Some(SAME_CODE),
            (&[key], &[hit]) if neighbours(key).any(|neighbour| neighbour == hit) => {
                Some(NEIGHBOUR + short)
            }
            ([_], []) => Some(DROPPED + short),
            ([a, b], [c, d]) if (a, b) == (d, c) => Some(SWAPPED),
            ([_], [_]) | ([], [_]) => Some(OTHER_KEY + short),
            _ => None,
        }
    }

    /// The first and last letters, which are all that Quick types.
    fn quick(self) -> [Option<u8>; 2] {
        [self.letters().next(), self.letters().skip(1).last()]
    }
}

/// Reads rows of a character, a code and its version, and keeps the characters that are `wanted`.
pub(super) fn read(
    reader: Reader,
    path: &Path,
    wanted: impl Fn(char) -> bool,
) -> Result<Vec<Coded>> {
    let rows = reader.table(path, |row| {
        let code = Code::parse(row.need(1, "a Cangjie code")?)
            .context("a Cangjie code is one to five letters")?;
        let version = if row.cell(2) == "5" { Channels::CANGJIE5 } else { Channels::CANGJIE3 };
        Ok((row.character(0)?, code, version))
    })?;
    let mut versions: BTreeMap<(char, Code), Channels> = BTreeMap::new();
    for (c, code, version) in rows.into_iter().filter(|row| wanted(row.0)) {
        let known = versions.entry((c, code)).or_default();
        *known = *known | version;
    }
    Ok(versions.into_iter().map(|((c, code), versions)| (c, code, versions)).collect())
}

/// Every pair of characters that is one slip apart, in Cangjie or in Quick.
pub(super) fn confusions(codes: &[Coded]) -> Vec<Confusion> {
    let slips_to = |&(typed, code, own): &Coded| {
        let others =
            codes.iter().filter(move |&&(meant, _, versions)| own.has(versions) && typed != meant);
        others.flat_map(move |&(meant, theirs, versions)| {
            let slip = theirs.slip_to(code).map(|nats| (own & versions, nats));
            let quick = (theirs.quick() == code.quick()).then_some((Channels::QUICK, QUICK));
            slip.into_iter()
                .chain(quick)
                .map(move |(how, nats)| (typed, meant, how, Cost::from_nats(nats)))
        })
    };
    codes.par_iter().flat_map_iter(slips_to).collect()
}
