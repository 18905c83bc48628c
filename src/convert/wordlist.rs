//! The user dictionary as text, in our own versioned format.

use super::reading;
use super::user::{UserWord, WORDS};
use crate::error::{Error, Result};
use crate::hanzi::{Sound, Syllable, Tones};
use crate::limits;
use crate::lists::cells::cells;
use crate::lm::Lm;
use serde::Serialize;
use std::fmt::Write;

const HEADER: &str = "# hanlattice user dictionary, version ";
/// A dictionary is written as the earliest version that can hold it.
const VERSION: u32 = 3;
/// The start of a clause, among the syllables that a word was chosen after.
const START: &str = "^";
/// A word that begins with one of these is written after an apostrophe, lest a spreadsheet run it
/// or a reader take it for a comment.
const GUARDED: [char; 7] = ['=', '+', '-', '@', '#', '\'', '"'];

/// What an import did.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Imported {
    /// How many rows were read as words.
    pub words: usize,
    /// For each row of another program's list that could not be used, its line and why.
    pub skipped: Vec<String>,
}

/// A syllable in pinyin, or a letter in brackets.
fn written(syllable: Syllable) -> String {
    syllable.as_letter().map_or(syllable.pinyin().into(), |letter| format!("[{letter}]"))
}

fn parse(written: &str) -> Option<Sound> {
    match written.as_bytes() {
        &[b'[', letter, b']'] => reading::letter(letter.into()),
        _ => Sound::parse(written),
    }
}

pub(super) fn export(entries: &[UserWord]) -> String {
    let has_letter =
        |entry: &UserWord| entry.sounds.iter().any(|sound| sound.syllable.as_letter().is_some());
    let is_plain = entries.iter().all(|entry| entry.after == [None] && !has_letter(entry));
    let is_ranked = entries.iter().any(|entry| entry.penalty > 0);
    let version = if is_ranked {
        VERSION
    } else if is_plain {
        1
    } else {
        2
    };
    let mut text = format!("{HEADER}{version}\n");
    for entry in entries {
        text.extend([if entry.text.starts_with(GUARDED) { "'" } else { "" }, &entry.text]);
        for (index, sound) in entry.sounds.iter().enumerate() {
            text.extend([if index == 0 { "\t" } else { " " }, &written(sound.syllable)]);
            let tones = (1..=5)
                .filter(|&tone| sound.tones != Tones::ANY && sound.tones.meets(Tones::of(tone)));
            text.extend(tones.map(|tone| char::from(b'0' + tone)));
        }
        _ = write!(text, "\t{}\t{}", entry.count, entry.used);
        let is_long = entry.after != [None] || entry.penalty > 0;
        for (index, after) in entry.after.iter().enumerate().filter(|_| is_long) {
            text.extend([
                if index == 0 { "\t" } else { " " },
                &after.map_or(START.into(), written),
            ]);
        }
        if entry.penalty > 0 {
            _ = write!(text, "\t{}", entry.penalty);
        }
        text.push('\n');
    }
    text
}

fn own_row(lm: &Lm, line: &str) -> std::result::Result<UserWord, &'static str> {
    // A spreadsheet may have saved it with commas.
    let resaved = if line.contains('\t') { Vec::new() } else { cells(line) };
    let mut cells: Vec<&str> = line.trim_end().split('\t').collect();
    if cells.len() == 1 {
        cells = resaved.iter().map(String::as_str).filter(|cell| !cell.is_empty()).collect();
    }
    let (&[text, reading, count, used, ..], ..=6) = (&cells[..], cells.len()) else {
        return Err("expected a word, a reading and two numbers, separated by tabs");
    };
    let sounds: Option<Vec<Sound>> = reading.split(' ').map(parse).collect();
    let context =
        |cell: &str| if cell == START { Some(None) } else { Some(Some(parse(cell)?.syllable)) };
    let after: Option<_> = cells.get(4).unwrap_or(&START).split(' ').map(context).collect();
    let sounds = sounds
        .filter(|sounds| sounds.len() <= limits::WORD_SYLLABLES)
        .ok_or("its reading is not pinyin")?;
    let number =
        |cell: &str| cell.parse().map_err(|_| "its third and fourth columns must be whole numbers");
    Ok(UserWord {
        sounds,
        count: number(count)?,
        used: number(used)?,
        after: after.ok_or("its fifth column is not pinyin")?,
        penalty: cells
            .get(5)
            .map_or(Ok(0), |cell| cell.parse())
            .map_err(|_| "its sixth column must be a number up to 255")?,
        ..UserWord::new(lm, text.strip_prefix('\'').unwrap_or(text), "a")?
    })
}

/// The words of `text`, if it is in our own format.
fn own_rows(lm: &Lm, text: &str) -> Result<Option<Vec<UserWord>>> {
    let Some(rest) = text.trim_start().trim_start_matches('"').strip_prefix(HEADER).or_else(|| {
        // A spreadsheet takes the header's comma for the end of a cell.
        let (name, rest) = text.lines().next()?.split_once("version ")?;
        name.trim_start_matches('"').starts_with(HEADER.split(',').next()?).then_some(rest)
    }) else {
        return Ok(None);
    };
    match rest.split(|c: char| !c.is_ascii_digit()).next().unwrap_or("").parse() {
        Ok(found) if found > VERSION => {
            return Err(Error::Newer { what: "user dictionary", found, supported: VERSION });
        }
        Ok(_) => {}
        Err(_) => return Err(Error::Dictionary("line 1: its version is not a number".into())),
    }
    let is_row =
        |line: &str| !line.trim().is_empty() && !line.trim_start_matches('"').starts_with('#');
    let rows = (1..).zip(text.lines()).filter(|(_, line)| is_row(line));
    limits::check(WORDS, rows.clone().count(), limits::USER_WORDS)?;
    let read = |(number, line): (usize, &str)| {
        own_row(lm, line).map_err(|cause| Error::Dictionary(format!("line {number}: {cause}")))
    };
    rows.map(read).collect::<Result<_>>().map(Some)
}

pub(super) fn import(lm: &Lm, text: &str) -> Result<(Vec<UserWord>, Imported)> {
    limits::check("the user dictionary, in bytes,", text.len(), limits::DICTIONARY_BYTES)?;
    let text = text.replace(['\u{FEFF}', '\u{1A}'], "").replace("\r\n", "\n").replace('\r', "\n");
    let (entries, skipped) = match own_rows(lm, &text)? {
        Some(entries) => (entries, Vec::new()),
        None => super::foreign::import(lm, &text)?,
    };
    let imported = Imported { words: entries.len(), skipped };
    Ok((entries, imported))
}
