//! The YAML that a Rime dictionary begins with. Only two of its lists matter here, so it is
//! searched line by line, which spares the wasm a YAML parser.

use super::Column;
use super::listed_word::ListedRow;

/// The lines of the header. There are none if the list is not a Rime dictionary.
pub(super) struct RimeHeader<'a>(&'a [&'a str]);

impl<'a> RimeHeader<'a> {
    /// Finds the header among all the `lines` of a list. It ends at a line of three dots.
    pub fn find(lines: &'a [&'a str]) -> Self {
        let last = lines.iter().position(|line| line.trim_end() == "...");
        let ends_yaml = |last: &usize| {
            lines[..*last].iter().any(|line| line.starts_with("---") || line.starts_with("name:"))
        };
        Self(&lines[..last.filter(ends_yaml).map_or(0, |last| last + 1)])
    }

    pub fn line_count(&self) -> usize {
        self.0.len()
    }

    /// What each column holds, if the header says.
    pub fn columns(&self) -> Option<Vec<Option<Column>>> {
        self.list("columns").map(|(_, names)| names.into_iter().map(Column::named).collect())
    }

    /// An error to report if the dictionary takes words from other files, which cannot be read from here.
    pub fn missing_imports(&self) -> Option<ListedRow> {
        let (line, tables) = self.list("import_tables").filter(|(_, tables)| !tables.is_empty())?;
        let files = tables.join(".dict.yaml, ");
        let cause = format!(
            "`import_tables` names other files, each to be imported by itself: {files}.dict.yaml"
        );
        Some((line, Err(cause)))
    }

    /// The number of the line that has `key`, and the items of its list. They may follow in
    /// brackets, or each on a line of its own after a hyphen.
    fn list(&self, key: &str) -> Option<(usize, Vec<&'a str>)> {
        let uncommented = |line: &&'a str| line.split('#').next().unwrap_or("").trim();
        let has_key =
            |line: &&str| line.strip_prefix(key).is_some_and(|rest| rest.starts_with(':'));
        let at = self.0.iter().position(has_key)?;
        let inline = uncommented(&self.0[at])[key.len() + ":".len()..].split(',');
        let below = self.0[at + 1..].iter().map(uncommented).filter(|line| !line.is_empty());
        let items = inline.chain(below.map_while(|line| line.strip_prefix('-')));
        let items = items.map(|item| item.trim_matches([' ', '[', ']', '"', '\'']));
        Some((at + 1, items.filter(|item| !item.is_empty()).collect()))
    }
}
