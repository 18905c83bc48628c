//! The user dictionary as text: our own versioned format, and Rime's word lists.

use super::reading;
use super::user::{UserWord, WORDS};
use crate::lm::Lm;
use crate::text::{Sound, Syllable, Tones};
use crate::{Error, Result, limits};
use serde::Serialize;
use std::fmt::Write;

const HEADER: &str = "# hanlattice user dictionary, version ";
/// A dictionary that needs nothing of this version is written as version 1.
const VERSION: u32 = 2;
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
    /// For each row of a Rime list that could not be used, its line and why.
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
    let mut text = format!("{HEADER}{}\n", if is_plain { 1 } else { VERSION });
    for entry in entries {
        text.extend([if entry.text.starts_with(GUARDED) { "'" } else { "" }, &entry.text]);
        for (index, sound) in entry.sounds.iter().enumerate() {
            text.extend([if index == 0 { "\t" } else { " " }, &written(sound.syllable)]);
            let tones = (1..=5)
                .filter(|&tone| sound.tones != Tones::ANY && sound.tones.meets(Tones::of(tone)));
            text.extend(tones.map(|tone| char::from(b'0' + tone)));
        }
        _ = write!(text, "\t{}\t{}", entry.count, entry.used);
        for (index, after) in entry.after.iter().enumerate().filter(|_| entry.after != [None]) {
            text.extend([
                if index == 0 { "\t" } else { " " },
                &after.map_or(START.into(), written),
            ]);
        }
        text.push('\n');
    }
    text
}

/// A word that has never been chosen. With no `reading`, it is read as the lexicon reads it.
pub(super) fn entry(
    lm: &Lm,
    text: &str,
    reading: &str,
) -> std::result::Result<UserWord, &'static str> {
    let chars: Vec<char> = text.chars().take(limits::PHRASE_CHARS + 1).collect();
    if chars.is_empty()
        || chars.len() > limits::PHRASE_CHARS
        || chars.iter().any(|c| c.is_control())
    {
        return Err("a word must have 1 to 200 characters, and no tabs or line breaks");
    }
    match reading::sounds(lm, &chars, reading) {
        None if reading.is_empty() => Err("its reading is not known, so it must be given"),
        None => Err("its reading is neither pinyin nor zhuyin"),
        Some(sounds) if sounds.len() > limits::WORD_SYLLABLES => {
            Err("a word may have at most 24 syllables")
        }
        Some(sounds) => {
            Ok(UserWord { text: text.into(), sounds, count: 0, used: 0, after: vec![None] })
        }
    }
}

fn own_row(lm: &Lm, line: &str) -> std::result::Result<UserWord, &'static str> {
    let cells: Vec<&str> = line.trim_end().split('\t').collect();
    let (&[text, reading, count, used] | &[text, reading, count, used, _]) = &cells[..] else {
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
        ..entry(lm, text.strip_prefix('\'').unwrap_or(text), "a")?
    })
}

/// Rime's rows are a word, its code and a weight, and either of the last two may be missing. Its
/// weights are on no common scale, so they are not kept.
fn rime_row(lm: &Lm, line: &str) -> std::result::Result<UserWord, &'static str> {
    let mut cells: Vec<&str> = line.split('\t').map(str::trim).collect();
    if cells.len() == 1 {
        cells = line
            .trim()
            .splitn(2, [' ', ',', ';'])
            .map(|cell| {
                cell.trim_end_matches(|c: char| c.is_ascii_digit()).trim_matches([' ', ',', ';'])
            })
            .collect();
    }
    let code = cells
        .get(1)
        .copied()
        .filter(|cell| !cell.starts_with(|c: char| c.is_ascii_digit()))
        .unwrap_or("");
    // The snapshots that Rime syncs have the code first.
    if cells[0].is_ascii() && !code.is_ascii() {
        entry(lm, code, cells[0])
    } else {
        entry(lm, cells[0], code)
    }
}

pub(super) fn import(lm: &Lm, text: &str) -> Result<(Vec<UserWord>, Imported)> {
    limits::check("the user dictionary, in bytes,", text.len(), limits::DICTIONARY_BYTES)?;
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n");
    let version = text
        .trim_start()
        .trim_start_matches('"')
        .strip_prefix(HEADER)
        .map(|rest| rest.split(|c: char| !c.is_ascii_digit()).next().unwrap_or("").parse());
    match version {
        Some(Ok(found)) if found > VERSION => {
            return Err(Error::Newer { what: "user dictionary", found, supported: VERSION });
        }
        Some(Err(_)) => {
            return Err(Error::Dictionary("line 1: its version is not a number".into()));
        }
        _ => {}
    }
    // A Rime dictionary begins with YAML, which ends at a line of three dots.
    let yaml = text
        .lines()
        .position(|line| line.trim_end() == "...")
        .filter(|_| version.is_none())
        .map_or(0, |line| line + 1);
    let (mut entries, mut skipped) = (Vec::new(), Vec::new());
    for (number, line) in (1..).zip(text.lines()).skip(yaml).filter(|(_, line)| {
        !line.trim().is_empty() && !line.trim_start_matches('"').starts_with('#')
    }) {
        limits::check(WORDS, entries.len() + skipped.len() + 1, limits::USER_WORDS)?;
        match if version.is_some() { own_row(lm, line) } else { rime_row(lm, line) } {
            Ok(entry) => entries.push(entry),
            Err(cause) => skipped.push(format!("line {number}: {cause}")),
        }
    }
    if (version.is_some() || entries.is_empty()) && !skipped.is_empty() {
        return Err(Error::Dictionary(skipped.swap_remove(0)));
    }
    let imported = Imported { words: entries.len(), skipped };
    Ok((entries, imported))
}
