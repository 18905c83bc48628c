//! The features that both languages take from their CRF.

use crate::learn::forest::features;

features! {
    /// Where a CRF puts an abbreviation among the others of its full form.
    struct CrfRank {
        /// Its log probability, that less the best one's, and the best one's.
        log: f32,
        behind: f32,
        best: f32,
        rank: usize,
    }
}
