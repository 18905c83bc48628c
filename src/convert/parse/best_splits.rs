//! The splits of the keys that need the least guessing, and what they show of how well the keys read.

use super::arc::{EXACT, GUESSED};
use super::{ArcLabel, InputKey, KeyArc};

/// The penalty of a node that no arcs lead to. A sum of two such and an arc's does not overflow.
const UNREACHABLE: u32 = u32::MAX / 4;

/// The least guess penalty of a path from the start to one node, and of a path from it to the end.
#[derive(Debug, Clone, Copy)]
struct NodePenalties {
    forward: u32,
    backward: u32,
}

/// The forward-backward algorithm over guess penalties, taking minima where it usually takes sums.
#[derive(Debug, Clone, Default)]
pub(super) struct ForwardBackward(Vec<NodePenalties>);

impl ForwardBackward {
    /// `arcs` must be in order of origin or of destination. Either puts each after those that lead to it.
    pub fn run(&mut self, arcs: &[KeyArc], last_node: usize) {
        let nodes = &mut self.0;
        nodes.clear();
        nodes.resize(last_node + 1, NodePenalties { forward: UNREACHABLE, backward: UNREACHABLE });
        (nodes[0].forward, nodes[last_node].backward) = (0, 0);
        for (arc, back) in arcs.iter().zip(arcs.iter().rev()) {
            nodes[arc.to].forward =
                nodes[arc.to].forward.min(nodes[arc.from].forward + arc.guess_penalty);
            nodes[back.from].backward =
                nodes[back.from].backward.min(nodes[back.to].backward + back.guess_penalty);
        }
    }

    /// The penalty of the best path through all the keys.
    fn least(&self) -> u32 {
        self.0[0].backward
    }

    /// The penalty of the best path that takes `arc`.
    #[inline]
    fn least_through(&self, arc: &KeyArc) -> u32 {
        self.0[arc.from].forward + arc.guess_penalty + self.0[arc.to].backward
    }

    /// Whether any path from the start to the end takes `arc`.
    #[inline]
    pub fn is_on_a_path(&self, arc: &KeyArc) -> bool {
        self.least_through(arc) < UNREACHABLE
    }
}

/// How well the keys read as they are, before any slip is mended. A best split is a path through
/// all the keys with the least guess penalty; there may be several.
#[derive(Debug, Clone, Default)]
pub(super) struct BestSplits {
    /// For each key, the greatest penalty of an arc over it in any best split.
    pub key_penalties: Vec<u32>,
    /// For each node, whether some best split passes through it.
    pub is_boundary: Vec<bool>,
    /// Whether more than half of the letters have to be guessed at, as when a typist abbreviates.
    pub mostly_initials: bool,
    penalties: ForwardBackward,
}

impl BestSplits {
    /// Finds the best splits of `keys` into `arcs`, which are in order of origin.
    pub fn update(&mut self, keys: &[InputKey], arcs: &[KeyArc]) {
        let Self { key_penalties, is_boundary, mostly_initials, penalties } = self;
        penalties.run(arcs, keys.len());
        let least = penalties.least();
        let letters = keys.iter().filter(|key| key.is_letter()).count() as u32;
        *mostly_initials = least / GUESSED > letters / 2;

        key_penalties.clear();
        key_penalties.resize(keys.len(), EXACT);
        for arc in
            arcs.iter().filter(|arc| !arc.is_exact() && penalties.least_through(arc) == least)
        {
            for penalty in &mut key_penalties[arc.from..arc.to] {
                *penalty = arc.guess_penalty.max(*penalty);
            }
        }
        is_boundary.clear();
        is_boundary.extend(penalties.0.iter().map(|node| node.forward + node.backward == least));
    }

    /// Whether one of the arcs that [`Self::update`] was given is worth looking up words for.
    #[inline]
    pub fn keeps(&self, arc: &KeyArc) -> bool {
        let least = self.penalties.least();
        if arc.is_exact() || self.penalties.least_through(arc) == least {
            return true;
        }
        // Keys that happen to spell a syllable may still be initials, if most keys are or if the
        // next is one: ㄕ is a syllable, but in ㄕㄇ it is not.
        let is_before_guess = arc.guess_penalty == GUESSED
            && self.key_penalties.get(arc.to).is_some_and(|&penalty| penalty > EXACT);
        let may_be_initial = matches!(arc.label, ArcLabel::Syllables { .. })
            && (self.mostly_initials || is_before_guess);
        // If the keys need a guess anyway, mending a slip may lead to any unfinished last syllable.
        may_be_initial || arc.is_unfinished() && least >= GUESSED
    }
}
