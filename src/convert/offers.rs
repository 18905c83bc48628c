//! What a typist may pick from.

use super::origin::Origin;
use super::results::TYPED_RANK;
use super::search::{Dictionaries, Search};
use super::slips::SLIP;
use crate::lattice::{Edge, Path};
use crate::lm::{Cost, WordId};
use crate::rank::Ranked;

// These are chosen, not fitted.

/// How far a second sentence may be behind the best and still be worth offering: one chance in fifty.
const RUNNER_UP: Cost = Cost::from_nats(4.0);
/// How many of the first candidates may have their emoji after them.
const WITH_EMOJI: usize = 2;

/// A candidate, and the path whose keys it converts.
#[derive(Debug, Clone)]
pub(super) struct Offer {
    pub text: String,
    pub path: Path,
    /// Whether the text only stands for the path's words, as an emoji or a date does.
    pub stands_in: bool,
}

impl Offer {
    /// The node at which its keys end.
    pub fn end(&self) -> usize {
        self.path.hops.last().map_or(0, |hop| hop.to)
    }

    pub fn standing_in(&self, text: String) -> Self {
        Self { text, path: self.path.clone(), stands_in: true }
    }
}

/// Whether `edge` mends a slip, has a very rare reading, or is a word that is only spelt out.
fn is_unlikely(edge: &Edge) -> bool {
    edge.cost >= SLIP && !matches!(Origin::of(edge), Origin::Term(_))
}

impl Search {
    /// Adds `paths` to `offers` until there are `wanted`, but no text twice.
    fn offer(
        &self,
        words: Dictionaries,
        mut paths: impl Iterator<Item = Path>,
        offers: &mut Vec<Offer>,
        wanted: usize,
    ) {
        while offers.len() < wanted {
            let Some(path) = paths.next() else { return };
            let text = self.sentence(words, &path);
            if offers.iter().all(|other| other.text != text) {
                offers.push(Offer { text, path, stands_in: false });
            }
        }
    }

    /// Offers the words from the start to node `to` that are `fit`, likeliest first.
    fn offer_words(
        &self,
        words: Dictionaries,
        to: usize,
        fit: &dyn Fn(&Edge) -> bool,
        offers: &mut Vec<Offer>,
        wanted: usize,
    ) {
        if offers.len() >= wanted {
            return;
        }
        let edges = self.lattice.edges_to(to);
        if edges.first().is_none_or(|edge| edge.from > 0) {
            return;
        }
        let order = self.first_words[to].get_or_init(|| {
            let (ngrams, mut context) = (&words.lm.ngrams, words.lm.ngrams.context(self.start()));
            let cost = |edge: &Edge| {
                edge.cost + ngrams.advance(&mut context, ngrams.upcoming(edge.word)).0
            };
            let costs = edges.iter().take_while(|edge| edge.from == 0).map(cost);
            let mut order: Vec<Ranked> =
                costs.zip(0..).map(|(cost, index)| cost.with_index(index)).collect();
            order.sort_unstable();
            order
        });
        let fitting = order.iter().map(|key| edges[key.index()]).filter(|edge| fit(edge));
        let mut paths = fitting.map(|edge| self.alone(words.lm, edge, to)).peekable();
        let chosen = paths.peek().and_then(|best| self.last_chosen(words, to, Some(best)));
        self.offer(words, chosen.into_iter().chain(paths), offers, wanted);
    }

    /// The first `wanted` words from the start to each of some bytes of the input in turn.
    pub fn words_ending_at(
        &self,
        words: Dictionaries,
        ends: impl Iterator<Item = usize>,
        wanted: usize,
    ) -> Vec<Offer> {
        let mut offers = Vec::new();
        let node = |end| (1..=self.lattice.last_node()).find(|&to| self.offset(to) == end);
        for to in ends.filter_map(node) {
            self.offer_words(words, to, &|_| true, &mut offers, wanted);
        }
        offers
    }

    /// Finds the two best conversions, once for each input.
    pub fn decode_sentences(&mut self, words: Dictionaries) {
        if self.sentences.is_empty() {
            self.sentences = self.best(words, 2);
        }
    }

    /// The first `wanted` candidates: conversions of the whole input, then words for ever shorter
    /// beginnings of it, then the unlikely ones. The keys as typed are among them.
    pub fn offers(&mut self, words: Dictionaries, wanted: usize, emoji: bool) -> Vec<Offer> {
        self.decode_sentences(words);
        let (sentences, mut offers) = (&self.sentences, Vec::with_capacity(wanted.min(16)));
        let Some(best) = sentences.first() else { return offers };
        let (limit, first, last) = (best.cost + RUNNER_UP, best.hops[0], self.lattice.last_node());
        self.offer(
            words,
            sentences.iter().filter(|path| path.cost <= limit).cloned(),
            &mut offers,
            wanted,
        );
        for to in (1..=last).rev() {
            let needed = to == first.to && is_unlikely(&first.edge);
            self.offer_words(words, to, &|edge| needed || !is_unlikely(edge), &mut offers, wanted);
        }
        for to in (1..=last).rev() {
            self.offer_words(words, to, &|edge| edge.word != WordId::LATIN, &mut offers, wanted);
        }
        for index in (0..WITH_EMOJI.min(offers.len())).rev().filter(|_| emoji) {
            let symbols = words.lm.supplement.symbols_after(&offers[index].text);
            let whole = symbols.filter(|_| offers[index].end() == last);
            let added: Vec<Offer> = whole.map(|symbol| offers[index].standing_in(symbol)).collect();
            offers.splice(index + 1..index + 1, added);
        }
        let place = offers.len().min(if self.graph.has_guesses { TYPED_RANK } else { usize::MAX });
        if offers[..place].iter().all(|offer| offer.text != self.input) {
            offers.retain(|offer| offer.text != self.input);
            let typed = |path| Offer { text: self.input.clone(), path, stands_in: false };
            offers.splice(place..place, self.as_typed(limit).map(typed));
        }
        offers.truncate(wanted);
        offers
    }
}
