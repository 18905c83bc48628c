//! What the CRF sees of a Chinese full form: Sun et al.'s attributes of characters, and ours of words.
//!
//! Stored weights are filed under each template's number and values, so neither may change. The cap
//! on each number is chosen so that every value has examples.

use super::COUNTING;
use super::templates::{self, capped};
use crate::abbr::words::{PHRASES, Phrase};
use crate::store::{CharMap, Key};

/// The rarity of the word beyond either end.
const NO_WORD: u32 = 9;

/// One character of a phrase, and the word that it is in.
struct Place<'a> {
    phrase: &'a Phrase,
    position: usize,
    /// The word's number, and the same from each end, capped.
    index: usize,
    from_start: u32,
    from_end: u32,
}

fn last_char(word: &[char]) -> &[char] {
    &word[word.len().saturating_sub(1)..]
}

impl Place<'_> {
    /// Starts a template that depends on the word's length and the character's place in it.
    fn key(&self, template: u32) -> Key {
        let span = &self.phrase.words[self.index];
        Key::new(template).with(capped(4 * span.len() + self.position - span.start, 99))
    }

    /// The character among its neighbours.
    fn of_characters(&self) -> [Key; 9] {
        let (text, position) = (&self.phrase.text, self.position);
        let (length, c) = (text.len(), text[position]);
        let whole = self.phrase.coarse.iter().find(|whole| whole.contains(&position));
        let whole = whole.unwrap_or(&self.phrase.words[self.index]);
        [
            Key::new(25).with(capped(length, 16)).with(capped(position, 16)),
            Key::new(27).with(text[length - 1]).with(capped(length - position, 9)),
            Key::new(28).with(capped(whole.len(), 8)).with(capped(position - whole.start, 8)),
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

    /// Its word among its neighbours.
    fn of_words(&self) -> [Key; 12] {
        let Self { phrase, index, from_start, from_end, .. } = *self;
        let [before, word, after] =
            [index.wrapping_sub(1), index, index + 1].map(|at| phrase.word(at));
        let rarity = |index: usize| phrase.rarity.get(index).copied().unwrap_or(NO_WORD);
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

    /// The phrase's first and last words, which tell what kind of thing it names.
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

    /// Those that the count of characters kept bears on.
    fn counting(&self) -> [Key; COUNTING] {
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

/// The attributes at each position. Phrases are abbreviated to a few characters and names to a few
/// words, and one CRF learns both: phrases have a copy of each attribute to themselves (Daumé, 2007).
pub(crate) fn attributes(
    phrase: &Phrase,
    sounds: &CharMap,
    sees_words: bool,
    style: usize,
) -> Vec<Vec<Key>> {
    let mut attributes = templates::chinese(&phrase.text, sounds);
    for (index, span) in phrase.words.iter().enumerate().filter(|_| sees_words) {
        let (from_start, from_end) = (capped(index, 4), capped(phrase.words.len() - 1 - index, 4));
        for position in span.clone() {
            let place = Place { phrase, position, index, from_start, from_end };
            let shared = [
                &attributes[position][..],
                &place.of_characters(),
                &place.of_words(),
                &place.of_ends(),
            ]
            .concat();
            let mut all: Vec<Key> = place.counting().map(|key| key.with(style as u32)).into();
            if style == PHRASES {
                all.extend(shared.iter().map(|key| key.with(0u32)));
            }
            all.extend(shared);
            attributes[position] = all;
        }
    }
    attributes
}
