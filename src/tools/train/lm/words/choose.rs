//! The vocabulary of an n-gram model.

use super::unigram::Unigram;
use crate::tools::train::corpus::{Genre, WORD_BYTES};
use crate::tools::train::lm::model::Vocabulary;
use crate::tools::train::lm::sources::Material;
use anyhow::Result;

/// How many words to estimate with. It leaves the largest model, of 2¹⁸ words, some to choose from;
/// more would spread the counts over more n-grams, and take more memory.
const MAX_WORDS: usize = 330_000;
/// How many frequent strings may compete to be among them. Further down the ranking, more of them are
/// chance phrases, which displace dictionary words.
const MAX_STRINGS: usize = 20_000;
/// A string is a word of its own if it is this many nats likelier than its parts side by side. A
/// lower bound admits phrases that bigrams predict well enough; a higher one loses names.
const MIN_COHESION: f32 = 5.0;
/// The most characters in such a string. Longer ones are mostly phrases that one source repeats.
const MAX_COHESIVE_CHARS: usize = 4;

/// Adds the frequent `strings` of `genres` that hold together best: names and terms.
pub(crate) fn add_cohesive(unigram: &mut Unigram, genres: &[Genre], strings: &[(String, u32)]) {
    let (costs, tokens) = (
        unigram.costs(),
        genres.iter().map(|genre| genre.bytes() as f32 / WORD_BYTES as f32).sum::<f32>(),
    );
    let gain = |(string, count): &(String, u32)| {
        let apart = unigram.vocabulary.split(
            &string.chars().collect::<Vec<_>>(),
            &costs,
            usize::MAX,
            &mut Vec::new(),
        );
        *count as f32 * (apart + (*count as f32 / tokens).ln() - MIN_COHESION)
    };
    let new = strings.iter().filter(|(string, _)| {
        string.chars().count() <= MAX_COHESIVE_CHARS && unigram.vocabulary.id(string).is_none()
    });
    let mut ranked: Vec<(f32, &(String, u32))> =
        new.map(|string| (gain(string), string)).filter(|(gain, _)| *gain > 0.0).collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (_, (string, count)) in ranked.into_iter().take(MAX_STRINGS) {
        unigram.add(string, *count as f32 / tokens);
    }
}

/// Dictionary words, the most useful frequent strings, and all the `pinned` words.
pub(crate) fn choose_words(
    material: &Material,
    strings: &[(String, u32)],
    pinned: &Vocabulary,
) -> Result<Unigram> {
    let mut unigram = Unigram::start(
        material,
        pinned.words().iter().map(|word| (word.clone(), 1)).collect(),
        usize::MAX,
    )?;
    unigram.reestimate(material)?;
    add_cohesive(&mut unigram, &material.genres, strings);
    unigram.reestimate(material)?;
    Ok(unigram.keep_best(MAX_WORDS, |word| pinned.id(word).is_some()))
}
