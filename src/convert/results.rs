//! Reads sentences and words back from a search.

use super::origin::Origin;
use super::reading::letter;
use super::search::{Dictionaries, Search};
use super::{Conversion, LatticeWord, Segment, WordLattice};
use crate::lattice::{Edge, Ending, Fingerprint, Hop, Path};
use crate::lm::{Cost, Lm, WordId};
use crate::rank::best_first;
use crate::text::Sound;

/// A long input is likely a whole clause and a short one a word from the middle, so the most that
/// ending a clause may cost grows with each key, up to a limit. Chosen: it is reached at about five
/// syllables.
const ENDING_PER_KEY: Cost = Cost::from_nats(0.3);
const MOST_ENDING: Cost = Cost::from_nats(4.5);
/// How many words of each span a [`WordLattice`] shows. Chosen: as many as fit in a drawing.
const SHOWN: usize = 4;
/// Where keys that are not pinyin are offered as they are. Chosen: the last of five.
pub(super) const TYPED_RANK: usize = 4;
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

    /// The path that is just `edge`, which leads from the start to node `to`.
    pub fn alone(&self, lm: &Lm, edge: Edge, to: usize) -> Path {
        let (cost, state) = lm.ngrams.step(self.start(), edge.word);
        let total = cost + edge.cost;
        let ending = if to == self.lattice.last_node() {
            self.ending().cost(&lm.ngrams, state)
        } else {
            Cost::ZERO
        };
        Path { cost: total + ending, hops: vec![Hop { edge, to, total }], state }
    }

    /// The user's word that was chosen last for exactly the keys before node `to`. A choice made after
    /// another syllable does not displace a `rival` that is common here.
    pub fn last_chosen(
        &self,
        words: Dictionaries,
        to: usize,
        rival: Option<&Path>,
    ) -> Option<Path> {
        let common = rival.and_then(|path| path.hops.last()).is_some_and(|hop| hop.total < COMMON);
        let used = |edge: &Edge| match Origin::of(edge) {
            Origin::User { index, exact: true } => {
                let entry = &words.user.entries()[index];
                if !common || entry.after.contains(&self.context.syllable) { entry.used } else { 0 }
            }
            _ => 0,
        };
        let edges = self.lattice.edges_to(to).iter().take_while(|edge| edge.from == 0);
        edges
            .max_by_key(|edge| used(edge))
            .filter(|edge| used(edge) > 0)
            .map(|&edge| self.alone(words.lm, edge, to))
    }

    /// The path that leaves the input as it was typed, if that has Latin letters.
    pub fn as_typed(&self, cost: Cost) -> Option<Path> {
        let (text, tag) = (Fingerprint::EMPTY, Origin::Typed.tag());
        let edge = Edge { from: 0, word: WordId::LATIN, cost, text, tag };
        let hops = vec![Hop { edge, to: self.lattice.last_node(), total: cost }];
        self.keys.iter().any(|key| key.latin().is_some()).then(|| Path {
            cost,
            hops,
            state: self.start(),
        })
    }

    /// The same as [`Self::best`], with the keys as typed among them: early if they are not pinyin,
    /// and otherwise last.
    pub fn conversions(&mut self, words: Dictionaries, limit: usize) -> Vec<Path> {
        let mut paths = self.best(words, limit);
        let place = paths.len().min(if self.graph.has_guesses { TYPED_RANK } else { usize::MAX });
        // Whatever writes Chinese is not what keys in ASCII were.
        let is_chinese = |hop: &Hop| {
            self.input.is_ascii() && matches!(Origin::of(&hop.edge), Origin::Lexicon(_))
        };
        let is_typed = |path: &Path| {
            !path.hops.iter().any(is_chinese) && self.sentence(words, path) == self.input
        };
        if (1..limit).contains(&place) && !paths[..place].iter().any(is_typed) {
            paths.retain(|path| !is_typed(path));
            paths.splice(place..place, self.as_typed(paths[place - 1].cost));
            paths.truncate(limit);
        }
        paths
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
        if let Some(mut chosen) = self.last_chosen(words, self.lattice.last_node(), paths.first()) {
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

    /// What `hop` writes.
    fn written(&self, words: Dictionaries, hop: &Hop) -> String {
        let keys = hop.edge.from as usize..hop.to;
        match Origin::of(&hop.edge) {
            Origin::Lexicon(node) => {
                let mut text = String::with_capacity(WORD_BYTES);
                text.extend(words.lm.lexicon.chars_to(node));
                text
            }
            Origin::User { index, .. } => words.user.entries()[index].text.clone(),
            Origin::Term(term) => self.term(words.lm, term, keys),
            Origin::Keys => self.literal(keys),
            Origin::Typed => self.input.clone(),
        }
    }

    /// The words of `path`. A space that was typed between two English words stays.
    pub fn segments(&self, words: Dictionaries, path: &Path) -> Vec<Segment> {
        let mut segments: Vec<Segment> =
            path.hops.iter().map(|hop| self.segment(words, hop)).collect();
        let is_latin = |c: char| c.is_ascii_alphanumeric();
        for index in 1..segments.len() {
            let spaced = self.input[..segments[index].start].ends_with(' ');
            if spaced
                && segments[index - 1].text.ends_with(is_latin)
                && segments[index].text.starts_with(is_latin)
            {
                segments[index - 1].text.push(' ');
            }
        }
        segments
    }

    pub fn sentence(&self, words: Dictionaries, path: &Path) -> String {
        match &path.hops[..] {
            [hop] => self.written(words, hop),
            _ => self.segments(words, path).into_iter().map(|segment| segment.text).collect(),
        }
    }

    /// How `hop` is typed, if that is in syllables or in letters.
    pub fn sounds(&self, words: Dictionaries, hop: &Hop) -> Option<Vec<Sound>> {
        let lexicon = &words.lm.lexicon;
        match Origin::of(&hop.edge) {
            Origin::Lexicon(node) => {
                lexicon.units_to(node).into_iter().map(|unit| lexicon.sound(unit)).collect()
            }
            Origin::User { index, .. } => Some(words.user.entries()[index].sounds.clone()),
            _ => self.keys[hop.edge.from as usize..hop.to]
                .iter()
                .map(|key| letter(key.latin()?.into()))
                .collect(),
        }
    }

    fn segment(&self, words: Dictionaries, hop: &Hop) -> Segment {
        let text = self.written(words, hop);
        Segment { text, start: self.offset(hop.edge.from as usize), end: self.offset(hop.to) }
    }

    pub fn conversion(&self, words: Dictionaries, path: &Path) -> Conversion {
        let segments = self.segments(words, path);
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
}
