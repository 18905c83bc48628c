//! What the corpus says of single characters.

use crate::error::Result;
use crate::lm::Cost;
use crate::store::{CharMap, Quantised};
use serde::{Deserialize, Serialize};

/// The cost in nats of a character that was not counted. Part of the format, as rerankers depend on it.
const UNCOUNTED: f32 = 18.0;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Usage {
    /// The cost of each common character, within words or alone, in [`Self::STEPS_PER_NAT`]ths of a nat.
    pub costs: CharMap,
    /// For each entry of `costs`, how much more the character costs in edited text than in conversation.
    pub informality: Quantised,
    /// For a character that is mostly a later part of a word, the likeliest characters before it.
    pub beginnings: CharMap,
    /// For a character of the other script, this script's usual form of it.
    pub counterparts: CharMap,
}

impl Usage {
    pub const STEPS_PER_NAT: f32 = 4.0;

    /// Whether the model was trained on a corpus, which a file of format version 1 was not. The
    /// rerankers of such a file know only replacements, doublings and swaps, so no other edit is proposed.
    pub fn is_trained(&self) -> bool {
        self.costs.iter().next().is_some()
    }

    pub fn cost(&self, c: char) -> f32 {
        self.costs.get(c).next().map_or(UNCOUNTED, |steps| steps as f32 / Self::STEPS_PER_NAT)
    }

    /// How much likelier the characters of a clause are in conversation than in edited text, on
    /// average. People slip more often in messages than in what they publish.
    pub fn informality(&self, symbols: &[char]) -> f32 {
        let places = symbols.iter().filter_map(|&c| self.costs.places(c).next());
        places.map(|place| Cost(self.informality.get(place)).nats()).sum::<f32>()
            / symbols.len() as f32
    }

    pub fn counterpart(&self, c: char) -> Option<char> {
        self.counterparts.get(c).next().and_then(char::from_u32)
    }

    pub fn check(&self) -> Result<()> {
        [&self.costs, &self.beginnings, &self.counterparts].into_iter().try_for_each(CharMap::check)
    }
}
