//! The lattice itself: words proposed for spans of the input.

use super::Ranked;
use crate::lm::{Cost, WordId};

/// A polynomial rolling hash of a text. The hash of two texts joined can be computed from theirs,
/// which lets the decoder see that two paths spell one text in different words.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Fingerprint {
    hash: u32,
    /// [`Self::BASE`] to the power of the text's length.
    shift: u32,
}

impl Fingerprint {
    pub const EMPTY: Self = Self { hash: 0, shift: 1 };
    /// Any large odd number would do; this is 2³² over the golden ratio.
    const BASE: u32 = 0x9E37_79B1;

    pub fn of(text: impl IntoIterator<Item = char>) -> Self {
        text.into_iter().fold(Self::EMPTY, Self::push)
    }

    #[inline]
    pub fn push(self, c: char) -> Self {
        let hash = self.hash.wrapping_mul(Self::BASE).wrapping_add(c as u32 + 1);
        Self { hash, shift: self.shift.wrapping_mul(Self::BASE) }
    }

    /// The hash of this text when it follows a text with hash `before`.
    #[inline]
    pub(super) fn after(self, before: u32) -> u32 {
        before.wrapping_mul(self.shift).wrapping_add(self.hash)
    }
}

/// A word proposed for the input between node `from` and the node that holds the edge.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Edge {
    pub from: u32,
    pub word: WordId,
    /// What the channel charges: −log P(input | word).
    pub cost: Cost,
    /// The text that the edge adds to a path.
    pub text: Fingerprint,
    /// Free for the job's own use; the decoder ignores it. A [`Finder`](super::Finder) puts the
    /// lexicon's node here, which identifies the reading.
    pub tag: u32,
}

impl Edge {
    /// The tag of an edge that stands for its input as it is, and has no node in the lexicon.
    pub const AS_WRITTEN: u32 = u32::MAX;
}

/// Edges, grouped by the node that they lead to. Node 0 is the start.
#[derive(Debug, Clone)]
pub(crate) struct Lattice {
    edges: Vec<Edge>,
    /// For each node, where its edges end in `edges`.
    ends: Vec<usize>,
    /// Scratch space for sorting by word the edges that leave one node.
    order: Vec<Ranked>,
}

impl Default for Lattice {
    fn default() -> Self {
        Self { edges: Vec::new(), ends: vec![0], order: Vec::new() }
    }
}

impl Lattice {
    pub fn last_node(&self) -> usize {
        self.ends.len() - 1
    }

    /// Adds a node, and moves `edges` into it.
    pub fn push_node(&mut self, edges: &mut Vec<Edge>) {
        // The decoder needs edges in order of origin and then of word. A node has few origins, so
        // each is gathered and sorted by itself.
        let mut origin = edges.iter().map(|edge| edge.from).min();
        while let Some(from) = origin.take() {
            self.order.clear();
            for (index, edge) in edges.iter().enumerate() {
                if edge.from == from {
                    self.order.push(Ranked::new(edge.word.0 as i32, index));
                } else if edge.from > from && origin.is_none_or(|next| edge.from < next) {
                    origin = Some(edge.from);
                }
            }
            self.order.sort_unstable();
            self.edges.extend(self.order.iter().map(|key| edges[key.index()]));
        }
        edges.clear();
        self.ends.push(self.edges.len());
    }

    /// Drops the nodes after `last`.
    pub fn truncate(&mut self, last: usize) {
        self.ends.truncate(last + 1);
        self.edges.truncate(self.ends[self.ends.len() - 1]);
    }

    /// The edges that lead to `node`, in order of origin and then of word.
    pub fn edges_to(&self, node: usize) -> &[Edge] {
        &self.edges[self.ends[node.saturating_sub(1)]..self.ends[node]]
    }
}
