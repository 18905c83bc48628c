//! From co-occurrences to a glossary: by the paper's counts, by its baseline, or by our scorer.

use super::cooccurrence::{self, Relation};
use super::{Splitter, Text};
use crate::Abbreviator;
use crate::eval::each;
use crate::rank::{ln, probabilities};
use anyhow::Result;
use rustc_hash::FxHashMap;

/// The least confidence that is reported unless another is asked for.
pub(crate) const THRESHOLD: f64 = 0.7;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub(crate) enum Method {
    /// Co-occurrence, scored by the abbreviator and by the text's own definitions
    Scored,
    /// Li and Yarowsky's counts alone
    Plain,
    /// Their baseline: the same full forms, each word cut by its commonest pattern
    Pattern,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Entry {
    pub full: String,
    pub short: String,
    /// The chance that the pair is right; only the scored method has a view.
    pub confidence: f64,
    /// P(full | abbreviation): their equation 1.
    pub probability: f64,
    pub count: u32,
    /// How often the text defines it.
    pub defined: u32,
}

/// The log odds of a pair: the abbreviator's, moved by how much more than chance the two are together.
fn log_odds(score: f64, relation: &Relation, defined: u32, splitter: &Splitter) -> f64 {
    // The contexts of one occurrence hold about this many words.
    const CONTEXT: f64 = 80.0;
    let expected =
        f64::from(relation.full_count) * CONTEXT * f64::from(-splitter.cost(&relation.short)).exp();
    let lift = f64::from(ln((f64::from(relation.count) + 0.1) / (expected + 0.1))).clamp(-2.0, 5.0);

    let support = match (defined, relation.count) {
        (1.., _) => 4.0,
        (0, 0 | 1) => -3.0,
        (0, count) => 0.3 * f64::from(ln(count.into())).min(3.0),
    };
    let ragged = if defined == 0 && has_lone_head(relation, splitter) { -5.0 } else { 0.0 };
    score + 0.6 * lift + support + ragged - 1.5
}

/// Whether the short form is one character and then whole words. That is mostly a piece of
/// something else, as 太地区 is of 亚太地区, or a headline's phrase, as 美支持 is.
fn has_lone_head(Relation { full, short, .. }: &Relation, splitter: &Splitter) -> bool {
    if short.len() < 3 || !full.ends_with(&short[1..]) {
        return false;
    }
    let words = splitter.words(&String::from_iter(full));
    let mut length = 0;
    words[..words.len() - 1].iter().rev().any(|&word| {
        length += splitter.chars[word as usize].len();
        length == short.len() - 1
    })
}

/// The entries for `full_forms` with at least the confidence `least`, most confident first.
pub(crate) fn mine(
    text: &Text,
    splitter: &Splitter,
    abbreviator: &Abbreviator,
    full_forms: &[String],
    (method, least): (Method, f64),
    memory: usize,
) -> Result<Vec<Entry>> {
    let defined = |relation: &Relation| {
        text.defined
            .get(&(String::from_iter(&relation.full), String::from_iter(&relation.short)))
            .copied()
            .unwrap_or(0)
    };
    // What would not pass even if the abbreviator were sure of it is not worth asking about.
    let promising = |relation: &Relation| {
        relation.full.len() <= 4 * relation.short.len() + 1
            && log_odds(0.0, relation, 0, splitter) > -2.0
    };
    let wanted = |relation: &Relation| {
        if method == Method::Scored { promising(relation) } else { relation.strict }
    };
    let mut relations = cooccurrence::relations(text, splitter, full_forms, memory, wanted)?;
    crate::train::progress::note(format!(
        "{} full forms, {} pairs seen together",
        full_forms.len(),
        relations.len()
    ));
    let mut confidences = vec![1.0; relations.len()];
    match method {
        Method::Plain => {}
        Method::Pattern => {
            relations.iter_mut().for_each(|relation| {
                relation.short = cooccurrence::by_pattern(&relation.full, splitter)
            });
            relations.dedup_by(|later, earlier| {
                (later.full == earlier.full).then(|| earlier.count += later.count).is_some()
            });
        }
        Method::Scored => {
            let seen: rustc_hash::FxHashSet<(String, String)> = relations
                .iter()
                .map(|relation| {
                    (String::from_iter(&relation.full), String::from_iter(&relation.short))
                })
                .collect();
            let only_defined = text.defined.iter().filter(|(pair, _)| !seen.contains(pair));
            relations.extend(only_defined.map(|((full, short), &count)| Relation {
                full: full.chars().collect(),
                short: short.chars().collect(),
                count,
                full_count: count,
                strict: false,
            }));
            let score = |abbreviator: &mut Abbreviator, relation: &Relation| {
                // A defined pair that is no subsequence is mostly a label, such as 本法 or 甲方.
                let score =
                    abbreviator.pair_score(&relation.short, &relation.full).unwrap_or(-20.0);
                Ok(log_odds(score, relation, defined(relation), splitter))
            };
            // An abbreviation's full forms compete: mostly they are one name, cut at different places.
            let mut rivals: FxHashMap<&[char], Vec<(usize, f64)>> = FxHashMap::default();
            for (index, odds) in each(abbreviator, &relations, score)?.into_iter().enumerate() {
                rivals.entry(&relations[index].short).or_default().push((index, odds));
            }
            confidences.resize(relations.len(), 0.0);
            for rivals in rivals.values() {
                rivals
                    .iter()
                    .zip(probabilities(rivals.iter().map(|rival| rival.1)))
                    .for_each(|(rival, share)| confidences[rival.0] = share);
            }
        }
    }

    let kept: Vec<(&Relation, f64)> =
        relations.iter().zip(confidences).filter(|(_, confidence)| *confidence >= least).collect();
    let mut totals: FxHashMap<&[char], f64> = FxHashMap::default();
    kept.iter().for_each(|(relation, _)| {
        *totals.entry(&relation.short).or_default() += f64::from(relation.count)
    });
    let entry = |&(relation, confidence): &(&Relation, f64)| Entry {
        full: String::from_iter(&relation.full),
        short: String::from_iter(&relation.short),
        confidence,
        probability: f64::from(relation.count) / totals[&relation.short[..]],
        count: relation.count,
        defined: defined(relation),
    };
    let mut entries: Vec<Entry> = kept.iter().map(entry).collect();
    entries.sort_by(|a, b| {
        b.confidence
            .total_cmp(&a.confidence)
            .then((b.count, &a.full, &a.short).cmp(&(a.count, &b.full, &b.short)))
    });
    Ok(entries)
}
