//! Raw text as the miners read it: folded to Simplified, kept on disk, and split by our own model.

use crate::abbr::chinese::Phrase;
use crate::eval::each;
use crate::files::{Document, Reader};
use crate::lattice::Segmenter;
use crate::lm::{Lm, WordId};
use crate::text::clauses;
use crate::train::corpus::{Genre, HeldOut, each_batch};
use crate::train::lm::{Unigram, unpack};
use crate::{Abbreviator, Script};
use anyhow::{Context, Result};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::path::PathBuf;

/// What ends a sentence, and a clause, within a document's line.
const SENTENCE: char = '\t';
const CLAUSE: char = ' ';

pub(crate) struct Text {
    /// A line for each document: its title, then its sentences.
    pub documents: Genre,
    /// How often the text defines each (full form, abbreviation).
    pub defined: BTreeMap<(String, String), u32>,
    /// The script of most of it.
    pub script: Script,
}

impl Text {
    pub fn read(
        reader: Reader,
        paths: &[PathBuf],
        abbreviator: &Abbreviator,
        held_out: &HeldOut,
    ) -> Result<Self> {
        let scripts = &abbreviator.tables().context("only Chinese is mined")?.scripts;
        let fold = |text: &str| text.chars().map(|c| scripts.fold(c)).collect::<String>();
        let clean = |abbreviator: &mut Abbreviator, Document { title, text }: &Document| {
            let text = held_out.filter(text);
            let mut line = String::new();
            for sentence in [title.as_str()]
                .into_iter()
                .chain(text.split(['。', '！', '？', '\n']).filter(|sentence| !sentence.is_empty()))
            {
                clauses(sentence).for_each(|clause| {
                    line.extend(clause.symbols.iter().map(|&c| scripts.fold(c)).chain([CLAUSE]))
                });
                line.push(SENTENCE);
            }
            let defined: Vec<_> = abbreviator
                .definitions(&text)?
                .iter()
                .map(|found| (fold(&found.full), fold(&found.short)))
                .collect();
            let traditional = scripts.script_of(&text).map_or(0, |script| {
                text.len() as i64 * if script == Script::Hant { 1 } else { -1 }
            });
            Ok((line + "\n", defined, traditional))
        };
        let (mut defined, mut traditional) = (BTreeMap::new(), 0);
        let documents = Genre::spool("documents", |write| {
            paths.iter().try_for_each(|path| {
                each_batch(reader, path, |batch| {
                    each(abbreviator, &batch, clean)?.into_iter().try_for_each(
                        |(line, pairs, vote)| {
                            pairs
                                .into_iter()
                                .for_each(|pair| *defined.entry(pair).or_default() += 1);
                            traditional += vote;
                            write(&line)
                        },
                    )
                })
            })
        })?;
        Ok(Self {
            documents,
            defined,
            script: if traditional > 0 { Script::Hant } else { Script::Hans },
        })
    }

    /// The same text with a clause on each line, as language models are estimated from it.
    pub fn clauses(&self) -> Result<Genre> {
        let lines = |chunk: &str| {
            chunk
                .split([SENTENCE, CLAUSE, '\n'])
                .filter(|clause| !clause.is_empty())
                .flat_map(|clause| [clause, "\n"])
                .collect::<String>()
        };
        Genre::spool("clauses", |write| self.documents.scan("reading", lines, |text| write(&text)))
    }
}

/// Splits text into the words of a model, with no word longer than three characters.
pub(crate) struct Splitter {
    pub unigram: Unigram,
    costs: Vec<f32>,
    /// For each word, the words that it is made of: itself, unless it is long.
    parts: Vec<Vec<u32>>,
    pub chars: Vec<Vec<char>>,
}

impl Splitter {
    pub fn new(lm: &Lm) -> Result<Self> {
        let (mut vocabulary, model) = unpack::unpack(lm)?;
        let mut probabilities: Vec<f32> =
            model.marginals().iter().map(|&marginal| marginal as f32).collect();
        let finely = |segmenter: &mut Segmenter, word: &String| {
            let phrase = Phrase::new(lm, segmenter, &word.chars().collect::<Vec<_>>());
            if phrase.text.len() <= 3 {
                vec![word.clone()]
            } else {
                (0..phrase.words.len()).map(|index| String::from_iter(phrase.word(index))).collect()
            }
        };
        let parts: Vec<Vec<String>> =
            vocabulary.words().par_iter().map_init(Segmenter::default, finely).collect();
        let mut parts: Vec<Vec<u32>> = parts
            .iter()
            .map(|parts| parts.iter().map(|part| vocabulary.add(part)).collect())
            .collect();
        parts.extend((parts.len() as u32..vocabulary.len() as u32).map(|word| vec![word]));
        probabilities.resize(vocabulary.len(), 1e-12);
        let chars = vocabulary.words().iter().map(|word| word.chars().collect()).collect();
        let unigram = Unigram::new(vocabulary, probabilities);
        Ok(Self { costs: unigram.costs(), unigram, parts, chars })
    }

    /// The words of some clauses, with a boundary after each.
    pub fn words(&self, clauses: &str) -> Vec<u32> {
        let (mut whole, mut chars) = (Vec::new(), Vec::new());
        for clause in clauses.split([CLAUSE, '\n']).filter(|clause| !clause.is_empty()) {
            chars.clear();
            chars.extend(clause.chars());
            self.unigram.vocabulary.split(&chars, &self.costs, usize::MAX, &mut whole);
            whole.push(WordId::BOUNDARY.0);
        }
        whole.into_iter().flat_map(|word| &self.parts[word as usize]).copied().collect()
    }

    /// The words of each sentence of a document's line; the first is its title.
    pub fn sentences(&self, line: &str) -> Vec<Vec<u32>> {
        line.split_terminator(SENTENCE).map(|sentence| self.words(sentence)).collect()
    }

    /// −log of the chance that a word of text is, or begins, `text`.
    pub fn cost(&self, text: &[char]) -> f32 {
        self.unigram.vocabulary.split(text, &self.costs, usize::MAX, &mut Vec::new())
    }
}
