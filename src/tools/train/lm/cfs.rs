//! Unigram models over Chinese frequent strings (Lin and Yu, section 2).
//!
//! [`plain`] is the paper's estimator: each string's probability is its share of the net frequencies.
//! [`train`] is ours, which only starts from them. It adds the word lists' words, and counts them all
//! again from the text's best splits.

use super::model::{Backoff, Vocabulary};
use super::pack::pack;
use super::sources::Material;
use super::words::frequent::{MAX_STRING_CHARS, paper_strings};
pub(crate) use super::words::frequent::{lengths, strings};
use super::words::{Unigram, distribution};
use crate::lm::{Lm, WordId};
use crate::store;
use crate::text::is_han;
use crate::tools::train::progress;
use anyhow::{Result, ensure};
use rayon::prelude::*;
use std::collections::BTreeSet;

/// About the bytes of a packed string.
const PACKED_STRING_BYTES: usize = 6;
/// The share of the size allowed that the next attempt aims for. Nearer to one, more attempts
/// overshoot; lower, room is wasted.
const TARGET_FILL: f64 = 0.997;
/// Strings compete for the same text, so the weakest go in steps, with counts taken again between.
/// Each step keeps so many times as many as are wanted, and costs a pass over the text.
const SURPLUS_BY_STEP: [f64; 2] = [3.0, 1.4];

/// Packs the largest model that fits in `max_bytes`, among those that `best` gives for a number of strings.
fn pack_within(
    material: &Material,
    max_bytes: usize,
    best: impl Fn(usize) -> Unigram,
) -> Result<Lm> {
    let mut wanted = max_bytes / PACKED_STRING_BYTES;
    loop {
        let Unigram { vocabulary, probabilities, .. } = best(wanted);
        let packed = pack(
            material.script,
            (&vocabulary, &Backoff::unigram_only(probabilities)),
            &material.readings,
        );
        let bytes = store::write(&packed).len();
        if bytes <= max_bytes {
            progress::note(format!(
                "the model's strings: {}",
                lengths(vocabulary.words().iter().map(String::as_str))
            ));
            return Ok(packed);
        }
        ensure!(wanted > 0, "the characters alone take {bytes} bytes, more than the size allowed");
        wanted = (wanted as f64 * TARGET_FILL * max_bytes as f64 / bytes as f64) as usize;
    }
}

/// Our unigram model, over the best of `strings` and of the listed words that fit in `max_bytes`.
pub(crate) fn train(
    material: &Material,
    strings: Vec<(String, u32)>,
    max_bytes: usize,
) -> Result<Lm> {
    let mut model = Unigram::start(material, strings, MAX_STRING_CHARS)?;
    model.reestimate(material)?;
    for surplus in SURPLUS_BY_STEP {
        model = model
            .keep_best(((max_bytes / PACKED_STRING_BYTES) as f64 * surplus) as usize, |_| false);
        model.reestimate(material)?;
    }
    pack_within(material, max_bytes, |wanted| model.keep_best(wanted, |_| false))
}

/// The first `wanted` of `ranked` strings by their shares of the net frequencies. So that anything
/// can be typed, a boundary, a number and each of `characters` that is not among them count as one.
fn relative_frequencies(
    ranked: &[(String, f64)],
    characters: &BTreeSet<char>,
    wanted: usize,
) -> Unigram {
    let (mut vocabulary, mut counts) =
        (Vocabulary::default(), ranked[..wanted.min(ranked.len())].to_vec());
    counts.iter().for_each(|(string, _)| _ = vocabulary.add(string));
    for c in
        WordId::SPECIAL.iter().chain(characters.iter().filter(|&&c| is_han(c))).map(char::to_string)
    {
        if vocabulary.id(&c).is_none_or(|id| (id as usize) < WordId::SPECIAL.len()) {
            vocabulary.add(&c);
            counts.push((c, 1.0));
        }
    }
    let probabilities = distribution(&vocabulary, &counts);
    Unigram::new(vocabulary, probabilities)
}

/// Lin and Yu's own model, over as many of the strings with the highest net frequencies as fit in
/// `max_bytes`. Word lists give it only their characters.
pub(crate) fn plain(material: &Material, max_bytes: usize) -> Result<Lm> {
    let strings = paper_strings(&material.genres, material.memory)?;
    let mut ranked: Vec<(String, f64)> =
        strings.into_iter().map(|(string, count)| (string, count.into())).collect();
    ranked.par_sort_by(|a, b| b.1.total_cmp(&a.1).then(a.0.len().cmp(&b.0.len())));
    let mut characters = material.characters()?;
    characters.extend(
        material.word_lists.iter().flat_map(|list| &list.words).flat_map(|word| word.0.chars()),
    );
    pack_within(material, max_bytes, |wanted| relative_frequencies(&ranked, &characters, wanted))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tools::train::toy;

    #[test]
    fn the_plain_estimate_is_each_strings_share_of_the_net_frequencies() {
        // 北京 has a net frequency of 4, since its other 2 occurrences are within 北京大学.
        let text = format!("{}{}背", "北京，".repeat(4), "北京大学，".repeat(2));
        let material = Material {
            script: crate::hanzi::Script::Hans,
            genres: vec![toy::genre(&text)],
            word_lists: Vec::new(),
            readings: toy::readings(),
            dev: String::new(),
            memory: 1 << 20,
        };
        let lm = plain(&material, 1 << 20).unwrap();
        let count = |text: &str| {
            let word = lm.lexicon.find(&text.chars().collect::<Vec<_>>())?;
            // With 5 characters and 4 special words, the counts add up to 15.
            Some((15.0 * lm.ngrams.unigram(word).score().exp()).round())
        };
        assert_eq!(
            ["北京", "北京大学", "背", "大学"].map(count),
            [Some(4.0), Some(2.0), Some(1.0), None]
        );
    }
}
