//! The list that a typist picks from: sentences, first words, emoji, and the keys as they were typed.

use super::last_choice::last_chosen_word;
use super::{Candidates, Origin};
use crate::convert::parse::SLIP_COST;
use crate::lattice::{Edge, Hop, Recycled};
use crate::lm::{Cost, WordId};

/// How far behind the best sentence another may be and still be offered: 1 in 50. With a wider
/// margin, unlikely sentences would take the place of first words, which are how errors get mended.
const RUNNER_UP_MARGIN: Cost = Cost::from_nats(4.0);
/// How many of the first offers are followed by their emoji. More would crowd words off the first page.
const OFFERS_WITH_EMOJI: usize = 2;

/// A candidate, and the words whose keys it converts.
#[derive(Debug, Clone, Default)]
pub(crate) struct Offer {
    pub text: String,
    pub hops: Vec<Hop>,
    /// Whether the text is written in place of those words, as an emoji or a date is.
    pub is_substitute: bool,
}

impl Offer {
    /// The node at which its keys end.
    pub fn end(&self) -> usize {
        self.hops.last().map_or(0, |hop| hop.to)
    }
}

pub(crate) type Offers = Recycled<Offer>;

/// Whether `edge` mends a slip, has a very rare reading, or is English that the model does not list.
fn is_unlikely(edge: &Edge) -> bool {
    edge.cost >= SLIP_COST && !matches!(Origin::of(edge), Origin::Term(_))
}

impl Offers {
    /// Becomes the first `wanted` offers: sentences for the whole input, then words for ever shorter
    /// beginnings of it, then the unlikely words. The input as it was typed is among them.
    pub fn fill(&mut self, candidates: &mut Candidates, wanted: usize, with_emoji: bool) {
        self.clear();
        let Some(best) = candidates.paths.first() else { return };
        let (max_cost, first_word) = (best.cost + RUNNER_UP_MARGIN, best.hops[0]);
        for path in candidates.paths.iter().filter(|path| path.cost <= max_cost).take(wanted) {
            self.add_unless_listed(candidates, &path.hops);
        }
        let last_node = candidates.lattice.last_node();
        for to in (1..=last_node).rev() {
            // If the best sentence begins with an unlikely word, its rivals are as good as any.
            let allows_unlikely = to == first_word.to && is_unlikely(&first_word.edge);
            self.add_first_words(
                candidates,
                to,
                &|edge| allows_unlikely || !is_unlikely(edge),
                wanted,
            );
        }
        for to in (1..=last_node).rev() {
            self.add_first_words(candidates, to, &|edge| edge.word != WordId::LATIN, wanted);
        }
        if with_emoji {
            self.insert_emoji(candidates);
        }
        self.insert_raw_input(candidates, max_cost);
        self.truncate(wanted);
    }

    /// Adds the words from the start of the input to its byte `end`, until there are `wanted` offers.
    pub fn add_words_ending_at(&mut self, candidates: &mut Candidates, end: usize, wanted: usize) {
        let mut nodes = 1..=candidates.lattice.last_node();
        if let Some(to) = nodes.find(|&to| candidates.input.keys.offset(to) == end) {
            self.add_first_words(candidates, to, &|_| true, wanted);
        }
    }

    /// Offers `text` at `rank`, in place of the words of offer number `original`.
    pub fn insert_substitute(
        &mut self,
        rank: usize,
        original: usize,
        text: &mut dyn Iterator<Item = char>,
    ) {
        self.add();
        let Some((added, earlier)) = self.split_last_mut() else { return };
        added.text.clear();
        added.text.extend(text);
        added.hops.clone_from(&earlier[original].hops);
        added.is_substitute = true;
        self.move_last_to(rank);
    }

    /// Offers the text of `hops`, unless an earlier offer has the same text.
    fn add_unless_listed(&mut self, candidates: &Candidates, hops: &[Hop]) {
        let earlier = self.len();
        let added = self.add();
        added.text.clear();
        candidates.input.write_sentence(hops, &mut added.text);
        hops.clone_into(&mut added.hops);
        added.is_substitute = false;
        if self[..earlier].iter().any(|other| other.text == self[earlier].text) {
            self.truncate(earlier);
        }
    }

    /// Adds the `allowed` words from the start to node `to`, until there are `wanted` offers. The
    /// one that the typist last chose comes first, and the others in order of likelihood.
    fn add_first_words(
        &mut self,
        candidates: &mut Candidates,
        to: usize,
        allowed: &dyn Fn(&Edge) -> bool,
        wanted: usize,
    ) {
        let lattice = candidates.lattice;
        if self.len() >= wanted || lattice.edges_to(to).first().is_none_or(|edge| edge.from > 0) {
            return;
        }
        candidates.rank_first_words(to);
        let mut words = candidates.first_words(to).filter(|hop| allowed(&hop.edge)).peekable();
        let chosen = words
            .peek()
            .and_then(|best| last_chosen_word(&candidates.input, lattice, to, Some(best)));
        for word in chosen.into_iter().chain(words) {
            self.add_unless_listed(candidates, &[word]);
            if self.len() >= wanted {
                return;
            }
        }
    }

    /// Puts its emoji and symbols after each of the first offers that converts the whole input.
    fn insert_emoji(&mut self, candidates: &Candidates) {
        // Going backwards leaves the earlier offers where they are.
        for index in (0..OFFERS_WITH_EMOJI.min(self.len())).rev() {
            if self[index].end() == candidates.lattice.last_node() {
                let symbols = candidates.input.lm.supplement.symbols_after(&self[index].text);
                for (rank, mut text) in (index + 1..).zip(symbols) {
                    self.insert_substitute(rank, index, &mut text);
                }
            }
        }
    }

    /// Offers the input as it was typed at its own rank, unless it is already offered before that.
    fn insert_raw_input(&mut self, candidates: &Candidates, cost: Cost) {
        let is_raw_input = |offer: &Offer| offer.text == candidates.input.keys.input;
        let rank = candidates.raw_input_rank(self.len());
        if self[..rank].iter().any(is_raw_input) {
            return;
        }
        while let Some(later) = self.iter().position(is_raw_input) {
            self.remove(later);
        }
        if let Some(raw) = candidates.raw_input(cost) {
            self.add_unless_listed(candidates, &[raw]);
            self.move_last_to(rank);
        }
    }
}
