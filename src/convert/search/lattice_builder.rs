//! The third stage: the lattice of the words that the arcs spell. It has the same nodes as the graph
//! of arcs, and is built one node at a time.

use super::user_trie::{UserArc, UserPlace, UserTrie};
use super::{Origin, SearchInput};
use crate::convert::parse::{ArcLabel, KeyArc};
use crate::hanzi::Syllable;
use crate::lattice::{
    Edge, Finder, Fingerprint, InputArc, Lattice, LexiconFinder, Ranked, UnitArc, WORDS_PER_SPAN,
};
use crate::lm::{Cost, Lm, Node, WordId};

/// Leaving a syllable as it was typed because no character is read so, at least in the tone typed.
/// It is more than any word costs, so that it is the last resort.
const UNCONVERTED_COST: Cost = Cost::from_nats(30.0);
/// What a user's word gains after a syllable that it was once chosen after. It was tuned by
/// replaying hans-sms.dev: more would force the word on other sentences, and less would not learn.
const SAME_CONTEXT_BONUS: Cost = Cost::from_nats(1.5);

// An unfinished syllable may become thousands of characters. Raising any of these four limits makes
// a keystroke slower, and lowering it hides rarer characters until their syllable is typed in full.

/// How many characters are tried for it at the start of the input, where a typist pages through them.
const COMPLETIONS_AT_START: usize = 400;
/// How many are tried anywhere else, where only the best sentences can show them.
const COMPLETIONS_ELSEWHERE: usize = 40;
/// How many are tried at least, for each syllable that it may become.
const MIN_COMPLETIONS_PER_SYLLABLE: usize = 4;
/// How many words are kept for a span that ends in it.
const WORDS_PER_UNFINISHED_SPAN: usize = 20;

/// The slots in the table that counts each span's words. Spans that share a slot are counted again
/// one by one, so this affects only speed.
const COUNT_SLOTS: usize = 32;

#[derive(Debug, Clone, Default)]
pub(crate) struct LatticeBuilder {
    lattice: Lattice,
    lexicon_finder: LexiconFinder,
    user_finder: Finder<UserPlace>,
    // The rest is working memory for the node that is being added.
    lexicon_arcs: Vec<UnitArc>,
    user_arcs: Vec<UserArc>,
    edges: Vec<Edge>,
    ranking: Vec<Ranked>,
    joined_units: Vec<Node>,
    text: String,
}

impl LatticeBuilder {
    pub fn get(&self) -> &Lattice {
        &self.lattice
    }

    /// Builds the lattice of `input`, whose arcs up to node `same_arcs` are as they were last time.
    /// It gives the last node that it kept, which may be an earlier one.
    pub fn update(&mut self, input: &SearchInput, same_arcs: usize) -> usize {
        let kept = self.user_finder.resumable(self.lexicon_finder.resumable(same_arcs));
        self.lexicon_finder.truncate(kept);
        self.user_finder.truncate(kept);
        self.lattice.truncate(kept);
        for node in kept + 1..=input.keys.list.len() {
            self.push_node(input, node);
        }
        kept
    }

    /// Adds `node`, with an edge for each word that ends there.
    fn push_node(&mut self, input: &SearchInput, node: usize) {
        let (lm, arcs) = (input.lm, input.arcs.arcs_to(node));
        self.add_model_words(input, arcs);
        let is_unfinished = arcs.iter().any(KeyArc::is_unfinished);
        self.prune_spans(
            lm,
            if is_unfinished { WORDS_PER_UNFINISHED_SPAN } else { WORDS_PER_SPAN },
        );
        self.add_words_joined_to_context(input);
        self.add_user_words(input, node);
        input.user.history().adjust_costs(lm, &mut self.edges);
        // An arc that no word covers still needs an edge, or the lattice might have no path.
        for arc in arcs {
            if !self.edges.iter().any(|edge| edge.from as usize == arc.from) {
                self.add_text_edge(input, arc, Origin::Keys, WordId::LATIN, UNCONVERTED_COST);
            }
        }
        self.lattice.push_node(&mut self.edges);
    }

    /// Adds the lexicon's words, the terms and the literal text that end with one of `arcs`.
    fn add_model_words(&mut self, input: &SearchInput, arcs: &[KeyArc]) {
        let (lm, mut han) = (input.lm, None);
        for arc in arcs {
            match arc.label {
                ArcLabel::Syllables { first, last, tones, can_start_word } => {
                    let (from, cost, tones) = (arc.from as u32, arc.cost, Some(tones));
                    // A syllable that is only the start of a longer one is the last of the input.
                    let can_be_followed = can_start_word && !arc.is_unfinished();
                    self.user_arcs.push(InputArc {
                        from,
                        symbols: first..=last,
                        cost,
                        tones,
                        can_start_word,
                        can_extend_word: true,
                        can_be_followed,
                    });
                    let lexicon_arc = InputArc {
                        from,
                        symbols: lm.lexicon.units_of_syllables(first, last),
                        cost,
                        tones,
                        can_start_word,
                        can_extend_word: true,
                        can_be_followed,
                    };
                    if arc.is_unfinished() {
                        self.add_unfinished_arc(lm, lexicon_arc, first, last);
                    } else {
                        self.lexicon_arcs.push(lexicon_arc);
                    }
                }
                ArcLabel::Han(c) => han = Some((arc.from, c)),
                ArcLabel::Literal(word) => {
                    self.add_text_edge(input, arc, Origin::Keys, word, arc.cost)
                }
                ArcLabel::Term(term) => {
                    self.add_text_edge(input, arc, Origin::Term(term), WordId::LATIN, arc.cost)
                }
            }
        }
        let Self { lexicon_finder, lexicon_arcs, edges, .. } = self;
        match han {
            Some((from, c)) => lexicon_finder.push_symbol(lm, from, c, lexicon_arcs, edges),
            None => lexicon_finder.push_node(&lm.lexicon, lexicon_arcs, edges),
        }
        lexicon_arcs.clear();
    }

    /// Lists an `arc` for an unfinished syllable, which may become any from `first` to `last`.
    /// Nothing follows it, so a word that begins with it is one character, and only the commonest
    /// of those have a chance. Any character may still end a longer word.
    fn add_unfinished_arc(&mut self, lm: &Lm, arc: UnitArc, first: Syllable, last: Syllable) {
        let total = if arc.from == 0 { COMPLETIONS_AT_START } else { COMPLETIONS_ELSEWHERE };
        let per_syllable =
            MIN_COMPLETIONS_PER_SYLLABLE.max(total / usize::from(last.0 - first.0 + 1));
        for syllable in (first.0..=last.0).map(Syllable) {
            let units = lm.lexicon.units_of_syllables(syllable, syllable);
            let commonest = units.start..units.end.min(units.start + per_syllable);
            self.lexicon_arcs.push(InputArc { symbols: commonest, can_extend_word: false, ..arc });
        }
        self.lexicon_arcs.push(InputArc { can_start_word: false, ..arc });
    }

    /// Adds an edge over the keys of `arc` for text that is not in a dictionary of words.
    fn add_text_edge(
        &mut self,
        input: &SearchInput,
        arc: &KeyArc,
        origin: Origin,
        word: WordId,
        cost: Cost,
    ) {
        self.text.clear();
        input.write_edge(origin, arc.from..arc.to, &mut self.text);
        let text = Fingerprint::of(self.text.chars());
        self.edges.push(Edge { from: arc.from as u32, word, cost, text, tag: origin.tag() });
    }

    /// Keeps the `max_words` of each span that are likeliest out of context. A span at the start
    /// of the input keeps all of its words, for a typist to pick from.
    fn prune_spans(&mut self, lm: &Lm, max_words: usize) {
        // Edges from one node come in runs, so a quick count mostly shows that there is nothing to do.
        let (mut counts, mut first_from) = ([0; COUNT_SLOTS], u32::MAX);
        let slot = |from: u32| from as usize % COUNT_SLOTS;
        for run in self.edges.chunk_by(|a, b| a.from == b.from).filter(|run| run[0].from > 0) {
            counts[slot(run[0].from)] += run.len();
            first_from = first_from.min(run[0].from);
        }
        if counts.iter().all(|&count| count <= max_words) {
            return;
        }
        let origins = first_from..=self.lattice.last_node() as u32;
        for from in origins.filter(|&from| counts[slot(from)] > max_words) {
            let span = self.edges.iter().enumerate().filter(|(_, edge)| edge.from == from);
            let rank = |(index, edge): (usize, &Edge)| {
                Ranked::by_cost(edge.cost + lm.ngrams.unigram(edge.word), index)
            };
            self.ranking.clear();
            self.ranking.extend(span.map(rank));
            if self.ranking.len() > max_words {
                self.ranking.select_nth_unstable(max_words);
                for dropped in &self.ranking[max_words..] {
                    self.edges[dropped.index()].cost = Cost::NEVER;
                }
            }
        }
        self.edges.retain(|edge| edge.cost != Cost::NEVER);
    }

    /// Adds each first word of the input a second time, if it makes a longer word with the context.
    fn add_words_joined_to_context(&mut self, SearchInput { lm, context, .. }: &SearchInput) {
        if !context.can_grow() {
            return;
        }
        for index in 0..self.edges.len() {
            let edge = &self.edges[index];
            if edge.from == 0
                && let Origin::Lexicon(node) = Origin::of(edge)
            {
                let joined = context.join(lm, edge, node, &mut self.joined_units);
                self.edges.extend(joined);
            }
        }
    }

    /// Adds the user's words that end at `node`.
    fn add_user_words(&mut self, input: &SearchInput, node: usize) {
        let SearchInput { lm, user, context, keys, arcs, .. } = *input;
        // A user's word may have Latin letters, as B站 does.
        if let Some(letter) = keys.list[node - 1].latin_letter().and_then(Syllable::of_letter) {
            self.user_arcs.push(InputArc {
                from: node as u32 - 1,
                symbols: letter..=letter,
                cost: Cost::ZERO,
                tones: None,
                can_start_word: true,
                can_extend_word: true,
                can_be_followed: true,
            });
        }
        let first_added = self.edges.len();
        let user_arcs = if user.entries().is_empty() { &[][..] } else { &self.user_arcs };
        self.user_finder.push_node(&UserTrie { lm, user }, user_arcs, &mut self.edges);
        self.user_arcs.clear();
        for edge in &mut self.edges[first_added..] {
            let Origin::User { index, .. } = Origin::of(edge) else { continue };
            let comes_before = |&syllable: &Syllable| match edge.from as usize {
                0 => context.last_syllable == Some(syllable),
                from => arcs.arcs_to(from).iter().any(|arc| arc.has_syllable(syllable)),
            };
            if user.entries()[index].chosen_after.iter().flatten().any(comes_before) {
                edge.cost = edge.cost - SAME_CONTEXT_BONUS;
            }
        }
    }
}
