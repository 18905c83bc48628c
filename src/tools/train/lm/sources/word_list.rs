//! Word lists, read from files.

use crate::hanzi::parse_reading;
use crate::hanzi::{Script, Sound};
use crate::lists::word_list;
use crate::text::is_han;
use crate::tools::files::{Reader, name};
use crate::tools::train::corpus::TextSource;
use crate::tools::train::progress::note;
use crate::tools::train::scripts;
use anyhow::{Result, ensure};
use rayon::prelude::*;

/// The longest word, in characters, that a word list may add. It leaves room for a couplet of verse.
/// Longer entries are sentences, which take room in the lexicon and are hardly ever typed whole.
const MAX_WORD_CHARS: usize = 16;

/// How many faulty rows of a list are named. More would bury the rest of the output.
const MAX_FAULTS_SHOWN: usize = 10;

/// Words, each with a sound for each character.
type GivenReadings = Vec<(String, Vec<Sound>)>;

/// Words with counts, which act in a mixture as a text with no word order.
pub(crate) struct WordList {
    pub name: String,
    pub words: Vec<(String, f64)>,
}

impl WordList {
    /// Reads one of the recipe's tables, of a word and optionally its count.
    pub fn read(reader: Reader, source: &TextSource, script: Script) -> Result<Self> {
        let words = reader.table(&source.path, |row| {
            let mut row = row.clone();
            if row.cell(1).is_empty() {
                row.cells = row.cell(0).split_whitespace().map(String::from).collect();
            }
            Ok((row.need(0, "a word")?.to_owned(), row.weight(1)?))
        })?;
        Self::of(words, source, script)
    }

    /// Reads a user's list, in any layout that an input method exports, with the readings that it gives.
    pub fn import(reader: Reader, source: &TextSource) -> Result<(Self, GivenReadings)> {
        let lines =
            reader.lines(&source.path)?.map(|line| Ok(line?.1)).collect::<Result<Vec<_>>>()?;
        let (mut words, mut readings, mut faults) = (Vec::new(), Vec::new(), Vec::new());
        for (line, word) in word_list::rows(&lines.join("\n"), usize::MAX) {
            let mut fault =
                |cause: &str| faults.push(format!("{}:{line}: {cause}", name(&source.path)));
            let Ok(word) = word.inspect_err(|cause| fault(cause)) else { continue };
            let chars: Vec<char> = word.text.chars().collect();
            match parse_reading(&chars, &word.reading).filter(|sounds| sounds.len() == chars.len())
            {
                Some(sounds) => readings.push((word.text.clone(), sounds)),
                // A short code, or a part of speech as jieba's lists have, is of no use to a model.
                None if word.reading.is_empty()
                    || word.reading_follows_weight
                    || !word.text.chars().all(is_han) => {}
                None => fault(&format!(
                    "{:?} is neither a count nor a syllable for each character, so the word is read as the model reads it",
                    word.reading
                )),
            }
            words.push((word.text, word.weight.unwrap_or(1.0)));
        }
        ensure!(!words.is_empty() || faults.is_empty(), "{}", faults[0]);
        faults.iter().take(MAX_FAULTS_SHOWN).for_each(note);
        if faults.len() > MAX_FAULTS_SHOWN {
            note(format!(
                "{}: and {} more such rows",
                name(&source.path),
                faults.len() - MAX_FAULTS_SHOWN
            ));
        }
        // A listed word is wanted, even if it has never been counted.
        let min_count =
            words.iter().map(|word| word.1).filter(|&count| count > 0.0).fold(1.0, f64::min);
        words.iter_mut().for_each(|(_, count)| *count = count.max(min_count));
        Ok((Self::of(words, source, Script::Hans)?, readings))
    }

    /// Words that are not Chinese are left out.
    fn of(mut words: Vec<(String, f64)>, source: &TextSource, script: Script) -> Result<Self> {
        let listed = words.len();
        words
            .retain(|(word, _)| word.chars().all(is_han) && word.chars().count() <= MAX_WORD_CHARS);
        ensure!(
            !words.is_empty(),
            "{} has no Chinese words in its first column",
            name(&source.path)
        );
        if words.len() < listed {
            note(format!(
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

    pub fn convert(&mut self, from: Option<Script>, to: Script) {
        self.words
            .par_iter_mut()
            .for_each(|(word, _)| *word = scripts::convert(word, from, to, false));
    }
}
