//! Training text, cut into clauses and kept on disk.

use super::{HeldOut, progress, scripts};
use crate::hanzi::Script;
use crate::text::{Clause, clauses, is_han};
use crate::tools::files::{Document, Reader};
use anyhow::{Context, Result};
use rayon::prelude::*;
use rustc_hash::FxBuildHasher;
use std::fs::File;
use std::hash::BuildHasher;
use std::io::{BufRead, BufReader, Read, Seek, Write};
use std::path::{Path, PathBuf};

/// The bytes of text that one core takes at a time. Larger chunks take more memory, and smaller ones
/// spend more of the time on handing out work.
const CHUNK_BYTES: usize = 1 << 19;
/// The bytes of text from one source that weights are fitted on. More would slow each round of fitting,
/// and less would make the weights noisier.
pub(crate) const DEV_BYTES: usize = 120_000;
/// A clause of this many bytes, which is ten Chinese characters, is taken for boilerplate when it comes
/// again, and is counted once. A lower limit would also undercount phrases that people really repeat.
const MIN_BOILERPLATE_BYTES: usize = 30;
/// How many clauses are remembered to find boilerplate, at four bytes each. With fewer, repeats that
/// are far apart are missed.
const BOILERPLATE_SLOTS: usize = 1 << 22;
/// How many clauses in a row are set aside to fit weights on. Neighbouring clauses share their words, so
/// with shorter runs the text would seem more familiar than new text is; longer ones cover fewer topics.
const DEV_RUN: usize = 25;
/// At most one run in this many is set aside, so that a short text keeps most of itself for training.
const MIN_DEV_STRIDE: usize = 20;
/// About the bytes of a Chinese word in UTF-8.
pub(crate) const WORD_BYTES: usize = 5;

/// A file of text, and its script unless that is mixed or unknown.
#[derive(Debug, Clone, Hash)]
pub(crate) struct TextSource {
    pub path: PathBuf,
    pub script: Option<Script>,
}

/// A line for each clause of `text` that has Chinese in it.
pub(crate) fn chinese_clauses(text: &str) -> Vec<String> {
    clause_lines(text, false)
}

/// The same, with a question mark after each question if `question_marks` is set.
fn clause_lines(text: &str, question_marks: bool) -> Vec<String> {
    let line = |Clause { symbols, question, .. }| {
        symbols
            .into_iter()
            .chain((question_marks && question).then_some('?'))
            .chain(['\n'])
            .collect()
    };
    clauses(text).filter(|clause| clause.symbols.iter().any(|&c| is_han(c))).map(line).collect()
}

/// A hash table of recent clauses, in fixed memory. A new clause replaces whichever had its slot; a
/// repeat that is missed for that reason is merely counted again.
pub(crate) struct Boilerplate(Vec<u32>);

impl Default for Boilerplate {
    fn default() -> Self {
        Self(vec![0; BOILERPLATE_SLOTS])
    }
}

impl Boilerplate {
    /// `clauses` joined, without the long ones that have come before.
    pub fn drop_repeats(&mut self, mut clauses: Vec<String>) -> String {
        clauses.retain(|clause| {
            let hash = FxBuildHasher.hash_one(clause);
            let (slot, fingerprint) =
                (&mut self.0[hash as usize % BOILERPLATE_SLOTS], (hash >> 32) as u32);
            clause.len() < MIN_BOILERPLATE_BYTES
                || std::mem::replace(slot, fingerprint) != fingerprint
        });
        clauses.concat()
    }
}

/// Text of one kind: a clause on each line, in the symbols of the language model.
pub(crate) struct Genre {
    pub name: String,
    file: File,
}

impl Genre {
    /// A genre of the text that `fill` writes, kept in a temporary file. It must write whole lines.
    pub fn spool(
        name: &str,
        fill: impl FnOnce(&mut dyn FnMut(&str) -> Result<()>) -> Result<()>,
    ) -> Result<Self> {
        let mut file = tempfile::tempfile().context("cannot make a temporary file")?;
        let bar = progress::bar(format!("reading {name}"), None);
        fill(&mut |text| {
            // The bar counts Chinese characters, which take three bytes each.
            bar.inc(text.len() as u64 / 3);
            file.write_all(text.as_bytes()).context("cannot write to the temporary folder")
        })?;
        Ok(Self { name: name.to_owned(), file })
    }

    /// The clauses of `sources`, in `script`.
    pub fn read(
        name: &str,
        reader: Reader,
        sources: &[TextSource],
        script: Script,
        held_out: &HeldOut,
    ) -> Result<Self> {
        Self::read_marked(name, reader, sources, script, held_out, false)
    }

    /// The same, with a question mark after each question if `question_marks` is set. Language
    /// models have no such symbol, so train them on the [`Self::unmarked`] text.
    pub fn read_marked(
        name: &str,
        reader: Reader,
        sources: &[TextSource],
        script: Script,
        held_out: &HeldOut,
        question_marks: bool,
    ) -> Result<Self> {
        let mut boilerplate = Boilerplate::default();
        let clean = |document: &Document, from: Option<Script>| {
            let text = held_out.filter(&[&document.title, "\n", &document.text].concat());
            // OpenCC's regional vocabulary is right for computing, and often wrong elsewhere
            // (程序, 文件), so half of the documents take it, by one bit of their hash, and the
            // model learns both.
            let regional = FxBuildHasher.hash_one(&document.text) & 1 << 20 == 0;
            clause_lines(&scripts::convert(&text, from, script, regional), question_marks)
        };
        Self::spool(name, |write| {
            sources.iter().try_for_each(|source| {
                each_batch(reader, &source.path, |batch| {
                    let clauses =
                        batch.par_iter().flat_map_iter(|document| clean(document, source.script));
                    write(&boilerplate.drop_repeats(clauses.collect()))
                })
            })
        })
    }

    /// The genre saved at `path`, which `read` makes first if it is not there.
    pub fn cached(name: &str, path: &Path, read: impl FnOnce() -> Result<Self>) -> Result<Self> {
        if !path.exists() {
            let mut file = read()?.file;
            file.rewind()?;
            crate::tools::files::write_atomically(path, |out| {
                Ok(std::io::copy(&mut file, out).map(drop)?)
            })?;
        }
        Ok(Self { name: name.to_owned(), file: File::open(path)? })
    }

    pub fn bytes(&self) -> u64 {
        self.file.metadata().map_or(0, |metadata| metadata.len())
    }

    /// Runs `map` on every core over chunks of whole lines, and gives its results to `sink` in order.
    pub fn scan<T: Send>(
        &self,
        what: &str,
        map: impl Fn(&str) -> T + Sync,
        mut sink: impl FnMut(T) -> Result<()>,
    ) -> Result<()> {
        let bar = progress::bar(format!("{what} {}", self.name), Some(self.bytes()));
        (&self.file).rewind()?;
        let mut reader = BufReader::new(&self.file);
        loop {
            let mut chunks = Vec::new();
            while chunks.len() < 4 * rayon::current_num_threads() && !reader.fill_buf()?.is_empty()
            {
                let mut chunk = Vec::new();
                reader.by_ref().take(CHUNK_BYTES as u64).read_to_end(&mut chunk)?;
                reader.read_until(b'\n', &mut chunk)?;
                bar.inc(chunk.len() as u64);
                chunks.push(String::from_utf8(chunk)?);
            }
            if chunks.is_empty() {
                return Ok(());
            }
            chunks
                .par_iter()
                .map(|chunk| map(chunk))
                .collect::<Vec<_>>()
                .into_iter()
                .try_for_each(&mut sink)?;
        }
    }

    /// The first chunk of the text.
    pub fn opening(&self) -> Result<String> {
        (&self.file).rewind()?;
        let mut bytes = Vec::new();
        (&self.file).take(CHUNK_BYTES as u64).read_to_end(&mut bytes)?;
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    /// This text, which is mostly in the script `from`, in the script `to`.
    pub fn converted(self, from: Option<Script>, to: Script) -> Result<Self> {
        if from.is_none_or(|from| from == to) {
            return Ok(self);
        }
        progress::note("the text is in the other script, and is converted");
        Self::spool(&self.name, |write| {
            self.scan(
                "converting",
                |chunk| scripts::convert(chunk, from, to, false),
                |text| write(&text),
            )
        })
    }

    /// The text without its question marks.
    pub fn unmarked(&self) -> Result<Self> {
        Self::spool(&self.name, |write| {
            self.scan("reading", |chunk| chunk.replace('?', ""), |text| write(&text))
        })
    }

    /// Sets runs of clauses aside to fit weights on: a twentieth at most, and none of a short text.
    pub fn hold_out(self) -> Result<(Self, String)> {
        self.set_aside(DEV_RUN, (self.bytes() as usize / DEV_BYTES).max(MIN_DEV_STRIDE))
    }

    /// Cuts the text into runs of `run` clauses, and sets aside one run in every `stride`. Gives the rest
    /// of the text, and the clauses that were set aside.
    pub fn set_aside(&self, run: usize, stride: usize) -> Result<(Self, String)> {
        let (mut dev, mut lines) = (String::new(), 0);
        let rest = Self::spool(&self.name, |write| {
            self.scan("reading", str::to_owned, |chunk| {
                let mut kept = String::new();
                for line in chunk.split_inclusive('\n') {
                    lines += 1;
                    if lines / run % stride == stride - 1 { &mut dev } else { &mut kept }
                        .push_str(line);
                }
                write(&kept)
            })
        })?;
        Ok((rest, dev))
    }
}

/// Calls `each` on a file's documents, a few megabytes at a time.
pub(crate) fn each_batch(
    reader: Reader,
    path: &Path,
    mut each: impl FnMut(Vec<Document>) -> Result<()>,
) -> Result<()> {
    let (mut batch, mut bytes) = (Vec::new(), 0);
    reader.documents(path, |document| {
        bytes += document.text.len();
        batch.push(document);
        if bytes < 4 * CHUNK_BYTES {
            return Ok(());
        }
        bytes = 0;
        each(std::mem::take(&mut batch))
    })?;
    each(batch)
}
