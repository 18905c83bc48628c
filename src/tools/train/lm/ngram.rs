//! The word trigram: choose a vocabulary, estimate each genre, mix, and shrink to a size.

use super::backoff::Classes;
use super::estimate::GenreCounts;
use super::mix::Mixture;
use super::project::project;
use super::prune::Pruner;
use super::spell_out::spell_out;
use super::stakes::stakes;
use super::unigram::Unigram;
use super::weights::note_weights;
use super::{Arpa, Backoff, Material, Readings, Vocabulary, classes, pack};
use crate::hanzi::Script;
use crate::lm::{Lm, WordId};
use crate::store;
use crate::tools::train::corpus::{Genre, WORD_BYTES};
use crate::tools::train::progress;
use anyhow::{Result, ensure};
use rayon::prelude::*;

// These are chosen, not fitted.

/// How many words to estimate with, and how many frequent strings may compete to be among them.
const WORDS: usize = 330_000;
const STRINGS: usize = 20_000;
/// A string is a word of its own if it is this many nats likelier than its parts side by side.
const COHESION: f32 = 5.0;
/// The longest such string.
const LONGEST_COHESIVE: usize = 4;
/// The most word classes. Grouping words takes time in proportion.
const MOST_CLASSES: usize = 512;
/// About the bytes of a packed n-gram.
const NGRAM_BYTES: f64 = 2.9;
/// How near to the size allowed pruning aims, so that it ends in a few attempts.
const AIM: f64 = 0.998;
/// The probability of a character that the lexicon lacks.
const UNKNOWN: f32 = 1e-6;

/// With this many words, those that are dropped are too rare to be worth spelling out.
const AMPLE: usize = 1 << 17;
/// The cost, in nats, that keeps a dropped word out of the spelling of another.
const DROPPED: f32 = 1e4;

/// A model with nothing pruned.
pub(crate) struct Unpruned {
    pub script: Script,
    pub vocabulary: Vocabulary,
    pub model: Backoff,
}

/// Adds the frequent `strings` of `genres` that hold together best: names and terms.
pub(super) fn add_cohesive(unigram: &mut Unigram, genres: &[Genre], strings: &[(String, u32)]) {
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
        *count as f32 * (apart + (*count as f32 / tokens).ln() - COHESION)
    };
    let new = strings.iter().filter(|(string, _)| {
        string.chars().count() <= LONGEST_COHESIVE && unigram.vocabulary.id(string).is_none()
    });
    let mut ranked: Vec<(f32, &(String, u32))> =
        new.map(|string| (gain(string), string)).filter(|(gain, _)| *gain > 0.0).collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (_, (string, count)) in ranked.into_iter().take(STRINGS) {
        unigram.add(string, *count as f32 / tokens);
    }
}

/// Dictionary words, the most useful frequent strings, and all the `pinned` words.
fn vocabulary(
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
    Ok(unigram.keep_best(WORDS, |word| pinned.id(word).is_some()))
}

/// How many words a model of `bytes` has. Word ids take a whole number of bits, so they fill a power
/// of two if they can. The rule is chosen to give 2¹⁶ words in 1 MB, 2¹⁷ in 2.5 MB and 2¹⁸ in 10 MB, and each at least 13 bytes.
fn words_for(bytes: usize) -> usize {
    (bytes / 13).min(1 << ((bytes as f64).sqrt() * 90.0).max(2.0).log2() as u32)
}

/// How many word classes it has: chosen so that the table of their pairs takes at most 7% of it.
fn classes_for(bytes: usize) -> usize {
    1 << (((bytes as f64).sqrt() / 3.0).clamp(8.0, MOST_CLASSES as f64) as usize).ilog2()
}

/// Groups the words by a first mixture, of bigrams alone. The classes then smooth every order.
fn word_classes(
    unigram: &Unigram,
    counts: &[GenreCounts],
    given: &[Backoff],
    dev: &[u32],
) -> Classes {
    let plain = |counts: &GenreCounts| counts.bigram_model(unigram, &Classes::default());
    let mut components: Vec<Backoff> = counts.par_iter().map(plain).collect();
    components.extend(
        given.iter().map(|model| Backoff { trigrams: Default::default(), ..model.clone() }),
    );
    let mut mixture = Mixture::new(&components);
    mixture.fit(dev);
    let model = mixture.merged();
    // A short text has too few bigrams to tell many classes apart.
    classes::cluster(&model, classes_for(model.bigrams.words.len() * NGRAM_BYTES as usize))
}

impl Unpruned {
    /// Mixes the genres of `material` with the `others`, each named and in a given script.
    pub fn train(
        material: &Material,
        strings: &[(String, u32)],
        others: &[(String, Arpa, Option<Script>)],
    ) -> Result<Self> {
        let spelt: Vec<Vec<String>> =
            others.iter().map(|(_, arpa, script)| arpa.words(*script, material.script)).collect();
        let mut pinned = Vocabulary::default();
        spelt.iter().flatten().for_each(|word| _ = pinned.add(word));
        let unigram = vocabulary(material, strings, &pinned)?;

        let counts = GenreCounts::of_genres(material, &unigram)?;
        let mut given: Vec<Backoff> = others
            .iter()
            .zip(&spelt)
            .map(|(other, words)| other.1.onto(words, &unigram.vocabulary))
            .collect();
        let dev = unigram.vocabulary.split_lines(&material.dev, &unigram.costs());
        let classes = word_classes(&unigram, &counts, &given, &dev);

        for model in &mut given {
            model.classes.clone_from(&classes);
            model.normalise();
        }
        let mut components: Vec<Backoff> =
            counts.into_par_iter().map(|counts| counts.model(&unigram, &classes)).collect();
        components.extend(given);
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

    /// The model with about its `words` most useful words.
    fn with_words(&self, words: usize) -> Self {
        let marginals = self.model.marginals();
        let unigram = Unigram::new(
            self.vocabulary.clone(),
            marginals
                .iter()
                .zip(&self.model.unigrams)
                .map(|(&marginal, lowest)| (marginal as f32 + lowest) / 2.0)
                .collect(),
        );
        let vocabulary = unigram.keep_best(words, |_| false).vocabulary;
        let targets: Vec<Option<u32>> =
            self.vocabulary.words().iter().map(|word| vocabulary.id(word)).collect();
        let spelt = (words < AMPLE).then(|| {
            let costs = unigram.costs().into_iter().zip(&targets);
            let costs: Vec<f32> =
                costs.map(|(cost, kept)| kept.map_or(DROPPED, |_| cost)).collect();
            let pieces = |(id, word): (usize, &String)| {
                let (chars, mut pieces) = (Vec::from_iter(word.chars()), Vec::new());
                match targets[id] {
                    Some(_) => pieces.push(id as u32),
                    None => _ = self.vocabulary.split(&chars, &costs, chars.len() - 1, &mut pieces),
                }
                pieces
            };
            let pieces: Vec<_> =
                self.vocabulary.words().par_iter().enumerate().map(pieces).collect();
            spell_out(&self.model, &marginals, &pieces)
        });
        Self {
            script: self.script,
            model: project(
                spelt.as_ref().unwrap_or(&self.model),
                &marginals,
                &targets,
                vocabulary.len(),
            ),
            vocabulary,
        }
    }

    /// The best model that fits in `max_bytes`: all of this one if it does.
    pub fn shrink(&self, readings: &Readings, max_bytes: usize) -> Result<Lm> {
        let grams = |model: &Backoff| model.bigrams.words.len() + model.trigrams.words.len();
        if grams(&self.model) < max_bytes / 2 {
            let whole = pack(self.script, (&self.vocabulary, &self.model), readings);
            if store::write(&whole).len() <= max_bytes {
                return Ok(whole);
            }
        }
        let Self { script, vocabulary, model } = &self.with_words(words_for(max_bytes));
        let count = classes_for(max_bytes);
        let fits = (1..=count).contains(&model.classes.count);
        let classes = if fits { model.classes.clone() } else { classes::cluster(model, count) };
        let mut pruner =
            Pruner::new(model, classes, stakes(vocabulary, &model.marginals(), readings));
        let mut size = max_bytes / 4;
        for attempt in 0.. {
            pruner.prune(size);
            if attempt < 2 {
                pruner.refit();
            }
            pruner.kept.unigrams[WordId::UNKNOWN.index()] = UNKNOWN;
            let packed = pack(*script, (vocabulary, &pruner.kept), readings);
            let bytes = store::write(&packed).len();
            if bytes <= max_bytes && attempt > 1 {
                progress::note(format!(
                    "kept {} words, {} bigrams, {} trigrams",
                    vocabulary.len(),
                    pruner.kept.bigrams.words.len(),
                    pruner.kept.trigrams.words.len()
                ));
                return Ok(packed);
            }
            ensure!(
                size > 0 || bytes <= max_bytes,
                "the lexicon alone takes {bytes} bytes, more than the size allowed"
            );
            size = (size as f64 + (AIM * max_bytes as f64 - bytes as f64) / NGRAM_BYTES).max(0.0)
                as usize;
        }
        unreachable!("the loop returns")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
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
