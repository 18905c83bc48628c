//! Proposes one real word for another, where the classifier of their confusion set doubts the one typed.

use super::channel::Channel;
use crate::correct::Edit;
use crate::correct::model::confusables::Classification;

/// A word is proposed if its log odds against the typed word are at least this. It is below zero because
/// the language model may still tip the balance; lower would decode more edits for little gain.
pub(crate) const PROPOSED_ODDS: f32 = -1.0;

/// Adds the words that the classifiers find about as likely as those typed, or likelier.
pub(crate) fn add_edits(
    channel: &mut Channel,
    symbols: &[char],
    editable: &[bool],
    classifications: &[Classification],
    edits: &mut Vec<Edit>,
) {
    let confusables = &channel.spelling.confusables;
    // The typed word always has such odds against itself, so a doubted one is where two have.
    let is_doubted = |classification: &&Classification| {
        let logs = classification.log_probabilities.iter().take(classification.members.len());
        logs.filter(|&log| log - classification.typed >= PROPOSED_ODDS).count() > 1
    };
    for classification in classifications.iter().filter(is_doubted) {
        for (word, log) in confusables.choices(classification) {
            let likely = log - classification.typed >= PROPOSED_ODDS
                && word.len() == classification.span.len();
            let slip =
                channel.word_slip(&symbols[classification.span.clone()], &word).filter(|_| likely);
            // Only decoding can tell the gain, so the slip's cost stands for it until then.
            let edit = slip.and_then(|slip| {
                Edit::trimmed(symbols, classification.span.start, word, slip, slip.cost)
            });
            let is_wanted = |edit: &Edit| {
                !editable[edit.span.clone()].contains(&false)
                    && !edits.iter().any(|other| other.is_same(edit))
            };
            edits.extend(edit.filter(is_wanted));
        }
    }
}
