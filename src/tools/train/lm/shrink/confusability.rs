//! How easily each word is taken for one that sounds alike.
//!
//! An n-gram for 北京大学 saves as many nats as one for 再, but nothing else sounds like 北京大学, so it
//! changes no conversion. Pruning weighs each loss by how easily the word is taken for another.

use crate::hanzi::Syllable;
use crate::tools::train::lm::model::{NEAR_ZERO, Vocabulary};
use crate::tools::train::lm::sources::Readings;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// The value for a word with no homophone, which still matters to initials and to the checker. Fitted, with
/// the square root below, on the dev sets' conversion.
const MIN_CONFUSABILITY: f32 = 0.15;

/// From 0 to 1 for each word, which occurs as often as `marginals` says.
pub(super) fn confusability(
    vocabulary: &Vocabulary,
    marginals: &[f64],
    readings: &Readings,
) -> Vec<f32> {
    let main_reading = |word: &String| {
        readings.of(word)[0].0.iter().flatten().map(|sound| sound.syllable).collect()
    };
    let sounds: Vec<Vec<Syllable>> = vocabulary.words().par_iter().map(main_reading).collect();
    let mut alike: FxHashMap<&[Syllable], f64> = FxHashMap::default();
    sounds
        .iter()
        .zip(marginals)
        .for_each(|(sound, share)| *alike.entry(sound).or_default() += share);

    let of_word = |(sound, own): (&Vec<Syllable>, &f64)| {
        if sound.is_empty() {
            return 1.0;
        }
        let mass = |part: &[Syllable]| alike.get(part).copied().unwrap_or(0.0);
        let apart =
            (1..sound.len()).map(|cut| mass(&sound[..cut]) * mass(&sound[cut..])).sum::<f64>();
        let rivals = 1.0 - own / (mass(sound) + apart).max(NEAR_ZERO);
        MIN_CONFUSABILITY + (1.0 - MIN_CONFUSABILITY) * (rivals.max(0.0) as f32).sqrt()
    };
    sounds.iter().zip(marginals).map(of_word).collect()
}
