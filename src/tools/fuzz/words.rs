//! The targets for user dictionaries, and for the word lists of other input methods.

use super::fixtures::{LANGUAGE, temporary_file};
use super::jobs;
use crate::convert::{ConvertOptions, Converter};
use crate::hanzi::Script;
use crate::tools::files::{Reader, TextFile};
use crate::tools::train::corpus::TextSource;
use crate::tools::train::lm::{Readings, WordList};
use anyhow::Result;

/// Imports `text`, and checks that what is then exported reads back the same.
fn import(text: &str) -> Result<Converter> {
    let (mut converter, mut copy) = (Converter::new(&LANGUAGE), Converter::new(&LANGUAGE));
    converter.import_dictionary(text, false)?;
    let exported = converter.export_dictionary();
    copy.import_dictionary(&exported, true).expect("an exported dictionary can be imported");
    assert_eq!(copy.export_dictionary(), exported);
    Ok(converter)
}

/// Types the reading of the first word of the user dictionary, and chooses a candidate.
fn type_first_word(converter: &Converter) -> Result<()> {
    let exported = converter.export_dictionary();
    let reading = exported.lines().nth(1).and_then(|row| row.split('\t').nth(1)).unwrap_or("");
    let mut composition = converter.compose(&ConvertOptions::default())?;
    if !composition.type_keys(&reading.replace([' ', '[', ']'], ""))?.candidates.is_empty() {
        composition.choose(0)?;
    }
    Ok(())
}

/// Imports a user dictionary, merges it with itself, and types and learns with it.
pub fn dictionary(input: &[u8]) -> Result<()> {
    let text = String::from_utf8_lossy(input);
    let mut converter = import(&text)?;
    converter.import_dictionary(&text, false).expect("it was imported before");
    type_first_word(&converter)?;
    jobs::convert(&mut converter)?;
    import(&converter.export_dictionary()).expect("an exported dictionary can be imported");
    Ok(())
}

/// Reads a word list as `train lm` does for `--words` and `--readings`, and as a converter does.
pub fn word_list(input: &[u8]) -> Result<()> {
    let file = temporary_file(input, ".txt");
    let source = TextSource { path: file.path().into(), script: Some(Script::Hans) };
    let mut readings = Readings::default();
    _ = readings.read(Reader::default(), file.path());
    if let Ok((list, given)) = WordList::import(Reader::default(), &source) {
        given.iter().for_each(|(word, sounds)| readings.add_new(word, sounds));
        for (word, count) in &list.words {
            assert!(count.is_finite() && *count > 0.0, "{word} is counted {count} times");
            assert!(!readings.of(word).is_empty());
        }
    }
    let decoded = TextFile::read(Reader::default(), file.path()).map(|file| file.text);
    type_first_word(&import(&decoded.unwrap_or_else(|_| String::from_utf8_lossy(input).into()))?)
}
