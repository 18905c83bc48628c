//! Trains the classifier of each confusion set on the clean corpus: multinomial logistic regression
//! by AdaGrad, pruned to the weights that matter most, and trained again.

use super::CleanGenre;
use super::sources::read_line;
use crate::correct::model::confusables::{Confusables, MOST_MEMBERS, WordContext};
use crate::correct::model::{Spelling, SpellingCount};
use crate::lm::Cost;
use crate::store::{Key, Table};
use crate::tools::train::progress;
use anyhow::Result;
use fastrand::Rng;
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::hash::BuildHasher;

/// How many weights all the sets have together. With [`BITS`] for each, they take about 335 kB.
const WEIGHTS: usize = 130_000;
const BITS: u32 = 4;
/// How many uses of a word are learnt from, for each slip within its set in the labelled text. Training's
/// time and memory thus go to the sets in which people err.
const USES_PER_SLIP: f64 = 1_500.0;
/// The slips that every set is taken to have, so that one the labelled text lacks is still learnt.
const PRIOR_SLIPS: f64 = 6.0;
/// The most uses of one word, lest 的 take all the memory.
const MOST_USES: f64 = 300_000.0;
/// How much likelier a use in conversation is to be sampled. The corpus has little of it, and people
/// slip most there.
const INFORMAL: f64 = 3.0;
/// A feature of fewer examples is dropped: its weight would be mostly noise.
const LEAST_COUNT: u32 = 3;
/// AdaGrad's learning rate.
const RATE: f32 = 0.25;
/// What AdaGrad adds to the sum of squared gradients, which holds rare features back.
const DAMPING: f32 = 0.5;
/// Passes over the examples. Nothing else keeps the weights small, so more would overfit.
const EPOCHS: usize = 2;

type Scores = [f32; MOST_MEMBERS];

/// One use of a word.
struct Use {
    member: usize,
    informal: bool,
    /// The symbols before it and then those after it, and how many are before.
    around: (Box<[char]>, usize),
    question: bool,
}

/// The examples of one set, and its weights.
struct Classifier {
    size: usize,
    keys: Vec<Key>,
    /// The place of the word in its set, whether it is in conversation, and the numbers of its features.
    examples: Vec<(usize, bool, Box<[u32]>)>,
    /// The log of the chance that a use of each word was sampled, in edited text and in conversation.
    sampled: [Scores; 2],
    weights: Vec<Scores>,
    squares: Vec<Scores>,
}

impl Classifier {
    fn new(sets: &Confusables, set: usize, mut uses: Vec<Use>, chances: &[[f64; 2]]) -> Self {
        let members = sets.sets.range(set);
        Rng::with_seed(3).shuffle(&mut uses);
        let (mut numbers, mut counted) = (FxHashMap::default(), Vec::<(Key, u32)>::new());
        let mut example = |Use { member, informal, around: (around, split), question }: Use| {
            let ((before, after), mut features) = (around.split_at(split), Vec::new());
            WordContext { before, after, question }.features(set, |key| {
                let number = *numbers.entry(key).or_insert_with(|| {
                    counted.push((key, 0));
                    counted.len() - 1
                });
                counted[number].1 += 1;
                features.push(number as u32);
            });
            (member - members.start, informal, features.into())
        };
        let examples = uses.into_iter().map(&mut example).collect();
        let sampled = [0, 1].map(|register| {
            std::array::from_fn(|place| {
                chances
                    .get(members.start + place)
                    .map_or(0.0, |chance| chance[register].ln() as f32)
            })
        });
        let keys = counted.iter().map(|feature| feature.0).collect();
        let mut classifier = Self {
            size: members.len(),
            keys,
            examples,
            sampled,
            weights: Vec::new(),
            squares: Vec::new(),
        };
        classifier.keep(|feature| counted[feature].1 >= LEAST_COUNT);
        classifier
    }

    /// Drops the other features, and numbers these afresh.
    fn keep(&mut self, kept: impl Fn(usize) -> bool) {
        let (mut numbers, keys) = (vec![None; self.keys.len()], std::mem::take(&mut self.keys));
        for (feature, key) in keys.into_iter().enumerate().filter(|(feature, _)| kept(*feature)) {
            numbers[feature] = Some(self.keys.len() as u32);
            self.keys.push(key);
        }
        for (.., features) in &mut self.examples {
            *features = features.iter().filter_map(|&feature| numbers[feature as usize]).collect();
        }
    }

    /// Trains from nothing, changing only the weights that are `free`.
    fn fit(&mut self, free: impl Fn(usize, usize) -> bool) {
        self.weights = vec![[0.0; MOST_MEMBERS]; self.keys.len()];
        self.squares = self.weights.clone();
        for (right, informal, features) in (0..EPOCHS).flat_map(|_| &self.examples) {
            let mut scores = self.sampled[usize::from(*informal)];
            for &feature in features {
                scores
                    .iter_mut()
                    .zip(self.weights[feature as usize])
                    .for_each(|(score, weight)| *score += weight);
            }
            let total: f32 = scores[..self.size].iter().map(|score| libm::expf(*score)).sum();
            for (place, score) in scores[..self.size].iter().enumerate() {
                let slope = f32::from(place == *right) - libm::expf(*score) / total;
                for feature in features
                    .iter()
                    .map(|&feature| feature as usize)
                    .filter(|&feature| free(feature, place))
                {
                    self.squares[feature][place] += slope * slope;
                    self.weights[feature][place] +=
                        RATE * slope / (DAMPING + self.squares[feature][place]).sqrt();
                }
            }
        }
    }

    /// About what each weight takes off the loss of one example. A feature's weights can all shift
    /// together, so they are measured from their median, which makes that one needless.
    fn saliences(&self) -> Vec<Scores> {
        let of_feature = |(weights, squares): (&Scores, &Scores)| {
            let mut sorted = *weights;
            sorted[..self.size].sort_by(f32::total_cmp);
            let median = sorted[(self.size - 1) / 2];
            std::array::from_fn(|place| {
                (weights[place] - median).powi(2) * squares[place] / self.examples.len() as f32
            })
        };
        self.weights.iter().zip(&self.squares).map(of_feature).collect()
    }
}

/// Calls `each` with every use of a member in a chunk of lines.
fn each_use(sets: &Confusables, chunk: &str, mut each: impl FnMut(usize, WordContext)) {
    for (symbols, question) in chunk.lines().map(read_line) {
        sets.occurrences(&symbols, |member, span| {
            each(member, WordContext::of(&symbols, &span, question))
        });
    }
}

/// For each member, the chance of sampling a use in edited text and in conversation.
fn chances(sets: &Confusables, genres: &[CleanGenre], slips: &[f64]) -> Result<Vec<[f64; 2]>> {
    let mut counts = vec![1.0; sets.members.len()];
    for genre in genres {
        let count = |chunk: &str| {
            let mut counts = vec![0.0; sets.members.len()];
            each_use(sets, chunk, |member, _| {
                counts[member] += if genre.using.informal { INFORMAL } else { 1.0 }
            });
            counts
        };
        genre.seen.scan("counting", count, |more| {
            counts.iter_mut().zip(more).for_each(|(count, more)| *count += more);
            Ok(())
        })?;
    }
    let chance = |(member, count): (usize, f64)| {
        let share = (USES_PER_SLIP * slips[sets.sets.owner(member)]).min(MOST_USES) / count;
        [share.min(1.0), (share * INFORMAL).min(1.0)]
    };
    Ok(counts.into_iter().enumerate().map(chance).collect())
}

/// The uses to learn from, by set.
fn sample(
    sets: &Confusables,
    genres: &[CleanGenre],
    chances: &[[f64; 2]],
) -> Result<Vec<Vec<Use>>> {
    let mut all: Vec<Vec<Use>> = (0..sets.sets.ranges()).map(|_| Vec::new()).collect();
    for genre in genres {
        let (informal, register) = (genre.using.informal, usize::from(genre.using.informal));
        let sample = |chunk: &str| {
            let (mut random, mut uses) =
                (Rng::with_seed(FxBuildHasher.hash_one(chunk)), Vec::new());
            each_use(sets, chunk, |member, WordContext { before, after, question }| {
                if random.f64() < chances[member][register] {
                    uses.push(Use {
                        member,
                        informal,
                        around: ([before, after].concat().into(), before.len()),
                        question,
                    });
                }
            });
            uses
        };
        genre.seen.scan("sampling", sample, |uses| {
            uses.into_iter().for_each(|one| all[sets.sets.owner(one.member)].push(one));
            Ok(())
        })?;
    }
    Ok(all)
}

/// How often the labelled text has one word of `set` for another, as `spelling` counts it.
fn slips(sets: &Confusables, set: usize, spelling: &Spelling) -> f64 {
    let words: Vec<Vec<char>> =
        sets.sets.range(set).map(|member| sets.members.chars(member).collect()).collect();
    let pairs = words.iter().flat_map(|typed| words.iter().map(move |meant| (typed, meant)));
    let count = |(typed, meant): (&Vec<char>, &Vec<char>)| {
        let (typed, meant): (Vec<char>, Vec<char>) =
            typed.iter().zip(meant).filter(|(a, b)| a != b).unzip();
        spelling.count(SpellingCount::Slip(&typed, &meant))
    };
    PRIOR_SLIPS + pairs.filter(|(typed, meant)| typed != meant).map(count).sum::<f64>()
}

/// The weights of `sets`. Those in which people slip most, by the counts of `spelling`, get the most.
pub(super) fn train(
    sets: &Confusables,
    genres: &[CleanGenre],
    spelling: &Spelling,
) -> Result<Table> {
    let slips: Vec<f64> = (0..sets.sets.ranges()).map(|set| slips(sets, set, spelling)).collect();
    let chances = chances(sets, genres, &slips)?;
    let first = |(set, uses)| {
        let mut classifier = Classifier::new(sets, set, uses, &chances);
        classifier.fit(|_, _| true);
        let mut saliences = classifier.saliences();
        saliences.as_flattened_mut().iter_mut().for_each(|salience| *salience *= slips[set] as f32);
        (classifier, saliences)
    };
    let unpruned: Vec<_> = sample(sets, genres, &chances)?
        .into_par_iter()
        .with_max_len(1)
        .enumerate()
        .map(first)
        .collect();
    let mut all: Vec<f32> = unpruned.iter().flat_map(|set| set.1.as_flattened()).copied().collect();
    all.par_sort_unstable_by(|a, b| b.total_cmp(a));
    let least = all.get(WEIGHTS).copied().unwrap_or(0.0);
    let uses: usize = unpruned.iter().map(|set| set.0.examples.len()).sum();
    progress::note(format!("{} confusion sets, {uses} uses", unpruned.len()));

    let second = |(mut classifier, mut saliences): (Classifier, Vec<Scores>)| {
        let matters = |saliences: &Scores| saliences.iter().any(|&salience| salience > least);
        classifier.keep(|feature| matters(&saliences[feature]));
        saliences.retain(matters);
        classifier.fit(|feature, place| saliences[feature][place] > least);
        let entries =
            classifier.keys.into_iter().zip(classifier.weights).flat_map(|(key, weights)| {
                weights
                    .into_iter()
                    .enumerate()
                    .map(move |(place, weight)| (key, place, Cost::from_nats(weight).0))
            });
        entries.filter(|entry| entry.2 != 0)
    };
    Ok(Table::new(
        &unpruned.into_par_iter().with_max_len(1).flat_map_iter(second).collect::<Vec<_>>(),
        BITS,
    ))
}
