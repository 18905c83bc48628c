//! Tells a word list's title from its first word, where no header comes between them.

use super::cells::is_spelling;
use super::listed_word::{ListedRow, ListedWord};

/// How many rows may come before the data: a title, a subtitle and a header.
pub(crate) const HEADINGS: usize = 3;

/// What lists are called, in small letters.
const NOUNS: &str = "词库 詞庫 词表 詞表 词汇表 詞彙表 词语表 詞語表 术语表 術語表 生词本 生詞本 单词本 單詞本 \
    用户词典 使用者詞典 自定义短语 自訂詞 名单 名單 清单 清單 列表 一览 一覽 glossary wordlist";

/// How many rows with readings or weights it takes to show that a row without them is no word. Chosen.
const PATTERN: usize = 2;

/// Whether a row has a reading, and whether it has a weight.
fn shape(word: &ListedWord) -> (bool, bool) {
    (!word.reading.is_empty() && is_spelling(&word.reading), word.weight.is_some())
}

/// Whether `text` names a list. One character before the noun makes a word, such as 黑名单.
fn names_a_list(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    NOUNS.split(' ').any(|noun| text.find(noun).is_some_and(|at| text[..at].chars().count() != 1))
}

/// Turns the titles that `rows` begin with into faults, so that a word mistaken for one is not lost unseen.
pub(super) fn report(rows: &mut [ListedRow]) {
    let shape_of = |row: &ListedRow| row.1.as_ref().ok().map(shape);
    let is_bare = |row: &ListedRow| shape_of(row) == Some((false, false));
    let (bare, data) = rows.split_at(rows.iter().take_while(|row| is_bare(row)).count());
    // Rows that share a line are the words of a series.
    let stand_out = bare.len() < HEADINGS
        && bare.windows(2).all(|pair| pair[0].0 != pair[1].0)
        && data.iter().filter_map(shape_of).count() >= PATTERN
        && !data.iter().any(is_bare);
    let is_named = match &*rows {
        [(line, Ok(first)), next, ..] if *line != next.0 => {
            // The year in 我的词库 2024 looks like a weight.
            let is_like_next = shape_of(next) == Some(shape(first));
            names_a_list(&first.text)
                && !shape(first).0
                && (first.weight.is_none() || !is_like_next)
        }
        _ => false,
    };
    let titles = if stand_out { bare.len() } else { 0 }.max(is_named.into());
    for row in &mut rows[..titles] {
        row.1 = Err("it is taken for a title; if it is a word, give it a reading".into());
    }
}
