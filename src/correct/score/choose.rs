//! Chooses the edits of a clause to report, and the suggestions for each.

use super::ScoredEdit;
use crate::correct::edit::are_near;
use crate::correct::{Correction, Edit};

/// The edits to report, in the order of the text. Each has a confidence of at least `threshold`, and no
/// earlier one of `edits` is in its way.
pub(crate) fn choose(edits: &[ScoredEdit], threshold: f64) -> Vec<&ScoredEdit> {
    let mut taken: Vec<&ScoredEdit> = Vec::new();
    for scored in edits.iter().filter(|scored| scored.confidence >= threshold) {
        // Two edits side by side are mostly two ways to mend one error, unless the second was
        // scored with the first already made.
        let reach = usize::from(!scored.is_assumed());
        if !taken.iter().any(|other| are_near(&scored.edit.span, &other.edit.span, reach)) {
            let place =
                taken.partition_point(|other| other.edit.span.start < scored.edit.span.start);
            taken.insert(place, scored);
        }
    }
    taken
}

/// The first `limit` of `edits` that replace the same symbols as `chosen`.
pub(crate) fn suggestions(edits: &[ScoredEdit], chosen: &Edit, limit: usize) -> Vec<Correction> {
    // Each was scored alone, but only one can be right, so their confidences may not add up past one.
    let mut left = 1.0f64;
    let correction = |scored: &ScoredEdit| {
        let confidence = scored.confidence.min(left);
        left -= confidence;
        Correction { text: scored.edit.meant.iter().collect(), confidence }
    };
    edits
        .iter()
        .filter(|scored| scored.edit.span == chosen.span)
        .take(limit)
        .map(correction)
        .collect()
}
