//! The log likelihood of one labelling, and its gradient.
//!
//! The slope of each weight is how often its feature is expected on the paths that have the right
//! labels, less how often it is expected on all paths. Forward-backward gives both expectations.

use crate::learn::crf::{Chain, PathMasses};

/// The floor under a labelling's probability, near the least positive `f64`. It keeps the logarithm
/// and the reciprocal finite.
const MIN_PROBABILITY: f64 = 1e-300;

/// Forward-backward over only the paths that have the labels `kept`. Their total mass is the
/// probability of that labelling.
fn masses_of_labelling(chain: &Chain, kept: &[bool]) -> PathMasses {
    let states = chain.labels.states();
    let mut forward = vec![0.0; chain.len * states];
    for (position, &keep) in kept.iter().enumerate() {
        chain.step_forward(&mut forward, position, Some(keep));
    }
    let backward = chain.backward(Some(kept));
    let total: f64 = (0..states).map(|state| forward[state] * backward[state]).sum();
    PathMasses { forward, backward, total: total.max(MIN_PROBABILITY) }
}

/// The log probability of the labelling `kept`. Its gradient is added to `transition_slopes`, and
/// written to `emission_slopes` as a row of states for each position.
pub(super) fn log_likelihood(
    chain: &Chain,
    kept: &[bool],
    transition_slopes: &mut [f64],
    emission_slopes: &mut Vec<f64>,
) -> f64 {
    let states = chain.labels.states();
    let (gold, all) = (&masses_of_labelling(chain, kept), &chain.all_paths);
    emission_slopes.clear();
    emission_slopes
        .extend((0..chain.len * states).map(|index| gold.posterior(index) - all.posterior(index)));
    for (masses, kept, scale) in [(gold, Some(kept), 1.0 / gold.total), (all, None, -1.0)] {
        for position in 0..chain.len {
            let row = position * states;
            chain.each_transition(position, kept.map(|kept| kept[position]), |from, to, index| {
                let before = from.map_or(1.0, |from| masses.forward[row - states + from]);
                transition_slopes[index] += scale
                    * before
                    * chain.transitions[index]
                    * chain.emissions[row + to]
                    * masses.backward[row + to];
            });
        }
    }
    for (state, difference) in emission_slopes[(chain.len - 1) * states..].iter().enumerate() {
        transition_slopes[chain.ending_index(state)] += difference;
    }
    gold.total.ln()
}
