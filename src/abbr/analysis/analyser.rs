//! The models and the buffers that one Chinese call works with.

use super::ShortWords;
use crate::abbr::labeller::{Labeller, attributes};
use crate::abbr::model::ChineseTables;
use crate::abbr::words::Phrase;
use crate::lattice::{Segmentation, Segmenter};
use crate::lm::Lm;
use crate::store::Key;

pub(crate) struct Analyser<'a> {
    pub labeller: &'a Labeller,
    pub chinese: &'a ChineseTables,
    pub lm: &'a Lm,
    pub short_words: &'a ShortWords,
    pub segmenter: &'a mut Segmenter,
}

impl Analyser<'_> {
    /// The likeliest words of `text`, as a whole clause.
    pub fn segment(&mut self, text: &[char]) -> Segmentation {
        self.segmenter.segment(self.lm, text)
    }

    /// `text` as a full form, split into words.
    pub fn phrase(&mut self, text: &[char]) -> Phrase {
        Phrase::new(self.lm, self.segmenter, text)
    }

    /// Whether `text` is a word of the lexicon or one of the model's listed phrases.
    pub fn is_term(&self, text: &[char]) -> bool {
        self.lm.lexicon.find(text).is_some() || self.chinese.phrases.find(text).is_some()
    }

    /// The CRF's attributes at each character of `phrase`, when it is abbreviated in `style`.
    pub fn attributes(&self, phrase: &Phrase, style: usize) -> Vec<Vec<Key>> {
        attributes(phrase, &self.chinese.syllables, self.labeller.has_word_attributes, style)
    }
}
