//! Reads sentences and words back from a search.

use super::origin::Origin;
use super::search::{Dictionaries, Search};
use super::{Conversion, LatticeWord, Segment, WordLattice};
use crate::lattice::{Edge, Ending, Fingerprint, Hop, Path, best_first};
use crate::lm::{Cost, WordId};

/// A long input is likely a whole clause and a short one a word from the middle, so the most that
/// ending a clause may cost grows with each key, up to a limit. Chosen: it is reached at about five
/// syllables.
const ENDING_PER_KEY: Cost = Cost::from_nats(0.3);
const MOST_ENDING: Cost = Cost::from_nats(4.5);
/// How many words of each span a [`WordLattice`] shows. Chosen: as many as fit in a drawing.
const SHOWN: usize = 4;
/// Where keys that are not pinyin are offered as they are. Chosen: the last of five.
const TYPED_RANK: usize = 4;
/// A conversion that costs less than this is common where it stands. Chosen: 1 in 5,000.
const COMMON: Cost = Cost::from_nats(8.5);
/// Room for nearly any word.
const WORD_BYTES: usize = 12;
/// Paths decoded beyond those wanted, to stand in for any that misread a word.
const SPARE_PATHS: usize = 2;
/// The last words of a window that later keys might still change. Chosen: well past a trigram's reach.
const UNSETTLED_WORDS: usize = 8;

impl Search {
    fn ending(&self) -> Ending {
        Ending(MOST_ENDING.min(Cost(ENDING_PER_KEY.0 * self.lattice.last_node() as i32)))
    }

    /// The user's word that was chosen last for exactly the keys before node `to`. A choice made after
    /// another syllable does not displace a `rival` that is common here.
    pub fn last_chosen(&self, words: Dictionaries, to: usize, rival: Option<&Hop>) -> Option<Hop> {
        if words.user.entries().is_empty() {
            return None;
        }
        let common = rival.is_some_and(|hop| hop.total < COMMON);
        let used = |edge: &Edge| match Origin::of(edge) {
            Origin::User { index, exact: true } => {
                let entry = &words.user.entries()[index];
                if !common || entry.after.contains(&self.context.syllable) { entry.used } else { 0 }
            }
            _ => 0,
        };
        let edges = self.lattice.edges_to(to).iter().take_while(|edge| edge.from == 0);
        let edge = *edges.max_by_key(|edge| used(edge)).filter(|edge| used(edge) > 0)?;
        Some(Hop { edge, to, total: words.lm.ngrams.step(self.start(), edge.word).0 + edge.cost })
    }

    /// The hop that leaves the input as it was typed, if that has Latin letters.
    pub fn as_typed(&self, cost: Cost) -> Option<Hop> {
        let (text, tag) = (Fingerprint::EMPTY, Origin::Typed.tag());
        let edge = Edge { from: 0, word: WordId::LATIN, cost, text, tag };
        let hop = Hop { edge, to: self.lattice.last_node(), total: cost };
        self.keys.iter().any(|key| key.latin().is_some()).then_some(hop)
    }

    /// Where the keys as typed go among so many `results`: early if they are not pinyin, and otherwise last.
    pub fn typed_place(&self, results: usize) -> usize {
        if self.graph.has_guesses { results.min(TYPED_RANK) } else { results }
    }

    /// Puts a sentence of one word at `place`.
    fn insert_sentence(&mut self, place: usize, hop: Hop, cost: Cost) {
        let path = self.sentences.add();
        path.cost = cost;
        [hop].as_slice().clone_into(&mut path.hops);
        self.sentences.move_last_to(place);
    }

    /// Writes sentence number `index` in the working text, after its first `kept` bytes, and gives both parts.
    fn spell(&mut self, words: Dictionaries, index: usize, kept: usize) -> (&str, &str) {
        let mut text = std::mem::take(&mut self.text);
        text.truncate(kept);
        self.write_sentence(words, &self.sentences[index].hops, &mut text);
        self.text = text;
        self.text.split_at(kept)
    }

    /// Drops the sentences from number `first` on that are `unwanted`.
    fn drop_sentences(&mut self, first: usize, unwanted: &dyn Fn(&mut Self, usize) -> bool) {
        for index in (first..self.sentences.len()).rev() {
            if unwanted(self, index) {
                self.sentences.remove(index);
            }
        }
    }

    /// The `limit` best conversions, with the keys as typed among them.
    pub fn conversions(&mut self, words: Dictionaries, limit: usize) -> Vec<Conversion> {
        self.decode(words, limit);
        let place = self.typed_place(self.sentences.len());
        let is_typed = |search: &mut Self, index: usize| {
            // Whatever writes Chinese is not what keys in ASCII were.
            let is_chinese = |hop: &Hop| matches!(Origin::of(&hop.edge), Origin::Lexicon(_));
            if search.input.is_ascii() && search.sentences[index].hops.iter().any(is_chinese) {
                return false;
            }
            search.spell(words, index, 0);
            search.text == search.input
        };
        if (1..limit).contains(&place) && !(0..place).any(|index| is_typed(self, index)) {
            self.drop_sentences(place, &is_typed);
            let cost = self.sentences[place - 1].cost;
            if let Some(hop) = self.as_typed(cost) {
                self.insert_sentence(place, hop, cost);
            }
            self.sentences.truncate(limit);
        }
        self.sentences.iter().map(|path| self.conversion(words, path)).collect()
    }

    /// Finds the `limit` best sentences for the input last read.
    pub fn decode(&mut self, words: Dictionaries, limit: usize) {
        let (ngrams, start, ending) = (&words.lm.ngrams, self.start(), self.ending());
        // A composition asks for two on every key, and makes do if the second goes.
        let spare = if limit > 2 { SPARE_PATHS } else { 0 };
        self.decoder.resume(
            ngrams,
            &self.lattice,
            start,
            ending,
            limit + spare,
            &mut self.sentences,
        );
        self.drop_sentences(1, &|search, index| search.misreads(words, index));
        let best = self.sentences.first();
        let rival = best.and_then(|path| path.hops.last());
        if let Some(chosen) = self.last_chosen(words, self.lattice.last_node(), rival) {
            let cost = chosen.total + ending.cost(ngrams, ngrams.step(start, chosen.edge.word).1);
            self.insert_sentence(0, chosen, best.map_or(cost, |best| best.cost.min(cost)));
            let length = self.spell(words, 0, 0).1.len();
            self.drop_sentences(1, &|search, index| {
                let (chosen, other) = search.spell(words, index, length);
                chosen == other
            });
        }
        self.sentences.truncate(limit);
    }

    /// Whether sentence number `index` is two pieces that spell a word which is not read as they were typed. 行 can
    /// be xing, but yinxing is not 银行.
    fn misreads(&mut self, words: Dictionaries, index: usize) -> bool {
        let [_, last] = self.sentences[index].hops[..] else { return false };
        let word = words.lm.lexicon.find_chars(self.spell(words, index, 0).1.chars());
        word.is_some_and(|word| {
            !self.lattice.edges_to(last.to).iter().any(|edge| edge.from == 0 && edge.word == word)
        })
    }

    /// The first of `hops`.
    pub fn segment(&self, words: Dictionaries, hops: &[Hop]) -> Segment {
        let mut text = String::with_capacity(WORD_BYTES);
        self.write_first(words, hops, &mut text);
        Segment {
            text,
            start: self.offset(hops[0].edge.from as usize),
            end: self.offset(hops[0].to),
        }
    }

    fn conversion(&self, words: Dictionaries, Path { hops, cost }: &Path) -> Conversion {
        let segments: Vec<Segment> =
            (0..hops.len()).map(|first| self.segment(words, &hops[first..])).collect();
        let mut text =
            String::with_capacity(segments.iter().map(|segment| segment.text.len()).sum());
        segments.iter().for_each(|segment| text.push_str(&segment.text));
        Conversion { text, score: cost.score(), segments }
    }

    pub fn word_lattice(&mut self, words: Dictionaries) -> WordLattice {
        self.decode(words, 1);
        let word = |hop: &Hop, cost: Cost| {
            let Segment { text, start, end } = self.segment(words, &[*hop]);
            LatticeWord { text, start, end, cost: -cost.score() }
        };
        let mut shown = Vec::new();
        for to in 1..=self.lattice.last_node() {
            for edges in self.lattice.edges_to(to).chunk_by(|a, b| a.from == b.from) {
                let hops = edges.iter().map(|&edge| Hop {
                    edge,
                    to,
                    total: edge.cost + words.lm.ngrams.unigram(edge.word),
                });
                shown.extend(
                    best_first(hops.collect(), |hop| hop.total.score())
                        .iter()
                        .take(SHOWN)
                        .map(|hop| word(hop, hop.total)),
                );
            }
        }
        let mut before = Cost::ZERO;
        let path = self
            .sentences
            .iter()
            .flat_map(|path| &path.hops)
            .map(|hop| word(hop, hop.total - std::mem::replace(&mut before, hop.total)));
        WordLattice { words: shown, path: path.collect() }
    }

    /// The best conversion without its last few words, which the keys after them might change.
    pub fn settled(&mut self, words: Dictionaries) -> Conversion {
        self.decode(words, 1);
        let mut path = self.sentences.first().cloned().unwrap_or_default();
        path.hops.truncate(path.hops.len() - (path.hops.len() / 2).min(UNSETTLED_WORDS));
        path.cost = path.hops.last().map_or(Cost::ZERO, |hop| hop.total);
        self.conversion(words, &path)
    }
}
