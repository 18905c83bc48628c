//! A labelled Chinese pair, folded, split into words and aligned.

use super::Pair;
use super::plan::{Plan, fold_of, keep_labels};
use crate::abbr::labeller::attributes;
use crate::abbr::model::ChineseTables;
use crate::abbr::words::{Phrase, UNABBREVIATED_STYLE};
use crate::lattice::Segmenter;
use crate::lm::Lm;
use crate::tools::train::crf::Example;

pub(super) struct AnalysedPair {
    pub pair: Pair,
    pub phrase: Phrase,
    /// The positions that the abbreviation keeps.
    pub kept: Vec<usize>,
    pub style: usize,
    /// The fold whose models do not see it. Rerankers learn only from rows that have one.
    pub fold: Option<usize>,
    /// For the CRF, unless it has no abbreviation.
    pub example: Option<Example>,
}

impl AnalysedPair {
    /// `None` if the abbreviation is not made of some of the full form's characters, in order.
    pub fn new(
        (pair, style, reranked): (&Pair, usize, bool),
        lm: &Lm,
        segmenter: &mut Segmenter,
        fixed: &ChineseTables,
        plan: &Plan,
    ) -> Option<Self> {
        let fold = |text: &[char]| text.iter().map(|&c| fixed.scripts.fold(c)).collect::<Vec<_>>();
        let phrase = Phrase::new(lm, segmenter, &fold(&pair.full));
        let starts = match pair.starts.len() > 1 {
            true => pair.starts.clone(),
            false => phrase.words.iter().map(|word| word.start).collect(),
        };
        let pair = Pair { full: fold(&pair.full), short: fold(&pair.short), starts };
        let (kept, style) = match pair.short.is_empty() {
            true => (Vec::new(), UNABBREVIATED_STYLE),
            false => (pair.kept().filter(|kept| kept.len() < pair.full.len())?, style),
        };
        let example = (!kept.is_empty()).then(|| Example {
            attributes: attributes(&phrase, &fixed.syllables, !plan.plain, style),
            kept: keep_labels(pair.full.len(), &kept),
        });
        Some(Self {
            fold: reranked.then(|| fold_of(&pair.full)),
            pair,
            phrase,
            kept,
            style,
            example,
        })
    }
}
