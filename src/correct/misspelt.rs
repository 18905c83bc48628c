//! Finds the [`Stock`] misspellings of a clause, where they are not parts of other words.

use super::channel::{Channel, Slip};
use super::{Channels, Edit, Stock};
use crate::lattice::{Segmenter, Word};
use crate::lm::Cost;
use std::ops::Range;

// These are chosen by reading what the lists find in the corpus.

/// What the language model must gain by the right form: where the wrong one is plainly a word of the
/// text, which the model may have learnt from others who misspell it; and where it may be two halves of others.
const AS_A_WORD: Cost = Cost::from_nats(-6.0);
const ACROSS_WORDS: Cost = Cost::from_nats(5.0);

/// How many symbols on each side are read with one: a few words.
const REACH: usize = 8;

/// The words that `span` touches, and whether they are just that span.
fn words_under<'a>(words: &'a [Word], span: &Range<usize>) -> (&'a [Word], bool) {
    let first = words.partition_point(|word| word.span.end <= span.start);
    let under = &words[first..words.partition_point(|word| word.span.start < span.end).max(first)];
    let length: usize = under.iter().map(|word| word.span.len()).sum();
    (under, length == span.len())
}

impl Stock {
    /// Mends the stock misspellings of a clause, and gives each edit with its entry.
    pub(super) fn mend(
        &self,
        channel: &mut Channel,
        segmenter: &mut Segmenter,
        symbols: &mut [char],
    ) -> Vec<(Edit, usize)> {
        let mut found: Vec<(Edit, usize)> = Vec::new();
        for start in (0..symbols.len()).filter(|_| self.texts.len() > 0) {
            for entry in self.by_first.get(symbols[start]).map(|entry| entry as usize) {
                let wrong = self.texts.chars(3 * entry);
                let span = start..start + wrong.len();
                let free = found.last().is_none_or(|(edit, _)| edit.span.end <= start);
                if free && symbols[start..].iter().copied().take(span.len()).eq(wrong) {
                    let right: Vec<char> = self.texts.chars(3 * entry + 1).collect();
                    if let Some(edit) = confirmed(channel, segmenter, symbols, span, right) {
                        symbols[edit.span.clone()].copy_from_slice(&edit.meant);
                        found.push((edit, entry));
                    }
                }
            }
        }
        found
    }
}

/// The edit that puts `right` at `span`, unless the characters there belong to other words.
fn confirmed(
    channel: &mut Channel,
    segmenter: &mut Segmenter,
    symbols: &[char],
    span: Range<usize>,
    right: Vec<char>,
) -> Option<Edit> {
    let window = span.start.saturating_sub(REACH)..symbols.len().min(span.end + REACH);
    let within = span.start - window.start..span.end - window.start;
    let changed =
        [&symbols[window.start..span.start], &right, &symbols[span.end..window.end]].concat();
    let [typed, meant] =
        [&symbols[window], &changed].map(|text| segmenter.segment(channel.lm, text));
    let ((wrong_words, whole), (right_words, intact)) =
        (words_under(&typed.words, &within), words_under(&meant.words, &within));
    let plainly = whole && (wrong_words.len() == 1 || span.len() > 2);
    let gain = typed.cost - meant.cost;
    if right.len() != span.len()
        || !(intact || right_words.len() == 1)
        || gain < if plainly { AS_A_WORD } else { ACROSS_WORDS }
    {
        return None;
    }
    let how = channel.word_slip(&symbols[span.clone()], &right).map(|slip| slip.channels);
    let slip = Slip::by(Channels::STOCK | how.unwrap_or_default(), Cost::ZERO);
    Edit::trimmed(symbols, span.start, right, slip, gain)
}
