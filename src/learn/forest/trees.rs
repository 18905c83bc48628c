//! The stored trees, and the same bound to a struct of features.
//!
//! Choosing no candidate always scores zero, so a softmax over the scores and that zero gives
//! calibrated probabilities: of each abbreviation or of none, of each correction or of no error.

use super::features::Features;
use crate::error::{Result, require};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::marker::PhantomData;

/// Leaves are stored as whole numbers of this unit, which gives an `i16` a range of ±8 in log odds.
pub(crate) const LEAF_UNIT: f64 = 1.0 / 4096.0;
/// A split names its feature in one byte.
pub(crate) const MOST_FEATURES: usize = 256;
/// Twice the depth of any shipped tree. It bounds the work that a crafted file can ask for.
const DEEPEST: u8 = 12;

/// All the features of one reranker's candidates.
pub(crate) trait CandidateFeatures: Features {
    /// The names, with white space between them, of the features that a file of format version 1
    /// numbers and does not name.
    const VERSION_1: &str = "";
}

#[derive(Debug, Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Split {
    pub feature: u8,
    /// The last of the feature's bins that goes left.
    pub bin: u8,
}

/// Complete binary trees of one depth, each laid out level by level.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Forest {
    pub depth: u8,
    /// For each feature, the values at which it passes into its next bin.
    pub cuts: Vec<Vec<f32>>,
    pub splits: Vec<Split>,
    pub leaves: Vec<i16>,
    /// Beside `cuts`: the name of each feature.
    #[serde(deserialize_with = "crate::store::since::<2, _, _>")]
    pub names: Vec<String>,
}

impl Forest {
    pub fn bin(cuts: &[f32], value: f32) -> u8 {
        cuts.partition_point(|&cut| cut <= value) as u8
    }

    /// The leaf of one tree that a candidate reaches, given the bin of each of its features.
    #[inline]
    pub fn leaf(splits: &[Split], bin_of: impl Fn(usize) -> u8) -> usize {
        let mut node = 0;
        while let Some(split) = splits.get(node) {
            node = 2 * node + 1 + usize::from(bin_of(split.feature.into()) > split.bin);
        }
        node - splits.len()
    }

    fn score(&self, values: &[f32], places: &[usize]) -> f64 {
        let mut bins = [0; MOST_FEATURES];
        for ((bin, cuts), &place) in bins.iter_mut().zip(&self.cuts).zip(places) {
            *bin = Self::bin(cuts, values[place]);
        }
        let leaves = 1usize << self.depth;
        let trees =
            self.splits.chunks_exact((leaves - 1).max(1)).zip(self.leaves.chunks_exact(leaves));
        let value = |(splits, leaves): (&[Split], &[i16])| {
            i64::from(leaves[Self::leaf(splits, |feature| bins[feature])])
        };
        trees.map(value).sum::<i64>() as f64 * LEAF_UNIT
    }

    /// Where each of the forest's features is among `known`, as far as they are there.
    fn places(&mut self, known: &[String], version_1: &str) -> Vec<usize> {
        if self.names.is_empty() && !self.cuts.is_empty() {
            self.names = version_1.split_ascii_whitespace().map(String::from).collect();
        }
        self.names.iter().map_while(|name| known.iter().position(|known| known == name)).collect()
    }

    fn check(&self, places: &[usize]) -> Result<()> {
        let depths = u8::from(!self.leaves.is_empty())..=DEEPEST;
        require(depths.contains(&self.depth), "its trees are too deep or too shallow")?;
        require(self.cuts.len() <= MOST_FEATURES, "a reranker has too many features")?;
        require(self.names.len() == self.cuts.len(), "a reranker does not name its features")?;
        require(places.len() == self.names.len(), "a reranker uses a feature that is not known")
    }
}

/// A forest that scores candidates with the features `F`.
#[derive(Debug, Clone, Default)]
pub(crate) struct Reranker<F> {
    forest: Forest,
    /// For each of the forest's features, its place among those of `F`.
    places: Vec<usize>,
    features: PhantomData<F>,
}

impl<F: CandidateFeatures> Reranker<F> {
    /// Binds `forest` to the features that it names. [`Self::check`] says whether they all exist.
    pub fn bind(mut forest: Forest) -> Self {
        Self { places: forest.places(&F::names(), F::VERSION_1), forest, features: PhantomData }
    }

    pub fn forest(&self) -> &Forest {
        &self.forest
    }

    /// Whether it has no trees, as when there were too few examples to train it on.
    pub fn is_empty(&self) -> bool {
        self.forest.leaves.is_empty()
    }

    /// The log odds of a candidate against choosing none.
    pub fn score(&self, candidate: &F) -> f64 {
        let mut values = Vec::with_capacity(MOST_FEATURES);
        candidate.write(&mut values);
        self.forest.score(&values, &self.places)
    }

    pub fn check(&self) -> Result<()> {
        self.forest.check(&self.places)
    }
}

impl<F> Serialize for Reranker<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        self.forest.serialize(serializer)
    }
}

impl<'de, F: CandidateFeatures> Deserialize<'de> for Reranker<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        Forest::deserialize(deserializer).map(Self::bind)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::learn::forest::features;

    features! {
        struct Released { height: f32, width: f32, }
        struct Extended { depth: f32, breadth as "width": f32, height: f32, }
    }

    impl CandidateFeatures for Released {
        const VERSION_1: &str = "height width";
    }

    impl CandidateFeatures for Extended {
        const VERSION_1: &str = Released::VERSION_1;
    }

    /// One tree, which scores 1 if its second feature is 5 or more, and else −1.
    fn forest(names: &[&str]) -> Forest {
        Forest {
            depth: 1,
            cuts: vec![vec![], vec![5.0]],
            splits: vec![Split { feature: 1, bin: 0 }],
            leaves: vec![-4096, 4096],
            names: names.iter().map(|&name| name.into()).collect(),
        }
    }

    #[test]
    fn inserting_moving_and_renaming_features_changes_no_score() {
        for names in [&["height", "width"][..], &[]] {
            let released = Reranker::bind(forest(names));
            let extended = Reranker::bind(forest(names));
            for (height, width, expected) in [(9.0, 1.0, -1.0), (1.0, 9.0, 1.0)] {
                assert_eq!(released.score(&Released { height, width }), expected);
                assert_eq!(
                    extended.score(&Extended { depth: height, breadth: width, height }),
                    expected
                );
            }
        }
    }

    #[test]
    fn a_forest_with_an_unknown_or_unnamed_feature_is_refused() {
        for names in [&["height", "depth"][..], &["height"]] {
            let error = Reranker::<Released>::bind(forest(names)).check().unwrap_err();
            assert!(error.to_string().contains("feature"), "{error}");
        }
        assert_eq!(Reranker::<Extended>::bind(forest(&["height", "depth"])).check(), Ok(()));
    }
}
