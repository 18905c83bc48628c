//! Labelled rows.

/// Reads rows of an input and the text that is right for it.
pub(crate) fn read_cases(
    reader: crate::tools::files::Reader,
    path: &std::path::Path,
) -> anyhow::Result<Vec<(String, String)>> {
    use crate::lists::Column::{Input, Right};
    reader.columns(path, &[Input, Right], |row| {
        let expected = row.need(1, "the right text")?;
        anyhow::ensure!(
            !expected.is_ascii() || expected == row.cell(0),
            "column 2 should hold Chinese text"
        );
        Ok((row.need(0, "the input")?.to_owned(), expected.to_owned()))
    })
}
