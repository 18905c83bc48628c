//! Adapts a trained model to a field, with a little text or a list of words.

use super::estimate::{GenreCounts, Mixture};
use super::model::{Backoff, UNSEEN, note_weights, project};
use super::pack::unpack::unpack;
use super::shrink::Unpruned;
use super::sources::Material;
use super::words::{Unigram, add_cohesive, distribution, frequent};
use crate::lm::{Lm, WordId};
use anyhow::Result;

/// However well the field's text predicts more of itself, general text keeps this much of the weight.
/// With less, the model would suit the field better, and everyday sentences worse.
const MIN_GENERAL_WEIGHT: f64 = 0.5;
/// The probability that a listed word is raised to, on average. Higher, it displaces common
/// homophones; lower, it loses to the same syllables read as several words.
const LISTED_WORD_PROBABILITY: f64 = 2e-5;
/// The most that all of a list's words take, so that a long list does not swamp the model.
const MAX_LIST_PROBABILITY: f64 = 0.1;

fn raise(probabilities: &mut [f32], least: impl IntoIterator<Item = f32>) {
    probabilities
        .iter_mut()
        .zip(least)
        .for_each(|(probability, least)| *probability = probability.max(least));
}

/// Adds the material's listed words and characters, and gives the least probability of each word.
fn add_listed(unigram: &mut Unigram, material: &Material) -> Result<Vec<f32>> {
    let listed =
        material.word_lists.iter().flat_map(|list| &list.words).map(|(word, _)| word.clone());
    for word in listed.chain(material.characters()?.into_iter().map(String::from)) {
        for part in word.chars().map(String::from).chain([word.clone()]) {
            unigram.add(&part, UNSEEN as f32);
        }
    }
    let mut least = vec![0.0; unigram.vocabulary.len()];
    for list in &material.word_lists {
        let all =
            (LISTED_WORD_PROBABILITY * list.words.len() as f64).min(MAX_LIST_PROBABILITY) as f32;
        raise(
            &mut least,
            distribution(&unigram.vocabulary, &list.words).iter().map(|share| share * all),
        );
    }
    Ok(least)
}

/// Puts each word after the first `known` in the class of the known word that it ends with.
fn classify_new_words(model: &mut Backoff, unigram: &Unigram, known: usize) {
    let costs = unigram.costs();
    for (id, word) in unigram.vocabulary.words().iter().enumerate().skip(known) {
        let (chars, mut parts) = (word.chars().collect::<Vec<_>>(), Vec::new());
        unigram.vocabulary.split(&chars, &costs, (chars.len() - 1).max(1), &mut parts);
        let head = parts.last().map(|&part| part as usize).filter(|&part| part < known);
        model.classes.of_word[id] = model.classes.of_word[head.unwrap_or(WordId::UNKNOWN.index())];
    }
}

/// Mixes the `general` model with those of the material's text.
fn mix_in(general: Backoff, unigram: &mut Unigram, material: &Material) -> Result<Backoff> {
    unigram.listed.clone_from(&general.unigrams);
    let counts = GenreCounts::of_genres(material, unigram)?;
    let own: Vec<Backoff> =
        counts.iter().map(|counts| counts.model(unigram, &general.classes)).collect();
    let components: Vec<Backoff> = [general].into_iter().chain(own).collect();
    let mut mixture = Mixture::new(&components);
    mixture.fit(&unigram.vocabulary.split_lines(&material.dev, &unigram.costs()));
    let general = mixture.weights[0].max(MIN_GENERAL_WEIGHT);
    let rest = (1.0 - general) / (1.0 - mixture.weights[0]);
    mixture.weights.iter_mut().for_each(|weight| *weight *= rest);
    mixture.weights[0] = general;
    let names = material.genres.iter().map(|genre| genre.name.as_str());
    note_weights(["the model"].into_iter().chain(names), &mixture.weights);
    Ok(mixture.merged())
}

/// The `base` model with the words of `material` added, and its text mixed in.
pub(crate) fn adapt(base: &Lm, material: &Material) -> Result<Unpruned> {
    let (vocabulary, model) = unpack(base)?;
    let (known, marginals) = (vocabulary.len(), model.marginals());
    let mut unigram =
        Unigram::new(vocabulary, marginals.iter().map(|&marginal| marginal as f32).collect());
    let least = add_listed(&mut unigram, material)?;
    raise(&mut unigram.probabilities, least.iter().copied());
    add_cohesive(
        &mut unigram,
        &material.genres,
        &frequent::strings(&material.genres, material.memory)?,
    );

    let targets: Vec<Option<u32>> = (0..known as u32).map(Some).collect();
    let mut model = project(&model, &marginals, &targets, unigram.vocabulary.len());
    raise(&mut model.unigrams, least);
    if model.classes.count > 0 {
        classify_new_words(&mut model, &unigram, known);
    }
    model.normalise();
    if !material.genres.is_empty() {
        model = mix_in(model, &mut unigram, material)?;
    }
    Ok(Unpruned { script: base.script, vocabulary: unigram.vocabulary, model })
}
