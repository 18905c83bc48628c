//! The last stage: what a finished search has found, in the forms that callers ask for.

use super::{Origin, SearchInput};
use crate::convert::{Conversion, LatticeWord, Segment, WordLattice};
use crate::lattice::{Edge, Fingerprint, Hop, Lattice, Path, Ranked, Recycled, best_first};
use crate::lm::{Cost, WordId};

/// Where the input as it was typed is offered, counting from zero, if it does not read as syllables.
/// That is the last place on a page of the default size: any later, and the typist would have to
/// turn the page for it; any earlier, and it would push down likelier Chinese.
const RAW_INPUT_RANK: usize = 4;
/// How many words of each span a [`WordLattice`] has. More would not fit in a drawing of it.
const LATTICE_WORDS_PER_SPAN: usize = 4;

/// The memory that [`Candidates`] keeps from one input to the next.
#[derive(Debug, Clone, Default)]
pub(crate) struct CandidateCache {
    /// For each node, its edges from the start in order of cost, or nothing if they are not ranked yet.
    first_words: Recycled<Vec<Ranked>>,
    text: String,
}

impl CandidateCache {
    /// Forgets the nodes after `last_node`, where the lattice has changed.
    pub fn truncate(&mut self, last_node: usize) {
        self.first_words.truncate(last_node + 1);
    }
}

pub(crate) struct Candidates<'a> {
    pub input: SearchInput<'a>,
    pub lattice: &'a Lattice,
    /// The best sentences, best first.
    pub paths: &'a [Path],
    cache: &'a mut CandidateCache,
}

impl<'a> Candidates<'a> {
    pub fn new(
        input: SearchInput<'a>,
        lattice: &'a Lattice,
        paths: &'a [Path],
        cache: &'a mut CandidateCache,
    ) -> Self {
        Self { input, lattice, paths, cache }
    }

    /// The words of the best sentence. An empty input has none.
    pub fn best_hops(&self) -> &'a [Hop] {
        self.paths.first().map_or(&[], |best| &best.hops)
    }

    /// The best sentences, with the input as it was typed among them if `limit` leaves room.
    pub fn conversions(&mut self, limit: usize) -> Vec<Conversion> {
        let (paths, raw_rank) = (self.paths, self.raw_input_rank(self.paths.len()));
        let adds_raw_input = (1..limit).contains(&raw_rank)
            && !paths[..raw_rank].iter().any(|path| self.writes_raw_input(path));
        let mut conversions = Vec::with_capacity(limit.min(paths.len() + 1));
        for (rank, path) in paths.iter().enumerate() {
            let repeats_raw_input =
                adds_raw_input && rank >= raw_rank && self.writes_raw_input(path);
            if conversions.len() < limit && !repeats_raw_input {
                conversions.push(self.conversion(&path.hops, path.cost));
            }
            // It takes the score of the sentence before it, so that scores still fall down the list.
            if adds_raw_input
                && rank + 1 == raw_rank
                && let Some(raw) = self.raw_input(path.cost)
            {
                conversions.push(self.conversion(&[raw], path.cost));
            }
        }
        conversions
    }

    /// The conversion that a path of these `hops` writes.
    pub fn conversion(&self, hops: &[Hop], cost: Cost) -> Conversion {
        let segments: Vec<Segment> =
            (0..hops.len()).map(|first| self.input.first_segment(&hops[first..])).collect();
        let mut text =
            String::with_capacity(segments.iter().map(|segment| segment.text.len()).sum());
        segments.iter().for_each(|segment| text.push_str(&segment.text));
        Conversion { text, score: cost.score(), segments }
    }

    /// A hop that leaves the whole input as it was typed, if that has any Latin letters.
    pub(super) fn raw_input(&self, cost: Cost) -> Option<Hop> {
        let (text, tag) = (Fingerprint::EMPTY, Origin::RawInput.tag());
        let edge = Edge { from: 0, word: WordId::LATIN, cost, text, tag };
        let hop = Hop { edge, to: self.lattice.last_node(), total: cost };
        self.input.keys.list.iter().any(|key| key.latin_letter().is_some()).then_some(hop)
    }

    /// Where that goes among `count` other candidates: early if the keys do not read as
    /// syllables, and otherwise last.
    pub(super) fn raw_input_rank(&self, count: usize) -> usize {
        if self.input.arcs.has_guesses() { count.min(RAW_INPUT_RANK) } else { count }
    }

    fn writes_raw_input(&mut self, path: &Path) -> bool {
        let (typed, text) = (&self.input.keys.input, &mut self.cache.text);
        // A path with a Chinese word cannot write an input in ASCII, so it need not be written out.
        let is_chinese = |hop: &Hop| matches!(Origin::of(&hop.edge), Origin::Lexicon(_));
        if typed.is_ascii() && path.hops.iter().any(is_chinese) {
            return false;
        }
        text.clear();
        self.input.write_sentence(&path.hops, text);
        text == typed
    }

    /// Ranks the words from the start to node `to`, for [`Self::first_words`], unless that is done.
    pub(super) fn rank_first_words(&mut self, to: usize) {
        let first_words = &mut self.cache.first_words;
        while first_words.len() <= to {
            first_words.add().clear();
        }
        let (ranked, ngrams) = (&mut first_words[to], &self.input.lm.ngrams);
        if ranked.is_empty() {
            let mut context = ngrams.context(self.input.context.state);
            let edges = self.lattice.edges_to(to).iter().take_while(|edge| edge.from == 0);
            ranked.extend(edges.zip(0..).map(|(edge, index)| {
                let (word_cost, _) = ngrams.advance(&mut context, ngrams.upcoming(edge.word));
                Ranked::by_cost(edge.cost + word_cost, index)
            }));
            ranked.sort_unstable();
        }
    }

    /// The words that [`Self::rank_first_words`] has ranked, likeliest first after the context.
    pub(super) fn first_words(&self, to: usize) -> impl Iterator<Item = Hop> {
        let edges = self.lattice.edges_to(to);
        let hop =
            move |rank: &Ranked| Hop { edge: edges[rank.index()], to, total: Cost(rank.key()) };
        self.cache.first_words[to].iter().map(hop)
    }

    /// The likeliest words of each span, and the best path.
    pub fn word_lattice(&self) -> WordLattice {
        let lattice_word = |hop: &Hop, cost: Cost| {
            let Segment { text, start, end } = self.input.first_segment(&[*hop]);
            LatticeWord { text, start, end, cost: -cost.score() }
        };
        let (ngrams, mut words) = (&self.input.lm.ngrams, Vec::new());
        for to in 1..=self.lattice.last_node() {
            for span in self.lattice.edges_to(to).chunk_by(|a, b| a.from == b.from) {
                let alone =
                    |&edge: &Edge| Hop { edge, to, total: edge.cost + ngrams.unigram(edge.word) };
                let hops = best_first(span.iter().map(alone).collect(), |hop| hop.total.score());
                let likeliest = hops.iter().take(LATTICE_WORDS_PER_SPAN);
                words.extend(likeliest.map(|hop| lattice_word(hop, hop.total)));
            }
        }
        let (mut path, mut cost_before) = (Vec::new(), Cost::ZERO);
        for hop in self.best_hops() {
            path.push(lattice_word(hop, hop.total - cost_before));
            cost_before = hop.total;
        }
        WordLattice { words, path }
    }
}
