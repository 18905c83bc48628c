//! The parts of a document that are left alone: code, addresses, and text in the other script.

use super::{Spelling, Status};
use std::ops::Range;

/// What ends an address that is written in running text.
const ADDRESS_ENDS: &str = "，。；！？、“”‘’（）《》【】「」<>()[]\"'";

/// How far back the name in an e-mail address or of a file may start. Chosen.
const LONGEST_NAME: usize = 40;

/// Splits `text` into the stretches that are checked, in order. Lines inside code fences are not.
pub(super) fn checked<'a>(
    spelling: &'a Spelling,
    text: &'a str,
) -> impl Iterator<Item = Range<usize>> + 'a {
    let (mut offset, mut fence) = (0, None);
    let line = move |line: &'a str| {
        let start = offset;
        offset += line.len();
        let marker = ["```", "~~~"].into_iter().find(|marker| {
            line.trim_start().strip_prefix(marker).is_some_and(|rest| !rest.contains(marker))
        });
        let fenced = fence.is_some() || marker.is_some();
        fence = if fence.is_none() { marker } else { fence.filter(|&open| Some(open) != marker) };
        let parts = if fenced { Vec::new() } else { outside_code(line) };
        let in_script = line_script(spelling, line);
        parts
            .into_iter()
            .flat_map(move |part| sentences(line, part))
            .filter(move |part| in_script(&line[part.clone()]))
            .map(move |part| start + part.start..start + part.end)
    };
    text.split_inclusive(['\n', '\r']).flat_map(line)
}

fn sentences(line: &str, part: Range<usize>) -> impl Iterator<Item = Range<usize>> + '_ {
    line[part.clone()]
        .split_inclusive(['。', '！', '？', '“', '”', '「', '」'])
        .scan(part.start, |at, sentence| Some(std::mem::replace(at, *at + sentence.len())..*at))
}

/// A test of whether a sentence is in the model's script. One that could be in either goes by its line.
fn line_script<'a>(spelling: &'a Spelling, line: &str) -> impl Fn(&str) -> bool + 'a {
    let vote = |c| match spelling.status(c) {
        Status::Own => 1,
        Status::Foreign => -1,
        Status::Shared | Status::Rare => 0,
    };
    let votes = move |text: &str| text.chars().filter(|c| !c.is_ascii()).map(vote).sum::<i64>();
    let whole = votes(line);
    move |sentence| Some(votes(sentence)).filter(|&votes| votes != 0).unwrap_or(whole) >= 0
}

/// The parts of a line that are not inline code, a URL, an e-mail address or a path.
fn outside_code(line: &str) -> Vec<Range<usize>> {
    let ends = |c: char| c.is_whitespace() || ADDRESS_ENDS.contains(c);
    let (mut parts, mut done, mut at) = (Vec::new(), 0, 0);
    while let Some(found) = line[at..].find(['`', '<', ':', '@', '/', '\\', '.']) {
        let (mark, rest) = (at + found, &line[at + found..]);
        let token_end = || mark + rest.find(ends).unwrap_or(rest.len());
        let token_start = || {
            line[done..mark]
                .char_indices()
                .rev()
                .take_while(|&(_, c)| !ends(c))
                .take(LONGEST_NAME)
                .last()
                .map_or(mark, |(start, _)| done + start)
        };
        let latin_before =
            line[..mark].ends_with(|c: char| c.is_ascii_alphabetic() || ".~:".contains(c));
        let latin_after = rest[1..].starts_with(|c: char| c.is_ascii_alphabetic());
        let closed_by =
            |closer: &str| rest[1..].find(closer).map(|end| mark..mark + 1 + end + closer.len());
        let skipped = match rest.as_bytes()[0] {
            b'`' => closed_by("`"),
            b'<' if rest.starts_with("<code") => closed_by("</code>").or(Some(mark..line.len())),
            b':' if rest.starts_with("://") => Some(mark..token_end()),
            b'@' => Some(if latin_after { token_start() } else { mark }..token_end()),
            b'/' | b'\\' if latin_before => Some(mark..token_end()),
            b'.' if line[..mark].ends_with("www") => Some(mark..token_end()),
            // A file's name, such as 因该.txt.
            b'.' if latin_after && !latin_before => Some(token_start()..mark + 1),
            _ => None,
        };
        at = mark + 1;
        if let Some(skipped) = skipped {
            parts.push(done..skipped.start);
            (done, at) = (skipped.end.max(at), skipped.end.max(at));
        }
    }
    parts.push(done..line.len());
    parts
}
