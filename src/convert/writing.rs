//! What the words of a search write. Each function appends to a text that its caller reuses.

use super::Layout;
use super::keys::InputKey;
use super::origin::Origin;
use super::search::{Dictionaries, Search};
use super::zhuyin::Symbol;
use crate::lattice::Hop;
use std::ops::Range;

impl Search {
    /// Writes what `origin` stands for over `keys`.
    pub fn write(
        &self,
        words: Dictionaries,
        origin: Origin,
        keys: Range<usize>,
        text: &mut String,
    ) {
        match origin {
            Origin::Lexicon(node) => {
                let (lexicon, start) = (&words.lm.lexicon, text.len());
                lexicon.units_back(node).for_each(|unit| text.insert(start, lexicon.char(unit)));
            }
            Origin::User { index, .. } => text.push_str(&words.user.entries()[index].text),
            Origin::Term(term) => {
                let spelt = words.lm.supplement.terms.texts.chars(term);
                // A typist's own capitals stand, where it is all letters.
                let cased = self.keys[keys.clone()].iter().any(InputKey::is_capital)
                    && spelt.clone().all(|c| c.is_ascii());
                if spelt.len() == 0 || cased {
                    self.write_keys(keys, text)
                } else {
                    text.extend(spelt)
                }
            }
            Origin::Keys => self.write_keys(keys, text),
            Origin::Typed => text.push_str(&self.input),
        }
    }

    /// Writes `keys` unconverted.
    fn write_keys(&self, keys: Range<usize>, text: &mut String) {
        for key in &self.keys[keys] {
            match key.written {
                Some(c) => text.push(c),
                None => text.push_str(&self.input[key.span.clone()]),
            }
        }
    }

    /// The keys as the typist sees them.
    pub fn shown_keys(&self, layout: Layout) -> impl Iterator<Item = Symbol> {
        self.symbols
            .iter()
            .map(move |&(at, c)| (at, if c == ' ' && layout.is_zhuyin() { 'ˉ' } else { c }))
    }

    fn write_hop(&self, words: Dictionaries, hop: &Hop, text: &mut String) {
        self.write(words, Origin::of(&hop.edge), hop.edge.from as usize..hop.to, text);
    }

    /// Writes the first of `hops`. A space that was typed between two English words stays.
    pub fn write_first(&self, words: Dictionaries, hops: &[Hop], text: &mut String) {
        let is_latin = |c: char| c.is_ascii_alphanumeric();
        self.write_hop(words, &hops[0], text);
        if let Some(next) = hops.get(1)
            && text.ends_with(is_latin)
            && self.input[..self.offset(hops[0].to)].ends_with(' ')
        {
            let end = text.len();
            self.write_hop(words, next, text);
            let space = text[end..].starts_with(is_latin).then_some(' ');
            text.truncate(end);
            text.extend(space);
        }
    }

    pub fn write_sentence(&self, words: Dictionaries, hops: &[Hop], text: &mut String) {
        (0..hops.len()).for_each(|first| self.write_first(words, &hops[first..], text));
    }
}
