//! Turns a graph of characters or sounds into a lattice of words, one node at a time.

use super::{Edge, Fingerprint};
use crate::lm::{Cost, Lexicon, Lm, Node, WordId};
use crate::text::Tones;
use std::ops::Range;

/// Saying a neutral syllable in a full tone, or the reverse.
const NEUTRAL_TONE: Cost = Cost::from_nats(3.0);

/// The most nodes that a letter may span.
const LONGEST_LETTER: usize = 8;
const MOST_PREFIXES: usize = 50_000;

/// The units that may stand for the input between node `from` and the node being added.
#[derive(Debug, Clone)]
pub(crate) struct Letter {
    pub from: u32,
    pub units: Range<Node>,
    pub cost: Cost,
    /// The tones heard, if the input is a sound. Then a word's rarer readings cost more.
    pub heard: Option<Tones>,
    /// Whether a word may begin with it, and whether one may go on with it.
    pub opens: bool,
    pub continues: bool,
}

impl Letter {
    /// The letters for a written character: none if the lexicon lacks it.
    pub fn written(
        lexicon: &Lexicon,
        from: usize,
        c: char,
        cost: Cost,
    ) -> impl Iterator<Item = Self> {
        lexicon.units_written(c).map(move |unit| Self {
            from: from as u32,
            units: unit..unit + 1,
            cost,
            heard: None,
            opens: true,
            continues: true,
        })
    }
}

/// The beginning of a word, which later letters may continue.
#[derive(Debug, Clone)]
struct Prefix {
    from: u32,
    branches: Range<usize>,
    cost: Cost,
    text: Fingerprint,
    heard: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Finder {
    prefixes: Vec<Prefix>,
    /// For each node, where the prefixes that reach it end, counting those that were dropped.
    ends: Vec<usize>,
    dropped: usize,
}

impl Default for Finder {
    fn default() -> Self {
        Self { prefixes: Vec::new(), ends: vec![0], dropped: 0 }
    }
}

impl Finder {
    /// Forgets the nodes after `last`, and says which is now the last. That is the start if the
    /// prefixes needed to go on from `last` have been dropped.
    pub fn truncate(&mut self, last: usize) -> usize {
        let last = last.min(self.ends.len() - 1);
        let last =
            if self.ends[last.saturating_sub(LONGEST_LETTER)] < self.dropped { 0 } else { last };
        self.dropped = self.dropped.min(self.ends[last]);
        self.ends.truncate(last + 1);
        self.prefixes.truncate(self.ends[last] - self.dropped);
        last
    }

    /// Adds the node that `letters` lead to, and appends to `edges` the words that end there.
    pub fn push_node(&mut self, lexicon: &Lexicon, letters: &[Letter], edges: &mut Vec<Edge>) {
        for letter in letters {
            let from = letter.from as usize;
            let root = Prefix {
                from: letter.from,
                branches: 0..0,
                cost: Cost::ZERO,
                text: Fingerprint::EMPTY,
                heard: false,
            };
            for unit in letter.units.clone().filter(|_| letter.opens) {
                self.visit(lexicon, &root, letter, (unit, unit), edges);
            }
            for index in
                (self.ends[from.saturating_sub(1)]..self.ends[from]).filter(|_| letter.continues)
            {
                let prefix = self.prefixes[index - self.dropped].clone();
                for child in lexicon.follow(prefix.branches.clone(), letter.units.clone()) {
                    self.visit(lexicon, &prefix, letter, child, edges);
                }
            }
        }
        self.ends.push(self.dropped + self.prefixes.len());
        // An initial alone leaves thousands of prefixes, so old ones must not pile up.
        if self.prefixes.len() > MOST_PREFIXES {
            let needed =
                self.ends[self.ends.len().saturating_sub(2 * LONGEST_LETTER)].max(self.dropped);
            self.prefixes.drain(..needed - std::mem::replace(&mut self.dropped, needed));
        }
    }

    #[inline]
    fn visit(
        &mut self,
        lexicon: &Lexicon,
        prefix: &Prefix,
        letter: &Letter,
        (unit, node): (Node, Node),
        edges: &mut Vec<Edge>,
    ) {
        let mut cost = prefix.cost + letter.cost;
        if let Some(heard) = letter.heard.filter(|&heard| heard != Tones::ANY) {
            let said = lexicon.tones(unit);
            if !said.meets(heard) {
                if !said.allows(heard) {
                    return;
                }
                cost = cost + NEUTRAL_TONE;
            }
        }
        let (from, text) = (prefix.from, prefix.text.push(lexicon.char(unit)));
        let heard = prefix.heard || letter.heard.is_some();
        let word = if heard {
            lexicon.reading(node)
        } else {
            lexicon.word(node).map(|word| (word, Cost::ZERO))
        };
        if let Some((word, rarity)) = word {
            edges.push(Edge { from, word, cost: cost + rarity, text, tag: node as u32 });
        }
        let branches = lexicon.branches(node);
        if !branches.is_empty() {
            self.prefixes.push(Prefix { from, branches, cost, text, heard });
        }
    }

    /// Adds the node that `symbol`, as it is written, leads to from node `from`, beside any
    /// `letters` already listed. A symbol that the lexicon lacks gets an edge all the same.
    pub fn push_symbol(
        &mut self,
        lm: &Lm,
        from: usize,
        symbol: char,
        letters: &mut Vec<Letter>,
        edges: &mut Vec<Edge>,
    ) {
        letters.extend(Letter::written(&lm.lexicon, from, symbol, Cost::ZERO));
        self.push_node(&lm.lexicon, letters, edges);
        letters.clear();
        let (from, text) = (from as u32, Fingerprint::of([symbol]));
        if !edges.iter().any(|edge| edge.from == from && edge.text == text) {
            edges.push(Edge {
                from,
                word: WordId::standing_for(symbol),
                cost: Cost::ZERO,
                text,
                tag: Edge::AS_WRITTEN,
            });
        }
    }
}
