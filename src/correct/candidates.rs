//! Decodes each screened edit in its place, and gives those that hold up with their features.

use super::channel::Channel;
use super::features::Segmented;
use super::screen::{Edit, Screen};
use super::{Spelling, Status};
use crate::lattice::{Ending, Segmenter, Word};
use crate::lm::{Cost, Lm, State};
use crate::rerank::Compared;
use crate::rerank::spelling::{ClauseFeatures, EditFeatures};
use crate::text::NUMBER;
use std::ops::Range;

/// How many words on each side of an edit are decoded again: the reach of a trigram.
const REACH: usize = 2;
/// How far short of paying for its slip an edit may fall once it is decoded. Chosen: a little more
/// than screening allows.
const MARGIN: Cost = Cost::from_nats(3.5);
/// The nats that a name must gain to be left alone. Chosen.
const NAME_GAIN: f32 = 1.0;
/// Values of features, on which released rerankers depend: the gain where there is no name, the lead
/// where there is no rival, and the most symbols that are counted beside an edit.
const NO_NAME: f32 = -30.0;
const NO_RIVAL: f32 = 20.0;
const NEAR_EDGE: usize = 4;
const NUMERALS: &str = "〇零一二两兩三四五六七八九十百千万萬亿億";

/// The buffers of screening and of decoding.
#[derive(Debug, Clone, Default)]
pub(crate) struct CandidateFinder {
    screen: Screen,
    segmenter: Segmenter,
}

/// The words around an edit, decoded again with the edit made.
struct Redecoded {
    symbols: Vec<char>,
    words: Vec<Word>,
    cost: Cost,
    /// Where the edit starts in `symbols`.
    start: usize,
    /// How many words there were before, and how much more they cost.
    replaced: usize,
    gain: Cost,
}

fn total_cost(words: &[Word]) -> Cost {
    words.iter().fold(Cost::ZERO, |sum, word| sum + word.cost)
}

fn is_numeral(symbols: &[char], position: usize) -> bool {
    symbols.get(position).is_some_and(|&c| NUMERALS.contains(c) || c == NUMBER)
}

/// Whether a symbol may be changed: it is common, the other script does not touch it, and it is no
/// part of a number.
fn is_open(spelling: &Spelling, symbols: &[char], position: usize) -> bool {
    let status = |at: usize| symbols.get(at).map_or(Status::Shared, |&c| spelling.status(c));
    let beside = [position.wrapping_sub(1), position + 1];
    matches!(status(position), Status::Shared | Status::Own)
        && beside.into_iter().all(|other| status(other) != Status::Foreign)
        && !(is_numeral(symbols, position) && beside.into_iter().any(|at| is_numeral(symbols, at)))
}

/// What the characters at an edit would gain by being read as a name, if whole words make one up.
fn name_gain(spelling: &Spelling, typed: &Segmented) -> f32 {
    let gain = |(name, cost): (Range<usize>, f32)| {
        let covered = &typed.words[typed.word_at(name.start)..=typed.word_at(name.end - 1)];
        let whole = covered[0].span.start..covered[covered.len() - 1].span.end;
        (whole == name).then(|| total_cost(covered).nats() - cost)
    };
    let names = spelling.names_around(typed.symbols, typed.span.start);
    names.into_iter().filter_map(gain).fold(NO_NAME, f32::max)
}

fn clause_features(lm: &Lm, typed: &Segmented, meant: &Redecoded) -> ClauseFeatures {
    let Segmented { symbols, words, span, closing } = typed;
    let unigrams: f32 = words.iter().map(|word| lm.ngrams.unigram(word.id).nats()).sum();
    ClauseFeatures {
        length: symbols.len(),
        before: span.start.min(NEAR_EDGE),
        after: (symbols.len() - span.end).min(NEAR_EDGE),
        extra_words: meant.words.len() as f32 - meant.replaced as f32,
        window_cost: meant.cost.nats() / meant.symbols.len() as f32,
        cost: (total_cost(words) + *closing - meant.gain).nats() / symbols.len() as f32,
        word_cost: unigrams / words.len() as f32,
        beside_latin: [-1, span.len() as isize]
            .into_iter()
            .any(|at| typed.at(at).is_ascii_alphanumeric()),
    }
}

/// How far candidate number `index` is ahead of the best other that comes within `reach` of it.
fn lead(candidates: &[(Edit, EditFeatures)], index: usize, reach: usize) -> f32 {
    let (Edit { span, .. }, own) = &candidates[index];
    let mut lead = NO_RIVAL;
    for (other, (rival, theirs)) in candidates.iter().enumerate() {
        if other != index
            && rival.span.start < span.end + reach
            && span.start < rival.span.end + reach
        {
            lead = lead.min((own.profit - theirs.profit).nats());
        }
    }
    lead
}

impl CandidateFinder {
    fn redecode(&mut self, lm: &Lm, typed: &Segmented, meant: &[char]) -> Redecoded {
        let Segmented { symbols, words, span, .. } = typed;
        let first = typed.word_at(span.start).saturating_sub(REACH);
        let end = words.len().min(typed.word_at(span.end - 1) + 1 + REACH);
        let window = words[first].span.start..words[end - 1].span.end;
        let history = &words[first.saturating_sub(REACH)..first];
        let state =
            history.iter().fold(State::START, |state, word| lm.ngrams.step(state, word.id).1);
        let (ending, closing) = if end == words.len() {
            (Ending::CLOSED, typed.closing)
        } else {
            (Ending::OPEN, Cost::ZERO)
        };
        let changed =
            [&symbols[window.start..span.start], meant, &symbols[span.end..window.end]].concat();
        let decoded = self.segmenter.segment_from(lm, state, &changed, ending);
        Redecoded {
            symbols: changed,
            start: span.start - window.start,
            replaced: end - first,
            gain: total_cost(&words[first..end]) + closing - decoded.cost,
            cost: decoded.cost,
            words: decoded.words,
        }
    }

    /// The features of `edit` but for its lead; `None` if it is hopeless, or changes a name.
    fn features(
        &mut self,
        channel: &Channel,
        typed: &Segmented,
        edit: &Edit,
    ) -> Option<EditFeatures> {
        let Channel { lm, spelling, .. } = *channel;
        let decoded = self.redecode(lm, typed, &edit.meant);
        let profit = decoded.gain - edit.slip.cost;
        if profit + MARGIN < Cost::ZERO {
            return None;
        }
        let name_gain = name_gain(spelling, typed);
        if name_gain > NAME_GAIN.max(profit.nats()) {
            return None;
        }
        let meant = Segmented {
            symbols: &decoded.symbols,
            words: &decoded.words,
            span: decoded.start..decoded.start + edit.meant.len(),
            closing: decoded.cost - total_cost(&decoded.words),
        };
        Some(EditFeatures {
            gain: decoded.gain,
            profit,
            gain_over_screening: decoded.gain - edit.gain,
            name_gain,
            name_lead: name_gain - profit.nats(),
            slip: typed.slip(lm, edit.slip, &edit.meant),
            clause: clause_features(lm, typed, &decoded),
            context: Compared {
                typed: typed.context(lm, spelling),
                meant: meant.context(lm, spelling),
            },
            history: typed.history(spelling, &edit.meant),
            lead: NO_RIVAL,
            lead_nearby: NO_RIVAL,
        })
    }

    /// Every edit of a clause that is worth scoring, with its features.
    pub fn candidates(
        &mut self,
        channel: &mut Channel,
        symbols: &[char],
    ) -> Vec<(Edit, EditFeatures)> {
        let open: Vec<bool> =
            (0..symbols.len()).map(|at| is_open(channel.spelling, symbols, at)).collect();
        if symbols.len() < 2 || !open.contains(&true) {
            return Vec::new();
        }
        let mut edits = self.screen.edits(channel, symbols, &open);
        edits.retain(|edit| {
            !(is_numeral(symbols, edit.span.start) && NUMERALS.contains(edit.meant[0]))
        });
        if edits.is_empty() {
            return Vec::new();
        }
        let plain = self.segmenter.segment(channel.lm, symbols);
        let closing = plain.cost - total_cost(&plain.words);
        let mut candidates = Vec::new();
        for edit in edits {
            let typed =
                Segmented { symbols, words: &plain.words, span: edit.span.clone(), closing };
            candidates
                .extend(self.features(channel, &typed, &edit).map(|features| (edit, features)));
        }
        for index in 0..candidates.len() {
            candidates[index].1.lead = lead(&candidates, index, 0);
            candidates[index].1.lead_nearby = lead(&candidates, index, 1);
        }
        candidates
    }
}
