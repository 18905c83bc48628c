//! Proposes that a character or a word was typed twice.

use super::channel::{self, Channel};
use crate::correct::edit::Slip;
use crate::correct::{Channels, Edit};

/// Adds the edits that undo typing the one or two symbols at `start` twice.
pub(super) fn add_edits(channel: &Channel, symbols: &[char], start: usize, edits: &mut Vec<Edit>) {
    if !channel.cache.channels.has(Channels::DOUBLED) {
        return;
    }
    for length in [1, 2] {
        let (once, span) = (&symbols[start..start + length], start..start + 2 * length);
        if symbols[start + length..].starts_with(once)
            && channel.lm.lexicon.find(&symbols[span.clone()]).is_none()
        {
            // The words on either side may join up, so only decoding can tell the gain.
            let slip = Slip::by(Channels::DOUBLED, channel::DOUBLED);
            edits.push(Edit { span, meant: once.to_vec(), slip, gain: slip.cost });
        }
    }
}
