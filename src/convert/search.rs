//! From keys to a lattice, keeping whatever the last input has in common with this one.

use super::ConvertOptions;
use super::context::Preceding;
use super::graph::Graph;
use super::keys::{self, InputKey};
use super::origin::Origin;
use super::spelling::KeySpellings;
use super::step::{Meaning, Step, UNFINISHED};
use super::user::UserDictionary;
use super::user_trie::{UserArc, UserPlace, UserTrie};
use super::zhuyin::{self, Symbol};
use crate::hanzi::Syllable;
use crate::lattice::{
    Beam, Decoder, Edge, Finder, Fingerprint, InputArc, Lattice, LexiconFinder, Path, Ranked,
    Recycled, Segmenter, UnitArc, WORDS_PER_SPAN,
};
use crate::lm::{Cost, Lm, State, WordId};
use std::ops::Range;

/// These are the narrowest that lose under 0.02 points of characters on any dev set, in syllables or in initials.
const BEAM: Beam = Beam { states: 10, width: Cost::from_nats(6.0) };
const REACH: Cost = Cost::from_nats(7.0);
/// Leaving a syllable as it is because no character is read so, at least in the tone typed. It is
/// more than any word costs, so that it is the last resort.
const UNREAD: Cost = Cost::from_nats(30.0);
/// What a user's word gains after a syllable that it was chosen after. Chosen by replaying hans-sms.dev.
const SAME_CONTEXT: Cost = Cost::from_nats(1.5);
/// How many characters are tried for an unfinished syllable: at the start, where a typist pages
/// through them; elsewhere; and at least, for each syllable that it may become. Chosen for speed.
const FIRST_COMPLETIONS: usize = 400;
const LATER_COMPLETIONS: usize = 40;
const LEAST_COMPLETIONS: usize = 4;
/// How many words are kept for a span that ends in one. Chosen for speed.
const UNFINISHED_WORDS: usize = 20;
/// How many spans' words are counted apart. It affects only speed.
const COUNTED_SPANS: usize = 32;

/// The models that a search's edges refer to.
#[derive(Clone, Copy)]
pub(super) struct Dictionaries<'a> {
    pub lm: &'a Lm,
    pub user: &'a UserDictionary,
}

#[derive(Debug, Clone)]
pub(super) struct Search {
    pub spellings: KeySpellings,
    pub input: String,
    /// What each character of the input means.
    pub symbols: Vec<Symbol>,
    pub keys: Vec<InputKey>,
    pub graph: Graph,
    finder: LexiconFinder,
    user_finder: Finder<UserPlace>,
    /// The revision of the user dictionary that the lattice's tags refer to.
    revision: u64,
    pub lattice: Lattice,
    pub decoder: Decoder,
    /// The best conversions, from when they are decoded until the lattice changes.
    pub sentences: Recycled<Path>,
    /// For each node, the words from the start to it in order of likelihood, once they have been asked for.
    pub first_words: Recycled<Vec<Ranked>>,
    /// The `typos` and `punctuation` that the input was read with.
    switches: [bool; 2],
    segmenter: Segmenter,
    pub context: Preceding,
    // The rest is working memory.
    pub text: String,
    earlier_keys: Vec<InputKey>,
    arriving: Vec<Step>,
    crowd: Vec<Ranked>,
    arcs: Vec<UnitArc>,
    user_arcs: Vec<UserArc>,
    edges: Vec<Edge>,
}

impl Default for Search {
    fn default() -> Self {
        Self {
            spellings: KeySpellings::default(),
            input: String::new(),
            symbols: Vec::new(),
            keys: Vec::new(),
            graph: Graph::default(),
            finder: Finder::default(),
            user_finder: Finder::default(),
            revision: 0,
            lattice: Lattice::default(),
            decoder: Decoder::new(BEAM).reaching(REACH),
            sentences: Recycled::default(),
            first_words: Recycled::default(),
            switches: [false; 2],
            segmenter: Segmenter::default(),
            context: Preceding::default(),
            text: String::new(),
            earlier_keys: Vec::new(),
            arriving: Vec::new(),
            crowd: Vec::new(),
            arcs: Vec::new(),
            user_arcs: Vec::new(),
            edges: Vec::new(),
        }
    }
}

impl Search {
    /// The state that the context leaves.
    pub fn start(&self) -> State {
        self.context.state
    }

    /// Builds the lattice of `input`, from the first node at which it differs from the last one.
    pub fn read(&mut self, words: Dictionaries, input: &str, options: &ConvertOptions) {
        if self.spellings.prepare(options.layout, &options.fuzzy)
            || self.revision != words.user.revision
        {
            self.revision = words.user.revision;
            self.keys.clear();
        }
        let switches = [options.typos, options.punctuation];
        let same_switches = std::mem::replace(&mut self.switches, switches) == switches;
        if self.context.text != options.context {
            self.context = Preceding::new(words.lm, &mut self.segmenter, &options.context);
            self.keys.clear();
        } else if same_switches && self.input == input && !self.keys.is_empty() {
            return;
        }
        self.sentences.clear();
        zhuyin::read(input, options.layout, &self.spellings, &mut self.symbols);
        std::mem::swap(&mut self.keys, &mut self.earlier_keys);
        keys::read((input, &self.symbols), options, words.lm.script, &mut self.keys);
        let same_bytes =
            self.input.bytes().zip(input.bytes()).take_while(|(old, new)| old == new).count();
        let same = |(old, new): &(&InputKey, &InputKey)| old == new && new.span.end <= same_bytes;
        let same_keys = self.earlier_keys.iter().zip(&self.keys).take_while(same).count();
        let unchanged = self.graph.read(
            (&self.keys, same_keys),
            &self.spellings,
            &words.lm.supplement,
            options,
        );
        let kept = self.user_finder.resumable(self.finder.resumable(unchanged));
        self.finder.truncate(kept);
        self.user_finder.truncate(kept);
        self.lattice.truncate(kept);
        self.first_words.truncate(kept + 1);
        self.decoder.truncate(kept);
        input.clone_into(&mut self.input);
        while self.first_words.len() <= self.keys.len() {
            self.first_words.add().clear();
        }

        let mut arriving = std::mem::take(&mut self.arriving);
        for node in kept + 1..=self.keys.len() {
            self.graph.arriving(node).clone_into(&mut arriving);
            self.push_node(words, node, &arriving);
        }
        self.arriving = arriving;
    }

    fn push_node(&mut self, words: Dictionaries, node: usize, steps: &[Step]) {
        let (lm, mut han) = (words.lm, None);
        for step @ &Step { from, to, meaning, cost, .. } in steps {
            match meaning {
                Meaning::Sound { first, last, tones, can_start_word } => {
                    let (from, tones, symbols) = (from as u32, Some(tones), first..=last);
                    // A syllable that is yet to be finished is the last.
                    let (can_extend_word, can_be_followed) =
                        (true, can_start_word && step.doubt != UNFINISHED);
                    self.user_arcs.push(InputArc {
                        from,
                        symbols,
                        cost,
                        tones,
                        can_start_word,
                        can_extend_word,
                        can_be_followed,
                    });
                    let symbols = lm.lexicon.units_sounding(first, last);
                    let arc = InputArc {
                        from,
                        symbols,
                        cost,
                        tones,
                        can_start_word,
                        can_extend_word,
                        can_be_followed,
                    };
                    if step.doubt == UNFINISHED {
                        self.push_unfinished(lm, arc, first, last);
                    } else {
                        self.arcs.push(arc);
                    }
                }
                Meaning::Han(c) => han = Some((from, c)),
                Meaning::Literal(word) => {
                    self.push_written(words, from..to, Origin::Keys, word, cost)
                }
                Meaning::Term(term) => {
                    self.push_written(words, from..to, Origin::Term(term), WordId::LATIN, cost)
                }
            }
        }
        match han {
            Some((from, c)) => {
                self.finder.push_symbol(lm, from, c, &mut self.arcs, &mut self.edges)
            }
            None => self.finder.push_node(&lm.lexicon, &self.arcs, &mut self.edges),
        }
        let is_unfinished = steps.iter().any(|step| step.doubt == UNFINISHED);
        self.keep_likeliest(lm, if is_unfinished { UNFINISHED_WORDS } else { WORDS_PER_SPAN });
        self.push_joined(lm);
        self.push_user_words(words, node);
        words.user.history.apply(lm, &mut self.edges);
        self.arcs.clear();

        for step in steps {
            if !self.edges.iter().any(|edge| edge.from as usize == step.from) {
                self.push_written(words, step.from..step.to, Origin::Keys, WordId::LATIN, UNREAD);
            }
        }
        self.lattice.push_node(&mut self.edges);
    }

    /// Adds the first words of the keys again, where they make a longer word with the context.
    fn push_joined(&mut self, lm: &Lm) {
        if !self.context.is_joinable() {
            return;
        }
        for index in 0..self.edges.len() {
            if let (0, Origin::Lexicon(end)) =
                (self.edges[index].from, Origin::of(&self.edges[index]))
            {
                self.edges.extend(self.context.joined(lm, &self.edges[index], end));
            }
        }
    }

    /// Adds the user's words that end at `node`, which gain where they follow what they were chosen after.
    fn push_user_words(&mut self, Dictionaries { lm, user }: Dictionaries, node: usize) {
        if let Some(arc) = self.keys[node - 1].latin().and_then(Syllable::of_letter) {
            let (from, symbols) = (node as u32 - 1, arc..=arc);
            self.user_arcs.push(InputArc {
                from,
                symbols,
                cost: Cost::ZERO,
                tones: None,
                can_start_word: true,
                can_extend_word: true,
                can_be_followed: true,
            });
        }
        let first = self.edges.len();
        let arcs = if user.entries().is_empty() { &[][..] } else { &self.user_arcs };
        self.user_finder.push_node(&UserTrie { lm, user }, arcs, &mut self.edges);
        self.user_arcs.clear();
        for edge in &mut self.edges[first..] {
            let Origin::User { index, .. } = Origin::of(edge) else { continue };
            let precedes = |&syllable: &Syllable| match edge.from as usize {
                0 => self.context.syllable == Some(syllable),
                from => self.graph.arriving(from).iter().any(|step| step.may_sound(syllable)),
            };
            if user.entries()[index].after.iter().flatten().any(precedes) {
                edge.cost = edge.cost - SAME_CONTEXT;
            }
        }
    }

    /// Nothing follows an unfinished syllable, so a word that begins there is one character, and only
    /// the commonest have a chance.
    fn push_unfinished(&mut self, lm: &Lm, arc: UnitArc, first: Syllable, last: Syllable) {
        let all = if arc.from == 0 { FIRST_COMPLETIONS } else { LATER_COMPLETIONS };
        let each = LEAST_COMPLETIONS.max(all / usize::from(last.0 - first.0 + 1));
        for syllable in (first.0..=last.0).map(Syllable) {
            let units = lm.lexicon.units_sounding(syllable, syllable);
            self.arcs.push(InputArc {
                symbols: units.start..units.end.min(units.start + each),
                can_extend_word: false,
                ..arc
            });
        }
        self.arcs.push(InputArc { can_start_word: false, ..arc });
    }

    /// Adds an edge over `keys` for a term, or for the keys themselves.
    fn push_written(
        &mut self,
        words: Dictionaries,
        keys: Range<usize>,
        origin: Origin,
        word: WordId,
        cost: Cost,
    ) {
        let mut written = std::mem::take(&mut self.text);
        written.clear();
        self.write(words, origin, keys.clone(), &mut written);
        let (from, text) = (keys.start as u32, Fingerprint::of(written.chars()));
        self.edges.push(Edge { from, word, cost, text, tag: origin.tag() });
        self.text = written;
    }

    /// Thins out crowded spans, except those at the start, which a typist picks from.
    fn keep_likeliest(&mut self, lm: &Lm, most: usize) {
        // Edges come in runs of one origin, so this mostly shows at once that no span is crowded.
        let (mut counts, mut first) = ([0; COUNTED_SPANS], u32::MAX);
        let slot = |from: u32| from as usize % COUNTED_SPANS;
        for run in self.edges.chunk_by(|a, b| a.from == b.from).filter(|run| run[0].from > 0) {
            counts[slot(run[0].from)] += run.len();
            first = first.min(run[0].from);
        }
        if counts.iter().all(|&count| count <= most) {
            return;
        }
        for from in
            (first..=self.lattice.last_node() as u32).filter(|&from| counts[slot(from)] > most)
        {
            let span = self.edges.iter().enumerate().filter(|(_, edge)| edge.from == from);
            self.crowd.clear();
            self.crowd.extend(
                span.map(|(at, edge)| {
                    Ranked::by_cost(edge.cost + lm.ngrams.unigram(edge.word), at)
                }),
            );
            if self.crowd.len() > most {
                self.crowd.select_nth_unstable(most);
                self.crowd[most..]
                    .iter()
                    .for_each(|&key| self.edges[key.index()].cost = Cost::NEVER);
            }
        }
        self.edges.retain(|edge| edge.cost != Cost::NEVER);
    }

    /// Where `node` is in the input. Separators belong to the key before them.
    pub fn offset(&self, node: usize) -> usize {
        if node == 0 {
            0
        } else {
            self.keys.get(node).map_or(self.input.len(), |key| key.span.start)
        }
    }
}
