//! The hidden Markov model of Chang and Lai, their equations 1 to 3.
//!
//! A full form is a sequence of *roots*: words, each of which generates one character of the
//! abbreviation. So 北京 and 大学 are the roots of 北大. The probability of a pair is the product
//! of
//!
//! - P(c | w) · P(wᵢ | wᵢ₋₁) for each root w and its character c (equation 2),
//! - P(bit | n), that a full form of n characters keeps just these positions, and
//! - P(m | n), that it is abbreviated to m characters (equation 3).

use crate::error::Result;
use crate::lattice::{Beam, Decoder, Edge, Ending, Fingerprint, Lattice};
use crate::learn::ln;
use crate::lm::{Cost, Ngrams, State, WordId};
use crate::store::{CharMap, Key, Quantised, Strings, Table};
use serde::{Deserialize, Serialize};

// The paper gives no values for these. Released rerankers were trained with them.

/// The search for full forms. A narrower beam would be faster, and would miss more of them.
const BEAM: Beam = Beam { states: 64, width: Cost::from_nats(20.0) };
/// The cost of each character of a root that training never saw. A lower value would let unseen
/// roots beat seen ones.
const UNSEEN_ROOT_NATS_PER_CHAR: f32 = 2.5;
/// The cost of a known root generating a character that it never generated in training.
const UNSEEN_EMISSION_COST: Cost = Cost::from_nats(3.0);
/// The cost of an unseen root generating its first character, which is taken to happen two times in
/// three.
const UNSEEN_ROOT_INITIAL_NATS: f32 = 0.4;
/// The cost of a bit pattern that training never saw.
const UNSEEN_PATTERN_NATS: f32 = 7.0;
/// What is added to that for each character of the full form, since longer ones have more patterns.
const UNSEEN_PATTERN_NATS_PER_CHAR: f32 = 0.35;
/// The cost of a pair of lengths that training never saw.
const UNSEEN_LENGTH_COST: Cost = Cost::from_nats(8.0);
/// The extra cost of an abbreviation of one character. It has the fewest factors and would
/// otherwise win too often, so the paper scales it down.
const ONE_CHARACTER_NATS: f32 = 4.0;
/// Stands for the logarithm of zero, where a sum of probabilities starts. It is far below that of
/// any full form.
const LOG_ZERO: f64 = -9999.0;
/// The longest root that is considered. It bounds the number of ways to cut a full form into roots.
pub(crate) const MAX_ROOT_CHARS: usize = 8;

/// Which factors of equation 3 are used.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Factors {
    /// P(c | w) · P(wᵢ | wᵢ₋₁)
    pub generation: bool,
    /// P(bit | n)
    pub pattern: bool,
    /// P(m | n)
    pub length: bool,
}

impl Default for Factors {
    fn default() -> Self {
        Self { generation: true, pattern: true, length: true }
    }
}

/// The costs of P(bit | n) and P(m | n).
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Priors(pub Table);

impl Priors {
    /// The key of keeping the positions `kept` of a full form of `full` characters.
    pub fn pattern_key(full: usize, kept: &[usize]) -> Key {
        kept.iter().fold(Key::new(0).with(full as u32), |key, &position| key.with(position as u32))
    }

    /// The key of abbreviating `full` characters to `short`.
    pub fn length_key(full: usize, short: usize) -> Key {
        Key::new(1).with(full as u32).with(short as u32)
    }

    pub fn pattern(&self, full: usize, kept: &[usize]) -> Cost {
        let unseen =
            Cost::from_nats(UNSEEN_PATTERN_NATS + UNSEEN_PATTERN_NATS_PER_CHAR * full as f32);
        self.0.get(Self::pattern_key(full, kept)).next().map_or(unseen, |(_, cost)| Cost(cost))
    }

    pub fn length(&self, full: usize, short: usize) -> Cost {
        self.0
            .get(Self::length_key(full, short))
            .next()
            .map_or(UNSEEN_LENGTH_COST, |(_, cost)| Cost(cost))
    }
}

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Hmm {
    /// The roots in sorted order, after two empty strings for the ids of the boundary and of
    /// unknown roots.
    pub roots: Strings,
    /// The bigram of roots, P(wᵢ | wᵢ₋₁).
    pub transitions: Ngrams,
    /// The roots of each character, in falling order of P(c | w) · P(w) (section 2.3.1).
    pub candidates: CharMap,
    /// The cost of P(c | w), parallel to the values of `candidates`.
    pub generation: Quantised,
    pub priors: Priors,
    /// The factors that rank full forms in a model with no reranker.
    pub factors: Factors,
}

impl Hmm {
    /// The `k` best full forms of `short`, from the `top` likeliest roots of each character. There
    /// are none if a character has no root.
    pub fn recover(&self, short: &[char], top: usize, k: usize) -> Vec<(Vec<char>, Cost)> {
        self.recover_within(short, top, k, BEAM.states)
    }

    /// [`Self::recover`] with a beam of so many `states`.
    pub fn recover_within(
        &self,
        short: &[char],
        top: usize,
        k: usize,
        states: usize,
    ) -> Vec<(Vec<char>, Cost)> {
        let mut lattice = Lattice::default();
        for (from, &c) in (0..).zip(short) {
            let edge = |place| {
                let word = WordId(self.candidates.value(place));
                Edge {
                    from,
                    word,
                    cost: Cost(self.generation.get(place)),
                    text: Fingerprint::of(self.roots.chars(word.index())),
                    tag: 0,
                }
            };
            lattice.push_node(&mut self.candidates.places(c).take(top).map(edge).collect());
        }
        let paths = Decoder::new(Beam { states, ..BEAM }).decode(
            &self.transitions,
            &lattice,
            State::START,
            Ending::CLOSED,
            k,
        );
        paths
            .iter()
            .map(|path| {
                (
                    path.hops
                        .iter()
                        .flat_map(|hop| self.roots.chars(hop.edge.word.index()))
                        .collect(),
                    path.cost,
                )
            })
            .collect()
    }

    /// The id of `root`, and the cost of its generating the character at `offset` in it.
    pub fn emission(&self, root: &[char], offset: usize) -> (WordId, Cost) {
        let Some(word) = self.roots.equal_range(root).next().map(|index| WordId(index as u32))
        else {
            let position_nats =
                if offset == 0 { UNSEEN_ROOT_INITIAL_NATS } else { ln(2.0 * root.len() as f64) };
            return (
                WordId::UNKNOWN,
                Cost::from_nats(UNSEEN_ROOT_NATS_PER_CHAR * root.len() as f32 + position_nats),
            );
        };
        let place = self
            .candidates
            .places(root[offset])
            .find(|&place| self.candidates.value(place) == word.0);
        (word, place.map_or(UNSEEN_EMISSION_COST, |place| Cost(self.generation.get(place))))
    }

    /// The cost of `full` and of its being abbreviated to the characters at `kept`, summed over every
    /// way to cut it into roots (equation 2).
    pub fn generation_cost(&self, full: &[char], kept: &[usize]) -> Cost {
        // Where the last root ended, the state after it, and the log probability so far.
        let mut ends = vec![(0, State::START, 0.0f64)];
        for (index, &position) in kept.iter().enumerate() {
            let root_ends = kept.get(index + 1).map_or(full.len()..=full.len(), |&next| {
                position + 1..=next.min(position + MAX_ROOT_CHARS)
            });
            let mut next: Vec<(usize, State, f64)> = Vec::new();
            for (end, &(start, state, before)) in
                root_ends.flat_map(|end| ends.iter().map(move |before| (end, before)))
            {
                let (word, emission) = self.emission(&full[start..end], position - start);
                let (transition, state) = self.transitions.step(state, word);
                let score = before + (emission + transition).score();
                match next.iter_mut().find(|other| (other.0, other.1) == (end, state)) {
                    Some(other) => other.2 = log_sum(other.2, score),
                    None => next.push((end, state, score)),
                }
            }
            ends = next;
        }
        let closed = ends.iter().map(|&(_, state, score)| {
            score + self.transitions.step(state, WordId::BOUNDARY).0.score()
        });
        Cost::from_nats(
            -closed.fold(LOG_ZERO, log_sum) as f32
                + if kept.len() == 1 { ONE_CHARACTER_NATS } else { 0.0 },
        )
    }

    /// Equation 3, with the factors that `factors` names.
    pub fn cost(&self, full: &[char], kept: &[usize], factors: Factors) -> Cost {
        let factor = |on: bool, cost: &dyn Fn() -> Cost| if on { cost() } else { Cost::ZERO };
        factor(factors.generation, &|| self.generation_cost(full, kept))
            + factor(factors.pattern, &|| self.priors.pattern(full.len(), kept))
            + factor(factors.length, &|| self.priors.length(full.len(), kept.len()))
    }

    pub fn check(&self) -> Result<()> {
        self.roots.check()?;
        self.transitions.check()?;
        self.priors.0.check()?;
        self.candidates.check()
    }
}

fn log_sum(a: f64, b: f64) -> f64 {
    a.max(b) + libm::log(1.0 + libm::exp(-(a - b).abs()))
}
