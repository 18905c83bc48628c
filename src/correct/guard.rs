//! The parts of a document that are left alone: code, addresses, and text in the other script.

use super::{Spelling, SpellingCount};
use crate::text::is_han;
use std::ops::Range;

/// What ends an address that is written in running text.
const ADDRESS_ENDS: &str = "，。；！？、：“”‘’（）《》【】「」<>()[]\"'`";
/// Chinese is a part of an address only after one of these. After a letter, it is the sentence going on.
const JOINERS: &str = "/\\=#_-?&+:";

// Nothing marks where a Chinese name of a file or a person begins or ends, so these are chosen.

/// The longest name that a space, a bracket or the like marks off, and the most that is hidden of any other.
const MARKED_NAME: usize = 6;
const UNMARKED_NAME: usize = 4;

/// Splits `text` into sentences without their code and addresses, in order, and says of each whether it
/// is in the model's script. One that could be in either goes by its line.
pub(super) fn prose<'a>(
    spelling: &'a Spelling,
    text: &'a str,
) -> impl Iterator<Item = (Range<usize>, bool)> + 'a {
    let (mut offset, mut fence) = (0, None);
    let line = move |line: &'a str| {
        let start = offset;
        offset += line.len();
        let marker = ["```", "~~~"].into_iter().find(|marker| {
            // A fence may open on an item of a list, or in a quotation.
            let is_margin =
                |c: char| c.is_whitespace() || c.is_ascii_digit() || "-*+>.)".contains(c);
            line.trim_start_matches(is_margin)
                .strip_prefix(marker)
                .is_some_and(|rest| !rest.contains(marker))
        });
        let fenced = fence.is_some() || marker.is_some();
        fence = if fence.is_none() { marker } else { fence.filter(|&open| Some(open) != marker) };
        let parts = if fenced { Vec::new() } else { outside_code(spelling, line) };
        let whole = spelling.script_votes(line);
        parts.into_iter().flat_map(move |part| sentences(line, part)).map(move |part| {
            let votes =
                Some(spelling.script_votes(&line[part.clone()])).filter(|&votes| votes != 0);
            (start + part.start..start + part.end, votes.unwrap_or(whole) >= 0)
        })
    };
    text.split_inclusive(['\n', '\r']).flat_map(line)
}

fn sentences(line: &str, part: Range<usize>) -> impl Iterator<Item = Range<usize>> + '_ {
    line[part.clone()]
        .split_inclusive(['。', '！', '？', '“', '”', '「', '」'])
        .scan(part.start, |at, sentence| Some(std::mem::replace(at, *at + sentence.len())..*at))
}

fn ends_address(c: char) -> bool {
    c.is_whitespace() || ADDRESS_ENDS.contains(c)
}

/// The bytes of the address that `text` begins with. Unless it is `certain` to be one, as km/小时 is not,
/// Chinese belongs to it only where more of a path follows.
fn address_length(text: &str, mut certain: bool) -> usize {
    let mut length = 0;
    loop {
        length += text[length..]
            .find(|c: char| !c.is_ascii() || ends_address(c))
            .unwrap_or(text.len() - length);
        if !text[..length].ends_with(|c| JOINERS.contains(c)) {
            return length;
        }
        let after = text[length..].trim_start_matches(is_han);
        certain |= after.starts_with(['/', '\\']) || has_extension(after);
        if !certain || length + after.len() == text.len() {
            return length;
        }
        length = text.len() - after.len();
    }
}

/// Whether `text` begins with a dot and a letter.
fn has_extension(text: &str) -> bool {
    text.strip_prefix('.').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_alphabetic()))
}

/// The bytes of the name that `chars` begin with, of which at most `unmarked` characters unless
/// something `marks` its end.
fn name_length(chars: impl Iterator<Item = char> + Clone, unmarked: usize, marks: &str) -> usize {
    let name = chars.clone().take(MARKED_NAME).take_while(|&c| is_han(c));
    let marked = chars.clone().nth(name.clone().count()).is_some_and(|c| marks.contains(c));
    name.take(if marked { MARKED_NAME } else { unmarked }).map(char::len_utf8).sum()
}

/// What to leave alone for the mark between the texts `before` and `rest`: how many bytes of each.
fn hidden(spelling: &Spelling, before: &str, rest: &str) -> Option<(usize, usize)> {
    let after = &rest[1..];
    let name_before = || name_length(before.chars().rev(), UNMARKED_NAME, " \t“‘（《【「(['\"");
    let closed_by = |closer: &str| after.find(closer).map(|end| (0, 1 + end + closer.len()));
    let latin = |c: char| c.is_ascii_alphabetic();
    match rest.as_bytes()[0] {
        b'`' => closed_by("`"),
        b'<' if rest.starts_with("<code") => closed_by("</code>").or(Some((0, rest.len()))),
        b':' if rest.starts_with("://") => Some((0, address_length(rest, true))),
        b'@' if after.starts_with(|c: char| c.is_ascii_alphanumeric()) => {
            let length = address_length(rest, false);
            Some((if rest[..length].contains('.') { name_before() } else { 0 }, length))
        }
        b'@' => {
            let surname = after
                .chars()
                .next()
                .is_some_and(|c| spelling.count(SpellingCount::Surname(c)) > 0.0);
            Some((0, 1 + name_length(after.chars(), 2 + usize::from(surname), " \t:：")))
        }
        b'/' | b'\\' if before.ends_with(['.', '~', ':']) => Some((0, address_length(rest, true))),
        b'/' | b'\\' if before.ends_with(latin) => {
            let rooted = before.trim_end_matches(latin).ends_with('/');
            Some((0, address_length(rest, rooted || rest.starts_with('\\'))))
        }
        b'.' if before.ends_with("www") => Some((0, address_length(rest, true))),
        b'.' if has_extension(rest) && !before.ends_with(latin) => Some((name_before(), 1)),
        _ => None,
    }
}

/// The parts of a line that are not inline code, a URL, an e-mail address, a mention, a path or a file's name.
fn outside_code(spelling: &Spelling, line: &str) -> Vec<Range<usize>> {
    let (mut parts, mut done, mut at) = (Vec::new(), 0, 0);
    while let Some(found) = line[at..].find(['`', '<', ':', '@', '/', '\\', '.']) {
        let mark = at + found;
        at = mark + 1;
        if let Some((before, after)) = hidden(spelling, &line[done..mark], &line[mark..]) {
            parts.push(done..mark - before);
            at = at.max(mark + after);
            done = at;
        }
    }
    parts.push(done..line.len());
    parts
}
