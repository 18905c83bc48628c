//! Every way to split keys into syllables, as a graph with a node between each two keys.
//!
//! All exact splits are kept. A guess (an initial alone, a slip of the finger, a letter left as it
//! is) is kept only where no exact split does better, so it never beats an exact reading.

use super::keys::{InputKey, KeyKind};
use super::spelling::{KeySpelling, KeySpellings, LONGEST};
use super::{ConvertOptions, Layout, keyboard};
use crate::lm::{Cost, WordId};
use crate::text::{Syllable, Tones};

// No labelled set has keys as people press them, so each of these costs is chosen, not fitted. Each
// comes with the odds that it stands for.

/// A syllable cut short, or a capital left as it is: 1 in 7.
const PARTIAL: Cost = Cost::from_nats(2.0);
/// A last syllable that is whole, taken as the start of a longer one: 1 in 400.
const COMPLETION: Cost = Cost::from_nats(6.0);
/// Starting a syllable with a vowel where pinyin would want an apostrophe first: 1 in 3.
pub(super) const NO_APOSTROPHE: Cost = Cost::from_nats(1.0);
/// The same where the whole input could be one syllable: 3 to 1 on. People type a word by itself more
/// readily than a character, so 西安 should not sink below every rare xian.
const WORD_ALONE: Cost = Cost::from_nats(-1.0);
/// Splitting a whole syllable that was typed between separators: 1 in 1,000.
const SPLIT: Cost = Cost::from_nats(7.0);
/// Swapping two given keys, 1 in 700; and hitting a given neighbour of a key, 1 in 3,000.
const SWAP: Cost = Cost::from_nats(6.5);
const NEIGHBOUR: Cost = Cost::from_nats(8.0);
/// Leaving a letter or a tone as it was typed: 1 in 400.
const LITERAL: Cost = Cost::from_nats(6.0);
/// Reading the one digit of a long input as a tone, when a measure word follows it: 1 in 20,000.
const LONE_TONE: Cost = Cost::from_nats(10.0);

/// The doubt of each key that is no part of a whole syllable, and of a last syllable that is cut
/// short. Only their order matters.
const GUESSED: u32 = 4;
const UNFINISHED: u32 = 1;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    /// Any syllable from `first` to `last`. Unless it `opens`, it can only continue a word.
    Sound {
        first: Syllable,
        last: Syllable,
        tones: Tones,
        opens: bool,
    },
    Han(char),
    /// The one key as it is.
    Literal(WordId),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Step {
    pub from: usize,
    pub to: usize,
    pub meaning: Meaning,
    pub cost: Cost,
    /// How much of a guess it is; zero if it is exact.
    doubt: u32,
}

impl Step {
    /// Whether it is a last syllable that is still being typed.
    pub fn is_unfinished(&self) -> bool {
        self.doubt == UNFINISHED
    }
}

/// The steps that lie on some way through `keys`, in order of the node that they lead to.
/// `all` holds every step over the last input, whose first `same` keys were the same as these.
pub(super) fn build(
    keys: &[InputKey],
    same: usize,
    all: &mut Vec<Step>,
    spellings: &KeySpellings,
    options: &ConvertOptions,
) -> Vec<Step> {
    // A step looks at the key after its syllable, and no further.
    let unchanged = same.saturating_sub(LONGEST + 1);
    all.truncate(all.partition_point(|step| step.from < unchanged));
    let mut graph = Graph { keys, spellings, layout: options.layout, steps: std::mem::take(all) };
    (unchanged..keys.len()).for_each(|from| graph.add_steps(from));
    let (before, after) = graph.least_doubt();
    let least = after[0];
    let letters = keys.iter().filter(|key| key.code().is_some()).count() as u32;
    // Where most keys are initials, so may be those that happen to spell a syllable.
    let mostly_initials = least / GUESSED * 2 > letters;
    let on_best = |step: &Step| before[step.from] + step.doubt + after[step.to] == least;

    let mut doubts = vec![0; keys.len()];
    for step in graph.steps.iter().filter(|step| step.doubt > 0 && on_best(step)) {
        doubts[step.from..step.to].iter_mut().for_each(|doubt| *doubt = step.doubt.max(*doubt));
    }
    let guessed: Vec<bool> = doubts.iter().map(|&doubt| doubt >= GUESSED).collect();
    // The same goes for a key just before an initial: ㄕ is a syllable, but in ㄕㄇ it is not.
    let before_guess =
        |step: &Step| step.doubt == GUESSED && doubts.get(step.to).is_some_and(|&doubt| doubt > 0);
    let initial = |step: &Step| {
        (mostly_initials || before_guess(step)) && matches!(step.meaning, Meaning::Sound { .. })
    };
    let tail = |step: &Step| step.doubt < GUESSED && least >= GUESSED;
    *all = std::mem::take(&mut graph.steps);
    graph.steps.extend(
        all.iter().filter(|step| step.doubt == 0 || on_best(step) || initial(step) || tail(step)),
    );
    if options.typos && least >= GUESSED {
        (0..keys.len()).for_each(|from| graph.add_typos(from, &guessed, mostly_initials));
    }

    // A counting sort by destination.
    let mut places = vec![0; keys.len() + 2];
    graph.steps.iter().for_each(|step| places[step.to + 1] += 1);
    (1..places.len()).for_each(|node| places[node] += places[node - 1]);
    for step in graph.steps.clone() {
        graph.steps[places[step.to]] = step;
        places[step.to] += 1;
    }
    let (before, after) = graph.least_doubt();
    graph.steps.retain(|step| before[step.from].max(after[step.to]) < UNREACHED);
    graph.steps
}

const UNREACHED: u32 = u32::MAX / 4;

struct Graph<'a> {
    keys: &'a [InputKey],
    spellings: &'a KeySpellings,
    layout: Layout,
    /// In order of origin or of destination; either puts a step after those that lead to it.
    steps: Vec<Step>,
}

/// Letters that may be one syllable, and the tone typed on or after them.
struct KeyRun {
    from: usize,
    to: usize,
    codes: [u8; LONGEST],
    len: usize,
    tones: Tones,
}

impl Graph<'_> {
    /// For each node, the least doubt on a way to it from the start, and from it to the end.
    fn least_doubt(&self) -> (Vec<u32>, Vec<u32>) {
        let mut before = vec![UNREACHED; self.keys.len() + 1];
        let mut after = before.clone();
        (before[0], after[self.keys.len()]) = (0, 0);
        for (step, back) in self.steps.iter().zip(self.steps.iter().rev()) {
            before[step.to] = before[step.to].min(before[step.from] + step.doubt);
            after[back.from] = after[back.from].min(after[back.to] + back.doubt);
        }
        (before, after)
    }

    /// Whether the key at `index` is a letter that may share a syllable with the one before.
    fn joins(&self, index: usize) -> bool {
        let letter = |key: &InputKey| {
            matches!(key.kind, KeyKind::Letter { capital: false, .. }) && !key.separated
        };
        index > 0
            && self.keys.get(index).is_some_and(letter)
            && self.keys[index - 1].code().is_some()
    }

    fn window(&self, from: usize, len: usize) -> Option<KeyRun> {
        let (mut codes, mut marked) = ([0; LONGEST], 0);
        for (index, slot) in (from..from + len).zip(&mut codes) {
            let KeyKind::Letter { code, tone, .. } = self.keys.get(index)?.kind else {
                return None;
            };
            if index > from && !self.joins(index) || tone > 0 && marked > 0 {
                return None;
            }
            (*slot, marked) = (code, marked.max(tone));
        }
        Some(KeyRun { from, to: from + len, codes, len, tones: Tones::of(marked) })
    }

    /// Adds steps over `window` for `spellings`, with and without a tone key that follows it.
    fn add_sounds(
        &mut self,
        window: &KeyRun,
        spellings: &[KeySpelling],
        extra: Cost,
        doubt: u32,
        opens: bool,
    ) {
        let mut endings = [Some((window.to, window.tones, extra)), None];
        if let Some(&InputKey { kind: KeyKind::Tone { tone, doubtful }, .. }) =
            self.keys.get(window.to)
        {
            endings = [
                endings[0].filter(|_| doubtful),
                Some((
                    window.to + 1,
                    Tones::of(tone),
                    extra + if doubtful { LONE_TONE } else { Cost::ZERO },
                )),
            ];
        }
        for (to, tones, extra) in endings.into_iter().flatten() {
            let mut runs: Vec<(Syllable, Syllable, Cost)> = Vec::new();
            for &KeySpelling { syllable, cost, .. } in spellings {
                let adjoins = |run: &&mut (Syllable, Syllable, Cost)| {
                    run.2 == cost && (run.0.0..=run.1.0 + 1).contains(&syllable.0)
                };
                match runs.iter_mut().find(adjoins) {
                    Some(run) => run.1 = run.1.max(syllable),
                    None => runs.push((syllable, syllable, cost)),
                }
            }
            self.steps.extend(runs.into_iter().map(|(first, last, cost)| {
                let meaning = Meaning::Sound { first, last, tones, opens };
                Step { from: window.from, to, meaning, cost: cost + extra, doubt }
            }));
        }
    }

    fn add_steps(&mut self, from: usize) {
        let (meaning, cost, doubt) = match self.keys[from].kind {
            KeyKind::Han(c) => (Meaning::Han(c), Cost::ZERO, 0),
            KeyKind::Text(word) => (Meaning::Literal(word), Cost::ZERO, 0),
            KeyKind::Tone { doubtful: true, .. } => {
                (Meaning::Literal(WordId::NUMBER), Cost::ZERO, 0)
            }
            KeyKind::Tone { .. } => (Meaning::Literal(WordId::NUMBER), LITERAL, 3 * GUESSED),
            KeyKind::Letter { capital: true, .. } => (Meaning::Literal(WordId::LATIN), PARTIAL, 0),
            KeyKind::Letter { .. } => (Meaning::Literal(WordId::LATIN), LITERAL, 2 * GUESSED),
        };
        self.steps.push(Step { from, to: from + 1, meaning, cost, doubt });
        let capital = matches!(self.keys[from].kind, KeyKind::Letter { capital: true, .. });
        for len in 1..=LONGEST {
            let Some(window) = self.window(from, len) else { break };
            let (exact, longer) = self.spellings.find(&window.codes[..len]);
            if !(capital && len == 1) {
                if !exact.is_empty() {
                    self.add_sounds(&window, exact, self.splitting_cost(&window), 0, true);
                }
                self.add_partial(&window, !exact.is_empty(), longer);
            }
            if longer.is_empty() {
                break;
            }
        }
    }

    fn splitting_cost(&self, window: &KeyRun) -> Cost {
        if !self.joins(window.from) {
            return Cost::ZERO;
        }
        let vowel = self.layout == Layout::Pinyin && b"aeo".contains(&window.codes[0]);
        let start =
            (window.from.saturating_sub(LONGEST)..window.from).rfind(|&index| !self.joins(index));
        let whole = start.and_then(|start| {
            self.window(start, window.to - start).filter(|_| window.to - start <= LONGEST)
        });
        let whole = whole.filter(|whole| {
            !self.joins(whole.to) && !self.spellings.find(&whole.codes[..whole.len]).0.is_empty()
        });
        let separated = |index: usize| self.keys.get(index).is_some_and(|key| key.separated);
        match whole {
            Some(whole) if separated(whole.from) || separated(whole.to) => SPLIT,
            Some(whole) if vowel && whole.len == self.keys.len() => WORD_ALONE,
            _ if vowel => NO_APOSTROPHE,
            _ => Cost::ZERO,
        }
    }

    /// Adds the syllables that `window` begins: anywhere if it is an initial, else only at the end.
    fn add_partial(&mut self, window: &KeyRun, whole: bool, longer: &[KeySpelling]) {
        let codes = &window.codes[..window.len];
        let last = window.to == self.keys.len();
        let double = !matches!(self.layout, Layout::Pinyin | Layout::Zhuyin) && codes.is_ascii();
        let initial =
            matches!(codes, [_] | [b'z' | b'c' | b's', b'h']) && !(double && self.joins(window.to));
        let doubt = if last && !whole { UNFINISHED } else { GUESSED * window.len as u32 };
        if last && whole {
            self.add_sounds(window, longer, COMPLETION, 0, false);
        }
        if initial || last && !whole {
            self.add_sounds(window, longer, PARTIAL, doubt, true);
        }
        if codes == b"r" && self.layout == Layout::Pinyin && self.joins(window.from) {
            self.add_sounds(window, self.spellings.find(b"er").0, Cost::ZERO, doubt, true);
        }
    }

    /// Adds the syllables that are one slip away from a window with a guessed key in it.
    fn add_typos(&mut self, from: usize, guessed: &[bool], need_vowel: bool) {
        for len in 2..=LONGEST {
            let Some(window) = self.window(from, len) else { break };
            let vowel = window.codes.iter().any(|code| b"aeiou".contains(code));
            if !guessed[from..window.to].contains(&true) || need_vowel && !vowel {
                continue;
            }
            for index in 0..len {
                let mut swapped = window.codes;
                swapped.swap(index, index.saturating_sub(1));
                let slips = keyboard::neighbours(window.codes[index]).map(|meant| {
                    let mut codes = window.codes;
                    codes[index] = meant;
                    (codes, NEIGHBOUR)
                });
                for (codes, cost) in
                    slips.chain([(swapped, SWAP)]).filter(|(codes, _)| *codes != window.codes)
                {
                    self.add_sounds(
                        &window,
                        self.spellings.find(&codes[..len]).0,
                        cost,
                        GUESSED,
                        true,
                    );
                }
            }
        }
    }
}
