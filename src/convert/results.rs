//! Reads sentences and words back from a search.

use super::origin::Origin;
use super::search::{Dictionaries, Search};
use super::{Conversion, LatticeWord, Segment, WordLattice};
use crate::lattice::{Edge, Ending, Hop, Path};
use crate::lm::{Cost, Lm, WordId};
use crate::rank::{Ranked, best_first};
use crate::text::Sound;

/// A long input is likely a whole clause and a short one a word from the middle, so the most that
/// ending a clause may cost grows with each key, up to a limit. Chosen: it is reached at about five
/// syllables.
const ENDING_PER_KEY: Cost = Cost::from_nats(0.3);
const MOST_ENDING: Cost = Cost::from_nats(4.5);
/// How many words of each span a [`WordLattice`] shows. Chosen: as many as fit in a drawing.
const SHOWN: usize = 4;
/// How far a second sentence may be behind the best and still be worth offering. Chosen: about
/// one chance in fifty.
const RUNNER_UP: Cost = Cost::from_nats(4.0);
/// Paths decoded beyond those wanted, to stand in for any that misread a word.
const SPARE_PATHS: usize = 2;
/// The last words of a window that later keys might still change. Chosen: well past a trigram's reach.
const UNSETTLED_WORDS: usize = 8;

impl Search {
    fn ending(&self) -> Ending {
        Ending(MOST_ENDING.min(Cost(ENDING_PER_KEY.0 * self.lattice.last_node() as i32)))
    }

    /// The path that is just `edge`, which leads from the start to node `to`.
    fn alone(&self, lm: &Lm, edge: Edge, to: usize) -> Path {
        let (cost, state) = lm.ngrams.step(self.start(), edge.word);
        let total = cost + edge.cost;
        let ending = if to == self.lattice.last_node() {
            self.ending().cost(&lm.ngrams, state)
        } else {
            Cost::ZERO
        };
        Path { cost: total + ending, hops: vec![Hop { edge, to, total }], state }
    }

    /// The user's word that was chosen last for exactly the keys before node `to`.
    fn last_chosen(&self, words: Dictionaries, to: usize) -> Option<Path> {
        let used = |edge: &Edge| match Origin::of(edge) {
            Origin::User { index, exact: true } if edge.from == 0 => {
                words.user.entries()[index].used
            }
            _ => 0,
        };
        let edges = self.lattice.edges_to(to).iter().take_while(|edge| edge.from == 0);
        edges
            .max_by_key(|edge| used(edge))
            .filter(|edge| used(edge) > 0)
            .map(|&edge| self.alone(words.lm, edge, to))
    }

    /// The `limit` best conversions of the input last read.
    pub fn best(&mut self, words: Dictionaries, limit: usize) -> Vec<Path> {
        let (start, ending) = (self.start(), self.ending());
        // A composition asks for two on every key, and makes do if the second goes.
        let spare = if limit > 2 { SPARE_PATHS } else { 0 };
        let mut paths =
            self.decoder.resume(&words.lm.ngrams, &self.lattice, start, ending, limit + spare);
        let mut first = true;
        paths.retain(|path| std::mem::take(&mut first) || !self.misreads(words, path));
        if let Some(mut chosen) = self.last_chosen(words, self.lattice.last_node()) {
            chosen.cost = paths.first().map_or(chosen.cost, |best| best.cost.min(chosen.cost));
            let text = self.sentence(words, &chosen);
            paths.retain(|path| self.sentence(words, path) != text);
            paths.insert(0, chosen);
        }
        paths.truncate(limit);
        paths
    }

    /// Whether the path is two pieces that spell a word which is not read as they were typed. 行 can
    /// be xing, but yinxing is not 银行.
    fn misreads(&self, words: Dictionaries, path: &Path) -> bool {
        let [_, last] = path.hops[..] else { return false };
        let word = words.lm.lexicon.find(&self.sentence(words, path).chars().collect::<Vec<_>>());
        word.is_some_and(|word| {
            !self.lattice.edges_to(last.to).iter().any(|edge| edge.from == 0 && edge.word == word)
        })
    }

    /// What a typist may pick from, until there are `wanted`: conversions of the whole input, then
    /// words for ever shorter beginnings of it.
    pub fn candidates(&mut self, words: Dictionaries, wanted: usize) -> Vec<(String, Path)> {
        let mut sentences = self.best(words, 2);
        let limit = sentences.first().map_or(Cost::ZERO, |best| best.cost + RUNNER_UP);
        sentences.retain(|path| path.cost <= limit);
        let mut listed: Vec<(String, Path)> = Vec::new();
        for to in (1..=self.lattice.last_node()).rev() {
            let edges = self.lattice.edges_to(to);
            let edges = &edges[..edges.partition_point(|edge| edge.from == 0)];
            let mut paths = std::mem::take(&mut sentences);
            if paths.is_empty() {
                paths.extend(self.last_chosen(words, to));
            }
            let cost = |edge: &Edge| edge.cost + words.lm.ngrams.step(self.start(), edge.word).0;
            let mut order: Vec<Ranked> =
                edges.iter().zip(0..).map(|(edge, index)| cost(edge).with_index(index)).collect();
            order.sort_unstable();
            let singles = order.into_iter().map(|key| self.alone(words.lm, edges[key.index()], to));
            for path in paths.into_iter().chain(singles) {
                let text = self.sentence(words, &path);
                if listed.iter().all(|(other, _)| *other != text) {
                    listed.push((text, path));
                }
                if listed.len() >= wanted {
                    return listed;
                }
            }
        }
        listed
    }

    /// Appends what `hop` writes.
    fn write(&self, words: Dictionaries, hop: &Hop, text: &mut String) {
        match Origin::of(&hop.edge) {
            Origin::Lexicon(node) => text.extend(words.lm.lexicon.chars_to(node)),
            Origin::User { index, .. } => text.push_str(&words.user.entries()[index].text),
            Origin::Keys => text.push_str(&self.literal(hop.edge.from as usize..hop.to)),
        }
    }

    pub fn sentence(&self, words: Dictionaries, path: &Path) -> String {
        let mut text = String::new();
        path.hops.iter().for_each(|hop| self.write(words, hop, &mut text));
        text
    }

    /// How `hop` is read, unless it was not typed as sounds.
    pub fn sounds(&self, words: Dictionaries, hop: &Hop) -> Option<Vec<Sound>> {
        match Origin::of(&hop.edge) {
            Origin::Lexicon(node) => words
                .lm
                .lexicon
                .units_to(node)
                .into_iter()
                .map(|unit| words.lm.lexicon.sound(unit))
                .collect(),
            Origin::User { index, .. } => Some(words.user.entries()[index].sounds.clone()),
            Origin::Keys => None,
        }
    }

    pub fn segment(&self, words: Dictionaries, hop: &Hop) -> Segment {
        let mut text = String::new();
        self.write(words, hop, &mut text);
        Segment { text, start: self.offset(hop.edge.from as usize), end: self.offset(hop.to) }
    }

    pub fn conversion(&self, words: Dictionaries, path: &Path) -> Conversion {
        let segments: Vec<Segment> = path.hops.iter().map(|hop| self.segment(words, hop)).collect();
        Conversion {
            text: segments.iter().map(|segment| segment.text.as_str()).collect(),
            score: path.cost.score(),
            segments,
        }
    }

    pub fn word_lattice(&mut self, words: Dictionaries) -> WordLattice {
        let best = self.best(words, 1);
        let word = |hop: &Hop, cost: Cost| {
            let Segment { text, start, end } = self.segment(words, hop);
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
        let path = best
            .iter()
            .flat_map(|path| &path.hops)
            .map(|hop| word(hop, hop.total - std::mem::replace(&mut before, hop.total)));
        WordLattice { words: shown, path: path.collect() }
    }

    /// The best conversion without its last few words, which the keys after them might change.
    pub fn settled(&mut self, words: Dictionaries) -> Conversion {
        let mut path = self.best(words, 1).pop().unwrap_or(Path {
            cost: Cost::ZERO,
            hops: Vec::new(),
            state: self.start(),
        });
        path.hops.truncate(path.hops.len() - (path.hops.len() / 2).min(UNSETTLED_WORDS));
        path.cost = path.hops.last().map_or(Cost::ZERO, |hop| hop.total);
        self.conversion(words, &path)
    }

    /// The `wanted` likeliest words after the context.
    pub fn next_words(&self, lm: &Lm, wanted: usize) -> Vec<String> {
        let mut order: Vec<Ranked> = lm
            .ngrams
            .listed_after(self.start())
            .filter(|(word, _)| *word > WordId::LATIN)
            .map(|(word, cost)| cost.with_index(word.index()))
            .collect();
        order.sort_unstable();
        order
            .into_iter()
            .take(wanted)
            .map(|key| lm.lexicon.text(WordId(key.index() as u32)))
            .collect()
    }
}
