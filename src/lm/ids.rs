//! How words and places in the lexicon are numbered.

use crate::text::{LATIN, NUMBER};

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
