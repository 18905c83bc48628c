//! The slips of the labelled text, made again in other text at the rates at which people make them.
//!
//! Without these, the corpus would teach a reranker that 的 for 得 is as rare as any other homophone.

use super::labelled::Labelled;
use crate::lattice::Segmenter;
use crate::lm::{Lm, WordId};
use fastrand::Rng;
use rustc_hash::FxHashMap;

/// What is added to the uses of a word, lest one slip in one use be taken for a rule.
const PRIOR_USES: f32 = 8.0;

/// The uses of a word, and what was typed for it each time that it was wrong.
#[derive(Default)]
struct Record {
    uses: f32,
    typed: Vec<Vec<char>>,
}

/// By fold and word. A clause takes the slips of its own fold, which the counts that it is scored with have not seen.
pub(super) struct ObservedSlips<'a> {
    lm: &'a Lm,
    records: FxHashMap<(usize, WordId), Record>,
    segmenter: Segmenter,
    random: Rng,
}

impl<'a> ObservedSlips<'a> {
    pub fn count<'c>(lm: &'a Lm, clauses: impl Iterator<Item = &'c Labelled>) -> Self {
        let (mut records, mut segmenter) =
            (FxHashMap::<_, Record>::default(), Segmenter::default());
        for Labelled { typed, meant, fold, .. } in clauses {
            for word in segmenter
                .segment(lm, meant)
                .words
                .into_iter()
                .filter(|word| word.id > WordId::LATIN)
            {
                let (record, there) =
                    (records.entry((*fold, word.id)).or_default(), &typed[word.span.clone()]);
                record.uses += 1.0;
                record.typed.extend((*there != meant[word.span]).then(|| there.to_vec()));
            }
        }
        Self { lm, records, segmenter, random: Rng::with_seed(13) }
    }

    /// A correct `clause` with one of the slips in it, and how many it should be expected to have.
    pub fn with_slip(&mut self, clause: &Labelled) -> Option<(Labelled, f32)> {
        let words = self.segmenter.segment(self.lm, &clause.meant).words;
        let mut slips = Vec::new();
        for word in &words {
            let record = self.records.get(&(clause.fold, word.id));
            slips.extend(record.map(|record| {
                (word, record, record.typed.len() as f32 / (record.uses + PRIOR_USES))
            }));
        }
        let expected: f32 = slips.iter().map(|slip| slip.2).sum();
        let mut left = self.random.f32() * expected;
        let (word, record, _) = slips.into_iter().find(|slip| {
            left -= slip.2;
            left < 0.0
        })?;
        let mut typed = clause.meant.clone();
        typed.splice(word.span.clone(), self.random.choice(&record.typed)?.iter().copied());
        Some((Labelled { typed, ..clause.clone() }, expected))
    }
}
