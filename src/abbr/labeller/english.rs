//! The attributes that two CRFs see in an English full form: one decides which letters are kept,
//! and the other which of those become capitals.
//!
//! The first number of each key is its template. Stored weights are found by that and by the
//! values, so neither may change. The other numbers are caps, low enough that every value has
//! examples in training.

use super::templates::{self, capped};
use crate::abbr::words::{ALL_CAPITALS, EnglishPhrase, shape};
use crate::store::Key;

/// The attributes of a space or a mark between word number `index` and the one before.
fn of_gap(words: &EnglishPhrase, position: usize, index: usize) -> Vec<Key> {
    let word_shape = |index: usize| {
        words
            .spans
            .get(index)
            .map_or(0, |span| shape(words.text[span.start]) + 4 * capped(span.len(), 4))
    };
    let c = words.text[position];
    vec![
        Key::new(50).with(c),
        Key::new(51).with(c).with(word_shape(index.wrapping_sub(1))).with(word_shape(index)),
    ]
}

/// The attributes of a letter of word number `index`, in a phrase of `content_words` content words.
fn of_letter(words: &EnglishPhrase, position: usize, index: usize, content_words: u32) -> Vec<Key> {
    let (span, word, c) = (&words.spans[index], words.word(index), words.text[position]);
    let (from_start, from_end) = (capped(index, 3), capped(words.spans.len() - 1 - index, 3));
    let offset = position - span.start;
    // The letters of the word before this one, and the rest.
    let (head, tail) = word.split_at(offset);
    let shape_at = |at: usize| words.text.get(at).map_or(0, |&c| shape(c));
    let key = |template: u32| Key::new(template).with(capped(offset, 3));
    vec![
        key(52).with(content_words).with(shape(c)),
        key(53).with(from_start).with(from_end).with(words.is_stop_word(index)),
        Key::new(54).with_all(word).with(offset as u32),
        Key::new(55).with_all(head).with(offset > 0),
        Key::new(56).with_all(tail).with(offset > 0),
        Key::new(57).with_all(&tail[..tail.len().min(5)]).with(offset > 0),
        Key::new(58).with_all(&head[head.len().saturating_sub(4)..]).with(capped(tail.len(), 5)),
        key(59).with(words.capitals(index)).with(capped(word.len(), 5)).with(shape(c)),
        key(60)
            .with(shape_at(span.start.wrapping_sub(1)))
            .with(shape_at(span.end))
            .with(capped(word.len(), 4)),
        key(61).with(content_words).with(capped(word.len() / 3, 6)).with(capped(tail.len() / 2, 3)),
        key(62)
            .with(words.lower[position])
            .with(content_words.min(3))
            .with(capped(tail.len(), 2))
            .with(from_end.min(1)),
        key(63).with_all(words.word(index + 1)).with(content_words.min(3)),
        key(64).with_all(words.word(index.wrapping_sub(1))),
        Key::new(65)
            .with_all(word)
            .with(offset as u32)
            .with(content_words.min(3))
            .with(from_end.min(1)),
    ]
}

/// The attributes that decide which letters are kept. They are the paper's, unless
/// `has_word_attributes`.
pub(crate) fn keep_attributes(words: &EnglishPhrase, has_word_attributes: bool) -> Vec<Vec<Key>> {
    if !has_word_attributes {
        return templates::english(&words.text, &words.lower);
    }
    let content_words =
        capped((0..words.spans.len()).filter(|&index| !words.is_stop_word(index)).count(), 6);
    let with_words = |(position, nearby): (usize, Vec<Key>)| {
        let index = words.index_at(position);
        let mut keys = match words.spans.get(index).is_some_and(|span| span.contains(&position)) {
            true => of_letter(words, position, index, content_words),
            false => of_gap(words, position, index),
        };
        keys.extend(nearby);
        keys
    };
    // Beside attributes of words, the paper's n-grams of distant letters only overfit.
    templates::english_nearby(&words.lower).into_iter().enumerate().map(with_words).collect()
}

/// The attributes that decide the case of each kept letter.
pub(crate) fn case_attributes(words: &EnglishPhrase, kept: &[usize]) -> Vec<Vec<Key>> {
    // A word that is itself an acronym and is kept whole often makes the letters before it small,
    // as in mRNA.
    let is_acronym = |position: usize| {
        words.capitals(words.index_at(position)) == ALL_CAPITALS
            && words.spans[words.index_at(position)].clone().all(|at| kept.contains(&at))
    };
    let acronym = kept.iter().position(|&position| is_acronym(position));
    let tail = acronym.map_or(&[][..], |rank| words.word(words.index_at(kept[rank])));
    let attributes = |(rank, &position): (usize, &usize)| {
        let before_acronym = acronym.is_some_and(|at| rank < at);
        let index = words.index_at(position);
        let offset =
            words.spans.get(index).map_or(0, |span| position.saturating_sub(span.start)) as u32;
        let (word, c) = (words.word(index), words.text[position]);
        let (place, follows_kept_letter) =
            (offset.min(2), rank > 0 && kept[rank - 1] + 1 == position);
        vec![
            Key::new(0)
                .with(place)
                .with(shape(c))
                .with(follows_kept_letter)
                .with(words.spans.len().min(3) as u32),
            Key::new(1).with_all(word).with(offset),
            Key::new(2)
                .with(words.lower[position])
                .with(position + 1 == words.text.len())
                .with(place),
            Key::new(3)
                .with(rank == 0)
                .with(words.capitals(index))
                .with(words.capitals(index + 1))
                .with(place),
            Key::new(4).with(words.is_stop_word(index)).with(rank + 1 == kept.len()).with(place),
            Key::new(5).with_all(word).with(words.capitals(index + 1)),
            Key::new(6).with(acronym.map_or(9, |at| at.min(3) as u32)).with(before_acronym),
            Key::new(7).with_all(&tail[tail.len().saturating_sub(2)..]).with(before_acronym),
        ]
    };
    kept.iter().enumerate().map(attributes).collect()
}
