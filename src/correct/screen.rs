//! Finds, among the hundreds of words that each character could have been typed for, the few that
//! could pay for their slip.
//!
//! The lattice has two layers, as in Algorithm 1: the text as it is, and words with a slip in them.
//! With the best way to and from each node of the first layer known, a word of the second is rated by
//! two bigrams, without decoding anything.

use super::channel::{self, Channel, Channels, Slip};
use crate::lattice::{Edge, Finder, Fingerprint, Letter};
use crate::lm::{Cost, Ngrams, State, WordId};
use crate::rank::best_first;
use std::ops::Range;

/// How far short of paying for its slip an edit may fall and still be judged.
const MARGIN: Cost = Cost::from_nats(3.0);
/// How many edits are judged for one character.
const PER_CHARACTER: usize = 3;

/// Text to put in place of some symbols.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Edit {
    pub span: Range<usize>,
    pub meant: Vec<char>,
    pub slip: Slip,
    /// What the language model gains by it, going by bigrams.
    pub gain: Cost,
}

/// A word of the text as it is, with the least cost from the start through it, and from it to the end.
#[derive(Debug, Clone, Copy)]
struct Plain {
    from: usize,
    to: usize,
    word: WordId,
    through: Cost,
    onward: Cost,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Screen {
    finder: Finder,
    letters: Vec<Letter>,
    edges: Vec<Edge>,
    plain: Vec<Plain>,
    /// For each position, the best word that ends there, and the words that start there.
    arriving: Vec<(WordId, Cost)>,
    leaving: Vec<Vec<(WordId, Cost)>>,
}

fn bigram(ngrams: &Ngrams, before: WordId, word: WordId) -> Cost {
    ngrams.step(State::after(before), word).0
}

impl Screen {
    /// Finds the plain words of the clause, and gives its cost.
    fn read(&mut self, channel: &Channel, symbols: &[char]) -> Cost {
        let ngrams = &channel.lm.ngrams;
        self.finder.truncate(0);
        self.plain.clear();
        self.arriving = vec![(WordId::BOUNDARY, Cost::ZERO)];
        for (position, &symbol) in symbols.iter().enumerate() {
            self.finder.push_symbol(
                channel.lm,
                position,
                symbol,
                &mut self.letters,
                &mut self.edges,
            );
            let first = self.plain.len();
            for Edge { from, word, .. } in self.edges.drain(..) {
                let from = from as usize;
                let before = self.plain[..first]
                    .iter()
                    .rev()
                    .skip_while(|plain| plain.to > from)
                    .take_while(|plain| plain.to == from);
                let through =
                    before.map(|plain| plain.through + bigram(ngrams, plain.word, word)).min();
                let through = through.unwrap_or_else(|| bigram(ngrams, WordId::BOUNDARY, word));
                self.plain.push(Plain {
                    from,
                    to: position + 1,
                    word,
                    through,
                    onward: Cost::ZERO,
                });
            }
            self.arriving.extend(
                self.plain[first..]
                    .iter()
                    .min_by_key(|plain| plain.through)
                    .map(|best| (best.word, best.through)),
            );
        }
        self.leaving.resize(self.leaving.len().max(symbols.len() + 1), Vec::new());
        self.leaving[..=symbols.len()].iter_mut().for_each(Vec::clear);
        self.leaving[symbols.len()].push((WordId::BOUNDARY, Cost::ZERO));
        for index in (0..self.plain.len()).rev() {
            let Plain { from, to, word, .. } = self.plain[index];
            self.plain[index].onward = self.onward(ngrams, word, to);
            self.leaving[from].push((word, self.plain[index].onward));
        }
        self.onward(ngrams, WordId::BOUNDARY, 0)
    }

    /// The least cost of the rest of the clause after `word`, which ends at `position`.
    fn onward(&self, ngrams: &Ngrams, word: WordId, position: usize) -> Cost {
        self.leaving[position]
            .iter()
            .map(|&(next, onward)| bigram(ngrams, word, next) + onward)
            .min()
            .unwrap_or(Cost::NEVER)
    }

    /// The edits worth judging, of the symbols that are `open` to change.
    pub fn edits(&mut self, channel: &mut Channel, symbols: &[char], open: &[bool]) -> Vec<Edit> {
        let (lm, whole) = (channel.lm, self.read(channel, symbols));
        let mut edits: Vec<Edit> = Vec::new();
        // After i symbols, node 2i is in the first layer and node 2i + 1 in the second.
        self.finder.truncate(0);
        self.finder.push_node(&lm.lexicon, &[], &mut self.edges);
        for (position, &symbol) in symbols.iter().enumerate() {
            self.letters.extend(Letter::written(&lm.lexicon, 2 * position, symbol, Cost::ZERO));
            self.finder.push_node(&lm.lexicon, &self.letters, &mut self.edges);
            self.letters.clear();
            self.edges.clear();
            let (proposals, from) = (channel.proposals(symbol), 2 * position as u32);
            let letter = |from, units: &Range<usize>, cost, opens| Letter {
                from,
                units: units.clone(),
                cost,
                heard: None,
                opens,
                continues: true,
            };
            self.letters.extend(
                proposals
                    .instead
                    .iter()
                    .filter(|_| open[position])
                    .map(|(units, cost)| letter(from, units, *cost, true)),
            );
            self.letters.extend(
                proposals.within.iter().map(|units| letter(from + 1, units, Cost::ZERO, false)),
            );
            self.finder.push_node(&lm.lexicon, &self.letters, &mut self.edges);
            self.letters.clear();

            let end = position + 1;
            let cheapest_next = self.leaving[end]
                .iter()
                .map(|&(next, onward)| lm.ngrams.unigram(next).min(Cost::from_nats(0.5)) + onward)
                .min();
            let typed = Fingerprint::of([symbol]);
            for edge in self.edges.iter().filter(|edge| edge.text != typed) {
                let start = edge.from as usize / 2;
                let (before, reached) = self.arriving[start];
                let budget = whole + MARGIN - reached - edge.cost;
                // No context makes a word more than about e⁹ times as likely as it is alone.
                if lm.ngrams.unigram(edge.word) - Cost::from_nats(9.0)
                    + cheapest_next.unwrap_or_default()
                    > budget
                {
                    continue;
                }
                let entering = bigram(&lm.ngrams, before, edge.word);
                if entering + cheapest_next.unwrap_or_default() > budget {
                    continue;
                }
                let cost = entering + self.onward(&lm.ngrams, edge.word, end);
                if cost <= budget {
                    let meant: Vec<char> = lm
                        .lexicon
                        .units_to(edge.tag as usize)
                        .into_iter()
                        .map(|unit| lm.lexicon.char(unit))
                        .collect();
                    let slip = channel.word_slip(&symbols[start..end], &meant);
                    edits.extend(slip.and_then(|slip| {
                        trimmed(symbols, start, meant, slip, whole - reached - cost)
                    }));
                }
            }
            self.edges.clear();
        }
        self.reorderings(channel, symbols, whole, &mut edits);

        edits.retain(|edit| {
            edit.gain + MARGIN >= edit.slip.cost && open[edit.span.clone()].iter().all(|&open| open)
        });
        let (mut taken, mut kept) = (vec![0; symbols.len()], Vec::<Edit>::new());
        for edit in best_first(edits, |edit| (edit.slip.cost - edit.gain).score()) {
            let twin = |other: &Edit| (&other.span, &other.meant) == (&edit.span, &edit.meant);
            if taken[edit.span.start] < PER_CHARACTER && !kept.iter().any(twin) {
                taken[edit.span.start] += 1;
                kept.push(edit);
            }
        }
        kept
    }

    /// Adds the edits that undo doubling and swapping.
    fn reorderings(&self, channel: &Channel, symbols: &[char], whole: Cost, edits: &mut Vec<Edit>) {
        let (lm, on) = (channel.lm, channel.profiles.channels);
        for start in 0..symbols.len().saturating_sub(1) {
            for length in [1, 2].into_iter().filter(|length| {
                on.has(Channels::DOUBLED)
                    && symbols[start + length..].starts_with(&symbols[start..start + length])
            }) {
                // The words on either side may join up, so the judge has to decode it to know.
                let slip = Slip::by(Channels::DOUBLED, channel::DOUBLED);
                let listed = lm.lexicon.find(&symbols[start..start + 2 * length]).is_some();
                edits.extend((!listed).then(|| Edit {
                    span: start..start + 2 * length,
                    meant: symbols[start..start + length].to_vec(),
                    slip,
                    gain: slip.cost,
                }));
            }
            let pair = [symbols[start + 1], symbols[start]];
            let apart = !self.plain.iter().any(|plain| {
                plain.from <= start
                    && plain.to >= start + 2
                    && plain.through + plain.onward == whole
            });
            for (left, right) in [(0, 0), (0, 1), (1, 0), (0, 2), (1, 1), (2, 0)]
                .into_iter()
                .filter(|_| on.has(Channels::SWAPPED) && apart && pair[0] != pair[1])
            {
                let (Some(from), Some(tail)) =
                    (start.checked_sub(left), symbols.get(start + 2..start + 2 + right))
                else {
                    continue;
                };
                let Some(word) = lm.lexicon.find(&[&symbols[from..start], &pair, tail].concat())
                else {
                    continue;
                };
                let (before, reached) = self.arriving[from];
                let cost = reached
                    + bigram(&lm.ngrams, before, word)
                    + self.onward(&lm.ngrams, word, start + 2 + right);
                edits.push(Edit {
                    span: start..start + 2,
                    meant: pair.into(),
                    slip: Slip::by(Channels::SWAPPED, channel::SWAPPED),
                    gain: whole - cost,
                });
            }
        }
    }
}

/// The edit that puts the word `meant` at `start`, without the characters that it leaves as they are.
fn trimmed(
    symbols: &[char],
    start: usize,
    meant: Vec<char>,
    slip: Slip,
    gain: Cost,
) -> Option<Edit> {
    let differs =
        |&offset: &usize| symbols.get(start + offset).is_some_and(|&typed| typed != meant[offset]);
    let (first, last) = ((0..meant.len()).find(differs)?, (0..meant.len()).rfind(differs)?);
    Some(Edit {
        span: start + first..start + last + 1,
        meant: meant[first..=last].to_vec(),
        slip,
        gain,
    })
}
