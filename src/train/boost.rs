//! Grows a [`Forest`] by gradient boosting on the softmax loss, with histograms.

use super::progress;
use crate::rank::{self, Evidence, Forest, LEAF_UNIT, MOST_FEATURES};
use rayon::prelude::*;

const BINS: usize = 64;
/// The L2 penalty on leaves, and the least curvature that a leaf may rest on.
const PENALTY: f64 = 8.0;
const LEAST_LEAF: f64 = 2.0;
/// A row whose gradient is smaller than this is sampled in proportion, and weighted up.
const SETTLED: f32 = 0.05;

/// Some candidates, and which of them is right if any is.
#[derive(Debug, Clone)]
pub(crate) struct Question {
    pub candidates: Vec<Evidence>,
    pub right: Option<usize>,
    pub weight: f32,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Growth {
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
    let worth = |[slope, curvature]: [f64; 2]| slope * slope / (curvature + PENALTY);
    let best = |cells: &[[f32; 2]]| {
        let (all, mut left, mut best) =
            (cells.iter().fold([0.0; 2], add), [0.0; 2], (0.0, u8::MAX));
        for (bin, cell) in (0..).zip(cells) {
            left = add(left, cell);
            let right = [all[0] - left[0], all[1] - left[1]];
            let gain = worth(left) + worth(right) - worth(all);
            if gain > best.0 && left[1].min(right[1]) >= LEAST_LEAF {
                best = (gain, bin);
            }
        }
        best
    };
    histogram.chunks(BINS).map(best).collect()
}

pub(crate) fn grow(questions: &[Question], growth: Growth) -> Forest {
    let rows: Vec<&Evidence> = questions.iter().flat_map(|question| &question.candidates).collect();
    let Some(features) = rows.first().map(|row| row.0.len()) else { return Forest::default() };
    assert!(
        features <= MOST_FEATURES && rows.iter().all(|row| row.0.len() == features),
        "every candidate has the same evidence"
    );
    let cuts: Vec<Vec<f32>> = (0..features)
        .into_par_iter()
        .map(|feature| cuts(rows.iter().map(|row| row.0[feature]).collect()))
        .collect();
    let column = |feature: usize| {
        rows.iter().map(|row| Forest::bin(&cuts[feature], row.0[feature])).collect()
    };
    let columns: Vec<Vec<u8>> = (0..features).into_par_iter().map(column).collect();

    let mut forest = Forest { depth: growth.depth, cuts, ..Forest::default() };
    let (mut scores, mut random) = (vec![0.0; rows.len()], fastrand::Rng::with_seed(7));
    let bar = progress::bar("growing trees", Some(growth.trees as u64));
    for _ in 0..growth.trees {
        let (mut samples, mut first) = (Vec::new(), 0);
        for question in questions {
            let shares = rank::probabilities(
                scores[first..first + question.candidates.len()].iter().copied(),
            );
            for (index, share) in shares.into_iter().map(|share| share as f32).enumerate() {
                let slope = f32::from(question.right == Some(index)) - share;
                let chance = 0.8 * (slope.abs() / SETTLED).min(1.0);
                if random.f32() < chance {
                    let slope =
                        [slope, share * (1.0 - share)].map(|part| part * question.weight / chance);
                    samples.push(Sample { row: (first + index) as u32, slope, node: 0 });
                }
            }
            first += question.candidates.len();
        }

        let root = forest.splits.len();
        for level in 0..growth.depth {
            let tried: Vec<usize> = (0..features).filter(|_| random.f32() < 0.6).collect();
            let found: Vec<_> = tried
                .par_iter()
                .map(|&feature| best_splits(&columns[feature], &samples, 1 << level))
                .collect();
            let choose = |node: usize| {
                let best =
                    tried.iter().zip(&found).max_by(|a, b| a.1[node].0.total_cmp(&b.1[node].0));
                best.map_or((0, u8::MAX), |(&feature, splits)| (feature as u8, splits[node].1))
            };
            let splits: Vec<(u8, u8)> = (0..1 << level).map(choose).collect();
            for sample in &mut samples {
                let (feature, bin) = splits[usize::from(sample.node)];
                sample.node = 2 * sample.node
                    + u16::from(columns[usize::from(feature)][sample.row as usize] > bin);
            }
            forest.splits.extend(splits);
        }
        let mut sums = vec![[0.0f64; 2]; 1 << growth.depth];
        samples.iter().for_each(|sample| {
            (0..2).for_each(|part| {
                sums[usize::from(sample.node)][part] += f64::from(sample.slope[part])
            })
        });
        let leaf = |&[slope, curvature]: &[f64; 2]| {
            (growth.rate * (slope / (curvature + PENALTY)).clamp(-4.0, 4.0) / LEAF_UNIT).round()
                as i16
        };
        let (leaves, splits): (Vec<i16>, _) =
            (sums.iter().map(leaf).collect(), &forest.splits[root..]);
        scores.par_iter_mut().enumerate().with_min_len(4096).for_each(|(row, score)| {
            let step = |node: usize, _| {
                2 * node
                    + 1
                    + usize::from(columns[usize::from(splits[node].0)][row] > splits[node].1)
            };
            *score += f64::from(leaves[(0..growth.depth).fold(0, step) - splits.len()]) * LEAF_UNIT;
        });
        forest.leaves.extend(leaves);
        bar.inc(1);
    }
    forest
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn probabilities_come_out_calibrated() {
        // The one candidate is right four times in five if its features differ, else one in ten.
        let question = |index: usize| {
            let (a, b) = (index % 2, index / 2 % 2);
            let right = index / 4 % 10 < if a == b { 1 } else { 8 };
            Question {
                candidates: vec![Evidence(vec![a as f32, b as f32])],
                right: right.then_some(0),
                weight: 1.0,
            }
        };
        let forest = grow(
            &(0..8000).map(question).collect::<Vec<_>>(),
            Growth { trees: 150, depth: 3, rate: 0.1 },
        );
        for (evidence, expected) in
            [([0.0, 0.0], 0.1), ([0.0, 1.0], 0.8), ([1.0, 0.0], 0.8), ([1.0, 1.0], 0.1)]
        {
            let found = rank::probabilities([forest.score(&Evidence(evidence.into()))])[0];
            assert!((found - expected).abs() < 0.03, "{evidence:?}: {found}");
        }
    }
}
