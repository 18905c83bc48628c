//! Fits the weights of a mixture on development text.

/// Each source is credited with this share of the events. With less, a source that the dev text happens
/// not to need loses all its weight; with more, useless sources dilute the good ones.
const PRIOR_SHARE: f64 = 0.002;
/// Each round is a pass over the dev text. With too few, the weights stay near their even start.
const ROUNDS: usize = 40;

/// A word of the dev text: its probability under each component, and what each component's weight
/// is multiplied by there.
pub(crate) struct Event {
    pub probabilities: Vec<f64>,
    pub trust: Vec<f64>,
}

/// The mixture weights under which `events` are likeliest. Where trust is even, this is
/// expectation maximisation.
pub(crate) fn fit_weights(components: usize, events: &[Event]) -> Vec<f64> {
    let mut weights = vec![1.0 / components as f64; components];
    let floor = PRIOR_SHARE * events.len().max(1) as f64;
    for _ in 0..ROUNDS {
        let (mut posterior_sums, mut prior_sums) = (vec![floor; components], vec![0.0; components]);
        for Event { probabilities, trust } in events {
            let prior = |index: usize| weights[index] * trust[index];
            let all: f64 = (0..components).map(prior).sum();
            let total: f64 = (0..components).map(|index| prior(index) * probabilities[index]).sum();
            for index in (0..components).filter(|_| total > 0.0) {
                posterior_sums[index] += prior(index) * probabilities[index] / total;
                prior_sums[index] += prior(index) / all;
            }
        }
        let scaled = |index: usize| {
            weights[index] * posterior_sums[index] / (prior_sums[index] + floor * weights[index])
        };
        let total: f64 = (0..components).map(scaled).sum();
        weights = (0..components).map(|index| scaled(index) / total).collect();
    }
    weights
}

pub(crate) fn note_weights<'a>(names: impl Iterator<Item = &'a str>, weights: &[f64]) {
    let listed: Vec<String> =
        names.zip(weights).map(|(name, weight)| format!("{name} {weight:.3}")).collect();
    crate::tools::train::progress::note(format!("weights: {}", listed.join(", ")));
}
