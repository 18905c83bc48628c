//! Parses the reading of a whole word, as people and word lists write it: `lu xiao qi`, `Xī'ān`,
//! `luxiaoqi` or `ㄌㄨˋ ㄒㄧㄠˇ`.

use super::Sound;
use crate::limits;
use crate::text::is_han;

/// What may stand between the syllables of a reading.
pub(crate) const SYLLABLE_SEPARATORS: [char; 4] = [' ', '\'', '-', '’'];
/// The most bytes in one written syllable: three zhuyin symbols and a tone mark.
const MAX_SYLLABLE_BYTES: usize = 12;
/// A reading without separators that is not one syllable for each character, as when `xiaolian`
/// types an emoticon, is split into as few syllables as will do, up to this many. A higher limit
/// would take more stray strings of letters for pinyin, and a lower one would refuse real phrases.
const MAX_UNALIGNED_SYLLABLES: usize = 6;

/// The sounds that `reading` gives for `word`, or `None` if it is neither pinyin nor zhuyin.
pub(crate) fn parse_reading(word: &[char], reading: &str) -> Option<Vec<Sound>> {
    let reading = reading.trim_matches(SYLLABLE_SEPARATORS);
    // Placing the letters tries every split of the reading, so one that is too long is not tried.
    if reading.len() <= limits::WORD_SYLLABLES * MAX_SYLLABLE_BYTES
        && word.iter().any(char::is_ascii_alphabetic)
        && let Some(sounds) = parse_with_letters(word, reading)
    {
        return Some(sounds);
    }
    let parts = || reading.split(SYLLABLE_SEPARATORS).filter(|part| !part.is_empty());
    if parts().count() != 1 {
        return parts().map(Sound::parse).collect();
    }
    split_syllables(reading, word.len().min(limits::WORD_SYLLABLES))
        .or_else(|| (1..=MAX_UNALIGNED_SYLLABLES).find_map(|count| split_syllables(reading, count)))
}

/// A way to read `text` as exactly `count` syllables with nothing between them. Where there are
/// several, the earlier syllables are the longer.
fn split_syllables(text: &str, count: usize) -> Option<Vec<Sound>> {
    // Each byte that so many syllables can reach, with the first way that was found to it.
    let mut reached = vec![(0, Vec::new())];
    for _ in 0..count {
        let mut next: Vec<(usize, Vec<Sound>)> = Vec::new();
        for (start, sounds) in &reached {
            for end in (start + 1..=text.len().min(start + MAX_SYLLABLE_BYTES)).rev() {
                if next.iter().any(|(known, _)| *known == end) {
                    continue;
                }
                // Dictionaries have `r` and `n` as syllables, but here they would split real ones.
                let part = text
                    .get(*start..end)
                    .filter(|part| part.len() > 1 || matches!(*part, "a" | "e" | "o"));
                if let Some(sound) = part.and_then(Sound::parse) {
                    next.push((end, [&sounds[..], &[sound]].concat()));
                }
            }
        }
        reached = next;
    }
    reached.into_iter().find(|(end, _)| *end == text.len()).map(|(_, sounds)| sounds)
}

/// The sounds of a word with Latin letters, such as 卡拉OK, if `reading` has those letters where
/// the word has them and a syllable for each Chinese character.
fn parse_with_letters(word: &[char], reading: &str) -> Option<Vec<Sound>> {
    let is_letter = char::is_ascii_alphabetic;
    let lower_case = |run: &[char]| run.iter().map(char::to_ascii_lowercase).collect::<String>();
    let typed: Vec<char> = word.iter().copied().filter(|c| is_letter(c) || is_han(*c)).collect();
    let mut runs = typed.chunk_by(|a, b| is_letter(a) == is_letter(b)).peekable();
    let reading = reading.replace(SYLLABLE_SEPARATORS, "").to_ascii_lowercase();
    let (mut rest, mut sounds) = (reading.as_str(), Vec::new());
    while let Some(run) = runs.next() {
        if is_letter(&run[0]) {
            rest = rest.strip_prefix(&lower_case(run))?;
            sounds.extend(run.iter().copied().filter_map(Sound::of_letter));
            continue;
        }
        // The syllables of a Chinese run end where the next letters begin, or with the reading.
        let next_letters = runs.peek().map(|run| lower_case(run));
        let mut ends = (0..=rest.len()).rev().filter(|&end| match &next_letters {
            Some(letters) => rest.get(end..).is_some_and(|after| after.starts_with(letters)),
            None => end == rest.len(),
        });
        let (end, syllables) =
            ends.find_map(|end| Some((end, split_syllables(&rest[..end], run.len())?)))?;
        sounds.extend(syllables);
        rest = &rest[end..];
    }
    rest.is_empty().then_some(sounds)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The syllables with spaces between them, and letters as capitals.
    fn parsed(word: &str, reading: &str) -> Option<String> {
        let sounds = parse_reading(&word.chars().collect::<Vec<_>>(), reading)?;
        let name = |sound: &Sound| match sound.syllable.as_letter() {
            Some(letter) => letter.to_ascii_uppercase().to_string(),
            None => sound.syllable.pinyin().to_owned(),
        };
        Some(sounds.iter().map(name).collect::<Vec<_>>().join(" "))
    }

    #[test]
    fn a_reading_is_split_to_fit_its_word() {
        for (word, reading, expected) in [
            ("先", "xian", "xian"),
            ("西安", "xian", "xi an"),
            ("西安", "Xī'ān", "xi an"),
            ("西安", "ㄒㄧ ㄢ", "xi an"),
            ("卡拉OK", "kalaok", "ka la O K"),
            ("☺", "xiaolian", "xiao lian"),
        ] {
            assert_eq!(parsed(word, reading).as_deref(), Some(expected), "{word} {reading}");
        }
        assert_eq!(parsed("五笔", "ggtt"), None);
    }
}
