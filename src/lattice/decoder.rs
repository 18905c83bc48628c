//! Viterbi beam search for the k best paths that spell different texts.
//!
//! At each node, hypotheses are grouped by their language-model state, and each group keeps its k
//! best different prefixes. With an unlimited beam that is exact: if k other prefixes in the same
//! state beat a prefix, it cannot begin one of the k best texts.
//!
//! Nodes are decoded in order, and their hypotheses are kept. So when the end of a lattice changes,
//! as it does with each key typed, only the end is decoded again.

use super::{Edge, Lattice, Ranked, Recycled};
use crate::lm::{Context, Cost, Ngrams, State, Upcoming, WordId};
use std::ops::Range;

/// The size of the cache that holds, for a state at the last node, the cost of ending the clause.
/// It affects only speed.
const ENDING_CACHE_SLOTS: usize = 16;

/// How much of the search is kept at each node. A wider beam is slower, and misses fewer paths. It
/// does not depend on k, so asking for more paths never changes the best one.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Beam {
    /// The most language-model states that are kept.
    pub states: usize,
    /// How much more than the best state another may cost.
    pub width: Cost,
}

impl Beam {
    #[cfg(test)]
    pub const EXACT: Self = Self { states: usize::MAX, width: Cost(Cost::NEVER.0 / 2) };
}

/// A cap on what a path is charged for ending the clause at the end of the lattice. It is low where
/// the text may well go on.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Ending(pub Cost);

impl Ending {
    /// The clause ends here, so the path pays in full.
    pub const CLOSED: Self = Self(Cost::NEVER);
    /// The text goes on, so the path pays nothing.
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

/// A path from the first node of a lattice to its last.
#[derive(Debug, Clone, Default)]
pub(crate) struct Path {
    pub cost: Cost,
    pub hops: Vec<Hop>,
}

/// A path from the start to some node.
#[derive(Debug, Clone, Copy)]
struct Hypothesis {
    cost: Cost,
    /// The [`Fingerprint`](super::Fingerprint) hash of the text that it spells.
    hash: u32,
    /// The last edge, as an index among those of the hypothesis's node.
    edge: u32,
    /// The hypothesis that it extends, as an index into the decoder's `hypotheses`.
    previous: u32,
}

/// The hypotheses at one node that share a state, best first.
#[derive(Debug, Clone)]
struct Group {
    context: Context,
    /// The cost of the first hypothesis.
    best: Cost,
    hypotheses: Range<usize>,
}

/// A group extended by one edge. All the group's hypotheses gain the same cost, so the language
/// model is asked once.
#[derive(Debug, Clone, Copy)]
struct Extension {
    /// The cost of the group's best hypothesis with the edge added.
    cost: Cost,
    state: State,
    group: u32,
    edge: u32,
}

/// The search and its buffers, which are reused from call to call.
#[derive(Debug, Clone)]
pub(crate) struct Decoder {
    beam: Beam,
    /// How much more than the best an extension may cost and still be looked at; see
    /// [`Self::reaching`].
    reach: Cost,
    /// The number of paths that the decoded nodes were decoded for.
    k: usize,
    start: State,
    /// The hypotheses of all decoded nodes, group after group.
    hypotheses: Vec<Hypothesis>,
    groups: Vec<Group>,
    /// For each decoded node, where its groups and its hypotheses end.
    ends: Vec<(usize, usize)>,
    /// The words of the edges that are being scored. This and the fields below are scratch space
    /// for one node.
    upcoming: Vec<Upcoming>,
    extensions: Vec<Extension>,
    /// The indices of the extensions within the beam, cheapest first.
    order: Vec<Ranked>,
    /// The states that the node keeps.
    states: Vec<State>,
    /// The best hypotheses in each of `states`.
    state_lists: Vec<Vec<Hypothesis>>,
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
            extensions: Vec::new(),
            order: Vec::new(),
            states: Vec::new(),
            state_lists: Vec::new(),
            finished: Vec::new(),
        }
    }

    /// Prunes harder, for speed. A hypothesis that is not the best of its state is dropped if it
    /// costs over `reach` more than the node's best. So is a word that no n-gram lists, if only its
    /// class affinity could bring it that near. `reach` should be more than the beam's width.
    pub fn with_reach(self, reach: Cost) -> Self {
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

    /// Fills `paths` with the `k` best, best first. It reuses the nodes that were decoded before
    /// and have not been truncated since.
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
        // If pruning at the last node may have cost one of the k results, decode that node without
        // it.
        if self.reach != Cost::NEVER
            && self.finished.get(k - 1).is_none_or(|worst| worst.cost - self.reach > least)
        {
            self.finish(ngrams, edges, ending, Cost::NEVER);
        }
        self.finished.iter().for_each(|&end| self.trace(lattice, end, paths.add()));
    }

    /// Fills `finished` with the best hypotheses of the last node, the cost of `ending` included,
    /// from the extensions within `reach`. Returns the least cost of an extension.
    fn finish(&mut self, ngrams: &Ngrams, edges: &[Edge], ending: Ending, reach: Cost) -> Cost {
        self.finished.clear();
        let mut endings: [Option<(State, Cost)>; ENDING_CACHE_SLOTS] = [None; ENDING_CACHE_SLOTS];
        // The likely extensions go first, so that most of the others lose before their ending is
        // looked up.
        let least = self.collect_extensions(ngrams, edges, reach, reach);
        let likely = least + self.beam.width;
        self.rank_extensions(likely);
        let first = self.order.iter().map(|key| &self.extensions[key.index()]);
        for extension in
            first.chain(self.extensions.iter().filter(|extension| extension.cost > likely))
        {
            if self.finished.get(self.k - 1).is_none_or(|worst| extension.cost < worst.cost) {
                let cached = &mut endings[extension.state.word().index() % ENDING_CACHE_SLOTS];
                let (_, cost) = *cached.insert(
                    cached
                        .filter(|cached| cached.0 == extension.state)
                        .unwrap_or_else(|| (extension.state, ending.cost(ngrams, extension.state))),
                );
                let extension = Extension { cost: extension.cost + cost, ..*extension };
                merge_extension(
                    &mut self.finished,
                    self.k,
                    extension,
                    edges,
                    &self.groups,
                    &self.hypotheses,
                );
            }
        }
        least
    }

    /// Scores each way to extend a group by one of `edges`, and returns the least cost. An
    /// extension is left out if it costs over `width` more than the best so far, or if a quick
    /// estimate is over `reach` more.
    fn collect_extensions(
        &mut self,
        ngrams: &Ngrams,
        edges: &[Edge],
        width: Cost,
        reach: Cost,
    ) -> Cost {
        self.extensions.clear();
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
                        self.extensions.push(Extension {
                            cost,
                            state,
                            group: index as u32,
                            edge: place,
                        });
                    }
                }
            }
            first += run.len() as u32;
        }
        least
    }

    /// Fills `order` with the extensions that cost no more than `limit`, cheapest first.
    fn rank_extensions(&mut self, limit: Cost) {
        self.order.clear();
        let near =
            self.extensions.iter().enumerate().filter(|(_, extension)| extension.cost <= limit);
        self.order.extend(near.map(|(index, extension)| Ranked::by_cost(extension.cost, index)));
        self.order.sort_unstable();
    }

    /// Adds the groups of the next node, which `edges` lead to.
    fn decode_node(&mut self, ngrams: &Ngrams, edges: &[Edge]) {
        let width = if self.k == 1 { self.beam.width } else { self.reach };
        let limit = self.collect_extensions(ngrams, edges, width, self.reach) + self.beam.width;
        self.rank_extensions(limit);
        self.states.clear();
        // A 64-bit filter of the states kept so far, which spares most extensions a search of the
        // list.
        let mut open_states = 0u64;
        let bit = |state: State| 1u64.wrapping_shl(state.word().0);
        let near = self.order.iter().map(|key| &self.extensions[key.index()]);
        // An extension outside the beam adds no state, but may be a runner-up in a state that is
        // kept.
        let far = self.extensions.iter().filter(|extension| self.k > 1 && extension.cost > limit);
        for &extension in near.chain(far) {
            let may_add_state = self.states.len() < self.beam.states && extension.cost <= limit;
            if !may_add_state && open_states & bit(extension.state) == 0 {
                continue;
            }
            let slot = match self.states.iter().position(|&state| state == extension.state) {
                Some(slot) => slot,
                None if may_add_state => {
                    open_states |= bit(extension.state);
                    self.states.push(extension.state);
                    self.states.len() - 1
                }
                None => continue,
            };
            if slot == self.state_lists.len() {
                self.state_lists.push(Vec::new());
            }
            merge_extension(
                &mut self.state_lists[slot],
                self.k,
                extension,
                edges,
                &self.groups,
                &self.hypotheses,
            );
        }
        for (&state, list) in self.states.iter().zip(&mut self.state_lists) {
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

    /// Fills `path` by following the hypotheses back from `end`.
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

/// Merges the hypotheses that `extension` makes into `list`, which holds the `k` best different texts so
/// far, best first.
#[inline]
fn merge_extension(
    list: &mut Vec<Hypothesis>,
    k: usize,
    extension: Extension,
    edges: &[Edge],
    groups: &[Group],
    hypotheses: &[Hypothesis],
) {
    let group = &groups[extension.group as usize];
    for previous in group.hypotheses.clone() {
        let cost = hypotheses[previous].cost - group.best + extension.cost;
        if list.get(k - 1).is_some_and(|worst| worst.cost <= cost) {
            break;
        }
        let hash = edges[extension.edge as usize].text.after(hypotheses[previous].hash);
        match list.iter().position(|other| other.hash == hash) {
            Some(same_text) if list[same_text].cost <= cost => continue,
            Some(same_text) => drop(list.remove(same_text)),
            None => list.truncate(k - 1),
        }
        let place = list.partition_point(|other| other.cost <= cost);
        list.insert(
            place,
            Hypothesis { cost, hash, edge: extension.edge, previous: previous as u32 },
        );
    }
}

#[cfg(all(test, feature = "train"))]
#[path = "decoder_tests.rs"]
mod tests;
