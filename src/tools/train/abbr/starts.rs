//! Learns where the full form of a definition starts.
//!
//! No labelled set marks that, so the examples come from raw text in two ways. The text before a
//! quotation mark, a Latin word or a known name is a *lead-in*: the kind of text that comes before
//! a name. Putting a labelled full form after one makes an example. And where one term is defined
//! after several different lead-ins, it starts where they stop differing.

use super::Pair;
use crate::abbr::find::definitions::SentenceScanner;
use crate::abbr::find::definitions::chinese::by_short_marker;
use crate::abbr::model::{BEGINS_NAME, PRECEDES_NAME, WITHIN_NAME, text_key};
use crate::abbr::words::{Phrase, is_subsequence};
use crate::lattice::Segmenter;
use crate::lm::Lm;
use crate::store::{Counts, Key};
use crate::text::is_han;
use fastrand::Rng;
use rayon::prelude::*;
use rustc_hash::FxHashMap;
use std::collections::{BTreeMap, BTreeSet};

/// The most characters of a lead-in that are kept. More would add candidates that are plainly
/// wrong, and slow training.
const MAX_LEAD_CHARS: usize = 14;
/// The fewest characters in the full form of an example. Shorter endings are often shared by
/// chance.
const MIN_FULL_CHARS: usize = 4;
/// How many counts of words' roles are kept: what fits the model's file.
const MAX_ROLE_COUNTS: usize = 30_000;
/// How many examples are made from lead-ins. More would make training slower. The shares below are
/// about what the corpus's own definitions show.
const SYNTHETIC_EXAMPLES: usize = 60_000;
/// The share of them that begin their clause, with no lead-in.
const NO_LEAD_SHARE: f32 = 0.35;
/// The share that are given a Latin acronym.
const ACRONYM_SHARE: f32 = 0.25;
/// The share that are given a label such as 本法, which takes nothing from the full form.
const LABEL_SHARE: f32 = 0.15;
/// An acronym mostly has a letter for each Chinese word. These are how many more, drawn evenly.
const SPARE_LETTERS: [isize; 10] = [-2, -1, -1, 0, 0, 0, 0, 0, 1, 1];
/// The least chance that a lead-in is kept, whatever word it ends with.
const MIN_KEEP_PROBABILITY: f64 = 0.03;

/// What a corpus shows of the text before names.
#[derive(Debug, Default)]
pub(crate) struct LeadIns {
    /// Runs of text that end where a name begins: one of an organisation, and any other.
    before_names: Vec<Vec<char>>,
    before_terms: Vec<Vec<char>>,
    /// What [`marked_definitions`] finds.
    marked: Vec<(Vec<char>, Vec<char>, bool)>,
}

/// A run of text that ends with the full form of `short`, which begins at `start`.
pub(super) struct StartExample {
    pub run: Vec<char>,
    pub short: Vec<char>,
    pub start: usize,
}

/// The abbreviations that a marker such as 简称 defines in the folded `text`. Each comes with the
/// run of text that ends with its full form, and with whether that run is quoted.
fn marked_definitions(text: &[char]) -> Vec<(Vec<char>, Vec<char>, bool)> {
    /// The first character of each marker. Testing for these skips most positions quickly.
    const MARKER_INITIALS: &str = "简下略缩以";
    let sentence = SentenceScanner(text.to_vec());
    let found = (0..text.len())
        .filter(|&at| MARKER_INITIALS.contains(text[at]))
        .filter_map(|at| by_short_marker(&sentence, at));
    found.map(|((short, run), quoted)| (text[short].to_vec(), text[run].to_vec(), quoted)).collect()
}

impl LeadIns {
    /// Reads a folded `text`, where `begins_name` says whether a known name begins some characters.
    pub fn read(&mut self, text: &[char], begins_name: impl Fn(&[char]) -> bool) {
        let mut start = 0;
        for (at, &c) in text.iter().enumerate() {
            let lead = || text[start.max(at.saturating_sub(MAX_LEAD_CHARS))..at].to_vec();
            if !is_han(c) {
                let begins_term = "《“「".contains(c) || c.is_ascii_uppercase();
                self.before_terms.extend((begins_term && start < at).then(lead));
                start = at + 1;
            } else if start < at && begins_name(&text[at..]) {
                self.before_names.push(lead());
            }
        }
        self.marked.extend(marked_definitions(text));
    }

    pub fn append(&mut self, other: Self) {
        self.before_names.extend(other.before_names);
        self.before_terms.extend(other.before_terms);
        self.marked.extend(other.marked);
    }

    /// The lead-ins of each kind, but for those that `is_part_of_name` finds to be no such thing.
    pub(super) fn without(&self, is_part_of_name: impl Fn(&[char]) -> bool) -> [Vec<&[char]>; 2] {
        [&self.before_names, &self.before_terms].map(|leads| {
            leads.iter().map(Vec::as_slice).filter(|lead| !is_part_of_name(lead)).collect()
        })
    }

    /// The definitions whose full form also follows other text, or begins its clause.
    pub(super) fn confirmed(&self) -> Vec<StartExample> {
        let mut runs: BTreeMap<&[char], BTreeSet<&[char]>> = BTreeMap::new();
        self.marked
            .iter()
            .for_each(|(short, run, _)| _ = runs.entry(short).or_default().insert(run));
        let mut examples = Vec::new();
        for (short, runs) in &runs {
            for run in runs {
                let shared = |other: &&[char]| {
                    other.iter().rev().zip(run.iter().rev()).take_while(|(a, b)| a == b).count()
                };
                let lengths: Vec<usize> =
                    runs.iter().filter(|other| other != &run).map(shared).collect();
                let agreed = lengths
                    .iter()
                    .copied()
                    .min()
                    .filter(|&least| least >= MIN_FULL_CHARS && lengths.len() > 1);
                examples.extend(agreed.map(|length| StartExample {
                    run: run.to_vec(),
                    short: short.to_vec(),
                    start: run.len() - length,
                }));
            }
        }
        examples
    }

    /// The abbreviations that take nothing from their full forms.
    fn labels(&self) -> Vec<&Vec<char>> {
        let labels = self
            .marked
            .iter()
            .filter(|(short, run, _)| !is_subsequence(short, run.iter().copied()));
        labels.map(|(short, ..)| short).filter(|short| short.iter().all(|&c| is_han(c))).collect()
    }

    /// Examples made of `leads` and of pairs from each of `styles` in turn.
    pub(super) fn synthetic_examples(
        &self,
        lm: &Lm,
        leads: &[Vec<&[char]>; 2],
        styles: &[Vec<&Pair>],
    ) -> Vec<StartExample> {
        let (mut random, labels, mut segmenter) =
            (Rng::with_seed(5), self.labels(), Segmenter::default());
        let example = |number: usize| {
            let pair = *random.choice(&styles[number % styles.len()])?;
            let leads = &leads[random.usize(..2)];
            let lead = if random.f32() < NO_LEAD_SHARE { &[] } else { *random.choice(leads)? };
            let short = match random.f32() {
                draw if draw < ACRONYM_SHARE || pair.short.is_empty() => {
                    let words = Phrase::new(lm, &mut segmenter, &pair.full)
                        .words
                        .iter()
                        .filter(|word| word.len() > 1)
                        .count();
                    vec![
                        'A';
                        words.saturating_add_signed(*random.choice(&SPARE_LETTERS)?).clamp(2, 6)
                    ]
                }
                draw if draw < ACRONYM_SHARE + LABEL_SHARE => random.choice(&labels)?.to_vec(),
                _ => pair.short.clone(),
            };
            (pair.full.len() >= MIN_FULL_CHARS).then(|| StartExample {
                run: [lead, &pair.full].concat(),
                short,
                start: lead.len(),
            })
        };
        (0..SYNTHETIC_EXAMPLES).filter_map(example).collect()
    }
}

/// How often each word is within `names`, begins them, and ends `leads`.
pub(super) fn roles(lm: &Lm, names: &[&[char]], leads: &[&[char]]) -> Counts {
    let roles = |segmenter: &mut Segmenter, (text, is_name): (&&[char], bool)| {
        let phrase = Phrase::new(lm, segmenter, text);
        if !is_name {
            return vec![(text_key(phrase.last_word()), PRECEDES_NAME)];
        }
        let within = phrase.all_words().map(|word| (text_key(word), WITHIN_NAME));
        within.chain([(text_key(phrase.word(0)), BEGINS_NAME)]).collect()
    };
    let texts =
        names.par_iter().map(|name| (name, true)).chain(leads.par_iter().map(|lead| (lead, false)));
    let mut counts: FxHashMap<(Key, usize), u32> = FxHashMap::default();
    for role in texts.map_init(Segmenter::default, roles).flatten().collect::<Vec<_>>() {
        *counts.entry(role).or_default() += 1;
    }
    let mut counts = Vec::from_iter(counts);
    counts.sort_unstable_by_key(|&(role, count)| (std::cmp::Reverse(count), role));
    Counts::new(counts.into_iter().take(MAX_ROLE_COUNTS))
}

/// Drops most of the `leads` that end in a word of names. A noun may stand before a quoted name, but
/// with no mark between them it is mostly read as a part of it.
pub(super) fn thin_out(leads: &mut Vec<&[char]>, lm: &Lm, roles: &Counts) {
    let (mut random, mut segmenter) = (Rng::with_seed(9), Segmenter::default());
    leads.retain(|lead| {
        let counts = roles.by_tag(text_key(Phrase::new(lm, &mut segmenter, lead).last_word()));
        let precedes = counts[PRECEDES_NAME] + 1.0;
        random.f64()
            < (precedes / (precedes + counts[WITHIN_NAME])).powi(2).max(MIN_KEEP_PROBABILITY)
    });
}
