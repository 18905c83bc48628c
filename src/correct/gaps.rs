//! Proposes a missing character or an extra one. Either leaves a stray character, which is a word by
//! itself that goes with neither neighbour, so only those are looked at.

use super::channel::{self, Channel, Slip};
use super::{Channels, Edit};
use crate::lattice::{Bounds, Word};
use crate::lm::{Cost, Lexicon, Lm, Node, WordId};
use std::ops::Range;

// These are chosen, to trade recall for speed.

/// The least that a stray character costs, and the least with the next word.
const STRAY: Cost = Cost::from_nats(7.5);
const STRAY_AND_NEXT: Cost = Cost::from_nats(12.0);
/// The most that a word costs if it is to be made whole: about one in a million.
const COMMON: Cost = Cost::from_nats(14.0);
/// How many characters of a word may stand on each side of the fault.
const SIDE: usize = 3;
/// What dropping a character must gain beyond its slip, if that joins no word together.
const UNJOINED: Cost = Cost::from_nats(2.0);

/// The places of the stray characters among `words`.
fn strays(words: &[Word]) -> impl Iterator<Item = usize> + '_ {
    let stray = move |(index, word): (usize, &Word)| {
        let onward = words.get(index + 1).map_or(word.cost, |next| next.cost);
        let unlikely = match word.span.len() {
            1 => word.cost >= STRAY && word.cost + onward >= STRAY_AND_NEXT,
            // Two strays may happen to make a word that hardly anyone writes.
            2 => word.cost > COMMON,
            _ => false,
        };
        (word.id > WordId::LATIN && unlikely).then_some(word.span.start)
    };
    words.iter().enumerate().filter_map(stray)
}

/// Calls `each` on `node` and on every node that the `letters` lead to from it, with how many it took.
/// A letter is the units of one character.
fn walk(
    lexicon: &Lexicon,
    node: Node,
    letters: &[Vec<Node>],
    taken: usize,
    each: &mut dyn FnMut(Node, usize),
) {
    each(node, taken);
    let branches = lexicon.branches(node);
    for &unit in letters.get(taken).into_iter().flatten().filter(|_| !branches.is_empty()) {
        for (_, child) in lexicon.follow(branches.clone(), unit..unit + 1) {
            walk(lexicon, child, letters, taken + 1, each);
        }
    }
}

/// A clause, around one stray character.
struct Stray<'a> {
    lm: &'a Lm,
    bounds: &'a Bounds,
    symbols: &'a [char],
    at: usize,
}

impl Stray<'_> {
    /// The units of each of some symbols, as far as there are any.
    fn letters(&self, span: Range<usize>) -> Vec<Vec<Node>> {
        let symbols = self.symbols.iter().skip(span.start).take(span.len());
        symbols.map(|&c| self.lm.lexicon.units_written(c).collect()).collect()
    }

    /// The nodes that spell each run of up to [`SIDE`] symbols before `end`, with where it starts.
    fn prefixes(&self, end: usize) -> Vec<(Node, usize)> {
        let (first, mut prefixes) = (end.saturating_sub(SIDE), Vec::new());
        let letters = self.letters(first..end);
        for (start, units) in (first..).zip(&letters) {
            let rest = &letters[start - first + 1..];
            for &unit in units {
                walk(&self.lm.lexicon, unit, rest, 0, &mut |node, taken| {
                    prefixes.extend((taken == rest.len()).then_some((node, start)));
                });
            }
        }
        prefixes
    }

    /// Makes `best` the edit that puts the word at `node` in place of `span`, if it gains more.
    fn rate(&self, node: Node, span: Range<usize>, slip: Slip, best: &mut Option<Edit>) {
        let Self { lm: Lm { lexicon, ngrams, .. }, bounds, .. } = self;
        let word = lexicon.word(node).filter(|_| span.contains(&self.at));
        let Some(word) = word.filter(|&word| ngrams.unigram(word) <= COMMON) else { return };
        let gain = bounds.whole
            - bounds.through(ngrams, span.start, word)
            - bounds.onward(ngrams, word, span.end);
        if best.as_ref().is_none_or(|best| gain > best.gain) {
            *best = Some(Edit { span, meant: lexicon.chars_to(node).collect(), slip, gain });
        }
    }

    /// The best word that has one more character at `gap`, which may be one of `beginnings` if it is the first.
    fn missing(&self, gap: usize, beginnings: &[char]) -> Option<Edit> {
        let (lexicon, after) = (&self.lm.lexicon, self.letters(gap..gap + SIDE));
        let (slip, mut best) = (Slip::by(Channels::MISSING, channel::MISSING), None);
        let mut try_node = |node, start| {
            walk(lexicon, node, &after, 0, &mut |node, taken| {
                self.rate(node, start..gap + taken, slip, &mut best)
            });
        };
        for (node, start) in self.prefixes(gap) {
            lexicon.branches(node).for_each(|branch| try_node(lexicon.child(branch).1, start));
        }
        beginnings
            .iter()
            .flat_map(|&c| lexicon.units_written(c))
            .for_each(|unit| try_node(unit, gap));
        best
    }

    /// The edit that drops the symbol `at` a place, with the word that its neighbours then make. The
    /// stray character itself may be dropped though they make none.
    fn extra(&self, at: usize) -> Option<Edit> {
        let Self { lm, bounds, symbols, .. } = *self;
        let dropped = symbols.get(at)?;
        if [at.wrapping_sub(1), at + 1].iter().any(|&other| symbols.get(other) == Some(dropped)) {
            return None;
        }
        let (slip, after) =
            (Slip::by(Channels::EXTRA, channel::EXTRA), self.letters(at + 1..at + 1 + SIDE));
        let neighbour = if at + 1 < symbols.len() { at + 1 } else { at.checked_sub(1)? };
        let mut best = (at == self.at).then(|| Edit {
            span: at.min(neighbour)..at.max(neighbour) + 1,
            meant: vec![symbols[neighbour]],
            slip,
            gain: bounds.whole - bounds.without(&lm.ngrams, at) - UNJOINED,
        });
        for (node, start) in self.prefixes(at) {
            walk(&lm.lexicon, node, &after, 0, &mut |node, taken| {
                if taken > 0 {
                    self.rate(node, start..at + 1 + taken, slip, &mut best);
                }
            });
        }
        best
    }
}

/// Adds the edits that put in or take out one character, and pay for it.
pub(super) fn add_edits(
    channel: &Channel,
    bounds: &Bounds,
    symbols: &[char],
    words: &[Word],
    edits: &mut Vec<Edit>,
) {
    let (Channel { lm, spelling, .. }, on) = (channel, channel.cache.channels);
    for at in strays(words).filter(|_| spelling.usage.is_known()) {
        let (stray, mut found) = (Stray { lm, bounds, symbols, at }, [const { None }; 4]);
        if on.has(Channels::MISSING) {
            let beginnings = spelling.usage.beginnings.get(symbols[at]).filter_map(char::from_u32);
            found[0] = stray.missing(at, &beginnings.collect::<Vec<_>>());
            found[1] = stray.missing(at + 1, &[]);
        }
        if on.has(Channels::EXTRA) {
            found[2] = stray.extra(at);
            // A common character within a word leaves the word's first half astray, and not itself.
            found[3] = stray.extra(at + 1);
        }
        edits.extend(found.into_iter().flatten().filter(|edit| edit.gain >= edit.slip.cost));
    }
}
