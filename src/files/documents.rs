//! Running text, from plain files, JSONL and tables.

use super::{Reader, Row, name};
use crate::text::is_han;
use anyhow::{Context, Result, anyhow};
use std::path::Path;

const TITLES: [&str; 4] = ["title", "headline", "标题", "標題"];
const TEXTS: [&str; 8] = ["text", "content", "body", "sentence", "正文", "内容", "內容", "文本"];
/// A plain file is handed over in pieces of about this many bytes.
const PIECE: usize = 1 << 16;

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
    let text = field(&TEXTS)
        .context("the object has no string called \"text\", \"content\" or \"body\"")?;
    Ok(Document { title: field(&TITLES).unwrap_or("").to_owned(), text: text.to_owned() })
}

/// Without named columns, every cell with Chinese in it is text.
fn from_row(row: &Row, header: &Row) -> Document {
    let column = |names| header.cells.iter().position(|name| is_one_of(names, name));
    let title = column(&TITLES);
    let text = column(&TEXTS).map(|text| row.cell(text).to_owned()).unwrap_or_else(|| {
        let cells = row
            .cells
            .iter()
            .enumerate()
            .filter(|(index, cell)| Some(*index) != title && cell.chars().any(is_han));
        cells.map(|(_, cell)| cell.as_str()).collect::<Vec<_>>().join("\n")
    });
    Document { title: title.map_or("", |title| row.cell(title)).to_owned(), text }
}

impl Reader {
    /// Calls `each` on every document of a file. The file's name says whether it is a table.
    pub fn documents(
        &self,
        path: &Path,
        mut each: impl FnMut(Document) -> Result<()>,
    ) -> Result<()> {
        let lower = path.to_string_lossy().to_lowercase();
        let stem = lower.trim_end_matches(".gz").trim_end_matches(".xz");
        let blank = |line: &Result<(usize, String)>| {
            line.as_ref().is_ok_and(|(_, line)| line.trim().is_empty())
        };
        let mut lines = self.lines(path)?.filter(|line| !blank(line)).peekable();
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
        if self.delimiter.is_some() || stem.ends_with(".csv") || stem.ends_with(".tsv") {
            let mut head = Vec::new();
            let mut header = None;
            let mut handle = |row: Option<Row>| {
                if let Some(header) = &header {
                    return row.map_or(Ok(()), |row| each(from_row(&row, header)));
                }
                let ended = row.is_none();
                match row {
                    Some(row) if row.is_header() => header = Some(row),
                    row => head.extend(row),
                }
                if header.is_none() && (ended || head.len() == 3) {
                    let none = header.insert(Row::default());
                    head.iter().try_for_each(|row| each(from_row(row, none)))?;
                }
                Ok(())
            };
            self.rows(path, lines, |row| handle(Some(row)))?;
            return handle(None);
        }
        let mut text = String::new();
        while let Some((_, line)) = lines.next().transpose()? {
            text.extend([line.trim(), "\n"]);
            if text.len() > PIECE || lines.peek().is_none() {
                each(Document { title: String::new(), text: std::mem::take(&mut text) })?;
            }
        }
        Ok(())
    }
}
