//! Splits the miners' text into words.

use crate::abbr::words::{MAX_WORD_CHARS, Phrase};
use crate::lattice::Segmenter;
use crate::lm::{Lm, WordId};
use crate::tools::train::lm::{Unigram, unpack};
use anyhow::Result;
use rayon::prelude::*;

/// What ends a sentence, and a clause, within a document's line.
pub(super) const SENTENCE: char = '\t';
pub(super) const CLAUSE: char = ' ';
/// The probability of a word that is only a part of others: so low that no split uses it.
const ONLY_A_PART: f32 = 1e-12;

/// Splits text into the words of a model, with no word longer than three characters.
pub(crate) struct Splitter {
    pub unigram: Unigram,
    costs: Vec<f32>,
    /// For each word, the words that it is made of: itself, unless it is long.
    parts: Vec<Vec<u32>>,
    pub chars: Vec<Vec<char>>,
}

impl Splitter {
    pub fn new(lm: &Lm) -> Result<Self> {
        let (mut vocabulary, model) = unpack::unpack(lm)?;
        let mut probabilities: Vec<f32> =
            model.marginals().iter().map(|&marginal| marginal as f32).collect();
        let finely = |segmenter: &mut Segmenter, word: &String| {
            let phrase = Phrase::new(lm, segmenter, &word.chars().collect::<Vec<_>>());
            if phrase.text.len() <= MAX_WORD_CHARS {
                vec![word.clone()]
            } else {
                phrase.all_words().map(String::from_iter).collect()
            }
        };
        let parts: Vec<Vec<String>> =
            vocabulary.words().par_iter().map_init(Segmenter::default, finely).collect();
        let mut parts: Vec<Vec<u32>> = parts
            .iter()
            .map(|parts| parts.iter().map(|part| vocabulary.add(part)).collect())
            .collect();
        parts.extend((parts.len() as u32..vocabulary.len() as u32).map(|word| vec![word]));
        probabilities.resize(vocabulary.len(), ONLY_A_PART);
        let chars = vocabulary.words().iter().map(|word| word.chars().collect()).collect();
        let unigram = Unigram::new(vocabulary, probabilities);
        Ok(Self { costs: unigram.costs(), unigram, parts, chars })
    }

    /// The words of some clauses, with a boundary after each.
    pub fn words(&self, clauses: &str) -> Vec<u32> {
        let (mut whole, mut chars) = (Vec::new(), Vec::new());
        for clause in clauses.split([CLAUSE, '\n']).filter(|clause| !clause.is_empty()) {
            chars.clear();
            chars.extend(clause.chars());
            self.unigram.vocabulary.split(&chars, &self.costs, usize::MAX, &mut whole);
            whole.push(WordId::BOUNDARY.0);
        }
        whole.into_iter().flat_map(|word| &self.parts[word as usize]).copied().collect()
    }

    /// The characters of each word of one phrase.
    pub fn spelt_words(&self, phrase: &[char]) -> Vec<&[char]> {
        let words = self.words(&String::from_iter(phrase));
        words[..words.len().saturating_sub(1)]
            .iter()
            .map(|&word| &self.chars[word as usize][..])
            .collect()
    }

    /// The words of each sentence of a document's line; the first is its title.
    pub fn sentences(&self, line: &str) -> Vec<Vec<u32>> {
        line.split_terminator(SENTENCE).map(|sentence| self.words(sentence)).collect()
    }

    /// −log of the chance that a word of text is, or begins, `text`.
    pub fn cost(&self, text: &[char]) -> f32 {
        self.unigram.vocabulary.split(text, &self.costs, usize::MAX, &mut Vec::new())
    }
}
