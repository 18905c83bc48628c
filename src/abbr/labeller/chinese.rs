//! The attributes that the CRF sees in a Chinese full form: Sun et al.'s attributes of characters,
//! and further ones of words.
//!
//! The first number of each key is its template. Stored weights are found by that and by the
//! values, so neither may change. The other numbers are caps, low enough that every value has
//! examples in training. A zero separates two words.

use super::COUNT_DEPENDENT_ATTRIBUTES;
use super::templates::{self, capped};
use crate::abbr::words::{PHRASE_STYLE, Phrase};
use crate::store::{CharMap, Key};

/// Stands for the rarity of the word before the first, or after the last. It is no real band.
const NO_WORD_RARITY: u32 = 9;

/// Distances from either end of the phrase are counted up to this many words.
const MAX_WORD_DISTANCE: usize = 4;

/// One character of a phrase, and the word that it is in.
struct CharInPhrase<'a> {
    phrase: &'a Phrase,
    position: usize,
    /// The number of its word.
    index: usize,
    /// How many words come before its word, capped.
    from_start: u32,
    /// How many words come after its word, capped.
    from_end: u32,
}

fn last_char(word: &[char]) -> &[char] {
    &word[word.len().saturating_sub(1)..]
}

impl CharInPhrase<'_> {
    /// Starts a key of `template` with the length of the word and the character's offset in it, as
    /// one number.
    fn key(&self, template: u32) -> Key {
        let span = &self.phrase.words[self.index];
        Key::new(template).with(capped(4 * span.len() + self.position - span.start, 99))
    }

    /// Attributes of the character, its position and its neighbours.
    fn of_characters(&self) -> [Key; 9] {
        let (text, position) = (&self.phrase.text, self.position);
        let (length, c) = (text.len(), text[position]);
        let coarse_word = self.phrase.coarse.iter().find(|span| span.contains(&position));
        let coarse_word = coarse_word.unwrap_or(&self.phrase.words[self.index]);
        [
            Key::new(25).with(capped(length, 16)).with(capped(position, 16)),
            Key::new(27).with(text[length - 1]).with(capped(length - position, 9)),
            Key::new(28)
                .with(capped(coarse_word.len(), 8))
                .with(capped(position - coarse_word.start, 8)),
            Key::new(29).with_all(&text[position + 1..length.min(position + 2)]),
            self.key(30).with(c),
            Key::new(33)
                .with(text[..position].contains(&c))
                .with(text[position + 1..].contains(&c)),
            Key::new(43).with_all(&text[position.saturating_sub(1)..length.min(position + 2)]),
            Key::new(44).with_all(&text[position..length.min(position + 3)]),
            Key::new(45).with_all(&text[position.saturating_sub(3)..position]),
        ]
    }

    /// Attributes of its word and the words on either side.
    fn of_words(&self) -> [Key; 12] {
        let Self { phrase, index, from_start, from_end, .. } = *self;
        let [before, word, after] =
            [index.wrapping_sub(1), index, index + 1].map(|at| phrase.word(at));
        let rarity = |index: usize| phrase.rarity.get(index).copied().unwrap_or(NO_WORD_RARITY);
        let key = |template| self.key(template);
        [
            key(21).with_all(word),
            key(22).with_all(before).with(0u32).with_all(word),
            key(23).with_all(word).with(0u32).with_all(after),
            key(31).with_all(last_char(word)).with(from_end.min(1)).with(from_start.min(1)),
            key(32)
                .with(capped(before.len(), 3))
                .with(capped(after.len(), 3))
                .with(from_end.min(2)),
            key(34).with_all(word).with(from_start.min(1)).with(from_end.min(1)),
            key(35).with_all(after),
            key(36).with_all(before),
            key(39).with_all(last_char(after)).with(from_start.min(2)),
            key(40).with_all(last_char(before)).with(from_end.min(2)),
            key(46).with(rarity(index)).with(from_start.min(2)).with(from_end.min(2)),
            key(47).with(rarity(index)).with(rarity(index.wrapping_sub(1))).with(rarity(index + 1)),
        ]
    }

    /// Attributes of the phrase's first and last words, which say what kind of thing it names.
    fn of_ends(&self) -> [Key; 5] {
        let Self { phrase, index, from_start, from_end, .. } = *self;
        let (count, last) = (phrase.words.len(), phrase.last_word());
        let key = |template| self.key(template);
        [
            key(26).with_all(last).with(from_end),
            key(37).with_all(last).with(0u32).with_all(phrase.word(index)),
            key(38).with_all(phrase.word(0)).with(from_start).with(from_end.min(1)),
            key(41)
                .with_all(last)
                .with(from_start.min(2))
                .with(from_end.min(2))
                .with(capped(count, 5)),
            key(42)
                .with_all(phrase.word(count.wrapping_sub(2)))
                .with_all(last)
                .with(from_end.min(3))
                .with(from_start.min(1)),
        ]
    }

    /// The attributes whose effect depends on how many characters have been kept so far.
    fn count_dependent(&self) -> [Key; COUNT_DEPENDENT_ATTRIBUTES] {
        let Self { phrase, position, index, from_start, from_end } = *self;
        let length = phrase.text.len();
        [
            self.key(20).with(capped(phrase.words.len(), 6)),
            self.key(24).with(from_start).with(from_end),
            Key::new(48).with(capped(length - position, 12)),
            self.key(49).with(phrase.rarity[index]),
            self.key(50).with_all(phrase.word(index)),
            Key::new(51).with(phrase.text[length - 1]).with(from_end.min(2)),
            Key::new(52).with(phrase.text[position]),
            Key::new(53).with(capped(length, 14)),
        ]
    }
}

/// The attributes at each position of `phrase`, when it is abbreviated in `style`.
///
/// One CRF learns both styles, by feature augmentation (Daumé, 2007): both share each attribute,
/// and phrases also have a copy of it to themselves. Without `has_word_attributes` there are only
/// the paper's, and the style makes no difference.
pub(crate) fn attributes(
    phrase: &Phrase,
    syllables: &CharMap,
    has_word_attributes: bool,
    style: usize,
) -> Vec<Vec<Key>> {
    let mut attributes = templates::chinese(&phrase.text, syllables);
    for (index, span) in phrase.words.iter().enumerate().filter(|_| has_word_attributes) {
        let (from_start, from_end) = (
            capped(index, MAX_WORD_DISTANCE),
            capped(phrase.words.len() - 1 - index, MAX_WORD_DISTANCE),
        );
        for position in span.clone() {
            let at_char = CharInPhrase { phrase, position, index, from_start, from_end };
            let shared = [
                &attributes[position][..],
                &at_char.of_characters(),
                &at_char.of_words(),
                &at_char.of_ends(),
            ]
            .concat();
            let mut all: Vec<Key> =
                at_char.count_dependent().map(|key| key.with(style as u32)).into();
            if style == PHRASE_STYLE {
                all.extend(shared.iter().map(|key| key.with(0u32)));
            }
            all.extend(shared);
            attributes[position] = all;
        }
    }
    attributes
}
