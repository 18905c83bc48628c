//! Quantises a model and lays it out as the runtime reads it.

use super::lexicon;
use crate::hanzi::Script;
use crate::lm::{Cost, Level, Lm, Ngrams, PackedClasses};
use crate::store::{Offsets, Quantised};
use crate::tools::train::lm::model::{Backoff, Grams, ModelWithWords};
use crate::tools::train::lm::sources::Readings;

/// Bits for a unigram's cost. There are few unigrams, and they rank all rare homophones, so they get the most.
const UNIGRAM_BITS: u32 = 7;
/// Bits for a longer n-gram's cost. One more would halve the rounding error, and leave room for fewer n-grams.
const NGRAM_BITS: u32 = 5;
/// Bits for a back-off weight or an affinity, with the same trade.
const BACKOFF_BITS: u32 = 5;
/// About the bytes of a packed n-gram: its word and its cost.
pub(crate) const PACKED_NGRAM_BYTES: f64 = 2.9;

pub(crate) fn pack(script: Script, (vocabulary, model): ModelWithWords, readings: &Readings) -> Lm {
    let (lexicon, order) = lexicon::build(vocabulary.words(), &model.unigrams, readings);
    Lm { script, lexicon, ngrams: pack_ngrams(model, &order), supplement: Default::default() }
}

fn costs(probabilities: impl Iterator<Item = f32>, bits: u32) -> Quantised {
    Quantised::new(
        probabilities.map(|probability| Cost::from_probability(probability.into()).0),
        bits,
    )
}

/// The lists of `contexts` with their words renumbered by `ids`, and the entries in their new order.
fn level(grams: &Grams, contexts: &[u32], ids: &[u32]) -> (Level, Vec<u32>) {
    if grams.words.is_empty() {
        return Default::default();
    }
    let mut entries: Vec<u32> = Vec::with_capacity(grams.words.len());
    let word = |entry: &u32| ids[grams.words[*entry as usize] as usize];
    for &context in contexts {
        let start = entries.len();
        entries.extend(grams.list(context as usize).map(|entry| entry as u32));
        entries[start..].sort_unstable_by_key(word);
    }
    let level = Level {
        lists: Offsets::from_lengths(
            0,
            contexts.iter().map(|&context| grams.list(context as usize).len()),
        ),
        backoffs: costs(
            contexts.iter().map(|&context| grams.backoffs[context as usize]),
            BACKOFF_BITS,
        ),
        words: entries.iter().map(word).collect(),
        costs: costs(entries.iter().map(|&entry| grams.probabilities[entry as usize]), NGRAM_BITS),
    };
    (level, entries)
}

/// Packs `model` so that its word `order[i]` has id `i`.
pub(crate) fn pack_ngrams(model: &Backoff, order: &[u32]) -> Ngrams {
    let ids = lexicon::inverse(order);
    let (bigrams, mut pairs) = level(&model.bigrams, order, &ids);
    let is_continued = |pair: &u32| !model.trigrams.list(*pair as usize).is_empty();
    let continued = pairs.iter().map(is_continued).collect();
    pairs.retain(is_continued);
    let of_word = order.iter().filter_map(|&word| model.classes.of_word.get(word as usize));
    Ngrams {
        word_count: order.len() as u32,
        unigrams: costs(order.iter().map(|&word| model.unigrams[word as usize]), UNIGRAM_BITS),
        classes: PackedClasses {
            count: model.classes.count as u16,
            of_word: of_word.map(|&class| class.into()).collect(),
            affinities: costs(model.classes.affinities.iter().copied(), BACKOFF_BITS),
        },
        bigrams,
        continued,
        trigrams: level(&model.trigrams, &pairs, &ids).0,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lm::{State, WordId};
    use crate::store;
    use crate::tools::train::toy;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn a_stored_model_scores_as_the_unpacked_one(seed: u64, order in 1..=3usize, ids in prop::array::uniform3(0..19u32)) {
            let (vocabulary, model) = toy::random_backoff(seed, order);
            let lm: Lm = store::read(store::write(&toy::random_model(seed, order)).into()).unwrap();
            let spelt = ids.map(|id| &vocabulary.words()[id as usize]);
            let words: [WordId; 3] = spelt.map(|word| lm.lexicon.find(&word.chars().collect::<Vec<_>>()).unwrap());
            prop_assert_eq!(words.map(|word| lm.lexicon.text(word)), spelt.map(String::clone));
            let cost = words.iter().fold((Cost::ZERO, State::START), |(_, state), &word| lm.ngrams.step(state, word)).0;
            prop_assert!((cost - Cost::from_probability(model.trigram(ids[0], ids[1], ids[2]))).0.abs() <= 2);
        }
    }
}
