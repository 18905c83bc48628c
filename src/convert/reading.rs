//! How a user's word is typed, from the reading that they give or from the lexicon.

use crate::hanzi::{Sound, Syllable, Tones};
use crate::lattice::Segmenter;
use crate::limits;
use crate::lm::Lm;
use crate::text::is_han;

/// The most bytes in one written syllable: three zhuyin symbols and a tone mark.
const SYLLABLE_BYTES: usize = 12;
/// A reading with no spaces may have this many syllables, whatever the length of its word. Chosen.
const LOOSE_SYLLABLES: usize = 6;

pub(super) fn letter(c: char) -> Option<Sound> {
    Some(Sound { syllable: Syllable::of_letter(c.try_into().ok()?)?, tones: Tones::ANY })
}

/// A way to read `spelt` as exactly `count` syllables with nothing between them.
fn split_syllables(spelt: &str, count: usize) -> Option<Vec<Sound>> {
    // For each number of syllables, the places that they can reach and one way to each.
    let mut reached = vec![(0, Vec::new())];
    for _ in 0..count {
        let mut next: Vec<(usize, Vec<Sound>)> = Vec::new();
        for (start, sounds) in &reached {
            for end in (start + 1..=spelt.len().min(start + SYLLABLE_BYTES))
                .rev()
                .filter(|&end| next.iter().all(|known| known.0 != end))
                .collect::<Vec<_>>()
            {
                let sound = spelt
                    .get(*start..end)
                    .filter(|part| part.len() > 1 || "aeo".contains(part))
                    .and_then(Sound::parse);
                next.extend(sound.map(|sound| (end, [&sounds[..], &[sound]].concat())));
            }
        }
        reached = next;
    }
    reached.into_iter().find(|(end, _)| *end == spelt.len()).map(|(_, sounds)| sounds)
}

/// The sounds of Chinese text as the lexicon reads it, and its letters.
fn from_lexicon(lm: &Lm, chars: &[char]) -> Option<Vec<Sound>> {
    let (lexicon, mut sounds) = (&lm.lexicon, Vec::new());
    for run in chars.chunk_by(|a, b| a.is_ascii() == b.is_ascii()) {
        if run[0].is_ascii() {
            sounds.extend(run.iter().copied().filter_map(letter));
            continue;
        }
        for word in Segmenter::default().segment(lm, run).words {
            for unit in lexicon.units_of(word.id) {
                // A character of the other script is a word with no sound, beside its sounds.
                let mut units = [unit].into_iter().chain(lexicon.units_written(lexicon.char(unit)));
                sounds.push(units.find_map(|unit| lexicon.sound(unit))?);
            }
        }
    }
    Some(sounds).filter(|sounds| !sounds.is_empty())
}

/// The sounds of a word with letters, if `reading` has those letters where the word has them.
fn around_letters(chars: &[char], reading: &str) -> Option<Vec<Sound>> {
    let is_letter = char::is_ascii_alphabetic;
    let typed: Vec<char> = chars.iter().copied().filter(|c| is_letter(c) || is_han(*c)).collect();
    let (spelt, mut sounds) = (reading.replace(SEPARATORS, "").to_ascii_lowercase(), Vec::new());
    let mut runs = typed.chunk_by(|a, b| is_letter(a) == is_letter(b)).peekable();
    let small = |run: &[char]| run.iter().map(char::to_ascii_lowercase).collect::<String>();
    let mut rest = spelt.as_str();
    while let Some(run) = runs.next() {
        if is_letter(&run[0]) {
            rest = rest.strip_prefix(&small(run))?;
            sounds.extend(run.iter().copied().filter_map(letter));
            continue;
        }
        let next = runs.peek().map(|run| small(run));
        let mut ends = (0..=rest.len()).rev().filter(|&end| match &next {
            Some(letters) => rest.get(end..).is_some_and(|after| after.starts_with(letters)),
            None => end == rest.len(),
        });
        let (end, found) =
            ends.find_map(|end| Some((end, split_syllables(&rest[..end], run.len())?)))?;
        sounds.extend(found);
        rest = &rest[end..];
    }
    rest.is_empty().then_some(sounds)
}

/// What stands between syllables.
const SEPARATORS: [char; 4] = [' ', '\'', '-', '’'];

/// How the word `chars` is typed: as `reading` says, or if that is empty, as the lexicon reads it.
pub(super) fn sounds(lm: &Lm, chars: &[char], reading: &str) -> Option<Vec<Sound>> {
    match reading.trim_matches(SEPARATORS) {
        "" => from_lexicon(lm, chars),
        reading => given(chars, reading),
    }
}

/// The sounds that `reading` gives for the word `chars`.
pub(crate) fn given(chars: &[char], reading: &str) -> Option<Vec<Sound>> {
    let reading = reading.trim_matches(SEPARATORS);
    let parts = || reading.split(SEPARATORS).filter(|part| !part.is_empty());
    let in_syllables = || match parts().count() {
        1 => split_syllables(reading, chars.len().min(limits::WORD_SYLLABLES))
            .or_else(|| (1..=LOOSE_SYLLABLES).find_map(|count| split_syllables(reading, count))),
        _ => parts().map(Sound::parse).collect(),
    };
    let short = reading.len() <= limits::WORD_SYLLABLES * SYLLABLE_BYTES;
    let lettered = short && chars.iter().any(char::is_ascii_alphabetic);
    lettered.then(|| around_letters(chars, reading)).flatten().or_else(in_syllables)
}
