//! The target for ARPA files.

use super::fixtures::lines;
use crate::convert::{ConvertOptions, Converter};
use crate::hanzi::{Script, Sound};
use crate::lm::LanguageModel;
use crate::store;
use crate::tools::train::lm::{Arpa, Readings, Unpruned, Vocabulary, arpa};
use anyhow::Result;

/// Room for any model that a fuzzer writes, and so little that the larger seeds must be pruned.
const SIZES: [usize; 2] = [1_000_000, 2_000];

/// Packs an ARPA file as `train arpa` does, converts with the model, and writes it as ARPA again.
pub fn arpa(input: &[u8]) -> Result<()> {
    let parsed = Arpa::parse("input", lines(&String::from_utf8_lossy(input)))?;
    let (mut known, mut readings) = (Vocabulary::default(), Readings::default());
    for (word, reading) in [("北", "bei3"), ("京", "jing1"), ("你", "ni3")] {
        known.add(word);
        readings.add(word, &[Sound::parse(reading).unwrap()], 1.0);
    }
    let unpruned = Unpruned::from_arpa(&parsed, Script::Hans, &known);

    let mut written = Vec::new();
    arpa::write((&unpruned.vocabulary, &unpruned.model), &mut written)?;
    Arpa::parse("output", lines(str::from_utf8(&written).unwrap())).expect("it reads back");

    for packed in SIZES.iter().filter_map(|&size| unpruned.shrink(&readings, size).ok()) {
        let model = LanguageModel::from_bytes(store::write(&packed)).expect("it loads");
        Converter::new(&model).convert("beijingni", &ConvertOptions::default())?;
    }
    Ok(())
}
