//! Tiny models and corpora for tests.

use super::corpus::{Genre, TextSource};
use super::lm::{Backoff, Grams, Readings, Vocabulary, pack};
use crate::hanzi::{Script, Sound};
use crate::lm::Lm;
use crate::tools::files::Reader;
use crate::tools::train::HeldOut;

pub(crate) fn genre(text: &str) -> Genre {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(file.path(), text).unwrap();
    let source = TextSource { path: file.path().into(), script: Some(Script::Hans) };
    Genre::read("toy", Reader::default(), &[source], Script::Hans, &HeldOut::default()).unwrap()
}

pub(crate) fn readings() -> Readings {
    let mut readings = Readings::default();
    for entry in
        "北 bei3,京 jing1,大 da4,大 dai4,学 xue2,生 sheng1,活 huo2,背 bei4,景 jing3".split(',')
    {
        let (word, sound) = entry.split_once(' ').unwrap();
        readings.add(word, &[Sound::parse(sound).unwrap()], 1.0);
    }
    readings
}

fn vocabulary() -> Vocabulary {
    let mut vocabulary = Vocabulary::default();
    "北 京 大 学 生 活 背 景 北京 背景 大学 学生 生活 大学生 北京大学"
        .split(' ')
        .for_each(|word| _ = vocabulary.add(word));
    vocabulary
}

/// The trigram model of a text in the toy vocabulary.
pub(crate) fn estimated(text: &str) -> (Vocabulary, Backoff) {
    let unigram = super::lm::Unigram::new(vocabulary(), vec![1.0 / 19.0; 19]);
    let counts = super::lm::GenreCounts::new(&genre(text), &unigram, 1 << 20, 1000).unwrap();
    (vocabulary(), counts.model(&unigram, &Default::default()))
}

/// Random weights, with few enough different values that packing rounds none of them.
pub(crate) fn random_backoff(seed: u64, order: usize) -> (Vocabulary, Backoff) {
    let vocabulary = vocabulary();
    let (words, mut random) = (vocabulary.len(), fastrand::Rng::with_seed(seed));
    let mut probability = || (-(random.u8(1..16) as f32) * 0.37).exp();
    let mut model = Backoff::unigram_only((0..words).map(|_| probability()).collect());
    let mut grams = |contexts: usize, share: f32| {
        let all = (0..contexts as u32)
            .flat_map(|context| (0..words as u32).map(move |word| (context, word)));
        let listed: Vec<_> = all.filter(|_| probability() > share).collect();
        let entries = listed.into_iter().map(|(context, word)| (context, word, probability()));
        let mut grams = Grams::new(contexts, entries);
        for context in 0..contexts {
            grams.backoffs[context] =
                if grams.list(context).is_empty() { 1.0 } else { probability() };
        }
        grams
    };
    if order > 1 {
        model.bigrams = grams(words, 0.1);
    }
    if order > 2 {
        model.trigrams = grams(model.bigrams.words.len(), 0.5);
    }
    (vocabulary, model)
}

pub(crate) fn random_model(seed: u64, order: usize) -> Lm {
    let (vocabulary, model) = random_backoff(seed, order);
    pack(Script::Hans, (&vocabulary, &model), &readings())
}
