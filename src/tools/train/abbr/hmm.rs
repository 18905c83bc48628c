//! Estimates the model of Chang and Lai from pairs, supervised or by EM (their section 3).

use super::Pair;
use crate::abbr::model::{Factors, Hmm, MAX_ROOT_CHARS, Priors};
use crate::lm::{Cost, WordId};
use crate::store::{Key, Quantised, Table};
use crate::tools::train::lm::{Backoff, Grams, pack_ngrams};
use std::collections::BTreeMap;

/// The weight of the bigram beside the unigram that the paper smooths with (section 4.2).
pub(crate) const SMOOTHED: f64 = 0.5;
/// EM stops when a round gains less than this in the mean log likelihood of a pair. A lower value
/// would only take more rounds.
const MIN_GAIN: f64 = 1e-3;
/// EM stops after this many rounds in any case.
const MAX_ROUNDS: usize = 30;
/// The most ways to cut one pair into roots that EM weighs. Their number grows exponentially with
/// the length of the pair.
const MAX_CUTS: usize = 512;
/// EM's last round drops the cuts with less than this share of their pair. A lower value would fill
/// the model with roots that are no words.
const MIN_CUT_SHARE: f64 = 0.02;
/// The roots never seen are together as likely as those seen once (Good-Turing), and any one of
/// them is taken to be one of this many. A lower value would let unseen roots beat rare seen ones.
const UNSEEN_ROOTS: f64 = 500.0;
/// The weight that a plain bigram leaves the unigram, so that no full form is impossible.
const MIN_BACKOFF: f64 = 1e-7;

/// The bits that the costs of emissions and priors are quantised to.
const COST_BITS: u32 = 6;

type Root<'a> = &'a [char];

/// Every way to cut a full form into one root for each kept character.
pub(crate) fn cuts<'a>(full: &'a [char], kept: &[usize]) -> Vec<Vec<Root<'a>>> {
    let mut ways: Vec<(usize, Vec<Root>)> = vec![(0, Vec::new())];
    for (index, &position) in kept.iter().enumerate() {
        let ends = kept.get(index + 1).map_or(full.len()..=full.len(), |&next| {
            position + 1..=next.min(position + MAX_ROOT_CHARS)
        });
        let extend = |(start, roots): &(usize, Vec<Root<'a>>)| {
            ends.clone()
                .map(|end| (end, [&roots[..], &[&full[*start..end]]].concat()))
                .collect::<Vec<_>>()
        };
        ways = ways.iter().flat_map(extend).take(MAX_CUTS).collect();
    }
    ways.into_iter().map(|(_, roots)| roots).collect()
}

/// The cut at the last word boundary before each kept character, or else just before it.
fn supervised_cut<'a>(pair: &'a Pair, kept: &[usize]) -> Vec<Root<'a>> {
    let cut = |two: &[usize]| {
        pair.starts
            .iter()
            .copied()
            .rfind(|&start| two[0] < start && start <= two[1])
            .unwrap_or(two[1])
    };
    let cuts: Vec<usize> =
        [0].into_iter().chain(kept.windows(2).map(cut)).chain([pair.full.len()]).collect();
    cuts.windows(2).map(|span| &pair.full[span[0]..span[1]]).collect()
}

/// Counts, which EM makes fractional. The empty root is the boundary.
#[derive(Default)]
struct RootCounts<'a> {
    roots: BTreeMap<Root<'a>, f64>,
    generated: BTreeMap<(char, Root<'a>), f64>,
    bigrams: BTreeMap<(Root<'a>, Root<'a>), f64>,
}

impl<'a> RootCounts<'a> {
    fn add(&mut self, roots: &[Root<'a>], short: &[char], weight: f64) {
        for (index, &root) in roots.iter().chain([&&[][..]]).enumerate() {
            *self.roots.entry(root).or_default() += weight;
            *self
                .bigrams
                .entry((roots.get(index.wrapping_sub(1)).copied().unwrap_or(&[]), root))
                .or_default() += weight;
            short
                .get(index)
                .into_iter()
                .for_each(|&c| *self.generated.entry((c, root)).or_default() += weight);
        }
    }

    /// P(root | before): the bigram, mixed with the unigram. `total` is the count of all roots.
    fn transition(&self, (before, root): (Root, Root), bigram_share: f64, total: f64) -> f64 {
        let count = self.bigrams.get(&(before, root)).copied().unwrap_or(0.0);
        bigram_share * count / self.roots[before] + (1.0 - bigram_share) * self.roots[root] / total
    }

    /// The product of P(c | w) · P(wᵢ | wᵢ₋₁) over one cut (equation 2).
    fn likelihood(&self, roots: &[Root<'a>], short: &[char], bigram_share: f64, total: f64) -> f64 {
        let bounded = [&[&[][..]], roots, &[&[][..]]].concat();
        let transitions =
            bounded.windows(2).map(|two| self.transition((two[0], two[1]), bigram_share, total));
        let generations = roots
            .iter()
            .zip(short)
            .map(|(&root, &c)| self.generated[&(c, root)] / self.roots[root]);
        transitions.chain(generations).product()
    }

    /// Counts each cut of each pair by its share of the pair's `likelihood`, unless that is below
    /// `least`. It gives the mean log likelihood of a pair too.
    fn expected(
        pairs: &[(&Pair, Vec<Vec<Root<'a>>>)],
        least: f64,
        likelihood: impl Fn(&[Root<'a>], &[char]) -> f64,
    ) -> (Self, f64) {
        let (mut counts, mut log) = (Self::default(), 0.0);
        for (pair, ways) in pairs {
            let likelihoods: Vec<f64> = ways
                .iter()
                .map(|roots| likelihood(roots, &pair.short).max(f64::MIN_POSITIVE))
                .collect();
            let total: f64 = likelihoods.iter().sum();
            for (roots, likelihood) in
                ways.iter().zip(likelihoods).filter(|way| way.1 >= least * total)
            {
                counts.add(roots, &pair.short, (likelihood / total).max(f64::MIN_POSITIVE));
            }
            log += total.ln();
        }
        (counts, log / pairs.len().max(1) as f64)
    }

    /// Expectation maximisation, from counting every cut of a pair alike.
    fn by_em(aligned: &[(&'a Pair, Vec<usize>)], bigram_share: f64) -> Self {
        let pairs: Vec<_> =
            aligned.iter().map(|(pair, kept)| (*pair, cuts(&pair.full, kept))).collect();
        let round = |counts: &Self, least: f64| {
            let total = counts.roots.values().sum();
            Self::expected(&pairs, least, |roots, short| {
                counts.likelihood(roots, short, bigram_share, total)
            })
        };
        let (mut counts, mut before) = (Self::expected(&pairs, 0.0, |_, _| 1.0).0, f64::MIN);
        for _ in 0..MAX_ROUNDS {
            let log;
            (counts, log) = round(&counts, 0.0);
            if log - std::mem::replace(&mut before, log) < MIN_GAIN {
                break;
            }
        }
        round(&counts, MIN_CUT_SHARE).0
    }

    /// The bigram over `roots`, which are numbered by `id`.
    fn transitions(&self, roots: &[Root], id: impl Fn(Root) -> u32, bigram_share: f64) -> Backoff {
        let total: f64 = self.roots.values().sum();
        let mut model = Backoff::unigram_only(
            roots.iter().map(|root| (self.roots[root] / total) as f32).collect(),
        );
        let seen_once = self.roots.values().filter(|&&count| count <= 1.0).sum::<f64>().max(1.0);
        model.unigrams[WordId::UNKNOWN.index()] = (seen_once / total / UNSEEN_ROOTS) as f32;
        let entry = |&(before, root): &(Root, Root)| {
            (id(before), id(root), self.transition((before, root), bigram_share, total) as f32)
        };
        model.bigrams = Grams::new(roots.len(), self.bigrams.keys().map(entry));
        model.bigrams.backoffs.fill((1.0 - bigram_share).max(MIN_BACKOFF) as f32);
        model
    }
}

/// P(bit | n) and P(m | n) by maximum likelihood: the paper's Tables 1 and 2.
fn priors(aligned: &[(&Pair, Vec<usize>)]) -> Priors {
    let (mut counts, mut totals) =
        (BTreeMap::<(Key, usize), f64>::new(), BTreeMap::<usize, f64>::new());
    for (pair, kept) in aligned {
        let length = pair.full.len();
        *totals.entry(length).or_default() += 1.0;
        [Priors::pattern_key(length, kept), Priors::length_key(length, kept.len())]
            .into_iter()
            .for_each(|key| *counts.entry((key, length)).or_default() += 1.0);
    }
    let entries: Vec<_> = counts
        .iter()
        .map(|(&(key, length), count)| (key, 0, Cost::from_probability(count / totals[&length]).0))
        .collect();
    Priors(Table::new(&entries, COST_BITS))
}

/// `bigram_share` is 1 for a plain bigram, 0 for a unigram, and [`SMOOTHED`] for the paper's best.
pub(crate) fn train(
    pairs: &[&Pair],
    unsupervised: bool,
    bigram_share: f64,
    factors: Factors,
) -> Hmm {
    let aligned: Vec<(&Pair, Vec<usize>)> =
        pairs.iter().filter_map(|pair| Some((*pair, pair.kept()?))).collect();
    let mut counts = RootCounts::default();
    if unsupervised {
        counts = RootCounts::by_em(&aligned, bigram_share);
    } else {
        aligned
            .iter()
            .for_each(|(pair, kept)| counts.add(&supervised_cut(pair, kept), &pair.short, 1.0));
    }
    counts.roots.entry(&[]).or_insert(1.0);
    let roots: Vec<Root> = [&[][..]].into_iter().chain(counts.roots.keys().copied()).collect();
    let id = |root: Root| {
        if root.is_empty() {
            WordId::BOUNDARY.0
        } else {
            roots.partition_point(|other| *other < root) as u32
        }
    };
    let model = counts.transitions(&roots, id, bigram_share);
    let mut ranked: Vec<(&(char, Root), &f64)> = counts.generated.iter().collect();
    ranked.sort_by(|a, b| a.0.0.cmp(&b.0.0).then(b.1.total_cmp(a.1)));
    Hmm {
        transitions: pack_ngrams(&model, &(0..roots.len() as u32).collect::<Vec<_>>()),
        candidates: ranked.iter().map(|((c, root), _)| (*c, id(root))).collect(),
        generation: Quantised::new(
            ranked
                .iter()
                .map(|((_, root), count)| Cost::from_probability(*count / counts.roots[root]).0),
            COST_BITS,
        ),
        roots: roots.iter().map(|root| root.iter().collect::<String>()).collect(),
        priors: priors(&aligned),
        factors,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn em_cuts_by_the_bigram() {
        // 甲乙|丙丁 and 甲|乙丙丁 have roots that are equally common, but only the first two go together.
        let (mut counts, chars) =
            (RootCounts::default(), |text: &str| text.chars().collect::<Vec<_>>());
        let [a, ab, cd, bcd, other] = ["甲", "甲乙", "丙丁", "乙丙丁", "戊己"].map(chars);
        counts.add(&[&ab, &cd], &['甲', '丙'], 1.0);
        counts.add(&[&a, &other], &['甲', '戊'], 1.0);
        counts.add(&[&other, &bcd], &['戊', '丙'], 1.0);
        let odds = |share| {
            let [together, apart] = [[&ab[..], &cd], [&a, &bcd]]
                .map(|roots| counts.likelihood(&roots, &['甲', '丙'], share, 9.0));
            together / apart
        };
        assert!((odds(0.0) - 1.0).abs() < 1e-9 && (odds(SMOOTHED) - 10.0).abs() < 1e-9);
    }

    #[test]
    fn roots_recombine_into_an_unseen_full_form_with_or_without_supervision() {
        let pair = |row: &str| {
            let (full, short) = row.split_once(' ').unwrap();
            Pair {
                full: full.chars().collect(),
                short: short.chars().collect(),
                starts: vec![0, 2],
            }
        };
        let pairs =
            ["北京大学 北大", "南京大学 南大", "北京银行 北行", "农业银行 农行", "农业大学 农大"]
                .map(pair);
        for unsupervised in [false, true] {
            let hmm = train(&pairs.each_ref(), unsupervised, SMOOTHED, Factors::default());
            assert_eq!(hmm.recover(&['南', '行'], 5, 1)[0].0, ['南', '京', '银', '行']);
            let cost =
                |kept: &[usize]| hmm.cost(&['南', '京', '银', '行'], kept, Factors::default());
            assert!(cost(&[0, 3]) < cost(&[0, 2]) && cost(&[0, 2]) < cost(&[1, 2]));
        }
    }
}
