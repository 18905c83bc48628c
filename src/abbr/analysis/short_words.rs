//! The lexicon's short words, spelt out, so that they can be found by any of their characters.

use crate::abbr::words::LONGEST_WORD;
use crate::lattice::{Ranked, best_first};
use crate::lm::{Cost, Lm, WordId};
use std::sync::{Arc, OnceLock};

/// The most words that are listed: many times those of any shipped model.
const MOST_WORDS: usize = 1 << 21;

/// A word that could be the root of some of its characters.
#[derive(Debug)]
pub(crate) struct Root {
    pub word: WordId,
    /// Its characters, with NULs after them.
    padded: [char; LONGEST_WORD],
    /// The cost of its shrinking to each bit pattern, once that has been asked.
    pub shrinking: OnceLock<Box<[Cost; 1 << LONGEST_WORD]>>,
}

impl Root {
    pub fn new(word: WordId, text: &[char]) -> Self {
        let padded = std::array::from_fn(|at| text.get(at).copied().unwrap_or('\0'));
        Self { word, padded, shrinking: OnceLock::new() }
    }

    pub fn text(&self) -> &[char] {
        &self.padded[..self.padded.iter().position(|&c| c == '\0').unwrap_or(LONGEST_WORD)]
    }
}

#[derive(Debug)]
struct RootIndex {
    /// Commonest first.
    roots: Vec<Root>,
    /// Each character of each root, with the root's number, in order.
    by_char: Vec<Ranked>,
}

/// The words of one language model, for one abbreviation model. They are listed when first asked
/// for, and clones share them.
#[derive(Debug, Clone, Default)]
pub(crate) struct ShortWords(Arc<OnceLock<RootIndex>>);

fn index(Lm { lexicon, ngrams, .. }: &Lm) -> RootIndex {
    let mut level =
        Vec::from_iter((0..lexicon.chars.len()).map(|unit| (unit, unit, ['\0'; LONGEST_WORD])));
    let mut roots = Vec::new();
    for depth in 0..LONGEST_WORD {
        for (unit, node, mut text) in std::mem::take(&mut level) {
            text[depth] = lexicon.char(unit);
            roots.extend(lexicon.word(node).map(|word| Root::new(word, &text)));
            let branches = lexicon.branches(node).take(MOST_WORDS.saturating_sub(level.len()));
            level.extend(
                branches.map(|branch| lexicon.child(branch)).map(|(unit, node)| (unit, node, text)),
            );
        }
    }
    let (roots, mut by_char) =
        (best_first(roots, |root| ngrams.unigram(root.word).score()), Vec::new());
    for (number, root) in roots.iter().enumerate() {
        by_char.extend(root.text().iter().map(|&c| Ranked::new(c as i32, number)));
    }
    by_char.sort_unstable();
    by_char.dedup();
    RootIndex { roots, by_char }
}

impl ShortWords {
    /// The words that have `c` in them, commonest first.
    pub fn containing(&self, lm: &Lm, c: char) -> impl Iterator<Item = &Root> {
        let RootIndex { roots, by_char } = self.0.get_or_init(|| index(lm));
        let [start, end] = [0, 1]
            .map(|next| by_char.partition_point(|&entry| entry < Ranked::new(c as i32 + next, 0)));
        by_char[start..end].iter().map(|entry| &roots[entry.index()])
    }
}
