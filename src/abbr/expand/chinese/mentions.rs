//! The runs of words in a text that could be full forms.

use crate::abbr::words::{is_function_word, is_subsequence};
use crate::lattice::{Word, best_first};
use crate::text::is_han;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

// These are chosen, to cover most names of organisations.

/// The most words in a run, and its lengths in characters.
const MOST_WORDS: usize = 5;
const LENGTHS: RangeInclusive<usize> = 3..=14;
/// A run has at most three characters for each of its abbreviation's, and two more.
const PER_CHARACTER: usize = 3;
const SLACK: usize = 2;
/// An abbreviation's last character is among this many at the end of the run.
const NEAR_END: usize = 5;
/// How many runs are offered for one abbreviation.
const OFFERED: usize = 6;

#[derive(Debug, Default)]
pub(crate) struct Mentions {
    /// Under each character of the first word, the runs.
    by_char: BTreeMap<Vec<char>, Vec<usize>>,
    /// Under each run, its number alone, so that the wasm needs only one kind of map.
    numbers: BTreeMap<Vec<char>, Vec<usize>>,
    /// Each run, folded and as it was first written.
    runs: Vec<(Vec<char>, String)>,
}

impl Mentions {
    /// Notes the runs of a clause that have no function word in them. `symbols` are `written`, folded.
    pub fn add(&mut self, symbols: &[char], written: &[char], words: &[Word]) {
        let usable = |word: &&Word| {
            let text = &symbols[word.span.clone()];
            text.iter().all(|&c| is_han(c)) && !is_function_word(text)
        };
        for (index, first) in words.iter().enumerate().filter(|(_, first)| first.span.len() > 1) {
            for last in words[index..].iter().take(MOST_WORDS).take_while(usable) {
                let span = first.span.start..last.span.end;
                let (run, number) = (&symbols[span.clone()], self.runs.len());
                if LENGTHS.contains(&run.len()) && !self.numbers.contains_key(run) {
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

    /// The shortest few runs that `short` could abbreviate without being a part of them.
    pub fn abbreviated_by(&self, short: &[char]) -> Vec<Vec<char>> {
        let listed =
            short.get(..1).and_then(|first| self.by_char.get(first)).map_or(&[][..], Vec::as_slice);
        let fits = |run: &&Vec<char>| {
            let end = &run[run.len().saturating_sub(NEAR_END)..];
            run.len() <= PER_CHARACTER * short.len() + SLACK
                && short.last().is_some_and(|last| end.contains(last))
                && is_subsequence(short, run.iter().copied())
                && !run.windows(short.len()).any(|part| part == short)
        };
        let runs = listed.iter().map(|&number| &self.runs[number].0).filter(fits).collect();
        best_first(runs, |run| -(run.len() as f64)).into_iter().take(OFFERED).cloned().collect()
    }
}
