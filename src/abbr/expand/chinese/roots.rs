//! Recovers full forms through the whole lexicon and its language model.
//!
//! Chang and Lai's lattice has only the roots seen in training, and for 42% of their test cases it
//! lacked the right one. In this one any word may be the root of the characters that it contains.

use crate::abbr::analysis::{Analyser, Root};
use crate::abbr::model::{Chinese, PairCount};
use crate::abbr::words::{LONGEST_WORD, NAMES, PHRASES, bit_pattern};
use crate::lattice::{Beam, Decoder, Edge, Ending, Fingerprint, Lattice, best_first};
use crate::learn::ln;
use crate::lm::{Cost, Lm, State};

// All of these are chosen, not fitted. They decide only what is proposed, for a reranker to score.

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

/// How widely the lexicon is searched.
#[derive(Debug, Clone, Copy)]
pub(super) struct RootSearch {
    /// Words to try for one character before and after asking how they are abbreviated.
    pub tried: usize,
    pub kept: usize,
    pub beam: Beam,
    /// How many full forms to give.
    pub paths: usize,
}

/// The cost of `root` and of its shrinking to each bit pattern. Full forms have a vocabulary of
/// their own, so the lexicon's frequencies are mixed with those of the labelled pairs.
fn shrinking(chinese: &Chinese, lm: &Lm, root: &Root) -> [Cost; 1 << LONGEST_WORD] {
    let (counts, text) = (&chinese.counts, root.text());
    let words = WORDS_IN_FULL_FORM * counts.of(PairCount::Row)[PHRASES] + 1.0;
    let (patterns, rarity) =
        (counts.patterns(text)[PHRASES], libm::exp(-lm.ngrams.unigram(root.word).score()));
    let mut costs = [Cost::NEVER; 1 << LONGEST_WORD];
    for (pattern, cost) in (0..1u32 << text.len()).zip(&mut costs) {
        let labelled = counts.of(PairCount::Pattern(text, pattern));
        let mined = chinese.mined.atoms.total(PairCount::Mined(text, pattern).key());
        let share =
            (labelled[PHRASES] + NAME_WEIGHT * labelled[NAMES] + MINED_WEIGHT * mined) / words;
        let mixed = LEXICON_WEIGHT * patterns[pattern as usize]
            + LABELLED_WEIGHT * (share * rarity).min(MOST_LIFT);
        let extra = match pattern.count_ones() as usize {
            0 => DROPPED,
            length if length == text.len() => UNABBREVIATED,
            _ => Cost::ZERO,
        };
        *cost = WORD + extra + Cost::from_nats(-ln(mixed));
    }
    costs
}

/// The edge on which `root` is abbreviated to the characters `short`, if it has them.
fn shrunk(chinese: &Chinese, lm: &Lm, root: &Root, short: &[char]) -> Option<Edge> {
    let (mut rest, mut pattern) = (root.text().iter().enumerate(), 0);
    for c in short {
        pattern += bit_pattern([rest.find(|own| own.1 == c)?.0]);
    }
    let cost =
        root.shrinking.get_or_init(|| Box::new(shrinking(chinese, lm, root)))[pattern as usize];
    Some(Edge {
        from: 0,
        word: root.word,
        cost,
        text: Fingerprint::of(root.text().iter().copied()),
        tag: 0,
    })
}

/// The edges of the words that abbreviations often leave out: those of several characters, and all.
fn dropped(chinese: &Chinese, lm: &Lm, most: usize) -> (Vec<Edge>, Vec<Edge>) {
    let (mut longer, mut all) = (Vec::new(), Vec::new());
    for index in 0..chinese.dropped.len().min(most) {
        let text: Vec<char> = chinese.dropped.chars(index).collect();
        let word = lm.lexicon.find(&text).filter(|_| text.len() <= LONGEST_WORD);
        let edge = word.and_then(|word| shrunk(chinese, lm, &Root::new(word, &text), &[]));
        longer.extend(edge.filter(|_| text.len() > 1));
        all.extend(edge);
    }
    (longer, all)
}

fn leaving(from: usize, edges: &[Edge]) -> Vec<Edge> {
    edges.iter().map(|&edge| Edge { from: from as u32, ..edge }).collect()
}

/// The likeliest phrases whose words abbreviate to `short`, with their scores.
pub(super) fn recover(
    analyser: &Analyser,
    short: &[char],
    search: RootSearch,
) -> Vec<(Vec<char>, f64)> {
    let Analyser { chinese, lm, short_words, .. } = *analyser;
    // A word of one character, such as 和, can only be left out from between others.
    let (outer, inner) = dropped(chinese, lm, search.kept);
    let containing: Vec<Vec<&Root>> =
        short.iter().map(|&c| short_words.containing(lm, c).take(search.tried).collect()).collect();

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
            edges.truncate(search.kept);
            arriving.extend([leaving(2 * start, &edges), leaving(2 * start + 1, &edges)].concat());
        }
        let mut onward = leaving(2 * end, if end < short.len() { &inner } else { &outer });
        onward.extend(arriving.iter().filter(|_| end == short.len()));
        lattice.push_node(&mut arriving);
        lattice.push_node(&mut onward);
    }
    let paths =
        Decoder::new(search.beam).decode(&lm.ngrams, &lattice, State::START, ENDING, search.paths);
    let spelt = |word| match containing.iter().flatten().find(|root| root.word == word) {
        Some(root) => root.text().to_vec(),
        None => lm.lexicon.text(word).chars().collect(),
    };
    paths
        .iter()
        .map(|path| {
            (path.hops.iter().flat_map(|hop| spelt(hop.edge.word)).collect(), path.cost.score())
        })
        .collect()
}
