//! The pairs of a model's dictionary, before they are packed.

use super::Pair;
use crate::abbr::dictionary::KnownPairs;
use crate::store::{Packed, Strings};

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
    /// Its probabilities for a direct question. Where they are missing, `share` stands in.
    pub weighed: Option<Weighed>,
}

/// The probability of a pair, for someone who asks about one of its forms.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Weighed {
    /// In each region, the probability of this full form, given the abbreviation.
    pub full_given_short: [f64; 3],
    /// In each region, the probability of this abbreviation, given the full form.
    pub short_given_full: [f64; 3],
}

fn percentages(shares: impl Iterator<Item = f64>) -> Packed {
    shares.map(|share| (share * 100.0).round() as u32).collect()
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
            weighed: known.has_query_shares().then(|| Weighed {
                full_given_short: known.by_region(&known.full_given_short, index),
                short_given_full: known.by_region(&known.short_given_full, index),
            }),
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

    /// The same pair, as a sense that is `factor` times as likely.
    pub fn scaled(self, factor: f64) -> Self {
        let scale = |weighed: Weighed| Weighed {
            full_given_short: weighed
                .full_given_short
                .map(|full_given_short| full_given_short * factor),
            ..weighed
        };
        Self { share: self.share * factor, weighed: self.weighed.map(scale), ..self }
    }

    /// Stores `pairs` as a model's dictionary. Of a pair that is listed twice, the first is kept.
    pub fn pack(mut pairs: Vec<Self>, affixes: &Strings) -> KnownPairs {
        pairs.sort_by(|a, b| (&a.short, &a.full).cmp(&(&b.short, &b.full)));
        pairs.dedup_by(|a, b| (&a.short, &a.full) == (&b.short, &b.full));
        pairs.sort_by(|a, b| a.short.cmp(&b.short).then(b.share.total_cmp(&a.share)));
        let written = |form: usize| {
            let any = pairs.iter().any(|pair| !pair.written[form].is_empty());
            pairs.iter().map(|pair| &pair.written[form]).filter(|_| any).collect()
        };
        let by_share = |pair: &Self| Weighed {
            full_given_short: [pair.share; 3],
            short_given_full: [pair.share; 3],
        };
        let weighed: Vec<Weighed> = match pairs.iter().any(|pair| pair.weighed.is_some()) {
            true => pairs.iter().map(|pair| pair.weighed.unwrap_or(by_share(pair))).collect(),
            false => Vec::new(),
        };
        let regions =
            if weighed.iter().all(|pair| pair.full_given_short == [pair.full_given_short[0]; 3]) {
                1
            } else {
                3
            };
        let known = KnownPairs {
            written_shorts: written(0),
            written_fulls: written(1),
            shorts: pairs.iter().map(|pair| &pair.short).collect(),
            fulls: pairs.iter().map(|pair| &pair.full).collect(),
            glosses: pairs.iter().map(|pair| &pair.gloss).collect(),
            shares: percentages(pairs.iter().map(|pair| pair.share)),
            full_given_short: percentages(
                weighed.iter().flat_map(|pair| pair.full_given_short.into_iter().take(regions)),
            ),
            short_given_full: percentages(
                weighed.iter().flat_map(|pair| pair.short_given_full.into_iter().take(regions)),
            ),
            affixes: affixes.clone(),
            by_stem: Packed::default(),
        };
        let mut order: Vec<u32> = (0..pairs.len() as u32).collect();
        order.sort_by_cached_key(|&index| known.stem(pairs[index as usize].full.chars()));
        KnownPairs { by_stem: order.into_iter().collect(), ..known }
    }
}
