//! Adapts a trained model to a field, with a little text or a list of words.

use super::ngram::{Full, add_cohesive};
use super::unigram::{Unigram, distribution};
use super::{Material, cfs, mix::Mixture, note_weights, project::project, unpack::unpack};
use crate::lm::{Lm, WordId};
use anyhow::Result;

/// However well the field's text predicts more of itself, general text keeps this much of the weight.
const GENERAL: f64 = 0.5;
/// The probability that a listed word is raised to, and the most that all of a list's words take.
const LISTED: f64 = 2e-5;
const ALL_LISTED: f64 = 0.1;

pub(crate) fn adapt(base: &Lm, material: &Material) -> Result<Full> {
    let (vocabulary, model) = unpack(base)?;
    let (known, marginals) = (vocabulary.len(), model.marginals());
    let mut unigram =
        Unigram::new(vocabulary, marginals.iter().map(|&marginal| marginal as f32).collect());
    let listed =
        material.word_lists.iter().flat_map(|list| &list.words).map(|(word, _)| word.clone());
    for word in listed.chain(material.characters()?.into_iter().map(String::from)) {
        for part in word.chars().map(String::from).chain([word.clone()]) {
            unigram.add(&part, 1e-9);
        }
    }
    let mut raised = vec![0.0f32; unigram.vocabulary.len()];
    for list in &material.word_lists {
        let all = (LISTED * list.words.len() as f64).min(ALL_LISTED) as f32;
        raised
            .iter_mut()
            .zip(distribution(&unigram.vocabulary, &list.words))
            .for_each(|(raised, share)| *raised = raised.max(share * all));
    }
    unigram
        .probabilities
        .iter_mut()
        .zip(&raised)
        .for_each(|(probability, raised)| *probability = probability.max(*raised));
    add_cohesive(&mut unigram, &material.genres, &cfs::strings(&material.genres, material.memory)?);

    let targets: Vec<Option<u32>> = (0..known as u32).map(Some).collect();
    let mut model = project(&model, &marginals, &targets, unigram.vocabulary.len());
    model
        .unigrams
        .iter_mut()
        .zip(&raised)
        .for_each(|(probability, raised)| *probability = probability.max(*raised));
    // A new word keeps the company of the known word that it ends with.
    let costs = unigram.costs();
    for (id, word) in unigram
        .vocabulary
        .words()
        .iter()
        .enumerate()
        .skip(known)
        .filter(|_| model.classes.count > 0)
    {
        let (chars, mut parts) = (word.chars().collect::<Vec<_>>(), Vec::new());
        unigram.vocabulary.split(&chars, &costs, (chars.len() - 1).max(1), &mut parts);
        let head = parts
            .last()
            .copied()
            .filter(|&part| (part as usize) < known)
            .unwrap_or(WordId::UNKNOWN.0);
        model.classes.of_word[id] = model.classes.of_word[head as usize];
    }
    model.normalise();
    if material.genres.is_empty() {
        return Ok(Full { script: base.script, vocabulary: unigram.vocabulary, model });
    }

    unigram.listed.clone_from(&model.unigrams);
    let components = [vec![model], material.estimate_genres(&unigram)?].concat();
    let mut mixture = Mixture::new(&components);
    mixture.fit(&unigram.vocabulary.split_lines(&material.dev, &costs));
    let general = mixture.weights[0].max(GENERAL);
    let rest = (1.0 - general) / (1.0 - mixture.weights[0]);
    mixture
        .weights
        .iter_mut()
        .enumerate()
        .for_each(|(index, weight)| *weight = if index == 0 { general } else { *weight * rest });
    note_weights(
        ["the model"].into_iter().chain(material.genres.iter().map(|genre| genre.name.as_str())),
        &mixture.weights,
    );
    Ok(Full { script: base.script, model: mixture.merged(), vocabulary: unigram.vocabulary })
}
