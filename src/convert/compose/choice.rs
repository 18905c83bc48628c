//! The parts of a composition whose text is decided, and what is learnt from them.

use super::alignment::{SyllableAligner, sounds_of};
use crate::convert::search::{Offer, SearchInput};
use crate::convert::user::UserDictionary;
use crate::hanzi::{Sound, Syllable};
use crate::lattice::Hop;
use crate::limits;

/// Several choices in a row are learnt as one new word, if they have at most this many syllables.
/// That is enough for a long name. With more, whole sentences would fill the dictionary.
const MAX_JOINED_SYLLABLES: usize = 8;

/// The text for a run of keys. A composition's choices cover its input from the start, with no gaps.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Choice {
    pub text: String,
    /// The byte of the input at which its keys end.
    pub end: usize,
    /// How it is typed, or `None` if it cannot be learnt.
    sounds: Option<Vec<Sound>>,
    /// The syllable before it. This is set only for a choice that was made from an offer.
    previous_syllable: Option<Syllable>,
    /// Whether the typist picked it, rather than accepting the first candidate.
    is_picked: bool,
    /// Whether it was picked and differs from what would have been written there.
    is_correction: bool,
    /// Whether it is a later character of the same word as the choice before it.
    pub continues_word: bool,
    /// Whether it was fixed by a choice at the caret. The caret can pass over such a choice, whereas
    /// moving into any other undoes it.
    pub is_pinned: bool,
}

impl Choice {
    /// The choice of `offer`, from a search of the input from byte `start`. If the typist picked
    /// it, `passed_over` is the text that the keys from there would have written otherwise.
    pub fn of_offer(
        input: &SearchInput,
        offer: &Offer,
        start: usize,
        passed_over: Option<&str>,
    ) -> Self {
        Self {
            text: offer.text.clone(),
            end: start + input.keys.offset(offer.end()),
            sounds: sounds_of(input, &offer.hops).filter(|_| !offer.is_substitute),
            previous_syllable: input.context.last_syllable,
            is_picked: passed_over.is_some(),
            is_correction: passed_over.is_some_and(|text| !text.starts_with(&offer.text)),
            continues_word: false,
            is_pinned: false,
        }
    }
}

pub(super) fn text_of(choices: &[Choice]) -> String {
    choices.iter().map(|choice| choice.text.as_str()).collect()
}

/// The byte of the input at which the keys of `choices` end.
pub(super) fn end_of(choices: &[Choice]) -> usize {
    choices.last().map_or(0, |choice| choice.end)
}

/// Appends a choice for each character of `hops`, which are from a search of the input from byte
/// `start`. A word that is not one syllable for each character stays whole.
pub(super) fn append_by_syllable(
    input: &SearchInput,
    hops: &[Hop],
    start: usize,
    choices: &mut Vec<Choice>,
) {
    let mut add = |text, sounds, to, continues_word| {
        let end = start + input.keys.offset(to);
        choices.push(Choice { text, end, sounds, continues_word, ..Choice::default() });
    };
    for (index, hop) in hops.iter().enumerate() {
        let (word, mut aligner) =
            (input.first_segment(&hops[index..]).text, SyllableAligner::default());
        if aligner.add_word(input, hop, &word) {
            for (place, c) in word.chars().enumerate() {
                add(c.into(), Some(vec![aligner.sounds[place]]), aligner.ends[place], place > 0);
            }
        } else {
            add(word, sounds_of(input, &[*hop]), hop.to, false);
        }
    }
}

/// Learns from the `choices` of a commit: each correction, the run of picks that it is in, and the
/// whole text if that is short. `previous_syllable` is the one before them all.
pub(super) fn learn(
    user: &mut UserDictionary,
    choices: &[Choice],
    previous_syllable: Option<Syllable>,
) {
    let mut learn_as_word = |run: &[Choice], after, max_syllables: usize| {
        let sounds: Option<Vec<_>> = run.iter().map(|choice| choice.sounds.clone()).collect();
        if let Some(sounds) = sounds.map(|sounds| sounds.concat())
            && sounds.len() <= max_syllables
            && run.iter().any(|choice| choice.is_correction)
        {
            // A full dictionary learns nothing more, and typing goes on.
            _ = user.learn(&text_of(run), &sounds, after);
        }
    };
    for picks in choices.split(|choice| !choice.is_picked) {
        for pick in picks.chunks(1) {
            learn_as_word(pick, pick[0].previous_syllable, limits::WORD_SYLLABLES);
        }
        // A run that is the whole text is learnt below.
        if picks.len() > 1 && picks.len() < choices.len() {
            learn_as_word(picks, picks[0].previous_syllable, MAX_JOINED_SYLLABLES);
        }
    }
    if choices.len() > 1 {
        learn_as_word(choices, previous_syllable, MAX_JOINED_SYLLABLES);
    }
}
