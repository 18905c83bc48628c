//! Logarithms and probabilities that are the same on every platform.

/// The logarithm that stands for a probability of zero: far below that of anything counted.
const LEAST_LOG: f64 = -40.0;
/// Log odds past this are certainty, and their sums still fit an `f64` with room to spare.
const MOST_LOG_ODDS: f64 = 60.0;

/// The natural logarithm, the same to the last bit on every platform.
pub(crate) fn ln(value: f64) -> f32 {
    libm::log(value).max(LEAST_LOG) as f32
}

/// The probability of each score beside a zero for choosing none.
pub(crate) fn probabilities(scores: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let odds: Vec<f64> =
        scores.into_iter().map(|score| libm::exp(score.min(MOST_LOG_ODDS))).collect();
    let total = 1.0 + odds.iter().sum::<f64>();
    odds.iter().map(|odds| odds / total).collect()
}
