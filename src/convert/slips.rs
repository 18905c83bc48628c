//! The syllables that some keys would spell but for a slip of the finger.

use super::spelling::LONGEST;
use super::step::{GUESSED, UNFINISHED};
use super::syllables::{KeyRun, Stepper};
use super::{Layout, keyboard};
use crate::lm::Cost;

// These are chosen, not fitted. Each comes with the odds that it stands for.

/// Doubling a given key, dropping one, or swapping two: 1 in 700 each.
pub(super) const SLIP: Cost = Cost::from_nats(6.5);
/// The same where the keys are pinyin as they stand: 1 in 8,000, so that they mostly win.
const HIDDEN_SLIP: Cost = Cost::from_nats(9.0);
/// Hitting a given neighbour of a key: 1 in 3,000.
const NEIGHBOUR: Cost = Cost::from_nats(8.0);

/// How well the keys read without any slip.
#[derive(Debug, Clone, Default)]
pub(super) struct Doubts {
    /// The doubt of each key on the least doubtful ways through them.
    pub of_key: Vec<u32>,
    /// Whether each node is on such a way.
    pub on_way: Vec<bool>,
    /// Whether most keys are initials.
    pub mostly_initials: bool,
}

fn is_vowel(code: &u8) -> bool {
    b"aeiou".contains(code)
}

impl Stepper<'_> {
    /// Adds the syllables that are one slip away from some keys that do not read well.
    pub fn add_slips(&mut self, doubts: &Doubts) {
        // Nobody drops every vowel by accident.
        let abbreviated =
            !self.keys.iter().filter_map(|key| key.code()).any(|code| is_vowel(&code));
        for from in 0..self.keys.len() {
            let near = &doubts.of_key[from..self.keys.len().min(from + LONGEST + 1)];
            if !doubts.on_way[from] && near.iter().all(|&doubt| doubt < GUESSED) {
                continue;
            }
            for len in 1..=LONGEST + 1 {
                let Some(run) = self.window(from, len) else { break };
                let doubt = doubts.of_key[from..run.to].iter().copied().max().unwrap_or(0);
                let has_vowel = run.codes.iter().any(is_vowel);
                if doubt >= GUESSED && !abbreviated {
                    self.add_swap_across(&run);
                }
                if doubt >= GUESSED
                    && (has_vowel || !doubts.mostly_initials || len > 2 && !abbreviated)
                {
                    self.add_doubled_and_swapped(&run, SLIP);
                    self.add_dropped_and_neighbours(&run);
                } else if doubt <= UNFINISHED
                    && has_vowel
                    && doubts.on_way[from]
                    && doubts.on_way[run.to]
                {
                    // Keys such as daio and tain happen to read as two syllables.
                    let inner = doubts.on_way[from + 1..run.to].contains(&true);
                    if inner && self.spellings.find(&run.codes[..len]).0.is_empty() {
                        self.add_doubled_and_swapped(
                            &run,
                            if doubt == 0 { HIDDEN_SLIP } else { SLIP },
                        );
                    }
                }
            }
        }
    }

    fn add_meant(&mut self, run: &KeyRun, meant: &[u8], cost: Cost) {
        let spellings = self.spellings.find(meant).0;
        if !spellings.is_empty() {
            self.add_sounds(run, spellings, cost, GUESSED, true);
        }
    }

    fn add_doubled_and_swapped(&mut self, run: &KeyRun, cost: Cost) {
        for index in 1..run.len {
            let mut meant = run.codes;
            if meant[index] == meant[index - 1] {
                meant.copy_within(index.., index - 1);
                self.add_meant(run, &meant[..run.len - 1], cost);
            } else {
                meant.swap(index - 1, index);
                self.add_meant(run, &meant[..run.len], cost);
            }
        }
    }

    fn add_dropped_and_neighbours(&mut self, run: &KeyRun) {
        for index in (0..run.len).filter(|_| run.len > 1) {
            for neighbour in keyboard::neighbours(run.codes[index]) {
                let mut meant = run.codes;
                meant[index] = neighbour;
                self.add_meant(run, &meant[..run.len], NEIGHBOUR);
            }
        }
        // A consonant alone is already read as any syllable that it begins.
        let initial = run.len == 1 && !is_vowel(&run.codes[0]);
        if self.layout != Layout::Pinyin || run.len >= LONGEST || initial {
            return;
        }
        for index in 0..=run.len {
            let mut meant = run.codes;
            meant.copy_within(index..run.len, index + 1);
            for dropped in b'a'..=b'z' {
                meant[index] = dropped;
                self.add_meant(run, &meant[..=run.len], SLIP);
            }
        }
    }

    /// Adds the two syllables that `run` and the keys after it would be, if its last key were swapped
    /// with the next. Each bears half of the cost.
    fn add_swap_across(&mut self, run: &KeyRun) {
        let half = Cost(SLIP.0 / 2);
        if !self.joins(run.to) || run.len > LONGEST {
            return;
        }
        for len in 1..=LONGEST {
            let Some(next) = self.window(run.to, len) else { break };
            let (mut first, mut second) = (run.codes, next.codes);
            std::mem::swap(&mut first[run.len - 1], &mut second[0]);
            let is_syllable = |codes: &[u8]| !self.spellings.find(codes).0.is_empty();
            if first == run.codes || !is_syllable(&first[..run.len]) {
                return;
            }
            if is_syllable(&second[..len]) {
                self.add_meant(run, &first[..run.len], half);
                self.add_meant(&next, &second[..len], half);
            }
        }
    }
}
