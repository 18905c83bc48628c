//! Cangjie codes, and which are confused with which: Table 2 of Lin and Yu.

/// The most letters in a Cangjie code.
const MAX_LETTERS: usize = 5;
/// A letter is kept as its place in the alphabet, from 1 to 26, which is the low bits of its ASCII.
const LETTER_BITS: u32 = 5;
const LETTER_MASK: u8 = (1 << LETTER_BITS) - 1;

/// The letters of a code, packed into a number with the first in the lowest bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Code(pub u32);

impl Code {
    /// How many bits the longest code takes.
    pub const BITS: u32 = LETTER_BITS * MAX_LETTERS as u32;

    pub fn parse(letters: &str) -> Option<Self> {
        let valid = (1..=MAX_LETTERS).contains(&letters.len())
            && letters.bytes().all(|letter| letter.is_ascii_alphabetic());
        let pack = |code: u32, letter: u8| code << LETTER_BITS | u32::from(letter & LETTER_MASK);
        valid.then(|| Self(letters.bytes().rev().fold(0, pack)))
    }

    /// The code in the low bits of a number from a model file, whose other bits hold something else.
    pub fn stored(number: u32) -> Self {
        Self(number & ((1 << Self::BITS) - 1))
    }

    pub fn len(self) -> usize {
        ((u32::BITS - self.0.leading_zeros()).div_ceil(LETTER_BITS) as usize).min(MAX_LETTERS)
    }

    /// Its letters, in lower case.
    pub fn letters(self) -> impl Iterator<Item = u8> + Clone {
        (0..self.len() as u32)
            .map(move |index| b'a' - 1 + ((self.0 >> (LETTER_BITS * index)) as u8 & LETTER_MASK))
    }

    /// The length of the longest common subsequence.
    fn common_letters(self, other: Self) -> usize {
        let mut row = [0; MAX_LETTERS + 1];
        for letter in self.letters() {
            let above = row;
            for (column, theirs) in other.letters().enumerate() {
                row[column + 1] = if letter == theirs {
                    above[column] + 1
                } else {
                    row[column].max(above[column + 1])
                };
            }
        }
        row[other.len()]
    }

    /// Whether a character with code `similar` is in the confusing set of one with this code.
    pub fn confused_with(self, similar: Self) -> bool {
        // Each arm is a rule of the table: the two lengths, and how many letters must be in common.
        let required = match (self.len(), similar.len()) {
            (1, _) => return self == similar,
            (2, 2) => 1,
            (2, 3) | (3, 2..=4) => 2,
            (4, 3..=5) => 3,
            (5, 4) => 4,
            _ => return false,
        };
        self.common_letters(similar) == required
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_rule_of_table_2_holds() {
        let confused = |target, similar| {
            Code::parse(target).unwrap().confused_with(Code::parse(similar).unwrap())
        };
        let yes = [
            ("a", "a"),
            ("ab", "ac"),
            ("ab", "acb"),
            ("abc", "ac"),
            ("abc", "axyc"),
            ("abcd", "abd"),
            ("abcd", "axbyc"),
            ("abcde", "abde"),
        ];
        let no = [
            ("a", "ab"),
            ("ab", "ab"),
            ("ab", "axy"),
            ("abc", "abcd"),
            ("abcd", "ab"),
            ("abcde", "abcdx"),
            ("abcde", "abxe"),
        ];
        assert!(yes.iter().all(|&(target, similar)| confused(target, similar)));
        assert!(no.iter().all(|&(target, similar)| !confused(target, similar)));
    }
}
