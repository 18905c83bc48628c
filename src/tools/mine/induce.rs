//! The entries that abbreviations inherit from their full forms in a phrase table (Li and Yarowsky,
//! sections 3.4 and 3.5).

use super::moses::{PhrasePair, Scale, escape, read, words};
use crate::text::is_han;
use anyhow::{Result, ensure};
use rustc_hash::FxHashMap;
use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;

/// How many translations of a full form its abbreviation gets, as in the paper.
const TRANSLATIONS: usize = 5;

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
    /// For each abbreviation, the sources of the table that spell it, however they split it.
    present: FxHashMap<String, BTreeSet<String>>,
    scale: Scale,
    /// How many entries there are, how many have factors, and how many a source word of several characters.
    entries: usize,
    factored: usize,
    segmented: usize,
}

impl Inducer {
    pub fn add_pair(&mut self, full: &str, short: &str, probability: f64) {
        self.fulls
            .entry(full.split_whitespace().collect())
            .or_default()
            .0
            .push((short.into(), probability));
        self.present.entry(escape(short)).or_default();
    }

    /// The first pass.
    pub fn observe(&mut self, entry: PhrasePair) {
        let (chinese, source) = (entry.chinese(), words(&entry.source).0);
        self.entries += 1;
        self.factored += usize::from(
            source.iter().all(|word| word.len() > 2 && word.trim_matches('|').contains('|')),
        );
        self.segmented +=
            usize::from(source.iter().any(|word| word.chars().filter(|&c| is_han(c)).count() > 1));
        if entry.is_logarithmic() {
            self.scale = Scale::Logarithmic;
        }
        self.present
            .get_mut(&chinese)
            .into_iter()
            .for_each(|sources| _ = sources.insert(entry.source.clone()));
        if let Some((_, best)) = self.fulls.get_mut(&chinese) {
            let direct = |entry: &PhrasePair| entry.scores[2.min(entry.scores.len() - 1)];
            best.insert(best.partition_point(|other| direct(other) >= direct(&entry)), entry);
            // The same translation may come again under another split of the source.
            let mut seen = rustc_hash::FxHashSet::default();
            best.retain(|entry| seen.len() < TRANSLATIONS && seen.insert(entry.target.clone()));
        }
    }

    /// Refuses a table that cannot be added to, and gives what is worth saying of any other.
    pub fn review(&self, name: &str) -> Result<Vec<String>> {
        ensure!(
            self.factored * 2 <= self.entries,
            "{name} is a factored table, whose words are like `word|tag`, and an abbreviation's factors are not known; extend the table of words alone"
        );
        let mut notes = Vec::new();
        if self.scale == Scale::Logarithmic {
            notes.push(format!(
                "{name} has negative scores, so its scores are taken as natural logarithms"
            ));
        }
        if self.fulls.values().all(|(_, best)| best.is_empty()) {
            notes.push(format!("none of the {} full forms is a source phrase of {name}; it should translate from Chinese, in the script of the pairs", self.fulls.len()));
        }
        Ok(notes)
    }

    /// The ways to split `short` into words: as the table does already, or else as it splits other Chinese.
    fn splits(&self, short: &str) -> Vec<Vec<String>> {
        let own = |source: &String| words(source).0.into_iter().map(String::from).collect();
        let splits: BTreeSet<Vec<String>> = self.present[&escape(short)].iter().map(own).collect();
        match splits.is_empty() {
            true if self.segmented == 0 && short.chars().all(is_han) => {
                vec![short.chars().map(String::from).collect()]
            }
            true => vec![vec![escape(short)]],
            false => splits.into_iter().collect(),
        }
    }

    fn induced(&self) -> Induced {
        let mut induced = Induced::new();
        for (shorts, best) in self.fulls.iter().collect::<BTreeMap<_, _>>().into_values() {
            for (short, probability) in shorts {
                let splits = self.splits(short);
                let ways =
                    splits.iter().flat_map(|split| best.iter().map(move |entry| (split, entry)));
                for entry in
                    ways.map(|(split, entry)| entry.inherited(split, *probability, self.scale))
                {
                    let (source, target) = entry.key();
                    let known = induced.entry(source).or_default().entry(target);
                    known.and_modify(|known| known.reinforce(&entry, self.scale)).or_insert(entry);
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
        let (mut fresh, mut shared): (Induced, Induced) =
            induced.into_iter().partition(|(_, entries)| {
                entries
                    .values()
                    .all(|entry| !self.present[&entry.chinese()].contains(&entry.source))
            });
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
                    entry.reinforce(&inherited, self.scale);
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
