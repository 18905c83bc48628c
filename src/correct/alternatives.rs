//! Algorithm 1 of Lin and Yu: the likeliest sentences that differ from the input in one character.
//!
//! The paper scores each changed sentence afresh. Here all of them share one lattice of two
//! layers, before the replacement and after it, and a replacement is an arc that crosses from one
//! to the other. The text on either side is scored once, and only the words that a replacement
//! touches are scored for it.

use crate::lattice::{Beam, Decoder, Ending, InputArc, Lattice, LexiconFinder};
use crate::lm::{Cost, Lm, State, WordId};

/// A character put in place of another, and the cost of the sentence that results.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Replacement {
    pub position: usize,
    pub meant: char,
    pub cost: Cost,
}

/// The `k` best replacements. `confusions` gives the characters that one may have been typed for,
/// each with the cost of that slip.
pub(super) fn best(
    lm: &Lm,
    symbols: &[char],
    beam: Beam,
    k: usize,
    mut confusions: impl FnMut(char) -> Vec<(char, Cost)>,
) -> Vec<Replacement> {
    // After i symbols, node 2i is in the first layer and node 2i + 1 in the second.
    let (mut finder, mut lattice) = (LexiconFinder::default(), Lattice::default());
    let (mut arcs, mut edges) = (Vec::new(), Vec::new());
    finder.push_node(&lm.lexicon, &[], &mut edges);
    lattice.push_node(&mut edges);
    for (position, &symbol) in symbols.iter().enumerate() {
        finder.push_symbol(lm, 2 * position, symbol, &mut arcs, &mut edges);
        lattice.push_node(&mut edges);
        for (meant, cost) in confusions(symbol) {
            arcs.extend(InputArc::written(&lm.lexicon, 2 * position, meant, cost));
        }
        finder.push_symbol(lm, 2 * position + 1, symbol, &mut arcs, &mut edges);
        lattice.push_node(&mut edges);
    }
    let paths = Decoder::new(beam).decode(&lm.ngrams, &lattice, State::START, Ending::CLOSED, k);
    let replacement = |path: &crate::lattice::Path| {
        let crossing =
            path.hops.iter().find(|hop| hop.to % 2 == 1 && hop.edge.word != WordId::UNKNOWN)?;
        let start = crossing.edge.from as usize / 2;
        let word = lm.lexicon.text(crossing.edge.word);
        let (position, meant) = (start..)
            .zip(word.chars())
            .find(|&(position, c)| symbols.get(position).is_some_and(|&typed| typed != c))?;
        Some(Replacement { position, meant, cost: path.cost })
    };
    paths.iter().filter_map(replacement).collect()
}

#[cfg(all(test, feature = "train"))]
mod tests {
    use super::*;
    use crate::lattice::Segmenter;
    use crate::tools::train::toy;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn equals_rescoring_every_whole_clause(seed: u64, order in 1..=3usize, text in "[北京大学生活𠮷]{1,7}", k in 1..9usize) {
            let lm = toy::random_model(seed, order);
            let symbols: Vec<char> = text.chars().collect();
            let confusions = |typed| "北京大学生活".chars().filter(|&c| c != typed).map(|c| (c, Cost(c as i32 % 97))).collect::<Vec<_>>();
            let mut segmenter = Segmenter::with_beam(Beam::EXACT);
            let mut expected = Vec::new();
            for (position, &typed) in symbols.iter().enumerate() {
                for (meant, slip) in confusions(typed) {
                    let mut changed = symbols.clone();
                    changed[position] = meant;
                    expected.push(Replacement { position, meant, cost: slip + segmenter.segment(&lm, &changed).cost });
                }
            }
            expected.sort_by_key(|replacement| replacement.cost);
            let found = best(&lm, &symbols, Beam::EXACT, k, confusions);
            prop_assert!(found.iter().all(|replacement| expected.contains(replacement)));
            prop_assert!(found.iter().map(|r| r.cost).eq(expected.iter().take(k).map(|r| r.cost)));
        }
    }
}
