//! Where an edge's text comes from, which is packed into the edge's tag.

use crate::lattice::Edge;
use crate::lm::Node;

// The tags are divided into ranges. Those below the first are nodes of the lexicon, which has far
// fewer nodes than that.
const FIRST_TERM_TAG: u32 = 1 << 30;
/// Each of the user's words has two tags, of which the odd one means that it was typed exactly.
const FIRST_USER_TAG: u32 = 1 << 31;
const RAW_INPUT_TAG: u32 = Edge::AS_WRITTEN - 1;

#[derive(Debug, Clone, Copy)]
pub(crate) enum Origin {
    /// The word that ends at this node of the lexicon.
    Lexicon(Node),
    /// An entry of the user dictionary, and whether its syllables were typed in full with no slip.
    User { index: usize, is_exact: bool },
    /// One of the model's terms with Latin letters.
    Term(usize),
    /// The edge's own keys, with Chinese punctuation and without separators.
    Keys,
    /// The whole input, exactly as it was typed.
    RawInput,
}

impl Origin {
    pub fn of(edge: &Edge) -> Self {
        match edge.tag {
            Edge::AS_WRITTEN => Self::Keys,
            RAW_INPUT_TAG => Self::RawInput,
            tag if tag >= FIRST_USER_TAG => {
                Self::User { index: (tag - FIRST_USER_TAG) as usize / 2, is_exact: tag % 2 == 1 }
            }
            tag if tag >= FIRST_TERM_TAG => Self::Term((tag - FIRST_TERM_TAG) as usize),
            node => Self::Lexicon(node as usize),
        }
    }

    pub fn tag(self) -> u32 {
        match self {
            Self::Lexicon(node) => node as u32,
            Self::User { index, is_exact } => {
                FIRST_USER_TAG + 2 * index as u32 + u32::from(is_exact)
            }
            Self::Term(term) => FIRST_TERM_TAG + term as u32,
            Self::Keys => Edge::AS_WRITTEN,
            Self::RawInput => RAW_INPUT_TAG,
        }
    }
}
