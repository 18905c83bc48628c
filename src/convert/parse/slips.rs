//! The arcs for syllables that some keys would spell but for a slip of the finger: a key doubled,
//! dropped, swapped with the next, or hit for its neighbour.

use super::InputKey;
use super::arc::{EXACT, GUESSED, UNFINISHED};
use super::best_splits::BestSplits;
use super::syllables::{ArcBuilder, KeyRun, MAX_RUN_KEYS};
use crate::convert::layout::{MAX_SYLLABLE_KEYS, qwerty};
use crate::lm::Cost;

// These costs are set by judgement, and each comes with the odds that it stands for. If they were
// lower, initials and English would be "mended" into pinyin; if higher, real slips would stand.

/// Doubling a given key, dropping one, or swapping two: 1 in 700 each.
pub(crate) const SLIP_COST: Cost = Cost::from_nats(6.5);
/// The same where the keys are whole syllables as they stand: 1 in 8,000, so that those mostly win.
const HIDDEN_SLIP_COST: Cost = Cost::from_nats(9.0);
/// Hitting a given neighbour of a key: 1 in 3,000.
const NEIGHBOUR_COST: Cost = Cost::from_nats(8.0);
/// Where most keys are initials, a run with no vowel is mended only if it is at least this long.
/// Almost any shorter one is one slip away from some syllable.
const MIN_VOWELLESS_KEYS: usize = 3;

/// Adds the syllables that are one slip away from keys that do not read well as they are.
pub(super) fn add_mended_syllables(builder: &mut ArcBuilder, splits: &BestSplits) {
    let (keys, keymap) = (builder.keys, builder.keymap);
    // Nobody drops every vowel by accident.
    let is_abbreviated = !keys.iter().filter_map(InputKey::code).any(|code| keymap.is_vowel(code));
    for from in 0..keys.len() {
        let nearby = &splits.key_penalties[from..keys.len().min(from + MAX_RUN_KEYS)];
        if !splits.is_boundary[from] && nearby.iter().all(|&penalty| penalty < GUESSED) {
            continue;
        }
        let (mut penalty, mut has_vowel) = (EXACT, false);
        for len in 1..=MAX_RUN_KEYS {
            let Some(run) = builder.run(from, len) else { break };
            penalty = penalty.max(nearby[len - 1]);
            has_vowel = has_vowel || keymap.is_vowel(run.padded_codes[len - 1]);
            if penalty >= GUESSED {
                if !is_abbreviated {
                    add_swap_between_syllables(builder, &run);
                }
                if has_vowel
                    || !splits.mostly_initials
                    || len >= MIN_VOWELLESS_KEYS && !is_abbreviated
                {
                    add_doubled_and_swapped(builder, &run, SLIP_COST);
                    add_neighbours(builder, &run);
                    add_dropped(builder, &run);
                }
            } else if has_vowel
                && spans_several_syllables(&run, splits)
                && keymap.exact(run.codes()).is_empty()
            {
                // Slips such as daio and tain happen to read as two syllables.
                let cost = if penalty == UNFINISHED { SLIP_COST } else { HIDDEN_SLIP_COST };
                add_doubled_and_swapped(builder, &run, cost);
            }
        }
    }
}

/// Whether the best splits have a boundary at each end of `run`, and another inside it.
#[inline]
fn spans_several_syllables(run: &KeyRun, splits: &BestSplits) -> bool {
    let is_boundary = &splits.is_boundary;
    is_boundary[run.from]
        && is_boundary[run.to]
        && is_boundary[run.from + 1..run.to].contains(&true)
}

/// Adds arcs that read `run` as the syllables that the keys `meant` spell, if there are any.
fn add_meant(builder: &mut ArcBuilder, run: &KeyRun, meant: &[u8], cost: Cost) {
    let spellings = builder.keymap.exact(meant);
    if !spellings.is_empty() {
        builder.add_syllables(run, spellings, cost, GUESSED, true);
    }
}

fn add_doubled_and_swapped(builder: &mut ArcBuilder, run: &KeyRun, cost: Cost) {
    for index in 1..run.len {
        let mut meant = run.padded_codes;
        if meant[index] == meant[index - 1] {
            meant.copy_within(index.., index - 1);
            add_meant(builder, run, &meant[..run.len - 1], cost);
        } else {
            meant.swap(index - 1, index);
            add_meant(builder, run, &meant[..run.len], cost);
        }
    }
}

fn add_neighbours(builder: &mut ArcBuilder, run: &KeyRun) {
    // With its only key replaced, nothing would be left of what was typed.
    if run.len == 1 {
        return;
    }
    for index in 0..run.len {
        for neighbour in qwerty::neighbours(run.padded_codes[index]) {
            let mut meant = run.padded_codes;
            meant[index] = neighbour;
            add_meant(builder, run, &meant[..run.len], NEIGHBOUR_COST);
        }
    }
}

fn add_dropped(builder: &mut ArcBuilder, run: &KeyRun) {
    // A consonant alone is already read as any syllable that it begins.
    let is_initial = run.len == 1 && !builder.keymap.is_vowel(run.padded_codes[0]);
    if run.len >= MAX_SYLLABLE_KEYS || is_initial {
        return;
    }
    for index in 0..=run.len {
        let mut meant = run.padded_codes;
        meant.copy_within(index..run.len, index + 1);
        for &dropped in builder.keymap.rules.droppable_keys {
            meant[index] = dropped;
            add_meant(builder, run, &meant[..=run.len], SLIP_COST);
        }
    }
}

/// Adds the two syllables that `run` and the keys after it would be, if its last key were swapped
/// with the next. Each bears half of the cost.
fn add_swap_between_syllables(builder: &mut ArcBuilder, run: &KeyRun) {
    let (keymap, half_cost) = (builder.keymap, Cost(SLIP_COST.0 / 2));
    if !builder.joins_previous(run.to) || run.len > MAX_SYLLABLE_KEYS {
        return;
    }
    for len in 1..=MAX_SYLLABLE_KEYS {
        let Some(next) = builder.run(run.to, len) else { break };
        let (mut first, mut second) = (run.padded_codes, next.padded_codes);
        std::mem::swap(&mut first[run.len - 1], &mut second[0]);
        if first == run.padded_codes || keymap.exact(&first[..run.len]).is_empty() {
            return;
        }
        if !keymap.exact(&second[..len]).is_empty() {
            add_meant(builder, run, &first[..run.len], half_cost);
            add_meant(builder, &next, &second[..len], half_cost);
        }
    }
}
