//! Estimates the model of Chang and Lai from pairs, supervised or by EM (their section 3).

use super::Pair;
use crate::abbr::chinese::{Hmm, LONGEST_ROOT, Priors, Terms};
use crate::lm::{Cost, WordId};
use crate::store::{Key, Quantised, Table};
use crate::train::lm::{Backoff, Grams, pack_ngrams};
use std::collections::BTreeMap;

/// The weight of the bigram beside the unigram that the paper smooths with (section 4.2).
pub(crate) const SMOOTHED: f64 = 0.5;
const EM_ROUNDS: usize = 5;
/// EM weighs at most this many ways to cut one pair.
const MOST_CUTS: usize = 512;

type Root<'a> = &'a [char];

/// Every way to cut a full form into one root for each kept character.
pub(crate) fn cuts<'a>(full: &'a [char], kept: &[usize]) -> Vec<Vec<Root<'a>>> {
    let mut ways: Vec<(usize, Vec<Root>)> = vec![(0, Vec::new())];
    for (index, &position) in kept.iter().enumerate() {
        let ends = kept.get(index + 1).map_or(full.len()..=full.len(), |&next| {
            position + 1..=next.min(position + LONGEST_ROOT)
        });
        let extend = |(start, roots): &(usize, Vec<Root<'a>>)| {
            ends.clone()
                .map(|end| (end, [&roots[..], &[&full[*start..end]]].concat()))
                .collect::<Vec<_>>()
        };
        ways = ways.iter().flat_map(extend).take(MOST_CUTS).collect();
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
struct Counts<'a> {
    roots: BTreeMap<Root<'a>, f64>,
    generated: BTreeMap<(char, Root<'a>), f64>,
    bigrams: BTreeMap<(Root<'a>, Root<'a>), f64>,
}

impl<'a> Counts<'a> {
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

    /// One round of EM: each cut is counted by how likely these counts make it.
    fn reestimate(&self, aligned: &[(&'a Pair, Vec<usize>)]) -> Self {
        let mut next = Self::default();
        for (pair, kept) in aligned {
            let ways = cuts(&pair.full, kept);
            let likelihood = |roots: &Vec<Root>| {
                roots
                    .iter()
                    .zip(&pair.short)
                    .map(|(&root, &c)| self.generated.get(&(c, root)).map_or(1e-9, |count| *count))
                    .product::<f64>()
            };
            let total: f64 = ways.iter().map(likelihood).sum();
            ways.iter()
                .map(|roots| (roots, likelihood(roots) / total))
                .filter(|way| way.1 > 0.02)
                .for_each(|(roots, share)| next.add(roots, &pair.short, share));
        }
        next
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
    Priors(Table::new(&entries, 6))
}

/// `bigram_share` is 1 for a plain bigram, 0 for a unigram, and [`SMOOTHED`] for the paper's best.
pub(crate) fn train(pairs: &[&Pair], unsupervised: bool, bigram_share: f64, terms: Terms) -> Hmm {
    let aligned: Vec<(&Pair, Vec<usize>)> =
        pairs.iter().filter_map(|pair| Some((*pair, pair.kept()?))).collect();
    let mut counts = Counts::default();
    if unsupervised {
        (0..=EM_ROUNDS).for_each(|_| counts = counts.reestimate(&aligned));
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
    let total: f64 = counts.roots.values().sum();

    let mut model = Backoff::unigram_only(
        roots.iter().map(|root| (counts.roots[root] / total) as f32).collect(),
    );
    // An unknown root is as likely as the share of roots that were seen once.
    model.unigrams[WordId::UNKNOWN.index()] = (counts
        .roots
        .values()
        .filter(|&&count| count <= 1.0)
        .sum::<f64>()
        .max(1.0)
        / total
        / 500.0) as f32;
    let smoothed = |(&(before, root), count): (&(Root, Root), &f64)| {
        (
            id(before),
            id(root),
            (bigram_share * count / counts.roots[before]
                + (1.0 - bigram_share) * counts.roots[root] / total) as f32,
        )
    };
    model.bigrams = Grams::new(roots.len(), counts.bigrams.iter().map(smoothed));
    model.bigrams.backoffs.fill((1.0 - bigram_share).max(1e-7) as f32);

    let mut ranked: Vec<(&(char, Root), &f64)> = counts.generated.iter().collect();
    ranked.sort_by(|a, b| a.0.0.cmp(&b.0.0).then(b.1.total_cmp(a.1)));
    Hmm {
        transitions: pack_ngrams(&model, &(0..roots.len() as u32).collect::<Vec<_>>()),
        candidates: ranked.iter().map(|((c, root), _)| (*c, id(root))).collect(),
        generation: Quantised::new(
            ranked
                .iter()
                .map(|((_, root), count)| Cost::from_probability(*count / counts.roots[root]).0),
            6,
        ),
        roots: roots.iter().map(|root| root.iter().collect::<String>()).collect(),
        priors: priors(&aligned),
        terms,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
            let hmm = train(&pairs.each_ref(), unsupervised, SMOOTHED, Terms::default());
            assert_eq!(hmm.recover(&['南', '行'], 5, 1)[0].0, ['南', '京', '银', '行']);
            let cost = |kept: &[usize]| hmm.cost(&['南', '京', '银', '行'], kept, Terms::default());
            assert!(cost(&[0, 3]) < cost(&[0, 2]) && cost(&[0, 2]) < cost(&[1, 2]));
        }
    }
}
