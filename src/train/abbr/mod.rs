//! The abbreviation models.

mod hmm;
mod pairs;

pub(crate) use pairs::Pair;

use super::crf::{self, Example, Settings};
use super::lm::Readings;
use crate::abbr::{Abbreviations, features};
use crate::crf::Labels;
use crate::store::CharMap;
use anyhow::{Result, ensure};

pub(crate) fn train(pairs: &[Pair], readings: &Readings) -> Result<Abbreviations> {
    let sound = |c: char| Some((c, u32::from(readings.of(&c.to_string())[0].0[0]?.syllable.0)));
    let sounds: CharMap = ('一'..='鿿').filter_map(sound).collect();
    let example = |pair: &Pair| {
        let kept = pair.kept()?;
        Some(Example {
            attributes: features::chinese(&pair.full, &sounds),
            kept: (0..pair.full.len()).map(|at| kept.contains(&at)).collect(),
        })
    };
    let examples: Vec<Example> = pairs.iter().filter_map(example).collect();
    ensure!(
        !examples.is_empty(),
        "no abbreviation is made of its full form's characters in their order"
    );
    let settings = Settings {
        labels: Labels { counts: 8, latent: 1 },
        shared: true,
        variance: 1.0,
        passes: 150,
    };
    let crf = crf::fit(&examples.iter().collect::<Vec<_>>(), &settings)?.pack(300_000);
    Ok(Abbreviations { crf, sounds, hmm: hmm::train(pairs) })
}
