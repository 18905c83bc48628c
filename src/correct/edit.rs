//! A change to a clause, and the slip that it undoes.

use super::Channels;
use crate::lm::Cost;
use std::ops::Range;

/// How unlike two characters sound.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum SoundDistance {
    Same,
    OtherTone,
    Near,
    Far,
}

/// How something could have been typed for something else.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Slip {
    /// Each kind of error that could explain it.
    pub channels: Channels,
    /// −log P(typed | meant), by the likeliest of those channels.
    pub cost: Cost,
    pub distance: SoundDistance,
}

impl Slip {
    pub fn by(channels: Channels, cost: Cost) -> Self {
        Self { channels, cost, distance: SoundDistance::Far }
    }
}

/// Whether two spans overlap, once the first is widened by `reach` on each side.
pub(super) fn are_near(a: &Range<usize>, b: &Range<usize>, reach: usize) -> bool {
    a.start < b.end + reach && b.start < a.end + reach
}

/// Text to put in place of some symbols. Neither is empty.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Edit {
    pub span: Range<usize>,
    pub meant: Vec<char>,
    pub slip: Slip,
    /// How much cheaper the clause is after it, as screening estimated with bigrams.
    pub gain: Cost,
}

impl Edit {
    /// The edit that puts the word `meant` at `start`, without the characters that it leaves as they are.
    pub fn trimmed(
        symbols: &[char],
        start: usize,
        meant: Vec<char>,
        slip: Slip,
        gain: Cost,
    ) -> Option<Self> {
        let differs = |&offset: &usize| {
            symbols.get(start + offset).is_some_and(|&typed| typed != meant[offset])
        };
        let (first, last) = ((0..meant.len()).find(differs)?, (0..meant.len()).rfind(differs)?);
        Some(Self {
            span: start + first..start + last + 1,
            meant: meant[first..=last].to_vec(),
            slip,
            gain,
        })
    }

    pub fn is_same(&self, other: &Self) -> bool {
        (&self.span, &self.meant) == (&other.span, &other.meant)
    }

    /// The first character that the edit takes out, and the one that it puts in its place. A line end
    /// stands for none, where the edit only deletes or only inserts.
    pub fn difference(&self, symbols: &[char]) -> (char, char) {
        let (typed, meant) = (&symbols[self.span.clone()], &self.meant);
        let same = typed.iter().zip(meant).take_while(|(a, b)| a == b).count();
        let at = |text: &[char], other: &[char]| {
            text.get(same).copied().filter(|_| text.len() >= other.len()).unwrap_or('\n')
        };
        (at(typed, meant), at(meant, typed))
    }
}
