//! Proposes a missing character or an extra one. Either leaves a stray character, which is a word by
//! itself that goes with neither neighbour, so only those are looked at.

use super::channel::{self, Channel};
use crate::correct::edit::Slip;
use crate::correct::{Channels, Edit};
use crate::lattice::{Bounds, Word};
use crate::lm::{Cost, Lexicon, Lm, Node, WordId};
use std::ops::Range;

/// A character is stray if it costs this much in its context. Less finds more errors, and takes longer.
const STRAY: Cost = Cost::from_nats(7.5);
/// It must also cost this much together with the next word, or it is just the start of a rare phrase.
const STRAY_AND_NEXT: Cost = Cost::from_nats(12.0);
/// Only a word that costs less than this, about one in a million, is restored. Rarer ones are mostly
/// false alarms.
const COMMON: Cost = Cost::from_nats(14.0);
/// How many characters of a word may stand on each side of the fault: enough for an idiom of four.
const SIDE: usize = 3;
/// The extra cost of dropping a character whose neighbours then make no word. A shorter text is always
/// likelier, so without it every rare character would be proposed for deletion.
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

/// Calls `each` on `node` and on every node of the lexicon that some of the next characters lead to from
/// it, with how many characters that took. `units` has the lexicon's units for each of those characters.
fn walk(
    lexicon: &Lexicon,
    node: Node,
    units: &[Vec<Node>],
    taken: usize,
    each: &mut dyn FnMut(Node, usize),
) {
    each(node, taken);
    let branches = lexicon.branches(node);
    for &unit in units.get(taken).into_iter().flatten().filter(|_| !branches.is_empty()) {
        for (_, child) in lexicon.follow(branches.clone(), unit..unit + 1) {
            walk(lexicon, child, units, taken + 1, each);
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
    /// The lexicon's units for each symbol of `span`, which may reach past the end of the clause.
    fn units(&self, span: Range<usize>) -> Vec<Vec<Node>> {
        let symbols = self.symbols.iter().skip(span.start).take(span.len());
        symbols.map(|&c| self.lm.lexicon.units_of_char(c).collect()).collect()
    }

    /// The nodes that spell each run of up to [`SIDE`] symbols before `end`, with where it starts.
    fn prefixes(&self, end: usize) -> Vec<(Node, usize)> {
        let (first, mut prefixes) = (end.saturating_sub(SIDE), Vec::new());
        let units = self.units(first..end);
        for (start, first_units) in (first..).zip(&units) {
            let rest = &units[start - first + 1..];
            for &unit in first_units {
                walk(&self.lm.lexicon, unit, rest, 0, &mut |node, taken| {
                    prefixes.extend((taken == rest.len()).then_some((node, start)));
                });
            }
        }
        prefixes
    }

    /// Makes `best` the edit that puts the word at `node` in place of `span`, if it gains more.
    fn keep_if_better(&self, node: Node, span: Range<usize>, slip: Slip, best: &mut Option<Edit>) {
        let Self { lm: Lm { lexicon, ngrams, .. }, bounds, .. } = self;
        let word = lexicon.word(node).filter(|_| span.contains(&self.at));
        let Some(word) = word.filter(|&word| ngrams.unigram(word) <= COMMON) else { return };
        let gain = bounds.whole
            - bounds.forward_cost_with(ngrams, span.start, word)
            - bounds.backward_cost(ngrams, word, span.end);
        if best.as_ref().is_none_or(|best| gain > best.gain) {
            *best = Some(Edit { span, meant: lexicon.chars_to(node).collect(), slip, gain });
        }
    }

    /// The edit that makes the best word by inserting a character at `gap`. If that character begins the
    /// word, only those of `beginnings` are tried.
    fn missing(&self, gap: usize, beginnings: &[char]) -> Option<Edit> {
        let (lexicon, after) = (&self.lm.lexicon, self.units(gap..gap + SIDE));
        let (slip, mut best) = (Slip::by(Channels::MISSING, channel::MISSING), None);
        let mut try_node = |node, start| {
            walk(lexicon, node, &after, 0, &mut |node, taken| {
                self.keep_if_better(node, start..gap + taken, slip, &mut best)
            });
        };
        for (node, start) in self.prefixes(gap) {
            lexicon.branches(node).for_each(|branch| try_node(lexicon.child(branch).1, start));
        }
        beginnings
            .iter()
            .flat_map(|&c| lexicon.units_of_char(c))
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
            (Slip::by(Channels::EXTRA, channel::EXTRA), self.units(at + 1..at + 1 + SIDE));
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
                    self.keep_if_better(node, start..at + 1 + taken, slip, &mut best);
                }
            });
        }
        best
    }
}

/// Adds the edits that insert or delete one character, and gain at least what that slip costs.
pub(super) fn add_edits(
    channel: &Channel,
    bounds: &Bounds,
    symbols: &[char],
    words: &[Word],
    edits: &mut Vec<Edit>,
) {
    let (Channel { lm, spelling, .. }, enabled) = (channel, channel.cache.channels);
    for at in strays(words).filter(|_| spelling.usage.is_trained()) {
        let (stray, mut found) = (Stray { lm, bounds, symbols, at }, [const { None }; 4]);
        if enabled.has(Channels::MISSING) {
            let beginnings = spelling.usage.beginnings.get(symbols[at]).filter_map(char::from_u32);
            found[0] = stray.missing(at, &beginnings.collect::<Vec<_>>());
            found[1] = stray.missing(at + 1, &[]);
        }
        if enabled.has(Channels::EXTRA) {
            found[2] = stray.extra(at);
            // A common character within a word leaves the word's first half astray, and not itself.
            found[3] = stray.extra(at + 1);
        }
        edits.extend(found.into_iter().flatten().filter(|edit| edit.gain >= edit.slip.cost));
    }
}
