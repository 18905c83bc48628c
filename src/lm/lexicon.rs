//! One trie that finds words by their sound, finds them by their spelling, and spells a word from
//! its id.
//!
//! The trie's labels are *units*. A unit is a character with one of its readings, so 行 xíng and 行
//! háng are two. Units are numbered in order of syllable, which makes all that sound alike one
//! range, and a search by sound a search for a range of labels.
//!
//! Nodes are numbered breadth first, without the root. So the first nodes are the units themselves,
//! and each later node is reached by the *branch* whose number is its own less the number of units.

use super::index::{BANDS, COMMON_HAN, PARENT_STRIDE, Unit};
use super::{Cost, LexiconIndex, Node, NodeFacts, WordId};
use crate::error::{Result, require};
use crate::hanzi::{Sound, Syllable, Tones};
use crate::store::{BitSet, Offsets, Packed, Quantised, partition_point};
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::OnceLock;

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
    /// The unit on each branch.
    pub labels: Packed,
    /// The branches that leave each node, in order of their units.
    pub children: Offsets,
    /// The nodes that end the main reading of a word. A node's rank in this set is its [`WordId`].
    pub words: BitSet,
    /// The nodes that end some other reading of a word.
    pub variants: BitSet,
    /// For each of `variants`, by rank, the word that it is a reading of.
    pub variant_words: Packed,
    /// For each of `variants`, how much more it costs than the main reading.
    pub variant_costs: Quantised,
    #[serde(skip)]
    pub unpacked: OnceLock<LexiconIndex>,
}

impl Lexicon {
    /// The number of nodes.
    pub fn nodes(&self) -> usize {
        self.chars.len() + self.labels.len()
    }

    /// The tables that speed up searches, which the first call builds.
    #[inline(always)]
    pub fn index(&self) -> &LexiconIndex {
        self.unpacked.get_or_init(|| self.build_index())
    }

    fn build_index(&self) -> LexiconIndex {
        let count = self.chars.len();
        let band_bits = (count / BANDS).max(1).ilog2() + 1;
        let unit = |node: Node| {
            let band = |branch| 1u64.wrapping_shl((self.child(branch).0 >> band_bits) as u32);
            let next = self.branches(node).fold(0, |all, branch| all | band(branch));
            Unit {
                char: self.chars.char(node),
                syllable: 0,
                rank: 0,
                facts: NodeFacts { next, ..self.facts(node) },
            }
        };
        let mut units: Vec<Unit> = (0..count).map(unit).collect();
        for syllable in 0..self.syllables.ranges() {
            let mut rank = 0u16;
            for unit in units.get_mut(self.syllables.range(syllable)).unwrap_or_default() {
                (unit.syllable, unit.rank) = (syllable as u16, rank);
                rank = rank.saturating_add(unit.facts.reading.is_some().into());
            }
        }
        let mut cursor = 0;
        let first_index = |code: usize| {
            while cursor < self.by_char.len()
                && (self.chars.get(self.by_char.get(cursor) as usize) as usize) < code
            {
                cursor += 1;
            }
            cursor as u32
        };
        let parents = (0..self.labels.len() + PARENT_STRIDE)
            .step_by(PARENT_STRIDE)
            .map(|branch| self.children.owner(branch) as u32);
        LexiconIndex {
            units,
            char_starts: COMMON_HAN.map(first_index).collect(),
            parents: parents.collect(),
            band_bits,
        }
    }

    /// [`Self::facts`] without the branches, for a search that will not go on from `node`.
    #[inline(always)]
    pub fn word_facts(&self, node: Node) -> NodeFacts {
        let main = self.word(node);
        let reading = main.map(|word| (word, Cost::ZERO)).or_else(|| self.variant(node));
        NodeFacts { reading, is_main: main.is_some(), branches: 0..0, next: u64::MAX }
    }

    /// The word that ends at `node`, and the branches that leave it.
    #[inline(always)]
    pub fn facts(&self, node: Node) -> NodeFacts {
        let branches = self.branches(node);
        NodeFacts { branches: branches.start as u32..branches.end as u32, ..self.word_facts(node) }
    }

    #[inline(always)]
    pub fn char(&self, unit: Node) -> char {
        self.chars.char(unit)
    }

    pub fn tones(&self, unit: Node) -> Tones {
        Tones(self.tones.get(unit) as u8)
    }

    /// The syllable and tones of `unit`, unless it has no reading.
    pub fn sound(&self, unit: Node) -> Option<Sound> {
        let syllable = || Syllable(self.index().units.get(unit).map_or(0, |unit| unit.syllable));
        (unit >= self.syllables.get(0))
            .then(|| Sound { syllable: syllable(), tones: self.tones(unit) })
    }

    /// The units of the syllables from `first` to `last`, both included.
    pub fn units_of_syllables(&self, first: Syllable, last: Syllable) -> Range<Node> {
        self.syllables.range(first.0.into()).start..self.syllables.range(last.0.into()).end
    }

    /// The units of the character `c`: one for each of its readings.
    pub fn units_of_char(&self, c: char) -> impl Iterator<Item = Node> + '_ {
        let unit = |index| self.by_char.get(index) as usize;
        let all = self.by_char.len();
        let search = || partition_point(0..all, |index| self.chars.get(unit(index)) < c.into());
        let first = self.index().first_index_of_char(c).unwrap_or_else(search);
        (first..all).map(unit).take_while(move |&unit| self.chars.get(unit) == u32::from(c))
    }

    /// The children of `node`, as indices for [`Self::child`].
    #[inline(always)]
    pub fn branches(&self, node: Node) -> Range<usize> {
        self.children.range(node)
    }

    /// The unit on `branch`, and the node that it leads to.
    #[inline(always)]
    pub fn child(&self, branch: usize) -> (Node, Node) {
        (self.labels.get(branch) as usize, self.chars.len() + branch)
    }

    /// The children among `branches` that one of `units` leads to, as (unit, node).
    #[inline(always)]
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
    #[inline(always)]
    pub fn word(&self, node: Node) -> Option<WordId> {
        self.words.rank(node).map(|rank| WordId(rank as u32))
    }

    /// The word that has a reading other than its main one at `node`, and the extra cost of that
    /// reading.
    #[inline(always)]
    pub(super) fn variant(&self, node: Node) -> Option<(WordId, Cost)> {
        let rank = self.variants.rank(node)?;
        Some((WordId(self.variant_words.get(rank)), Cost(self.variant_costs.get(rank))))
    }

    /// The word that ends at `node` in any reading, and the extra cost of that reading.
    pub fn reading(&self, node: Node) -> Option<(WordId, Cost)> {
        self.word_facts(node).reading
    }

    /// The word spelt `text`.
    pub fn find(&self, text: &[char]) -> Option<WordId> {
        self.find_chars(text.iter().copied())
    }

    /// [`Self::find`] for a text that is given as an iterator.
    pub fn find_chars(&self, mut text: impl Iterator<Item = char> + Clone) -> Option<WordId> {
        self.units_of_char(text.next()?).find_map(|unit| self.find_below(unit, text.clone()))
    }

    /// The word that `text` leads to from `node`. Every reading of each character is tried.
    fn find_below(
        &self,
        node: Node,
        mut text: impl Iterator<Item = char> + Clone,
    ) -> Option<WordId> {
        let Some(next) = text.next() else { return self.word(node) };
        let branches = self.branches(node);
        if branches.is_empty() {
            return None;
        }
        let children =
            self.units_of_char(next).flat_map(|unit| self.follow(branches.clone(), unit..unit + 1));
        children.into_iter().find_map(|(_, child)| self.find_below(child, text.clone()))
    }

    /// The units on the path from the root to `node`, the last first.
    pub fn units_to_reversed(&self, node: Node) -> impl Iterator<Item = Node> + '_ {
        let branch_to = |node: Node| node.checked_sub(self.chars.len());
        let parent = move |&node: &Node| {
            let branch = branch_to(node)?;
            let near = self.index().parents_near(branch);
            Some(partition_point(near, |node| self.children.get(node + 1) <= branch))
                .filter(|&parent| parent < node)
        };
        std::iter::successors(Some(node), parent)
            .map(move |node| branch_to(node).map_or(node, |branch| self.child(branch).0))
    }

    /// The units on the path from the root to `node`.
    pub fn units_to(&self, node: Node) -> Vec<Node> {
        let mut units: Vec<Node> = self.units_to_reversed(node).collect();
        units.reverse();
        units
    }

    /// The characters on the path from the root to `node`.
    pub fn chars_to(&self, node: Node) -> impl Iterator<Item = char> + '_ {
        // Most words that are spelt out are one character, and this spares them an allocation.
        let (single, longer) = if node < self.chars.len() {
            (Some(node), Vec::new())
        } else {
            (None, self.units_to(node))
        };
        single.into_iter().chain(longer).map(|unit| self.char(unit))
    }

    /// The units of the main reading of `word`.
    pub fn units_of(&self, word: WordId) -> Vec<Node> {
        self.units_to(self.words.select(word.index()))
    }

    /// The spelling of `word`.
    pub fn text(&self, word: WordId) -> String {
        self.chars_to(self.words.select(word.index())).collect()
    }

    pub fn check(&self) -> Result<()> {
        [&self.chars, &self.by_char, &self.labels].into_iter().try_for_each(Packed::check)?;
        require(self.syllables.ranges() == Syllable::all().len(), "its syllables are not ours")?;
        self.syllables.check(self.chars.len())?;
        self.check_units_per_char()?;
        self.words.check()?;
        self.variants.check()?;
        self.children.check(self.labels.len())
    }

    /// Every lookup of a character walks all its units, so a file in which one has thousands would
    /// make work that should be linear take quadratic time. No real character has as many readings
    /// as there are syllables, so two places that far apart in `by_char` must differ.
    fn check_units_per_char(&self) -> Result<()> {
        let stride = Syllable::all().len();
        let char_at = |place| self.chars.get(self.by_char.get(place) as usize);
        let mut places = (stride..self.by_char.len()).step_by(stride);
        let differ = places.all(|place| char_at(place - stride) != char_at(place));
        require(differ, "a character has too many readings")
    }
}
