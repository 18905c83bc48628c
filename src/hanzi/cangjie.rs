//! Cangjie codes, and which are confused with which: Table 2 of Lin and Yu.

/// Up to five letters, five bits each, the first in the lowest bits.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Code(pub u32);

impl Code {
    pub const BITS: u32 = 25;

    pub fn parse(letters: &str) -> Option<Self> {
        let valid = (1..=5).contains(&letters.len())
            && letters.bytes().all(|letter| letter.is_ascii_alphabetic());
        valid.then(|| {
            Self(letters.bytes().rev().fold(0, |code, letter| code << 5 | u32::from(letter & 31)))
        })
    }

    /// The code in the low bits of a stored number.
    pub fn stored(number: u32) -> Self {
        Self(number & ((1 << Self::BITS) - 1))
    }

    pub fn len(self) -> usize {
        (u32::BITS - self.0.leading_zeros()).div_ceil(5).min(5) as usize
    }

    pub fn letters(self) -> impl Iterator<Item = u8> + Clone {
        (0..self.len()).map(move |index| (self.0 >> (5 * index)) as u8 & 31 | 0x60)
    }

    /// The length of the longest common subsequence.
    fn shared(self, other: Self) -> usize {
        let mut row = [0; 6];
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
        let shared = match (self.len(), similar.len()) {
            (1, _) => return self == similar,
            (2, 2) => 1,
            (2, 3) | (3, 2..=4) => 2,
            (4, 3..=5) => 3,
            (5, 4) => 4,
            _ => return false,
        };
        self.shared(similar) == shared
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
