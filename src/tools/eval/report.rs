//! The figures of one evaluation.

use serde::ser::{Serialize, SerializeMap, Serializer};

/// Named figures, in the order in which they are shown.
#[derive(Debug, Clone, Default)]
pub(crate) struct Report(pub Vec<(String, f64)>);

impl Report {
    /// Adds `value`, rounded to two decimals.
    pub fn figure(mut self, name: impl Into<String>, value: f64) -> Self {
        self.0.push((name.into(), (value * 100.0).round() / 100.0));
        self
    }

    pub fn count(self, name: &str, count: usize) -> Self {
        self.figure(name, count as f64)
    }

    /// Adds `part` as a percentage of `whole`, or 0 if the whole is nothing.
    pub fn percent(self, name: impl Into<String>, part: usize, whole: usize) -> Self {
        self.figure(name, 100.0 * part as f64 / whole.max(1) as f64)
    }

    /// The share of `ranks` within each of the `tops`. Ranks count from 0, and are `None`
    /// where the right answer was not given.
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

/// Starts a table in Markdown.
pub(super) fn heading(
    out: &mut dyn std::io::Write,
    title: &str,
    columns: &[&str],
) -> std::io::Result<()> {
    writeln!(out, "\n{title}\n\n| {} |\n|{}", columns.join(" | "), "---|".repeat(columns.len()))
}
