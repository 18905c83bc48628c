//! The lexicon as a trie for the [`Finder`], whose letters are ranges of units.

use super::{Edge, Finder, Fingerprint, Found, Letter, Trie, WordPrefix};
use crate::lm::{Cost, Lexicon, Lm, Node, WordId};
use crate::text::Tones;
use std::ops::Range;

/// Typing a neutral syllable in a full tone, or the reverse. Chosen: about one time in twenty.
const NEUTRAL_TONE: Cost = Cost::from_nats(3.0);

pub(crate) type UnitLetter = Letter<Range<Node>>;
pub(crate) type LexiconFinder = Finder<LexiconPlace>;

impl UnitLetter {
    /// The letters for a written character: none if the lexicon lacks it.
    pub fn written(
        lexicon: &Lexicon,
        from: usize,
        c: char,
        cost: Cost,
    ) -> impl Iterator<Item = Self> {
        lexicon.units_written(c).map(move |unit| Self {
            from: from as u32,
            symbols: unit..unit + 1,
            cost,
            tones: None,
            opens: true,
            continues: true,
        })
    }
}

#[derive(Debug, Clone)]
pub(crate) struct LexiconPlace {
    branches: Range<usize>,
    text: Fingerprint,
    /// Whether any of it was typed as a sound. Then a word's rarer readings count, at their cost.
    by_sound: bool,
}

/// Takes `prefix` on to the `node` that `unit` of `letter` leads to.
#[inline]
fn visit(
    lexicon: &Lexicon,
    prefix: &WordPrefix<LexiconPlace>,
    letter: &UnitLetter,
    (unit, node): (Node, Node),
    found: &mut Found<LexiconPlace>,
) {
    let mut cost = prefix.cost + letter.cost;
    if let Some(typed) = letter.tones.filter(|&typed| typed != Tones::ANY) {
        let said = lexicon.tones(unit);
        if !said.meets(typed) {
            if !said.allows(typed) {
                return;
            }
            cost = cost + NEUTRAL_TONE;
        }
    }
    let (from, text) = (prefix.from, prefix.place.text.push(lexicon.char(unit)));
    let by_sound = prefix.place.by_sound || letter.tones.is_some();
    let word = if by_sound {
        lexicon.reading(node)
    } else {
        lexicon.word(node).map(|word| (word, Cost::ZERO))
    };
    if let Some((word, rarity)) = word {
        found.edges.push(Edge { from, word, cost: cost + rarity, text, tag: node as u32 });
    }
    let branches = lexicon.branches(node);
    if !branches.is_empty() {
        let place = LexiconPlace { branches, text, by_sound };
        found.prefixes.push(WordPrefix { from, cost, place });
    }
}

impl Trie for Lexicon {
    type Symbols = Range<Node>;
    type Place = LexiconPlace;

    #[inline]
    fn begin(&self, letter: &UnitLetter, found: &mut Found<LexiconPlace>) {
        let place = LexiconPlace { branches: 0..0, text: Fingerprint::EMPTY, by_sound: false };
        let root = WordPrefix { from: letter.from, cost: Cost::ZERO, place };
        for unit in letter.symbols.clone() {
            visit(self, &root, letter, (unit, unit), found);
        }
    }

    #[inline]
    fn extend(
        &self,
        prefix: &WordPrefix<LexiconPlace>,
        letter: &UnitLetter,
        found: &mut Found<LexiconPlace>,
    ) {
        for child in self.follow(prefix.place.branches.clone(), letter.symbols.clone()) {
            visit(self, prefix, letter, child, found);
        }
    }
}

impl LexiconFinder {
    /// Adds the node that `symbol`, as it is written, leads to from node `from`, beside any
    /// `letters` already listed. A symbol that the lexicon lacks gets an edge all the same.
    pub fn push_symbol(
        &mut self,
        lm: &Lm,
        from: usize,
        symbol: char,
        letters: &mut Vec<UnitLetter>,
        edges: &mut Vec<Edge>,
    ) {
        letters.extend(Letter::written(&lm.lexicon, from, symbol, Cost::ZERO));
        self.push_node(&lm.lexicon, letters, edges);
        letters.clear();
        let (from, text) = (from as u32, Fingerprint::of([symbol]));
        if !edges.iter().any(|edge| edge.from == from && edge.text == text) {
            let word = WordId::standing_for(symbol);
            edges.push(Edge { from, word, cost: Cost::ZERO, text, tag: Edge::AS_WRITTEN });
        }
    }
}
