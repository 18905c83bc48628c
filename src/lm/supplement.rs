//! What an input method offers besides Chinese words. It refers to no word by number, so it goes
//! with any language model of its script.

use super::Cost;
use crate::error::Result;
use crate::hanzi::Syllable;
use crate::store::{BitSet, Offsets, Packed, Quantised, Strings};
use serde::{Deserialize, Serialize};

/// The letters, and the edge of a word.
pub(crate) const ALPHABET: usize = 27;
/// What a letter costs in a model that does not know how English is spelt: about ln 27.
const ANY_LETTER: Cost = Cost::from_nats(3.3);

/// Words with Latin letters, such as bug and B站: a trie of their letters and syllables, numbered
/// breadth first from the root. To the n-grams, each is [`WordId::LATIN`](super::WordId::LATIN).
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct TermTrie {
    /// The [`Syllable`], which may be a letter, that leads to each node after the root.
    pub labels: Packed,
    pub children: Offsets,
    /// The nodes that end a term. A node's rank is the term's number.
    pub ends: BitSet,
    /// How each is written; nothing if that is its letters in lower case.
    pub texts: Strings,
    /// The cost of each, given that some word in Latin letters is written.
    pub costs: Quantised,
}

impl TermTrie {
    pub const ROOT: usize = 0;

    /// Whether a syllable that is no letter leads on from `node`.
    pub fn has_sound_after(&self, node: usize) -> bool {
        self.children.range(node).next().is_some_and(|branch| self.is_sound(branch))
    }

    /// Whether such a syllable leads to `node`.
    pub fn ends_in_sound(&self, node: usize) -> bool {
        node.checked_sub(1).is_some_and(|branch| self.is_sound(branch))
    }

    fn is_sound(&self, branch: usize) -> bool {
        Syllable(self.labels.get(branch) as u16).as_letter().is_none()
    }

    pub fn child(&self, node: usize, label: Syllable) -> Option<usize> {
        let branches = self.children.range(node);
        let branch = self.labels.lower_bound(branches.clone(), label.0.into());
        (branch < branches.end && self.labels.get(branch) == u32::from(label.0))
            .then_some(branch + 1)
    }
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Supplement {
    pub terms: TermTrie,
    /// A letter trigram of English, for words that are no terms. It is there if any terms are.
    pub letters: Quantised,
    /// Words in order, and the emoji or symbol that is offered after each.
    pub symbol_words: Strings,
    pub symbols: Strings,
}

impl Supplement {
    /// The cost of the last of three letters, each from 1 to 26, or 0 for the edge of a word.
    pub fn letter_cost(&self, letters: [u8; 3]) -> Cost {
        if self.terms.texts.len() == 0 {
            return ANY_LETTER;
        }
        Cost(
            self.letters
                .get(letters.iter().fold(0, |cell, &letter| cell * ALPHABET + usize::from(letter))),
        )
    }

    pub fn symbols_after(
        &self,
        word: &str,
    ) -> impl Iterator<Item = impl Iterator<Item = char> + use<'_>> + use<'_> {
        self.symbol_words.range_of_chars(word.chars()).map(|index| self.symbols.chars(index))
    }

    pub fn check(&self) -> Result<()> {
        self.terms.labels.check()?;
        self.terms.children.check(self.terms.labels.len())?;
        [&self.terms.texts, &self.symbol_words, &self.symbols]
            .into_iter()
            .try_for_each(Strings::check)
    }
}
