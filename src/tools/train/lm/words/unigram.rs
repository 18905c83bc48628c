//! A unigram model over strings, re-estimated by Viterbi training and pruned by likelihood.

use crate::tools::train::lm::model::{Event, UNSEEN, Vocabulary, fit_weights, note_weights};
use crate::tools::train::lm::sources::Material;
use anyhow::Result;
use rayon::prelude::*;

/// Taken off a string's count in each genre, because a string picked for being frequent is less
/// frequent in new text. At one or more, a string that occurs once would count for nothing.
const DISCOUNT: f64 = 0.9;

pub(crate) struct Unigram {
    pub vocabulary: Vocabulary,
    pub probabilities: Vec<f32>,
    /// The part of each probability that comes from the word lists.
    pub listed: Vec<f32>,
}

/// The relative frequencies of a list's words.
pub(crate) fn distribution(vocabulary: &Vocabulary, words: &[(String, f64)]) -> Vec<f32> {
    let total: f64 = words.iter().map(|(_, count)| count).sum();
    let mut shares = vec![0.0; vocabulary.len()];
    for (word, count) in words {
        if let Some(id) = vocabulary.id(word) {
            shares[id as usize] += (count / total.max(UNSEEN)) as f32;
        }
    }
    shares
}

impl Unigram {
    pub fn new(vocabulary: Vocabulary, probabilities: Vec<f32>) -> Self {
        Self { vocabulary, listed: probabilities.clone(), probabilities }
    }

    /// Half of the mass goes to `strings` by their counts, and half to the word lists. Every
    /// character that occurs is a word, so that any text can be split.
    pub fn start(material: &Material, strings: Vec<(String, u32)>, longest: usize) -> Result<Self> {
        let strings: Vec<(String, f64)> =
            strings.into_iter().map(|(string, count)| (string, count.into())).collect();
        let mut vocabulary = Vocabulary::default();
        let listed = material.word_lists.iter().flat_map(|list| &list.words);
        for (word, _) in listed.chain(&strings).filter(|(word, _)| word.chars().count() <= longest)
        {
            vocabulary.add(word);
        }
        let mut present = material.characters()?;
        present.extend(vocabulary.words().iter().flat_map(|word| word.chars()));
        present.iter().for_each(|c| _ = vocabulary.add(&c.to_string()));

        let mut probabilities: Vec<f32> = distribution(&vocabulary, &strings)
            .iter()
            .map(|share| share / 2.0 + UNSEEN as f32)
            .collect();
        for list in &material.word_lists {
            let shares = distribution(&vocabulary, &list.words);
            probabilities
                .iter_mut()
                .zip(shares)
                .for_each(|(p, share)| *p += share / 2.0 / material.word_lists.len() as f32);
        }
        Ok(Self::new(vocabulary, probabilities))
    }

    /// Adds a word with this probability, unless it is there.
    pub fn add(&mut self, word: &str, probability: f32) {
        if self.vocabulary.add(word) as usize == self.probabilities.len() {
            self.probabilities.push(probability);
            self.listed.push(0.0);
        }
    }

    pub fn costs(&self) -> Vec<f32> {
        self.probabilities.iter().map(|probability| -probability.ln()).collect()
    }

    /// Splits the corpus, counts, and mixes the genres and word lists with weights fitted on dev.
    pub fn reestimate(&mut self, material: &Material) -> Result<()> {
        let (vocabulary, costs) = (&self.vocabulary, self.costs());
        let mut components = Vec::new();
        for genre in &material.genres {
            let mut counts = vec![0u32; vocabulary.len()];
            genre.scan(
                "splitting",
                |chunk| vocabulary.split_lines(chunk, &costs),
                |words| {
                    words.iter().for_each(|&word| counts[word as usize] += 1);
                    Ok(())
                },
            )?;
            let total = counts.iter().map(|&count| f64::from(count)).sum::<f64>().max(1.0);
            components.push(
                counts
                    .iter()
                    .map(|&count| ((f64::from(count) - DISCOUNT).max(0.0) / total) as f32)
                    .collect::<Vec<_>>(),
            );
        }
        components
            .extend(material.word_lists.iter().map(|list| distribution(vocabulary, &list.words)));

        let event = |&word: &u32| Event {
            probabilities: components
                .iter()
                .map(|shares| f64::from(shares[word as usize]))
                .collect(),
            trust: vec![1.0; components.len()],
        };
        let events: Vec<_> =
            vocabulary.split_lines(&material.dev, &costs).iter().map(event).collect();
        let weights = fit_weights(components.len(), &events);
        let names = material
            .genres
            .iter()
            .map(|genre| &genre.name)
            .chain(material.word_lists.iter().map(|list| &list.name));
        note_weights(names.map(String::as_str), &weights);
        let mixed = |first: usize| {
            let share = |word: usize| {
                components
                    .iter()
                    .zip(&weights)
                    .skip(first)
                    .map(|(shares, weight)| f64::from(shares[word]) * weight)
                    .sum::<f64>()
            };
            (0..vocabulary.len()).map(|word| (share(word) + UNSEEN) as f32).collect()
        };
        (self.probabilities, self.listed) = (mixed(0), mixed(material.genres.len()));
        Ok(())
    }

    /// How much log likelihood a word of text would lose if each string had to be spelt by shorter ones.
    pub fn gains(&self) -> Vec<f32> {
        let costs = self.costs();
        let gain = |(id, word): (usize, &String)| {
            let chars: Vec<char> = word.chars().collect();
            if chars.len() == 1 {
                return f32::INFINITY;
            }
            self.probabilities[id]
                * (self.vocabulary.split(&chars, &costs, chars.len() - 1, &mut Vec::new())
                    - costs[id])
        };
        self.vocabulary.words().par_iter().enumerate().map(gain).collect()
    }

    /// The `count` strings with the greatest gain, all single characters, and whatever is `pinned`.
    pub fn keep_best(&self, count: usize, pinned: impl Fn(&str) -> bool) -> Self {
        let gains = self.gains();
        let mut ranked = gains.clone();
        ranked.par_sort_unstable_by(|a, b| b.total_cmp(a));
        let least = ranked.get(count).map_or(0.0, |gain| gain.clamp(0.0, f32::MAX));
        self.subset(|id| gains[id] > least || pinned(&self.vocabulary.words()[id]))
    }

    pub fn subset(&self, keep: impl Fn(usize) -> bool) -> Self {
        let (vocabulary, ids) = self.vocabulary.subset(keep);
        let pick = |all: &[f32]| ids.iter().map(|&id| all[id]).collect();
        Self { vocabulary, probabilities: pick(&self.probabilities), listed: pick(&self.listed) }
    }
}
