//! Sorts the characters of an input into letters, tones, separators and text to pass through.

use super::address::addresses;
use super::punctuation::Punctuation;
use super::zhuyin::{self, Symbol};
use super::{ConvertOptions, Layout, spelling};
use crate::hanzi::{Script, split_tone_mark, zhuyin_tone};
use crate::lm::WordId;
use crate::text::{is_han, narrow};
use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum KeyKind {
    /// Part of a syllable, perhaps carrying its tone.
    Letter { code: u8, tone: u8, capital: bool },
    /// The tone of the syllable before. If it is a digit, which may as well be a number, `untoned` says
    /// how many syllables of the input have no tone for each that has one.
    Tone { tone: u8, untoned: Option<u8> },
    /// A Chinese character, which is context for its neighbours.
    Han(char),
    /// Anything else, and the word that the language model takes it for.
    Text(WordId),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct InputKey {
    pub kind: KeyKind,
    /// Its bytes in the input, without the separators around it.
    pub span: Range<usize>,
    /// What to write in its place if it passes through, unless that is what was typed.
    pub written: Option<char>,
    /// Whether a space or an apostrophe comes before it.
    pub separated: bool,
}

impl InputKey {
    pub fn code(&self) -> Option<u8> {
        if let KeyKind::Letter { code, .. } = self.kind { Some(code) } else { None }
    }

    /// Its letter in lower case, if it is one of a to z with no tone mark.
    pub fn latin(&self) -> Option<u8> {
        match self.kind {
            KeyKind::Letter { code, tone: 0, .. } if code.is_ascii_lowercase() => Some(code),
            _ => None,
        }
    }

    pub fn is_capital(&self) -> bool {
        matches!(self.kind, KeyKind::Letter { capital: true, .. })
    }

    fn is_phonetic(&self) -> bool {
        matches!(self.kind, KeyKind::Letter { .. } | KeyKind::Tone { .. })
    }
}

/// More syllables with no tone than this make a tone no less likely. Chosen.
const MOST_UNTONED: usize = 3;

fn is_letter(c: char) -> bool {
    split_tone_mark(c).0.is_ascii_lowercase() || zhuyin::is_symbol(c)
}

fn is_capital(c: char) -> bool {
    split_tone_mark(c).0.is_ascii_uppercase()
}

/// Makes `keys` those of `input`, whose characters mean `chars`.
pub(super) fn read(
    (input, chars): (&str, &[Symbol]),
    options: &ConvertOptions,
    script: Script,
    keys: &mut Vec<InputKey>,
) {
    keys.clear();
    let mut scanner = Scanner {
        chars,
        length: input.len(),
        options,
        script,
        punctuation: None,
        keys,
        separated: false,
        leading_tone: 0,
    };
    let addresses = addresses(if options.layout.is_zhuyin() { "" } else { input });
    let (mut addresses, mut index) = (addresses.peekable(), 0);
    while index < scanner.chars.len() {
        index = match addresses.next_if(|address| address.start <= scanner.offset(index)) {
            Some(address) => {
                let end = scanner.run_end(index + 1, |at| scanner.offset(at) < address.end);
                scanner.push(KeyKind::Text(WordId::LATIN), index..end, None)
            }
            None => scanner.scan(index),
        };
    }
    count_untoned(keys, options.layout);
}

/// Someone who types tones types them on most syllables, so each digit is told how many have none.
fn count_untoned(keys: &mut [InputKey], layout: Layout) {
    let tones = keys.iter().filter(|key| matches!(key.kind, KeyKind::Tone { .. })).count();
    if tones == 0 {
        return;
    }
    let is_vowel = |key: &InputKey| key.code().is_some_and(|letter| b"aeiouv".contains(&letter));
    let syllables = match layout {
        Layout::Pinyin => keys.split(|key| !is_vowel(key)).filter(|run| !run.is_empty()).count(),
        _ => keys.iter().filter_map(InputKey::latin).count() / 2,
    };
    // With more digits than syllables, as in mp3, the letters are hardly pinyin.
    let zhuyin = keys.iter().any(|key| key.code().is_some_and(|code| !code.is_ascii()));
    let each = syllables
        .checked_sub(tones)
        .map_or(if zhuyin { 0 } else { MOST_UNTONED }, |rest| rest.div_ceil(tones));
    for key in keys {
        if let KeyKind::Tone { tone, untoned: Some(untoned) } = &mut key.kind {
            // Someone who marks only some tones does not mark a neutral one.
            *untoned =
                if *tone == 5 && each > 0 { MOST_UNTONED } else { each.min(MOST_UNTONED) } as u8;
        }
    }
}

struct Scanner<'a> {
    chars: &'a [Symbol],
    length: usize,
    options: &'a ConvertOptions,
    script: Script,
    /// It has to search the context, so it waits for the first mark.
    punctuation: Option<Punctuation>,
    keys: &'a mut Vec<InputKey>,
    /// Whether a separator comes before the next key, and the tone of a mark that does.
    separated: bool,
    leading_tone: u8,
}

impl Scanner<'_> {
    fn at(&self, index: usize) -> char {
        self.chars.get(index).map_or('\0', |&(_, c)| narrow(c))
    }

    fn offset(&self, index: usize) -> usize {
        self.chars.get(index).map_or(self.length, |&(offset, _)| offset)
    }

    fn punctuation(&mut self) -> &mut Punctuation {
        self.punctuation
            .get_or_insert_with(|| Punctuation::after(&self.options.context, self.script))
    }

    /// The first index from `start` that is not `inside`.
    fn run_end(&self, start: usize, inside: impl Fn(usize) -> bool) -> usize {
        (start..).find(|&index| !inside(index)).unwrap_or(start)
    }

    /// Adds the key that the characters at `indices` make, and gives their end.
    fn push(&mut self, kind: KeyKind, indices: Range<usize>, written: Option<char>) -> usize {
        let span = self.offset(indices.start)..self.offset(indices.end);
        let separated = std::mem::take(&mut self.separated);
        self.keys.push(InputKey { kind, span, written, separated });
        indices.end
    }

    fn separate(&mut self, end: usize) -> usize {
        self.separated = true;
        end
    }

    /// Reads the key or separator at `index`, and gives its end.
    fn scan(&mut self, index: usize) -> usize {
        let (typed, c, end) = (self.chars[index].1, self.at(index), index + 1);
        let (next, layout) = (self.at(end), self.options.layout);
        let after_letter =
            !self.separated && self.keys.last().is_some_and(|key| key.code().is_some());
        let after_phonetic = self.keys.last().is_some_and(InputKey::is_phonetic);
        if let Some(tone) = self.tone_at(index).filter(|_| after_letter) {
            return self.push(tone, index..end, layout.is_zhuyin().then_some(typed));
        }
        let closes_quote =
            c == '\'' && !is_letter(next) && self.punctuation().is_single_quote_open();
        match c {
            ' ' => self.scan_spaces(index, after_phonetic),
            '\'' | '’' if after_phonetic && !closes_quote => self.separate(end),
            '˙' if is_letter(next) => {
                self.leading_tone = 5;
                self.separate(end)
            }
            '\u{300}'..='\u{30C}' if after_letter => {
                let offset = self.offset(end);
                self.keys.last_mut().into_iter().for_each(|key| combine(key, c, offset));
                end
            }
            '0'..='9' => {
                self.push(KeyKind::Text(WordId::NUMBER), index..self.number_end(index), None)
            }
            _ if is_capital(c) && (is_capital(next) || !is_letter(next)) => {
                self.push(KeyKind::Text(WordId::LATIN), index..self.acronym_end(end), None)
            }
            _ if is_letter(c)
                || is_capital(c)
                || c == ';' && after_letter && layout == Layout::Microsoft =>
            {
                let (letter, tone) = split_tone_mark(c);
                let kind = KeyKind::Letter {
                    code: spelling::code(letter.to_ascii_lowercase()),
                    tone: tone.max(std::mem::take(&mut self.leading_tone)),
                    capital: is_capital(c),
                };
                self.push(kind, index..end, layout.is_zhuyin().then_some(typed))
            }
            _ if is_han(c) => self.push(KeyKind::Han(c), index..end, None),
            _ => {
                let written =
                    Some(self.punctuation().chinese(typed)).filter(|_| self.options.punctuation);
                self.push(KeyKind::Text(WordId::BOUNDARY), index..end, written)
            }
        }
    }

    /// The tone that the character at `index` is, if a letter comes before it.
    fn tone_at(&self, index: usize) -> Option<KeyKind> {
        let (tone, untoned) = match self.at(index) {
            ' ' if self.options.layout.is_zhuyin() => (1, None),
            c @ '1'..='5' if self.number_end(index) == index + 1 => (c as u8 - b'0', Some(0)),
            c => (zhuyin_tone(c)?, None),
        };
        Some(KeyKind::Tone { tone, untoned })
    }

    /// Spaces beside a syllable separate it, and any others are text.
    fn scan_spaces(&mut self, index: usize, after_phonetic: bool) -> usize {
        let end = self.run_end(index, |at| self.at(at) == ' ');
        let next = self.at(end);
        if after_phonetic || is_letter(next) || is_capital(next) && is_letter(self.at(end + 1)) {
            return self.separate(end);
        }
        self.push(KeyKind::Text(WordId::BOUNDARY), index..end, None)
    }

    /// Where the number at `index` ends, as in `3.14`, `12:30` and `1,000`.
    fn number_end(&self, index: usize) -> usize {
        let digit = |at| self.at(at).is_ascii_digit();
        let end = self.run_end(index, |at| {
            digit(at) || matches!(self.at(at), '.' | ',' | ':') && digit(at + 1)
        });
        end + usize::from(self.at(end) == '%')
    }

    /// Where a run of capitals that has reached `index` ends, as in `GPS` and `COVID-19`.
    fn acronym_end(&self, index: usize) -> usize {
        let digit = |at| self.at(at).is_ascii_digit();
        let joins = |at| matches!(self.at(at), '.' | '-') && digit(at + 1);
        self.run_end(index, |at| is_capital(self.at(at)) || digit(at) || joins(at))
    }
}

/// Applies a combining accent, as decomposed Unicode has for tone marks and ü.
fn combine(key: &mut InputKey, accent: char, end: usize) {
    key.span.end = end;
    if let KeyKind::Letter { code, tone, .. } = &mut key.kind {
        match ['\u{304}', '\u{301}', '\u{30C}', '\u{300}'].iter().position(|&mark| mark == accent) {
            Some(index) => *tone = index as u8 + 1,
            None if accent == '\u{308}' && *code == b'u' => *code = b'v',
            None => {}
        }
    }
}
