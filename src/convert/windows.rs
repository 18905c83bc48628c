//! Converts a long input one window at a time, which bounds the memory that its lattice takes.
//!
//! Of each window but the last, only the start of its best conversion is kept. That becomes the
//! context of the next window, which begins where it ends. So the results differ only in the last.

use super::pipeline::Pipeline;
use super::search::Candidates;
use super::user::UserDictionary;
use super::{Conversion, ConvertOptions, Segment};
use crate::limits;
use crate::lm::{Cost, Lm};

const WINDOW_CHARS: usize = limits::COMPOSITION_CHARS;
/// How many words at the end of a window are converted again in the next, since the keys after them
/// might change them. It is well past a trigram's reach; more would only repeat work.
const OVERLAP_WORDS: usize = 8;

/// The byte at which the first window of `input` ends, or `None` if all of it fits in one.
pub(super) fn first_window_end(input: &str) -> Option<usize> {
    input.char_indices().nth(WINDOW_CHARS).map(|(end, _)| end)
}

/// The best conversions of an `input` that takes several windows.
pub(super) fn convert(
    pipeline: &mut Pipeline,
    lm: &Lm,
    user: &UserDictionary,
    input: &str,
    options: &ConvertOptions,
) -> Vec<Conversion> {
    let mut options = options.clone();
    let mut converted = Conversion { text: String::new(), score: 0.0, segments: Vec::new() };
    let mut start = 0;
    while let Some(length) = first_window_end(&input[start..]) {
        let window = &input[start..start + length];
        let prefix = stable_prefix(&pipeline.run(lm, user, window, &options, 1));
        options.context.push_str(&prefix.text);
        let consumed = prefix.segments.last().map_or(length, |last| last.end);
        converted = join(converted, prefix, start);
        start += consumed;
    }
    let limit = options.limit;
    let endings = pipeline.run(lm, user, &input[start..], &options, limit).conversions(limit);
    endings.into_iter().map(|ending| join(converted.clone(), ending, start)).collect()
}

/// The best conversion of a window without its last few words. It keeps at least half of them, so
/// that each window makes progress.
fn stable_prefix(window: &Candidates) -> Conversion {
    let hops = window.best_hops();
    let kept = &hops[..hops.len() - OVERLAP_WORDS.min(hops.len() / 2)];
    window.conversion(kept, kept.last().map_or(Cost::ZERO, |hop| hop.total))
}

/// `first` followed by `next`, which is a conversion of the input from byte `offset`.
fn join(mut first: Conversion, next: Conversion, offset: usize) -> Conversion {
    first.text.push_str(&next.text);
    first.score += next.score;
    first.segments.extend(next.segments.into_iter().map(|segment| Segment {
        start: offset + segment.start,
        end: offset + segment.end,
        ..segment
    }));
    first
}
