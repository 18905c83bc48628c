//! Where an edge's text comes from, which its tag records.

use crate::lattice::Edge;
use crate::lm::Node;

/// Tags from here on are terms, and from the next the user's words. A lexicon has far fewer nodes than this.
const TERM: u32 = 1 << 30;
const USER: u32 = 1 << 31;
const TYPED: u32 = Edge::AS_WRITTEN - 1;

#[derive(Debug, Clone, Copy)]
pub(super) enum Origin {
    Lexicon(Node),
    /// An entry of the user dictionary, and whether its syllables were typed in full.
    User {
        index: usize,
        exact: bool,
    },
    Term(usize),
    /// The keys, with Chinese punctuation and without separators.
    Keys,
    /// The input, exactly as it was typed.
    Typed,
}

impl Origin {
    pub fn of(edge: &Edge) -> Self {
        match edge.tag {
            Edge::AS_WRITTEN => Self::Keys,
            TYPED => Self::Typed,
            tag if tag >= USER => {
                Self::User { index: (tag - USER) as usize / 2, exact: tag % 2 == 1 }
            }
            tag if tag >= TERM => Self::Term((tag - TERM) as usize),
            node => Self::Lexicon(node as usize),
        }
    }

    pub fn tag(self) -> u32 {
        match self {
            Self::Lexicon(node) => node as u32,
            Self::User { index, exact } => USER + 2 * index as u32 + u32::from(exact),
            Self::Term(term) => TERM + term as u32,
            Self::Keys => Edge::AS_WRITTEN,
            Self::Typed => TYPED,
        }
    }
}
