//! The best split of a text into words under a unigram model, by dynamic programming from the end.
//!
//! The [`Decoder`](super::Decoder) gives the same split, but it first builds a lattice, and then
//! keeps states that a unigram does not have. With the words of `cfs` it takes twice as long to
//! split hans-social.dev, and training splits its corpus many times.

use std::ops::{Add, Range};

/// The cost of the cheapest split of `length` symbols, and its words with their spans. Among
/// equals, the first offered wins.
///
/// `words_at(start, offers)` must offer each word that begins at `start`, and at least one.
#[inline]
pub(crate) fn cheapest_split<C, W>(
    length: usize,
    mut words_at: impl FnMut(usize, &mut Offers<C, W>),
) -> (C, impl Iterator<Item = (Range<usize>, W)>)
where
    C: Copy + Default + PartialOrd + Add<Output = C>,
    W: Copy + Default,
{
    let mut offers = Offers { start: 0, best: vec![BestSuffix::default(); length + 1] };
    for start in (0..length).rev() {
        offers.start = start;
        words_at(start, &mut offers);
    }
    let (best, mut start) = (offers.best, 0);
    let cost = best[0].cost;
    let words = std::iter::from_fn(move || {
        let BestSuffix { end, word, .. } = best[start];
        (end > start).then(|| (std::mem::replace(&mut start, end)..end, word))
    });
    (cost, words)
}

/// The cheapest split of the text from some position on: its cost, and its first word with that
/// word's end.
#[derive(Clone, Copy, Default)]
struct BestSuffix<C, W> {
    cost: C,
    end: usize,
    word: W,
}

/// Collects the words that begin at one position, and keeps the one that begins the cheapest split.
pub(crate) struct Offers<C, W> {
    start: usize,
    best: Vec<BestSuffix<C, W>>,
}

impl<C: Copy + PartialOrd + Add<Output = C>, W> Offers<C, W> {
    /// Offers a `word` that runs from this position to `end`, and costs `cost`.
    #[inline]
    pub fn offer(&mut self, end: usize, cost: C, word: W) {
        let cost = cost + self.best[end].cost;
        if self.is_empty() || cost < self.best[self.start].cost {
            self.best[self.start] = BestSuffix { cost, end, word };
        }
    }

    /// Whether no word has been offered at this position.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.best[self.start].end == 0
    }
}
