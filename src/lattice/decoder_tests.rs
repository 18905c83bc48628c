use super::*;
use crate::lattice::Fingerprint;
use crate::lm::Lm;
use crate::tools::train::toy;
use proptest::prelude::*;
use std::collections::BTreeMap;

/// For each node, its edges as (how far back, word, cost).
fn shapes() -> impl Strategy<Value = Vec<Vec<(usize, u32, i32)>>> {
    prop::collection::vec(prop::collection::vec((1..4usize, 4..19u32, 0..300), 0..5), 1..7)
}

fn extend_lattice(lm: &Lm, lattice: &mut Lattice, nodes: &[Vec<(usize, u32, i32)>]) {
    for edges in nodes {
        let node = lattice.last_node() + 1;
        let edge = |&(back, word, cost): &(usize, u32, i32)| {
            let (word, from) = (WordId(word), node.saturating_sub(back) as u32);
            Edge {
                from,
                word,
                cost: Cost(cost),
                text: Fingerprint::of(lm.lexicon.text(word).chars()),
                tag: 0,
            }
        };
        lattice.push_node(&mut edges.iter().map(edge).collect());
    }
}

/// Every path to `node`, as its text, cost and last state.
fn all_paths(lm: &Lm, lattice: &Lattice, node: usize) -> Vec<(String, Cost, State)> {
    if node == 0 {
        return vec![(String::new(), Cost::ZERO, State::START)];
    }
    let through = |&edge: &Edge| {
        all_paths(lm, lattice, edge.from as usize).into_iter().map(move |(text, before, state)| {
            let (cost, state) = lm.ngrams.step(state, edge.word);
            (text + &lm.lexicon.text(edge.word), before + cost + edge.cost, state)
        })
    };
    lattice.edges_to(node).iter().flat_map(through).collect()
}

fn summary(lm: &Lm, paths: &[Path]) -> Vec<(String, Cost)> {
    let text = |path: &Path| path.hops.iter().map(|hop| lm.lexicon.text(hop.edge.word)).collect();
    paths.iter().map(|path| (text(path), path.cost)).collect()
}

proptest! {
    #[test]
    fn k_best_matches_brute_force(seed: u64, order in 1..=3usize, nodes in shapes(), k in 1..10usize) {
        let (lm, mut lattice) = (toy::random_model(seed, order), Lattice::default());
        extend_lattice(&lm, &mut lattice, &nodes);
        let mut cheapest: BTreeMap<String, Cost> = BTreeMap::new();
        for (text, cost, state) in all_paths(&lm, &lattice, lattice.last_node()) {
            let cost = cost + lm.ngrams.step(state, WordId::BOUNDARY).0;
            cheapest.entry(text).and_modify(|known| *known = cost.min(*known)).or_insert(cost);
        }
        let mut costs: Vec<Cost> = cheapest.values().copied().collect();
        costs.sort();
        let found = summary(&lm, &Decoder::new(Beam::EXACT).decode(&lm.ngrams, &lattice, State::START, Ending::CLOSED, k));
        prop_assert!(found.iter().map(|path| path.1).eq(costs.into_iter().take(k)));
        prop_assert!(found.iter().all(|(text, cost)| cheapest.remove(text) == Some(*cost)));
    }

    #[test]
    fn resuming_matches_decoding_afresh(seed: u64, first in shapes(), second in shapes(), kept in 0..7usize, k in 1..4usize) {
        let (lm, mut lattice) = (toy::random_model(seed, 3), Lattice::default());
        let beam = Beam { states: 2, width: Cost::from_nats(4.0) };
        let mut decoder = Decoder::new(beam);
        extend_lattice(&lm, &mut lattice, &first);
        let mut paths = Recycled::default();
        decoder.resume(&lm.ngrams, &lattice, State::START, Ending::OPEN, k, &mut paths);
        lattice.truncate(kept);
        decoder.truncate(kept);
        extend_lattice(&lm, &mut lattice, &second);
        decoder.resume(&lm.ngrams, &lattice, State::START, Ending::OPEN, k, &mut paths);
        let resumed = summary(&lm, &paths);
        let afresh = |k| summary(&lm, &Decoder::new(beam).decode(&lm.ngrams, &lattice, State::START, Ending::OPEN, k));
        prop_assert_eq!(&resumed, &afresh(k));
        prop_assert_eq!(resumed.first().map(|best| best.1), afresh(1).first().map(|best| best.1));
    }
}
