//! A paragraph's text, pieced together from a file.

use crate::text::is_han;
use std::ops::Range;

/// What stands in a passage for code or a placeholder: a Latin word, which the checker reads past.
const STAND_IN: &str = "x";
/// The most bytes in a placeholder or a tag within a message. It is room for a link with a long
/// address; with more, a stray brace would hide more prose.
const LONGEST_PLACEHOLDER: usize = 400;

/// A part of a passage that comes from one place in the file.
struct Piece {
    /// Where it starts in the passage.
    start: usize,
    source: Range<usize>,
    /// Whether the source is the same text, and not an escape for it.
    is_verbatim: bool,
}

#[derive(Default)]
pub(crate) struct Passage {
    pub text: String,
    pieces: Vec<Piece>,
}

impl Passage {
    pub(super) fn whole(source: &str) -> Self {
        Self {
            text: source.into(),
            pieces: vec![Piece { start: 0, source: 0..source.len(), is_verbatim: true }],
        }
    }

    /// Where some bytes of the text are in the file, and whether that place is free of markup.
    pub fn source(&self, span: Range<usize>) -> (Range<usize>, bool) {
        let index = |at: usize| self.pieces.partition_point(|piece| piece.start <= at) - 1;
        let pieces = &self.pieces[index(span.start)..=index(span.end.max(span.start + 1) - 1)];
        let (first, last) = (&pieces[0], &pieces[pieces.len() - 1]);
        let within = |piece: &Piece, at: usize| {
            piece.is_verbatim.then(|| piece.source.start + at - piece.start)
        };
        let start = within(first, span.start).unwrap_or(first.source.start);
        let end = within(last, span.end).unwrap_or(last.source.end);
        let is_clean = pieces.windows(2).all(|pair| pair[0].source.end == pair[1].source.start)
            && pieces.iter().all(|piece| !piece.source.is_empty());
        (start..end, is_clean)
    }
}

/// Gathers the passages of one file.
pub(super) struct Passages<'a> {
    pub source: &'a str,
    done: Vec<Passage>,
    current: Passage,
}

/// The bytes of the placeholder or tag that `rest` begins with: `{name}`, `{{ name }}`, `%(name)s`, `<a href=…>`.
fn placeholder(rest: &str) -> Option<usize> {
    let closer = match rest.as_bytes() {
        [b'{', b'{', ..] => "}}",
        [b'{', ..] => "}",
        [b'%' | b'$', b'(', ..] => ")",
        [b'<', b'/' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z', ..] => ">",
        _ => return None,
    };
    let within = rest.char_indices().take_while(|&(at, _)| at < LONGEST_PLACEHOLDER);
    within.map(|(at, _)| at).find(|&at| rest[at..].starts_with(closer)).map(|at| at + closer.len())
}

impl<'a> Passages<'a> {
    pub fn new(source: &'a str) -> Self {
        Self { source, done: Vec::new(), current: Passage::default() }
    }

    /// Adds `text`, which these bytes of the file stand for.
    pub fn push(&mut self, text: &str, source: Range<usize>) {
        if !text.is_empty() {
            let is_verbatim = self.source.get(source.clone()) == Some(text);
            self.current.pieces.push(Piece { start: self.current.text.len(), source, is_verbatim });
            self.current.text.push_str(text);
        }
    }

    /// Marks that something which is not prose stands at byte `at`.
    pub fn push_stand_in(&mut self, at: usize) {
        self.push(STAND_IN, at..at);
    }

    /// Adds some bytes of the file without their placeholders. `unescape` gives the meaning and the
    /// length of an escape that a text begins with.
    pub fn push_escaped(
        &mut self,
        span: Range<usize>,
        unescape: impl Fn(&str) -> Option<(char, usize)>,
    ) {
        let (source, mut done, mut at) = (self.source, span.start, span.start);
        while let Some(found) = source[at..span.end].find(['{', '%', '$', '<', '\\', '&']) {
            at += found;
            let rest = &source[at..span.end];
            let escape = unescape(rest);
            let Some(length) = escape.map(|escape| escape.1).or_else(|| placeholder(rest)) else {
                at += 1;
                continue;
            };
            self.push(&source[done..at], done..at);
            match escape {
                Some((c, _)) => self.push(c.encode_utf8(&mut [0; 4]), at..at + length),
                // Tags and the styles of subtitles lie within words.
                None if rest.starts_with('<') || rest.starts_with("{\\") => {}
                None => self.push_stand_in(at),
            }
            at += length;
            done = at;
        }
        self.push(&source[done..span.end], done..span.end);
    }

    pub fn end_passage(&mut self) {
        let passage = std::mem::take(&mut self.current);
        self.done.extend(passage.text.contains(is_han).then_some(passage));
    }

    pub fn finish(mut self) -> Vec<Passage> {
        self.end_passage();
        self.done
    }

    /// Each line's bytes without its end, with its text.
    pub fn lines(&self) -> impl Iterator<Item = (Range<usize>, &'a str)> + use<'a> {
        let mut rest = Some((0, self.source));
        std::iter::from_fn(move || {
            let (start, text) = rest?;
            let length = text.find(['\n', '\r']).unwrap_or(text.len());
            let next = length + if text[length..].starts_with("\r\n") { 2 } else { 1 };
            rest = text.get(next..).map(|text| (start + next, text));
            Some((start..start + length, &text[..length]))
        })
    }
}
