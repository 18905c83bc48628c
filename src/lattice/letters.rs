//! The lexicon as a trie for the [`Finder`], whose letters are ranges of units.

use super::{Edge, Finder, Fingerprint, Found, Letter, Trie, WordPrefix};
use crate::lm::{Cost, Lexicon, Lm, Node, NodeFacts, WordId};
use crate::text::Tones;
use std::ops::Range;

/// Typing a neutral syllable in a full tone, or the reverse. Chosen: about one time in twenty.
const NEUTRAL_TONE: Cost = Cost::from_nats(3.0);

/// How many words are worth keeping for one span of sounds, the likeliest out of context. A span at the
/// start keeps all, for a typist to pick from. It is the least that loses under 0.05 points of
/// characters on any dev set, in syllables or in initials.
pub(crate) const WORDS_PER_SPAN: usize = 28;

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
            leads_on: true,
        })
    }
}

#[derive(Debug, Clone)]
pub(crate) struct LexiconPlace {
    branches: Range<u32>,
    /// The bands of the units that may follow.
    next: u64,
    text: Fingerprint,
    /// Whether any of it was typed as a sound. Then a word's rarer readings count, at their cost.
    by_sound: bool,
}

/// What it costs to type `unit` in the tones of `letter`, if it can be.
#[inline(always)]
fn tone_cost(lexicon: &Lexicon, letter: &UnitLetter, unit: Node) -> Option<Cost> {
    let Some(typed) = letter.tones.filter(|&typed| typed != Tones::ANY) else {
        return Some(Cost::ZERO);
    };
    let said = lexicon.tones(unit);
    if said.meets(typed) { Some(Cost::ZERO) } else { said.allows(typed).then_some(NEUTRAL_TONE) }
}

/// Notes that `reached`, whose place has only its text so far, is at `node`. Its word is wanted if it `may_end`.
#[inline(always)]
fn arrive(
    mut reached: WordPrefix<LexiconPlace>,
    node: Node,
    facts: &NodeFacts,
    may_end: bool,
    found: &mut Found<LexiconPlace>,
) {
    let WordPrefix { from, cost, place: LexiconPlace { text, by_sound, .. } } = reached;
    if let Some((word, rarity)) = facts.reading.filter(|_| may_end && (by_sound || facts.is_main)) {
        found.edges.push(Edge { from, word, cost: cost + rarity, text, tag: node as u32 });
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
    fn begin(&self, letter: &UnitLetter, found: &mut Found<LexiconPlace>) {
        let units = self.index().units.get(letter.symbols.clone()).unwrap_or_default();
        let is_crowded = letter.from > 0 && letter.tones == Some(Tones::ANY);
        for (node, unit) in letter.symbols.clone().zip(units) {
            let Some(toned) = tone_cost(self, letter, node) else { continue };
            let branches = if letter.leads_on { unit.facts.branches.clone() } else { 0..0 };
            let (text, by_sound) = (Fingerprint::EMPTY.push(unit.char), letter.tones.is_some());
            let place = LexiconPlace { branches: 0..0, next: 0, text, by_sound };
            let reached = WordPrefix { from: letter.from, cost: letter.cost + toned, place };
            arrive(
                reached,
                node,
                &NodeFacts { branches, ..unit.facts },
                !is_crowded || usize::from(unit.rank) < WORDS_PER_SPAN,
                found,
            );
        }
    }

    #[inline(always)]
    fn extend(&self, prefixes: Range<usize>, letter: &UnitLetter, found: &mut Found<LexiconPlace>) {
        let bands = self.index().bands(&letter.symbols);
        for index in prefixes {
            if found.prefixes[index].place.next & bands == 0 {
                continue;
            }
            let WordPrefix { from, cost, place } = found.prefixes[index].clone();
            let branches = place.branches.start as usize..place.branches.end as usize;
            for (unit, node) in self.follow(branches, letter.symbols.clone()) {
                let Some(toned) = tone_cost(self, letter, unit) else { continue };
                let (text, by_sound) =
                    (place.text.push(self.char(unit)), place.by_sound || letter.tones.is_some());
                let place = LexiconPlace { branches: 0..0, next: 0, text, by_sound };
                let facts = if letter.leads_on { self.facts(node) } else { self.word_facts(node) };
                arrive(
                    WordPrefix { from, cost: cost + letter.cost + toned, place },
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
