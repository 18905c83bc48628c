//! Turns a graph of input arcs into a lattice of words, one node at a time.
//!
//! For each node it keeps the word prefixes that reach it, each with its place in a trie. An arc
//! then extends the prefixes at its origin, and starts new ones. Wherever the trie has a word, that
//! word becomes an edge.

use super::Edge;
use crate::hanzi::Tones;
use crate::lm::Cost;

/// The most nodes that an arc may span: the six keys of `zhuang`, a tone, and one to spare.
const LONGEST_ARC: usize = 8;
/// With more prefixes than this, which take about 2 MB, those of old nodes are dropped. An initial
/// typed alone leaves thousands. A lower value would save memory, but an edit far back would more
/// often have to start again from the first node.
const MAX_PREFIXES: usize = 50_000;

/// The `symbols` of a trie that may stand for the input between node `from` and the node being added.
#[derive(Debug, Clone)]
pub(crate) struct InputArc<S> {
    pub from: u32,
    pub symbols: S,
    pub cost: Cost,
    /// The tones typed, if the input is a sound.
    pub tones: Option<Tones>,
    /// Whether a word may begin with it.
    pub can_start_word: bool,
    /// Whether it may continue a word that began earlier.
    pub can_extend_word: bool,
    /// Whether another arc may follow it.
    pub can_be_followed: bool,
}

/// The beginning of a word, which later arcs may continue from its `place` in the trie.
#[derive(Debug, Clone)]
pub(crate) struct WordPrefix<P> {
    pub from: u32,
    pub cost: Cost,
    pub place: P,
}

/// Where a trie puts the words that an arc ends, and the prefixes that go on after it.
pub(crate) struct Found<'a, P> {
    pub edges: &'a mut Vec<Edge>,
    pub prefixes: &'a mut Vec<WordPrefix<P>>,
}

/// A set of words that can be searched one arc at a time.
pub(crate) trait Trie {
    /// What an arc matches.
    type Symbols;
    /// A position in the trie, from which a prefix can be continued.
    type Place: Clone;

    /// Follows `arc` from the root.
    fn begin(&self, arc: &InputArc<Self::Symbols>, found: &mut Found<Self::Place>);

    /// Follows `arc` from each of `found.prefixes` whose index is in `prefixes`.
    fn extend(
        &self,
        prefixes: std::ops::Range<usize>,
        arc: &InputArc<Self::Symbols>,
        found: &mut Found<Self::Place>,
    );
}

/// The prefixes that reach each node, for a trie whose places are `P`.
#[derive(Debug, Clone)]
pub(crate) struct Finder<P> {
    prefixes: Vec<WordPrefix<P>>,
    /// For each node, where the prefixes that reach it end, counting those that were dropped.
    ends: Vec<usize>,
    /// How many prefixes have been dropped from the front, to save memory.
    dropped: usize,
}

impl<P> Default for Finder<P> {
    fn default() -> Self {
        Self { prefixes: Vec::new(), ends: vec![0], dropped: 0 }
    }
}

impl<P: Clone> Finder<P> {
    /// The last node, up to `last`, from which the finder can continue. That is node 0 if the
    /// prefixes needed there have been dropped.
    pub fn resumable(&self, last: usize) -> usize {
        let last = last.min(self.ends.len() - 1);
        if self.ends[last.saturating_sub(LONGEST_ARC)] < self.dropped { 0 } else { last }
    }

    /// Forgets the nodes after `last`, which must be [`Self::resumable`].
    pub fn truncate(&mut self, last: usize) {
        self.dropped = self.dropped.min(self.ends[last]);
        self.ends.truncate(last + 1);
        self.prefixes.truncate(self.ends[last] - self.dropped);
    }

    /// Adds the node that `arcs` lead to, and appends to `edges` the words that end there.
    pub fn push_node<T: Trie<Place = P>>(
        &mut self,
        trie: &T,
        arcs: &[InputArc<T::Symbols>],
        edges: &mut Vec<Edge>,
    ) {
        let mut found = Found { edges, prefixes: &mut self.prefixes };
        for arc in arcs {
            let from = arc.from as usize;
            if arc.can_start_word {
                trie.begin(arc, &mut found);
            }
            if arc.can_extend_word {
                let [start, end] = [from.saturating_sub(1), from]
                    .map(|node| self.ends[node].saturating_sub(self.dropped));
                trie.extend(start..end, arc, &mut found);
            }
        }
        self.ends.push(self.dropped + self.prefixes.len());
        if self.prefixes.len() > MAX_PREFIXES {
            // Twice the longest arc is kept, so that the last few nodes can still be edited.
            let needed =
                self.ends[self.ends.len().saturating_sub(2 * LONGEST_ARC)].max(self.dropped);
            self.prefixes.drain(..needed - std::mem::replace(&mut self.dropped, needed));
        }
    }
}
