//! The text of evaluation sets, which training must not see.

use super::scripts;
use crate::hanzi::Script;
use crate::text::{clauses, is_han};
use crate::tools::files::Reader;
use anyhow::Result;
use rustc_hash::{FxBuildHasher, FxHashSet};
use std::hash::BuildHasher;
use std::path::PathBuf;

/// A shorter sentence within a row, such as 好的, is in every corpus and gives nothing away. Chosen.
const DISTINCTIVE: usize = 5;

fn hash_of_han(text: &str) -> (u64, usize) {
    let han: Vec<char> = text.chars().filter(|&c| is_han(c)).collect();
    (FxBuildHasher.hash_one(&han), han.len())
}

fn sentences(text: &str) -> impl Iterator<Item = &str> {
    text.split(['。', '！', '？', '!', '?', '\n'])
}

/// The sentences of evaluation sets, which training must not see in either script.
#[derive(Default)]
pub(crate) struct HeldOut(FxHashSet<u64>);

impl HeldOut {
    pub fn read(paths: &[PathBuf]) -> Result<Self> {
        let mut hashes = FxHashSet::default();
        for path in paths {
            for line in Reader::default().lines(path)? {
                for cell in line?.1.split('\t').filter(|cell| cell.chars().any(is_han)) {
                    let written = [Script::Hans, Script::Hant]
                        .map(|script| scripts::convert(cell, None, script, false));
                    for text in written.iter().map(String::as_str).chain([cell]) {
                        hashes.insert(hash_of_han(text).0);
                        hashes.extend(
                            sentences(text)
                                .map(hash_of_han)
                                .filter(|&(_, len)| len >= DISTINCTIVE)
                                .map(|(hash, _)| hash),
                        );
                    }
                }
            }
        }
        Ok(Self(hashes))
    }

    /// `text` without the sentences, and the clauses, that are held out.
    pub fn filter(&self, text: &str) -> String {
        if self.0.is_empty() {
            return text.to_owned();
        }
        let held = |part: &str, least| {
            Some(hash_of_han(part))
                .is_some_and(|(hash, len)| len >= least && self.0.contains(&hash))
        };
        let mut kept = String::with_capacity(text.len());
        for sentence in text
            .split_inclusive(['。', '！', '？', '!', '?', '\n'])
            .filter(|sentence| !held(sentence, 1))
        {
            for clause in sentence.split_inclusive(|c: char| !c.is_alphanumeric()) {
                kept.push_str(if held(clause, DISTINCTIVE) { "，" } else { clause });
            }
        }
        kept
    }
}

/// The clauses that have errors in spelling sets, as they were typed and in Simplified. However short
/// one is, to train on it is to learn the answer.
#[derive(Default)]
pub(crate) struct HeldOutErrors(FxHashSet<Vec<char>>);

fn folded_clauses(text: &str) -> Vec<Vec<char>> {
    clauses(&scripts::convert(text, None, Script::Hans, false))
        .map(|clause| clause.symbols)
        .collect()
}

impl HeldOutErrors {
    /// Adds a row of text as it was typed and as it was meant.
    pub fn add(&mut self, typed: &str, meant: &str) {
        let meant = folded_clauses(meant);
        self.0.extend(folded_clauses(typed).into_iter().filter(|clause| !meant.contains(clause)));
    }

    /// Whether `text` has one of the clauses.
    pub fn is_in(&self, text: &str) -> bool {
        folded_clauses(text).iter().any(|clause| self.0.contains(clause))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::io::Write;

    #[test]
    fn held_out_sentences_are_dropped_in_either_script() {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        writeln!(file, "wo men qu xue xiao\t我们去学校").unwrap();
        let held_out = HeldOut::read(&[file.path().to_owned()]).unwrap();
        assert_eq!(
            held_out.filter("我們去學校。你好！天亮了，我们去学校，好吗"),
            "你好！天亮了，，好吗"
        );
    }

    #[test]
    fn a_wrong_clause_is_held_out_however_short_and_in_either_script() {
        let mut errors = HeldOutErrors::default();
        errors.add("好的，在見。", "好的，再見。");
        assert_eq!(
            ["明天来，在见！", "好的，再见。", "现在见面"].map(|text| errors.is_in(text)),
            [true, false, false]
        );
    }
}
