//! Sorts the characters of an input into letters, tones, separators and text to pass through.

use super::key::{InputKey, KeyKind};
use super::punctuation::Punctuation;
use crate::convert::layout::{KeySymbol, Keymap, ToneKey, key_code};
use crate::convert::{ConvertOptions, address};
use crate::hanzi::{
    NEUTRAL_TONE, NEUTRAL_TONE_MARK, NO_TONE, Script, combining_tone, split_tone_mark,
};
use crate::lm::WordId;
use crate::text::{is_han, to_half_width};
use std::ops::Range;

/// The cap on a tone's `untoned_ratio`. With a higher one, a single tone in a long sentence could
/// never be read as a tone; with a lower one, more numbers would be taken for tones.
const MAX_UNTONED_RATIO: usize = 3;
/// The accent that makes ü of u, in decomposed Unicode.
const COMBINING_DIAERESIS: char = '\u{308}';

/// Fills `keys` with those of `input`, whose characters stand for `symbols`.
pub(super) fn tokenize(
    input: &str,
    symbols: &[KeySymbol],
    keymap: &Keymap,
    options: &ConvertOptions,
    script: Script,
    keys: &mut Vec<InputKey>,
) {
    keys.clear();
    let mut scanner = KeyScanner {
        symbols,
        input_len: input.len(),
        keymap,
        options,
        script,
        punctuation: None,
        keys,
        after_separator: false,
        pending_tone: NO_TONE,
    };
    let mut addresses =
        address::find_all(if keymap.rules.keys_are_latin { input } else { "" }).peekable();
    let mut index = 0;
    while index < symbols.len() {
        index = match addresses.next_if(|address| address.start <= scanner.offset(index)) {
            Some(address) => {
                let end = scanner.run_end(index + 1, |at| scanner.offset(at) < address.end);
                scanner.push(KeyKind::Text(WordId::LATIN), index..end, None)
            }
            None => scanner.scan(index),
        };
    }
    set_untoned_ratios(keys, keymap);
}

/// Someone who types tones types them on most syllables. So this tells each key that may be a tone
/// or a number how many syllables have no tone for each that has one.
fn set_untoned_ratios(keys: &mut [InputKey], keymap: &Keymap) {
    let tones = keys.iter().filter(|key| key.is_tone()).count();
    if tones == 0 {
        return;
    }
    // The letter v stands for ü.
    let is_vowel =
        |key: &InputKey| key.code().is_some_and(|code| keymap.is_vowel(code) || code == b'v');
    let syllables = match keymap.rules.letters_per_syllable {
        Some(letters) => keys.iter().filter_map(InputKey::latin_letter).count() / letters,
        None => keys.split(|key| !is_vowel(key)).filter(|run| !run.is_empty()).count(),
    };
    let ratio = match syllables.checked_sub(tones) {
        Some(untoned) => untoned.div_ceil(tones).min(MAX_UNTONED_RATIO),
        // Syllables in zhuyin symbols were not counted, and nearly always have their tones.
        None if keys.iter().filter_map(InputKey::code).any(|code| !code.is_ascii()) => 0,
        // With more tones than syllables, as in mp3, the letters are hardly pinyin.
        None => MAX_UNTONED_RATIO,
    };
    for key in keys {
        if let KeyKind::Tone { tone, untoned_ratio: Some(own) } = &mut key.kind {
            // Someone who marks only some tones does not mark a neutral one.
            *own = if *tone == NEUTRAL_TONE && ratio > 0 { MAX_UNTONED_RATIO } else { ratio } as u8;
        }
    }
}

fn is_capital(c: char) -> bool {
    split_tone_mark(c).0.is_ascii_uppercase()
}

/// Its methods take the index of a symbol, and those that read something give the index after it.
struct KeyScanner<'a> {
    symbols: &'a [KeySymbol],
    input_len: usize,
    keymap: &'a Keymap,
    options: &'a ConvertOptions,
    script: Script,
    /// Making it searches the context for open quotations, so it is not made until a mark needs it.
    punctuation: Option<Punctuation>,
    keys: &'a mut Vec<InputKey>,
    /// Whether a separator has come since the last key.
    after_separator: bool,
    /// The tone of a mark that came before its syllable, which the next letter takes.
    pending_tone: u8,
}

impl KeyScanner<'_> {
    /// The symbol at `index`, with full-width forms made ASCII. Past the end, it is NUL.
    fn char_at(&self, index: usize) -> char {
        self.symbols.get(index).map_or('\0', |&(_, c)| to_half_width(c))
    }

    fn is_digit_at(&self, index: usize) -> bool {
        self.char_at(index).is_ascii_digit()
    }

    fn is_letter_at(&self, index: usize) -> bool {
        self.keymap.is_letter(self.char_at(index))
    }

    /// The byte of the input at which the symbol at `index` starts.
    fn offset(&self, index: usize) -> usize {
        self.symbols.get(index).map_or(self.input_len, |&(offset, _)| offset)
    }

    fn punctuation(&mut self) -> &mut Punctuation {
        self.punctuation
            .get_or_insert_with(|| Punctuation::after(&self.options.context, self.script))
    }

    /// The first index from `start` that is not `inside`.
    fn run_end(&self, start: usize, inside: impl Fn(usize) -> bool) -> usize {
        (start..).find(|&index| !inside(index)).unwrap_or(start)
    }

    /// Adds the key that the symbols at `indices` make.
    fn push(&mut self, kind: KeyKind, indices: Range<usize>, replacement: Option<char>) -> usize {
        let span = self.offset(indices.start)..self.offset(indices.end);
        let follows_separator = std::mem::take(&mut self.after_separator);
        self.keys.push(InputKey { kind, span, replacement, follows_separator });
        indices.end
    }

    /// Adds the letter or the tone at `index`.
    fn push_phonetic(&mut self, kind: KeyKind, index: usize) -> usize {
        let (_, symbol) = self.symbols[index];
        self.push(kind, index..index + 1, (!self.keymap.rules.keys_are_latin).then_some(symbol))
    }

    fn skip_separator(&mut self, end: usize) -> usize {
        self.after_separator = true;
        end
    }

    /// Reads the key or the separator at `index`.
    fn scan(&mut self, index: usize) -> usize {
        let (c, end) = (self.char_at(index), index + 1);
        let last = self.keys.last();
        let after_letter = !self.after_separator && last.is_some_and(InputKey::is_letter);
        let after_syllable = last.is_some_and(|key| key.is_letter() || key.is_tone());
        if self.keymap.is_letter(c) || after_letter && self.keymap.continues_syllable(c) {
            return self.scan_letter(index);
        }
        if after_letter && let Some(tone) = self.tone_at(index) {
            return self.push_phonetic(tone, index);
        }
        let closes_quote =
            c == '\'' && !self.is_letter_at(end) && self.punctuation().is_single_quote_open();
        match c {
            ' ' => self.scan_spaces(index, after_syllable),
            '\'' | '’' if after_syllable && !closes_quote => self.skip_separator(end),
            NEUTRAL_TONE_MARK if self.is_letter_at(end) => {
                self.pending_tone = NEUTRAL_TONE;
                self.skip_separator(end)
            }
            // These combining accents include pinyin's four tone marks and the dots of ü.
            '\u{300}'..='\u{30C}' if after_letter => self.scan_accent(index),
            '0'..='9' => {
                self.push(KeyKind::Text(WordId::NUMBER), index..self.number_end(index), None)
            }
            // A capital before a small letter may begin a syllable, as in Beijing.
            _ if is_capital(c) && self.is_letter_at(end) => self.scan_letter(index),
            _ if is_capital(c) => {
                self.push(KeyKind::Text(WordId::LATIN), index..self.acronym_end(end), None)
            }
            _ if is_han(c) => self.push(KeyKind::Han(c), index..end, None),
            _ => {
                let (_, typed) = self.symbols[index];
                // Quotations are followed even where the marks are left as they were typed.
                let chinese = self.punctuation().convert(typed);
                let replacement = self.options.punctuation.then_some(chinese);
                self.push(KeyKind::Text(WordId::BOUNDARY), index..end, replacement)
            }
        }
    }

    fn scan_letter(&mut self, index: usize) -> usize {
        let (letter, marked_tone) = split_tone_mark(self.char_at(index));
        let kind = KeyKind::Letter {
            code: key_code(letter.to_ascii_lowercase()),
            tone: marked_tone.max(std::mem::replace(&mut self.pending_tone, NO_TONE)),
            is_capital: letter.is_ascii_uppercase(),
        };
        self.push_phonetic(kind, index)
    }

    /// The tone that the symbol at `index` is, given that a letter comes before it.
    fn tone_at(&self, index: usize) -> Option<KeyKind> {
        let ToneKey { tone, may_be_number } = self.keymap.tone_key(self.char_at(index))?;
        let begins_longer_number = may_be_number && self.number_end(index) > index + 1;
        // The ratio is filled in when all the keys are known.
        let untoned_ratio = may_be_number.then_some(0);
        (!begins_longer_number).then_some(KeyKind::Tone { tone, untoned_ratio })
    }

    /// Spaces beside a syllable separate it from its neighbour, and any others are text.
    fn scan_spaces(&mut self, index: usize, after_syllable: bool) -> usize {
        let end = self.run_end(index, |at| self.char_at(at) == ' ');
        if after_syllable || self.is_letter_at(end + usize::from(is_capital(self.char_at(end)))) {
            return self.skip_separator(end);
        }
        self.push(KeyKind::Text(WordId::BOUNDARY), index..end, None)
    }

    /// Joins a combining accent to the letter before it.
    fn scan_accent(&mut self, index: usize) -> usize {
        let (accent, end) = (self.char_at(index), self.offset(index + 1));
        if let Some(InputKey { kind: KeyKind::Letter { code, tone, .. }, span, .. }) =
            self.keys.last_mut()
        {
            span.end = end;
            *tone = combining_tone(accent).unwrap_or(*tone);
            if accent == COMBINING_DIAERESIS && *code == b'u' {
                *code = b'v';
            }
        }
        index + 1
    }

    /// Where the number at `index` ends, as in `3.14`, `12:30`, `1,000` and `5%`.
    fn number_end(&self, index: usize) -> usize {
        let end = self.run_end(index, |at| {
            self.is_digit_at(at)
                || matches!(self.char_at(at), '.' | ',' | ':') && self.is_digit_at(at + 1)
        });
        end + usize::from(self.char_at(end) == '%')
    }

    /// Where a run of capitals that has reached `index` ends, as in `GPS` and `COVID-19`.
    fn acronym_end(&self, index: usize) -> usize {
        self.run_end(index, |at| {
            is_capital(self.char_at(at))
                || self.is_digit_at(at)
                || matches!(self.char_at(at), '.' | '-') && self.is_digit_at(at + 1)
        })
    }
}
