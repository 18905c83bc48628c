//! Writes what a composition shows into its state, in the memory that the state already has.

use super::{Composition, Mode};
use crate::convert::choice::text_of;
use crate::convert::{CandidateKind, CompositionState};
use crate::limits;
use std::mem::take;

impl Composition {
    /// Makes the state's candidates those of `page`, or of the last page if there are fewer.
    fn show_candidates(&mut self, page: usize) {
        let (size, length) = (self.options.limit, self.state.input.len());
        // One more than the page needs tells whether another follows.
        let wanted = page.saturating_add(1).saturating_mul(size).min(limits::CANDIDATES) + 1;
        let (texts, kind): (Vec<String>, _) = match self.mode {
            Mode::Predicting => (
                self.search_open(|search, words| search.context.next_words(words.lm)),
                CandidateKind::Next,
            ),
            Mode::AtCaret => {
                let placed = self.offers_at_caret(wanted).into_iter();
                (placed.map(|(_, choice)| choice.text).collect(), CandidateKind::Word)
            }
            Mode::Typing if length > 0 && self.open() == length => {
                (vec![text_of(&self.choices)], CandidateKind::Sentence)
            }
            Mode::Typing => {
                let last = self.list_offers(wanted);
                let shown =
                    self.state.turn_to(page, size, self.offers.len(), &mut self.spare_texts);
                for offer in &self.offers[shown] {
                    let kind = if offer.end() == last {
                        CandidateKind::Sentence
                    } else {
                        CandidateKind::Word
                    };
                    self.state.add_candidate(&offer.text, kind, &mut self.spare_texts);
                }
                return;
            }
        };
        for text in &texts[self.state.turn_to(page, size, texts.len(), &mut self.spare_texts)] {
            self.state.add_candidate(text, kind, &mut self.spare_texts);
        }
    }

    /// Writes the state's text, and its preedit: the parts chosen, and the other keys with a space at the
    /// ends of their syllables.
    fn show_keys(&mut self) {
        let (mut text, mut preedit) = (take(&mut self.state.text), take(&mut self.state.preedit));
        let (open, layout, mut outline) =
            (self.open(), self.options.layout, take(&mut self.outline));
        let (caret, mut preedit_caret) = (self.state.caret, 0);
        text.clear();
        for choice in &self.choices {
            text.push_str(&choice.text);
            if choice.end <= caret {
                preedit_caret = text.len();
            }
        }
        preedit.clone_from(&text);
        self.search_open(|search, words| {
            search.decode_sentences(words);
            let hops = search.sentences.first().map_or(&[][..], |path| &path.hops);
            search.outline(words, hops, &mut text, &mut outline);
            let mut ends = outline.ends.iter().peekable();
            for (offset, symbol) in search.shown_keys(layout) {
                if ends.next_if(|&&end| end <= offset).is_some()
                    && !preedit.ends_with([' ', '\'', '’'])
                {
                    preedit.push(' ');
                }
                preedit.push(symbol);
                if open + offset < caret {
                    preedit_caret = preedit.len();
                }
            }
        });
        (self.state.text, self.state.preedit, self.outline) = (text, preedit, outline);
        self.state.preedit_caret = preedit_caret;
    }

    /// Brings the state up to date after an action that wrote `committed`.
    pub(super) fn refresh(&mut self, page: usize, committed: String) -> &CompositionState {
        self.show_candidates(page);
        self.show_keys();
        (self.state.can_undo, self.state.committed) = (!self.choices.is_empty(), committed);
        &self.state
    }
}
