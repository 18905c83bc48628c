//! The text before the keys, as it bears on the words after it.
//!
//! 他是 and 生日快乐 are single words to a model, so its n-grams do not know that 是 follows 他. The
//! last words of the context may therefore grow into a longer one.

use crate::hanzi::Syllable;
use crate::lattice::{Edge, Ending, Ranked, Segmenter, best_first};
use crate::lm::{Cost, Lexicon, Lm, Node, State, WordId};
use crate::text::{clauses, last_chars};

/// How many characters at the end of the text are split into words. A trigram needs only two words,
/// but with much less than this they could be split wrongly. More would only take longer.
const RECENT_CHARS: usize = 16;
/// How many of the last words may be part of one longer word. Each adds a search of the lexicon.
const MAX_TAIL_WORDS: usize = 2;
/// The most that a predicted next word may cost: 1 in 20. With a higher bound, nearly every commit
/// would be followed by a list of words that are seldom wanted.
const MAX_NEXT_WORD_COST: Cost = Cost::from_nats(3.0);
/// The most nodes of the lexicon that are searched for next words. It bounds the time that a commit
/// takes, at the price of missing the longest words that begin with a very common character.
const MAX_SEARCHED_NODES: usize = 2_000;

/// The last word or words of an unfinished clause, seen as the beginning of a longer word.
#[derive(Debug, Clone)]
struct ClauseTail {
    /// The nodes of the lexicon that spell it. There may be several, since its tones may differ
    /// from one longer word to another.
    nodes: Vec<Node>,
    /// The [`char_key`] of each character that comes after it in some word, sorted.
    next_chars: Vec<Ranked>,
    char_count: usize,
    /// The language model's state before it, and its cost there.
    state_before: State,
    cost: Cost,
}

impl ClauseTail {
    /// How much more the word `longer` would have cost in its place.
    fn extra_cost(&self, lm: &Lm, longer: WordId) -> Cost {
        lm.ngrams.step(self.state_before, longer).0 - self.cost
    }

    /// Appends the words that begin with it, searching breadth first.
    fn find_longer_words(&self, lm: &Lm, found: &mut Vec<LongerWord>) {
        let (lexicon, mut queue) = (&lm.lexicon, self.nodes.clone());
        for index in 0..MAX_SEARCHED_NODES {
            let Some(&node) = queue.get(index) else { break };
            let branches = lexicon.branches(node).take(MAX_SEARCHED_NODES);
            queue.extend(branches.map(|branch| lexicon.child(branch).1));
            if let Some(word) = lexicon.word(node).filter(|_| index >= self.nodes.len()) {
                let extra_cost = self.extra_cost(lm, word);
                found.push(LongerWord { node, written_chars: self.char_count, extra_cost });
            }
        }
    }
}

/// A word that a [`ClauseTail`] may grow into.
struct LongerWord {
    node: Node,
    /// How many of its characters are already in the text.
    written_chars: usize,
    extra_cost: Cost,
}

/// The character of `unit`, as the one type that the wasm has a sorting routine for.
fn char_key(lexicon: &Lexicon, unit: Node) -> Ranked {
    Ranked::new(lexicon.char(unit) as i32, 0)
}

/// The units with the character and the syllable of `unit`, in any tones.
fn in_any_tone(lexicon: &Lexicon, unit: Node) -> impl Iterator<Item = Node> + '_ {
    let syllable = |unit| lexicon.sound(unit).map(|sound| sound.syllable);
    lexicon
        .units_of_char(lexicon.char(unit))
        .filter(move |&other| other == unit || syllable(other) == syllable(unit))
}

/// Whether `accept` is true of any node that `units` lead to from `node`, in any tones.
fn any_node_after(
    lexicon: &Lexicon,
    node: Node,
    units: &[Node],
    accept: &mut dyn FnMut(Node) -> bool,
) -> bool {
    let Some((&unit, rest)) = units.split_first() else { return accept(node) };
    in_any_tone(lexicon, unit)
        .flat_map(|unit| lexicon.follow(lexicon.branches(node), unit..unit + 1))
        .any(|(_, child)| any_node_after(lexicon, child, rest, accept))
}

/// Every node that `units` lead to from the root, in any tones.
fn nodes_spelling(lexicon: &Lexicon, units: &[Node]) -> Vec<Node> {
    let mut nodes = Vec::new();
    for first in in_any_tone(lexicon, units[0]) {
        any_node_after(lexicon, first, &units[1..], &mut |node| {
            nodes.push(node);
            false
        });
    }
    nodes
}

#[derive(Debug, Clone, Default)]
pub(crate) struct PrecedingText {
    pub text: String,
    /// The language model's state after it.
    pub state: State,
    /// The syllable that it ends with, or `None` if the keys begin a new clause.
    pub last_syllable: Option<Syllable>,
    /// Its last word, and its last two, where the lexicon has words that begin with them.
    tails: Vec<ClauseTail>,
}

impl PrecedingText {
    pub fn new(lm: &Lm, segmenter: &mut Segmenter, text: &str) -> Self {
        let recent = last_chars(text, RECENT_CHARS);
        let unfinished_clause = clauses(recent)
            .last()
            .filter(|clause| clause.range_byte(0..clause.symbols.len()).end == recent.len());
        let symbols = unfinished_clause.map(|clause| clause.symbols).unwrap_or_default();
        let split = segmenter.segment_from(lm, State::START, &symbols, Ending::OPEN);
        let (lexicon, words) = (&lm.lexicon, &split.words);
        let (mut last_syllable, mut tails) = (None, Vec::new());
        for start in (0..words.len()).rev().take(MAX_TAIL_WORDS) {
            let (earlier, tail) = words.split_at(start);
            let units: Vec<Node> = tail.iter().flat_map(|word| lexicon.units_of(word.id)).collect();
            last_syllable = lexicon.sound(units[units.len() - 1]).map(|sound| sound.syllable);
            let nodes = nodes_spelling(lexicon, &units);
            if nodes.is_empty() {
                continue;
            }
            let branches = nodes.iter().flat_map(|&node| lexicon.branches(node));
            let mut next_chars: Vec<Ranked> =
                branches.map(|branch| char_key(lexicon, lexicon.child(branch).0)).collect();
            next_chars.sort_unstable();
            tails.push(ClauseTail {
                nodes,
                next_chars,
                char_count: units.len(),
                state_before: lm
                    .ngrams
                    .state_after(State::START, earlier.iter().map(|word| word.id)),
                cost: tail.iter().fold(Cost::ZERO, |cost, word| cost + word.cost),
            });
        }
        Self { text: text.into(), state: split.state, last_syllable, tails }
    }

    /// Whether it ends with the beginning of some longer word, which the keys could finish.
    pub(super) fn can_grow(&self) -> bool {
        self.tails.iter().any(|tail| !tail.next_chars.is_empty())
    }

    /// Given an `edge` that begins the input and is the word at `node` of the lexicon, the same edge
    /// as the end of a longer word that begins in this text. `units` is working memory.
    pub(super) fn join(
        &self,
        lm: &Lm,
        edge: &Edge,
        node: Node,
        units: &mut Vec<Node>,
    ) -> Option<Edge> {
        let lexicon = &lm.lexicon;
        units.clear();
        units.extend(lexicon.units_to_reversed(node));
        units.reverse();
        let longer_word = |tail: &ClauseTail| {
            tail.next_chars.binary_search(&char_key(lexicon, units[0])).ok()?;
            let mut reading = None;
            let mut is_word = |end| {
                reading = lexicon.reading(end);
                reading.is_some()
            };
            tail.nodes.iter().find(|&&node| any_node_after(lexicon, node, units, &mut is_word))?;
            let (word, _) = reading?;
            Some((tail.extra_cost(lm, word), word))
        };
        let (extra_cost, word) = self.tails.iter().filter_map(longer_word).min()?;
        // The decoder will charge for the word as if it came after the context, so that is taken off.
        let cost = edge.cost + extra_cost - lm.ngrams.step(self.state, word).0;
        Some(Edge { word, cost, ..*edge })
    }

    /// The words, and ends of words, that are likely to come next, likeliest first.
    pub fn next_words(&self, lm: &Lm) -> Vec<String> {
        if self.tails.is_empty() {
            return Vec::new();
        }
        let mut longer = Vec::new();
        self.tails.iter().for_each(|tail| tail.find_longer_words(lm, &mut longer));
        // The last words either stand or grow into one of those. Each cost is relative to their
        // standing, so dividing by the sum of all the odds makes it a probability.
        let odds = 1.0 + longer.iter().map(|word| libm::exp(word.extra_cost.score())).sum::<f64>();
        let max_cost = MAX_NEXT_WORD_COST - Cost::from_nats(libm::log(odds) as f32);
        let word_ends = longer.iter().filter(|word| word.extra_cost <= max_cost).map(|word| {
            (lm.lexicon.chars_to(word.node).skip(word.written_chars).collect(), word.extra_cost)
        });
        let whole_words = lm
            .ngrams
            .listed_after(self.state)
            .filter(|&(word, cost)| word > WordId::LATIN && cost <= max_cost)
            .map(|(word, cost)| (lm.lexicon.text(word), cost));
        let mut words: Vec<String> = Vec::new();
        for (word, _) in
            best_first(word_ends.chain(whole_words).collect(), |(_, cost)| cost.score())
        {
            if !words.contains(&word) {
                words.push(word);
            }
        }
        words
    }
}
