//! From keys to a lattice, keeping whatever the last input has in common with this one.

use super::ConvertOptions;
use super::graph::{self, Meaning, Step};
use super::keys::{self, InputKey};
use super::spelling::KeySpellings;
use super::user::UserDictionary;
use super::user_trie::{UserLetter, UserPlace, UserTrie};
use crate::lattice::{
    Beam, Decoder, Edge, Ending, Finder, Fingerprint, Hop, Lattice, Letter, LexiconFinder, Path,
    Segmenter, UnitLetter,
};
use crate::lm::{Cost, Lm, State, WordId};
use crate::rank::Ranked;
use crate::text::{Sound, Syllable, clauses, last_chars};
use std::ops::Range;

/// Chosen, like the next, to trade accuracy for speed.
const BEAM: Beam = Beam { states: 10, width: Cost::from_nats(7.0) };
/// How many words to keep for one span, the likeliest out of context.
const WORDS_PER_SPAN: usize = 40;
/// Leaving a syllable as it is because no character is read so, at least in the tone typed. It is
/// more than any word costs, so that it is the last resort.
const UNREAD: Cost = Cost::from_nats(30.0);
/// How much of the context is split into words. Chosen: several times the two words that bear on the next.
const CONTEXT_CHARS: usize = 16;
/// How many characters are tried for an unfinished syllable: at the start, where a typist pages
/// through them; elsewhere; and at least, for each syllable that it may become. Chosen for speed.
const FIRST_COMPLETIONS: usize = 400;
const LATER_COMPLETIONS: usize = 100;
const LEAST_COMPLETIONS: usize = 4;

/// The models that a search's edges refer to.
#[derive(Clone, Copy)]
pub(super) struct Dictionaries<'a> {
    pub lm: &'a Lm,
    pub user: &'a UserDictionary,
}

#[derive(Debug, Clone)]
pub(super) struct Search {
    spellings: KeySpellings,
    input: String,
    keys: Vec<InputKey>,
    /// Every step over the keys, and those of them that the lattice is built from.
    all_steps: Vec<Step>,
    steps: Vec<Step>,
    finder: LexiconFinder,
    user_finder: Finder<UserPlace>,
    /// The revision of the user dictionary that the lattice's tags refer to.
    revision: u64,
    pub lattice: Lattice,
    pub decoder: Decoder,
    segmenter: Segmenter,
    /// The context, and the state that it leaves.
    context: (String, State),
    letters: Vec<UnitLetter>,
    user_letters: Vec<UserLetter>,
    edges: Vec<Edge>,
}

impl Default for Search {
    fn default() -> Self {
        Self {
            spellings: KeySpellings::default(),
            input: String::new(),
            keys: Vec::new(),
            all_steps: Vec::new(),
            steps: Vec::new(),
            finder: Finder::default(),
            user_finder: Finder::default(),
            revision: 0,
            lattice: Lattice::default(),
            decoder: Decoder::new(BEAM),
            segmenter: Segmenter::default(),
            context: (String::new(), State::START),
            letters: Vec::new(),
            user_letters: Vec::new(),
            edges: Vec::new(),
        }
    }
}

impl Search {
    /// The state that the context leaves.
    pub fn start(&self) -> State {
        self.context.1
    }

    /// Builds the lattice of `input`, from the first node at which it differs from the last one.
    pub fn read(&mut self, words: Dictionaries, input: &str, options: &ConvertOptions) {
        if self.spellings.prepare(options.layout, &options.fuzzy)
            || self.revision != words.user.revision
        {
            self.revision = words.user.revision;
            self.keys.clear();
        }
        if self.context.0 != options.context {
            self.context = (options.context.clone(), self.state_after(words.lm, &options.context));
        }
        let keys = keys::read(input, options, words.lm.script);
        let same = |(old, new): &(&InputKey, &InputKey)| {
            old == new
                && self.input.as_bytes()[old.span.clone()] == input.as_bytes()[new.span.clone()]
        };
        let same_keys = self.keys.iter().zip(&keys).take_while(same).count();
        let steps = graph::build(&keys, same_keys, &mut self.all_steps, &self.spellings, options);

        let same_steps = self.steps.iter().zip(&steps).take_while(|(old, new)| old == new).count();
        let changed = [&self.steps, &steps].into_iter().filter_map(|steps| steps.get(same_steps));
        let unchanged = changed.fold(same_keys, |kept, step| kept.min(step.to - 1));
        let kept = self.user_finder.resumable(self.finder.resumable(unchanged));
        self.finder.truncate(kept);
        self.user_finder.truncate(kept);
        self.lattice.truncate(kept);
        self.decoder.truncate(kept);
        input.clone_into(&mut self.input);
        self.keys = keys;

        let mut rest = &steps[steps.partition_point(|step| step.to <= kept)..];
        for node in kept + 1..=self.keys.len() {
            let arriving;
            (arriving, rest) =
                rest.split_at(rest.iter().take_while(|step| step.to == node).count());
            self.push_node(words, arriving);
        }
        self.steps = steps;
    }

    fn state_after(&mut self, lm: &Lm, context: &str) -> State {
        let recent = last_chars(context, CONTEXT_CHARS);
        let open = clauses(recent)
            .last()
            .filter(|clause| clause.range_byte(0..clause.symbols.len()).end == recent.len());
        open.map_or(State::START, |clause| {
            self.segmenter.segment_from(lm, State::START, &clause.symbols, Ending::OPEN).state
        })
    }

    fn push_node(&mut self, Dictionaries { lm, user }: Dictionaries, steps: &[Step]) {
        let mut han = None;
        for step @ &Step { from, to, meaning, cost, .. } in steps {
            match meaning {
                Meaning::Sound { first, last, tones, opens } => {
                    let (from, tones, symbols) = (from as u32, Some(tones), first..=last);
                    self.user_letters.push(Letter {
                        from,
                        symbols,
                        cost,
                        tones,
                        opens,
                        continues: true,
                    });
                    let symbols = lm.lexicon.units_sounding(first, last);
                    let letter = Letter { from, symbols, cost, tones, opens, continues: true };
                    if step.is_unfinished() {
                        self.push_unfinished(lm, letter, first, last);
                    } else {
                        self.letters.push(letter);
                    }
                }
                Meaning::Han(c) => han = Some((from, c)),
                Meaning::Literal(word) => self.push_literal(from..to, word, cost),
            }
        }
        match han {
            Some((from, c)) => {
                self.finder.push_symbol(lm, from, c, &mut self.letters, &mut self.edges)
            }
            None => self.finder.push_node(&lm.lexicon, &self.letters, &mut self.edges),
        }
        self.keep_likeliest(lm);
        self.user_finder.push_node(&UserTrie { lm, user }, &self.user_letters, &mut self.edges);
        self.letters.clear();
        self.user_letters.clear();
        for step in steps {
            if !self.edges.iter().any(|edge| edge.from as usize == step.from) {
                self.push_literal(step.from..step.to, WordId::LATIN, UNREAD);
            }
        }
        self.lattice.push_node(&mut self.edges);
    }

    /// Nothing follows an unfinished syllable, so a word that begins there is one character, and only
    /// the commonest have a chance.
    fn push_unfinished(&mut self, lm: &Lm, letter: UnitLetter, first: Syllable, last: Syllable) {
        let all = if letter.from == 0 { FIRST_COMPLETIONS } else { LATER_COMPLETIONS };
        let each = LEAST_COMPLETIONS.max(all / usize::from(last.0 - first.0 + 1));
        for syllable in (first.0..=last.0).map(Syllable) {
            let units = lm.lexicon.units_sounding(syllable, syllable);
            self.letters.push(Letter {
                symbols: units.start..units.end.min(units.start + each),
                continues: false,
                ..letter
            });
        }
        self.letters.push(Letter { opens: false, ..letter });
    }

    fn push_literal(&mut self, keys: Range<usize>, word: WordId, cost: Cost) {
        let text = Fingerprint::of(self.literal(keys.clone()).chars());
        self.edges.push(Edge { from: keys.start as u32, word, cost, text, tag: Edge::AS_WRITTEN });
    }

    /// Thins out crowded spans, except those at the start, which a typist picks from.
    fn keep_likeliest(&mut self, lm: &Lm) {
        if self.edges.len() <= WORDS_PER_SPAN {
            return;
        }
        let mut spans: Vec<(u32, Vec<Ranked>)> = Vec::new();
        for (index, edge) in self.edges.iter().enumerate().filter(|(_, edge)| edge.from > 0) {
            let key = (edge.cost + lm.ngrams.unigram(edge.word)).with_index(index);
            match spans.iter_mut().rfind(|span| span.0 == edge.from) {
                Some(span) => span.1.push(key),
                None => spans.push((edge.from, vec![key])),
            }
        }
        for (_, keys) in spans.iter_mut().filter(|(_, keys)| keys.len() > WORDS_PER_SPAN) {
            keys.select_nth_unstable(WORDS_PER_SPAN);
            keys[WORDS_PER_SPAN..]
                .iter()
                .for_each(|&key| self.edges[key.index()].cost = Cost::NEVER);
        }
        self.edges.retain(|edge| edge.cost != Cost::NEVER);
    }

    /// What `keys` write when they are not converted.
    pub fn literal(&self, keys: Range<usize>) -> String {
        let mut text = String::new();
        for key in &self.keys[keys] {
            match key.written {
                Some(c) => text.push(c),
                None => text.push_str(&self.input[key.span.clone()]),
            }
        }
        text
    }

    /// Where `node` is in the input. Separators belong to the key before them.
    pub fn offset(&self, node: usize) -> usize {
        if node == 0 {
            0
        } else {
            self.keys.get(node).map_or(self.input.len(), |key| key.span.start)
        }
    }

    /// The places in the input where `path` has a break between syllables and no separator was typed.
    pub fn breaks(&self, path: &Path, sounds: impl Fn(&Hop) -> Option<Vec<Sound>>) -> Vec<usize> {
        let mut nodes = Vec::new();
        for hop in &path.hops {
            let from = hop.edge.from as usize;
            let joined =
                |node: usize| !self.keys[node].separated && !self.arriving(node).is_empty();
            if !((from + 1..hop.to).any(joined)
                && sounds(hop).is_some_and(|sounds| self.align(from, hop.to, &sounds, &mut nodes)))
            {
                nodes.push(from);
            }
        }
        nodes
            .into_iter()
            .filter(|&node| node > 0 && !self.keys[node].separated)
            .map(|node| self.offset(node))
            .collect()
    }

    fn arriving(&self, node: usize) -> &[Step] {
        let rest = &self.steps[self.steps.partition_point(|step| step.to < node)..];
        &rest[..rest.iter().take_while(|step| step.to == node).count()]
    }

    /// Appends the node at which each of `sounds` starts, if they can lead from `from` to `to`.
    fn align(&self, from: usize, to: usize, sounds: &[Sound], nodes: &mut Vec<usize>) -> bool {
        let Some((sound, before)) = sounds.split_last() else { return from == to };
        let mut tried = usize::MAX;
        let mut fits = |step: &&Step| {
            let sounds_so = matches!(step.meaning, Meaning::Sound { first, last, .. } if (first..=last).contains(&sound.syllable));
            sounds_so
                && step.from >= from + before.len()
                && std::mem::replace(&mut tried, step.from) != step.from
                && self.align(from, step.from, before, nodes)
        };
        let start = self.arriving(to).iter().find(|step| fits(step)).map(|step| step.from);
        nodes.extend(start);
        start.is_some()
    }
}
