//! Decodes each screened edit in its place, and gathers the evidence for it.

use super::channel::{Channel, Channels};
use super::screen::{Edit, Screen};
use super::{Seen, Status};
use crate::lattice::{Ending, Segmentation, Segmenter, Word};
use crate::lm::{Cost, Lm, State, WordId};
use crate::rank::{Evidence, ln};
use std::ops::Range;

/// How many words on each side of an edit are decoded again.
const REACH: usize = 2;
/// How far short of paying for its slip an edit may fall once it is decoded.
const MARGIN: Cost = Cost::from_nats(3.5);
const NUMERALS: &str = "〇零一二两兩三四五六七八九十百千万萬亿億";

/// The buffers of both stages.
#[derive(Debug, Clone, Default)]
pub(crate) struct Judge {
    screen: Screen,
    segmenter: Segmenter,
}

/// The words around an edit, on one reading of the text.
struct Reading<'a> {
    symbols: &'a [char],
    words: &'a [Word],
    span: Range<usize>,
}

impl Reading<'_> {
    fn index_at(&self, position: usize) -> usize {
        self.words.partition_point(|word| word.span.end <= position).min(self.words.len() - 1)
    }

    /// The symbol `offset` from the start of the span, or a boundary.
    fn at(&self, offset: isize) -> char {
        self.symbols.get(self.span.start.wrapping_add_signed(offset)).copied().unwrap_or('\n')
    }

    fn describe(&self, channel: &Channel, closing: Cost) -> Vec<f32> {
        let mut evidence = Evidence::default();
        let (ngrams, seen) = (&channel.lm.ngrams, &channel.spelling.seen);
        let (first, last) = (self.index_at(self.span.start), self.index_at(self.span.end - 1));
        let (word, before, after) =
            (&self.words[first], self.words.get(first.wrapping_sub(1)), self.words.get(last + 1));
        let id = |word: Option<&Word>| word.map_or(WordId::BOUNDARY, |word| word.id);
        let length = |word: Option<&Word>| word.map_or(0, |word| word.span.len());
        let (alone, next) = (ngrams.unigram(word.id), after.map_or(closing, |after| after.cost));
        evidence.count([word.span.len(), length(before), length(after)]);
        evidence.add(
            [
                alone,
                word.cost,
                alone - word.cost,
                next,
                ngrams.unigram(id(after)) - next,
                word.cost + next,
            ]
            .map(Cost::nats),
        );
        evidence.flag([
            ngrams.lists(id(before), word.id),
            ngrams.lists(self.words[last].id, id(after)),
        ]);

        let affinities =
            [ngrams.affinity(id(before), word.id), ngrams.affinity(self.words[last].id, id(after))];
        evidence.add([affinities[0], affinities[1], affinities[0] + affinities[1]].map(Cost::nats));

        // How often correct labelled text has the same characters side by side.
        let size = self.span.len() as isize;
        let run = |start: isize, len: isize| {
            seen.total(
                Seen::Run(&(start..start + len).map(|offset| self.at(offset)).collect::<Vec<_>>())
                    .key(),
            )
        };
        let triples = [run(-2, 3), run(-1, 3), run(size - 1, 3)];
        evidence.add(
            [run(-1, 2), run(size - 1, 2), triples[1], triples.iter().sum()]
                .map(|count| ln(1.0 + count)),
        );
        evidence.0
    }
}

/// What the labelled sets say of this very slip.
fn precedent(channel: &Channel, typed: &Reading, meant: &[char], evidence: &mut Evidence) {
    let (seen, text) = (&channel.spelling.seen, &typed.symbols[typed.span.clone()]);
    let total = |what: Seen| seen.total(what.key());
    let (slips, uses) =
        (seen.by_tag(Seen::Slip(text, meant).key()), seen.by_tag(Seen::Typed(text[0]).key()));
    evidence.add([0, 1].map(|writer| ln((slips[writer] + 0.02) / (uses[writer] + 20.0))));
    evidence.add(
        [slips[0] + slips[1], total(Seen::Slip(meant, text)), total(Seen::Meant(meant[0]))]
            .map(|count| count as f32),
    );
    evidence.add([ln((total(Seen::Wrong(text[0])) + 0.2) / (uses[0] + uses[1] + 20.0))]);
    let sides = [
        Seen::SlipAfter(typed.at(-1), text, meant),
        Seen::SlipBefore(typed.at(text.len() as isize), text, meant),
    ];
    evidence.add(sides.map(|side| total(side) as f32));
}

fn frequency(lm: &Lm, c: char) -> f32 {
    lm.lexicon.find(&[c]).map_or(25.0, |word| lm.ngrams.unigram(word).nats())
}

impl Judge {
    /// The evidence for `edit`, and what it gains; `None` if it is hopeless, or changes a name.
    fn weigh(
        &mut self,
        channel: &Channel,
        symbols: &[char],
        plain: &Segmentation,
        edit: &Edit,
    ) -> Option<(Evidence, Cost)> {
        let (lm, words) = (channel.lm, &plain.words);
        let typed = Reading { symbols, words, span: edit.span.clone() };
        let around = typed.index_at(edit.span.start).saturating_sub(REACH)
            ..words.len().min(typed.index_at(edit.span.end - 1) + 1 + REACH);
        let window = words[around.start].span.start..words[around.end - 1].span.end;
        let state = words[around.start.saturating_sub(2)..around.start]
            .iter()
            .fold(State::START, |state, word| lm.ngrams.step(state, word.id).1);
        let sum = |words: &[Word]| words.iter().fold(Cost::ZERO, |sum, word| sum + word.cost);
        let (closed, closing) = (around.end == words.len(), plain.cost - sum(words));
        let changed = [
            &symbols[window.start..edit.span.start],
            &edit.meant,
            &symbols[edit.span.end..window.end],
        ]
        .concat();
        let decoded = self.segmenter.segment_from(
            lm,
            state,
            &changed,
            if closed { Ending::CLOSED } else { Ending::OPEN },
        );
        let gain =
            sum(&words[around.clone()]) + if closed { closing } else { Cost::ZERO } - decoded.cost;
        if gain + MARGIN < edit.slip.cost {
            return None;
        }

        // What the same characters would gain by being read as a name, if whole words make one up.
        let as_name = |(name, cost): (Range<usize>, f32)| {
            let covered = &words[typed.index_at(name.start)..=typed.index_at(name.end - 1)];
            let fits = covered[0].span.start == name.start
                && covered[covered.len() - 1].span.end == name.end;
            fits.then(|| sum(covered).nats() - cost)
        };
        let name = channel
            .spelling
            .names_around(symbols, edit.span.start)
            .into_iter()
            .filter_map(as_name)
            .fold(-30.0, f32::max);
        if name > 1.0 && name > (gain - edit.slip.cost).nats() {
            return None;
        }

        let (mut evidence, slip) = (Evidence::default(), edit.slip);
        evidence.add([gain, gain - slip.cost, gain - edit.gain, slip.cost].map(Cost::nats));
        evidence.add([name, name - (gain - slip.cost).nats()]);
        let kinds = [
            Channels::CANGJIE,
            Channels::QUICK,
            Channels::SHAPE,
            Channels::PARTICLE,
            Channels::DOUBLED,
            Channels::SWAPPED,
        ];
        evidence.flag(kinds.map(|kind| slip.channels.has(kind)));
        evidence.count([
            slip.distance,
            edit.span.len(),
            symbols.len(),
            edit.span.start.min(4),
            (symbols.len() - edit.span.end).min(4),
        ]);
        evidence.add([
            decoded.words.len() as f32 - around.len() as f32,
            frequency(lm, typed.at(0)),
            frequency(lm, edit.meant[0]),
        ]);
        evidence.add([
            decoded.cost.nats() / changed.len() as f32,
            (plain.cost - gain).nats() / symbols.len() as f32,
        ]);
        // Plain words suggest a learner, and rare ones the news, where an odd word is more often a name.
        evidence.add([words.iter().map(|word| lm.ngrams.unigram(word.id).nats()).sum::<f32>()
            / words.len() as f32]);
        evidence.flag([[-1, edit.span.len() as isize]
            .into_iter()
            .any(|offset| typed.at(offset).is_ascii_alphanumeric())]);

        let start = edit.span.start - window.start;
        let meant = Reading {
            symbols: &changed,
            words: &decoded.words,
            span: start..start + edit.meant.len(),
        };
        let (before, after) = (
            typed.describe(channel, closing),
            meant.describe(channel, decoded.cost - sum(&decoded.words)),
        );
        // Trees cannot subtract, and it is mostly the differences that tell.
        evidence.add(
            before.iter().zip(&after).flat_map(|(&before, &after)| [before, after, after - before]),
        );
        precedent(channel, &typed, &edit.meant, &mut evidence);
        Some((evidence, gain - slip.cost))
    }

    /// Every edit of a clause that is worth a verdict, with its evidence.
    pub fn hear(&mut self, channel: &mut Channel, symbols: &[char]) -> Vec<(Edit, Evidence)> {
        let status = |position: usize| {
            symbols.get(position).map_or(Status::Shared, |&c| channel.spelling.status(c))
        };
        let numeral = |position: usize| {
            symbols.get(position).is_some_and(|&c| NUMERALS.contains(c) || c == crate::text::NUMBER)
        };
        let is_open = |position: usize| {
            let beside = [position.wrapping_sub(1), position + 1];
            matches!(status(position), Status::Shared | Status::Own)
                && beside.into_iter().all(|other| status(other) != Status::Foreign)
                && !(numeral(position) && beside.into_iter().any(numeral))
        };
        let open: Vec<bool> = (0..symbols.len()).map(is_open).collect();
        if symbols.len() < 2 || !open.contains(&true) {
            return Vec::new();
        }
        let mut edits = self.screen.edits(channel, symbols, &open);
        edits.retain(|edit| !(numeral(edit.span.start) && NUMERALS.contains(edit.meant[0])));
        if edits.is_empty() {
            return Vec::new();
        }
        let plain = self.segmenter.segment(channel.lm, symbols);
        let heard: Vec<_> = edits
            .into_iter()
            .filter_map(|edit| Some((self.weigh(channel, symbols, &plain, &edit)?, edit)))
            .collect();
        let with_rivals =
            |(index, ((evidence, profit), edit)): (usize, &((Evidence, Cost), Edit))| {
                let lead = |reach: usize| {
                    let near = |other: &Edit| {
                        other.span.start < edit.span.end + reach
                            && edit.span.start < other.span.end + reach
                    };
                    let rivals = heard
                        .iter()
                        .enumerate()
                        .filter(|(other, (_, rival))| *other != index && near(rival));
                    rivals
                        .map(|(_, ((_, theirs), _))| (*profit - *theirs).nats())
                        .fold(20.0, f32::min)
                };
                let mut evidence = evidence.clone();
                evidence.add([lead(0), lead(1)]);
                (edit.clone(), evidence)
            };
        heard.iter().enumerate().map(with_rivals).collect()
    }
}
