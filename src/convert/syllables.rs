//! The steps that spell syllables, whole or cut short.

use super::Layout;
use super::keys::{InputKey, KeyKind};
use super::spelling::{KeySpelling, KeySpellings, LONGEST};
use super::step::{GUESSED, Meaning, Step, UNFINISHED};
use crate::hanzi::Tones;
use crate::lm::{Cost, WordId};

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
/// Leaving a letter or a tone mark as it was typed: 1 in 400.
const LITERAL: Cost = Cost::from_nats(6.0);
/// Starting a syllable with a capital straight after a small letter: 1 in 3,000.
const CAPITAL: Cost = Cost::from_nats(8.0);
/// A digit as a tone, for each syllable that has none: 1 in 5. A digit as a number, where every
/// syllable is followed by one: 1 in 50.
const UNTONED: Cost = Cost::from_nats(1.6);
const NUMBER_AMONG_TONES: Cost = Cost::from_nats(4.0);

/// Collects the steps over some keys.
pub(super) struct Stepper<'a> {
    pub keys: &'a [InputKey],
    pub spellings: &'a KeySpellings,
    pub layout: Layout,
    pub steps: &'a mut Vec<Step>,
}

/// Letters that may be one syllable, with a key to spare, and any tone marked on them.
pub(super) struct KeyRun {
    pub from: usize,
    pub to: usize,
    pub codes: [u8; LONGEST + 1],
    pub len: usize,
    tones: Tones,
}

impl Stepper<'_> {
    /// Whether the key at `index` is a letter that may share a syllable with the one before.
    pub fn joins(&self, index: usize) -> bool {
        let letter = |key: &InputKey| {
            matches!(key.kind, KeyKind::Letter { capital: false, .. }) && !key.separated
        };
        index > 0
            && self.keys.get(index).is_some_and(letter)
            && self.keys[index - 1].code().is_some()
    }

    pub fn window(&self, from: usize, len: usize) -> Option<KeyRun> {
        let (mut codes, mut marked) = ([0; LONGEST + 1], 0);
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
    pub fn add_sounds(
        &mut self,
        window: &KeyRun,
        spellings: &[KeySpelling],
        extra: Cost,
        doubt: u32,
        can_start_word: bool,
    ) {
        let mut endings = [Some((window.to, window.tones, extra)), None];
        if let Some(&InputKey { kind: KeyKind::Tone { tone, untoned }, .. }) =
            self.keys.get(window.to)
        {
            let unlikely = Cost(UNTONED.0 * i32::from(untoned.unwrap_or(0)));
            endings = [
                endings[0].filter(|_| untoned.is_some()),
                Some((window.to + 1, Tones::of(tone), extra + unlikely)),
            ];
        }
        for (to, tones, extra) in endings.into_iter().flatten() {
            // Syllables that are next to each other, at one cost, share a step.
            let (from, own) = (window.from, self.steps.len());
            for &KeySpelling { syllable, cost, .. } in spellings {
                let cost = cost + extra;
                let adjoining =
                    self.steps[own..].iter_mut().find_map(|step| match &mut step.meaning {
                        Meaning::Sound { first, last, .. }
                            if step.cost == cost
                                && (first.0..=last.0 + 1).contains(&syllable.0) =>
                        {
                            Some(last)
                        }
                        _ => None,
                    });
                match adjoining {
                    Some(last) => *last = syllable.max(*last),
                    None => {
                        let meaning = Meaning::Sound {
                            first: syllable,
                            last: syllable,
                            tones,
                            can_start_word,
                        };
                        self.steps.push(Step { from, to, meaning, cost, doubt });
                    }
                }
            }
        }
    }

    /// Adds every step from the key at `from`.
    pub fn add_steps(&mut self, from: usize) {
        let (meaning, cost, doubt) = match self.keys[from].kind {
            KeyKind::Han(c) => (Meaning::Han(c), Cost::ZERO, 0),
            KeyKind::Text(word) => (Meaning::Literal(word), Cost::ZERO, 0),
            KeyKind::Tone { untoned: Some(0), .. } => {
                (Meaning::Literal(WordId::NUMBER), NUMBER_AMONG_TONES, 0)
            }
            KeyKind::Tone { untoned: Some(_), .. } => {
                (Meaning::Literal(WordId::NUMBER), Cost::ZERO, 0)
            }
            KeyKind::Tone { .. } => (Meaning::Literal(WordId::NUMBER), LITERAL, 3 * GUESSED),
            KeyKind::Letter { capital: true, .. } => (Meaning::Literal(WordId::LATIN), PARTIAL, 0),
            KeyKind::Letter { .. } => (Meaning::Literal(WordId::LATIN), LITERAL, 2 * GUESSED),
        };
        self.steps.push(Step { from, to: from + 1, meaning, cost, doubt });
        let capital = self.keys[from].is_capital();
        for len in 1..=LONGEST {
            let Some(window) = self.window(from, len) else { break };
            let (exact, longer) = self.spellings.find(&window.codes[..len]);
            if !(capital && len == 1 || self.splits_toned_zhuyin(&window)) {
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

    /// The whole run of letters that `window` is in, if it is a syllable.
    fn whole_syllable(&self, window: &KeyRun) -> Option<KeyRun> {
        let start = (window.from.saturating_sub(LONGEST)..=window.from)
            .rfind(|&index| !self.joins(index))?;
        let end = (window.to..=start + LONGEST).find(|&index| !self.joins(index))?;
        let whole = self.window(start, end - start)?;
        (!self.spellings.find(&whole.codes[..whole.len]).0.is_empty()).then_some(whole)
    }

    /// Whether `window` is only part of a zhuyin syllable that has its tone.
    fn splits_toned_zhuyin(&self, window: &KeyRun) -> bool {
        let is_toned = |whole: &KeyRun| {
            let next = self.keys.get(whole.to).map(|key| key.kind);
            whole.tones != Tones::ANY || matches!(next, Some(KeyKind::Tone { .. }))
        };
        !window.codes.is_ascii()
            && self
                .whole_syllable(window)
                .is_some_and(|whole| whole.len > window.len && is_toned(&whole))
    }

    fn splitting_cost(&self, window: &KeyRun) -> Cost {
        if !self.joins(window.from) {
            let key = &self.keys[window.from];
            // In WoAiNi every syllable has a capital, and in wojiaoLinda only the name.
            let inside =
                window.from > 0 && !key.separated && self.keys[window.from - 1].latin().is_some();
            let apart = key.is_capital() && inside && !self.keys[0].is_capital();
            return if apart { CAPITAL } else { Cost::ZERO };
        }
        let vowel = self.layout == Layout::Pinyin && b"aeo".contains(&window.codes[0]);
        let whole = if self.joins(window.to) { None } else { self.whole_syllable(window) };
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
        let double = self.layout != Layout::Pinyin && codes.is_ascii();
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
}
