//! Finds the stock misspellings of a clause, where they are not parts of other words.

use super::channel::Channel;
use crate::correct::edit::Slip;
use crate::correct::{Channels, Edit};
use crate::lattice::{Segmenter, Word};
use crate::lm::Cost;
use std::ops::Range;

/// What the right form must gain where the wrong one is plainly a word of the text. It is negative,
/// because the language model may have learnt the wrong form from others who misspell it.
const AS_A_WORD: Cost = Cost::from_nats(-6.0);
/// What it must gain where the wrong form may be the halves of two other words, as 布署 is in 发布署名文章.
/// Less would flag more of those.
const ACROSS_WORDS: Cost = Cost::from_nats(5.0);
/// How many symbols on each side of a misspelling are segmented with it: a few words.
const REACH: usize = 8;

/// The words that `span` touches, and whether they are just that span.
fn words_under<'a>(words: &'a [Word], span: &Range<usize>) -> (&'a [Word], bool) {
    let first = words.partition_point(|word| word.span.end <= span.start);
    let under = &words[first..words.partition_point(|word| word.span.start < span.end).max(first)];
    let length: usize = under.iter().map(|word| word.span.len()).sum();
    (under, length == span.len())
}

/// Mends the stock misspellings of a clause, and gives each edit with its entry in the model's list.
pub(crate) fn mend(
    channel: &mut Channel,
    segmenter: &mut Segmenter,
    symbols: &mut [char],
) -> Vec<(Edit, usize)> {
    let (stock, mut found) = (&channel.spelling.stock, Vec::<(Edit, usize)>::new());
    if stock.is_empty() || !channel.cache.channels.has(Channels::STOCK) {
        return found;
    }
    for start in 0..symbols.len() {
        for entry in stock.by_first.get(symbols[start]).map(|entry| entry as usize) {
            let [wrong, right] = stock.forms(entry);
            let span = start..start + wrong.len();
            let is_free = found.last().is_none_or(|(edit, _)| edit.span.end <= start);
            if is_free
                && symbols[start..].iter().copied().take(span.len()).eq(wrong)
                && let Some(edit) = confirmed(channel, segmenter, symbols, span, right.collect())
            {
                symbols[edit.span.clone()].copy_from_slice(&edit.meant);
                found.push((edit, entry));
            }
        }
    }
    found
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
    let ((wrong_words, wrong_is_whole), (right_words, right_is_whole)) =
        (words_under(&typed.words, &within), words_under(&meant.words, &within));
    let is_plainly_a_word = wrong_is_whole && (wrong_words.len() == 1 || span.len() > 2);
    let gain = typed.cost - meant.cost;
    if right.len() != span.len()
        || !(right_is_whole || right_words.len() == 1)
        || gain < if is_plainly_a_word { AS_A_WORD } else { ACROSS_WORDS }
    {
        return None;
    }
    let channels = channel.word_slip(&symbols[span.clone()], &right).map(|slip| slip.channels);
    let slip = Slip::by(Channels::STOCK | channels.unwrap_or_default(), Cost::ZERO);
    Edit::trimmed(symbols, span.start, right, slip, gain)
}
