//! The forward-backward algorithm over one text, for equations 5 and 6 of Sun et al.
//!
//! A *potential* is the exponential of a score, and the *mass* of a set of paths is the sum, over
//! the paths, of the product of their potentials. Potentials are rescaled at each position so that
//! nothing underflows and all paths together have a mass of one. Masses are then probabilities.

use super::Labels;

/// The least score of a state, relative to the best at its position. It keeps products of
/// potentials from underflowing an `f64`.
const MIN_EMISSION_SCORE: f64 = -200.0;
/// The greatest size of a transition weight. It keeps products of potentials from overflowing.
const MAX_TRANSITION_SCORE: f64 = 60.0;

/// The distribution over the labellings of one text.
#[derive(Debug, Clone)]
pub(crate) struct Chain {
    pub labels: Labels,
    /// The number of characters.
    pub len: usize,
    /// The potential of each transition, laid out as [`Labels::transitions`] describes.
    pub transitions: Vec<f64>,
    /// The potential of each state, in a row for each position.
    pub emissions: Vec<f64>,
    /// The result of forward-backward over every labelling.
    pub all_paths: PathMasses,
}

/// The result of forward-backward over some set of paths. Each array has a row of states for each
/// position.
#[derive(Debug, Clone, Default)]
pub(crate) struct PathMasses {
    /// The mass of the paths from the start up to and including each state.
    pub forward: Vec<f64>,
    /// The mass of the paths from just after each state to the end.
    pub backward: Vec<f64>,
    /// The mass of all the paths.
    pub total: f64,
}

impl Chain {
    /// Runs forward-backward over a text of `len` characters. `score(position, scores, shared)`
    /// must add up the feature weights of one position, as [`Labels::add`] does.
    pub fn new(
        labels: Labels,
        transitions: &[f64],
        len: usize,
        score: impl Fn(usize, &mut [f64], &mut [f64; 2]),
    ) -> Self {
        let states = labels.states();
        let mut emissions = vec![0.0; len * states];
        // For each state of one count, 1 or 0 for whether each of the two shared weights applies to
        // it.
        let shares_weight: Vec<[f64; 2]> = (0..labels.width())
            .map(|state| [labels.changes(state), labels.keeps(state)].map(f64::from))
            .collect();
        for (position, row) in emissions.chunks_mut(states).enumerate() {
            let mut shared = [0.0; 2];
            score(position, row, &mut shared);
            // No more characters can have been kept than have been read.
            let reachable = labels.of(position + 1, true).end;
            let (row, unreachable) = row.split_at_mut(reachable);
            unreachable.fill(0.0);
            for scores in row.chunks_mut(labels.width()) {
                scores.iter_mut().zip(&shares_weight).for_each(|(score, shares)| {
                    *score += shares[0] * shared[0] + shares[1] * shared[1]
                });
            }
            let best_score = row.iter().copied().fold(f64::MIN, f64::max);
            row.iter_mut().for_each(|score| {
                *score = libm::exp((*score - best_score).max(MIN_EMISSION_SCORE))
            });
        }
        let potential = |(index, weight): (usize, &f64)| {
            if labels.forbids(index) {
                0.0
            } else {
                libm::exp(weight.clamp(-MAX_TRANSITION_SCORE, MAX_TRANSITION_SCORE))
            }
        };
        let transitions = transitions.iter().enumerate().map(potential).collect();
        let mut chain =
            Self { labels, len, transitions, emissions, all_paths: PathMasses::default() };

        // The forward pass, which rescales each position's emissions as it goes.
        let mut forward = vec![0.0; len * states];
        for position in 0..len {
            chain.step_forward(&mut forward, position, None);
            let row = position * states..(position + 1) * states;
            let mass = match position + 1 == len {
                true => {
                    (0..states).map(|state| forward[row.start + state] * chain.ending(state)).sum()
                }
                false => forward[row.clone()].iter().sum::<f64>(),
            };
            row.for_each(|index| {
                forward[index] /= mass;
                chain.emissions[index] /= mass;
            });
        }
        chain.all_paths = PathMasses { forward, backward: chain.backward(None), total: 1.0 };
        chain
    }

    /// The index of the transition from `state`, or from the start if that is `None`, to state
    /// `to`.
    #[inline]
    fn transition_index(&self, state: Option<usize>, to: usize) -> usize {
        state.unwrap_or(self.labels.states()) * self.labels.width() + to % self.labels.width()
    }

    /// The index of the weight of ending in `state`.
    pub fn ending_index(&self, state: usize) -> usize {
        (self.labels.states() + 1) * self.labels.width() + state
    }

    /// The potential of ending in `state`.
    pub(super) fn ending(&self, state: usize) -> f64 {
        self.transitions[self.ending_index(state)]
    }

    /// The potential of going from `state`, or from the start, to state `to` at `position`.
    #[inline]
    pub(super) fn potential(&self, state: Option<usize>, position: usize, to: usize) -> f64 {
        self.transitions[self.transition_index(state, to)]
            * self.emissions[position * self.labels.states() + to]
    }

    /// The mass of all the paths from `state` at `position` to the end.
    pub(super) fn backward_mass(&self, position: usize, state: usize) -> f64 {
        self.all_paths.backward[position * self.labels.states() + state]
    }

    /// Calls `visit(from, to, transition index)` for each transition into `position` that counts
    /// rightly: PⱼSⱼ, PⱼPⱼ₊₁, SⱼSⱼ and SⱼPⱼ₊₁. At the start, `from` is `None`. If `keep` is given,
    /// only the transitions into that label are visited.
    #[inline(always)]
    pub fn each_transition(
        &self,
        position: usize,
        keep: Option<bool>,
        mut visit: impl FnMut(Option<usize>, usize, usize),
    ) {
        let (labels, width, latent) =
            (self.labels, self.labels.width(), usize::from(self.labels.latent));
        let mut leave = |from: Option<usize>, count: usize| {
            let row = from.unwrap_or(labels.states()) * width;
            let kept_before = usize::from(from.is_some_and(|from| from - count * width >= latent));
            let hidden_states =
                if labels.second_order { kept_before..kept_before + 1 } else { 0..latent };
            for kept in
                [false, true].into_iter().filter(|&kept| keep.is_none_or(|keep| keep == kept))
            {
                let first = labels.of(count + usize::from(kept), kept).start;
                hidden_states.clone().for_each(|hidden| {
                    visit(from, first + hidden, row + usize::from(kept) * latent + hidden)
                });
            }
        };
        if position == 0 {
            return leave(None, 0);
        }
        for count in 0..=position.min(labels.counts.into()) {
            (count * width..(count + 1) * width).for_each(|from| leave(Some(from), count));
        }
    }

    /// Fills the row of `forward` at `position` from the row before. If `keep` is given, only the
    /// states of that label get any mass.
    pub fn step_forward(&self, forward: &mut [f64], position: usize, keep: Option<bool>) {
        let (states, at) = (self.labels.states(), position * self.labels.states());
        self.each_transition(position, keep, |from, to, index| {
            let before = from.map_or(1.0, |from| forward[at - states + from]);
            forward[at + to] += before * self.transitions[index] * self.emissions[at + to];
        });
    }

    /// The backward masses of all paths, or of those with the labels `kept` if they are given.
    pub fn backward(&self, kept: Option<&[bool]>) -> Vec<f64> {
        let states = self.labels.states();
        let mut backward = vec![0.0; self.len * states];
        backward
            .iter_mut()
            .rev()
            .zip((0..states).rev())
            .for_each(|(mass, state)| *mass = self.ending(state));
        for position in (1..self.len).rev() {
            let at = position * states;
            self.each_transition(position, kept.map(|kept| kept[position]), |from, to, index| {
                backward[at - states + from.unwrap_or(0)] +=
                    self.transitions[index] * self.emissions[at + to] * backward[at + to];
            });
        }
        backward
    }

    /// For each position, the probability that it is kept.
    pub fn keep_probabilities(&self) -> Vec<f64> {
        let states = self.labels.states();
        let kept = |position| {
            let keeping = (0..states).filter(|&state| self.labels.keeps(state));
            keeping.map(|state| self.all_paths.posterior(position * states + state)).sum()
        };
        (0..self.len).map(kept).collect()
    }
}

impl PathMasses {
    /// The probability that a path goes through the position and state at `index`.
    pub fn posterior(&self, index: usize) -> f64 {
        self.forward[index] * self.backward[index] / self.total
    }
}
