//! Works out an edit's features, from the text as it was typed and as it may have been meant.

use crate::correct::Channels;
use crate::correct::edit::Slip;
use crate::correct::model::confusables::Classification;
use crate::correct::model::edit_features::{
    CharacterFeatures, ClassifierFeatures, ContextFeatures, NameFeatures, SlipFeatures, SlipHistory,
};
use crate::correct::model::{Spelling, SpellingCount};
use crate::correct::segmented::Segmented;
use crate::learn::ln;
use crate::lm::{Cost, Lm, WordId};
use std::ops::Range;

// Released rerankers were trained with these values, so they are part of the format.

/// Pseudo-counts that smooth the rates of slips. A character that the labelled text lacks is taken to
/// be a given slip once in 1,000 uses, and wrong in some way once in 100.
const PRIOR_USES: f64 = 20.0;
const PRIOR_SLIPS: f64 = 0.02;
const PRIOR_ERRORS: f64 = 0.2;
/// The cost in nats of a character that the lexicon lacks.
const UNLISTED: f32 = 25.0;
/// The same for one that no name has.
const NOT_IN_NAMES: f32 = 13.0;
/// How far off a character is looked for again. One that is not found is given this distance.
const FAR_REPEAT: isize = 8;

impl Segmented<'_> {
    pub fn context(&self, lm: &Lm, spelling: &Spelling) -> ContextFeatures {
        let ngrams = &lm.ngrams;
        let (first, last) = (self.word_at(self.span.start), self.word_at(self.span.end - 1));
        let (word, last_id) = (&self.words[first], self.words[last].id);
        let (previous, next) = (self.words.get(first.wrapping_sub(1)), self.words.get(last + 1));
        let [previous_id, next_id] =
            [previous, next].map(|word| word.map_or(WordId::BOUNDARY, |word| word.id));
        let (unigram, next_cost) =
            (ngrams.unigram(word.id), next.map_or(self.closing, |next| next.cost));
        let affinity_before = ngrams.affinity(previous_id, word.id);
        let affinity_after = ngrams.affinity(last_id, next_id);

        let count = |start: isize, length: isize| {
            let run: Vec<char> = (start..start + length).map(|offset| self.at(offset)).collect();
            spelling.count(SpellingCount::Run(&run))
        };
        let end = self.span.len() as isize - 1;
        let triples = [count(-2, 3), count(-1, 3), count(end, 3)];
        let id = |offset: isize| {
            let index = if offset > 0 { last } else { first }.wrapping_add_signed(offset);
            self.words.get(index).map_or(WordId::BOUNDARY, |word| word.id)
        };
        let listed = |&start: &isize| ngrams.has_trigram([start, start + 1, start + 2].map(id));
        ContextFeatures {
            trigrams: (-2..=0).filter(listed).count(),
            second_cost: self.words.get(last + 2).map_or(self.closing, |word| word.cost),
            length: word.span.len(),
            previous_length: previous.map_or(0, |word| word.span.len()),
            next_length: next.map_or(0, |word| word.span.len()),
            unigram,
            cost: word.cost,
            lift: unigram - word.cost,
            next_cost,
            next_lift: ngrams.unigram(next_id) - next_cost,
            joint_cost: word.cost + next_cost,
            listed_before: ngrams.has_bigram(previous_id, word.id),
            listed_after: ngrams.has_bigram(last_id, next_id),
            affinity_before,
            affinity_after,
            affinity: affinity_before + affinity_after,
            pair_before: ln(1.0 + count(-1, 2)),
            pair_after: ln(1.0 + count(end, 2)),
            triple: ln(1.0 + triples[1]),
            triples: ln(1.0 + triples.iter().sum::<f64>()),
        }
    }

    /// The features of `c`, which the edit takes from the span or puts there.
    pub fn character(&self, spelling: &Spelling, c: char) -> CharacterFeatures {
        let last = self.span.len() as isize - 1;
        let repeats = |&distance: &isize| self.at(-distance) == c || self.at(last + distance) == c;
        let repeat = (1..FAR_REPEAT).find(repeats).unwrap_or(FAR_REPEAT) as usize;
        CharacterFeatures { cost: spelling.usage.cost(c), repeat }
    }

    /// What the classifiers say of putting `meant` in the span, which has this `gain`.
    pub fn classifier(
        &self,
        spelling: &Spelling,
        classifications: &[Classification],
        meant: &[char],
        gain: Cost,
    ) -> ClassifierFeatures {
        let mut features = ClassifierFeatures { typed: 1.0, ..ClassifierFeatures::default() };
        let Self { symbols, span, .. } = self;
        for classification in classifications {
            let Range { start, end } = classification.span;
            if start <= span.start && span.end <= end {
                features.typed = features.typed.min(classification.typed);
                let word = [&symbols[start..span.start], meant, &symbols[span.end..end]].concat();
                if let Some((_, log)) =
                    spelling.confusables.choices(classification).find(|choice| choice.0 == word)
                {
                    (features.applies, features.meant, features.odds) =
                        (true, log, log - classification.typed);
                    features.with_gain = features.odds + gain.nats();
                }
            }
        }
        features
    }

    pub fn name(&self, spelling: &Spelling) -> NameFeatures {
        let cost = |kind: fn(char) -> SpellingCount<'static>, offset| {
            spelling.name_cost(kind(self.at(offset))).min(NOT_IN_NAMES)
        };
        let begins_word = |offset: &isize| {
            let position = self.span.start.checked_add_signed(*offset);
            position.is_some_and(|at| self.words[self.word_at(at)].span.start == at)
        };
        let surnames =
            (-2..0).filter(begins_word).map(|offset| cost(SpellingCount::Surname, offset));
        NameFeatures {
            surname_before: surnames.fold(NOT_IN_NAMES, f32::min),
            surname: cost(SpellingCount::Surname, 0),
            given: cost(SpellingCount::Given, 0),
            transliterated: (-1..=1)
                .map(|offset| cost(SpellingCount::Transliterated, offset))
                .sum::<f32>()
                / 3.0,
        }
    }

    /// What the labelled sets say of typing the span for `meant`.
    pub fn history(&self, spelling: &Spelling, meant: &[char]) -> SlipHistory {
        let typed = &self.symbols[self.span.clone()];
        let count = |what| spelling.count(what) as f32;
        let [learner_slips, native_slips, _] =
            spelling.counts.by_tag(SpellingCount::Slip(typed, meant).key());
        let [learner_uses, native_uses, _] =
            spelling.counts.by_tag(SpellingCount::Typed(typed[0]).key());
        let errors = spelling.count(SpellingCount::Wrong(typed[0]));
        SlipHistory {
            learner_rate: ln((learner_slips + PRIOR_SLIPS) / (learner_uses + PRIOR_USES)),
            native_rate: ln((native_slips + PRIOR_SLIPS) / (native_uses + PRIOR_USES)),
            count: (learner_slips + native_slips) as f32,
            reverse_count: count(SpellingCount::Slip(meant, typed)),
            meant_count: count(SpellingCount::Meant(meant[0])),
            error_rate: ln((errors + PRIOR_ERRORS) / (learner_uses + native_uses + PRIOR_USES)),
            same_before: count(SpellingCount::SlipAfter(self.at(-1), typed, meant)),
            same_after: count(SpellingCount::SlipBefore(
                self.at(typed.len() as isize),
                typed,
                meant,
            )),
        }
    }

    /// The `slip` by which the span was typed for `meant`.
    pub fn slip(&self, lm: &Lm, slip: Slip, meant: &[char]) -> SlipFeatures {
        let cost =
            |c: char| lm.lexicon.find(&[c]).map_or(UNLISTED, |word| lm.ngrams.unigram(word).nats());
        SlipFeatures {
            cost: slip.cost,
            cangjie: slip.channels.has(Channels::CANGJIE),
            quick: slip.channels.has(Channels::QUICK),
            shape: slip.channels.has(Channels::SHAPE),
            particle: slip.channels.has(Channels::PARTICLE),
            doubled: slip.channels.has(Channels::DOUBLED),
            swapped: slip.channels.has(Channels::SWAPPED),
            missing: slip.channels.has(Channels::MISSING),
            extra: slip.channels.has(Channels::EXTRA),
            script: slip.channels.has(Channels::SCRIPT),
            learnt: slip.channels.has(Channels::LEARNT),
            sound_distance: slip.distance as usize,
            length: self.span.len(),
            typed_cost: cost(self.at(0)),
            meant_cost: cost(meant[0]),
        }
    }
}
