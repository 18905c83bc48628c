//! Raw text as the miners read it, folded to Simplified, with the models that they share.

use super::splitter::{CLAUSE, SENTENCE};
use super::{RawText, Splitter};
use crate::abbr::analysis::{Analyser, ShortWords};
use crate::abbr::expand::chinese::pair_score;
use crate::abbr::model::ChineseTables;
use crate::abbr::{AbbreviationModel, Abbreviator};
use crate::hanzi::{Script, Scripts};
use crate::lattice::Segmenter;
use crate::lm::LanguageModel;
use crate::text::clauses;
use crate::tools::files::Document;
use crate::tools::train::corpus::Genre;
use anyhow::{Context, Result};
use std::collections::BTreeMap;

pub(crate) struct Miner {
    pub raw: RawText,
    /// A line for each document: its title, then its sentences.
    pub documents: Genre,
    /// How often the text defines each (full form, abbreviation).
    pub defined: BTreeMap<(Vec<char>, Vec<char>), u32>,
    /// The script of most of it.
    pub script: Script,
    pub model: AbbreviationModel,
    language: LanguageModel,
    pub splitter: Splitter,
    /// The bytes that counting should stay within.
    pub memory: usize,
}

fn folded_line(scripts: &Scripts, Document { title, text }: &Document) -> String {
    let sentences = text.split(['。', '！', '？', '\n']).filter(|sentence| !sentence.is_empty());
    let mut line = String::new();
    for sentence in [title.as_str()].into_iter().chain(sentences) {
        for clause in clauses(sentence) {
            line.extend(clause.symbols.iter().map(|&c| scripts.fold(c)).chain([CLAUSE]));
        }
        line.push(SENTENCE);
    }
    line + "\n"
}

fn tables(model: &AbbreviationModel) -> Result<&ChineseTables> {
    model.0.chinese().context("only Chinese is mined")
}

impl Miner {
    pub fn new(
        raw: RawText,
        model: AbbreviationModel,
        language: LanguageModel,
        memory: usize,
    ) -> Result<Self> {
        let abbreviator = Abbreviator::chinese(&model, &language, Script::Hans)?;
        let scripts = &tables(&model)?.scripts;
        let read = |batch: &[Document]| {
            let mut abbreviator = abbreviator.clone();
            let read = |document: &Document| {
                let vote =
                    scripts.script_of(&document.text).map(|script| (script, document.text.len()));
                Ok((folded_line(scripts, document), abbreviator.definitions(&document.text)?, vote))
            };
            batch.iter().map(read).collect::<crate::error::Result<Vec<_>>>()
        };
        let (mut defined, mut bytes) = (BTreeMap::new(), [0; 2]);
        let documents = Genre::spool("documents", |write| {
            raw.scan("folding", read, |batch| {
                let mut lines = String::new();
                for (line, definitions, vote) in batch? {
                    for found in definitions {
                        *defined
                            .entry((model.0.fold(&found.full), model.0.fold(&found.short)))
                            .or_default() += 1;
                    }
                    vote.into_iter().for_each(|(script, length)| bytes[script as usize] += length);
                    lines.push_str(&line);
                }
                write(&lines)
            })
        })?;
        let traditional = bytes[Script::Hant as usize] > bytes[Script::Hans as usize];
        let script = if traditional { Script::Hant } else { Script::Hans };
        Ok(Self {
            raw,
            documents,
            defined,
            script,
            splitter: Splitter::new(&language.0)?,
            model,
            language,
            memory,
        })
    }

    pub fn tables(&self) -> Result<&ChineseTables> {
        tables(&self.model)
    }

    /// The expander's log odds that the folded `short` stands for `full`, unless it cannot.
    pub fn pair_score(
        &self,
        segmenter: &mut Segmenter,
        short: &[char],
        full: &[char],
    ) -> Option<f64> {
        let mut analyser = Analyser {
            labeller: &self.model.0.labeller,
            chinese: self.model.0.chinese()?,
            lm: &self.language.0,
            // Scoring a given pair never searches the lexicon, so this index is never built.
            short_words: &ShortWords::default(),
            segmenter,
        };
        pair_score(&mut analyser, short, full)
    }

    /// The same text with a clause on each line, as language models are estimated from it.
    pub fn clauses(&self) -> Result<Genre> {
        let lines = |chunk: &str| {
            let clauses = chunk.split([SENTENCE, CLAUSE, '\n']).filter(|clause| !clause.is_empty());
            clauses.flat_map(|clause| [clause, "\n"]).collect::<String>()
        };
        Genre::spool("clauses", |write| self.documents.scan("reading", lines, |text| write(&text)))
    }
}
