//! Web and mail addresses among the keys, which pass through as they are.

use std::ops::Range;

/// What begins an address, even straight after pinyin.
const OPENINGS: [&str; 4] = ["https://", "http://", "ftp://", "www."];
/// The endings that make an address of a bare name. Chosen: common ones that are not pinyin.
const DOMAINS: [&str; 10] = ["com", "net", "org", "edu", "gov", "cn", "tw", "hk", "io", "dev"];

fn is_in_name(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || b"._+-".contains(byte)
}

/// Where the bytes from `start` that are `inside` an address end, without punctuation after it.
fn end_of(input: &[u8], start: usize, inside: fn(&u8) -> bool) -> usize {
    let run = &input[start..][..input[start..].iter().take_while(|byte| inside(byte)).count()];
    start + run.iter().rposition(|byte| !b".:;!?".contains(byte)).map_or(0, |last| last + 1)
}

/// The address that the name at `name` is part of, if there is one.
fn address(input: &str, name: Range<usize>) -> Option<Range<usize>> {
    let (bytes, text) = (input.as_bytes(), &input[name.clone()]);
    let web = |start: usize| {
        start..end_of(bytes, start, |byte| byte.is_ascii_graphic() && !b",\"'<>()\\".contains(byte))
    };
    let opens = |&at: &usize| OPENINGS.iter().any(|opening| input[at..].starts_with(opening));
    if input[name.end..].starts_with('@') {
        let end = end_of(bytes, name.end + 1, is_in_name);
        return input[name.end..end].contains('.').then_some(name.start..end);
    }
    if let Some(start) = name.clone().find(opens) {
        return Some(web(start));
    }
    let (_, domain) = text.rsplit_once('.')?;
    DOMAINS.contains(&domain).then(|| web(name.start))
}

/// The bytes of each address in `input`, in order.
pub(super) fn addresses(input: &str) -> impl Iterator<Item = Range<usize>> {
    let bytes = input.as_bytes();
    let mut at = if bytes.contains(&b'.') || bytes.contains(&b':') { 0 } else { bytes.len() };
    std::iter::from_fn(move || {
        loop {
            let start = at + bytes[at..].iter().position(u8::is_ascii_alphanumeric)?;
            let name = start..end_of(bytes, start, is_in_name);
            let found = address(input, name.clone());
            at = found.as_ref().map_or(0, |found| found.end).max(name.end);
            if found.is_some() {
                return found;
            }
        }
    })
}
