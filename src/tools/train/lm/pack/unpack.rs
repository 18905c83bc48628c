//! Turns a packed model back into plain numbers, to export or adapt it.

use crate::error::{Result, require};
use crate::hanzi::Sound;
use crate::lm::{Cost, Level, Lm, WordId};
use crate::tools::train::lm::model::{Backoff, Classes, Grams, Vocabulary};
use crate::tools::train::lm::sources::{Readings, WordList};

/// The least and the most nats that a stored cost is taken for, so that a damaged model's
/// probabilities are neither infinite nor zero in an `f32`.
const COST_BOUNDS: (f32, f32) = (-40.0, 60.0);
/// The most word classes. No trainer makes so many, and their table grows with the square.
const MAX_STORED_CLASSES: usize = 4096;

fn probability(cost: i32) -> f32 {
    (-Cost(cost).nats().clamp(COST_BOUNDS.0, COST_BOUNDS.1)).exp()
}

/// The lists of `level`, where `rank` gives the place there of each of `contexts` contexts.
fn grams(
    level: &Level,
    words: usize,
    contexts: usize,
    rank: impl Fn(usize) -> Option<usize> + Sync,
) -> Result<Grams> {
    let mut ranks = (0..contexts).filter_map(&rank).enumerate();
    require(ranks.all(|(expected, rank)| rank == expected), "its contexts are out of order")?;
    let entry = |index| (level.words.get(index), probability(level.costs.get(index)));
    let mut grams = Grams::collect(contexts, |context| {
        rank(context).map_or(0..0, |rank| level.lists.range(rank)).map(entry).collect()
    });
    require(
        grams.words.iter().all(|&word| (word as usize) < words),
        "an n-gram has a word that the lexicon lacks",
    )?;
    grams.backoffs = (0..contexts)
        .map(|context| rank(context).map_or(1.0, |rank| probability(level.backoffs.get(rank))))
        .collect();
    Ok(grams)
}

/// Every word, in order of id.
pub(crate) fn vocabulary(Lm { lexicon, ngrams, .. }: &Lm) -> Result<Vocabulary> {
    let mut vocabulary = Vocabulary::default();
    for id in 0..ngrams.word_count {
        require(vocabulary.add(&lexicon.text(WordId(id))) == id, "a word is listed twice")?;
    }
    Ok(vocabulary)
}

pub(crate) fn unpack(lm: &Lm) -> Result<(Vocabulary, Backoff)> {
    let (vocabulary, ngrams) = (vocabulary(lm)?, &lm.ngrams);
    let (words, count) = (vocabulary.len(), usize::from(ngrams.classes.count));
    let mut model = Backoff::unigram_only(
        (0..words).map(|word| probability(ngrams.unigrams.get(word))).collect(),
    );
    if count > 0 {
        let of_word: Vec<u16> =
            (0..words).map(|word| ngrams.classes.of_word.get(word) as u16).collect();
        require(
            count <= MAX_STORED_CLASSES && of_word.iter().all(|&class| usize::from(class) < count),
            "a word's class does not exist",
        )?;
        model.classes = Classes {
            count,
            of_word,
            affinities: (0..count * count)
                .map(|cell| probability(ngrams.classes.affinities.get(cell)))
                .collect(),
        };
    }
    model.bigrams = grams(&ngrams.bigrams, words, words, Some)?;
    model.trigrams = grams(&ngrams.trigrams, words, model.bigrams.words.len(), |pair| {
        ngrams.continued.rank(pair)
    })?;
    Ok((vocabulary, model))
}

impl WordList {
    /// The words of a model, counted as often as it expects them.
    pub fn of_model(lm: &Lm) -> Result<Self> {
        let (vocabulary, model) = unpack(lm)?;
        let words = vocabulary
            .words()
            .iter()
            .cloned()
            .zip(model.marginals())
            .skip(WordId::SPECIAL.len())
            .collect();
        Ok(Self { name: "the built-in words".into(), words })
    }
}

impl Readings {
    /// Every reading of every word of a model.
    pub fn of_model(Lm { lexicon, .. }: &Lm) -> Self {
        let mut readings = Self::default();
        for (node, (_, rarity)) in
            (0..lexicon.nodes()).filter_map(|node| Some((node, lexicon.reading(node)?)))
        {
            let units = lexicon.units_to(node);
            if let Some(sounds) =
                units.iter().map(|&unit| lexicon.sound(unit)).collect::<Option<Vec<Sound>>>()
            {
                let word: String = units.iter().map(|&unit| lexicon.char(unit)).collect();
                readings.add(&word, &sounds, probability(rarity.0).into());
            }
        }
        for c in (0..lexicon.syllables.get(0)).map(|silent| lexicon.char(silent)) {
            for sound in lexicon.units_of_char(c).filter_map(|unit| lexicon.sound(unit)) {
                readings.add(&c.to_string(), &[sound], 1.0);
                readings.foreign.insert(c);
            }
        }
        readings
    }
}
