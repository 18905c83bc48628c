//! The text before the keys, as it bears on the words after it.
//!
//! 他是 and 生日快乐 are single words to a model, so its n-grams do not know that 是 follows 他. The
//! last words of the context may therefore grow into a longer one.

use crate::hanzi::Syllable;
use crate::lattice::{Edge, Ending, Ranked, Segmenter, best_first};
use crate::lm::{Cost, Lexicon, Lm, Node, State, WordId};
use crate::text::{clauses, last_chars};

// These are chosen, not fitted.

/// How much of the text is split into words: several times the two words that bear on the next.
const RECENT_CHARS: usize = 16;
/// The most that a next word may cost: one chance in twenty.
const LIKELY: Cost = Cost::from_nats(3.0);
/// The most nodes of the lexicon that are searched for next words.
const MOST_NODES: usize = 2_000;

/// The word or words that an open clause ends with.
#[derive(Debug, Clone)]
struct Tail {
    /// The nodes of the lexicon that spell it. Its tones may differ from one longer word to another.
    nodes: Vec<Node>,
    /// The characters that go on from it in any word, in order.
    next: Vec<Ranked>,
    length: usize,
    /// The state before it, and its cost there.
    before: State,
    cost: Cost,
}

impl Tail {
    /// How much rarer it is to have written `longer` in its place.
    fn rarity(&self, lm: &Lm, longer: WordId) -> Cost {
        lm.ngrams.step(self.before, longer).0 - self.cost
    }

    /// The words that begin with it: the node of each, with the characters to skip, and its rarity.
    fn longer_words(&self, lm: &Lm) -> Vec<((Node, usize), Cost)> {
        let (lexicon, mut nodes, mut longer) = (&lm.lexicon, self.nodes.clone(), Vec::new());
        for index in 0..MOST_NODES {
            let Some(&node) = nodes.get(index) else { break };
            nodes.extend(
                lexicon.branches(node).take(MOST_NODES).map(|branch| lexicon.child(branch).1),
            );
            let word = lexicon.word(node).filter(|_| index >= self.nodes.len());
            longer.extend(word.map(|word| ((node, self.length), self.rarity(lm, word))));
        }
        longer
    }
}

/// What sorts a unit by its character.
fn key(lexicon: &Lexicon, unit: Node) -> Ranked {
    Ranked::new(lexicon.char(unit) as i32, 0)
}

/// The units with the character and the syllable of `unit`, in any tones.
fn alike(lexicon: &Lexicon, unit: Node) -> impl Iterator<Item = Node> + '_ {
    let syllable = |unit| lexicon.sound(unit).map(|sound| sound.syllable);
    lexicon
        .units_written(lexicon.char(unit))
        .filter(move |&other| other == unit || syllable(other) == syllable(unit))
}

/// Visits the nodes that `units` lead to from `node`, in any tones, until a visit gives true.
fn any_below(
    lexicon: &Lexicon,
    node: Node,
    units: &[Node],
    visit: &mut dyn FnMut(Node) -> bool,
) -> bool {
    let Some((&unit, rest)) = units.split_first() else { return visit(node) };
    alike(lexicon, unit)
        .flat_map(|unit| lexicon.follow(lexicon.branches(node), unit..unit + 1))
        .any(|(_, child)| any_below(lexicon, child, rest, visit))
}

#[derive(Debug, Clone, Default)]
pub(super) struct Preceding {
    pub text: String,
    pub state: State,
    /// The syllable that it ends with, if its last clause is open.
    pub syllable: Option<Syllable>,
    /// Its last word, and its last two.
    tails: Vec<Tail>,
    /// Working memory.
    units: Vec<Node>,
}

impl Preceding {
    pub fn new(lm: &Lm, segmenter: &mut Segmenter, text: &str) -> Self {
        let recent = last_chars(text, RECENT_CHARS);
        let open = clauses(recent)
            .last()
            .filter(|clause| clause.range_byte(0..clause.symbols.len()).end == recent.len());
        let symbols = open.map(|clause| clause.symbols).unwrap_or_default();
        let split = segmenter.segment_from(lm, State::START, &symbols, Ending::OPEN);
        let mut preceding = Self { text: text.into(), state: split.state, ..Self::default() };
        let (lexicon, words) = (&lm.lexicon, &split.words);
        for (earlier, tail) in (0..words.len()).rev().take(2).map(|at| words.split_at(at)) {
            let units: Vec<Node> = tail.iter().flat_map(|word| lexicon.units_of(word.id)).collect();
            preceding.syllable = lexicon.sound(units[units.len() - 1]).map(|sound| sound.syllable);
            let mut nodes = Vec::new();
            for first in alike(lexicon, units[0]) {
                any_below(lexicon, first, &units[1..], &mut |node| {
                    nodes.push(node);
                    false
                });
            }
            let branches = nodes.iter().flat_map(|&node| lexicon.branches(node));
            let mut next: Vec<Ranked> =
                branches.map(|branch| key(lexicon, lexicon.child(branch).0)).collect();
            next.sort_unstable();
            preceding.tails.push(Tail {
                nodes,
                next,
                length: units.len(),
                before: lm.ngrams.state_after(State::START, earlier.iter().map(|word| word.id)),
                cost: tail.iter().fold(Cost::ZERO, |cost, word| cost + word.cost),
            });
        }
        preceding.tails.retain(|tail| !tail.nodes.is_empty());
        preceding
    }

    /// Whether the keys may finish a word that it ends with.
    pub fn is_joinable(&self) -> bool {
        self.tails.iter().any(|tail| !tail.next.is_empty())
    }

    /// `edge`, which begins the keys and ends at `node` of the lexicon, as the end of a longer word.
    pub fn joined(&mut self, lm: &Lm, edge: &Edge, node: Node) -> Option<Edge> {
        let lexicon = &lm.lexicon;
        self.units.clear();
        self.units.extend(lexicon.units_back(node));
        self.units.reverse();
        let longer = |tail: &Tail| {
            tail.next.binary_search(&key(lexicon, self.units[0])).ok()?;
            let mut reading = None;
            let mut is_word = |end| {
                reading = lexicon.reading(end);
                reading.is_some()
            };
            tail.nodes.iter().find(|&&node| any_below(lexicon, node, &self.units, &mut is_word))?;
            let (word, _) = reading?;
            Some((tail.rarity(lm, word), word))
        };
        let (rarity, word) = self.tails.iter().filter_map(longer).min()?;
        // The decoder will charge for the word as if it came after the context.
        let cost = edge.cost + rarity - lm.ngrams.step(self.state, word).0;
        Some(Edge { word, cost, ..*edge })
    }

    /// The words that are likely to come next, likeliest first.
    pub fn next_words(&self, lm: &Lm) -> Vec<String> {
        if self.tails.is_empty() {
            return Vec::new();
        }
        let mut longer: Vec<_> = self.tails.iter().flat_map(|tail| tail.longer_words(lm)).collect();
        // The last words either stand, or grow into one of those.
        let all = 1.0 + longer.iter().map(|(_, rarity)| libm::exp(rarity.score())).sum::<f64>();
        let most = LIKELY - Cost::from_nats(libm::log(all) as f32);
        longer.retain(|&(_, cost)| cost <= most);
        let ends = longer
            .into_iter()
            .map(|((node, length), cost)| (lm.lexicon.chars_to(node).skip(length).collect(), cost));
        let listed = lm
            .ngrams
            .listed_after(self.state)
            .filter(|&(word, cost)| word > WordId::LATIN && cost <= most);
        let found = ends.chain(listed.map(|(word, cost)| (lm.lexicon.text(word), cost))).collect();
        let mut words: Vec<String> = Vec::new();
        for (word, _) in best_first(found, |(_, cost)| cost.score()) {
            if !words.contains(&word) {
                words.push(word);
            }
        }
        words
    }
}
