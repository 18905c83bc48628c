//! Every way to split keys into syllables, as a graph with a node between each two keys.
//!
//! All exact splits are kept. A guess (an initial alone, a letter left as it is) is kept only where
//! no exact split does better. Slips and English are added beside them, and the lattice decides.

use super::ConvertOptions;
use super::keys::InputKey;
use super::latin::TermWalks;
use super::slips::Doubts;
use super::spelling::{KeySpellings, LONGEST};
use super::step::{GUESSED, Meaning, Step};
use super::syllables::Stepper;
use crate::hanzi::Sound;
use crate::lm::Supplement;

const UNREACHED: u32 = u32::MAX / 4;

/// The least doubt on a way to a node from the start, and from it to the end.
#[derive(Debug, Clone, Copy)]
struct Ways {
    before: u32,
    after: u32,
}

/// Works out the `ways` of each node up to the `last`. `steps` are in order of origin or of destination;
/// either puts a step after those that lead to it.
fn least_doubt(steps: &[Step], last: usize, ways: &mut Vec<Ways>) {
    ways.clear();
    ways.resize(last + 1, Ways { before: UNREACHED, after: UNREACHED });
    (ways[0].before, ways[last].after) = (0, 0);
    for (step, back) in steps.iter().zip(steps.iter().rev()) {
        ways[step.to].before = ways[step.to].before.min(ways[step.from].before + step.doubt);
        ways[back.from].after = ways[back.from].after.min(ways[back.to].after + back.doubt);
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Graph {
    /// Every syllable and single key of the input, in order of origin.
    all: Vec<Step>,
    /// The steps that lie on some way through the keys, in order of destination.
    pub steps: Vec<Step>,
    /// Whether some key is no part of a syllable.
    pub has_guesses: bool,
    term_walks: TermWalks,
    // The rest is working memory.
    /// The steps that are kept of `all`, and those added to them.
    unsorted: Vec<Step>,
    earlier: Vec<Step>,
    doubts: Doubts,
    ways: Vec<Ways>,
    places: Vec<usize>,
}

impl Graph {
    /// Becomes the graph of `keys`, whose first `same` are those that it had. It gives the last node up to
    /// which nothing has changed.
    pub fn read(
        &mut self,
        (keys, same): (&[InputKey], usize),
        spellings: &KeySpellings,
        supplement: &Supplement,
        options: &ConvertOptions,
    ) -> usize {
        // A step looks at the key after its syllable, and no further.
        let (unchanged, layout) = (same.saturating_sub(LONGEST + 1), options.layout);
        self.all.truncate(self.all.partition_point(|step| step.from < unchanged));
        self.term_walks.keep_within(unchanged);
        let mut stepper = Stepper { keys, spellings, layout, steps: &mut self.all };
        (unchanged..keys.len()).for_each(|from| stepper.add_steps(from));
        self.keep_least_doubtful(keys);
        self.has_guesses = self.doubts.of_key.iter().any(|&doubt| doubt >= GUESSED);

        let mut stepper = Stepper { keys, spellings, layout, steps: &mut self.unsorted };
        if options.typos {
            stepper.add_slips(&self.doubts);
        }
        stepper.add_terms(&supplement.terms, &self.all, &self.doubts, &mut self.term_walks);
        stepper.add_spelt_words(supplement, &self.doubts);
        std::mem::swap(&mut self.steps, &mut self.earlier);
        self.sort_by_destination(keys.len());
        least_doubt(&self.steps, keys.len(), &mut self.ways);
        self.steps
            .retain(|step| self.ways[step.from].before.max(self.ways[step.to].after) < UNREACHED);

        let same_steps =
            self.earlier.iter().zip(&self.steps).take_while(|(old, new)| old == new).count();
        let changed =
            [&self.earlier, &self.steps].into_iter().filter_map(|steps| steps.get(same_steps));
        changed.fold(same, |kept, step| kept.min(step.to - 1))
    }

    /// Keeps the exact steps and the guesses that are needed, and notes how well the keys read so.
    fn keep_least_doubtful(&mut self, keys: &[InputKey]) {
        least_doubt(&self.all, keys.len(), &mut self.ways);
        let (ways, Doubts { of_key, on_way, mostly_initials }) = (&self.ways, &mut self.doubts);
        let least = ways[0].after;
        let letters = keys.iter().filter(|key| key.code().is_some()).count() as u32;
        // Where most keys are initials, so may be those that happen to spell a syllable.
        *mostly_initials = least / GUESSED * 2 > letters;
        let on_best =
            |step: &Step| ways[step.from].before + step.doubt + ways[step.to].after == least;

        of_key.clear();
        of_key.resize(keys.len(), 0);
        for step in self.all.iter().filter(|step| step.doubt > 0 && on_best(step)) {
            of_key[step.from..step.to].iter_mut().for_each(|doubt| *doubt = step.doubt.max(*doubt));
        }
        // The same goes for a key just before an initial: ㄕ is a syllable, but in ㄕㄇ it is not.
        let before_guess = |step: &Step| {
            step.doubt == GUESSED && of_key.get(step.to).is_some_and(|&doubt| doubt > 0)
        };
        let initial = |step: &Step| {
            (*mostly_initials || before_guess(step))
                && matches!(step.meaning, Meaning::Sound { .. })
        };
        let tail = |step: &Step| step.doubt < GUESSED && least >= GUESSED;
        self.unsorted.clear();
        self.unsorted.extend(
            self.all
                .iter()
                .filter(|step| step.doubt == 0 || on_best(step) || initial(step) || tail(step)),
        );
        on_way.clear();
        on_way.extend(ways.iter().map(|way| way.before + way.after == least));
    }

    /// A counting sort, which also drops a step that repeats the one before it.
    fn sort_by_destination(&mut self, last: usize) {
        let places = &mut self.places;
        places.clear();
        places.resize(last + 2, 0);
        self.unsorted.iter().for_each(|step| places[step.to + 1] += 1);
        (1..places.len()).for_each(|node| places[node] += places[node - 1]);
        self.steps.clone_from(&self.unsorted);
        for &step in &self.unsorted {
            self.steps[places[step.to]] = step;
            places[step.to] += 1;
        }
        self.steps.dedup();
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
