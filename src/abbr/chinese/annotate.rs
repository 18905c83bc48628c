//! The unified segmentation of Chang and Lai (their equation 1): one lattice holds the text's own
//! words and the full forms that parts of it may stand for, and one search chooses among them.

use super::context::MENTIONED;
use super::{Analyser, Mentions};
use crate::abbr::{Guess, Source, is_subsequence};
use crate::lattice::{Beam, Decoder, Edge, Ending, Finder, Fingerprint, Lattice, Word};
use crate::lm::{Cost, State, WordId};
use crate::rank::{best_first, ln, probabilities};
use crate::text::{Clause, clauses, is_han};
use std::collections::BTreeMap;
use std::ops::Range;

const BEAM: Beam = Beam { states: 8, width: Cost::from_nats(12.0) };
/// How many characters are searched together for full forms.
const BLOCK: usize = 20_000;
/// The longest abbreviation that is looked up, and that is guessed at.
const LOOKED_UP: usize = 12;
const GUESSED: usize = 4;
/// The least probability of a finding: looked up, guessed from the text, and guessed from nothing.
const LIKELY: f64 = 0.5;
const PROBABLE: f64 = 0.6;
const CERTAIN: f64 = 0.8;
/// What an abbreviation that the text or the user defines gains, so that it holds together.
const DEFINED: Cost = Cost::from_nats(-8.0);

type Senses<'a> = &'a dyn Fn(&[char]) -> Vec<Guess>;

/// What is known of one block of text.
#[derive(Default)]
struct Block {
    mentions: Mentions,
    /// Its length in symbols.
    size: usize,
    /// For each unit asked about, the full forms that it is likely to stand for.
    guesses: BTreeMap<Vec<char>, Vec<Guess>>,
}

impl Analyser<'_> {
    fn is_everyday(&self, text: &[char]) -> bool {
        self.lm
            .lexicon
            .find(text)
            .is_some_and(|word| self.lm.ngrams.unigram(word) < Cost::from_nats(10.5))
    }

    /// What a unit that no dictionary lists may stand for: a run of the text, or a frequent phrase.
    fn guess(&mut self, short: &[char], Block { mentions, size, .. }: &Block) -> Vec<Guess> {
        let mut fulls = mentions.abbreviated_by(short);
        let mentioned = fulls.len();
        let everyday = self.is_everyday(short);
        // The longer the text, and the commoner the word, the likelier that some run fits it by chance.
        let chance =
            0.6 * f64::from(ln((*size as f64 / 400.0).max(1.0))) + if everyday { 2.0 } else { 0.0 };
        if !everyday {
            let beginning = self.chinese.phrases.starting_with(short[0]);
            let others = self.phrases_among(beginning, short, 3).into_iter().filter(|full| {
                !mentions.has(full) && !full.windows(short.len()).any(|part| part == short)
            });
            fulls.extend(others);
        }
        let scores: Vec<f64> = fulls
            .iter()
            .enumerate()
            .map(|(index, full)| {
                self.pair_score(short, full).map_or(-99.0, |score| {
                    score + if index < mentioned { MENTIONED - chance } else { 0.0 }
                })
            })
            .collect();
        let guess = |(index, (text, probability))| Guess {
            text,
            probability,
            source: if index < mentioned { Source::Context } else { Source::Model },
        };
        let likely = |guess: &Guess| {
            guess.probability >= if guess.source == Source::Model { CERTAIN } else { PROBABLE }
        };
        fulls.into_iter().zip(probabilities(scores)).enumerate().map(guess).filter(likely).collect()
    }

    /// The senses of a span that are worth an edge. Guesses are made only for a `unit`: a word of the
    /// plain segmentation, or a run of the single characters that an unknown word falls into.
    fn senses_of(
        &mut self,
        short: &[char],
        unit: bool,
        senses: Senses,
        block: &mut Block,
    ) -> Vec<Guess> {
        let mut listed = senses(short);
        let own = listed.first().is_some_and(|first| first.source != Source::Dictionary);
        // A full form found elsewhere in the text wins.
        if let Some(found) = listed.iter().find(|sense| {
            !own && short.len() > 1 && sense.probability >= 0.2 && block.mentions.has(&sense.text)
        }) {
            return vec![Guess {
                probability: found.probability.max(0.95),
                source: Source::Context,
                text: found.text.clone(),
            }];
        }
        // 欧洲 was short for 欧罗巴洲 once, but nobody says that now, and it is a word like any other.
        let mut forgotten = |full: &[char]| {
            full.len() <= 4
                && self.is_everyday(short)
                && self.phrase(full).cost > self.phrase(short).cost + Cost::from_nats(7.5)
        };
        if listed.iter().map(|sense| sense.probability).sum::<f64>() < LIKELY
            || !own && forgotten(&listed[0].text)
        {
            listed.clear();
        }
        if own || !unit || self.chinese.expander.is_empty() || !(2..=GUESSED).contains(&short.len())
        {
            return listed;
        }
        if !block.guesses.contains_key(short) {
            let guesses = self.guess(short, block);
            block.guesses.insert(short.to_vec(), guesses);
        }
        let guessed = block.guesses[short].iter().filter(|guess| {
            listed.is_empty() || guess.source == Source::Context && guess.probability >= CERTAIN
        });
        Guess::merge(guessed.cloned().collect(), listed)
    }

    /// Splits one clause, given its plain segmentation, into words and abbreviations.
    fn unify(
        &mut self,
        symbols: &[char],
        plain: &[Word],
        senses: Senses,
        block: &mut Block,
    ) -> Vec<(Range<usize>, Option<Guess>)> {
        let (mut finder, mut lattice, mut letters) =
            (Finder::default(), Lattice::default(), Vec::new());
        // A full form of several words takes nodes of its own, so nodes are not positions.
        let (mut nodes, mut positions, mut proposals) = (vec![0], vec![Some(0)], Vec::new());
        let word_at =
            |position: usize| &plain[plain.partition_point(|word| word.span.end <= position)].span;
        for end in 1..=symbols.len() {
            let mut arriving = Vec::new();
            for start in (end.saturating_sub(LOOKED_UP)..end)
                .rev()
                .take_while(|&start| is_han(symbols[start]))
            {
                let short = &symbols[start..end];
                let unit = *word_at(start) == (start..end)
                    || (start..end).all(|position| word_at(position).len() == 1);
                let found = self.senses_of(short, unit, senses, block);
                let Some(best) = found.first() else { continue };
                let defined = if best.probability > 0.98 && best.source != Source::Dictionary {
                    DEFINED
                } else {
                    Cost::ZERO
                };
                // An abbreviation that is a word itself has its own habits, which its full form lacks.
                let (words, cost) = match self.lm.lexicon.find(short) {
                    Some(word) => (vec![word], defined - Cost(1)),
                    None => (
                        self.segmenter
                            .segment(self.lm, &best.text)
                            .words
                            .iter()
                            .map(|word| word.id)
                            .collect(),
                        defined.min(Cost::from_nats(2.0)),
                    ),
                };
                let (words, cost) = if defined < Cost::ZERO && words.len() > 1 {
                    (vec![WordId::UNKNOWN], cost)
                } else {
                    (words, cost)
                };
                let mut from = nodes[start];
                for (index, &word) in words.iter().enumerate() {
                    let edge =
                        Edge { from, word, cost: Cost::ZERO, text: Fingerprint::EMPTY, tag: 0 };
                    if index + 1 < words.len() {
                        lattice.push_node(&mut vec![edge]);
                        positions.push(None);
                        from = lattice.last_node() as u32;
                    } else {
                        arriving.push(Edge { cost, tag: proposals.len() as u32 + 1, ..edge });
                    }
                }
                proposals.push(found);
            }
            let mut edges = Vec::new();
            finder.push_symbol(self.lm, end - 1, symbols[end - 1], &mut letters, &mut edges);
            arriving.extend(edges.into_iter().map(|edge| Edge {
                from: nodes[edge.from as usize],
                tag: 0,
                ..edge
            }));
            lattice.push_node(&mut arriving);
            positions.push(Some(end));
            nodes.push(lattice.last_node() as u32);
        }

        let (mut found, mut start) = (Vec::new(), 0);
        let paths =
            Decoder::new(BEAM).decode(&self.lm.ngrams, &lattice, State::START, Ending::CLOSED, 1);
        for hop in paths.iter().flat_map(|path| &path.hops) {
            let Some(end) = positions[hop.to] else { continue };
            let mut senses = (hop.edge.tag as usize)
                .checked_sub(1)
                .map_or(Vec::new(), |index| proposals[index].clone());
            if senses.len() > 1 && senses[0].source == Source::Dictionary {
                let topic = self.topic(plain.iter().filter(|word| {
                    word.span.start.abs_diff(start) < 20 && word.span.start != start
                }));
                senses = Self::reweigh(senses, |sense| {
                    self.fit(&symbols[..start], &sense.text, &symbols[end..], &topic)
                });
            }
            let (mut span, sense) = (
                std::mem::replace(&mut start, end)..end,
                best_first(senses, |sense| sense.probability).into_iter().next(),
            );
            // In 西安交大 the word before is the start of the full form, and so part of the abbreviation.
            let begins = |(before, own): &mut (Range<usize>, Option<Guess>)| {
                let rest = sense
                    .as_ref()
                    .and_then(|sense| sense.text.strip_prefix(&symbols[before.clone()]));
                own.is_none()
                    && before.len() > 1
                    && rest.is_some_and(|rest| {
                        is_subsequence(&symbols[span.clone()], rest.iter().copied())
                    })
            };
            span.start = found.pop_if(begins).map_or(span.start, |(before, _)| before.start);
            found.push((span, sense));
        }
        found
    }

    /// Calls `each` on the bytes of every word of `text`, with its full form if it has one.
    pub fn annotate(
        &mut self,
        text: &str,
        senses: Senses,
        each: &mut dyn FnMut(Range<usize>, Option<Guess>),
    ) {
        let mut rest = clauses(text).peekable();
        while rest.peek().is_some() {
            let (mut block, mut read) = (Block::default(), Vec::<(Clause, Vec<Word>)>::new());
            while let Some(mut clause) = rest.next_if(|_| block.size < BLOCK) {
                clause.symbols.iter_mut().for_each(|c| *c = self.chinese.scripts.fold(*c));
                let words = self.segmenter.segment(self.lm, &clause.symbols).words;
                block.mentions.add(&clause.symbols, &words);
                block.size += clause.symbols.len();
                read.push((clause, words));
            }
            for (clause, plain) in &read {
                for (span, guess) in self.unify(&clause.symbols, plain, senses, &mut block) {
                    // A Latin word is one symbol, so only its own letters can tell if it is defined.
                    let latin = || {
                        senses(
                            &text[clause.range_byte(span.clone())]
                                .chars()
                                .map(crate::text::narrow)
                                .collect::<Vec<_>>(),
                        )
                        .into_iter()
                        .next()
                    };
                    each(
                        clause.range_byte(span.clone()),
                        if clause.symbols[span.start] == crate::text::LATIN {
                            latin()
                        } else {
                            guess
                        },
                    );
                }
            }
        }
    }
}
