//! Retrains the shipped models from the recipe that records their sources and settings.

use super::abbr::chinese::{self, Frequencies, Sources};
use super::abbr::english::{self, Defining};
use super::abbr::{Known, Pair, Plan, cedict::Cedict};
use super::corpus::{DEV_BYTES, Genre, HeldOut, Source};
use super::lm::{Arpa, Full, Material, Readings, WordList, cfs};
use super::{progress, scripts, spell};
use crate::lm::Lm;

use crate::Script;
use crate::files::{Reader, write_atomically};
use crate::store::{self, Stored};
use crate::text::{clauses, is_han};
use anyhow::{Context, Result, bail};
use serde::Deserialize;
use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// The memory that the recipe may use. It decides what is counted, so it is no flag.
const MEMORY: usize = 6 << 30;

/// Files, by the script that they are in.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Files {
    hans: Vec<String>,
    hant: Vec<String>,
    mixed: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Language {
    readings: String,
    words: Files,
    /// ARPA models to mix in.
    models: Files,
    /// Tables whose last Chinese column is text to fit the weights on.
    dev: Vec<String>,
    /// The most bytes that each model may take.
    sizes: BTreeMap<String, usize>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Spell {
    tables: spell::Paths,
    /// Rows of (as typed, as meant), by learners and by native writers.
    learners: Files,
    natives: Files,
    /// Edited text that the language models are not trained on.
    clean: Files,
    /// Rows with a sentence of these files are not trained on.
    held_out: Vec<String>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Abbr {
    pairs: Vec<String>,
    /// Pairs whose full forms are not trained on.
    held_out: Vec<String>,
    /// CC-CEDICT.
    dictionary: String,
    /// For Chinese: pairs of names, and word lists to draw full forms from.
    names: Vec<String>,
    words: Files,
    /// For Chinese: raw text to mine.
    mine: Vec<String>,
    /// For English: texts with the pairs that they define.
    texts: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Recipe {
    held_out: Vec<String>,
    genres: BTreeMap<String, Files>,
    lm: BTreeMap<String, Language>,
    spell: BTreeMap<String, Spell>,
    abbr: BTreeMap<String, Abbr>,
}

/// Where a run of a recipe reads and writes.
#[derive(Debug, Clone)]
#[cfg_attr(feature = "cli", derive(clap::Args))]
pub(crate) struct Kitchen {
    /// The recipe file
    pub recipe: PathBuf,
    /// A folder in which to look for the recipe's files; may be repeated
    #[cfg_attr(feature = "cli", arg(long, required = true, value_name = "DIR"))]
    pub data: Vec<PathBuf>,
    /// The folder to write the models in
    #[cfg_attr(feature = "cli", arg(short, long, value_name = "DIR"))]
    pub out: PathBuf,
    /// A folder that keeps the cleaned corpus between runs
    #[cfg_attr(feature = "cli", arg(long, value_name = "DIR"))]
    pub cache: Option<PathBuf>,
    /// Train only the models whose names contain one of these, such as lm-hans or spell
    #[cfg_attr(feature = "cli", arg(long, value_delimiter = ',', value_name = "NAMES"))]
    pub only: Vec<String>,
}

/// Writes a model file, and says so.
pub(crate) fn save(model: &impl Stored, path: &Path) -> Result<()> {
    let bytes = store::write(model);
    crate::limits::check("the model, in bytes,", bytes.len(), crate::limits::MODEL_BYTES)?;
    write_atomically(path, |out| Ok(out.write_all(&bytes)?))?;
    progress::note(format!("wrote {}, {} bytes", path.display(), bytes.len()));
    Ok(())
}

fn script_named(name: &str) -> Result<Script> {
    match name {
        "hans" => Ok(Script::Hans),
        "hant" => Ok(Script::Hant),
        _ => bail!("the recipe names a script {name:?}, which should be hans or hant"),
    }
}

struct Run<'a> {
    kitchen: &'a Kitchen,
    recipe: Recipe,
    held_out: OnceLock<HeldOut>,
}

impl Kitchen {
    pub fn run(&self) -> Result<()> {
        let text = std::fs::read_to_string(&self.recipe)
            .with_context(|| format!("cannot read {}", self.recipe.display()))?;
        let recipe = toml::from_str(text.trim_start_matches('\u{FEFF}'))
            .with_context(|| format!("in {}", self.recipe.display()))?;
        let run = Run { kitchen: self, recipe, held_out: OnceLock::new() };
        run.recipe.lm.iter().try_for_each(|(script, language)| run.language(script, language))?;
        run.recipe.spell.iter().try_for_each(|(script, spell)| run.spell(script, spell))?;
        run.recipe.abbr.iter().try_for_each(|(language, abbr)| run.abbr(language, abbr))
    }
}

impl Run<'_> {
    /// Where to write the model called `name`, if it is wanted.
    fn target(&self, name: &str) -> Option<PathBuf> {
        let Kitchen { only, out, .. } = self.kitchen;
        (only.is_empty() || only.iter().any(|part| name.contains(part)))
            .then(|| out.join(format!("{name}.bin")))
    }

    fn find(&self, name: &str) -> Result<PathBuf> {
        let found =
            self.kitchen.data.iter().map(|folder| folder.join(name)).find(|path| path.exists());
        found.with_context(|| {
            format!("the recipe needs {name}, which is in none of the data folders")
        })
    }

    fn find_all(&self, names: &[String]) -> Result<Vec<PathBuf>> {
        names.iter().map(|name| self.find(name)).collect()
    }

    fn sources(&self, files: &Files) -> Result<Vec<Source>> {
        let groups = [
            (&files.hans, Some(Script::Hans)),
            (&files.hant, Some(Script::Hant)),
            (&files.mixed, None),
        ];
        let named = groups
            .into_iter()
            .flat_map(|(names, script)| names.iter().map(move |name| (name, script)));
        named.map(|(name, script)| Ok(Source { path: self.find(name)?, script })).collect()
    }

    fn held_out(&self) -> Result<&HeldOut> {
        if let Some(held_out) = self.held_out.get() {
            return Ok(held_out);
        }
        let read = HeldOut::read(&self.find_all(&self.recipe.held_out)?)?;
        Ok(self.held_out.get_or_init(|| read))
    }

    fn genres(&self, script: Script) -> Result<Vec<Genre>> {
        let genre = |(name, files): (&String, &Files)| {
            let sources = self.sources(files)?;
            let read = || Genre::read(name, Reader::default(), &sources, script, self.held_out()?);
            let Some(cache) = &self.kitchen.cache else { return read() };
            let sizes: Vec<_> = sources
                .iter()
                .map(|source| source.path.metadata().map(|file| file.len()).ok())
                .collect();
            let key = rustc_hash::FxBuildHasher.hash_one((
                &sources,
                sizes,
                script,
                &self.recipe.held_out,
            ));
            Genre::cached(name, &cache.join(format!("{name}-{key:016x}.txt")), read)
        };
        self.recipe.genres.iter().map(genre).collect()
    }

    fn readings(&self, name: &str) -> Result<Readings> {
        let mut readings = Readings::default();
        readings.read(Reader::default(), &self.find(name)?)?;
        Ok(readings)
    }

    fn material(&self, script: Script, language: &Language) -> Result<Material> {
        let reader = Reader::default();
        let word_lists = self
            .sources(&language.words)?
            .iter()
            .map(|source| WordList::read(reader, source, script))
            .collect::<Result<_>>()?;
        let mut dev = String::new();
        for path in self.find_all(&language.dev)? {
            // Each file has the same say, however long it is.
            let end = dev.len() + DEV_BYTES;
            for text in reader
                .table(&path, |row| {
                    Ok(row
                        .cells
                        .iter()
                        .rfind(|cell| cell.chars().filter(|&c| is_han(c)).count() * 9 > cell.len())
                        .cloned())
                })?
                .iter()
                .flatten()
            {
                clauses(text)
                    .for_each(|clause| dev.extend(clause.symbols.into_iter().chain(['\n'])));
                if dev.len() > end {
                    break;
                }
            }
        }
        let material = Material {
            script,
            genres: self.genres(script)?,
            word_lists,
            readings: self.readings(&language.readings)?,
            dev,
            memory: MEMORY,
        };
        progress::note(format!(
            "read {} MB of clauses",
            material.genres.iter().map(Genre::bytes).sum::<u64>() / 1_000_000
        ));
        Ok(material)
    }

    fn language(&self, script: &str, language: &Language) -> Result<()> {
        let wanted = |(name, &size): (&String, &usize)| {
            Some((name == "cfs", self.target(&format!("lm-{script}-{name}"))?, size))
        };
        let (unigrams, trigrams): (Vec<_>, Vec<_>) =
            language.sizes.iter().filter_map(wanted).partition(|model| model.0);
        if unigrams.is_empty() && trigrams.is_empty() {
            return Ok(());
        }
        let material = self.material(script_named(script)?, language)?;
        let strings = cfs::strings(&material.genres, MEMORY)?;
        if !trigrams.is_empty() {
            let read = |Source { path, script }: Source| {
                let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
                Ok((
                    name,
                    Arpa::parse(&crate::files::name(&path), Reader::default().lines(&path)?)?,
                    script.unwrap_or_default(),
                ))
            };
            let full = Full::train(
                &material,
                &strings,
                &self
                    .sources(&language.models)?
                    .into_iter()
                    .map(read)
                    .collect::<Result<Vec<_>>>()?,
            )?;
            trigrams.iter().try_for_each(|(_, path, size)| {
                save(&full.shrink(&material.readings, *size)?, path)
            })?;
        }
        unigrams
            .first()
            .map_or(Ok(()), |(_, path, size)| save(&cfs::train(&material, strings, *size)?, path))
    }

    fn spell(&self, name: &str, spell: &Spell) -> Result<()> {
        let Some(path) = self.target(&format!("spell-{name}")) else { return Ok(()) };
        let (reader, script) = (Reader::default(), script_named(name)?);
        let held_out = HeldOut::read(&self.find_all(&spell.held_out)?)?;
        let rows = |files: &Files| {
            let mut rows = Vec::new();
            for source in self.sources(files)? {
                let written = |text: &str| scripts::convert(text, source.script, script, false);
                for (first, second) in reader
                    .table(&source.path, |row| Ok((written(row.cell(0)), written(row.cell(1)))))?
                {
                    rows.extend(
                        [&first, &second]
                            .iter()
                            .all(|text| held_out.filter(text) == **text)
                            .then_some((first, second)),
                    );
                }
            }
            anyhow::Ok(rows)
        };
        let find = |path: &PathBuf| self.find(&path.to_string_lossy());
        let spell::Paths { codes, common: [hans, hant], shapes, names } = &spell.tables;
        let paths = spell::Paths {
            codes: find(codes)?,
            common: [find(hans)?, find(hant)?],
            shapes: find(shapes)?,
            names: find(names)?,
        };
        let sources = spell::Sources {
            tables: spell::Tables::read(reader, script, &paths)?,
            labelled: [rows(&spell.learners)?, rows(&spell.natives)?],
            clean: rows(&spell.clean)?.into_iter().map(|row| row.0).collect(),
        };
        let lms = ["large", "small", "cfs"]
            .iter()
            .map(|size| self.trained(&format!("lm-{name}-{size}")))
            .collect::<Result<Vec<Lm>>>()?;
        save(&spell::train(&sources, &lms.iter().collect::<Vec<_>>()), &path)
    }

    fn abbr(&self, language: &str, abbr: &Abbr) -> Result<()> {
        let Some(path) = self.target(&format!("abbr-{language}")) else { return Ok(()) };
        let reader = Reader::default();
        let read = |names| Pair::read_all(reader, &self.find_all(names)?);
        let (held_out, mut pairs, mut names) =
            (read(&abbr.held_out)?, read(&abbr.pairs)?, read(&abbr.names)?);
        [&mut pairs, &mut names].into_iter().for_each(|pairs| Pair::hold_out(pairs, &held_out));
        let cedict = Cedict::read(reader, &self.find(&abbr.dictionary)?)?;
        if language == "en" {
            let texts = Defining::read_all(reader, &self.find_all(&abbr.texts)?)?;
            return save(
                &english::train(&pairs, &texts, &cedict, &held_out, &Plan::best_english())?,
                &path,
            );
        }
        let known = cedict.pairs();
        let listed = known.iter().map(Known::pair);
        let mut listed: Vec<Pair> = listed.filter(|pair| pair.short.len() > 1).collect();
        [&held_out, &pairs].into_iter().for_each(|others| Pair::hold_out(&mut listed, others));
        pairs.extend(listed);

        let lm = self.trained("lm-hans-small")?;

        let mut frequencies = Frequencies::default();
        frequencies.add_strings(cfs::strings(&self.genres(Script::Hans)?, MEMORY)?);
        for source in self.sources(&abbr.words)? {
            frequencies.add_words(&WordList::read(reader, &source, Script::Hans)?.words);
        }
        let sources = Sources { names, known, frequencies, ..Sources::of(&lm, pairs) };
        let mut model = chinese::train(&sources, &Plan::best())?;
        if let Some(cache) = &self.kitchen.cache {
            // What mining adds is measured against this.
            save(&model, &cache.join("abbr-zh-unmined.bin"))?;
        }
        if !abbr.mine.is_empty() {
            let lm = crate::LanguageModel(lm.into());
            crate::mine::shipped::enrich(
                &mut model,
                &lm,
                &crate::files::walk(&self.find_all(&abbr.mine)?)?,
                self.held_out()?,
                &cedict,
                MEMORY,
            )?;
        }
        save(&model, &path)
    }

    /// A model that this recipe has written.
    fn trained<T: Stored>(&self, name: &str) -> Result<T> {
        let path = self.kitchen.out.join(format!("{name}.bin"));
        Ok(store::read(
            std::fs::read(&path)
                .with_context(|| format!("{} is needed: train it first", path.display()))?
                .into(),
        )?)
    }
}
