//! The features that both languages take from their CRF.

use crate::learn::forest::features;

features! {
    /// Where a CRF puts an abbreviation among the others of its full form.
    struct CrfRank {
        log_probability as "log": f32,
        /// Its log probability less that of the best abbreviation.
        gap_to_best as "behind": f32,
        best_log_probability as "best": f32,
        /// Its rank, counted from 0.
        rank: usize,
    }
}
