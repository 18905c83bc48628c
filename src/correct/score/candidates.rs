//! Decodes each proposed edit in its place, and gives the promising ones with their features.

use crate::correct::edit::are_near;
use crate::correct::guard::protected::{
    changes_number, editable_symbols, is_reduplication, is_variant,
};
use crate::correct::model::Spelling;
use crate::correct::model::confusables::Classification;
use crate::correct::model::edit_features::{ClauseFeatures, EditFeatures};
use crate::correct::propose::channel::Channel;
use crate::correct::propose::classified::{self, PROPOSED_ODDS};
use crate::correct::propose::screen::Screen;
use crate::correct::segmented::Segmented;
use crate::correct::{Channels, Edit};
use crate::lattice::{Ending, Segmenter, Word};
use crate::learn::forest::Compared;
use crate::lm::{Cost, Lm, State};
use std::ops::Range;

/// How many words on each side of an edit are decoded again: the reach of a trigram.
const REACH: usize = 2;
/// How far a decoded edit's gain may fall short of its slip's cost, if it is still to be scored. It is a
/// little more than screening allows, since the trigram and the bigrams never quite agree.
const MARGIN: Cost = Cost::from_nats(3.5);
/// The same for a word that a classifier proposes. A classifier sees further than the trigram, and is
/// often right against it.
const CLASSIFIED_MARGIN: Cost = Cost::from_nats(10.0);
/// The nats that characters must gain by being read as a name, if they are to be left alone. Less
/// spares more names, and more errors.
const NAME_GAIN: f32 = 1.0;
/// After a surname that costs less than this, a name is left alone whatever an edit would gain. Such a
/// surname belongs to one person in fifty or more.
const COMMON_SURNAME: f32 = 4.0;

// Released rerankers were trained with these values of features, so they are part of the format.

/// The `name_gain` of characters that cannot be a name.
const NO_NAME: f32 = -30.0;
/// The `lead` of an edit that has no rival.
const NO_RIVAL: f32 = 20.0;
/// The most symbols that are counted between an edit and an end of its clause.
const NEAR_EDGE: usize = 4;

/// The buffers of screening and of decoding.
#[derive(Debug, Clone, Default)]
pub(crate) struct CandidateFinder {
    screen: Screen,
    pub(super) segmenter: Segmenter,
}

/// A clause, with what is worked out once for all its edits.
pub(crate) struct AnalysedClause<'a> {
    symbols: &'a [char],
    question: bool,
    words: Vec<Word>,
    /// The cost of ending the clause after those words.
    closing: Cost,
    informality: f32,
    classifications: Vec<Classification>,
    /// Whether each symbol may be changed.
    pub editable: Vec<bool>,
}

/// The words around an edit, decoded again with the edit made.
struct Redecoded {
    symbols: Vec<char>,
    words: Vec<Word>,
    cost: Cost,
    /// Where the edit starts in `symbols`.
    start: usize,
    /// How many words the same stretch had before the edit.
    replaced: usize,
    /// How much more those words cost than these.
    gain: Cost,
}

fn total_cost(words: &[Word]) -> Cost {
    words.iter().fold(Cost::ZERO, |sum, word| sum + word.cost)
}

/// What the characters at an edit would gain by being read as a name, if whole words make up one.
fn name_gain(spelling: &Spelling, typed: &Segmented) -> f32 {
    let gain = |(name, cost): (Range<usize>, f32)| {
        let covered = &typed.words[typed.word_at(name.start)..=typed.word_at(name.end - 1)];
        let whole = covered[0].span.start..covered[covered.len() - 1].span.end;
        (whole == name).then(|| total_cost(covered).nats() - cost)
    };
    let names = spelling.names_around(typed.symbols, typed.span.start);
    names.into_iter().filter_map(gain).fold(NO_NAME, f32::max)
}

fn clause_features(
    lm: &Lm,
    clause: &AnalysedClause,
    typed: &Segmented,
    meant: &Redecoded,
) -> ClauseFeatures {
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
        question: clause.question,
        from_edited_corpus: false,
        informality: clause.informality,
        gain_elsewhere: -NO_RIVAL,
    }
}

/// Fills in the features that compare candidate number `index` with the others.
fn compare(candidates: &mut [(Edit, EditFeatures)], index: usize) {
    let (span, net_gain) = (candidates[index].0.span.clone(), candidates[index].1.net_gain);
    let (mut leads, mut elsewhere) = ([NO_RIVAL; 2], -NO_RIVAL);
    for (_, (rival, theirs)) in candidates.iter().enumerate().filter(|(other, _)| *other != index) {
        let near = |reach| are_near(&rival.span, &span, reach);
        for (_, lead) in leads.iter_mut().enumerate().filter(|(reach, _)| near(*reach)) {
            *lead = lead.min((net_gain - theirs.net_gain).nats());
        }
        if !near(1) {
            elsewhere = elsewhere.max(theirs.net_gain.nats());
        }
    }
    let own = &mut candidates[index].1;
    (own.lead, own.lead_nearby, own.clause.gain_elsewhere) = (leads[0], leads[1], elsewhere);
}

impl CandidateFinder {
    fn redecode(&mut self, lm: &Lm, typed: &Segmented, meant: &[char]) -> Redecoded {
        let Segmented { symbols, words, span, .. } = typed;
        let first = typed.word_at(span.start).saturating_sub(REACH);
        let end = words.len().min(typed.word_at(span.end - 1) + 1 + REACH);
        let window = words[first].span.start..words[end - 1].span.end;
        let history = &words[first.saturating_sub(REACH)..first];
        let state = lm.ngrams.state_after(State::START, history.iter().map(|word| word.id));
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

    /// The features of `edit`, except those that compare it with other edits. It is `None` if the edit
    /// gains far too little, or changes a name, a variant or a reduplication.
    fn features(
        &mut self,
        channel: &Channel,
        clause: &AnalysedClause,
        edit: &Edit,
    ) -> Option<EditFeatures> {
        let (Channel { lm, spelling, .. }, AnalysedClause { symbols, words, closing, .. }) =
            (channel, clause);
        let typed = &Segmented { symbols, words, span: edit.span.clone(), closing: *closing };
        if is_variant(spelling, typed) {
            return None;
        }
        let decoded = self.redecode(lm, typed, &edit.meant);
        let net_gain = decoded.gain - edit.slip.cost;
        let classifier =
            typed.classifier(spelling, &clause.classifications, &edit.meant, decoded.gain);
        let proposed = classifier.applies && classifier.odds >= PROPOSED_ODDS;
        if net_gain + if proposed { CLASSIFIED_MARGIN } else { MARGIN } < Cost::ZERO {
            return None;
        }
        let name_gain = name_gain(spelling, typed);
        let name = typed.name(spelling);
        let follows_surname = spelling.usage.is_trained() && name.surname_before < COMMON_SURNAME;
        if name_gain > NAME_GAIN && (follows_surname || name_gain > net_gain.nats()) {
            return None;
        }
        let meant = Segmented {
            symbols: &decoded.symbols,
            words: &decoded.words,
            span: decoded.start..decoded.start + edit.meant.len(),
            closing: decoded.cost - total_cost(&decoded.words),
        };
        if edit.slip.channels.has(Channels::DOUBLED) && is_reduplication(spelling, &meant) {
            return None;
        }
        let (taken, put) = edit.difference(symbols);
        Some(EditFeatures {
            character: Compared {
                typed: typed.character(spelling, taken),
                meant: typed.character(spelling, put),
            },
            classifier,
            name,
            gain: decoded.gain,
            net_gain,
            gain_over_screening: decoded.gain - edit.gain,
            name_gain,
            name_lead: name_gain - net_gain.nats(),
            slip: typed.slip(lm, edit.slip, &edit.meant),
            clause: clause_features(lm, clause, typed, &decoded),
            context: Compared {
                typed: typed.context(lm, spelling),
                meant: meant.context(lm, spelling),
            },
            history: typed.history(spelling, &edit.meant),
            lead: NO_RIVAL,
            lead_nearby: NO_RIVAL,
        })
    }

    /// Splits a clause into words and classifies them; `None` if nothing in it may be changed.
    pub fn analyse<'a>(
        &mut self,
        channel: &Channel,
        symbols: &'a [char],
        question: bool,
    ) -> Option<AnalysedClause<'a>> {
        let (spelling, editable) = (channel.spelling, editable_symbols(channel.spelling, symbols));
        (symbols.len() > 1 && editable.contains(&true)).then(|| {
            let plain = self.segmenter.segment(channel.lm, symbols);
            AnalysedClause {
                symbols,
                question,
                closing: plain.cost - total_cost(&plain.words),
                words: plain.words,
                informality: spelling.usage.informality(symbols),
                classifications: spelling.confusables.classify(symbols, question),
                editable,
            }
        })
    }

    /// The edits of a clause that are worth decoding.
    pub fn screened(&mut self, channel: &mut Channel, clause: &AnalysedClause) -> Vec<Edit> {
        let mut edits = self.screen.edits(channel, clause.symbols, &clause.words, &clause.editable);
        classified::add_edits(
            channel,
            clause.symbols,
            &clause.editable,
            &clause.classifications,
            &mut edits,
        );
        edits.retain(|edit| !changes_number(clause.symbols, edit));
        edits
    }

    /// Every edit of a clause that is worth scoring, with its features.
    pub fn candidates(
        &mut self,
        channel: &mut Channel,
        symbols: &[char],
        question: bool,
    ) -> Vec<(Edit, EditFeatures)> {
        let mut candidates = Vec::new();
        let Some(clause) = self.analyse(channel, symbols, question) else { return candidates };
        for edit in self.screened(channel, &clause) {
            candidates
                .extend(self.features(channel, &clause, &edit).map(|features| (edit, features)));
        }
        (0..candidates.len()).for_each(|index| compare(&mut candidates, index));
        candidates
    }
}
