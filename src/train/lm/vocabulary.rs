//! A numbered set of words that can split text into them, and word lists read from files.

use crate::Script;
use crate::files::{Reader, name};
use crate::lm::WordId;
use crate::text::is_han;
use crate::train::{corpus::Source, scripts};
use anyhow::{Result, ensure};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

/// The longest word, in characters, that a word list may add.
const LONGEST: usize = 16;

/// Words with counts, which act in a mixture as a text with no word order.
pub(crate) struct WordList {
    pub name: String,
    pub words: Vec<(String, f64)>,
}

impl WordList {
    /// Reads rows of a word and, optionally, its count. Words that are not Chinese are left out.
    pub fn read(reader: Reader, source: &Source, script: Script) -> Result<Self> {
        let mut words = reader.table(&source.path, |row| {
            let mut row = row.clone();
            if row.cell(1).is_empty() {
                row.cells = row.cell(0).split_whitespace().map(String::from).collect();
            }
            Ok((row.need(0, "a word")?.to_owned(), row.weight(1)?))
        })?;
        let listed = words.len();
        words.retain(|(word, _)| word.chars().all(is_han) && word.chars().count() <= LONGEST);
        ensure!(
            !words.is_empty(),
            "{} has no Chinese words in its first column",
            name(&source.path)
        );
        if words.len() < listed {
            crate::train::progress::note(format!(
                "{}: left out {} entries that are not Chinese words",
                name(&source.path),
                listed - words.len()
            ));
        }
        let mut list = Self {
            name: source.path.file_stem().unwrap_or_default().to_string_lossy().into(),
            words,
        };
        list.convert(source.script, script);
        Ok(list)
    }

    /// The words of a model, counted as often as it expects them.
    pub fn of_model(lm: &crate::lm::Lm) -> Result<Self> {
        let (vocabulary, model) = super::unpack::unpack(lm)?;
        let words = vocabulary
            .words
            .into_iter()
            .zip(model.marginals())
            .skip(WordId::SPECIAL.len())
            .collect();
        Ok(Self { name: "the built-in words".into(), words })
    }

    pub fn convert(&mut self, from: Option<Script>, to: Script) {
        self.words
            .par_iter_mut()
            .for_each(|(word, _)| *word = scripts::convert(word, from, to, false));
    }
}

/// A trie of words. It begins with the special words, at their own ids.
#[derive(Debug, Clone)]
pub(crate) struct Vocabulary {
    words: Vec<String>,
    /// From a node and a character to the next node and the word that ends there, if one does.
    branches: FxHashMap<(u32, char), (u32, u32)>,
}

const NO_WORD: u32 = u32::MAX;

impl Default for Vocabulary {
    fn default() -> Self {
        let mut vocabulary = Self { words: Vec::new(), branches: FxHashMap::default() };
        WordId::SPECIAL.iter().for_each(|c| _ = vocabulary.add(&c.to_string()));
        vocabulary
    }
}

impl Vocabulary {
    pub fn words(&self) -> &[String] {
        &self.words
    }

    pub fn len(&self) -> usize {
        self.words.len()
    }

    /// The id of a non-empty `word`, which is added if it is new.
    pub fn add(&mut self, word: &str) -> u32 {
        let mut last = (0, '\0');
        word.chars().fold(0, |node, c| {
            let next = self.branches.len() as u32 + 1;
            last = (node, c);
            self.branches.entry(last).or_insert((next, NO_WORD)).0
        });
        let (_, id) = self.branches.entry(last).or_default();
        if *id == NO_WORD {
            *id = self.words.len() as u32;
            self.words.push(word.to_owned());
        }
        *id
    }

    pub fn id(&self, word: &str) -> Option<u32> {
        let (_, id) = word
            .chars()
            .try_fold((0, NO_WORD), |(node, _), c| self.branches.get(&(node, c)).copied())?;
        (id != NO_WORD).then_some(id)
    }

    /// The words that the first one, two or more of `parts` spell.
    pub fn prefixes<'a>(
        &'a self,
        parts: impl Iterator<Item = &'a [char]> + 'a,
    ) -> impl Iterator<Item = u32> + 'a {
        let follow = |(node, _): &mut (u32, u32), part: &[char]| {
            let reached = part.iter().try_fold((*node, NO_WORD), |(node, _), &c| {
                self.branches.get(&(node, c)).copied()
            })?;
            *node = reached.0;
            Some(reached.1)
        };
        parts.scan((0, NO_WORD), follow).filter(|&id| id != NO_WORD)
    }

    /// The words that `keep` accepts, with the special ones, and the id that each had here.
    pub fn subset(&self, keep: impl Fn(usize) -> bool) -> (Self, Vec<usize>) {
        let ids: Vec<usize> =
            (0..self.len()).filter(|&id| id < WordId::SPECIAL.len() || keep(id)).collect();
        let mut subset = Self::default();
        ids.iter().for_each(|&id| _ = subset.add(&self.words[id]));
        (subset, ids)
    }

    /// Appends the cheapest words that spell `clause`, none longer than `longest`, and gives their
    /// cost. Training splits every clause many times, so this plain unigram Viterbi builds no lattice.
    pub fn split(
        &self,
        clause: &[char],
        costs: &[f32],
        longest: usize,
        words: &mut Vec<u32>,
    ) -> f32 {
        let unknown = WordId::UNKNOWN.0;
        let mut best = vec![(0.0, 0, unknown); clause.len() + 1];
        for start in (0..clause.len()).rev() {
            let mut here = (f32::MAX, start + 1, unknown);
            let mut node = 0;
            for (end, &c) in (start + 1..).zip(clause[start..].iter().take(longest)) {
                let Some(&(next, id)) = self.branches.get(&(node, c)) else { break };
                if id != NO_WORD && costs[id as usize] + best[end].0 < here.0 {
                    here = (costs[id as usize] + best[end].0, end, id);
                }
                node = next;
            }
            best[start] = if here.2 == unknown {
                (costs[unknown as usize] + best[start + 1].0, start + 1, unknown)
            } else {
                here
            };
        }
        let mut at = 0;
        while at < clause.len() {
            words.push(best[at].2);
            at = best[at].1;
        }
        best[0].0
    }

    /// The words of some lines of clauses, with a boundary after each clause.
    pub fn split_lines(&self, text: &str, costs: &[f32]) -> Vec<u32> {
        let (mut words, mut clause) = (Vec::new(), Vec::new());
        for line in text.lines() {
            clause.clear();
            clause.extend(line.chars());
            self.split(&clause, costs, usize::MAX, &mut words);
            words.push(WordId::BOUNDARY.0);
        }
        words
    }
}
