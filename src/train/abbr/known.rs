//! The pairs of a model's dictionary, before they are packed.

use super::Pair;
use crate::abbr::KnownPairs;

/// A pair to look up.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Known {
    pub short: String,
    pub full: String,
    pub gloss: String,
    /// The share of the short form's uses in running text that have this sense.
    pub share: f64,
    /// The short and the full form as a user's glossary wrote them; empty for any other pair.
    pub written: [String; 2],
}

impl Known {
    pub fn new(short: &str, full: &str, share: f64) -> Self {
        Self { short: short.into(), full: full.into(), share, ..Self::default() }
    }

    pub fn unpack(known: &KnownPairs) -> Vec<Self> {
        let pair = |index| Self {
            short: known.shorts.get(index),
            full: known.fulls.get(index),
            gloss: known.glosses.get(index),
            share: f64::from(known.shares.get(index)) / 100.0,
            written: [&known.written_shorts, &known.written_fulls].map(|forms| forms.get(index)),
        };
        (0..known.shorts.len()).map(pair).collect()
    }

    pub fn pair(&self) -> Pair {
        Pair {
            full: self.full.chars().collect(),
            short: self.short.chars().collect(),
            starts: Vec::new(),
        }
    }

    /// Where a pair is listed twice, the first stands.
    pub fn pack(mut pairs: Vec<Self>) -> KnownPairs {
        pairs.sort_by(|a, b| (&a.short, &a.full).cmp(&(&b.short, &b.full)));
        pairs.dedup_by(|a, b| (&a.short, &a.full) == (&b.short, &b.full));
        pairs.sort_by(|a, b| a.short.cmp(&b.short).then(b.share.total_cmp(&a.share)));
        let written = |form: usize| {
            let any = pairs.iter().any(|pair| !pair.written[form].is_empty());
            pairs.iter().map(|pair| &pair.written[form]).filter(|_| any).collect()
        };
        KnownPairs {
            written_shorts: written(0),
            written_fulls: written(1),
            shorts: pairs.iter().map(|pair| &pair.short).collect(),
            fulls: pairs.iter().map(|pair| &pair.full).collect(),
            glosses: pairs.iter().map(|pair| &pair.gloss).collect(),
            shares: pairs.iter().map(|pair| (pair.share * 100.0).round() as u32).collect(),
        }
    }
}
