//! Running text, from plain files, JSONL and tables.

use super::{Reader, Row, name};
use crate::lists::title::HEADINGS;
use crate::text::is_han;
use anyhow::{Context, Result, anyhow};
use std::path::Path;

const TITLE_FIELDS: [&str; 4] = ["title", "headline", "标题", "標題"];
const TEXT_FIELDS: [&str; 8] =
    ["text", "content", "body", "sentence", "正文", "内容", "內容", "文本"];
/// A plain file is handed over in pieces of about this many bytes, the size of a long article.
/// Words in one piece count as occurring together, so larger pieces would join unrelated texts.
const PIECE_BYTES: usize = 1 << 16;
/// A document of more bytes is handed over in parts, so that each stage holds little of it. A long
/// novel still fits whole.
const LONGEST_DOCUMENT: usize = 4 << 20;
/// The most bytes in a line of running text, which may be a whole corpus. The few copies of it that
/// reading makes must fit the default memory budget.
const LONGEST_TEXT_LINE: usize = 256 << 20;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Document {
    pub title: String,
    pub text: String,
}

fn is_one_of(names: &[&str], name: &str) -> bool {
    names.iter().any(|known| known.eq_ignore_ascii_case(name))
}

fn from_json(line: &str) -> Result<Document> {
    let object: serde_json::Map<String, serde_json::Value> =
        serde_json::from_str(line).context("not a JSON object")?;
    let field = |names| {
        object.iter().find(|(name, _)| is_one_of(names, name)).and_then(|(_, value)| value.as_str())
    };
    let text = field(&TEXT_FIELDS)
        .context("the object has no string called \"text\", \"content\" or \"body\"")?;
    Ok(Document { title: field(&TITLE_FIELDS).unwrap_or("").to_owned(), text: text.to_owned() })
}

/// Without named columns, every cell with Chinese in it is text.
fn from_row(row: &Row, header: &Row) -> Document {
    let column = |names| header.cells.iter().position(|name| is_one_of(names, name));
    let title = column(&TITLE_FIELDS);
    let text = column(&TEXT_FIELDS).map(|text| row.cell(text).to_owned()).unwrap_or_else(|| {
        let cells = row
            .cells
            .iter()
            .enumerate()
            .filter(|(index, cell)| Some(*index) != title && cell.chars().any(is_han));
        cells.map(|(_, cell)| cell.as_str()).collect::<Vec<_>>().join("\n")
    });
    Document { title: title.map_or("", |title| row.cell(title)).to_owned(), text }
}

/// Calls `each` on `document`, or on parts of it that end with sentences if it is too long.
fn in_parts(document: Document, each: &mut impl FnMut(Document) -> Result<()>) -> Result<()> {
    if document.text.len() <= LONGEST_DOCUMENT {
        return each(document);
    }
    let (mut title, mut rest) = (document.title, document.text.as_str());
    while !rest.is_empty() {
        let most = (0..=rest.len().min(LONGEST_DOCUMENT)).rfind(|&end| rest.is_char_boundary(end));
        let part = &rest[..most.unwrap_or(0)];
        let sentence = part
            .rmatch_indices(['。', '！', '？', '\n'])
            .next()
            .filter(|_| part.len() < rest.len());
        let text;
        (text, rest) = rest.split_at(sentence.map_or(part.len(), |(at, mark)| at + mark.len()));
        each(Document { title: std::mem::take(&mut title), text: text.into() })?;
    }
    Ok(())
}

impl Reader {
    /// Calls `each` on every document of a file. The file's name says whether it is a table.
    pub fn documents(
        &self,
        path: &Path,
        mut each: impl FnMut(Document) -> Result<()>,
    ) -> Result<()> {
        let mut each = |document| in_parts(document, &mut each);
        let lower = path.to_string_lossy().to_lowercase();
        let stem = lower.trim_end_matches(".gz").trim_end_matches(".xz");
        let is_table = self.delimiter.is_some() || stem.ends_with(".csv") || stem.ends_with(".tsv");
        let mut lines = self.lines(path)?;
        if !is_table {
            lines.longest = LONGEST_TEXT_LINE;
        }
        let blank = |line: &Result<(usize, String)>| {
            line.as_ref().is_ok_and(|(_, line)| line.trim().is_empty())
        };
        let mut lines = lines.filter(|line| !blank(line)).peekable();
        let json = lines
            .peek()
            .is_some_and(|line| line.as_ref().is_ok_and(|(_, line)| from_json(line).is_ok()));

        if json || stem.ends_with(".jsonl") {
            return lines.try_for_each(|line| {
                let (number, line) = line?;
                each(
                    from_json(&line)
                        .map_err(|error| anyhow!("{}:{number}: {error:#}", name(path)))?,
                )
            });
        }
        if is_table {
            return self.table_documents(path, lines, each);
        }
        let mut text = String::new();
        while let Some((_, line)) = lines.next().transpose()? {
            text.extend([line.trim(), "\n"]);
            if text.len() > PIECE_BYTES || lines.peek().is_none() {
                each(Document { title: String::new(), text: std::mem::take(&mut text) })?;
            }
        }
        Ok(())
    }

    /// A document for each row. The first few wait until it is known whether a header follows them.
    fn table_documents(
        &self,
        path: &Path,
        lines: impl Iterator<Item = Result<(usize, String)>>,
        mut each: impl FnMut(Document) -> Result<()>,
    ) -> Result<()> {
        let (mut waiting, mut header) = (Vec::new(), None::<Row>);
        self.rows(path, lines, |row| {
            match &header {
                Some(header) => each(from_row(&row, header))?,
                None if row.is_header() => (header, waiting) = (Some(row), Vec::new()),
                None => waiting.push(row),
            }
            if waiting.len() == HEADINGS {
                let none = header.insert(Row::default());
                waiting.drain(..).try_for_each(|row| each(from_row(&row, none)))?;
            }
            Ok(())
        })?;
        waiting.iter().try_for_each(|row| each(from_row(row, &Row::default())))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_huge_line_arrives_whole_in_parts_that_end_with_sentences() {
        let (file, text) =
            (tempfile::NamedTempFile::new().unwrap(), "今天天气很好。".repeat(500_000));
        std::fs::write(file.path(), &text).unwrap();
        let mut parts = Vec::new();
        let collect = |document: Document| {
            parts.push(document.text);
            Ok(())
        };
        Reader::default().documents(file.path(), collect).unwrap();
        assert!(parts.len() == 3 && parts.iter().all(|part| part.starts_with("今天")));
        assert!(parts.concat().trim_end() == text);
    }
}
