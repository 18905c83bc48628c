//! Finds the held-out rows that a recipe's lists give away.
//!
//! Held-out sentences are filtered out of the corpus, but not out of word lists: a saying belongs in
//! a lexicon whether or not a test set has it. So such rows are reported instead, and the benchmark
//! leaves them out.
//!
//! A list gives a row away if its entries of four characters or more cover at least half of the row's
//! Chinese characters, and one of those entries is longer than four. So a line of verse gives away a
//! couplet, but no sentence is given away by its ordinary words and four-character idioms. The rule
//! cannot tell a line of verse from a long name, such as 北京外国语大学, and reports both.

use super::file::Recipe;
use super::folders::DataFolders;
use super::inputs::SectionInputs;
use crate::text::is_han;
use crate::tools::files::{self, Reader};
use crate::tools::train::HeldOut;
use anyhow::Result;
use rustc_hash::FxHashMap;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

/// The characters in an idiom. Any sentence can be put together from shorter entries, so those are
/// not counted; and any dictionary has idioms, so they count only beside a longer entry.
const IDIOM: usize = 4;

/// A row of a held-out file that a list gives away.
pub(super) struct Overlap<'a> {
    pub file: &'a str,
    pub line: usize,
    pub list: &'a str,
    /// The list's entries that stand in the row, in its order.
    pub entries: Vec<String>,
}

/// The Chinese characters of one cell of a held-out row, in one script.
struct HeldOutText<'a> {
    file: &'a str,
    line: usize,
    chars: Vec<char>,
}

impl HeldOutText<'_> {
    /// Whether entries that stand at these `spans` give the text away.
    fn is_given_away_by(&self, spans: &[Range<usize>]) -> bool {
        let covered: BTreeSet<usize> = spans.iter().cloned().flatten().collect();
        2 * covered.len() >= self.chars.len() && spans.iter().any(|span| span.len() > IDIOM)
    }
}

/// The held-out texts. They are indexed, and the lists streamed past them, since the lists are far larger.
#[derive(Default)]
struct HeldOutIndex<'a> {
    texts: Vec<HeldOutText<'a>>,
    /// Where each run of four characters stands: the number of a text, and a position in it.
    places: FxHashMap<[char; IDIOM], Vec<(usize, usize)>>,
}

impl<'a> HeldOutIndex<'a> {
    fn add(&mut self, file: &'a str, line: usize, text: &str) {
        let chars: Vec<char> = text.chars().filter(|&c| is_han(c)).collect();
        for at in 0..chars.len() {
            if let Some(&run) = chars[at..].first_chunk() {
                self.places.entry(run).or_default().push((self.texts.len(), at));
            }
        }
        self.texts.push(HeldOutText { file, line, chars });
    }

    /// The rows that the list with these `lines` gives away. Each run of Chinese characters in a line
    /// is taken as an entry, which serves for tables, dictionaries and ARPA files alike.
    fn given_away(
        &self,
        list: &'a str,
        lines: impl Iterator<Item = Result<String>>,
    ) -> Result<Vec<Overlap<'a>>> {
        let mut found: BTreeMap<usize, Vec<Range<usize>>> = BTreeMap::new();
        let mut entry = Vec::new();
        for line in lines {
            for run in line?.split(|c| !is_han(c)) {
                entry.clear();
                entry.extend(run.chars());
                let places = entry.first_chunk().and_then(|start| self.places.get(start));
                for &(text, at) in places.into_iter().flatten() {
                    if self.texts[text].chars[at..].starts_with(&entry) {
                        found.entry(text).or_default().push(at..at + entry.len());
                    }
                }
            }
        }
        let mut overlaps = Vec::new();
        for (text, mut spans) in found {
            let text = &self.texts[text];
            if text.is_given_away_by(&spans) {
                spans.sort_by_key(|span| (span.start, span.end));
                spans.dedup();
                let entries = spans.into_iter().map(|span| text.chars[span].iter().collect());
                let HeldOutText { file, line, .. } = *text;
                overlaps.push(Overlap { file, line, list, entries: entries.collect() });
            }
        }
        // A row has a text for each of its cells and scripts.
        overlaps.dedup_by_key(|overlap| (overlap.file, overlap.line));
        Ok(overlaps)
    }
}

/// The files whose sentences the recipe holds out, from the corpus or from these `sections`' labelled rows.
pub(super) fn held_out_files<'a>(
    recipe: &'a Recipe,
    sections: &[SectionInputs],
) -> BTreeSet<&'a str> {
    let is_read = |file: &&String| sections.iter().any(|section| section.texts.contains(*file));
    let of_spelling = recipe.spell.values().flat_map(|section| &section.held_out).filter(is_read);
    recipe.held_out.iter().chain(of_spelling).map(String::as_str).collect()
}

/// The held-out rows that the lists of `sections` give away, ordered by file, list and line.
pub(super) fn find<'a>(
    recipe: &'a Recipe,
    sections: &'a [SectionInputs],
    folders: &DataFolders,
) -> Result<Vec<Overlap<'a>>> {
    let mut index = HeldOutIndex::default();
    for file in held_out_files(recipe, sections) {
        HeldOut::each_text(&folders.find(file)?, |line, text| index.add(file, line, text))?;
    }
    let mut overlaps = Vec::new();
    for list in BTreeSet::from_iter(sections.iter().flat_map(|section| &section.lists)) {
        for path in files::walk(&[folders.find(list)?])? {
            let lines = Reader::default().lines(&path)?.map(|line| Ok(line?.1));
            overlaps.extend(index.given_away(list, lines)?);
        }
    }
    overlaps.sort_by_key(|overlap| (overlap.file, overlap.list, overlap.line));
    Ok(overlaps)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The entries by which `list` gives `row` away, with spaces between them.
    fn giving_away(row: &str, list: &str) -> Option<String> {
        let mut index = HeldOutIndex::default();
        index.add("test", 1, row);
        let overlaps = index.given_away("list", list.lines().map(|line| Ok(line.into()))).unwrap();
        overlaps.first().map(|overlap| overlap.entries.join(" "))
    }

    #[test]
    fn a_line_of_verse_gives_away_itself_and_its_couplet() {
        let list = "更上一层楼\t12\n欲穷千里目\t7\n白日依山尽\t3";
        assert_eq!(giving_away("更上一层楼", list).unwrap(), "更上一层楼");
        assert_eq!(giving_away("欲穷千里目，更上一层楼。", list).unwrap(), "欲穷千里目 更上一层楼");
        assert_eq!(giving_away("白日依山尽黄河入海流", list).unwrap(), "白日依山尽");
        // The line is five characters of eleven, which is less than half.
        assert_eq!(giving_away("祝大家的成绩更上一层楼", list), None);
    }

    #[test]
    fn words_and_idioms_give_nothing_away_by_themselves() {
        let list = "我们\n图书馆\n去\n一心一意\n三心二意\n天下无难事";
        for row in ["我们去图书馆", "一心一意", "一心一意三心二意", "天下无难"]
        {
            assert_eq!(giving_away(row, list), None, "{row}");
        }
        // The longer entry is five characters of twelve, and the idiom makes that nine.
        assert_eq!(giving_away("只要你一心一意天下无难事", list).unwrap(), "一心一意 天下无难事");
    }

    #[test]
    fn entries_that_overlap_each_other_cover_a_character_once() {
        // Together they cover six characters of thirteen.
        assert_eq!(
            giving_away("他在北京语言大学学了三年半", "北京语言大学\n京语言大学\n语言大学"),
            None
        );
    }
}
