//! What a search reads, and how the edges of its lattice are written as text.

use super::{Origin, PrecedingText};
use crate::convert::Segment;
use crate::convert::layout::{KeySymbol, Keymap};
use crate::convert::parse::{ArcGraph, InputKey, Keys};
use crate::convert::user::UserDictionary;
use crate::lattice::Hop;
use crate::lm::Lm;
use std::ops::Range;

/// The bytes that a segment's text starts with room for: four characters, which nearly every word
/// fits in. With fewer, more texts would have to grow; with more, every result would be larger.
const SEGMENT_CAPACITY: usize = 12;

/// A parsed input, with the models that it is searched under.
///
/// An edge holds no text, only its [`Origin`], so text is written from here. Each method that
/// writes appends to a string that its caller can use again.
pub(crate) struct SearchInput<'a> {
    pub lm: &'a Lm,
    pub user: &'a UserDictionary,
    pub keymap: &'a Keymap,
    pub context: &'a PrecedingText,
    pub keys: &'a Keys,
    pub arcs: &'a ArcGraph,
}

impl SearchInput<'_> {
    /// Writes the text of an edge that has this `origin` and lies between two `nodes`.
    pub fn write_edge(&self, origin: Origin, nodes: Range<usize>, text: &mut String) {
        match origin {
            Origin::Lexicon(node) => {
                let (lexicon, start) = (&self.lm.lexicon, text.len());
                lexicon
                    .units_to_reversed(node)
                    .for_each(|unit| text.insert(start, lexicon.char(unit)));
            }
            Origin::User { index, .. } => text.push_str(&self.user.entries()[index].text),
            Origin::Term(term) => {
                // The model stores no text for a term that is just its keys in lower case.
                let stored = self.lm.supplement.terms.texts.chars(term);
                // In a term with no Chinese, the typist's own capitals stand.
                let keeps_case = self.keys.list[nodes.clone()].iter().any(InputKey::is_capital)
                    && stored.clone().all(|c| c.is_ascii());
                if stored.len() == 0 || keeps_case {
                    self.keys.write(nodes, text)
                } else {
                    text.extend(stored)
                }
            }
            Origin::Keys => self.keys.write(nodes, text),
            Origin::RawInput => text.push_str(&self.keys.input),
        }
    }

    fn write_hop(&self, hop: &Hop, text: &mut String) {
        self.write_edge(Origin::of(&hop.edge), hop.edge.from as usize..hop.to, text);
    }

    /// Writes the first of `hops`. It needs the next one too, since a space that was typed between
    /// two English words stays.
    pub fn write_first_word(&self, hops: &[Hop], text: &mut String) {
        let is_latin = |c: char| c.is_ascii_alphanumeric();
        self.write_hop(&hops[0], text);
        if let Some(next) = hops.get(1)
            && text.ends_with(is_latin)
            && self.keys.input[..self.keys.offset(hops[0].to)].ends_with(' ')
        {
            // The next word is written only to see how it begins.
            let end = text.len();
            self.write_hop(next, text);
            let space = text[end..].starts_with(is_latin).then_some(' ');
            text.truncate(end);
            text.extend(space);
        }
    }

    pub fn write_sentence(&self, hops: &[Hop], text: &mut String) {
        (0..hops.len()).for_each(|first| self.write_first_word(&hops[first..], text));
    }

    /// The first of `hops`, as its text and its place in the input.
    pub fn first_segment(&self, hops: &[Hop]) -> Segment {
        let mut text = String::with_capacity(SEGMENT_CAPACITY);
        self.write_first_word(hops, &mut text);
        let (from, to) = (hops[0].edge.from as usize, hops[0].to);
        Segment { text, start: self.keys.offset(from), end: self.keys.offset(to) }
    }

    /// The characters of the input as the typist sees them, such as ㄋ for `s` on a zhuyin keyboard.
    pub fn shown_symbols(&self) -> impl Iterator<Item = KeySymbol> {
        self.keys.symbols.iter().map(|&(offset, symbol)| (offset, self.keymap.shown(symbol)))
    }
}
