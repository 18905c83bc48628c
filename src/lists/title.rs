//! Tells a word list's title from its first word, where no header comes between them.

use super::cells::looks_like_reading;
use super::listed_word::{ListedRow, ListedWord};

/// How many rows may come before the data: a title, a subtitle and a header.
pub(crate) const HEADINGS: usize = 3;

/// The nouns by which titles call a list, in lower case.
const LIST_NOUNS: &str = "词库 詞庫 词表 詞表 词汇表 詞彙表 词语表 詞語表 术语表 術語表 生词本 生詞本 单词本 單詞本 \
    用户词典 使用者詞典 自定义短语 自訂詞 名单 名單 清单 清單 列表 一览 一覽 glossary wordlist";

/// How many rows with readings or weights it takes to show that a row without them is a title. With
/// fewer, a list of two words could lose its first; with more, a short list would keep its title.
const MIN_DATA_ROWS: usize = 2;

/// What a row has besides its word.
#[derive(Clone, Copy, PartialEq, Eq)]
struct RowShape {
    has_reading: bool,
    has_weight: bool,
}

impl RowShape {
    const WORD_ONLY: Self = Self { has_reading: false, has_weight: false };

    fn of(word: &ListedWord) -> Self {
        let has_reading = !word.reading.is_empty() && looks_like_reading(&word.reading);
        Self { has_reading, has_weight: word.weight.is_some() }
    }

    fn of_row((_, word): &ListedRow) -> Option<Self> {
        word.as_ref().ok().map(Self::of)
    }
}

/// Whether `word` has neither a reading nor a weight, as a title has neither.
pub(super) fn is_word_only(word: &ListedWord) -> bool {
    RowShape::of(word) == RowShape::WORD_ONLY
}

/// Replaces the titles that `rows` begin with by errors. They are reported rather than dropped, so
/// that a word which is mistaken for a title is not lost unseen.
pub(super) fn reject_titles(rows: &mut [ListedRow]) {
    let titles = count_rows_unlike_the_data(rows).max(starts_with_list_name(rows).into());
    for (_, word) in &mut rows[..titles] {
        *word = Err("it is taken for a title; if it is a word, give it a reading".into());
    }
}

/// How many of the first rows are only text, if every other row has a reading or a weight.
fn count_rows_unlike_the_data(rows: &[ListedRow]) -> usize {
    let is_bare = |row: &ListedRow| RowShape::of_row(row) == Some(RowShape::WORD_ONLY);
    let (bare, data) = rows.split_at(rows.iter().take_while(|row| is_bare(row)).count());
    // Rows that share a line were a series of words, such as 甲、乙, and no title.
    let are_titles = bare.len() < HEADINGS
        && bare.windows(2).all(|pair| pair[0].0 != pair[1].0)
        && data.iter().filter(|(_, word)| word.is_ok()).count() >= MIN_DATA_ROWS
        && !data.iter().any(is_bare);
    if are_titles { bare.len() } else { 0 }
}

/// Whether the first row has a line to itself, and is a name such as 我的词库.
fn starts_with_list_name(rows: &[ListedRow]) -> bool {
    let [(line, Ok(first)), next, ..] = rows else { return false };
    let shape = RowShape::of(first);
    // The year in 我的词库 2024 looks like a weight. It is one only if the next row is alike.
    let is_weighted_word = shape.has_weight && RowShape::of_row(next) == Some(shape);
    *line != next.0 && names_a_list(&first.text) && !shape.has_reading && !is_weighted_word
}

/// Whether `text` names a list. Just one character before the noun makes an ordinary word, such as 黑名单.
fn names_a_list(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    LIST_NOUNS
        .split(' ')
        .any(|noun| text.find(noun).is_some_and(|at| text[..at].chars().count() != 1))
}
