//! Finds the code and the addresses in a line of running text.

use crate::correct::model::{Spelling, SpellingCount};
use crate::text::is_han;
use std::ops::Range;

/// What ends an address that is written in running text.
const ADDRESS_ENDS: &str = "，。；！？、：“”‘’（）《》【】「」<>()[]\"'`";
/// Chinese is a part of an address only after one of these. After a letter, it is the sentence going on.
const JOINERS: &str = "/\\=#_-?&+:";

// Nothing in Chinese marks where the name of a file or of a user begins or ends, so its length is
// guessed. A longer guess spares more names, and hides more of the prose beside them.

/// The longest name that a space, a bracket or the like marks off.
const MARKED_NAME: usize = 6;
/// How many characters before a file's extension are hidden, if nothing marks where its name begins.
const UNMARKED_FILE_NAME: usize = 4;
/// How many characters after an @ are hidden, if nothing marks where the name ends. A surname adds one.
const UNMARKED_USER_NAME: usize = 2;

fn ends_address(c: char) -> bool {
    c.is_whitespace() || ADDRESS_ENDS.contains(c)
}

/// The length in bytes of the address that `text` begins with. Unless it is `certain` to be one, as km/小时 is not,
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

/// The length in bytes of the name that `chars` begin with. Unless one of `marks` ends it, it is taken
/// to have at most `unmarked` characters.
fn name_length(chars: impl Iterator<Item = char> + Clone, unmarked: usize, marks: &str) -> usize {
    let name = chars.clone().take(MARKED_NAME).take_while(|&c| is_han(c));
    let marked = chars.clone().nth(name.clone().count()).is_some_and(|c| marks.contains(c));
    name.take(if marked { MARKED_NAME } else { unmarked }).map(char::len_utf8).sum()
}

/// If the mark that `rest` begins with is a part of code or of an address: how many bytes at the end of
/// `before` belong to that too, and how many at the start of `rest`.
fn hidden_lengths(spelling: &Spelling, before: &str, rest: &str) -> Option<(usize, usize)> {
    let after = &rest[1..];
    let name_before =
        || name_length(before.chars().rev(), UNMARKED_FILE_NAME, " \t“‘（《【「(['\"");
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
            Some((
                0,
                1 + name_length(after.chars(), UNMARKED_USER_NAME + usize::from(surname), " \t:："),
            ))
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
pub(super) fn outside_code(spelling: &Spelling, line: &str) -> Vec<Range<usize>> {
    let (mut parts, mut done, mut at) = (Vec::new(), 0, 0);
    while let Some(found) = line[at..].find(['`', '<', ':', '@', '/', '\\', '.']) {
        let mark = at + found;
        at = mark + 1;
        if let Some((before, after)) = hidden_lengths(spelling, &line[done..mark], &line[mark..]) {
            parts.push(done..mark - before);
            at = at.max(mark + after);
            done = at;
        }
    }
    parts.push(done..line.len());
    parts
}
