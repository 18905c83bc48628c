//! Recovers full forms through the whole lexicon and its language model.
//!
//! Chang and Lai's lattice has only the roots seen in training, and for 42% of their test cases it
//! lacked the right one. In this one any word may be the root of the characters that it contains.

use super::{Chinese, LONGEST_WORD, NAMES, PHRASES, PairCount, bit_pattern};
use crate::abbr::align;
use crate::lattice::{Beam, Decoder, Edge, Ending, Fingerprint, Lattice};
use crate::lm::{Cost, Lm, Node, State, WordId};
use crate::rank::{best_first, ln};

// All of these are chosen, not fitted. They decide only what is proposed, for a reranker to score.

const BEAM: Beam = Beam { states: 48, width: Cost::from_nats(12.0) };
/// Words to try for one character before and after asking how they are abbreviated.
const TRIED: usize = 160;
const KEPT: usize = 60;
/// The most nodes of the lexicon to visit for one character. Only a crafted model has so many.
const MOST_NODES: usize = 1 << 16;
/// What any word of a full form costs, and what more if it survives whole or is left out whole.
const WORD: Cost = Cost::from_nats(2.0);
const UNABBREVIATED: Cost = Cost::from_nats(1.0);
const DROPPED: Cost = Cost::from_nats(3.5);
/// A full form may end a clause or not, so it pays at most this for ending one.
const ENDING: Ending = Ending(Cost::from_nats(2.0));
/// What a word's being shrunk so in a labelled name, and in mined text, counts for beside a labelled phrase.
const NAME_WEIGHT: f64 = 0.02;
const MINED_WEIGHT: f64 = 0.3;
/// About how many words a labelled full form has.
const WORDS_IN_FULL_FORM: f64 = 3.0;
/// The weights of the lexicon's frequencies and of the labelled pairs', and the most times as
/// frequent that the pairs may make a word.
const LEXICON_WEIGHT: f64 = 0.4;
const LABELLED_WEIGHT: f64 = 0.6;
const MOST_LIFT: f64 = 300.0;

type Root = (WordId, Vec<char>);

/// The commonest words of up to three characters that contain `c`.
fn words_containing(Lm { lexicon, ngrams, .. }: &Lm, c: char) -> Vec<Root> {
    let units: Vec<Node> = lexicon.units_written(c).collect();
    // Nodes are numbered breadth first, so those of each depth end where the last one's children do.
    let next_depth_end =
        |end: Node| lexicon.chars.len() + lexicon.branches(end.saturating_sub(1)).end;
    let end = (1..LONGEST_WORD).fold(lexicon.chars.len(), |end, _| next_depth_end(end));
    let inner = (0..end - lexicon.chars.len()).map(|branch| lexicon.child(branch));
    let mut nodes = units.clone();
    nodes.extend(inner.filter(|(unit, _)| units.contains(unit)).map(|(_, node)| node));
    let mut next = 0;
    while let Some(&node) = nodes.get(next).filter(|_| nodes.len() < MOST_NODES) {
        let children = lexicon.branches(node).map(|branch| lexicon.child(branch));
        let new = children.filter(|(unit, child)| *child < end && !units.contains(unit));
        nodes.extend(new.map(|(_, child)| child));
        next += 1;
    }
    let words = nodes.iter().filter_map(|&node| lexicon.word(node)).collect();
    let words = best_first(words, |&word| ngrams.unigram(word).score());
    words.into_iter().take(TRIED).map(|word| (word, lexicon.text(word).chars().collect())).collect()
}

/// The edge on which a root is abbreviated to the characters `short`, if it has them. Full forms have
/// a vocabulary of their own, so the lexicon's frequencies are mixed with those of the labelled pairs.
fn shrunk(chinese: &Chinese, lm: &Lm, (word, text): &Root, short: &[char]) -> Option<Edge> {
    let pattern = bit_pattern(align(text, short, |_| 0.0).filter(|_| text.len() <= LONGEST_WORD)?);
    let counts = &chinese.counts;
    let labelled = counts.of(PairCount::Pattern(text, pattern));
    let mined = chinese.mined.atoms.total(PairCount::Mined(text, pattern).key());
    let share = (labelled[PHRASES] + NAME_WEIGHT * labelled[NAMES] + MINED_WEIGHT * mined)
        / (WORDS_IN_FULL_FORM * counts.of(PairCount::Row)[PHRASES] + 1.0);
    let lift = (share * libm::exp(-lm.ngrams.unigram(*word).score())).min(MOST_LIFT);
    let mixed =
        LEXICON_WEIGHT * counts.patterns(text)[PHRASES][pattern as usize] + LABELLED_WEIGHT * lift;
    let extra = match short.len() {
        0 => DROPPED,
        length if length == text.len() => UNABBREVIATED,
        _ => Cost::ZERO,
    };
    let cost = WORD + extra + Cost::from_nats(-ln(mixed));
    Some(Edge { from: 0, word: *word, cost, text: Fingerprint::of(text.iter().copied()), tag: 0 })
}

/// The edges of the words of `least` characters or more that abbreviations often leave out.
fn dropped(chinese: &Chinese, lm: &Lm, least: usize) -> Vec<Edge> {
    let edge = |index| {
        let text: Vec<char> = chinese.dropped.chars(index).collect();
        let word = lm.lexicon.find(&text).filter(|_| text.len() >= least)?;
        shrunk(chinese, lm, &(word, text), &[])
    };
    (0..chinese.dropped.len().min(KEPT)).filter_map(edge).collect()
}

fn leaving(from: usize, edges: &[Edge]) -> Vec<Edge> {
    edges.iter().map(|&edge| Edge { from: from as u32, ..edge }).collect()
}

/// The `k` likeliest phrases whose words abbreviate to `short`.
pub(super) fn recover(chinese: &Chinese, lm: &Lm, short: &[char], k: usize) -> Vec<Vec<char>> {
    // A word of one character, such as 和, can only be left out from between others.
    let (outer, inner) = (dropped(chinese, lm, 2), dropped(chinese, lm, 1));
    let containing: Vec<_> = short.iter().map(|&c| words_containing(lm, c)).collect();

    // After i characters, node 2i is reached; node 2i + 1 is one dropped word further on.
    let mut lattice = Lattice::default();
    lattice.push_node(&mut leaving(0, &outer));
    for end in 1..=short.len() {
        let mut arriving = Vec::new();
        for start in end.saturating_sub(LONGEST_WORD)..end {
            let edges = containing[start]
                .iter()
                .filter_map(|root| shrunk(chinese, lm, root, &short[start..end]));
            let mut edges = best_first(edges.collect(), |edge| {
                (edge.cost + lm.ngrams.unigram(edge.word)).score()
            });
            edges.truncate(KEPT);
            arriving.extend([leaving(2 * start, &edges), leaving(2 * start + 1, &edges)].concat());
        }
        let mut onward = leaving(2 * end, if end < short.len() { &inner } else { &outer });
        onward.extend(arriving.iter().filter(|_| end == short.len()));
        lattice.push_node(&mut arriving);
        lattice.push_node(&mut onward);
    }
    let paths = Decoder::new(BEAM).decode(&lm.ngrams, &lattice, State::START, ENDING, k);
    let spelt = |word| lm.lexicon.text(word).chars().collect::<Vec<_>>();
    paths
        .iter()
        .map(|path| path.hops.iter().flat_map(|hop| spelt(hop.edge.word)).collect())
        .collect()
}
