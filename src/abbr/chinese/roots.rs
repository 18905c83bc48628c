//! Recovers full forms through the whole lexicon and its language model.
//!
//! Chang and Lai's lattice has only the roots seen in training, and for 42% of their test cases it
//! lacked the right one. In this one any word may be the root of the characters that it contains.

use super::{Analyser, Habit, NAMES, PHRASES};
use crate::abbr::align;
use crate::lattice::{Beam, Decoder, Edge, Ending, Fingerprint, Lattice};
use crate::lm::{Cost, Node, State, WordId};
use crate::rank::{best_first, ln};

const BEAM: Beam = Beam { states: 48, width: Cost::from_nats(12.0) };
/// Words to try for one character before and after asking how they are abbreviated.
const TRIED: usize = 160;
const KEPT: usize = 60;
/// What any word of a full form costs, and what more if it survives whole or is left out whole.
const WORD: Cost = Cost::from_nats(2.0);
const UNABBREVIATED: Cost = Cost::from_nats(1.0);
const DROPPED: Cost = Cost::from_nats(3.5);

impl Analyser<'_> {
    /// The commonest words of up to three characters that contain `c`.
    fn words_containing(&self, c: char) -> Vec<(WordId, Vec<char>)> {
        let (lexicon, ngrams) = (&self.lm.lexicon, &self.lm.ngrams);
        let units: Vec<Node> = lexicon.units_written(c).collect();
        let depth_end =
            |end: Node| lexicon.chars.len() + lexicon.branches(end.saturating_sub(1)).end;
        let ends = [
            lexicon.chars.len(),
            depth_end(lexicon.chars.len()),
            depth_end(depth_end(lexicon.chars.len())),
        ];
        let inner = (0..ends[2].saturating_sub(ends[0]))
            .map(|branch| lexicon.child(branch))
            .filter(|(unit, _)| units.contains(unit));
        let mut nodes: Vec<Node> =
            units.iter().copied().chain(inner.map(|(_, node)| node)).collect();
        let mut next = 0;
        while let Some(&node) = nodes.get(next).filter(|_| nodes.len() < 1 << 16) {
            let children = lexicon.branches(node).map(|branch| lexicon.child(branch));
            nodes.extend(
                children
                    .filter(|(unit, child)| *child < ends[2] && !units.contains(unit))
                    .map(|(_, child)| child),
            );
            next += 1;
        }
        let words =
            best_first(nodes.iter().filter_map(|&node| lexicon.word(node)).collect(), |&word| {
                ngrams.unigram(word).score()
            });
        words
            .into_iter()
            .take(TRIED)
            .map(|word| (word, lexicon.text(word).chars().collect()))
            .collect()
    }

    /// The cost of abbreviating `word` to the characters `short`, if it has them. Full forms have a
    /// vocabulary of their own, so the lexicon's frequencies are mixed with those of the labelled pairs.
    fn shrinking_cost(&self, (id, word): (WordId, &[char]), short: &[char]) -> Option<Cost> {
        let pattern: u32 = align(word, short, |_| 0.0)
            .filter(|_| word.len() <= 3)?
            .iter()
            .map(|position| 1 << position)
            .sum();
        let habits = &self.chinese.habits;
        let (seen, mined) = (
            habits.counts(Habit::Pattern(word, pattern)),
            self.chinese.mined.atoms.total(Habit::Mined(word, pattern).key()),
        );
        // A labelled full form has about three words.
        let labelled = (seen[PHRASES] + 0.02 * seen[NAMES] + 0.3 * mined)
            / (3.0 * habits.counts(Habit::Row)[PHRASES] + 1.0);
        let lift = (labelled * libm::exp(-self.lm.ngrams.unigram(id).score())).min(300.0);
        let whole = if word.len() == short.len() { UNABBREVIATED } else { Cost::ZERO };
        Some(
            WORD + whole
                + Cost::from_nats(-ln(
                    0.4 * habits.patterns(word)[PHRASES][pattern as usize] + 0.6 * lift
                )),
        )
    }

    /// The `k` likeliest phrases whose words abbreviate to `short`.
    pub(super) fn recover_from_lexicon(&self, short: &[char], k: usize) -> Vec<Vec<char>> {
        let (lexicon, ngrams) = (&self.lm.lexicon, &self.lm.ngrams);
        let edge = |word, text: &[char], cost| Edge {
            from: 0,
            word,
            cost,
            text: Fingerprint::of(text.iter().copied()),
            tag: 0,
        };
        let dropped = |index| {
            let text: Vec<char> = self.chinese.dropped.chars(index).collect();
            let word = lexicon.find(&text)?;
            Some((
                edge(word, &text, self.shrinking_cost((word, &text), &[])? + DROPPED),
                text.len(),
            ))
        };
        let dropped: Vec<(Edge, usize)> =
            (0..self.chinese.dropped.len().min(KEPT)).filter_map(dropped).collect();
        // A word of one character, such as 和, can only be left out from between others.
        let [outer, inner] = [2, 1].map(|least| {
            dropped.iter().filter(|word| word.1 >= least).map(|word| word.0).collect::<Vec<_>>()
        });
        let containing: Vec<_> = short.iter().map(|&c| self.words_containing(c)).collect();

        // After i characters, node 2i is reached; node 2i + 1 is one dropped word further on.
        let mut lattice = Lattice::default();
        let leaving = |from: usize, edges: &[Edge]| {
            edges.iter().map(|&edge| Edge { from: from as u32, ..edge }).collect::<Vec<_>>()
        };
        lattice.push_node(&mut leaving(0, &outer));
        for end in 1..=short.len() {
            let mut arriving = Vec::new();
            for start in end.saturating_sub(3)..end {
                let shrunk = |(word, text): &(WordId, Vec<char>)| {
                    Some(edge(*word, text, self.shrinking_cost((*word, text), &short[start..end])?))
                };
                let mut edges =
                    best_first(containing[start].iter().filter_map(shrunk).collect(), |edge| {
                        (edge.cost + ngrams.unigram(edge.word)).score()
                    });
                edges.truncate(KEPT);
                arriving
                    .extend([leaving(2 * start, &edges), leaving(2 * start + 1, &edges)].concat());
            }
            let mut onward = leaving(2 * end, if end < short.len() { &inner } else { &outer });
            onward.extend(arriving.iter().filter(|_| end == short.len()));
            lattice.push_node(&mut arriving);
            lattice.push_node(&mut onward);
        }
        let paths = Decoder::new(BEAM).decode(
            ngrams,
            &lattice,
            State::START,
            Ending(Cost::from_nats(2.0)),
            k,
        );
        paths
            .iter()
            .map(|path| {
                path.hops
                    .iter()
                    .flat_map(|hop| lexicon.text(hop.edge.word).chars().collect::<Vec<_>>())
                    .collect()
            })
            .collect()
    }
}
