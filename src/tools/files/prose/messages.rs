//! The strings of message catalogues: JSON's values, and gettext's translations. Keys belong to programs.

use super::Passages;
use anyhow::{Result, anyhow, bail};
use jsonc_parser::tokens::Token;
use jsonc_parser::{Scanner, ScannerOptions};

/// The character of the backslash escape that `rest` begins with, and its length.
fn unescape(rest: &str) -> Option<(char, usize)> {
    let unit = |at: usize| u16::from_str_radix(rest.get(at..at + 6)?.strip_prefix("\\u")?, 16).ok();
    if let Some(first) = unit(0) {
        let c = char::decode_utf16([first].into_iter().chain(unit(6))).next()?.unwrap_or(' ');
        return Some((c, 6 * c.len_utf16()));
    }
    let c = rest.strip_prefix('\\')?.chars().next()?;
    Some((if c.is_ascii_alphabetic() { '\n' } else { c }, 1 + c.len_utf8()))
}

/// Reads JSON, with or without comments, and JSON Lines.
pub(super) fn json(passages: &mut Passages) -> Result<()> {
    let mut scanner = Scanner::new(passages.source, &ScannerOptions::default());
    let mut string = None;
    loop {
        let token = scanner.scan().map_err(|error| {
            anyhow!("{}: not valid JSON: {}", error.line_display(), error.kind())
        })?;
        if matches!(token, Some(Token::CommentLine(_) | Token::CommentBlock(_))) {
            continue;
        }
        if let Some(span) = string.take().filter(|_| token != Some(Token::Colon)) {
            passages.push_escaped(span, unescape);
            passages.end_passage();
        }
        match token {
            Some(Token::String(_)) => {
                string = Some(scanner.token_start() + 1..scanner.token_end() - 1)
            }
            Some(_) => {}
            None => return Ok(()),
        }
    }
}

/// Reads each `msgstr`, but for the header's, whose `msgid` is empty.
pub(super) fn gettext(passages: &mut Passages) -> Result<()> {
    let (mut keyword, mut has_id) = ("", false);
    for (number, (span, line)) in (1..).zip(passages.lines()) {
        if line.trim().is_empty() || line.trim_start().starts_with('#') {
            continue;
        }
        let quotes = line.find('"').zip(line.rfind('"')).filter(|(open, close)| open < close);
        let named = quotes
            .map(|(open, _)| line[..open].trim())
            .filter(|name| name.is_empty() || name.starts_with("msg"));
        let (Some((open, close)), Some(named)) = (quotes, named) else {
            bail!(
                "{number}: not valid in a .po file: expected a keyword and a string, or a comment"
            );
        };
        if !named.is_empty() {
            passages.end_passage();
            (keyword, has_id) = (named, has_id && named != "msgid");
        }
        has_id |= keyword == "msgid" && close > open + 1;
        if keyword.starts_with("msgstr") && has_id {
            passages.push_escaped(span.start + open + 1..span.start + close, unescape);
        }
    }
    Ok(())
}
