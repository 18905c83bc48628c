//! Sorts the characters of an input into letters, tones, separators and text to pass through.

use super::{ConvertOptions, Layout, keyboard, spelling};
use crate::lm::WordId;
use crate::text::{Script, is_han, narrow, split_tone_mark, zhuyin_tone};
use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// Part of a syllable, perhaps carrying its tone.
    Letter { code: u8, tone: u8, capital: bool },
    /// The tone of the syllable before. A digit that may as well be a number is `doubtful`.
    Tone { tone: u8, doubtful: bool },
    /// A Chinese character, which is context for its neighbours.
    Han(char),
    /// Anything else, and the word that the language model takes it for.
    Text(WordId),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Key {
    pub kind: Kind,
    /// Its bytes in the input, without the separators around it.
    pub span: Range<usize>,
    /// What to write in its place if it passes through, unless that is what was typed.
    pub written: Option<char>,
    /// Whether a space or an apostrophe comes before it.
    pub separated: bool,
}

impl Key {
    pub fn code(&self) -> Option<u8> {
        if let Kind::Letter { code, .. } = self.kind { Some(code) } else { None }
    }

    fn is_phonetic(&self) -> bool {
        matches!(self.kind, Kind::Letter { .. } | Kind::Tone { .. })
    }
}

/// The syllables of the words that most often follow a number.
const MEASURES: &str = "ge ben nian yue ri hao dian tian sui ci wei zhang tiao jian fen miao xiao kuai yuan ren \
ming lou ceng zhi bei ping wan qian bai zhou liang jin jia";

fn is_letter(c: char) -> bool {
    split_tone_mark(c).0.is_ascii_lowercase() || ('ㄅ'..='ㄩ').contains(&c)
}

fn is_capital(c: char) -> bool {
    split_tone_mark(c).0.is_ascii_uppercase()
}

pub(super) fn read(input: &str, options: &ConvertOptions, script: Script) -> Vec<Key> {
    let meaning = |c| {
        if options.layout == Layout::Zhuyin && char::is_ascii(&c) { keyboard::zhuyin(c) } else { c }
    };
    let chars: Vec<(usize, char)> = input.char_indices().map(|(at, c)| (at, meaning(c))).collect();
    let at = |index: usize| chars.get(index).map_or('\0', |&(_, c)| narrow(c));
    let offset = |index: usize| chars.get(index).map_or(input.len(), |&(offset, _)| offset);
    let mut punctuation = Punctuation::after(&options.context, script);
    let (mut index, mut separated, mut leading_tone) = (0, false, 0);
    let mut keys: Vec<Key> = Vec::with_capacity(chars.len());
    while index < chars.len() {
        let (typed, c, mut end) = (chars[index].1, at(index), index + 1);
        let after_letter = !separated && keys.last().is_some_and(|key| key.code().is_some());
        let after_phonetic = keys.last().is_some_and(Key::is_phonetic);
        let (letter, tone) = split_tone_mark(c);
        let mut written = None;
        let kind = match c {
            ' ' if after_letter && options.layout == Layout::Zhuyin => {
                Some(Kind::Tone { tone: 1, doubtful: false })
            }
            ' ' => {
                end = (index..).find(|&next| at(next) != ' ').unwrap_or(end);
                let before_letter =
                    is_letter(at(end)) || is_capital(at(end)) && is_letter(at(end + 1));
                (!after_phonetic && !before_letter).then_some(Kind::Text(WordId::BOUNDARY))
            }
            '\'' | '’' if after_phonetic && !punctuation.closes_quote(c, at(end)) => None,
            '˙' if !after_letter && is_letter(at(end)) => {
                leading_tone = 5;
                None
            }
            '\u{300}'..='\u{30C}' if after_letter => {
                keys.last_mut().into_iter().for_each(|key| combine(key, c, offset(end)));
                index = end;
                continue;
            }
            _ if after_letter && zhuyin_tone(c).is_some() => {
                zhuyin_tone(c).map(|tone| Kind::Tone { tone, doubtful: false })
            }
            '1'..='5' if after_letter && number_end(&at, index) == end => Some(Kind::Tone {
                tone: c as u8 - b'0',
                doubtful: MEASURES
                    .split(' ')
                    .any(|word| word.chars().zip(end..).all(|(c, next)| at(next) == c)),
            }),
            '0'..='9' => {
                end = number_end(&at, index);
                Some(Kind::Text(WordId::NUMBER))
            }
            _ if is_capital(c) && (is_capital(at(end)) || !is_letter(at(end))) => {
                let joins = |next| matches!(at(next), '.' | '-') && at(next + 1).is_ascii_digit();
                end = (end..)
                    .find(|&next| {
                        !(is_capital(at(next)) || at(next).is_ascii_digit() || joins(next))
                    })
                    .unwrap_or(end);
                Some(Kind::Text(WordId::LATIN))
            }
            _ if is_letter(c)
                || is_capital(c)
                || c == ';' && after_letter && options.layout == Layout::Microsoft =>
            {
                written = Some(typed).filter(|_| options.layout == Layout::Zhuyin);
                let tone = tone.max(std::mem::take(&mut leading_tone));
                Some(Kind::Letter {
                    code: spelling::code(letter.to_ascii_lowercase()),
                    tone,
                    capital: is_capital(c),
                })
            }
            _ if is_han(c) => Some(Kind::Han(c)),
            _ => {
                written = Some(punctuation.chinese(typed)).filter(|_| options.punctuation);
                Some(Kind::Text(WordId::BOUNDARY))
            }
        };
        if let Some(kind) = kind {
            keys.push(Key { kind, span: offset(index)..offset(end), written, separated });
        }
        (index, separated) = (end, kind.is_none());
    }
    // Someone who types several tones, or just a word, means every such digit as a tone.
    if keys.len() < 12
        || keys.iter().filter(|key| matches!(key.kind, Kind::Tone { .. })).count() > 1
    {
        for key in &mut keys {
            if let Kind::Tone { doubtful, .. } = &mut key.kind {
                *doubtful = false;
            }
        }
    }
    keys
}

/// Where the number at `index` ends, as in `3.14`, `12:30` and `1,000`.
fn number_end(at: &impl Fn(usize) -> char, index: usize) -> usize {
    let digit = |next| at(next).is_ascii_digit();
    let inside = |next| digit(next) || matches!(at(next), '.' | ',' | ':') && digit(next + 1);
    let end = (index..).find(|&next| !inside(next)).unwrap_or(index);
    end + usize::from(at(end) == '%')
}

/// Applies a combining accent, as decomposed Unicode has for tone marks and ü.
fn combine(key: &mut Key, accent: char, end: usize) {
    key.span.end = end;
    if let Kind::Letter { code, tone, .. } = &mut key.kind {
        match ['\u{304}', '\u{301}', '\u{30C}', '\u{300}'].iter().position(|&mark| mark == accent) {
            Some(index) => *tone = index as u8 + 1,
            None if accent == '\u{308}' && *code == b'u' => *code = b'v',
            None => {}
        }
    }
}

/// Chooses Chinese punctuation, remembering which quotations are open.
struct Punctuation {
    /// The opening and closing marks for `"` and for `'`.
    quotes: [[char; 2]; 2],
    open: [bool; 2],
}

impl Punctuation {
    fn after(context: &str, script: Script) -> Self {
        let quotes = match script {
            Script::Hans => [['“', '”'], ['‘', '’']],
            Script::Hant => [['「', '」'], ['『', '』']],
        };
        let open = quotes.map(|pair| context.chars().rfind(|c| pair.contains(c)) == Some(pair[0]));
        Self { quotes, open }
    }

    fn closes_quote(&self, c: char, next: char) -> bool {
        c == '\'' && self.open[1] && !is_letter(next)
    }

    fn chinese(&mut self, c: char) -> char {
        if let Some(kind) = ['"', '\''].iter().position(|&quote| quote == c) {
            self.open[kind] ^= true;
            return self.quotes[kind][usize::from(!self.open[kind])];
        }
        let index = ",.?!;:()[]<>\\".find(c);
        index.and_then(|index| "，。？！；：（）【】《》、".chars().nth(index)).unwrap_or(c)
    }
}
