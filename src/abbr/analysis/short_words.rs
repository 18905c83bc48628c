//! An index from each character to the lexicon's short words that contain it. The trie can find a
//! word only by its beginning, but an abbreviation may keep any character.

use crate::abbr::model::BIT_PATTERNS;
use crate::abbr::words::MAX_WORD_CHARS;
use crate::lattice::{Ranked, best_first};
use crate::lm::{Cost, Lm, WordId};
use std::sync::{Arc, OnceLock};

/// The most words of one length that are indexed, which bounds the memory that a crafted model can
/// ask for. It is many times the words of any shipped model.
const MAX_WORDS: usize = 1 << 21;

/// A word that an abbreviation may have taken some characters from.
#[derive(Debug)]
pub(crate) struct Root {
    pub word: WordId,
    /// Its characters, padded with NULs.
    padded: [char; MAX_WORD_CHARS],
    /// The cost of abbreviating it by each bit pattern, cached on first use.
    pub pattern_costs: OnceLock<Box<[Cost; BIT_PATTERNS]>>,
}

impl Root {
    pub fn new(word: WordId, text: &[char]) -> Self {
        let padded = std::array::from_fn(|at| text.get(at).copied().unwrap_or('\0'));
        Self { word, padded, pattern_costs: OnceLock::new() }
    }

    pub fn text(&self) -> &[char] {
        &self.padded[..self.padded.iter().position(|&c| c == '\0').unwrap_or(MAX_WORD_CHARS)]
    }
}

#[derive(Debug)]
struct RootIndex {
    /// The short words, commonest first.
    roots: Vec<Root>,
    /// Each character of each root with the root's index in `roots`, sorted.
    by_char: Vec<Ranked>,
}

/// The index of one language model's short words, with costs cached for one abbreviation model. It
/// is built on first use, and clones share it.
#[derive(Debug, Clone, Default)]
pub(crate) struct ShortWords(Arc<OnceLock<RootIndex>>);

/// Walks the first levels of the lexicon's trie, breadth first.
fn build_index(Lm { lexicon, ngrams, .. }: &Lm) -> RootIndex {
    let mut level =
        Vec::from_iter((0..lexicon.chars.len()).map(|unit| (unit, unit, ['\0'; MAX_WORD_CHARS])));
    let mut roots = Vec::new();
    for depth in 0..MAX_WORD_CHARS {
        for (unit, node, mut text) in std::mem::take(&mut level) {
            text[depth] = lexicon.char(unit);
            roots.extend(lexicon.word(node).map(|word| Root::new(word, &text)));
            let branches = lexicon.branches(node).take(MAX_WORDS.saturating_sub(level.len()));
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
        let RootIndex { roots, by_char } = self.0.get_or_init(|| build_index(lm));
        let [start, end] = [0, 1]
            .map(|next| by_char.partition_point(|&entry| entry < Ranked::new(c as i32 + next, 0)));
        by_char[start..end].iter().map(|entry| &roots[entry.index()])
    }
}
