//! Web and mail addresses among the keys, which pass through as they are.

use std::ops::Range;

/// What begins a web address, even straight after pinyin.
const PREFIXES: [&str; 4] = ["https://", "http://", "ftp://", "www."];
/// The endings that make an address of a bare name, such as `example.com`. One that is also pinyin,
/// such as `de`, would swallow a sentence that begins after a full stop.
const TOP_LEVEL_DOMAINS: [&str; 10] =
    ["com", "net", "org", "edu", "gov", "cn", "tw", "hk", "io", "dev"];
/// The marks that a composition takes while an address is being typed.
const TYPED_MARKS: &str = "_.:/@?=&%#~+-";
/// Marks that may be inside an address, but at its end belong to the sentence.
const SENTENCE_MARKS: &[u8] = b".:;!?";
/// Marks that end a web address wherever they come.
const CLOSING_MARKS: &[u8] = b",\"'<>()\\";

/// Whether `key` is a digit or a mark of an address that is being typed, after the keys `before`.
/// An address is known for one from its `@`, or from its prefix short of the slashes.
pub(super) fn is_continued_by(before: &str, key: char) -> bool {
    let before = before.as_bytes();
    // Bytes are compared plainly, since `str::contains` would add its search algorithm to the wasm.
    let has_typed = |sign: &str| {
        let sign = sign.as_bytes();
        let is_completed_by_key = |(&last, rest)| char::from(last) == key && before.ends_with(rest);
        before.windows(sign.len()).any(|window| window == sign)
            || sign.split_last().is_some_and(is_completed_by_key)
    };
    (key.is_ascii_digit() || TYPED_MARKS.contains(key))
        && (has_typed("@") || PREFIXES.iter().any(|prefix| has_typed(prefix.trim_end_matches('/'))))
}

/// The bytes of each address in `input`, in order.
pub(super) fn find_all(input: &str) -> impl Iterator<Item = Range<usize>> {
    let bytes = input.as_bytes();
    // Every address has a dot or a colon, so most inputs need no search.
    let mut at = if bytes.contains(&b'.') || bytes.contains(&b':') { 0 } else { bytes.len() };
    std::iter::from_fn(move || {
        loop {
            let start = at + bytes[at..].iter().position(u8::is_ascii_alphanumeric)?;
            let name = start..end_of_run(bytes, start, is_name_byte);
            let found = address_with(input, name.clone());
            at = found.as_ref().map_or(0, |found| found.end).max(name.end);
            if found.is_some() {
                return found;
            }
        }
    })
}

/// The address that the bytes `name` are part of, if there is one.
fn address_with(input: &str, name: Range<usize>) -> Option<Range<usize>> {
    let bytes = input.as_bytes();
    if input[name.end..].starts_with('@') {
        let end = end_of_run(bytes, name.end + 1, is_name_byte);
        return input[name.end..end].contains('.').then_some(name.start..end);
    }
    let web_address = |start: usize| start..end_of_run(bytes, start, is_web_address_byte);
    let has_prefix = |&at: &usize| PREFIXES.iter().any(|prefix| input[at..].starts_with(prefix));
    if let Some(start) = name.clone().find(has_prefix) {
        return Some(web_address(start));
    }
    let (_, domain) = input[name.clone()].rsplit_once('.')?;
    TOP_LEVEL_DOMAINS.contains(&domain).then(|| web_address(name.start))
}

/// Whether `byte` may be in the name of a host or of a mailbox.
fn is_name_byte(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || b"._+-".contains(byte)
}

fn is_web_address_byte(byte: &u8) -> bool {
    byte.is_ascii_graphic() && !CLOSING_MARKS.contains(byte)
}

/// Where the run of bytes from `start` that `belong` ends, without the sentence's marks after it.
fn end_of_run(input: &[u8], start: usize, belong: fn(&u8) -> bool) -> usize {
    let run = &input[start..][..input[start..].iter().take_while(|byte| belong(byte)).count()];
    start + run.iter().rposition(|byte| !SENTENCE_MARKS.contains(byte)).map_or(0, |last| last + 1)
}
