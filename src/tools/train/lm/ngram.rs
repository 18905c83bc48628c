//! The word trigram: choose a vocabulary, estimate each genre, and mix them.

use super::arpa::Arpa;
use super::estimate::{GenreCounts, Mixture, classes};
use super::model::{Backoff, Classes, Vocabulary, note_weights};
use super::pack::PACKED_NGRAM_BYTES;
use super::shrink::Unpruned;
use super::sources::Material;
use super::words::{Unigram, choose_words};
use crate::hanzi::Script;
use crate::tools::train::progress;
use anyhow::Result;
use rayon::prelude::*;

/// Groups the words by a first mixture, of bigrams alone. The classes then smooth every order.
fn word_classes(
    unigram: &Unigram,
    counts: &[GenreCounts],
    imported: &[Backoff],
    dev: &[u32],
) -> Classes {
    let plain = |counts: &GenreCounts| counts.bigram_model(unigram, &Classes::default());
    let mut components: Vec<Backoff> = counts.par_iter().map(plain).collect();
    components.extend(
        imported.iter().map(|model| Backoff { trigrams: Default::default(), ..model.clone() }),
    );
    let mut mixture = Mixture::new(&components);
    mixture.fit(dev);
    let model = mixture.merged();
    // A short text has too few bigrams to tell many classes apart.
    classes::cluster(
        &model,
        classes::count_for(model.bigrams.words.len() * PACKED_NGRAM_BYTES as usize),
    )
}

impl Unpruned {
    /// Mixes the genres of `material` with `others`, which are ARPA models with their names and scripts.
    pub fn train(
        material: &Material,
        strings: &[(String, u32)],
        others: &[(String, Arpa, Option<Script>)],
    ) -> Result<Self> {
        let spelt: Vec<Vec<String>> =
            others.iter().map(|(_, arpa, script)| arpa.words(*script, material.script)).collect();
        let mut pinned = Vocabulary::default();
        spelt.iter().flatten().for_each(|word| _ = pinned.add(word));
        let unigram = choose_words(material, strings, &pinned)?;

        let counts = GenreCounts::of_genres(material, &unigram)?;
        let mut imported: Vec<Backoff> = others
            .iter()
            .zip(&spelt)
            .map(|(other, words)| other.1.onto(words, &unigram.vocabulary))
            .collect();
        let dev = unigram.vocabulary.split_lines(&material.dev, &unigram.costs());
        let classes = word_classes(&unigram, &counts, &imported, &dev);

        for model in &mut imported {
            model.classes.clone_from(&classes);
            model.normalise();
        }
        let mut components: Vec<Backoff> =
            counts.into_par_iter().map(|counts| counts.model(&unigram, &classes)).collect();
        components.extend(imported);
        let mut mixture = Mixture::new(&components);
        mixture.fit(&dev);
        let names = material
            .genres
            .iter()
            .map(|genre| &genre.name)
            .chain(others.iter().map(|other| &other.0));
        note_weights(names.map(String::as_str), &mixture.weights);
        let model = mixture.merged();
        progress::note(format!(
            "{} words, {} bigrams, {} trigrams",
            model.unigrams.len(),
            model.bigrams.words.len(),
            model.trigrams.words.len()
        ));
        Ok(Self { script: material.script, vocabulary: unigram.vocabulary, model })
    }

    /// The model of an ARPA file. The characters of the `known` words that it lacks are added as rare
    /// words, so that anything can be typed.
    pub fn from_arpa(arpa: &Arpa, script: Script, known: &Vocabulary) -> Self {
        let (words, mut vocabulary) = (arpa.words(Some(script), script), Vocabulary::default());
        for c in known.words().iter().chain(&words).flat_map(|word| word.chars()) {
            vocabulary.add(&c.to_string());
        }
        words.iter().for_each(|word| _ = vocabulary.add(word));
        Self { script, model: arpa.onto(&words, &vocabulary), vocabulary }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tools::train::lm::shrink::Pruner;
    use crate::tools::train::toy;

    fn assert_normalised(model: &Backoff) {
        let words = 0..model.unigrams.len() as u32;
        for (a, b) in words.clone().flat_map(|a| words.clone().map(move |b| (a, b))) {
            let total: f64 = words.clone().map(|c| model.trigram(a, b, c)).sum();
            assert!((total - 1.0).abs() < 1e-3, "after {a} {b}: {total}");
        }
    }

    #[test]
    fn probabilities_sum_to_one_after_estimating_mixing_and_pruning() {
        let texts = [
            "北京大学，大学生活，北京大学生，北京大学生活",
            "背景，学生生活，生活背景，大学背景，学生背景",
        ];
        let parts = texts.map(|text| toy::estimated(text).1);
        assert_normalised(&parts[0]);
        let mut mixture = Mixture::new(&parts);
        let (vocabulary, _) = toy::estimated("北");
        mixture.fit(&vocabulary.split_lines(&"生活背景\n".repeat(9), &vec![1.0; vocabulary.len()]));
        assert!(mixture.weights[1] > 0.8, "{:?}", mixture.weights);
        let mixed = mixture.merged();
        assert_normalised(&mixed);

        let mut pruner =
            Pruner::new(&mixed, classes::cluster(&mixed, 8), vec![1.0; vocabulary.len()]);
        pruner.prune(6);
        pruner.refit();
        assert!(
            (1..=6).contains(&(pruner.kept.bigrams.words.len() + pruner.kept.trigrams.words.len()))
        );
        assert_normalised(&pruner.kept);
    }
}
