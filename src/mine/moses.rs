//! Moses phrase tables, and the entries that abbreviations inherit from their full forms (Li and
//! Yarowsky, sections 3.4 and 3.5).
//!
//! A line is `source ||| target ||| scores`, then optionally `||| alignment ||| counts` and more.

use anyhow::{Context, Result, ensure};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::io::Write;

/// How many translations of a full form its abbreviation gets. Their value.
const TRANSLATIONS: usize = 5;
/// The constant that old tables end their scores with. It is no probability, and is never scaled.
const PHRASE_PENALTY: std::ops::Range<f64> = 2.717..2.72;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct PhrasePair {
    pub source: String,
    pub target: String,
    scores: Vec<f64>,
    /// The alignment, the counts and any later fields, as they were written.
    rest: Vec<String>,
}

/// Text as Moses's tokenizer escapes it, so that it cannot be taken for a separator or for markup.
fn escape(text: &str) -> String {
    let entities = [
        ("&", "&amp;"),
        ("|", "&#124;"),
        ("<", "&lt;"),
        (">", "&gt;"),
        ("'", "&apos;"),
        ("\"", "&quot;"),
        ("[", "&#91;"),
        ("]", "&#93;"),
    ];
    entities.iter().fold(text.split_whitespace().collect(), |text: String, (c, entity)| {
        text.replace(c, entity)
    })
}

impl PhrasePair {
    pub fn parse(line: &str) -> Result<Self> {
        let mut fields = line.split("|||").map(str::trim);
        let (source, target) = (fields.next().unwrap_or(""), fields.next().unwrap_or(""));
        let score = |score: &str| {
            score
                .parse()
                .ok()
                .filter(|score: &f64| score.is_finite())
                .with_context(|| format!("the score {score:?} is not a number"))
        };
        let scores = fields
            .next()
            .unwrap_or("")
            .split_whitespace()
            .map(score)
            .collect::<Result<Vec<_>>>()?;
        ensure!(
            !source.is_empty() && !target.is_empty() && !scores.is_empty(),
            "expected `source ||| target ||| scores`"
        );
        Ok(Self {
            source: source.into(),
            target: target.into(),
            scores,
            rest: fields.map(String::from).collect(),
        })
    }

    /// The source without the spaces between its words.
    pub fn chinese(&self) -> String {
        self.source.split_whitespace().collect()
    }

    /// p(source | target), and p(target | source), in Moses's usual order of scores.
    pub fn inverse_and_direct(&self) -> (f64, f64) {
        (self.scores[0], self.scores[if self.scores.len() > 2 { 2 } else { self.scores.len() - 1 }])
    }

    /// The entry for `short`, one word that is aligned to every word of the target (their equation 2).
    fn inherited(&self, short: &str, probability: f64) -> Self {
        let scale = |&score: &f64| {
            if PHRASE_PENALTY.contains(&score) { score } else { score * probability }
        };
        let mut rest = vec![String::new(); self.rest.len()];
        let alignment = (0..self.target.split_whitespace().count())
            .map(|word| format!("0-{word}"))
            .collect::<Vec<_>>()
            .join(" ");
        for (field, value) in
            rest.iter_mut().zip([alignment, self.rest.get(1).cloned().unwrap_or_default()])
        {
            *field = value;
        }
        Self {
            source: escape(short),
            target: self.target.clone(),
            scores: self.scores.iter().map(scale).collect(),
            rest,
        }
    }

    /// Two sources of knowledge agree on this entry, so their probabilities add.
    fn reinforce(&mut self, other: &Self) {
        for (score, other) in self
            .scores
            .iter_mut()
            .zip(&other.scores)
            .filter(|(score, _)| !PHRASE_PENALTY.contains(score))
        {
            *score = (*score + other).min(score.max(1.0));
        }
    }

    /// What Moses sorts its tables by.
    fn key(&self) -> (String, String) {
        (format!("{} |||", self.source), format!("{} |||", self.target))
    }
}

impl std::fmt::Display for PhrasePair {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let scores: Vec<String> =
            self.scores.iter().map(|&score| (score as f32).to_string()).collect();
        let scores = scores.join(" ");
        let fields = [&self.source, &self.target, &scores]
            .into_iter()
            .chain(&self.rest)
            .map(|field| if field.is_empty() { String::new() } else { format!(" {field}") });
        f.write_str(fields.collect::<Vec<_>>().join(" |||").trim_start())
    }
}

/// Calls `each` on every entry of a table, with its line. `name` is for messages.
pub(crate) fn read(
    name: &str,
    lines: impl Iterator<Item = Result<(usize, String)>>,
    mut each: impl FnMut(PhrasePair, &str) -> Result<()>,
) -> Result<()> {
    let mut width = None;
    for line in lines {
        let (number, line) = line?;
        if !line.trim().is_empty() {
            let entry = PhrasePair::parse(&line).with_context(|| format!("{name}:{number}"))?;
            let expected = *width.get_or_insert(entry.scores.len());
            ensure!(
                entry.scores.len() == expected,
                "{name}:{number}: it has {} scores, and the entries before it have {expected}",
                entry.scores.len()
            );
            each(entry, &line)?;
        }
    }
    Ok(())
}

type Shorts = Vec<(String, f64)>;

/// Entries to add, by the keys of their source and of their target.
type Induced = BTreeMap<String, BTreeMap<String, PhrasePair>>;

/// The lines of one source that are waiting to be sorted, and the entries to add among them.
#[derive(Default)]
struct SourceGroup {
    lines: Vec<(String, String)>,
    adding: BTreeMap<String, PhrasePair>,
}

impl SourceGroup {
    fn of(adding: BTreeMap<String, PhrasePair>) -> Self {
        Self { lines: Vec::new(), adding }
    }

    fn is_empty(&self) -> bool {
        self.lines.is_empty() && self.adding.is_empty()
    }

    fn write(mut self, out: &mut dyn Write) -> std::io::Result<()> {
        self.lines
            .extend(self.adding.into_iter().map(|(target, entry)| (target, entry.to_string())));
        self.lines.sort();
        self.lines.iter().try_for_each(|(_, line)| writeln!(out, "{line}"))
    }
}

/// Adds abbreviations to a table in two passes over it, holding only their own entries in memory.
#[derive(Default)]
pub(crate) struct Inducer {
    /// For each full form: its abbreviations with P(full | abbreviation), and its best translations.
    fulls: FxHashMap<String, (Shorts, Vec<PhrasePair>)>,
    /// The sources of the table that are abbreviations.
    present: FxHashMap<String, bool>,
}

impl Inducer {
    pub fn add_pair(&mut self, full: &str, short: &str, probability: f64) {
        self.fulls
            .entry(full.split_whitespace().collect())
            .or_default()
            .0
            .push((short.into(), probability));
        self.present.insert(escape(short), false);
    }

    /// The first pass.
    pub fn observe(&mut self, entry: PhrasePair) {
        self.present.get_mut(&entry.source).into_iter().for_each(|present| *present = true);
        if let Some((_, best)) = self.fulls.get_mut(&entry.chinese()) {
            let direct = |entry: &PhrasePair| entry.inverse_and_direct().1;
            best.insert(best.partition_point(|other| direct(other) >= direct(&entry)), entry);
            // The same translation may come again under another split of the source.
            let mut seen = rustc_hash::FxHashSet::default();
            best.retain(|entry| seen.len() < TRANSLATIONS && seen.insert(entry.target.clone()));
        }
    }

    fn induced(&self) -> Induced {
        let mut induced = Induced::new();
        for (shorts, best) in self.fulls.iter().collect::<BTreeMap<_, _>>().into_values() {
            for (short, probability) in shorts {
                for entry in best.iter().map(|entry| entry.inherited(short, *probability)) {
                    let (source, target) = entry.key();
                    let known = induced.entry(source).or_default().entry(target);
                    known.and_modify(|known| known.reinforce(&entry)).or_insert(entry);
                }
            }
        }
        induced
    }

    /// The second pass. Entries of one source stay together, and a sorted table stays sorted. It
    /// gives the numbers of entries added and merged.
    pub fn write(
        self,
        name: &str,
        lines: impl Iterator<Item = Result<(usize, String)>>,
        out: &mut dyn Write,
    ) -> Result<(usize, usize)> {
        let induced = self.induced();
        let all: usize = induced.values().map(BTreeMap::len).sum();
        let (mut fresh, mut shared): (Induced, Induced) = induced
            .into_iter()
            .partition(|(_, entries)| entries.values().all(|entry| !self.present[&entry.source]));
        let (mut current, mut group, mut merged) = (String::new(), SourceGroup::default(), 0);
        read(name, lines, |mut entry, line| {
            let (source, target) = entry.key();
            if source != current {
                std::mem::replace(
                    &mut group,
                    SourceGroup::of(shared.remove(&source).unwrap_or_default()),
                )
                .write(out)?;
                while let Some(earlier) =
                    fresh.first_entry().filter(|earlier| *earlier.key() < source)
                {
                    SourceGroup::of(earlier.remove()).write(out)?;
                }
                current = source;
            }
            match group.adding.remove(&target) {
                Some(inherited) => {
                    merged += 1;
                    entry.reinforce(&inherited);
                    group.lines.push((target, entry.to_string()));
                }
                None if group.is_empty() => writeln!(out, "{line}")?,
                None => group.lines.push((target, line.into())),
            }
            Ok(())
        })?;
        group.write(out)?;
        fresh.into_values().try_for_each(|entries| SourceGroup::of(entries).write(out))?;
        Ok((all - merged, merged))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn entries_are_scaled_merged_and_kept_in_order() {
        let table = "北京 大学 ||| Beijing University ||| 0.5 0.25 0.5 0.5 2.718 ||| 0-0 1-1 ||| 4 4 2\n\
            北京 大学 ||| Peking University ||| 1 0.5 0.5 0.25 2.718 ||| 0-0 1-1 ||| 2 4 2\n\
            北大 ||| Peking University ||| 0.75 0.25 0.5 0.5 2.718 ||| 0-0 0-1 ||| 2 1 1\n\
            大学 ||| university ||| 1.0 1.0 1.0 1.0 2.718 ||| 0-0 ||| 9 9 9\n";
        let lines = || (1..).zip(table.lines().map(String::from)).map(Ok);
        let mut inducer = Inducer::default();
        inducer.add_pair("北京大学", "北大", 0.5);
        inducer.add_pair("大学", "a|b", 1.0);
        let observe = |entry, _: &str| {
            inducer.observe(entry);
            Ok(())
        };
        read("table", lines(), observe).unwrap();
        let mut out = Vec::new();
        assert_eq!(inducer.write("table", lines(), &mut out).unwrap(), (2, 1));
        let (out, table): (Vec<&str>, Vec<&str>) =
            (std::str::from_utf8(&out).unwrap().lines().collect(), table.lines().collect());
        let expected = [
            "a&#124;b ||| university ||| 1 1 1 1 2.718 ||| 0-0 ||| 9 9 9",
            table[0],
            table[1],
            "北大 ||| Beijing University ||| 0.25 0.125 0.25 0.25 2.718 ||| 0-0 0-1 ||| 4 4 2",
            "北大 ||| Peking University ||| 1 0.5 0.75 0.625 2.718 ||| 0-0 0-1 ||| 2 1 1",
            table[3],
        ];
        assert_eq!(out, expected);
    }
}
