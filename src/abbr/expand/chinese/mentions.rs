//! Indexes the runs of words in a text that could be full forms, so that an abbreviation can be
//! matched with a name that the same text spells out.

use crate::abbr::words::{is_function_word, is_subsequence};
use crate::lattice::{Word, best_first};
use crate::text::is_han;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

// These bounds cover most names of organisations. Looser ones would find a few more, along with
// many chance matches, each of which takes the expander's time.

/// The most words in a run.
const MAX_RUN_WORDS: usize = 5;
/// The lengths that a run may have.
const RUN_CHARS: RangeInclusive<usize> = 3..=14;
/// A run may have this many characters for each of its abbreviation's.
const MAX_LENGTH_RATIO: usize = 3;
/// It may have this many more on top of that.
const EXTRA_LENGTH: usize = 2;
/// An abbreviation's last character must be among this many at the end of the run.
const END_CHARS: usize = 5;
/// How many runs are returned for one abbreviation.
const MAX_MATCHES: usize = 6;

#[derive(Debug, Default)]
pub(crate) struct Mentions {
    /// For each character, the numbers of the runs that have it in their first word.
    by_char: BTreeMap<Vec<char>, Vec<usize>>,
    /// The number of each run, as a list of one. The two maps have the same type so that the wasm
    /// holds the code of only one.
    numbers: BTreeMap<Vec<char>, Vec<usize>>,
    /// Each run, folded and as it was first written.
    runs: Vec<(Vec<char>, String)>,
}

impl Mentions {
    /// Indexes the runs of a clause's `words` that have no function word in them. `written` is the
    /// clause as the text has it, and `symbols` is the same folded.
    pub fn add(&mut self, symbols: &[char], written: &[char], words: &[Word]) {
        let usable = |word: &&Word| {
            let text = &symbols[word.span.clone()];
            text.iter().all(|&c| is_han(c)) && !is_function_word(text)
        };
        for (index, first) in words.iter().enumerate().filter(|(_, first)| first.span.len() > 1) {
            for last in words[index..].iter().take(MAX_RUN_WORDS).take_while(usable) {
                let span = first.span.start..last.span.end;
                let (run, number) = (&symbols[span.clone()], self.runs.len());
                if RUN_CHARS.contains(&run.len()) && !self.numbers.contains_key(run) {
                    for &c in &run[..first.span.len()] {
                        self.by_char.entry(vec![c]).or_default().push(number);
                    }
                    self.numbers.entry(run.to_vec()).or_default().push(number);
                    self.runs.push((run.to_vec(), written[span].iter().collect()));
                }
            }
        }
    }

    /// How the text writes `run`, if it has it.
    pub fn written(&self, run: &[char]) -> Option<&str> {
        self.numbers.get(run).map(|number| self.runs[number[0]].1.as_str())
    }

    /// The shortest few runs that `short` could be an abbreviation of. A run that has `short` in it
    /// unbroken is left out.
    pub fn abbreviated_by(&self, short: &[char]) -> Vec<Vec<char>> {
        let listed =
            short.get(..1).and_then(|first| self.by_char.get(first)).map_or(&[][..], Vec::as_slice);
        let fits = |run: &&Vec<char>| {
            let end = &run[run.len().saturating_sub(END_CHARS)..];
            run.len() <= MAX_LENGTH_RATIO * short.len() + EXTRA_LENGTH
                && short.last().is_some_and(|last| end.contains(last))
                && is_subsequence(short, run.iter().copied())
                && !run.windows(short.len()).any(|part| part == short)
        };
        let runs = listed.iter().map(|&number| &self.runs[number].0).filter(fits).collect();
        best_first(runs, |run| -(run.len() as f64)).into_iter().take(MAX_MATCHES).cloned().collect()
    }
}
