//! Grows a [`Reranker`] by gradient boosting on the softmax loss, with histograms.

use super::progress;
use crate::learn::forest::{
    CandidateFeatures, Features, Forest, LEAF_UNIT, MOST_FEATURES, Reranker, Split,
};
use crate::learn::probabilities;
use fastrand::Rng;
use rayon::prelude::*;

// These are within the ranges that are usual for boosted trees.

/// The most bins that a feature's values are sorted into. More would allow finer splits, and make
/// training slower and the model larger.
const BINS: usize = 64;
/// The L2 penalty on the values of leaves. A higher value shrinks those that rest on few rows more.
const PENALTY: f64 = 8.0;
/// The least total curvature of the rows in a leaf. A lower value would allow splits that fit
/// noise.
const MIN_LEAF_CURVATURE: f64 = 2.0;
/// The largest Newton step of a leaf, which guards against a curvature near zero.
const MAX_STEP: f64 = 4.0;
/// The share of the rows that each tree sees. Sampling makes the trees differ, and overfit less.
const ROW_SHARE: f32 = 0.8;
/// The share of the features that each level of a tree tries, for the same reason.
const FEATURE_SHARE: f32 = 0.6;
/// A row whose gradient is smaller than this is sampled in proportion to it, and weighted up to
/// match. A higher value would be faster, and noisier.
const SMALL_GRADIENT: f32 = 0.05;

/// The fewest rows that a thread is given at once, so that sharing them out costs little.
const MIN_ROWS_PER_TASK: usize = 4096;

/// Some candidates, and which of them is right if any is.
#[derive(Debug, Clone)]
pub(crate) struct Query<F> {
    pub candidates: Vec<F>,
    pub right: Option<usize>,
    pub weight: f32,
}

impl<F> Query<F> {
    /// The query whose candidates are some answers, each with its features.
    pub fn of<T>(answers: Vec<(T, F)>, is_right: impl Fn(&T) -> bool, weight: f32) -> Self {
        let right = answers.iter().position(|(answer, _)| is_right(answer));
        Self {
            right,
            candidates: answers.into_iter().map(|(_, features)| features).collect(),
            weight,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Boosting {
    pub trees: usize,
    pub depth: u8,
    pub rate: f64,
}

/// A sampled row: where it is, its gradient and curvature, and its node in the tree being grown.
#[derive(Clone, Copy)]
struct Sample {
    row: u32,
    slope: [f32; 2],
    node: u16,
}

fn cuts(mut values: Vec<f32>) -> Vec<f32> {
    values.sort_unstable_by(f32::total_cmp);
    let mut distinct = values.clone();
    distinct.dedup();
    // Half of the cuts follow the rows and half the values, so that rare extremes get bins too.
    let spread = |values: &[f32]| {
        (1..BINS / 2)
            .filter_map(|index| values.get(index * values.len() / (BINS / 2)).copied())
            .collect::<Vec<_>>()
    };
    let mut cuts = if distinct.len() <= BINS {
        distinct.into_iter().skip(1).collect()
    } else {
        [spread(&values), spread(&distinct)].concat()
    };
    cuts.sort_unstable_by(f32::total_cmp);
    cuts.dedup();
    cuts
}

/// For each of `nodes` nodes, the gain of the best split of one feature and its last left bin.
fn best_splits(column: &[u8], samples: &[Sample], nodes: usize) -> Vec<(f64, u8)> {
    let mut histogram = vec![[0.0f32; 2]; nodes * BINS];
    for sample in samples {
        let cell = &mut histogram
            [usize::from(sample.node) * BINS + usize::from(column[sample.row as usize])];
        *cell = [cell[0] + sample.slope[0], cell[1] + sample.slope[1]];
    }
    let add =
        |sum: [f64; 2], cell: &[f32; 2]| [sum[0] + f64::from(cell[0]), sum[1] + f64::from(cell[1])];
    let loss_reduction = |[slope, curvature]: [f64; 2]| slope * slope / (curvature + PENALTY);
    let best = |cells: &[[f32; 2]]| {
        let (all, mut left, mut best) =
            (cells.iter().fold([0.0; 2], add), [0.0; 2], (0.0, u8::MAX));
        for (bin, cell) in (0..).zip(cells) {
            left = add(left, cell);
            let right = [all[0] - left[0], all[1] - left[1]];
            let gain = loss_reduction(left) + loss_reduction(right) - loss_reduction(all);
            if gain > best.0 && left[1].min(right[1]) >= MIN_LEAF_CURVATURE {
                best = (gain, bin);
            }
        }
        best
    };
    histogram.chunks(BINS).map(best).collect()
}

/// Each feature's cuts, and the bin of its value in each row.
fn binned<F: Features>(queries: &[Query<F>]) -> (Vec<Vec<f32>>, Vec<Vec<u8>>) {
    let (features, mut values) = (F::names().len(), Vec::new());
    assert!(features <= MOST_FEATURES, "a split cannot name so many features");
    queries.iter().flat_map(|query| &query.candidates).for_each(|row| row.write(&mut values));
    let column = |feature: usize| {
        let column = || values[feature..].iter().step_by(features).copied();
        let cuts = cuts(column().collect());
        let bins: Vec<u8> = column().map(|value| Forest::bin(&cuts, value)).collect();
        (cuts, bins)
    };
    (0..features).into_par_iter().map(column).unzip()
}

/// The rows for the next tree, given the `scores` of those so far.
fn sample<F>(queries: &[Query<F>], scores: &[f64], random: &mut Rng) -> Vec<Sample> {
    let (mut samples, mut first) = (Vec::new(), 0);
    for query in queries {
        let shares = probabilities(scores[first..first + query.candidates.len()].iter().copied());
        for (index, share) in shares.into_iter().map(|share| share as f32).enumerate() {
            let slope = f32::from(query.right == Some(index)) - share;
            let chance = ROW_SHARE * (slope.abs() / SMALL_GRADIENT).min(1.0);
            if random.f32() < chance {
                let slope = [slope, share * (1.0 - share)].map(|part| part * query.weight / chance);
                samples.push(Sample { row: (first + index) as u32, slope, node: 0 });
            }
        }
        first += query.candidates.len();
    }
    samples
}

/// The splits of one tree, level by level. Each sample is left at its leaf.
fn grow_tree(
    columns: &[Vec<u8>],
    samples: &mut [Sample],
    depth: u8,
    random: &mut Rng,
) -> Vec<Split> {
    let mut tree = Vec::new();
    for nodes in (0..depth).map(|level| 1 << level) {
        let tried: Vec<usize> =
            (0..columns.len()).filter(|_| random.f32() < FEATURE_SHARE).collect();
        let found: Vec<_> = tried
            .par_iter()
            .map(|&feature| best_splits(&columns[feature], samples, nodes))
            .collect();
        let choose = |node: usize| {
            let best = tried.iter().zip(&found).max_by(|a, b| a.1[node].0.total_cmp(&b.1[node].0));
            let (feature, bin) =
                best.map_or((0, u8::MAX), |(&feature, splits)| (feature as u8, splits[node].1));
            Split { feature, bin }
        };
        let splits: Vec<Split> = (0..nodes).map(choose).collect();
        for sample in samples.iter_mut() {
            let Split { feature, bin } = splits[usize::from(sample.node)];
            sample.node = 2 * sample.node
                + u16::from(columns[usize::from(feature)][sample.row as usize] > bin);
        }
        tree.extend(splits);
    }
    tree
}

fn leaves(samples: &[Sample], boosting: Boosting) -> Vec<i16> {
    let mut sums = vec![[0.0f64; 2]; 1 << boosting.depth];
    for sample in samples {
        let sum = &mut sums[usize::from(sample.node)];
        *sum = [0, 1].map(|part| sum[part] + f64::from(sample.slope[part]));
    }
    let leaf = |&[slope, curvature]: &[f64; 2]| {
        let step = (slope / (curvature + PENALTY)).clamp(-MAX_STEP, MAX_STEP);
        (boosting.rate * step / LEAF_UNIT).round() as i16
    };
    sums.iter().map(leaf).collect()
}

/// The reranker that `queries` teach; an empty one if they have no candidates.
pub(crate) fn grow<F: CandidateFeatures>(queries: &[Query<F>], boosting: Boosting) -> Reranker<F> {
    let rows = queries.iter().map(|query| query.candidates.len()).sum();
    if rows == 0 {
        return Reranker::bind(Forest::default());
    }
    let (cuts, columns) = binned(queries);
    let mut forest = Forest { depth: boosting.depth, cuts, names: F::names(), ..Forest::default() };
    let (mut scores, mut random) = (vec![0.0; rows], Rng::with_seed(7));
    let bar = progress::bar("growing trees", Some(boosting.trees as u64));
    for _ in 0..boosting.trees {
        let mut samples = sample(queries, &scores, &mut random);
        let splits = grow_tree(&columns, &mut samples, boosting.depth, &mut random);
        let leaves = leaves(&samples, boosting);
        scores.par_iter_mut().enumerate().with_min_len(MIN_ROWS_PER_TASK).for_each(
            |(row, score)| {
                *score += f64::from(leaves[Forest::leaf(&splits, |feature| columns[feature][row])])
                    * LEAF_UNIT;
            },
        );
        forest.splits.extend(splits);
        forest.leaves.extend(leaves);
        bar.inc(1);
    }
    Reranker::bind(forest)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::abbr::features::english::AcronymFeatures;

    fn candidate(a: bool, b: bool) -> AcronymFeatures {
        AcronymFeatures { plain_initials: a, doubled_letter: b, ..AcronymFeatures::default() }
    }

    #[test]
    fn probabilities_come_out_calibrated() {
        // The one candidate is right four times in five if its features differ, else one in ten.
        let query = |index: usize| {
            let (a, b) = (index % 2 == 1, index / 2 % 2 == 1);
            let right = index / 4 % 10 < if a == b { 1 } else { 8 };
            Query { candidates: vec![candidate(a, b)], right: right.then_some(0), weight: 1.0 }
        };
        let queries: Vec<_> = (0..8000).map(query).collect();
        let reranker = grow(&queries, Boosting { trees: 150, depth: 3, rate: 0.1 });
        for (a, b, expected) in
            [(false, false, 0.1), (false, true, 0.8), (true, false, 0.8), (true, true, 0.1)]
        {
            let found = probabilities([reranker.score(&candidate(a, b))])[0];
            assert!((found - expected).abs() < 0.03, "{a} {b}: {found}");
        }
    }
}
