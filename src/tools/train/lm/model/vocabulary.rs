//! A numbered set of words that can split text into them.

use crate::lattice::cheapest_split;
use crate::lm::WordId;
use rustc_hash::FxHashMap;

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

    /// Appends the cheapest words that spell `clause`, none longer than `longest`, and gives their cost.
    pub fn split(
        &self,
        clause: &[char],
        costs: &[f32],
        longest: usize,
        words: &mut Vec<u32>,
    ) -> f32 {
        let (cost, parts) = cheapest_split(clause.len(), |start, offers| {
            let mut node = 0;
            for (end, &c) in (start + 1..).zip(clause[start..].iter().take(longest)) {
                let Some(&(next, id)) = self.branches.get(&(node, c)) else { break };
                if id != NO_WORD {
                    offers.offer(end, costs[id as usize], id);
                }
                node = next;
            }
            if offers.is_empty() {
                offers.offer(start + 1, costs[WordId::UNKNOWN.index()], WordId::UNKNOWN.0);
            }
        });
        words.extend(parts.map(|(_, word)| word));
        cost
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
