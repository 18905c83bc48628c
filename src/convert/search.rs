//! From keys to decoded paths, keeping whatever the last input has in common with this one.

use super::graph::{self, Meaning, Step};
use super::keys::{self, Key};
use super::spelling::Spellings;
use super::{Conversion, ConvertOptions, Segment};
use crate::lattice::{
    Beam, Decoder, Edge, Ending, Finder, Fingerprint, Lattice, Letter, Path, Segmenter,
};
use crate::lm::{Cost, Lm, State, WordId};
use crate::text::clauses;

const BEAM: Beam = Beam { states: 12, width: Cost::from_nats(8.0) };
/// The input may be a whole clause or only a part of one.
const ENDING: Ending = Ending(Cost::from_nats(4.5));
/// How many words to keep for one span, the likeliest out of context.
const WORDS_PER_SPAN: usize = 40;
/// The tag of an edge that writes its one key as it is.
const LITERAL: u32 = 1;

#[derive(Debug, Clone)]
pub(super) struct Search {
    spellings: Spellings,
    input: String,
    keys: Vec<Key>,
    steps: Vec<Step>,
    finder: Finder,
    lattice: Lattice,
    decoder: Decoder,
    segmenter: Segmenter,
    /// The context, and the state that it leaves.
    context: (String, State),
    letters: Vec<Letter>,
    edges: Vec<Edge>,
}

impl Default for Search {
    fn default() -> Self {
        Self {
            spellings: Spellings::default(),
            input: String::new(),
            keys: Vec::new(),
            steps: Vec::new(),
            finder: Finder::default(),
            lattice: Lattice::default(),
            decoder: Decoder::new(BEAM),
            segmenter: Segmenter::default(),
            context: (String::new(), State::START),
            letters: Vec::new(),
            edges: Vec::new(),
        }
    }
}

impl Search {
    /// Builds the lattice of `input`, from the first node at which it differs from the last one.
    pub fn read(&mut self, lm: &Lm, input: &str, options: &ConvertOptions) {
        self.spellings.prepare(options.layout, &options.fuzzy);
        if self.context.0 != options.context {
            self.context = (options.context.clone(), self.state_after(lm, &options.context));
        }
        let mut keys = Vec::new();
        keys::read(input, options, lm.script, &mut keys);
        let steps = graph::build(&keys, &self.spellings, options);

        let same = |(old, new): &(&Key, &Key)| {
            old == new && self.input[old.span.clone()] == input[new.span.clone()]
        };
        let same_keys = self.keys.iter().zip(&keys).take_while(same).count();
        let same_steps = self.steps.iter().zip(&steps).take_while(|(old, new)| old == new).count();
        let changed = [&self.steps, &steps].into_iter().filter_map(|steps| steps.get(same_steps));
        let kept = changed
            .fold(same_keys, |kept, step| kept.min(step.to - 1))
            .min(self.lattice.last_node());
        self.finder.truncate(kept);
        self.lattice.truncate(kept);
        self.decoder.truncate(kept);
        input.clone_into(&mut self.input);
        self.keys = keys;

        let mut rest = &steps[steps.partition_point(|step| step.to <= kept)..];
        for node in kept + 1..=self.keys.len() {
            let arriving;
            (arriving, rest) =
                rest.split_at(rest.iter().take_while(|step| step.to == node).count());
            self.push_node(lm, arriving);
        }
        self.steps = steps;
    }

    fn state_after(&mut self, lm: &Lm, context: &str) -> State {
        let recent = &context[context.char_indices().nth_back(15).map_or(0, |(at, _)| at)..];
        let open = clauses(recent)
            .last()
            .filter(|clause| clause.range_byte(0..clause.symbols.len()).end == recent.len());
        open.map_or(State::START, |clause| {
            self.segmenter.segment_from(lm, State::START, &clause.symbols, Ending::OPEN).state
        })
    }

    fn push_node(&mut self, lm: &Lm, steps: &[Step]) {
        let mut han = None;
        for &Step { from, meaning, cost, .. } in steps {
            match meaning {
                Meaning::Sound { first, last, tones, opens } => {
                    let units = lm.lexicon.units_sounding(first, last);
                    self.letters.push(Letter {
                        from: from as u32,
                        units,
                        cost,
                        heard: Some(tones),
                        opens,
                    });
                }
                Meaning::Han(c) => han = Some((from, c)),
                Meaning::Literal(word) => self.push_literal(from, word, cost),
            }
        }
        match han {
            Some((from, c)) => {
                self.finder.push_symbol(lm, from, c, &mut self.letters, &mut self.edges)
            }
            None => self.finder.push_node(&lm.lexicon, &self.letters, &mut self.edges),
        }
        self.letters.clear();
        // A syllable that no character has, at least in the tone typed, is left as it is.
        for step in steps {
            if !self.edges.iter().any(|edge| edge.from as usize == step.from) {
                let text = Fingerprint::of(self.literal(step.from..step.to).chars());
                let cost = step.cost + Cost::from_nats(30.0);
                self.edges.push(Edge {
                    from: step.from as u32,
                    word: WordId::LATIN,
                    cost,
                    text,
                    tag: LITERAL,
                });
            }
        }
        self.keep_likeliest(lm);
        self.lattice.push_node(&mut self.edges);
    }

    fn push_literal(&mut self, from: usize, word: WordId, cost: Cost) {
        let text = Fingerprint::of(self.literal(from..from + 1).chars());
        self.edges.push(Edge { from: from as u32, word, cost, text, tag: LITERAL });
    }

    /// Thins out crowded spans, except those at the start, which a typist picks from.
    fn keep_likeliest(&mut self, lm: &Lm) {
        if self.edges.len() <= WORDS_PER_SPAN {
            return;
        }
        let key = |edge: &Edge, index: i64| {
            i64::from((edge.cost + lm.ngrams.unigram(edge.word)).0) << 32 | index
        };
        let mut spans: Vec<(u32, Vec<i64>)> = Vec::new();
        for (edge, index) in self.edges.iter().zip(0..) {
            match spans.iter_mut().find(|span| span.0 == edge.from) {
                Some(span) => span.1.push(key(edge, index)),
                None => spans.push((edge.from, vec![key(edge, index)])),
            }
        }
        let mut kept = vec![true; self.edges.len()];
        for (_, keys) in
            spans.iter_mut().filter(|(from, keys)| *from > 0 && keys.len() > WORDS_PER_SPAN)
        {
            keys.select_nth_unstable(WORDS_PER_SPAN);
            keys[WORDS_PER_SPAN..].iter().for_each(|&key| kept[key as u32 as usize] = false);
        }
        let mut kept = kept.into_iter();
        self.edges.retain(|_| kept.next() == Some(true));
    }

    /// The `limit` best conversions of the input last read.
    pub fn best(&mut self, lm: &Lm, limit: usize) -> Vec<Path> {
        let spare = if limit > 1 { 2 } else { 0 };
        let mut paths =
            self.decoder.resume(&lm.ngrams, &self.lattice, self.context.1, ENDING, limit + spare);
        let mut first = true;
        paths.retain(|path| std::mem::take(&mut first) || !self.misreads(lm, path));
        paths.truncate(limit);
        paths
    }

    /// Whether the path is two characters that spell a word which is not read as they were typed.
    /// 行 can be xing, but yinxing is not 银行.
    fn misreads(&self, lm: &Lm, path: &Path) -> bool {
        let [first, second] = path.hops[..] else { return false };
        let text: Vec<char> = [first, second]
            .iter()
            .flat_map(|hop| self.text(lm, &hop.edge, hop.to).chars().collect::<Vec<_>>())
            .collect();
        lm.lexicon.find(&text).is_some_and(|word| {
            !self.lattice.edges_to(second.to).iter().any(|edge| edge.from == 0 && edge.word == word)
        })
    }

    fn literal(&self, keys: std::ops::Range<usize>) -> String {
        let mut text = String::new();
        for key in &self.keys[keys] {
            match key.written {
                Some(c) => text.push(c),
                None => text.push_str(&self.input[key.span.clone()]),
            }
        }
        text
    }

    /// What the edge that leads to node `to` writes.
    pub fn text(&self, lm: &Lm, edge: &Edge, to: usize) -> String {
        if edge.tag == LITERAL || edge.word == WordId::UNKNOWN {
            self.literal(edge.from as usize..to)
        } else {
            lm.lexicon.text(edge.word)
        }
    }

    /// Where `node` is in the input. Separators belong to the key before them.
    pub fn offset(&self, node: usize) -> usize {
        if node == 0 {
            0
        } else {
            self.keys.get(node).map_or(self.input.len(), |key| key.span.start)
        }
    }

    pub fn conversion(&self, lm: &Lm, path: &Path) -> Conversion {
        let segment = |hop: &crate::lattice::Hop| Segment {
            text: self.text(lm, &hop.edge, hop.to),
            start: self.offset(hop.edge.from as usize),
            end: self.offset(hop.to),
        };
        let segments: Vec<Segment> = path.hops.iter().map(segment).collect();
        Conversion {
            text: segments.iter().map(|segment| segment.text.as_str()).collect(),
            score: path.cost.score(),
            segments,
        }
    }
}
