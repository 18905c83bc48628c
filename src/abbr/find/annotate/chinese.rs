//! Segments text and finds its abbreviations in one search: Chang and Lai's equation 1. One lattice
//! holds the text's own words and the full forms that its spans may stand for, and the language
//! model scores each in its context.

use super::readings::readings;
use super::senses::Senses;
use crate::abbr::analysis::Analyser;
use crate::abbr::dictionary::SenseLookup;
use crate::abbr::expand::chinese::{LONGEST_ABBREVIATION, Surroundings, reweigh, topic};
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::abbr::words::is_subsequence;
use crate::lattice::{
    Beam, Decoder, Edge, Ending, Fingerprint, Lattice, LexiconFinder, Word, best_first,
};
use crate::lm::{Cost, State, WordId};
use crate::text::{Clause, LATIN, clauses, is_han, narrow};
use std::ops::Range;

// These are chosen, not fitted.

const BEAM: Beam = Beam { states: 8, width: Cost::from_nats(12.0) };
/// How many characters are searched together for full forms: a long article.
const BLOCK: usize = 20_000;
/// The decoder's choice is at least as likely as not, whatever the dictionary expected.
const CHOSEN: f64 = 0.5;
/// How many symbols on each side of an abbreviation tell its topic.
const TOPIC_REACH: usize = 20;

/// A span of a clause, with its full form if it has one.
type Piece = (Range<usize>, Option<Guess>);

/// A clause's lattice. A full form of several words takes nodes of its own, so nodes are not positions.
struct Unified {
    lattice: Lattice,
    /// The node at each position, and the position, if any, of each node.
    nodes: Vec<u32>,
    positions: Vec<Option<usize>>,
    /// The senses of an edge, by its tag. Plain words have the tag zero, and no senses.
    senses: Vec<Vec<Guess>>,
}

impl Unified {
    fn new(analyser: &mut Analyser, symbols: &[char], plain: &[Word], senses: &mut Senses) -> Self {
        let mut unified = Self {
            lattice: Lattice::default(),
            nodes: vec![0],
            positions: vec![Some(0)],
            senses: vec![Vec::new()],
        };
        let (mut finder, mut letters, mut edges) =
            (LexiconFinder::default(), Vec::new(), Vec::new());
        let word_at =
            |position: usize| &plain[plain.partition_point(|word| word.span.end <= position)].span;
        for end in 1..=symbols.len() {
            let (mut arriving, mut surcharges) =
                (Vec::new(), [Cost::ZERO; LONGEST_ABBREVIATION + 1]);
            for start in (end.saturating_sub(LONGEST_ABBREVIATION)..end)
                .rev()
                .take_while(|&at| is_han(symbols[at]))
            {
                let unit = *word_at(start) == (start..end)
                    || (start..end).all(|at| word_at(at).len() == 1);
                let found = senses.of(analyser, &symbols[start..end], unit);
                if found.is_empty() {
                    continue;
                }
                let readings = readings(analyser, &symbols[start..end], &found);
                surcharges[end - start] = readings.plain;
                unified.senses.push(found);
                for (words, cost) in readings.abbreviated {
                    arriving.extend(unified.add_words(start, &words, cost));
                }
            }
            finder.push_symbol(analyser.lm, end - 1, symbols[end - 1], &mut letters, &mut edges);
            let plain = |edge: Edge| {
                let start = edge.from as usize;
                let cost = edge.cost + surcharges.get(end - start).copied().unwrap_or_default();
                Edge { from: unified.nodes[start], cost, tag: 0, ..edge }
            };
            arriving.extend(edges.drain(..).map(plain));
            unified.lattice.push_node(&mut arriving);
            unified.positions.push(Some(end));
            unified.nodes.push(unified.lattice.last_node() as u32);
        }
        unified
    }

    /// Adds all but the last of `words` from position `start`, and gives the edge of the last, with the latest senses.
    fn add_words(&mut self, start: usize, words: &[WordId], cost: Cost) -> Option<Edge> {
        let (&last, others) = words.split_last()?;
        let mut edge = Edge {
            from: self.nodes[start],
            word: last,
            cost: Cost::ZERO,
            text: Fingerprint::EMPTY,
            tag: 0,
        };
        for &word in others {
            self.lattice.push_node(&mut vec![Edge { word, ..edge }]);
            self.positions.push(None);
            edge.from = self.lattice.last_node() as u32;
        }
        Some(Edge { cost, tag: self.senses.len() as u32 - 1, ..edge })
    }

    /// The spans of the best path, each with its senses.
    fn best_path(&self, analyser: &Analyser) -> Vec<(Range<usize>, &[Guess])> {
        let paths = Decoder::new(BEAM).decode(
            &analyser.lm.ngrams,
            &self.lattice,
            State::START,
            Ending::CLOSED,
            1,
        );
        let (mut spans, mut start) = (Vec::new(), 0);
        for hop in paths.iter().flat_map(|path| &path.hops) {
            if let Some(end) = self.positions[hop.to] {
                spans.push((
                    std::mem::replace(&mut start, end)..end,
                    &self.senses[hop.edge.tag as usize][..],
                ));
            }
        }
        spans
    }
}

/// Splits one clause, given its plain segmentation, into words and abbreviations.
fn split(
    analyser: &mut Analyser,
    symbols: &[char],
    plain: &[Word],
    senses: &mut Senses,
) -> Vec<Piece> {
    let (unified, mut pieces) =
        (Unified::new(analyser, symbols, plain, senses), Vec::<Piece>::new());
    for (span, senses) in unified.best_path(analyser) {
        let (mut senses, lift) = (senses.to_vec(), (CHOSEN / Guess::total(senses)).max(1.0));
        senses.iter_mut().for_each(|sense| sense.probability *= lift);
        if senses.len() > 1 && senses[0].source == Source::Dictionary {
            let is_near =
                |word: &&Word| (1..TOPIC_REACH).contains(&word.span.start.abs_diff(span.start));
            let topic = topic(analyser.lm, symbols, plain.iter().filter(is_near));
            let around = Surroundings {
                before: &symbols[..span.start],
                after: &symbols[span.end..],
                topic: &topic,
            };
            senses = reweigh(analyser, senses, &around);
        }
        let sense = best_first(senses, |sense| sense.probability).into_iter().next();
        // In 西安交大 the word before is the start of the full form, and so part of the abbreviation.
        let begins = |(before, own): &mut Piece| {
            let rest =
                sense.as_ref().and_then(|sense| sense.text.strip_prefix(&symbols[before.clone()]));
            own.is_none()
                && before.len() > 1
                && rest.is_some_and(|rest| {
                    is_subsequence(&symbols[span.clone()], rest.iter().copied())
                })
        };
        let start = pieces.pop_if(begins).map_or(span.start, |(before, _)| before.start);
        let is_spelt_out = |sense: &Guess| sense.text == symbols[start..span.end];
        pieces.push((start..span.end, sense.filter(|sense| !is_spelt_out(sense))));
    }
    pieces
}

/// Calls `each` on the bytes of every word of `text`, with its full form if it has one.
pub(crate) fn annotate(
    analyser: &mut Analyser,
    text: &str,
    listed: SenseLookup,
    each: &mut dyn FnMut(Range<usize>, Option<Guess>),
) {
    let mut rest = clauses(text).peekable();
    while rest.peek().is_some() {
        let (mut senses, mut block) = (Senses::new(listed), Vec::<(Clause, Vec<Word>)>::new());
        while let Some(mut clause) = rest.next_if(|_| senses.size < BLOCK) {
            let written = clause.symbols.clone();
            clause.symbols.iter_mut().for_each(|c| *c = analyser.chinese.scripts.fold(*c));
            let words = analyser.segment(&clause.symbols).words;
            senses.mentions.add(&clause.symbols, &written, &words);
            senses.size += clause.symbols.len();
            block.push((clause, words));
        }
        for (clause, plain) in &block {
            for (span, mut guess) in split(analyser, &clause.symbols, plain, &mut senses) {
                let bytes = clause.range_byte(span.clone());
                // A Latin word is one symbol, so only its own letters can tell if it is defined.
                if clause.symbols[span.start] == LATIN {
                    let letters: Vec<char> = text[bytes.clone()].chars().map(narrow).collect();
                    guess = listed(&letters).into_iter().next();
                }
                each(bytes, guess);
            }
        }
    }
}
