//! Every way to split keys into syllables, as a graph with a node between each two keys.
//!
//! All exact splits are kept. A guess (an initial alone, a letter left as it is) is kept only where
//! no exact split does better. Slips and English are added beside them, and the lattice decides.

use super::ConvertOptions;
use super::keys::InputKey;
use super::slips::Doubts;
use super::spelling::{KeySpellings, LONGEST};
use super::step::{GUESSED, Meaning, Step};
use super::syllables::Stepper;
use crate::lm::Supplement;
use crate::text::Sound;

const UNREACHED: u32 = u32::MAX / 4;

/// For each node, the least doubt on a way to it from the start, and from it to the end. `steps` are
/// in order of origin or of destination; either puts a step after those that lead to it.
fn least_doubt(steps: &[Step], last: usize) -> (Vec<u32>, Vec<u32>) {
    let mut before = vec![UNREACHED; last + 1];
    let mut after = before.clone();
    (before[0], after[last]) = (0, 0);
    for (step, back) in steps.iter().zip(steps.iter().rev()) {
        before[step.to] = before[step.to].min(before[step.from] + step.doubt);
        after[back.from] = after[back.from].min(after[back.to] + back.doubt);
    }
    (before, after)
}

/// The exact steps of `all` and the guesses that are needed, and how well the keys read so.
fn least_doubtful(all: &[Step], keys: &[InputKey]) -> (Vec<Step>, Doubts) {
    let (before, after) = least_doubt(all, keys.len());
    let least = after[0];
    let letters = keys.iter().filter(|key| key.code().is_some()).count() as u32;
    // Where most keys are initials, so may be those that happen to spell a syllable.
    let mostly_initials = least / GUESSED * 2 > letters;
    let on_best = |step: &Step| before[step.from] + step.doubt + after[step.to] == least;

    let mut of_key = vec![0; keys.len()];
    for step in all.iter().filter(|step| step.doubt > 0 && on_best(step)) {
        of_key[step.from..step.to].iter_mut().for_each(|doubt| *doubt = step.doubt.max(*doubt));
    }
    // The same goes for a key just before an initial: ㄕ is a syllable, but in ㄕㄇ it is not.
    let before_guess =
        |step: &Step| step.doubt == GUESSED && of_key.get(step.to).is_some_and(|&doubt| doubt > 0);
    let initial = |step: &Step| {
        (mostly_initials || before_guess(step)) && matches!(step.meaning, Meaning::Sound { .. })
    };
    let tail = |step: &Step| step.doubt < GUESSED && least >= GUESSED;
    // There is room for the slips and the terms that are added to them.
    let mut kept = Vec::with_capacity(2 * all.len());
    kept.extend(
        all.iter().filter(|step| step.doubt == 0 || on_best(step) || initial(step) || tail(step)),
    );
    let on_way = before.iter().zip(&after).map(|(before, after)| before + after == least).collect();
    (kept, Doubts { of_key, on_way, mostly_initials })
}

/// A counting sort by destination, which also drops a step that repeats the one before it.
fn by_destination(steps: &[Step], last: usize) -> Vec<Step> {
    let (mut places, mut sorted) = (vec![0; last + 2], steps.to_vec());
    steps.iter().for_each(|step| places[step.to + 1] += 1);
    (1..places.len()).for_each(|node| places[node] += places[node - 1]);
    for &step in steps {
        sorted[places[step.to]] = step;
        places[step.to] += 1;
    }
    sorted.dedup();
    sorted
}

#[derive(Debug, Clone, Default)]
pub(super) struct Graph {
    /// Every syllable and single key of the input, in order of origin.
    all: Vec<Step>,
    /// The steps that lie on some way through the keys, in order of destination.
    pub steps: Vec<Step>,
    /// Whether some key is no part of a syllable.
    pub has_guesses: bool,
}

impl Graph {
    /// Becomes the graph of `keys`, whose first `same` are those that it had, and gives its old steps.
    pub fn read(
        &mut self,
        (keys, same): (&[InputKey], usize),
        spellings: &KeySpellings,
        supplement: &Supplement,
        options: &ConvertOptions,
    ) -> Vec<Step> {
        // A step looks at the key after its syllable, and no further.
        let unchanged = same.saturating_sub(LONGEST + 1);
        let mut steps = std::mem::take(&mut self.all);
        steps.truncate(steps.partition_point(|step| step.from < unchanged));
        let mut stepper = Stepper { keys, spellings, layout: options.layout, steps };
        (unchanged..keys.len()).for_each(|from| stepper.add_steps(from));
        let (kept, doubts) = least_doubtful(&stepper.steps, keys);
        self.all = std::mem::replace(&mut stepper.steps, kept);
        self.has_guesses = doubts.of_key.iter().any(|&doubt| doubt >= GUESSED);

        if options.typos {
            stepper.add_slips(&doubts);
        }
        stepper.add_terms(&supplement.terms, &self.all, &doubts);
        stepper.add_spelt_words(supplement, &doubts);
        let mut steps = by_destination(&stepper.steps, keys.len());
        let (before, after) = least_doubt(&steps, keys.len());
        steps.retain(|step| before[step.from].max(after[step.to]) < UNREACHED);
        std::mem::replace(&mut self.steps, steps)
    }

    /// The steps that lead to `node`.
    pub fn arriving(&self, node: usize) -> &[Step] {
        let rest = &self.steps[self.steps.partition_point(|step| step.to < node)..];
        &rest[..rest.iter().take_while(|step| step.to == node).count()]
    }

    /// Appends the node at which each of `sounds` starts, if they can lead from `from` to `to`.
    pub fn align(&self, from: usize, to: usize, sounds: &[Sound], nodes: &mut Vec<usize>) -> bool {
        let Some((sound, before)) = sounds.split_last() else { return from == to };
        let mut tried = usize::MAX;
        let mut fits = |step: &&Step| {
            step.may_sound(sound.syllable)
                && step.from >= from + before.len()
                && std::mem::replace(&mut tried, step.from) != step.from
                && self.align(from, step.from, before, nodes)
        };
        let start = self.arriving(to).iter().find(|step| fits(step)).map(|step| step.from);
        nodes.extend(start);
        start.is_some()
    }
}
