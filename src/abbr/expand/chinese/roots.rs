//! Proposes full forms by decoding a lattice of the lexicon's words under the language model.
//!
//! Chang and Lai's lattice has only the roots seen in training, and for 42% of their test cases it
//! lacked the right one. Here any short word of the lexicon may be the root of the characters that
//! it contains, and a common word may have been dropped between any two.

use crate::abbr::analysis::{Analyser, Root};
use crate::abbr::model::{BIT_PATTERNS, ChineseTables, PairCount};
use crate::abbr::words::{MAX_WORD_CHARS, NAME_STYLE, PHRASE_STYLE, bit_pattern};
use crate::lattice::{Beam, Decoder, Edge, Ending, Fingerprint, Lattice, best_first};
use crate::learn::ln;
use crate::lm::{Cost, Lm, State};

// These decide only what is proposed, so a poor value loses recall; the rerankers give the scores.

/// The cost of each word of a full form. A higher value favours full forms with fewer words.
const WORD_COST: Cost = Cost::from_nats(2.0);
/// The extra cost of a word that the abbreviation keeps whole. Without it the abbreviation's own
/// words would crowd out longer ones.
const WHOLE_WORD_COST: Cost = Cost::from_nats(1.0);
/// The extra cost of a word that the abbreviation leaves out altogether. A lower value would pad
/// more proposals with common words.
const DROPPED_WORD_COST: Cost = Cost::from_nats(3.5);
/// A full form need not end a clause, so the cost of ending one is capped at this.
const ENDING: Ending = Ending(Cost::from_nats(2.0));
/// What a word's bit pattern in a labelled name counts for, where one in a labelled phrase counts
/// 1. Names are far more numerous, and are abbreviated differently.
const NAME_WEIGHT: f64 = 0.02;
/// What the same counts for in mined pairs, which are less sure than labelled ones.
const MINED_WEIGHT: f64 = 0.3;
/// About how many words a labelled full form has, which turns a count of rows into one of words.
const WORDS_IN_FULL_FORM: f64 = 3.0;
/// The weight of a word's frequency in general text, in a mixture with its frequency in labelled
/// full forms. A higher value favours everyday words.
const LEXICON_WEIGHT: f64 = 0.4;
/// The weight of its frequency in labelled full forms.
const LABELLED_WEIGHT: f64 = 0.6;
/// The labelled pairs may make a word at most this many times as frequent as general text does, so
/// that one sighting of a rare word cannot outweigh the language model.
const MAX_LABELLED_LIFT: f64 = 300.0;

/// How widely the lexicon is searched.
#[derive(Debug, Clone, Copy)]
pub(super) struct RootSearch {
    /// How many of the words that contain a character are tried, commonest first.
    pub tried: usize,
    /// How many of those are kept for each span, once the cost of abbreviating them is known.
    pub kept: usize,
    pub beam: Beam,
    /// How many full forms to give.
    pub paths: usize,
}

/// The cost of abbreviating `root` by each bit pattern.
///
/// Full forms have a vocabulary of their own, so this also corrects the word's frequency: the
/// decoder adds the language model's cost, and the cost here mixes in how much commoner the word is
/// in labelled pairs.
fn pattern_costs(chinese: &ChineseTables, lm: &Lm, root: &Root) -> [Cost; BIT_PATTERNS] {
    let (counts, text) = (&chinese.counts, root.text());
    let words = WORDS_IN_FULL_FORM * counts.of(PairCount::Row)[PHRASE_STYLE] + 1.0;
    let (patterns, inverse_frequency) =
        (counts.patterns(text)[PHRASE_STYLE], libm::exp(-lm.ngrams.unigram(root.word).score()));
    let mut costs = [Cost::NEVER; BIT_PATTERNS];
    for (pattern, cost) in (0..1u32 << text.len()).zip(&mut costs) {
        let labelled = counts.of(PairCount::Pattern(text, pattern));
        let mined = chinese.mined.atoms.total(PairCount::Mined(text, pattern).key());
        let share =
            (labelled[PHRASE_STYLE] + NAME_WEIGHT * labelled[NAME_STYLE] + MINED_WEIGHT * mined)
                / words;
        let mixed = LEXICON_WEIGHT * patterns[pattern as usize]
            + LABELLED_WEIGHT * (share * inverse_frequency).min(MAX_LABELLED_LIFT);
        let extra = match pattern.count_ones() as usize {
            0 => DROPPED_WORD_COST,
            length if length == text.len() => WHOLE_WORD_COST,
            _ => Cost::ZERO,
        };
        *cost = WORD_COST + extra + Cost::from_nats(-ln(mixed));
    }
    costs
}

/// The edge on which `root` is abbreviated to the characters `short`, if it has them. Its origin is
/// left for [`leaving`] to set.
fn abbreviating_edge(
    chinese: &ChineseTables,
    lm: &Lm,
    root: &Root,
    short: &[char],
) -> Option<Edge> {
    let (mut rest, mut pattern) = (root.text().iter().enumerate(), 0);
    for c in short {
        pattern += bit_pattern([rest.find(|own| own.1 == c)?.0]);
    }
    let cost = root.pattern_costs.get_or_init(|| Box::new(pattern_costs(chinese, lm, root)))
        [pattern as usize];
    Some(Edge {
        from: 0,
        word: root.word,
        cost,
        text: Fingerprint::of(root.text().iter().copied()),
        tag: 0,
    })
}

/// The edges of the words that abbreviations often leave out: first only those of several
/// characters, then all of them.
fn dropped_word_edges(chinese: &ChineseTables, lm: &Lm, most: usize) -> (Vec<Edge>, Vec<Edge>) {
    let (mut longer, mut all) = (Vec::new(), Vec::new());
    for index in 0..chinese.dropped.len().min(most) {
        let text: Vec<char> = chinese.dropped.chars(index).collect();
        let word = lm.lexicon.find(&text).filter(|_| text.len() <= MAX_WORD_CHARS);
        let edge =
            word.and_then(|word| abbreviating_edge(chinese, lm, &Root::new(word, &text), &[]));
        longer.extend(edge.filter(|_| text.len() > 1));
        all.extend(edge);
    }
    (longer, all)
}

/// Copies of `edges` that leave node `from`.
fn leaving(from: usize, edges: &[Edge]) -> Vec<Edge> {
    edges.iter().map(|&edge| Edge { from: from as u32, ..edge }).collect()
}

/// The likeliest sequences of words that could be abbreviated to `short`, with their scores.
pub(super) fn recover(
    analyser: &Analyser,
    short: &[char],
    search: RootSearch,
) -> Vec<(Vec<char>, f64)> {
    let Analyser { chinese, lm, short_words, .. } = *analyser;
    // A word of one character, such as 和, can only be left out from between others.
    let (at_ends, between) = dropped_word_edges(chinese, lm, search.kept);
    let containing: Vec<Vec<&Root>> =
        short.iter().map(|&c| short_words.containing(lm, c).take(search.tried).collect()).collect();

    // Node 2i is reached after i characters of `short`, and node 2i + 1 after one dropped word
    // more.
    let mut lattice = Lattice::default();
    lattice.push_node(&mut leaving(0, &at_ends));
    for end in 1..=short.len() {
        let mut arriving = Vec::new();
        for start in end.saturating_sub(MAX_WORD_CHARS)..end {
            let edges = containing[start]
                .iter()
                .filter_map(|root| abbreviating_edge(chinese, lm, root, &short[start..end]));
            let mut edges = best_first(edges.collect(), |edge| {
                (edge.cost + lm.ngrams.unigram(edge.word)).score()
            });
            edges.truncate(search.kept);
            arriving.extend([leaving(2 * start, &edges), leaving(2 * start + 1, &edges)].concat());
        }
        let mut onward = leaving(2 * end, if end < short.len() { &between } else { &at_ends });
        onward.extend(arriving.iter().filter(|_| end == short.len()));
        lattice.push_node(&mut arriving);
        lattice.push_node(&mut onward);
    }
    let paths =
        Decoder::new(search.beam).decode(&lm.ngrams, &lattice, State::START, ENDING, search.paths);
    let spell = |word| match containing.iter().flatten().find(|root| root.word == word) {
        Some(root) => root.text().to_vec(),
        None => lm.lexicon.text(word).chars().collect(),
    };
    paths
        .iter()
        .map(|path| {
            (path.hops.iter().flat_map(|hop| spell(hop.edge.word)).collect(), path.cost.score())
        })
        .collect()
}
