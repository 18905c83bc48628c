//! What an input method offers besides Chinese words: terms with Latin letters, and emoji.
//!
//! It refers to no word by id, so it can be copied into any language model of the same script.

use super::Cost;
use crate::error::Result;
use crate::hanzi::Syllable;
use crate::store::{BitSet, Offsets, Packed, Quantised, Strings};
use serde::{Deserialize, Serialize};

/// The symbols of the letter trigram: 26 letters, and one for the start or end of a word.
pub(crate) const ALPHABET: usize = 27;
/// The cost of a letter in a model that has no letter trigram: about ln 27, as if all were equally
/// likely.
const UNIFORM_LETTER_COST: Cost = Cost::from_nats(3.3);

/// Words with Latin letters, such as bug and B站: a trie of their letters and syllables, numbered
/// breadth first from the root. To the n-grams, each is [`WordId::LATIN`](super::WordId::LATIN).
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct TermTrie {
    /// The [`Syllable`], which may be a letter, that leads to each node after the root.
    pub labels: Packed,
    /// The branches that leave each node. Branch number n leads to node n + 1.
    pub children: Offsets,
    /// The nodes that end a term. A node's rank is the term's number.
    pub ends: BitSet,
    /// How each term is written; empty if that is just its letters in lower case.
    pub texts: Strings,
    /// The cost of each term, given that some word in Latin letters is written.
    pub costs: Quantised,
}

impl TermTrie {
    pub const ROOT: usize = 0;

    /// Whether a Chinese syllable, and not just letters, may follow `node`. Syllables sort before
    /// letters, so only the first branch is looked at.
    pub fn has_syllable_after(&self, node: usize) -> bool {
        self.children.range(node).next().is_some_and(|branch| self.is_chinese_syllable(branch))
    }

    /// Whether the branch to `node` is a Chinese syllable, and not a letter.
    pub fn ends_in_syllable(&self, node: usize) -> bool {
        node.checked_sub(1).is_some_and(|branch| self.is_chinese_syllable(branch))
    }

    fn is_chinese_syllable(&self, branch: usize) -> bool {
        Syllable(self.labels.get(branch) as u16).as_letter().is_none()
    }

    /// The node that `label` leads to from `node`.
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
    /// A letter trigram of English, which scores words that are not among `terms`. It is empty if
    /// `terms` is.
    pub letters: Quantised,
    /// The words that have a symbol, in order. A word with several is repeated.
    pub symbol_words: Strings,
    /// For each of `symbol_words`, the emoji or symbol that is offered after it.
    pub symbols: Strings,
}

impl Supplement {
    /// The cost of the last of three letters after the other two. Each is from 1 to 26, or 0 for
    /// the start or end of a word.
    pub fn letter_cost(&self, letters: [u8; 3]) -> Cost {
        if self.terms.texts.len() == 0 {
            return UNIFORM_LETTER_COST;
        }
        Cost(
            self.letters
                .get(letters.iter().fold(0, |cell, &letter| cell * ALPHABET + usize::from(letter))),
        )
    }

    /// The characters of each emoji or symbol that is offered after `word`.
    pub fn symbols_after(
        &self,
        word: &str,
    ) -> impl Iterator<Item = impl Iterator<Item = char> + use<'_>> + use<'_> {
        self.symbol_words.range_of_chars(word.chars()).map(|index| self.symbols.chars(index))
    }

    pub fn check(&self) -> Result<()> {
        self.terms.labels.check()?;
        self.terms.ends.check()?;
        self.terms.children.check(self.terms.labels.len())?;
        [&self.terms.texts, &self.symbol_words, &self.symbols]
            .into_iter()
            .try_for_each(Strings::check)
    }
}
