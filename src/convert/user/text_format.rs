//! The user dictionary as text, in our own versioned format. A header line gives the version, and
//! each later line is a word, with tabs between these columns:
//!
//! | Column | Example | Since version |
//! |---|---|---|
//! | The word | `B站` | 1 |
//! | Its sounds, with tones if they are known | `[b] zhan4` | 1, and letters in brackets 2 |
//! | How often it was chosen | `3` | 1 |
//! | When it was last chosen | `17` | 1 |
//! | The syllables that it was chosen after; optional | `^ shang` | 2 |
//! | Its penalty; optional | `12` | 3 |

use super::dictionary::check_word_count;
use super::{UserWord, import_ranking};
use crate::error::{Error, Result};
use crate::hanzi::{FIRST_TONE, NEUTRAL_TONE, Sound, Syllable, Tones};
use crate::limits;
use crate::lists::cells::split_cells;
use crate::lm::Lm;
use serde::Serialize;
use std::fmt::Write;

/// The header is this, a comma and a space, [`VERSION_LABEL`], and a number.
const TITLE: &str = "# hanlattice user dictionary";
const VERSION_LABEL: &str = "version ";
const LATEST_VERSION: u32 = 3;
/// The start of a clause, among the syllables that a word was chosen after.
const CLAUSE_START: &str = "^";
/// A word that begins with one of these is written after an apostrophe. Otherwise a spreadsheet
/// could run it as a formula, or a reader take it for a comment or a quoted cell.
const ESCAPED_FIRST_CHARS: [char; 7] = ['=', '+', '-', '@', '#', '\'', '"'];
/// The byte order mark, and the mark that DOS put at the end of a file.
const IGNORED_CHARS: [char; 2] = ['\u{FEFF}', '\u{1A}'];

/// What an import did.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Imported {
    /// How many rows were read as words.
    pub words: usize,
    /// For each row of another program's list that could not be used, its line and why.
    pub skipped: Vec<String>,
}

pub(crate) fn export(entries: &[UserWord]) -> String {
    let mut text = format!("{TITLE}, {VERSION_LABEL}{}\n", earliest_version(entries));
    for entry in entries {
        write_row(entry, &mut text);
    }
    text
}

/// The earliest version that can hold `entries`, so that as many releases as possible can read them.
fn earliest_version(entries: &[UserWord]) -> u32 {
    let has_letter =
        |entry: &UserWord| entry.sounds.iter().any(|sound| sound.syllable.as_letter().is_some());
    if entries.iter().any(|entry| entry.penalty > 0) {
        3
    } else if entries.iter().any(|entry| entry.chosen_after != [None] || has_letter(entry)) {
        2
    } else {
        1
    }
}

fn write_row(entry: &UserWord, text: &mut String) {
    let separator = |index: usize| if index == 0 { "\t" } else { " " };
    text.extend([if entry.text.starts_with(ESCAPED_FIRST_CHARS) { "'" } else { "" }, &entry.text]);
    for (index, &Sound { syllable, tones }) in entry.sounds.iter().enumerate() {
        text.extend([separator(index), &format_syllable(syllable)]);
        if tones != Tones::ANY {
            let numbers = (FIRST_TONE..=NEUTRAL_TONE).filter(|&tone| tones.meets(Tones::of(tone)));
            text.extend(numbers.map(|tone| char::from(b'0' + tone)));
        }
    }
    _ = write!(text, "\t{}\t{}", entry.count, entry.chosen_at);
    if entry.chosen_after != [None] || entry.penalty > 0 {
        for (index, after) in entry.chosen_after.iter().enumerate() {
            text.extend([separator(index), &after.map_or(CLAUSE_START.into(), format_syllable)]);
        }
    }
    if entry.penalty > 0 {
        _ = write!(text, "\t{}", entry.penalty);
    }
    text.push('\n');
}

/// A syllable in pinyin, or a letter in brackets.
fn format_syllable(syllable: Syllable) -> String {
    syllable.as_letter().map_or(syllable.pinyin().into(), |letter| format!("[{letter}]"))
}

fn parse_sound(written: &str) -> Option<Sound> {
    match written.as_bytes() {
        &[b'[', letter, b']'] => Sound::of_letter(letter.into()),
        _ => Sound::parse(written),
    }
}

/// The words of `text`, which is in our own format if it has our header, and is otherwise taken for
/// another input method's list.
pub(crate) fn import(lm: &Lm, text: &str) -> Result<(Vec<UserWord>, Imported)> {
    limits::check("the user dictionary, in bytes,", text.len(), limits::DICTIONARY_BYTES)?;
    let text = text.replace(IGNORED_CHARS, "").replace("\r\n", "\n").replace('\r', "\n");
    let (entries, skipped) = match after_header(&text) {
        Some(rest) => {
            check_version(rest)?;
            (parse_rows(&text)?, Vec::new())
        }
        None => import_ranking::import(lm, &text)?,
    };
    let imported = Imported { words: entries.len(), skipped };
    Ok((entries, imported))
}

/// If `text` has our header, what follows from the number of its version.
fn after_header(text: &str) -> Option<&str> {
    let as_exported = || {
        let rest = text.trim_start().trim_start_matches('"').strip_prefix(TITLE)?;
        rest.strip_prefix(", ")?.strip_prefix(VERSION_LABEL)
    };
    // A spreadsheet takes the header's comma for the end of a cell, and may save something else there.
    let as_resaved = || {
        let (title, rest) = text.lines().next()?.split_once(VERSION_LABEL)?;
        title.trim_start_matches('"').starts_with(TITLE).then_some(rest)
    };
    as_exported().or_else(as_resaved)
}

/// Fails unless `text` begins with the number of a version that this release can read.
fn check_version(text: &str) -> Result<()> {
    match text.split(|c: char| !c.is_ascii_digit()).next().unwrap_or("").parse() {
        Ok(found) if found > LATEST_VERSION => {
            Err(Error::Newer { what: "user dictionary", found, supported: LATEST_VERSION })
        }
        Ok(_) => Ok(()),
        Err(_) => Err(Error::Dictionary("line 1: its version is not a number".into())),
    }
}

fn parse_rows(text: &str) -> Result<Vec<UserWord>> {
    let is_row =
        |line: &str| !line.trim().is_empty() && !line.trim_start_matches('"').starts_with('#');
    let rows = (1..).zip(text.lines()).filter(|(_, line)| is_row(line));
    check_word_count(rows.clone().count())?;
    let parse = |(number, line): (usize, &str)| {
        parse_row(line).map_err(|cause| Error::Dictionary(format!("line {number}: {cause}")))
    };
    rows.map(parse).collect()
}

fn parse_row(line: &str) -> std::result::Result<UserWord, &'static str> {
    const BAD_COLUMNS: &str = "expected a word, a reading and two numbers, separated by tabs";
    // A spreadsheet may have saved it with commas.
    let resaved = if line.contains('\t') { Vec::new() } else { split_cells(line) };
    let mut cells: Vec<&str> = line.trim_end().split('\t').collect();
    if cells.len() == 1 {
        cells = resaved.iter().map(String::as_str).filter(|cell| !cell.is_empty()).collect();
    }
    let [text, reading, count, chosen_at, ref optional @ ..] = cells[..] else {
        return Err(BAD_COLUMNS);
    };
    let (contexts, penalty) = match *optional {
        [] => (CLAUSE_START, "0"),
        [contexts] => (contexts, "0"),
        [contexts, penalty] => (contexts, penalty),
        _ => return Err(BAD_COLUMNS),
    };
    let sounds: Option<Vec<Sound>> = reading.split(' ').map(parse_sound).collect();
    let sounds = sounds
        .filter(|sounds| sounds.len() <= limits::WORD_SYLLABLES)
        .ok_or("its reading is not pinyin")?;
    let parse_context = |written: &str| match written {
        CLAUSE_START => Some(None),
        _ => parse_sound(written).map(|sound| Some(sound.syllable)),
    };
    let chosen_after: Option<_> = contexts.split(' ').map(parse_context).collect();
    let number =
        |cell: &str| cell.parse().map_err(|_| "its third and fourth columns must be whole numbers");
    Ok(UserWord {
        count: number(count)?,
        chosen_at: number(chosen_at)?,
        chosen_after: chosen_after.ok_or("its fifth column is not pinyin")?,
        penalty: penalty.parse().map_err(|_| "its sixth column must be a number up to 255")?,
        ..UserWord::with_sounds(text.strip_prefix('\'').unwrap_or(text), sounds)?
    })
}
