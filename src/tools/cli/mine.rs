//! `hanlattice mine`.

use super::built_in;
use super::flags::{Budget, TextFiles};
use crate::abbr::AbbreviationModel;
use crate::hanzi::Script;
use crate::lists::Column;
use crate::tools::files::{self, Reader, TableWriter};
use crate::tools::mine::atomic::{self, AtomicModel, AtomicSettings};
use crate::tools::mine::bridge::{self, Bridge};
use crate::tools::mine::glossary::{self, Method};
use crate::tools::mine::induce::Inducer;
use crate::tools::mine::{Miner, RawText, Spellings, Splitter, cooccurrence, moses};
use crate::tools::train::abbr::cedict::Cedict;
use crate::tools::train::{HeldOut, progress};
use anyhow::{Context, Result, ensure};
use clap::{Args, Subcommand};
use rustc_hash::FxHashMap;
use std::io::Write;
use std::path::PathBuf;

#[derive(Subcommand)]
pub(super) enum Mine {
    /// Find pairs of a full form and its abbreviation in raw text
    Pairs(Pairs),
    /// Find the words that single characters stand for in raw text
    Atomic(Atomic),
    /// Give abbreviations their full forms' entries in a Moses phrase table
    Table(ExtendTable),
}

#[derive(Args)]
struct Mining {
    #[command(flatten)]
    text: TextFiles,
    /// The table to write, as CSV if its name says so and else as TSV [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// The script to write the results in [default: that of most of the text]
    #[arg(short, long)]
    script: Option<Script>,
    #[command(flatten)]
    budget: Budget,
}

impl Mining {
    fn read(&self, reader: Reader) -> Result<Miner> {
        let (memory, lm) = (self.budget.working()?, built_in::language(Script::Hans, "small")?);
        let model = built_in::open("abbr-zh", None, AbbreviationModel::from_bytes)?;
        let raw = RawText::read(reader, &self.text.walk()?, &HeldOut::default())?;
        let miner = Miner::new(raw, model, lm, memory)?;
        ensure!(
            miner.documents.opening()?.chars().any(crate::text::is_han),
            "the files have no Chinese text in them"
        );
        progress::note(format!("read {} MB of text", miner.documents.bytes() / 1_000_000));
        Ok(miner)
    }

    fn spellings<'a, 'w>(
        &self,
        miner: &'a Miner,
        forms: impl Iterator<Item = &'w str>,
    ) -> Result<Spellings<'a>> {
        Spellings::find(miner, forms, self.script.unwrap_or(miner.script))
    }
}

#[derive(Args)]
pub(super) struct Pairs {
    #[command(flatten)]
    mining: Mining,
    /// How to judge pairs
    #[arg(long, default_value = "scored")]
    method: Method,
    /// The least confidence to report, from 0 to 1
    #[arg(short, long, default_value_t = glossary::THRESHOLD)]
    threshold: f64,
    /// A list of full forms to use in place of the text's frequent strings
    #[arg(long, value_name = "FILE")]
    full_forms: Vec<PathBuf>,
    /// English text, whose capitalised entities are translated to give the full forms
    #[arg(long, value_name = "FILE", requires = "bridge")]
    english: Vec<PathBuf>,
    /// A Moses phrase table from Chinese to English, to translate them through
    #[arg(long, value_name = "FILE", group = "bridge")]
    phrase_table: Option<PathBuf>,
    /// CC-CEDICT, to translate them through and to take glosses from
    #[arg(long, value_name = "FILE", group = "bridge")]
    cedict: Option<PathBuf>,
}

impl Pairs {
    fn translated(
        &self,
        reader: Reader,
        cedict: &Cedict,
        splitter: &Splitter,
    ) -> Result<Vec<String>> {
        let mut counts: FxHashMap<String, u32> = FxHashMap::default();
        for path in files::walk(&self.english)? {
            for line in reader.lines(&path)? {
                bridge::entities(&line?.1)
                    .into_iter()
                    .for_each(|entity| *counts.entry(entity).or_default() += 1);
            }
        }
        counts.retain(|_, count| *count > 1);
        let (mut bridge, needed) = (
            Bridge::default(),
            counts
                .keys()
                .flat_map(|entity| entity.split(' ').map(str::to_lowercase))
                .collect::<rustc_hash::FxHashSet<_>>(),
        );
        bridge.add_cedict(cedict, |word| {
            f64::from(-splitter.cost(&word.chars().collect::<Vec<_>>())).exp()
        });
        if let Some(path) = &self.phrase_table {
            moses::read(&files::name(path), reader.lines(path)?, |entry, _| {
                if entry.target.split(' ').all(|word| needed.contains(&word.to_lowercase())) {
                    bridge.add(&entry.target, &entry.chinese(), entry.inverse_and_direct().0);
                }
                Ok(())
            })?;
        }
        Ok(counts.keys().flat_map(|entity| bridge.translate(entity)).collect())
    }

    fn run(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        ensure!((0.0..=1.0).contains(&self.threshold), "--threshold should be from 0 to 1");
        let cedict = self
            .cedict
            .as_ref()
            .map_or_else(|| Ok(Cedict::default()), |path| Cedict::read(reader, path))?;
        let mut full_forms = Vec::new();
        for path in &self.full_forms {
            full_forms.extend(reader.columns(path, &[Column::Full], |row| {
                Ok(row.need(0, "a full form")?.to_owned())
            })?);
        }
        let miner = self.mining.read(reader)?;
        if !self.english.is_empty() {
            full_forms.extend(self.translated(reader, &cedict, &miner.splitter)?);
        } else if full_forms.is_empty() {
            full_forms = cooccurrence::frequent_strings(&miner)?;
        }
        let fold = |full: &String| String::from_iter(miner.model.0.fold(full));
        let mut full_forms: Vec<String> = full_forms.iter().map(fold).collect();
        full_forms.sort_unstable();
        let pairs = glossary::mine(&miner, &full_forms, self.method, self.threshold)?;
        progress::note(format!("{} pairs", pairs.len()));
        let spellings = self
            .mining
            .spellings(&miner, pairs.iter().flat_map(|pair| [&pair.full[..], &pair.short]))?;
        let header = ["full", "short", "probability", "confidence", "count", "defined", "gloss"];
        TableWriter::write(self.mining.out.as_deref(), out, &header, |table| {
            pairs.iter().try_for_each(|pair| {
                let full = spellings.of(&pair.full, "");
                let short = spellings.of(&pair.short, &full);
                let [probability, confidence] =
                    [pair.probability, pair.confidence].map(|share| format!("{share:.3}"));
                let [count, defined] = [pair.count, pair.defined].map(|count| count.to_string());
                let gloss = cedict.gloss(&pair.full).unwrap_or_default();
                table.row(&[&full, &short, &probability, &confidence, &count, &defined, &gloss])
            })
        })
    }
}

#[derive(Args)]
pub(super) struct Atomic {
    #[command(flatten)]
    mining: Mining,
    /// Which of Chang and Teng's models to train
    #[arg(long, default_value = "m3")]
    model: AtomicModel,
    /// Consider every word and each of its characters, without the filter by composition
    #[arg(long)]
    no_filter: bool,
    /// The fewest times that a pair must be found
    #[arg(long, default_value = "2", value_name = "N")]
    min_count: u32,
    /// How many words of the text to recover roots for, evenly spread
    #[arg(long, default_value_t = atomic::SAMPLE, value_name = "N")]
    sample: usize,
}

impl Atomic {
    fn run(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        let settings = AtomicSettings {
            model: self.model,
            filter: !self.no_filter,
            sample: self.sample.max(1),
        };
        let miner = self.mining.read(reader)?;
        let mut atoms = atomic::mine(&miner, &settings)?;
        atoms.retain(|atom| atom.count >= self.min_count);
        let spellings = self.mining.spellings(&miner, atoms.iter().map(|atom| &atom.root[..]))?;
        let header = ["full", "short", "probability", "count"];
        TableWriter::write(self.mining.out.as_deref(), out, &header, |table| {
            atoms.iter().try_for_each(|atom| {
                let root = spellings.of(&atom.root, "");
                let kept =
                    atom.root.chars().zip(root.chars()).find(|(folded, _)| *folded == atom.short);
                let short = kept.map_or(atom.short, |(_, written)| written).to_string();
                table.row(&[
                    &root,
                    &short,
                    &format!("{:.3}", atom.probability),
                    &atom.count.to_string(),
                ])
            })
        })
    }
}

#[derive(Args)]
pub(super) struct ExtendTable {
    /// The phrase table from Chinese to English, plain or compressed; - is standard input
    table: PathBuf,
    /// A table of: full form, abbreviation, optional P(full | abbreviation)
    #[arg(long, required = true, value_name = "FILE")]
    pairs: Vec<PathBuf>,
    /// The phrase table to write, gzipped if its name ends in .gz [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    out: Option<PathBuf>,
}

impl ExtendTable {
    fn run(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        let mut inducer = Inducer::default();
        for path in &self.pairs {
            let pairs =
                reader.columns(path, &[Column::Full, Column::Short, Column::Weight], |row| {
                    let probability = row
                        .weight(2)
                        .ok()
                        .filter(|share| *share <= 1.0)
                        .context("column 3 should hold a probability from 0 to 1")?;
                    Ok((
                        row.need(0, "a full form")?.to_owned(),
                        row.need(1, "an abbreviation")?.to_owned(),
                        probability,
                    ))
                })?;
            pairs
                .iter()
                .for_each(|(full, short, probability)| inducer.add_pair(full, short, *probability));
        }
        // Standard input cannot be read twice, so the first pass keeps a copy.
        let (name, piped) = (files::name(&self.table), !self.table.is_file());
        let mut copy = std::io::BufWriter::new(
            tempfile::NamedTempFile::new().context("cannot make a temporary file")?,
        );
        let bar = progress::bar("reading the table", None);
        moses::read(&name, reader.lines(&self.table)?, |entry, line| {
            inducer.observe(entry);
            bar.inc(1);
            Ok(if piped { writeln!(copy, "{line}") } else { Ok(()) }?)
        })?;
        copy.flush()?;
        let lines = if piped {
            Reader::default().lines(copy.get_ref().path())?
        } else {
            reader.lines(&self.table)?
        };
        files::write_to(self.out.as_deref(), out, |out| {
            inducer.review(&name)?.into_iter().for_each(progress::note);
            let (added, merged) = inducer.write(&name, lines, out)?;
            progress::note(format!(
                "added {added} entries, and merged {merged} with entries that were there"
            ));
            Ok(())
        })
    }
}

impl Mine {
    pub fn run(self, reader: Reader, out: &mut dyn Write) -> Result<()> {
        match self {
            Self::Pairs(job) => job.run(reader, out),
            Self::Atomic(job) => job.run(reader, out),
            Self::Table(job) => job.run(reader, out),
        }
    }
}
