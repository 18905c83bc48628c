//! Splits written text into words. This is the simplest use of the decoder: each character stands
//! for itself, at no cost.

use super::{Beam, Decoder, Edge, Ending, Lattice, LexiconFinder, UnitArc};
use crate::lm::{Cost, Lm, State, WordId};
use std::ops::Range;

/// Written text has few words at each position, so this beam seldom prunes any. A wider one would
/// only be slower.
const BEAM: Beam = Beam { states: 8, width: Cost::from_nats(10.0) };
/// A trigram's state depends on only this many of the last words.
const WORDS_IN_STATE: usize = 2;

/// One word of a segmented text.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Word {
    pub id: WordId,
    /// The symbols that it covers.
    pub span: Range<usize>,
    /// Its cost in context.
    pub cost: Cost,
}

/// The likeliest words of a text, and their total cost.
#[derive(Debug, Clone, Default)]
pub(crate) struct Segmentation {
    pub words: Vec<Word>,
    pub cost: Cost,
    /// The state after the last word.
    pub state: State,
}

/// The buffers for segmenting, which are reused from call to call.
#[derive(Debug, Clone)]
pub(crate) struct Segmenter {
    finder: LexiconFinder,
    lattice: Lattice,
    decoder: Decoder,
    arcs: Vec<UnitArc>,
    edges: Vec<Edge>,
}

impl Default for Segmenter {
    fn default() -> Self {
        Self::with_beam(BEAM)
    }
}

impl Segmenter {
    pub fn with_beam(beam: Beam) -> Self {
        let decoder = Decoder::new(beam);
        Self {
            finder: LexiconFinder::default(),
            lattice: Lattice::default(),
            decoder,
            arcs: Vec::new(),
            edges: Vec::new(),
        }
    }

    /// The likeliest words of a whole clause.
    pub fn segment(&mut self, lm: &Lm, symbols: &[char]) -> Segmentation {
        self.segment_from(lm, State::START, symbols, Ending::CLOSED)
    }

    /// The likeliest words of `symbols` where they follow the history `start`.
    pub fn segment_from(
        &mut self,
        lm: &Lm,
        start: State,
        symbols: &[char],
        ending: Ending,
    ) -> Segmentation {
        self.finder.truncate(0);
        self.lattice.truncate(0);
        for (from, &symbol) in symbols.iter().enumerate() {
            self.finder.push_symbol(lm, from, symbol, &mut self.arcs, &mut self.edges);
            self.lattice.push_node(&mut self.edges);
        }
        let Some(path) = self.decoder.decode(&lm.ngrams, &self.lattice, start, ending, 1).pop()
        else {
            return Segmentation { state: start, ..Segmentation::default() };
        };
        let mut before = Cost::ZERO;
        let words = path.hops.iter().map(|hop| Word {
            id: hop.edge.word,
            span: hop.edge.from as usize..hop.to,
            cost: hop.total - std::mem::replace(&mut before, hop.total),
        });
        let recent = &path.hops[path.hops.len().saturating_sub(WORDS_IN_STATE)..];
        let state = lm.ngrams.state_after(start, recent.iter().map(|hop| hop.edge.word));
        Segmentation { words: words.collect(), cost: path.cost, state }
    }
}
