//! Viterbi search for the k best paths that spell different texts.
//!
//! At each node, hypotheses are grouped by language-model state, and each group keeps its k best
//! different prefixes. With an unlimited beam that is exact: a prefix that k others in its state
//! beat cannot begin one of the k best texts. Nodes are decoded in order and remembered, so when
//! the end of a lattice changes only the end is decoded again.

use super::{Edge, Lattice, Ranked, Recycled};
use crate::lm::{Context, Cost, Ngrams, State, Upcoming, WordId};
use std::ops::Range;

/// How many states' costs of ending are remembered at the last node. It affects only speed.
const ENDINGS: usize = 16;

/// How much of the search to keep at each node. It does not depend on k, so nor does the best path.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Beam {
    pub states: usize,
    /// How far behind the best state another may be.
    pub width: Cost,
}

impl Beam {
    #[cfg(test)]
    pub const EXACT: Self = Self { states: usize::MAX, width: Cost(Cost::NEVER.0 / 2) };
}

/// The most that a path is charged for ending the clause where the lattice ends.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Ending(pub Cost);

impl Ending {
    /// The clause ends here.
    pub const CLOSED: Self = Self(Cost::NEVER);
    /// The text goes on.
    pub const OPEN: Self = Self(Cost::ZERO);

    pub fn cost(self, ngrams: &Ngrams, state: State) -> Cost {
        if self.0 == Cost::ZERO {
            self.0
        } else {
            self.0.min(ngrams.step(state, WordId::BOUNDARY).0)
        }
    }
}

/// One edge of a path.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Hop {
    pub edge: Edge,
    pub to: usize,
    /// The cost of the path up to and including this edge.
    pub total: Cost,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Path {
    pub cost: Cost,
    pub hops: Vec<Hop>,
}

#[derive(Debug, Clone, Copy)]
struct Hypothesis {
    cost: Cost,
    hash: u32,
    /// The last edge, as an index among those of the hypothesis's node.
    edge: u32,
    previous: u32,
}

/// The hypotheses at one node that share a state, best first.
#[derive(Debug, Clone)]
struct Group {
    context: Context,
    best: Cost,
    hypotheses: Range<usize>,
}

/// A group extended by an edge.
#[derive(Debug, Clone, Copy)]
struct Move {
    /// The cost of the group's best hypothesis after the move.
    cost: Cost,
    state: State,
    group: u32,
    edge: u32,
}

/// The search and its buffers, which are reused from call to call.
#[derive(Debug, Clone)]
pub(crate) struct Decoder {
    beam: Beam,
    /// How far behind the best a move is still looked at.
    reach: Cost,
    k: usize,
    start: State,
    hypotheses: Vec<Hypothesis>,
    groups: Vec<Group>,
    /// For each decoded node, where its groups and its hypotheses end.
    ends: Vec<(usize, usize)>,
    upcoming: Vec<Upcoming>,
    moves: Vec<Move>,
    /// The moves by cost.
    order: Vec<Ranked>,
    states: Vec<State>,
    lists: Vec<Vec<Hypothesis>>,
    /// The best hypotheses of the last node.
    finished: Vec<Hypothesis>,
}

impl Decoder {
    pub fn new(beam: Beam) -> Self {
        Self {
            beam,
            reach: Cost::NEVER,
            k: 1,
            start: State::START,
            hypotheses: Vec::new(),
            groups: Vec::new(),
            ends: Vec::new(),
            upcoming: Vec::new(),
            moves: Vec::new(),
            order: Vec::new(),
            states: Vec::new(),
            lists: Vec::new(),
            finished: Vec::new(),
        }
    }

    /// Gives up on runners-up that are more than `reach` behind, and on a word that no n-gram lists if
    /// only its class could bring it that near. It should be more than the beam's width.
    pub fn reaching(self, reach: Cost) -> Self {
        Self { reach, ..self }
    }

    /// Forgets the nodes after `last`, whose edges have changed.
    pub fn truncate(&mut self, last: usize) {
        self.ends.truncate(last + 1);
        let (groups, hypotheses) = self.ends.last().copied().unwrap_or_default();
        self.groups.truncate(groups);
        self.hypotheses.truncate(hypotheses);
    }

    /// The `k` best paths through a lattice that the decoder has not seen.
    pub fn decode(
        &mut self,
        ngrams: &Ngrams,
        lattice: &Lattice,
        start: State,
        ending: Ending,
        k: usize,
    ) -> Vec<Path> {
        self.truncate(0);
        let mut paths = Recycled::default();
        self.resume(ngrams, lattice, start, ending, k, &mut paths);
        paths.into_vec()
    }

    /// Makes `paths` the `k` best, best first, reusing the nodes decoded before and not truncated since.
    pub fn resume(
        &mut self,
        ngrams: &Ngrams,
        lattice: &Lattice,
        start: State,
        ending: Ending,
        k: usize,
        paths: &mut Recycled<Path>,
    ) {
        paths.clear();
        let last = lattice.last_node();
        if last == 0 || k == 0 {
            return;
        }
        if self.ends.is_empty() || (start, k) != (self.start, self.k) {
            (self.start, self.k) = (start, k);
            self.ends.clear();
            self.truncate(0);
            self.hypotheses.push(Hypothesis { cost: Cost::ZERO, hash: 0, edge: 0, previous: 0 });
            self.groups.push(Group {
                context: ngrams.context(start),
                best: Cost::ZERO,
                hypotheses: 0..1,
            });
            self.ends.push((1, 1));
        }
        for node in self.ends.len()..last {
            self.decode_node(ngrams, lattice.edges_to(node));
        }

        let edges = lattice.edges_to(last);
        let least = self.finish(ngrams, edges, ending, self.reach);
        // The last node is not pruned at the cost of a result.
        if self.reach != Cost::NEVER
            && self.finished.get(k - 1).is_none_or(|worst| worst.cost - self.reach > least)
        {
            self.finish(ngrams, edges, ending, Cost::NEVER);
        }
        self.finished.iter().for_each(|&end| self.trace(lattice, end, paths.add()));
    }

    /// Finds the best hypotheses of the last node among the moves within `reach`, and gives the least cost of a move.
    fn finish(&mut self, ngrams: &Ngrams, edges: &[Edge], ending: Ending, reach: Cost) -> Cost {
        self.finished.clear();
        let mut endings: [Option<(State, Cost)>; ENDINGS] = [None; ENDINGS];
        // With the likely moves first, few of the others need their ending looked up.
        let least = self.collect_moves(ngrams, edges, reach, reach);
        let likely = least + self.beam.width;
        self.rank_moves(likely);
        let first = self.order.iter().map(|key| &self.moves[key.index()]);
        for step in first.chain(self.moves.iter().filter(|step| step.cost > likely)) {
            if self.finished.get(self.k - 1).is_none_or(|worst| step.cost < worst.cost) {
                let known = &mut endings[step.state.word().index() % ENDINGS];
                let (_, cost) = *known.insert(
                    known
                        .filter(|known| known.0 == step.state)
                        .unwrap_or_else(|| (step.state, ending.cost(ngrams, step.state))),
                );
                let step = Move { cost: step.cost + cost, ..*step };
                extend(&mut self.finished, self.k, step, edges, &self.groups, &self.hypotheses);
            }
        }
        least
    }

    /// Lists each way to extend a group by one of `edges`, except those that are found to be more
    /// than `width` behind another, or out of `reach`. It gives the least cost.
    fn collect_moves(&mut self, ngrams: &Ngrams, edges: &[Edge], width: Cost, reach: Cost) -> Cost {
        self.moves.clear();
        let (mut least, mut first) = (Cost::NEVER, 0);
        for run in edges.chunk_by(|a, b| a.from == b.from) {
            self.upcoming.clear();
            self.upcoming.extend(run.iter().map(|edge| ngrams.upcoming(edge.word)));
            let from = run[0].from as usize;
            for index in from.checked_sub(1).map_or(0, |node| self.ends[node].0)..self.ends[from].0
            {
                let Group { mut context, best, .. } = self.groups[index].clone();
                for ((edge, &word), place) in run.iter().zip(&self.upcoming).zip(first..) {
                    let before = best + edge.cost;
                    if before + context.estimate(word) - reach > least {
                        continue;
                    }
                    let (cost, state) = ngrams.advance(&mut context, word);
                    let cost = before + cost;
                    if cost - width <= least {
                        least = least.min(cost);
                        self.moves.push(Move { cost, state, group: index as u32, edge: place });
                    }
                }
            }
            first += run.len() as u32;
        }
        least
    }

    /// Puts in order the moves that cost no more than `limit`.
    fn rank_moves(&mut self, limit: Cost) {
        self.order.clear();
        let near = self.moves.iter().enumerate().filter(|(_, step)| step.cost <= limit);
        self.order.extend(near.map(|(index, step)| Ranked::by_cost(step.cost, index)));
        self.order.sort_unstable();
    }

    fn decode_node(&mut self, ngrams: &Ngrams, edges: &[Edge]) {
        let width = if self.k == 1 { self.beam.width } else { self.reach };
        let limit = self.collect_moves(ngrams, edges, width, self.reach) + self.beam.width;
        self.rank_moves(limit);
        self.states.clear();
        let mut open = 0u64;
        let bit = |state: State| 1u64.wrapping_shl(state.word().0);
        let near = self.order.iter().map(|key| &self.moves[key.index()]);
        // A move far behind opens no state, but may be a runner-up in one that is open.
        let far = self.moves.iter().filter(|step| self.k > 1 && step.cost > limit);
        for &step in near.chain(far) {
            let may_open = self.states.len() < self.beam.states && step.cost <= limit;
            if !may_open && open & bit(step.state) == 0 {
                continue;
            }
            let slot = match self.states.iter().position(|&state| state == step.state) {
                Some(slot) => slot,
                None if may_open => {
                    open |= bit(step.state);
                    self.states.push(step.state);
                    self.states.len() - 1
                }
                None => continue,
            };
            if slot == self.lists.len() {
                self.lists.push(Vec::new());
            }
            extend(&mut self.lists[slot], self.k, step, edges, &self.groups, &self.hypotheses);
        }
        for (&state, list) in self.states.iter().zip(&mut self.lists) {
            let hypotheses = self.hypotheses.len()..self.hypotheses.len() + list.len();
            self.groups.push(Group {
                context: ngrams.context(state),
                best: list[0].cost,
                hypotheses,
            });
            self.hypotheses.append(list);
        }
        self.ends.push((self.groups.len(), self.hypotheses.len()));
    }

    /// Makes `path` the one that leads to `end`.
    fn trace(&self, lattice: &Lattice, end: Hypothesis, path: &mut Path) {
        let (mut hypothesis, mut to) = (end, lattice.last_node());
        path.cost = end.cost;
        path.hops.clear();
        while to > 0 {
            let edge = lattice.edges_to(to)[hypothesis.edge as usize];
            path.hops.push(Hop { edge, to, total: hypothesis.cost });
            (hypothesis, to) = (self.hypotheses[hypothesis.previous as usize], edge.from as usize);
        }
        path.hops.reverse();
    }
}

/// Merges the hypotheses that `step` makes into `list`, the `k` best different texts so far.
#[inline]
fn extend(
    list: &mut Vec<Hypothesis>,
    k: usize,
    step: Move,
    edges: &[Edge],
    groups: &[Group],
    all: &[Hypothesis],
) {
    let group = &groups[step.group as usize];
    for previous in group.hypotheses.clone() {
        let cost = all[previous].cost - group.best + step.cost;
        if list.get(k - 1).is_some_and(|worst| worst.cost <= cost) {
            break;
        }
        let hash = edges[step.edge as usize].text.after(all[previous].hash);
        match list.iter().position(|other| other.hash == hash) {
            Some(twin) if list[twin].cost <= cost => continue,
            Some(twin) => drop(list.remove(twin)),
            None => list.truncate(k - 1),
        }
        let place = list.partition_point(|other| other.cost <= cost);
        list.insert(place, Hypothesis { cost, hash, edge: step.edge, previous: previous as u32 });
    }
}

#[cfg(all(test, feature = "train"))]
#[path = "decoder_tests.rs"]
mod tests;
