//! One trie that finds words by sound, finds them by spelling, and spells them.
//!
//! Its letters are *units*: a character with one of its readings. Units are numbered in order of
//! syllable, so all that sound alike form one range, and a search by sound is a search for a range
//! of letters. Nodes are numbered breadth first, and the first nodes are the units themselves.

use super::Cost;
use crate::error::{Result, require};
use crate::store::{BitSet, Offsets, Packed, Quantised, partition_point};
use crate::text::{LATIN, NUMBER, Sound, Syllable, Tones};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A word of the language model, whichever way it is read.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct WordId(pub u32);

impl WordId {
    /// The start or end of a clause.
    pub const BOUNDARY: Self = Self(0);
    /// A character that the lexicon lacks.
    pub const UNKNOWN: Self = Self(1);
    pub const NUMBER: Self = Self(2);
    pub const LATIN: Self = Self(3);
    /// The spellings of the words above, which every lexicon begins with.
    #[cfg(any(feature = "train", test))]
    pub const SPECIAL: [char; 4] = ['\n', '?', NUMBER, LATIN];

    /// The word for a symbol that has no entry of its own.
    pub fn standing_for(symbol: char) -> Self {
        match symbol {
            NUMBER => Self::NUMBER,
            LATIN => Self::LATIN,
            _ => Self::UNKNOWN,
        }
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A place in the trie. A unit is the node of the one-character word that it spells.
pub(crate) type Node = usize;

#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Lexicon {
    /// The character of each unit.
    pub chars: Packed,
    /// The tones that each unit may be said in.
    pub tones: Packed,
    /// The units of each syllable, commonest first. Units with no reading come before them all.
    pub syllables: Offsets,
    /// The units in order of their characters.
    pub by_char: Packed,
    /// The unit that leads to each node after the units.
    pub labels: Packed,
    pub children: Offsets,
    /// The nodes that end the main reading of a word. A node's rank is its [`WordId`].
    pub words: BitSet,
    /// The nodes that end another reading of a word, which word, and how much less likely it is.
    pub variants: BitSet,
    pub variant_words: Packed,
    pub variant_costs: Quantised,
}

impl Lexicon {
    #[cfg(feature = "train")]
    pub fn nodes(&self) -> usize {
        self.chars.len() + self.labels.len()
    }

    pub fn char(&self, unit: Node) -> char {
        self.chars.char(unit)
    }

    pub fn tones(&self, unit: Node) -> Tones {
        Tones(self.tones.get(unit) as u8)
    }

    pub fn sound(&self, unit: Node) -> Option<Sound> {
        let syllable = || Syllable(self.syllables.owner(unit) as u16);
        (unit >= self.syllables.get(0))
            .then(|| Sound { syllable: syllable(), tones: self.tones(unit) })
    }

    /// The units of a run of syllables.
    pub fn units_sounding(&self, first: Syllable, last: Syllable) -> Range<Node> {
        self.syllables.range(first.0.into()).start..self.syllables.range(last.0.into()).end
    }

    /// The units of one character.
    pub fn units_written(&self, c: char) -> impl Iterator<Item = Node> + '_ {
        let unit = |index| self.by_char.get(index) as usize;
        let all = self.by_char.len();
        let first = partition_point(0..all, |index| self.chars.get(unit(index)) < c.into());
        (first..all).map(unit).take_while(move |&unit| self.chars.get(unit) == u32::from(c))
    }

    /// The children of `node`, as indices for [`Self::child`].
    #[inline]
    pub fn branches(&self, node: Node) -> Range<usize> {
        self.children.range(node)
    }

    /// The unit and node at a branch.
    #[inline]
    pub fn child(&self, branch: usize) -> (Node, Node) {
        (self.labels.get(branch) as usize, self.chars.len() + branch)
    }

    /// The children among `branches` that one of `units` leads to, as (unit, node).
    #[inline]
    pub fn follow(
        &self,
        branches: Range<usize>,
        units: Range<Node>,
    ) -> impl Iterator<Item = (Node, Node)> + '_ {
        let first = self.labels.lower_bound(branches.clone(), units.start as u32);
        (first..branches.end)
            .map(|branch| self.child(branch))
            .take_while(move |&(unit, _)| unit < units.end)
    }

    /// The word whose main reading ends at `node`.
    #[inline]
    pub fn word(&self, node: Node) -> Option<WordId> {
        self.words.rank(node).map(|rank| WordId(rank as u32))
    }

    /// The word with any reading that ends at `node`, and the cost of reading it so.
    #[inline]
    pub fn reading(&self, node: Node) -> Option<(WordId, Cost)> {
        self.word(node).map(|word| (word, Cost::ZERO)).or_else(|| {
            let rank = self.variants.rank(node)?;
            Some((WordId(self.variant_words.get(rank)), Cost(self.variant_costs.get(rank))))
        })
    }

    /// The word spelt `text`.
    pub fn find(&self, text: &[char]) -> Option<WordId> {
        let (&first, rest) = text.split_first()?;
        self.units_written(first).find_map(|unit| self.find_below(unit, rest))
    }

    fn find_below(&self, node: Node, text: &[char]) -> Option<WordId> {
        let Some((&next, rest)) = text.split_first() else { return self.word(node) };
        let branches = self.branches(node);
        if branches.is_empty() {
            return None;
        }
        let children =
            self.units_written(next).flat_map(|unit| self.follow(branches.clone(), unit..unit + 1));
        children.into_iter().find_map(|(_, child)| self.find_below(child, rest))
    }

    /// The units on the way to `node`.
    pub fn units_to(&self, mut node: Node) -> Vec<Node> {
        let mut units = Vec::new();
        while let Some(branch) = node.checked_sub(self.chars.len()) {
            units.push(self.child(branch).0);
            let parent = self.children.owner(branch);
            if parent >= node {
                break;
            }
            node = parent;
        }
        units.push(node);
        units.reverse();
        units
    }

    /// The characters on the way to `node`.
    pub fn chars_to(&self, node: Node) -> impl Iterator<Item = char> + '_ {
        self.units_to(node).into_iter().map(|unit| self.char(unit))
    }

    /// The units of the main reading of `word`.
    pub fn units_of(&self, word: WordId) -> Vec<Node> {
        self.units_to(self.words.select(word.index()))
    }

    pub fn text(&self, word: WordId) -> String {
        self.chars_to(self.words.select(word.index())).collect()
    }

    pub fn check(&self) -> Result<()> {
        [&self.chars, &self.by_char, &self.labels].into_iter().try_for_each(Packed::check)?;
        require(self.syllables.ranges() == Syllable::all().len(), "its syllables are not ours")?;
        self.syllables.check(self.chars.len())?;
        self.children.check(self.labels.len())
    }
}
