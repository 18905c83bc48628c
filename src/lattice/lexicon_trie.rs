//! Lets the [`Finder`] search the lexicon. An arc matches a range of units: all those of a typed
//! syllable, or the one unit of a written character in one reading.

use super::{Edge, Finder, Fingerprint, Found, InputArc, Trie, WordPrefix};
use crate::hanzi::Tones;
use crate::lm::{Cost, Lexicon, Lm, Node, NodeFacts, WordId};
use std::ops::Range;

/// The cost of typing a neutral syllable in a full tone, or the reverse, which is taken to happen
/// one time in twenty. A lower cost would let a typed tone count for less, and a higher one would
/// bury 妈妈 for someone who types both syllables in the first tone.
const NEUTRAL_TONE_COST: Cost = Cost::from_nats(3.0);

/// How many words are kept for one span of sounds: the likeliest out of context. A span at the
/// start of the input keeps all, for the typist to pick from. Fewer is faster, and this is the
/// least that loses under 0.05 points of character accuracy on any dev set, in syllables or in
/// initials.
pub(crate) const WORDS_PER_SPAN: usize = 28;

pub(crate) type UnitArc = InputArc<Range<Node>>;
pub(crate) type LexiconFinder = Finder<LexiconPlace>;

impl UnitArc {
    /// The arcs for a written character, one for each of its readings. There are none if the
    /// lexicon lacks it.
    pub fn written(
        lexicon: &Lexicon,
        from: usize,
        c: char,
        cost: Cost,
    ) -> impl Iterator<Item = Self> {
        lexicon.units_of_char(c).map(move |unit| Self {
            from: from as u32,
            symbols: unit..unit + 1,
            cost,
            tones: None,
            can_start_word: true,
            can_extend_word: true,
            can_be_followed: true,
        })
    }
}

/// Where a word prefix is in the lexicon's trie.
#[derive(Debug, Clone)]
pub(crate) struct LexiconPlace {
    branches: Range<u32>,
    /// The bands of the units that may follow; see [`NodeFacts::next`].
    next: u64,
    text: Fingerprint,
    /// Whether any of it was typed as a sound. Only then do a word's rarer readings count, since
    /// written text would otherwise find the same word once for each reading.
    by_sound: bool,
}

/// The cost of typing `unit` with the tones of `arc`, or `None` if it is never said so.
#[inline(always)]
fn tone_cost(lexicon: &Lexicon, arc: &UnitArc, unit: Node) -> Option<Cost> {
    let Some(typed) = arc.tones.filter(|&typed| typed != Tones::ANY) else {
        return Some(Cost::ZERO);
    };
    let said = lexicon.tones(unit);
    if said.meets(typed) {
        Some(Cost::ZERO)
    } else {
        said.allows(typed).then_some(NEUTRAL_TONE_COST)
    }
}

/// Records that the prefix `reached` has arrived at `node`: as an edge if a word ends there and
/// `may_end` allows it, and as a prefix if longer words continue. The branches of `reached` are
/// filled in here, from `facts`.
#[inline(always)]
fn record_node(
    mut reached: WordPrefix<LexiconPlace>,
    node: Node,
    facts: &NodeFacts,
    may_end: bool,
    found: &mut Found<LexiconPlace>,
) {
    let WordPrefix { from, cost, place: LexiconPlace { text, by_sound, .. } } = reached;
    if let Some((word, reading_cost)) =
        facts.reading.filter(|_| may_end && (by_sound || facts.is_main))
    {
        found.edges.push(Edge { from, word, cost: cost + reading_cost, text, tag: node as u32 });
    }
    if !facts.branches.is_empty() {
        (reached.place.branches, reached.place.next) = (facts.branches.clone(), facts.next);
        found.prefixes.push(reached);
    }
}

impl Trie for Lexicon {
    type Symbols = Range<Node>;
    type Place = LexiconPlace;

    #[inline(always)]
    fn begin(&self, arc: &UnitArc, found: &mut Found<LexiconPlace>) {
        let units = self.index().units.get(arc.symbols.clone()).unwrap_or_default();
        // A syllable with no tone matches very many characters; see `WORDS_PER_SPAN`.
        let keeps_only_commonest = arc.from > 0 && arc.tones == Some(Tones::ANY);
        for (node, unit) in arc.symbols.clone().zip(units) {
            let Some(tone) = tone_cost(self, arc, node) else { continue };
            let branches = if arc.can_be_followed { unit.facts.branches.clone() } else { 0..0 };
            let (text, by_sound) = (Fingerprint::EMPTY.push(unit.char), arc.tones.is_some());
            let place = LexiconPlace { branches: 0..0, next: 0, text, by_sound };
            let reached = WordPrefix { from: arc.from, cost: arc.cost + tone, place };
            record_node(
                reached,
                node,
                &NodeFacts { branches, ..unit.facts },
                !keeps_only_commonest || usize::from(unit.rank) < WORDS_PER_SPAN,
                found,
            );
        }
    }

    #[inline(always)]
    fn extend(&self, prefixes: Range<usize>, arc: &UnitArc, found: &mut Found<LexiconPlace>) {
        let bands = self.index().bands(&arc.symbols);
        for index in prefixes {
            if found.prefixes[index].place.next & bands == 0 {
                continue;
            }
            let WordPrefix { from, cost, place } = found.prefixes[index].clone();
            let branches = place.branches.start as usize..place.branches.end as usize;
            for (unit, node) in self.follow(branches, arc.symbols.clone()) {
                let Some(tone) = tone_cost(self, arc, unit) else { continue };
                let (text, by_sound) =
                    (place.text.push(self.char(unit)), place.by_sound || arc.tones.is_some());
                let place = LexiconPlace { branches: 0..0, next: 0, text, by_sound };
                let facts =
                    if arc.can_be_followed { self.facts(node) } else { self.word_facts(node) };
                record_node(
                    WordPrefix { from, cost: cost + arc.cost + tone, place },
                    node,
                    &facts,
                    true,
                    found,
                );
            }
        }
    }
}

impl LexiconFinder {
    /// Adds the node that `symbol`, as it is written, leads to from node `from`, beside any
    /// `arcs` already listed. A symbol that the lexicon lacks gets an edge all the same.
    pub fn push_symbol(
        &mut self,
        lm: &Lm,
        from: usize,
        symbol: char,
        arcs: &mut Vec<UnitArc>,
        edges: &mut Vec<Edge>,
    ) {
        arcs.extend(InputArc::written(&lm.lexicon, from, symbol, Cost::ZERO));
        self.push_node(&lm.lexicon, arcs, edges);
        arcs.clear();
        let (from, text) = (from as u32, Fingerprint::of([symbol]));
        if !edges.iter().any(|edge| edge.from == from && edge.text == text) {
            let word = WordId::standing_for(symbol);
            edges.push(Edge { from, word, cost: Cost::ZERO, text, tag: Edge::AS_WRITTEN });
        }
    }
}
