//! Splits Chinese text into words and finds its abbreviations in one search, by Chang and Lai's
//! equation 1.
//!
//! One lattice holds both the text's own words and the full forms that its spans may stand for, and
//! the language model scores each in its context. A span is an abbreviation if the best path reads
//! it as one.

use super::readings::readings;
use super::senses::SpanSenses;
use crate::abbr::analysis::Analyser;
use crate::abbr::dictionary::SenseLookup;
use crate::abbr::expand::chinese::{
    MAX_ABBREVIATION_CHARS, Surroundings, rescore_by_fit, topic_words,
};
use crate::abbr::guess::Guess;
use crate::abbr::results::Source;
use crate::abbr::words::is_subsequence;
use crate::lattice::{
    Beam, Decoder, Edge, Ending, Fingerprint, Lattice, LexiconFinder, Word, best_first,
};
use crate::lm::{Cost, State, WordId};
use crate::text::{Clause, LATIN, clauses, is_han, to_half_width};
use std::ops::Range;

/// The search of one clause. A narrower beam would be faster, but could drop a full form before the
/// words that favour it are read.
const BEAM: Beam = Beam { states: 8, width: Cost::from_nats(12.0) };
/// An abbreviation's full form is looked for within a block of about this many characters, which is
/// a long article. Larger blocks would take more memory, and find more by chance.
const BLOCK_SYMBOLS: usize = 20_000;
/// The senses of a span that the decoder reads as an abbreviation are scaled up to at least this
/// total: as likely as not, whatever the dictionary expected.
const MIN_DECODED_PROBABILITY: f64 = 0.5;
/// How many symbols on each side of an abbreviation are read for words that show the topic. Words
/// further off are more often about something else.
const TOPIC_REACH: usize = 20;

/// A span of a clause, with its full form if it has one.
type AnnotatedSpan = (Range<usize>, Option<Guess>);

/// The lattice of one clause. A full form of several words needs nodes between its words, so not
/// every node is a position in the text.
struct ClauseLattice {
    lattice: Lattice,
    /// The node at each position.
    nodes: Vec<u32>,
    /// The position of each node, or `None` for one inside a full form.
    positions: Vec<Option<usize>>,
    /// The senses of an edge, by its tag. Plain words have the tag zero, and no senses.
    senses: Vec<Vec<Guess>>,
}

impl ClauseLattice {
    fn new(
        analyser: &mut Analyser,
        symbols: &[char],
        plain: &[Word],
        senses: &mut SpanSenses,
    ) -> Self {
        let mut clause = Self {
            lattice: Lattice::default(),
            nodes: vec![0],
            positions: vec![Some(0)],
            senses: vec![Vec::new()],
        };
        let (mut finder, mut arcs, mut edges) = (LexiconFinder::default(), Vec::new(), Vec::new());
        let word_at =
            |position: usize| &plain[plain.partition_point(|word| word.span.end <= position)].span;
        for end in 1..=symbols.len() {
            let (mut arriving, mut plain_word_costs) =
                (Vec::new(), [Cost::ZERO; MAX_ABBREVIATION_CHARS + 1]);
            for start in (end.saturating_sub(MAX_ABBREVIATION_CHARS)..end)
                .rev()
                .take_while(|&at| is_han(symbols[at]))
            {
                // A full form is predicted only for one word of the plain segmentation, or for a
                // run of single characters, which is what an unknown word falls into.
                let may_predict = *word_at(start) == (start..end)
                    || (start..end).all(|at| word_at(at).len() == 1);
                let found = senses.of(analyser, &symbols[start..end], may_predict);
                if found.is_empty() {
                    continue;
                }
                let readings = readings(analyser, &symbols[start..end], &found);
                plain_word_costs[end - start] = readings.plain;
                clause.senses.push(found);
                for (words, cost) in readings.abbreviated {
                    arriving.extend(clause.add_words(start, &words, cost));
                }
            }
            finder.push_symbol(analyser.lm, end - 1, symbols[end - 1], &mut arcs, &mut edges);
            let plain = |edge: Edge| {
                let start = edge.from as usize;
                let cost =
                    edge.cost + plain_word_costs.get(end - start).copied().unwrap_or_default();
                Edge { from: clause.nodes[start], cost, tag: 0, ..edge }
            };
            arriving.extend(edges.drain(..).map(plain));
            clause.lattice.push_node(&mut arriving);
            clause.positions.push(Some(end));
            clause.nodes.push(clause.lattice.last_node() as u32);
        }
        clause
    }

    /// Adds a chain of nodes for all but the last of `words`, starting at position `start`. Returns
    /// the edge of the last word, which carries `cost` and is tagged with the senses added last.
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

/// Splits one clause into words and abbreviations. `plain` is its segmentation into plain words.
fn annotate_clause(
    analyser: &mut Analyser,
    symbols: &[char],
    plain: &[Word],
    senses: &mut SpanSenses,
) -> Vec<AnnotatedSpan> {
    let (clause, mut spans) =
        (ClauseLattice::new(analyser, symbols, plain, senses), Vec::<AnnotatedSpan>::new());
    for (span, senses) in clause.best_path(analyser) {
        let (mut senses, scale) =
            (senses.to_vec(), (MIN_DECODED_PROBABILITY / Guess::total(senses)).max(1.0));
        senses.iter_mut().for_each(|sense| sense.probability *= scale);
        if senses.len() > 1 && senses[0].source == Source::Dictionary {
            let is_near =
                |word: &&Word| (1..TOPIC_REACH).contains(&word.span.start.abs_diff(span.start));
            let topic = topic_words(analyser.lm, symbols, plain.iter().filter(is_near));
            let around = Surroundings {
                before: &symbols[..span.start],
                after: &symbols[span.end..],
                topic: &topic,
            };
            senses = rescore_by_fit(analyser, senses, &around);
        }
        let sense = best_first(senses, |sense| sense.probability).into_iter().next();
        // In 西安交大, the word before 交大 is the start of its full form, and so part of the
        // abbreviation.
        let begins_full_form = |(before, own_sense): &mut AnnotatedSpan| {
            let rest =
                sense.as_ref().and_then(|sense| sense.text.strip_prefix(&symbols[before.clone()]));
            own_sense.is_none()
                && before.len() > 1
                && rest.is_some_and(|rest| {
                    is_subsequence(&symbols[span.clone()], rest.iter().copied())
                })
        };
        let start = spans.pop_if(begins_full_form).map_or(span.start, |(before, _)| before.start);
        let is_spelt_out = |sense: &Guess| sense.text == symbols[start..span.end];
        spans.push((start..span.end, sense.filter(|sense| !is_spelt_out(sense))));
    }
    spans
}

/// Calls `each` with the byte range of every word of `text`, and with its full form if it has one.
pub(crate) fn annotate(
    analyser: &mut Analyser,
    text: &str,
    listed: SenseLookup,
    each: &mut dyn FnMut(Range<usize>, Option<Guess>),
) {
    let mut rest = clauses(text).peekable();
    while rest.peek().is_some() {
        let (mut senses, mut block) = (SpanSenses::new(listed), Vec::<(Clause, Vec<Word>)>::new());
        while let Some(mut clause) = rest.next_if(|_| senses.size < BLOCK_SYMBOLS) {
            let written = clause.symbols.clone();
            clause.symbols.iter_mut().for_each(|c| *c = analyser.chinese.scripts.fold(*c));
            let words = analyser.segment(&clause.symbols).words;
            senses.mentions.add(&clause.symbols, &written, &words);
            senses.size += clause.symbols.len();
            block.push((clause, words));
        }
        for (clause, plain) in &block {
            for (span, mut guess) in annotate_clause(analyser, &clause.symbols, plain, &mut senses)
            {
                let bytes = clause.range_byte(span.clone());
                // Every Latin word is the same symbol in the lattice, so it is looked up by its
                // letters here.
                if clause.symbols[span.start] == LATIN {
                    let letters: Vec<char> =
                        text[bytes.clone()].chars().map(to_half_width).collect();
                    guess = listed(&letters).into_iter().next();
                }
                each(bytes, guess);
            }
        }
    }
}
