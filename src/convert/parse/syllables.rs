//! The arcs for keys as they were typed: syllables, whole or cut short, and keys left unconverted.

use super::arc::{ArcLabel, EXACT, GUESSED, KeyArc, STRAY_LETTER, STRAY_TONE, UNFINISHED};
use super::key::{InputKey, KeyKind};
use crate::convert::layout::{KeySpelling, Keymap, MAX_SYLLABLE_KEYS};
use crate::hanzi::{NO_TONE, Tones};
use crate::lm::{Cost, WordId};

// No labelled set has keys as people press them, so these costs are set by judgement, and each
// comes with the odds that it stands for. Lowering one lets its reading beat likelier words that
// were typed plainly. Raising it pushes that reading down the list for the typist who meant it.

/// A syllable cut short: 1 in 7.
const PARTIAL_SYLLABLE_COST: Cost = Cost::from_nats(2.0);
/// A last syllable that is whole, taken as the start of a longer one: 1 in 400.
const COMPLETION_COST: Cost = Cost::from_nats(6.0);
/// Starting a syllable with a vowel where pinyin would want an apostrophe first: 1 in 3.
pub(crate) const NO_APOSTROPHE_COST: Cost = Cost::from_nats(1.0);
/// The same where the whole input could be one syllable. This is a gain, of 3 to 1: people type a
/// word by itself more readily than a character, so 西安 should not sink below every rare xian.
const WORD_ALONE_COST: Cost = Cost::from_nats(-1.0);
/// Splitting a whole syllable that has a separator beside it: 1 in 1,000.
const SPLIT_SYLLABLE_COST: Cost = Cost::from_nats(7.0);
/// Leaving a small letter or a tone mark as it was typed: 1 in 400.
const LITERAL_COST: Cost = Cost::from_nats(6.0);
/// Leaving a capital as it was typed: 1 in 7.
const LITERAL_CAPITAL_COST: Cost = Cost::from_nats(2.0);
/// Starting a syllable with a capital straight after a small letter: 1 in 3,000.
const INNER_CAPITAL_COST: Cost = Cost::from_nats(8.0);
/// Reading as a tone a key that may be a number, for each unit of its `untoned_ratio`: 1 in 5.
const UNTONED_SYLLABLE_COST: Cost = Cost::from_nats(1.6);
/// Reading such a key as a number, where every syllable is followed by one: 1 in 50.
const NUMBER_AMONG_TONES_COST: Cost = Cost::from_nats(4.0);

/// The longest run of keys that can be one syllable: its spelling, with one key doubled by a slip.
pub(super) const MAX_RUN_KEYS: usize = MAX_SYLLABLE_KEYS + 1;

/// The letters between two nodes, which nothing keeps from being one syllable.
pub(super) struct KeyRun {
    pub from: usize,
    pub to: usize,
    pub len: usize,
    /// The code of each letter, and then zeros.
    pub padded_codes: [u8; MAX_RUN_KEYS],
    /// The tone of an accent on one of the letters, or else any tone.
    tones: Tones,
}

impl KeyRun {
    #[inline]
    pub fn codes(&self) -> &[u8] {
        &self.padded_codes[..self.len]
    }
}

/// Adds arcs over some keys to a list.
pub(super) struct ArcBuilder<'a> {
    pub keys: &'a [InputKey],
    pub keymap: &'a Keymap,
    pub arcs: &'a mut Vec<KeyArc>,
}

impl ArcBuilder<'_> {
    /// Adds every arc that starts at node `from`.
    pub fn add_arcs_from(&mut self, from: usize) {
        self.add_unconverted_key(from);
        let is_capital = self.keys[from].is_capital();
        for len in 1..=MAX_SYLLABLE_KEYS {
            let Some(run) = self.run(from, len) else { break };
            let (exact, longer) = self.keymap.find(run.codes());
            // A capital alone is a letter, as in B站, and not an initial.
            if !(is_capital && len == 1 || self.splits_toned_zhuyin(&run)) {
                if !exact.is_empty() {
                    self.add_syllables(&run, exact, self.boundary_cost(&run), EXACT, true);
                }
                self.add_partial_syllables(&run, !exact.is_empty(), longer);
            }
            if longer.is_empty() {
                break;
            }
        }
    }

    /// Adds the arc that leaves one key as it is, so that there is always a path through the keys.
    fn add_unconverted_key(&mut self, from: usize) {
        let (number, latin) = (ArcLabel::Literal(WordId::NUMBER), ArcLabel::Literal(WordId::LATIN));
        let (label, cost, guess_penalty) = match self.keys[from].kind {
            KeyKind::Han(c) => (ArcLabel::Han(c), Cost::ZERO, EXACT),
            KeyKind::Text(word) => (ArcLabel::Literal(word), Cost::ZERO, EXACT),
            KeyKind::Tone { untoned_ratio: Some(0), .. } => {
                (number, NUMBER_AMONG_TONES_COST, EXACT)
            }
            KeyKind::Tone { untoned_ratio: Some(_), .. } => (number, Cost::ZERO, EXACT),
            KeyKind::Tone { untoned_ratio: None, .. } => (number, LITERAL_COST, STRAY_TONE),
            KeyKind::Letter { is_capital: true, .. } => (latin, LITERAL_CAPITAL_COST, EXACT),
            KeyKind::Letter { .. } => (latin, LITERAL_COST, STRAY_LETTER),
        };
        self.arcs.push(KeyArc { from, to: from + 1, label, cost, guess_penalty });
    }

    /// Adds the `longer` syllables that `run` begins: anywhere if it is an initial, and otherwise
    /// only at the end of the input. `is_whole` says whether it also spells a syllable as it is.
    fn add_partial_syllables(&mut self, run: &KeyRun, is_whole: bool, longer: &[KeySpelling]) {
        let ends_input = run.to == self.keys.len();
        let is_unfinished = ends_input && !is_whole;
        let penalty = if is_unfinished { UNFINISHED } else { GUESSED * run.len as u32 };
        if ends_input && is_whole {
            // This may finish a word, as dianna does 电脑, but is not offered as a word by itself.
            self.add_syllables(run, longer, COMPLETION_COST, EXACT, false);
        }
        if is_unfinished || self.keymap.is_initial(run.codes(), self.joins_previous(run.to)) {
            self.add_syllables(run, longer, PARTIAL_SYLLABLE_COST, penalty, true);
        }
        if let Some((suffix, in_full)) = self.keymap.rules.suffix
            && run.codes() == [suffix]
            && self.joins_previous(run.from)
        {
            self.add_syllables(run, self.keymap.exact(in_full), Cost::ZERO, penalty, true);
        }
    }

    /// Adds arcs that read `run` as each of `spellings`, at its own cost and `extra_cost`. If a tone
    /// key follows, the arcs take it in. If that key may be a number, others also leave it out.
    pub fn add_syllables(
        &mut self,
        run: &KeyRun,
        spellings: &[KeySpelling],
        extra_cost: Cost,
        guess_penalty: u32,
        can_start_word: bool,
    ) {
        let mut endings = [Some((run.to, run.tones, extra_cost)), None];
        if let Some(&InputKey { kind: KeyKind::Tone { tone, untoned_ratio }, .. }) =
            self.keys.get(run.to)
        {
            let tone_cost = Cost(UNTONED_SYLLABLE_COST.0 * i32::from(untoned_ratio.unwrap_or(0)));
            let with_tone = (run.to + 1, Tones::of(tone), extra_cost + tone_cost);
            endings = [untoned_ratio.and(endings[0]), Some(with_tone)];
        }
        for (to, tones, extra_cost) in endings.into_iter().flatten() {
            let first_added = self.arcs.len();
            for &KeySpelling { syllable, cost, .. } in spellings {
                let cost = cost + extra_cost;
                // Syllables with neighbouring numbers and the same cost share an arc.
                let end_of_range =
                    self.arcs[first_added..].iter_mut().find_map(|arc| match &mut arc.label {
                        ArcLabel::Syllables { first, last, .. }
                            if arc.cost == cost && (first.0..=last.0 + 1).contains(&syllable.0) =>
                        {
                            Some(last)
                        }
                        _ => None,
                    });
                if let Some(last) = end_of_range {
                    *last = syllable.max(*last);
                } else {
                    let (first, last) = (syllable, syllable);
                    let label = ArcLabel::Syllables { first, last, tones, can_start_word };
                    self.arcs.push(KeyArc { from: run.from, to, label, cost, guess_penalty });
                }
            }
        }
    }

    /// Whether the key at `index` is a letter that may share a syllable with the one before it.
    pub fn joins_previous(&self, index: usize) -> bool {
        let may_join = |key: &InputKey| {
            matches!(key.kind, KeyKind::Letter { is_capital: false, .. }) && !key.follows_separator
        };
        index > 0 && self.keys.get(index).is_some_and(may_join) && self.keys[index - 1].is_letter()
    }

    /// The `len` keys from node `from`, if they are letters that join, with at most one tone mark.
    pub fn run(&self, from: usize, len: usize) -> Option<KeyRun> {
        let (mut padded_codes, mut marked_tone) = ([0; MAX_RUN_KEYS], NO_TONE);
        for (index, slot) in (from..from + len).zip(&mut padded_codes) {
            let KeyKind::Letter { code, tone, .. } = self.keys.get(index)?.kind else {
                return None;
            };
            let is_second_tone = tone != NO_TONE && marked_tone != NO_TONE;
            if index > from && !self.joins_previous(index) || is_second_tone {
                return None;
            }
            (*slot, marked_tone) = (code, marked_tone.max(tone));
        }
        Some(KeyRun { from, to: from + len, len, padded_codes, tones: Tones::of(marked_tone) })
    }

    /// All the joined letters that `run` is among, if together they spell one syllable.
    fn enclosing_syllable(&self, run: &KeyRun) -> Option<KeyRun> {
        let is_break = |&index: &usize| !self.joins_previous(index);
        let start = (run.from.saturating_sub(MAX_SYLLABLE_KEYS)..=run.from).rfind(is_break)?;
        let end = (run.to..=start + MAX_SYLLABLE_KEYS).find(is_break)?;
        self.run(start, end - start).filter(|whole| !self.keymap.exact(whole.codes()).is_empty())
    }

    /// Whether `run` is only part of a syllable in zhuyin symbols that has its tone. Such a syllable
    /// is always one character, since the typist would have given each part a tone otherwise.
    fn splits_toned_zhuyin(&self, run: &KeyRun) -> bool {
        let has_tone = |whole: &KeyRun| {
            whole.tones != Tones::ANY || self.keys.get(whole.to).is_some_and(InputKey::is_tone)
        };
        !run.padded_codes.is_ascii()
            && self
                .enclosing_syllable(run)
                .is_some_and(|whole| whole.len > run.len && has_tone(&whole))
    }

    /// The cost of starting a syllable where `run` starts.
    fn boundary_cost(&self, run: &KeyRun) -> Cost {
        if !self.joins_previous(run.from) {
            let key = &self.keys[run.from];
            let follows_letter = run.from > 0
                && !key.follows_separator
                && self.keys[run.from - 1].latin_letter().is_some();
            // In WoAiNi every syllable has a capital, but in wojiaoLinda only the English name.
            let suggests_name = key.is_capital() && follows_letter && !self.keys[0].is_capital();
            return if suggests_name { INNER_CAPITAL_COST } else { Cost::ZERO };
        }
        let lacks_apostrophe = self.keymap.wants_apostrophe_before(run.padded_codes[0]);
        // Splitting a syllable is charged once, to its last part.
        let whole = if self.joins_previous(run.to) { None } else { self.enclosing_syllable(run) };
        let has_separator =
            |node: usize| self.keys.get(node).is_some_and(|key| key.follows_separator);
        match whole {
            Some(whole) if has_separator(whole.from) || has_separator(whole.to) => {
                SPLIT_SYLLABLE_COST
            }
            Some(whole) if lacks_apostrophe && whole.len == self.keys.len() => WORD_ALONE_COST,
            _ if lacks_apostrophe => NO_APOSTROPHE_COST,
            _ => Cost::ZERO,
        }
    }
}
