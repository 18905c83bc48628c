//! What a typist may pick from.

use super::origin::Origin;
use super::search::{Dictionaries, Search};
use super::slips::SLIP;
use crate::lattice::Ranked;
use crate::lattice::{Edge, Hop, Recycled};
use crate::lm::{Cost, WordId};

// These are chosen, not fitted.

/// How far a second sentence may be behind the best and still be worth offering: one chance in fifty.
const RUNNER_UP: Cost = Cost::from_nats(4.0);
/// How many of the first candidates may have their emoji after them.
const WITH_EMOJI: usize = 2;

/// A candidate, and the words whose keys it converts.
#[derive(Debug, Clone, Default)]
pub(super) struct Offer {
    pub text: String,
    pub hops: Vec<Hop>,
    /// Whether the text only stands for the hops' words, as an emoji or a date does.
    pub stands_in: bool,
}

impl Offer {
    /// The node at which its keys end.
    pub fn end(&self) -> usize {
        self.hops.last().map_or(0, |hop| hop.to)
    }
}

pub(super) type Offers = Recycled<Offer>;

impl Offers {
    /// Offers `text` at `place`, for the keys of offer number `original`.
    pub fn stand_in(
        &mut self,
        place: usize,
        original: usize,
        text: &mut dyn Iterator<Item = char>,
    ) {
        self.add();
        let Some((added, earlier)) = self.split_last_mut() else { return };
        added.text.clear();
        added.text.extend(text);
        added.hops.clone_from(&earlier[original].hops);
        added.stands_in = true;
        self.move_last_to(place);
    }
}

/// Whether `edge` mends a slip, has a very rare reading, or is a word that is only spelt out.
fn is_unlikely(edge: &Edge) -> bool {
    edge.cost >= SLIP && !matches!(Origin::of(edge), Origin::Term(_))
}

impl Search {
    /// Adds the text of `hops` to `offers`, unless it is there.
    fn offer(&self, words: Dictionaries, hops: &[Hop], offers: &mut Offers) {
        let earlier = offers.len();
        let added = offers.add();
        added.text.clear();
        self.write_sentence(words, hops, &mut added.text);
        hops.clone_into(&mut added.hops);
        added.stands_in = false;
        if offers[..earlier].iter().any(|other| other.text == offers[earlier].text) {
            offers.truncate(earlier);
        }
    }

    /// Offers the words from the start to node `to` that are `fit`, likeliest first, until there are `wanted` offers.
    fn offer_words(
        &mut self,
        words: Dictionaries,
        to: usize,
        fit: &dyn Fn(&Edge) -> bool,
        offers: &mut Offers,
        wanted: usize,
    ) {
        let edges = self.lattice.edges_to(to);
        if offers.len() >= wanted || edges.first().is_none_or(|edge| edge.from > 0) {
            return;
        }
        if self.first_words[to].is_empty() {
            let (ngrams, mut context) = (&words.lm.ngrams, words.lm.ngrams.context(self.start()));
            let cost = |edge: &Edge| {
                edge.cost + ngrams.advance(&mut context, ngrams.upcoming(edge.word)).0
            };
            let costs = edges.iter().take_while(|edge| edge.from == 0).map(cost);
            self.first_words[to]
                .extend(costs.zip(0..).map(|(cost, index)| Ranked::by_cost(cost, index)));
            self.first_words[to].sort_unstable();
        }
        let hops = self.first_words[to].iter().map(|key| Hop {
            edge: edges[key.index()],
            to,
            total: Cost(key.key()),
        });
        let mut hops = hops.filter(|hop| fit(&hop.edge)).peekable();
        let chosen = hops.peek().and_then(|best| self.last_chosen(words, to, Some(best)));
        for hop in chosen.into_iter().chain(hops) {
            self.offer(words, &[hop], offers);
            if offers.len() >= wanted {
                return;
            }
        }
    }

    /// The first `wanted` words from the start to each of some bytes of the input in turn.
    pub fn words_ending_at(
        &mut self,
        words: Dictionaries,
        ends: impl Iterator<Item = usize>,
        wanted: usize,
    ) -> Offers {
        let mut offers = Offers::default();
        for end in ends {
            if let Some(to) = (1..=self.lattice.last_node()).find(|&to| self.offset(to) == end) {
                self.offer_words(words, to, &|_| true, &mut offers, wanted);
            }
        }
        offers
    }

    /// Finds the two best conversions, once for each input.
    pub fn decode_sentences(&mut self, words: Dictionaries) {
        if self.sentences.is_empty() {
            self.decode(words, 2);
        }
    }

    /// Makes `offers` the first `wanted` candidates: conversions of the whole input, then words for ever shorter
    /// beginnings of it, then the unlikely ones. The keys as typed are among them.
    pub fn offers(&mut self, words: Dictionaries, wanted: usize, emoji: bool, offers: &mut Offers) {
        self.decode_sentences(words);
        offers.clear();
        let Some(best) = self.sentences.first() else { return };
        let (limit, first, last) = (best.cost + RUNNER_UP, best.hops[0], self.lattice.last_node());
        for path in self.sentences.iter().filter(|path| path.cost <= limit).take(wanted) {
            self.offer(words, &path.hops, offers);
        }
        for to in (1..=last).rev() {
            let needed = to == first.to && is_unlikely(&first.edge);
            self.offer_words(words, to, &|edge| needed || !is_unlikely(edge), offers, wanted);
        }
        for to in (1..=last).rev() {
            self.offer_words(words, to, &|edge| edge.word != WordId::LATIN, offers, wanted);
        }
        for index in (0..WITH_EMOJI.min(offers.len())).rev() {
            if emoji && offers[index].end() == last {
                let symbols = words.lm.supplement.symbols_after(&offers[index].text);
                (index + 1..)
                    .zip(symbols)
                    .for_each(|(place, mut text)| offers.stand_in(place, index, &mut text));
            }
        }
        let place = self.typed_place(offers.len());
        if offers[..place].iter().all(|offer| offer.text != self.input) {
            while let Some(late) = offers.iter().position(|offer| offer.text == self.input) {
                offers.remove(late);
            }
            if let Some(typed) = self.as_typed(limit) {
                self.offer(words, &[typed], offers);
                offers.move_last_to(place);
            }
        }
        offers.truncate(wanted);
    }
}
