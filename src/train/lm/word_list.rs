//! Word lists, from files and from models.

use crate::Script;
use crate::files::{Reader, name};
use crate::lm::WordId;
use crate::text::is_han;
use crate::train::{corpus::TextSource, scripts};
use anyhow::{Result, ensure};
use rayon::prelude::*;

/// The longest word, in characters, that a word list may add. Chosen: a line of verse twice over.
const LONGEST: usize = 16;

/// Words with counts, which act in a mixture as a text with no word order.
pub(crate) struct WordList {
    pub name: String,
    pub words: Vec<(String, f64)>,
}

impl WordList {
    /// Reads rows of a word and, optionally, its count. Words that are not Chinese are left out.
    pub fn read(reader: Reader, source: &TextSource, script: Script) -> Result<Self> {
        let mut words = reader.table(&source.path, |row| {
            let mut row = row.clone();
            if row.cell(1).is_empty() {
                row.cells = row.cell(0).split_whitespace().map(String::from).collect();
            }
            Ok((row.need(0, "a word")?.to_owned(), row.weight(1)?))
        })?;
        let listed = words.len();
        words.retain(|(word, _)| word.chars().all(is_han) && word.chars().count() <= LONGEST);
        ensure!(
            !words.is_empty(),
            "{} has no Chinese words in its first column",
            name(&source.path)
        );
        if words.len() < listed {
            crate::train::progress::note(format!(
                "{}: left out {} entries that are not Chinese words",
                name(&source.path),
                listed - words.len()
            ));
        }
        let mut list = Self {
            name: source.path.file_stem().unwrap_or_default().to_string_lossy().into(),
            words,
        };
        list.convert(source.script, script);
        Ok(list)
    }

    /// The words of a model, counted as often as it expects them.
    pub fn of_model(lm: &crate::lm::Lm) -> Result<Self> {
        let (vocabulary, model) = super::unpack::unpack(lm)?;
        let words = vocabulary
            .words()
            .iter()
            .cloned()
            .zip(model.marginals())
            .skip(WordId::SPECIAL.len())
            .collect();
        Ok(Self { name: "the built-in words".into(), words })
    }

    pub fn convert(&mut self, from: Option<Script>, to: Script) {
        self.words
            .par_iter_mut()
            .for_each(|(word, _)| *word = scripts::convert(word, from, to, false));
    }
}
