//! The models and the working memory of one call.

use super::attributes::attributes;
use super::{Chinese, Phrase, ShortWords};
use crate::abbr::Labeller;
use crate::lattice::{Segmentation, Segmenter};
use crate::lm::Lm;
use crate::store::Key;

pub(crate) struct Analyser<'a> {
    pub labeller: &'a Labeller,
    pub chinese: &'a Chinese,
    pub lm: &'a Lm,
    pub short_words: &'a ShortWords,
    pub segmenter: &'a mut Segmenter,
}

impl Analyser<'_> {
    pub fn segment(&mut self, text: &[char]) -> Segmentation {
        self.segmenter.segment(self.lm, text)
    }

    pub fn phrase(&mut self, text: &[char]) -> Phrase {
        Phrase::new(self.lm, self.segmenter, text)
    }

    /// What the CRF sees at each character of `phrase`, taken to be in `style`.
    pub fn attributes(&self, phrase: &Phrase, style: usize) -> Vec<Vec<Key>> {
        attributes(phrase, &self.chinese.sounds, self.labeller.sees_words, style)
    }
}
