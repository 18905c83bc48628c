//! Scores models on labelled files.

pub(crate) mod abbr;
pub(crate) mod convert;
pub(crate) mod papers;
pub(crate) mod spell;

use serde::ser::{Serialize, SerializeMap, Serializer};

/// Named figures, in the order in which they are shown.
#[derive(Debug, Clone, Default)]
pub(crate) struct Report(pub Vec<(String, f64)>);

impl Report {
    pub fn figure(mut self, name: impl Into<String>, value: f64) -> Self {
        self.0.push((name.into(), (value * 100.0).round() / 100.0));
        self
    }

    pub fn count(self, name: &str, count: usize) -> Self {
        self.figure(name, count as f64)
    }

    pub fn percent(self, name: impl Into<String>, part: usize, whole: usize) -> Self {
        self.figure(name, 100.0 * part as f64 / whole.max(1) as f64)
    }

    /// The share of `ranks` within each of the `tops`. A rank is `None` where the answer was missing.
    pub fn top(self, prefix: &str, tops: &[usize], ranks: &[Option<usize>]) -> Self {
        let within = |top: usize| ranks.iter().flatten().filter(|&&rank| rank < top).count();
        tops.iter().fold(self, |report, &top| {
            report.percent(format!("{prefix}top{top}"), within(top), ranks.len())
        })
    }

    /// Precision, recall and F1 of `right` answers among those `given` and those `expected`.
    pub fn f1(self, right: usize, given: usize, expected: usize) -> Self {
        self.percent("precision", right, given).percent("recall", right, expected).percent(
            "f1",
            2 * right,
            given + expected,
        )
    }
}

impl std::fmt::Display for Report {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let figures: Vec<String> =
            self.0.iter().map(|(name, value)| format!("{name} {value}")).collect();
        f.write_str(&figures.join("  "))
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.0.len()))?;
        self.0.iter().try_for_each(|(name, value)| map.serialize_entry(name, value))?;
        map.end()
    }
}

/// Maps `rows` on every core, each with its own copy of `worker`.
pub(crate) fn each<W: Clone + Send, R: Sync, T: Send>(
    worker: &W,
    rows: &[R],
    map: impl Fn(&mut W, &R) -> crate::Result<T> + Sync,
) -> anyhow::Result<Vec<T>> {
    use rayon::prelude::*;
    let chunks: Vec<(W, &[R])> = rows
        .chunks(rows.len().div_ceil(4 * rayon::current_num_threads()).max(1))
        .map(|chunk| (worker.clone(), chunk))
        .collect();
    let run = |(mut worker, chunk): (W, &[R])| {
        chunk.iter().map(|row| map(&mut worker, row)).collect::<crate::Result<Vec<T>>>()
    };
    Ok(chunks
        .into_par_iter()
        .map(run)
        .collect::<crate::Result<Vec<_>>>()?
        .into_iter()
        .flatten()
        .collect())
}

/// Reads rows of an input and the text that is right for it.
pub(crate) fn read_cases(
    reader: crate::files::Reader,
    path: &std::path::Path,
) -> anyhow::Result<Vec<(String, String)>> {
    reader.table(path, |row| {
        let expected = row.need(1, "the right text")?;
        anyhow::ensure!(
            !expected.is_ascii() || expected == row.cell(0),
            "column 2 should hold Chinese text"
        );
        Ok((row.need(0, "the input")?.to_owned(), expected.to_owned()))
    })
}
