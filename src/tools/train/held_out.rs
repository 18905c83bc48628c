//! The text of evaluation sets, which training must not see.

use super::scripts;
use crate::hanzi::Script;
use crate::text::{clauses, is_han};
use crate::tools::files::Reader;
use anyhow::Result;
use rustc_hash::{FxBuildHasher, FxHashSet};
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};

/// The fewest characters in a part of a row, or in a clause of the corpus, that is held out. A shorter
/// one, such as 好的, is in every corpus and gives nothing away, so dropping it would only distort the
/// counts. A higher limit would let short test sentences into training.
const MIN_PART_CHARS: usize = 5;

const SENTENCE_ENDS: [char; 6] = ['。', '！', '？', '!', '?', '\n'];

/// The hash of the Chinese characters of `text`, if it has at least `min_chars` of them.
fn hash_of_han(text: &str, min_chars: usize) -> Option<u64> {
    let han: Vec<char> = text.chars().filter(|&c| is_han(c)).collect();
    (han.len() >= min_chars).then(|| FxBuildHasher.hash_one(&han))
}

/// The cells of a line of a table, or the strings of a line of JSONL.
fn cells(line: &str) -> Vec<String> {
    match serde_json::from_str::<serde_json::Map<_, _>>(line) {
        Ok(object) => object.values().filter_map(|value| value.as_str()).map(Into::into).collect(),
        Err(_) => line.split('\t').map(Into::into).collect(),
    }
}

/// The sentences of evaluation sets, which training must not see in either script.
#[derive(Default)]
pub(crate) struct HeldOut(FxHashSet<u64>);

impl HeldOut {
    /// Calls `each` on every Chinese cell of an evaluation set, with the number of its line. A cell is
    /// given as it is written, and in each script where that differs.
    pub fn each_text(path: &Path, mut each: impl FnMut(usize, &str)) -> Result<()> {
        for line in Reader::default().lines(path)? {
            let (number, line) = line?;
            for cell in cells(&line).into_iter().filter(|cell| cell.chars().any(is_han)) {
                each(number, &cell);
                for script in [Script::Hans, Script::Hant] {
                    let converted = scripts::convert(&cell, None, script, false);
                    if converted != cell {
                        each(number, &converted);
                    }
                }
            }
        }
        Ok(())
    }

    /// Holds out each cell of the files, however short, and each longer sentence within a cell.
    pub fn read(paths: &[PathBuf]) -> Result<Self> {
        let mut hashes = FxHashSet::default();
        for path in paths {
            Self::each_text(path, |_, text| {
                hashes.extend(hash_of_han(text, 1));
                let sentences = text.split(SENTENCE_ENDS);
                hashes.extend(sentences.filter_map(|part| hash_of_han(part, MIN_PART_CHARS)));
            })?;
        }
        Ok(Self(hashes))
    }

    /// `text` without the sentences, and the clauses, that are held out.
    pub fn filter(&self, text: &str) -> String {
        if self.0.is_empty() {
            return text.to_owned();
        }
        let is_held_out = |part: &str, min_chars| {
            hash_of_han(part, min_chars).is_some_and(|hash| self.0.contains(&hash))
        };
        let mut kept = String::with_capacity(text.len());
        for sentence in text.split_inclusive(SENTENCE_ENDS).filter(|part| !is_held_out(part, 1)) {
            for clause in sentence.split_inclusive(|c: char| !c.is_alphanumeric()) {
                // The comma keeps the clauses on either side apart.
                kept.push_str(if is_held_out(clause, MIN_PART_CHARS) { "，" } else { clause });
            }
        }
        kept
    }
}

/// The clauses that have errors in spelling sets, as they were typed and in Simplified. These are held
/// out however short they are, since training on one would teach the model its correction.
#[derive(Default)]
pub(crate) struct HeldOutErrors(FxHashSet<Vec<char>>);

fn simplified_clauses(text: &str) -> Vec<Vec<char>> {
    clauses(&scripts::convert(text, None, Script::Hans, false))
        .map(|clause| clause.symbols)
        .collect()
}

impl HeldOutErrors {
    /// Adds a row of text as it was typed and as it was meant.
    pub fn add(&mut self, typed: &str, meant: &str) {
        let meant = simplified_clauses(meant);
        self.0
            .extend(simplified_clauses(typed).into_iter().filter(|clause| !meant.contains(clause)));
    }

    /// Whether `text` has one of the clauses.
    pub fn is_in(&self, text: &str) -> bool {
        simplified_clauses(text).iter().any(|clause| self.0.contains(clause))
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
    fn each_line_of_a_held_out_document_is_a_sentence() {
        let mut file = tempfile::NamedTempFile::new().unwrap();
        writeln!(file, r#"{{"title": "", "text": "怎样安装程序\n先下载压缩包。"}}"#).unwrap();
        let held_out = HeldOut::read(&[file.path().to_owned()]).unwrap();
        assert_eq!(held_out.filter("怎样安装程序\n你好！先下载压缩包。"), "你好！");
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
