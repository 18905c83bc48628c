//! From co-occurrences to a glossary: by the paper's counts, by its baseline, or by our scorer.

use super::cooccurrence::{self, Relation};
use super::{Miner, Splitter};
use crate::abbr::words::is_function_word;
use crate::lattice::Segmenter;
use crate::learn::{ln, probabilities};
use crate::text::is_han;
use crate::tools::parallel::each;
use anyhow::Result;
use rustc_hash::FxHashMap;

/// The least confidence that is reported unless another is asked for. It was set on a sample of
/// model-labelled pairs, for four in five to be right.
pub(crate) const THRESHOLD: f64 = 0.7;

// The rest were set by reading mined pairs, and not fitted. Unless they say otherwise, they are log
// odds that are added to a pair's score: a higher one reports more such pairs, right and wrong.

/// How many sentences on each side of a full form are its context. More would find more pairs, and
/// more by chance.
const CONTEXT_SENTENCES: usize = 4;
/// About how many words those sentences hold.
const CONTEXT_WORDS: f64 = 200.0;
/// What is added to a pair's count, and to the count that chance would give it. Their ratio is its
/// *lift*.
const PSEUDO_COUNT: f64 = 0.1;
/// The weight of the log of the lift.
const LIFT_WEIGHT: f64 = 0.6;
/// The bounds on that log, which keep a very rare abbreviation from winning by its lift alone.
const LOG_LIFT_RANGE: (f64, f64) = (-2.0, 5.0);
/// For a pair that the text defines.
const DEFINED: f64 = 4.0;
/// For a pair that is not defined, and is seen only once.
const SEEN_ONCE: f64 = -3.0;
/// The weight of the log count of any other pair.
const COUNT_WEIGHT: f64 = 0.3;
/// The cap on that log count, since boilerplate repeats wrong pairs too.
const MAX_LOG_COUNT: f64 = 3.0;
/// For a short form that is one character and then whole words; see [`has_lone_head`].
const LONE_HEAD: f64 = -5.0;
/// For a short form that only leaves whole words out, which mostly names something wider.
const WHOLE_WORDS_ONLY: f64 = -4.0;
/// For every pair.
const BIAS: f64 = -0.8;
/// For a short form with nothing of the last word, which names another thing, as 美农 does beside
/// 美国农业部. This and the next three were set on 450 model-labelled candidates, which are apart
/// from the benchmark's sample.
const NOTHING_OF_LAST_WORD: f64 = -3.0;
/// For a short form that is whole words and then one character; see [`has_lone_tail`].
const LONE_TAIL: f64 = -1.5;
/// For a short form of two characters.
const TWO_CHARS: f64 = 0.7;
/// For a short form that is the title of an encyclopedia's page.
const TITLE: f64 = 0.5;
/// A pair with less than this before the expander's score is dropped without being scored. A lower
/// value would make mining slower.
const MIN_PRELIMINARY_LOG_ODDS: f64 = -2.0;
/// The least that the expander's score counts as, for a pair that the text defines and whose short
/// form has only characters of its full form.
const MIN_DEFINED_SCORE: f64 = 0.0;
/// The least that it counts as for any other pair. It is low enough to rule out a defined label
/// such as 本法 or 甲方, which the expander cannot score.
const MIN_SCORE: f64 = -20.0;
/// A full form may have this many characters for each of its abbreviation's, and one more.
const MAX_LENGTH_RATIO: usize = 4;

#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Method {
    /// Co-occurrence, scored by the abbreviator and by the text's own definitions
    Scored,
    /// Li and Yarowsky's counts alone
    Plain,
    /// Their baseline: the same full forms, each word cut by its commonest pattern
    Pattern,
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct MinedPair {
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
    let chance = f64::from(-splitter.cost(&relation.short)).exp();
    let expected = f64::from(relation.full_count) * CONTEXT_WORDS * chance;
    let lift =
        f64::from(ln((f64::from(relation.count) + PSEUDO_COUNT) / (expected + PSEUDO_COUNT)));
    let support = match (defined, relation.count) {
        (1.., _) => DEFINED,
        (0, 0 | 1) => SEEN_ONCE,
        (0, count) => COUNT_WEIGHT * f64::from(ln(count.into())).min(MAX_LOG_COUNT),
    };
    let shape = if defined == 0 { shape_odds(relation, splitter) } else { 0.0 };
    score + LIFT_WEIGHT * lift.clamp(LOG_LIFT_RANGE.0, LOG_LIFT_RANGE.1) + support + shape + BIAS
}

/// What the way that a pair is cut adds to its log odds.
fn shape_odds(Relation { full, short, .. }: &Relation, splitter: &Splitter) -> f64 {
    let words = splitter.spelt_words(full);
    let takes_from_last_word =
        words.last().is_some_and(|last| short.iter().skip(1).any(|c| last.contains(c)));
    let word_odds = if has_lone_head(full, short, &words) {
        LONE_HEAD
    } else {
        WHOLE_WORDS_ONLY * f64::from(keeps_only_whole_words(short, &words))
    };
    word_odds
        + NOTHING_OF_LAST_WORD * f64::from(!takes_from_last_word)
        + LONE_TAIL * f64::from(has_lone_tail(full, short, &words))
        + TWO_CHARS * f64::from(short.len() == 2)
}

/// Whether some first few of `words` have just `length` characters.
fn has_word_boundary_at<'a>(
    mut words: impl Iterator<Item = &'a &'a [char]>,
    length: usize,
) -> bool {
    let mut filled = 0;
    words.any(|word| {
        filled += word.len();
        filled == length
    })
}

/// Whether the short form is one character and then whole words. That is mostly a piece of
/// something else, as 太地区 is of 亚太地区, or a headline's phrase, as 美支持 is.
fn has_lone_head(full: &[char], short: &[char], words: &[&[char]]) -> bool {
    short.len() > 2
        && full.ends_with(&short[1..])
        && has_word_boundary_at(words.iter().rev(), short.len() - 1)
}

/// Whether it is whole words and then one character, as the fragment 交易为 is of 交易行为.
fn has_lone_tail(full: &[char], short: &[char], words: &[&[char]]) -> bool {
    let kept = short.len().saturating_sub(1);
    kept > 1 && full.starts_with(&short[..kept]) && has_word_boundary_at(words.iter(), kept)
}

/// Whether the short form is some of the full form's words, each of them whole.
fn keeps_only_whole_words(short: &[char], words: &[&[char]]) -> bool {
    words.iter().fold(short, |rest, word| rest.strip_prefix(*word).unwrap_or(rest)).is_empty()
}

fn times_defined(miner: &Miner, Relation { full, short, .. }: &Relation) -> u32 {
    miner.defined.get(&(full.clone(), short.clone())).copied().unwrap_or(0)
}

/// The pairs that are seen together or defined, each with the chance that it is right.
fn scored(miner: &Miner, full_forms: &[String]) -> Result<Vec<(Relation, f64)>> {
    let mut relations =
        cooccurrence::relations(miner, full_forms, CONTEXT_SENTENCES, |relation| {
            relation.full.len() <= MAX_LENGTH_RATIO * relation.short.len() + 1
                && log_odds(0.0, relation, 0, &miner.splitter) > MIN_PRELIMINARY_LOG_ODDS
        })?;
    let naming = &miner.tables()?.naming;
    let mut only_defined = miner.defined.clone();
    only_defined.retain(|(full, short), _| {
        full.len() > short.len() && full.iter().any(|&c| is_han(c)) && !is_function_word(short)
    });
    relations
        .iter()
        .for_each(|seen| _ = only_defined.remove(&(seen.full.clone(), seen.short.clone())));
    let relation =
        |((full, short), count)| Relation { full, short, count, full_count: count, strict: false };
    relations.extend(only_defined.into_iter().map(relation));

    let odds = each(&Segmenter::default(), &relations, |segmenter, relation| {
        let (Relation { short, full, .. }, defined) = (relation, times_defined(miner, relation));
        let least = if defined > 0 && short.iter().all(|c| full.contains(c)) {
            MIN_DEFINED_SCORE
        } else {
            MIN_SCORE
        };
        let score =
            miner.pair_score(segmenter, short, full).map_or(least, |score| score.max(least));
        let title = TITLE * f64::from(defined == 0 && naming.is_title(short));
        Ok(log_odds(score + title, relation, defined, &miner.splitter))
    })?;
    // An abbreviation's full forms compete: mostly they are one name, cut at different places.
    let mut scored: Vec<(Relation, f64)> = relations.into_iter().zip(odds).collect();
    scored.sort_by(|a, b| a.0.short.cmp(&b.0.short));
    for rivals in scored.chunk_by_mut(|a, b| a.0.short == b.0.short) {
        let shares = probabilities(rivals.iter().map(|rival| rival.1));
        rivals.iter_mut().zip(shares).for_each(|(rival, share)| rival.1 = share);
    }
    Ok(scored)
}

/// The pairs that meet the paper's conditions, or their full forms cut by its baseline.
fn counted(miner: &Miner, full_forms: &[String], method: Method) -> Result<Vec<(Relation, f64)>> {
    let mut relations = cooccurrence::relations(miner, full_forms, 1, |relation| relation.strict)?;
    if method == Method::Pattern {
        relations.dedup_by(|later, earlier| {
            (later.full == earlier.full).then(|| earlier.count += later.count).is_some()
        });
        for relation in &mut relations {
            relation.short = cooccurrence::by_pattern(&relation.full, &miner.splitter);
        }
    }
    Ok(relations.into_iter().map(|relation| (relation, 1.0)).collect())
}

/// The pairs of `full_forms` with at least the confidence `least`, most confident first.
pub(crate) fn mine(
    miner: &Miner,
    full_forms: &[String],
    method: Method,
    least: f64,
) -> Result<Vec<MinedPair>> {
    let mut found = match method {
        Method::Scored => scored(miner, full_forms)?,
        Method::Plain | Method::Pattern => counted(miner, full_forms, method)?,
    };
    crate::tools::train::progress::note(format!(
        "{} full forms, {} candidate pairs",
        full_forms.len(),
        found.len()
    ));
    found.retain(|(_, confidence)| *confidence >= least);
    let mut totals: FxHashMap<&[char], f64> = FxHashMap::default();
    for (relation, _) in &found {
        *totals.entry(&relation.short).or_default() += f64::from(relation.count);
    }
    let pair = |(relation, confidence): &(Relation, f64)| MinedPair {
        full: String::from_iter(&relation.full),
        short: String::from_iter(&relation.short),
        confidence: *confidence,
        probability: f64::from(relation.count) / totals[&relation.short[..]],
        count: relation.count,
        defined: times_defined(miner, relation),
    };
    let mut pairs: Vec<MinedPair> = found.iter().map(pair).collect();
    pairs.sort_by(|a, b| {
        b.confidence
            .total_cmp(&a.confidence)
            .then((b.count, &a.full, &a.short).cmp(&(a.count, &b.full, &b.short)))
    });
    Ok(pairs)
}
