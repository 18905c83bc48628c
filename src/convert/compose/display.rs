//! Writes what a composition shows into its state, in the memory that the state already has.

use super::choice::text_of;
use super::{CandidateKind, Composition, CompositionState, Mode};
use crate::limits;
use std::mem::take;

impl Composition {
    /// Makes the state's candidates those of `page`, or of the last page if there are fewer.
    fn show_candidates(&mut self, page: usize) {
        let size = self.options.limit;
        // One more than the page needs tells whether another follows.
        let wanted = page.saturating_add(1).saturating_mul(size).min(limits::CANDIDATES) + 1;
        let (texts, kind): (Vec<String>, _) = match self.mode {
            Mode::Predicting => (
                self.search_unchosen(|found| found.input.context.next_words(found.input.lm)),
                CandidateKind::Next,
            ),
            Mode::AtCaret => {
                let choices = self.choices_at_caret(wanted).into_iter();
                (choices.map(|(_, choice)| choice.text).collect(), CandidateKind::Word)
            }
            // Every key is chosen, so all that is left is to commit.
            Mode::Typing if !self.state.input.is_empty() && self.is_all_chosen() => {
                (vec![text_of(&self.choices)], CandidateKind::Sentence)
            }
            // This is the case at each keystroke, so it makes no list of its own.
            Mode::Typing => {
                let last_node = self.list_offers(wanted);
                let shown =
                    self.state.start_page(page, size, self.offers.len(), &mut self.spare_texts);
                for offer in &self.offers[shown] {
                    let kind = if offer.end() == last_node {
                        CandidateKind::Sentence
                    } else {
                        CandidateKind::Word
                    };
                    self.state.add_candidate(&offer.text, kind, &mut self.spare_texts);
                }
                return;
            }
        };
        for text in &texts[self.state.start_page(page, size, texts.len(), &mut self.spare_texts)] {
            self.state.add_candidate(text, kind, &mut self.spare_texts);
        }
    }

    /// Writes the state's text and its preedit. The preedit has the parts chosen, and then the other
    /// keys with a space between each two syllables.
    fn show_keys(&mut self) {
        let (mut text, mut preedit) = (take(&mut self.state.text), take(&mut self.state.preedit));
        let (start, mut aligner) = (self.chosen_end(), take(&mut self.aligner));
        let (caret, mut preedit_caret) = (self.state.caret, 0);
        text.clear();
        for choice in &self.choices {
            text.push_str(&choice.text);
            if choice.end <= caret {
                preedit_caret = text.len();
            }
        }
        preedit.clone_from(&text);
        self.search_unchosen(|found| {
            let input = &found.input;
            aligner.align_sentence(input, found.best_hops(), &mut text);
            let mut ends = aligner.ends.iter().map(|&node| input.keys.offset(node)).peekable();
            for (offset, symbol) in input.shown_symbols() {
                let starts_syllable = ends.next_if(|&end| end <= offset).is_some();
                if starts_syllable && !preedit.ends_with([' ', '\'', '’']) {
                    preedit.push(' ');
                }
                preedit.push(symbol);
                if start + offset < caret {
                    preedit_caret = preedit.len();
                }
            }
        });
        (self.state.text, self.state.preedit, self.aligner) = (text, preedit, aligner);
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
