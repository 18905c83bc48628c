//! The text between HTML's tags, but for that of code, scripts and styles.

use super::Passages;
use html5gum::emitters::callback::{CallbackEmitter, CallbackEvent};
use html5gum::{Span, Tokenizer};
use std::ops::Range;

/// Elements that hold no prose. Ruby text is a reading, and an option without a value sends its text.
const NOT_PROSE: &str = "code kbd math option pre rp rt samp script style svg textarea tt var xmp";
/// Elements that do not break a sentence.
const INLINE: &str = "a abbr b bdi bdo big cite data del dfn em font i ins mark q rb rp rt ruby s small span strike strong sub sup time u wbr";
/// Elements whose end tags may be left out, and what then ends them besides another of the kind.
const ENDED_BY: [(&str, &str); 3] =
    [("option", "select datalist optgroup"), ("rt", "ruby"), ("rp", "ruby")];

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

enum Token {
    Open(String),
    /// The tag just opened closes itself.
    Empty,
    Close(String),
    Text,
}

/// The character of a reference such as `&#22240;` that `rest` begins with, and its length. A named one
/// is never Chinese, so a space does for it.
fn reference(rest: &str) -> Option<(char, usize)> {
    let body = rest.strip_prefix('&')?;
    let name = &body[..body.find(|c: char| !c.is_ascii_alphanumeric() && c != '#')?];
    let code = match name.strip_prefix('#').map(|digits| (digits, digits.strip_prefix(['x', 'X'])))
    {
        Some((_, Some(hex))) => u32::from_str_radix(hex, 16).ok()?,
        Some((decimal, None)) => decimal.parse().ok()?,
        None => ' '.into(),
    };
    Some((char::from_u32(code)?, name.len() + 2)).filter(|_| body[name.len()..].starts_with(';'))
}

/// The open elements that hold no prose. In Markdown they last from one piece of HTML to the next.
#[derive(Default)]
pub(super) struct Elements(Vec<String>);

impl Elements {
    pub fn in_prose(&self) -> bool {
        self.0.is_empty()
    }

    /// Reads the HTML at some bytes of the file.
    pub fn read(&mut self, passages: &mut Passages, span: Range<usize>) {
        let name = |name: &[u8]| String::from_utf8_lossy(name).into_owned();
        let mut emitter = CallbackEmitter::new(|event: CallbackEvent, at: Span<usize>| {
            let token = match event {
                CallbackEvent::OpenStartTag { name: tag } => Token::Open(name(tag)),
                CallbackEvent::CloseStartTag { self_closing: true } => Token::Empty,
                CallbackEvent::EndTag { name: tag } => Token::Close(name(tag)),
                CallbackEvent::String { .. } => Token::Text,
                _ => return None,
            };
            Some((token, span.start + at.start..span.start + at.end))
        });
        emitter.naively_switch_states(true);
        let mut has_opened = false;
        for (token, at) in
            Tokenizer::new_with_emitter(&passages.source[span.clone()], emitter).flatten()
        {
            match &token {
                Token::Text if self.in_prose() && passages.source.get(at.clone()).is_some() => {
                    passages.push_escaped(at, reference)
                }
                Token::Text => {}
                Token::Empty if has_opened => _ = self.0.pop(),
                Token::Empty => {}
                Token::Open(tag) | Token::Close(tag) => {
                    has_opened = self.tag(tag, matches!(token, Token::Open(_)));
                    if is_among("code kbd samp tt var", tag) {
                        passages.push_stand_in(at.start);
                    } else if !is_among(INLINE, tag) {
                        passages.end_passage();
                    }
                }
            }
        }
    }

    /// Follows a start or an end tag, and says whether it has opened an element that holds no prose.
    fn tag(&mut self, tag: &str, opens: bool) -> bool {
        let ends = |open: &String| {
            let optional = ENDED_BY.iter().find(|(name, _)| name == open);
            optional.map_or(!opens && open == tag, |(name, parents)| {
                tag == *name || is_among(parents, tag)
            })
        };
        self.0.truncate(self.0.iter().rposition(ends).unwrap_or(self.0.len()));
        let is_opened = opens && is_among(NOT_PROSE, tag);
        self.0.extend(is_opened.then(|| tag.into()));
        is_opened
    }
}
