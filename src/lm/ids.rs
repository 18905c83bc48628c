//! The numbers by which words and the nodes of the lexicon are known.

use crate::text::{LATIN, NUMBER};

/// A word of the language model. All the readings of a word share one id.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct WordId(pub u32);

impl WordId {
    /// The start or end of a clause.
    pub const BOUNDARY: Self = Self(0);
    /// A character that the lexicon lacks.
    pub const UNKNOWN: Self = Self(1);
    /// Any number.
    pub const NUMBER: Self = Self(2);
    /// Any word in Latin letters.
    pub const LATIN: Self = Self(3);
    /// The spellings of the words above, which every lexicon begins with.
    pub const SPECIAL: [char; 4] = ['\n', '?', NUMBER, LATIN];

    /// The special word that stands for a symbol which the lexicon lacks.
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

/// A node of the lexicon's trie. Units (a character with one reading) are numbered by this type
/// too, because each unit is also the node one step from the root that it leads to.
pub(crate) type Node = usize;
