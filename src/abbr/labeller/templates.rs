//! The attributes that the CRF sees at each character, as in Table I of Sun et al.
//!
//! An attribute is a fact about one position, such as "the character before is 北". It is hashed
//! into a [`Key`] from the number of its template and its values. Stored weights are found by those
//! keys, so neither the numbers nor the values may change.
//!
//! - 1 and 3: the characters nearby, singly and in pairs
//! - 2: whether they are numerals
//! - 4 and 5: their pinyin, singly and in pairs
//! - 6 and 7: whether a character is the same as the next, or as the one after that
//! - 8 and 9: whether they are capital or small letters
//! - 10 and 11: runs of three and of four letters

use crate::abbr::words::is_numeral;
use crate::store::{CharMap, Key};

/// With attributes of Chinese words, the first this many at each position have a separate weight
/// for each count of the GI labels. The rest have weights that all counts share.
pub(crate) const COUNT_DEPENDENT_ATTRIBUTES: usize = 8;
/// How far a text is padded at each end, which is the furthest that any template looks.
const MARGIN: usize = 4;

/// A number past that of every syllable. A character with no reading is given this plus its own
/// code, and the padding the two numbers just below.
const NO_SYLLABLE: u32 = 1000;

/// Room for the attributes of one position in either language, so that their list is allocated
/// once.
const ATTRIBUTE_CAPACITY: usize = 48;

/// A padded text, which can be read at an offset from any position without going out of bounds.
struct Window<T> {
    padded: Vec<T>,
}

impl<T: Copy> Window<T> {
    pub fn new(items: impl IntoIterator<Item = T>, before: T, after: T) -> Self {
        Self { padded: [before; MARGIN].into_iter().chain(items).chain([after; MARGIN]).collect() }
    }

    /// The `len` items that begin `offset` from `position`.
    pub fn at(&self, position: usize, offset: isize, len: usize) -> &[T] {
        &self.padded[(position + MARGIN).wrapping_add_signed(offset)..][..len]
    }
}

impl Window<char> {
    /// `text`, padded with ASCII's control characters for the start and the end of a text.
    fn of_text(text: &[char]) -> Self {
        Self::new(text.iter().copied(), '\u{2}', '\u{3}')
    }
}

/// `number`, but at most `most`, as a part of a key. Large values are rare, so they share a weight.
pub(super) fn capped(number: usize, most: usize) -> u32 {
    number.min(most) as u32
}

/// Starts the key of template `number` at `offset` from the current character.
fn template(number: u32, offset: isize) -> Key {
    Key::new(number).with(offset as u32)
}

/// Templates 1 to 3, which serve any language.
fn shared(chars: &Window<char>, position: usize) -> Vec<Key> {
    let mut keys = Vec::with_capacity(ATTRIBUTE_CAPACITY);
    keys.extend((-1..=0).map(|offset| template(1, offset).with_all(chars.at(position, offset, 1))));
    keys.extend(
        (-3..=0)
            .map(|offset| template(2, offset).with(is_numeral(chars.at(position, offset, 1)[0]))),
    );
    keys.extend((-2..=0).map(|offset| template(3, offset).with_all(chars.at(position, offset, 2))));
    keys
}

/// Templates 1 to 7. `syllables` gives each character's usual syllable.
pub(crate) fn chinese(text: &[char], syllables: &CharMap) -> Vec<Vec<Key>> {
    let chars = Window::of_text(text);
    let pinyin = Window::new(
        text.iter().map(|&c| syllables.get(c).next().unwrap_or(NO_SYLLABLE + c as u32)),
        NO_SYLLABLE - 2,
        NO_SYLLABLE - 1,
    );
    let attributes = |position| {
        let mut keys = shared(&chars, position);
        keys.extend(
            (-1..=0).map(|offset| template(4, offset).with_all(pinyin.at(position, offset, 1))),
        );
        keys.extend(
            (-2..=0).map(|offset| template(5, offset).with_all(pinyin.at(position, offset, 2))),
        );
        for (number, gap) in [(6, 1), (7, 2)] {
            keys.extend((-1 - gap as isize..=0).map(|offset| {
                let span = chars.at(position, offset, gap + 1);
                template(number, offset).with(span[0] == span[gap])
            }));
        }
        keys
    };
    (0..text.len()).map(attributes).collect()
}

/// Only those attributes of templates 1, 3, 10 and 11 that include the character itself. `lower` is
/// the text in lower case.
pub(crate) fn english_nearby(lower: &[char]) -> Vec<Vec<Key>> {
    /// The template, offset and length of each n-gram.
    const NGRAMS: [(u32, isize, usize); 7] =
        [(1, 0, 1), (3, -1, 2), (3, 0, 2), (10, -2, 3), (10, -1, 3), (10, 0, 3), (11, 0, 4)];
    let chars = Window::of_text(lower);
    let attributes = |position| {
        NGRAMS
            .map(|(number, offset, len)| {
                template(number, offset).with_all(chars.at(position, offset, len))
            })
            .into()
    };
    (0..lower.len()).map(attributes).collect()
}

/// Templates 1 to 3 and 8 to 11. `lower` is `text` in lower case.
pub(crate) fn english(text: &[char], lower: &[char]) -> Vec<Vec<Key>> {
    let [written, chars] = [text, lower].map(Window::of_text);
    let attributes =
        |position| {
            let mut keys = shared(&chars, position);
            for offset in -3..=0 {
                let c = written.at(position, offset, 1)[0];
                keys.extend([
                    template(8, offset).with(c.is_ascii_uppercase()),
                    template(9, offset).with(c.is_ascii_lowercase()),
                ]);
            }
            for (number, len) in [(10, 3), (11, 4)] {
                keys.extend((-(len as isize)..=0).map(|offset| {
                    template(number, offset).with_all(chars.at(position, offset, len))
                }));
            }
            keys
        };
    (0..text.len()).map(attributes).collect()
}
