//! The tones of Mandarin, and the marks that write them.
//!
//! A single tone is a number, as dictionaries write it: 1 to 4, or 5 for the neutral tone.

/// Stands in place of a tone's number where no tone was given.
pub(crate) const NO_TONE: u8 = 0;
pub(crate) const FIRST_TONE: u8 = 1;
pub(crate) const NEUTRAL_TONE: u8 = 5;

/// Zhuyin usually leaves the first tone unmarked, but an input method shows it while it is typed.
pub(crate) const FIRST_TONE_MARK: char = 'ˉ';
/// In print this mark stands before its syllable. The others follow theirs.
pub(crate) const NEUTRAL_TONE_MARK: char = '˙';

/// Zhuyin's marks, in order of tone.
const ZHUYIN_MARKS: [char; 5] = [FIRST_TONE_MARK, 'ˊ', 'ˇ', 'ˋ', NEUTRAL_TONE_MARK];
/// Pinyin's marks in decomposed Unicode, in order of tone: macron, acute, caron and grave.
const COMBINING_MARKS: [char; 4] = ['\u{304}', '\u{301}', '\u{30C}', '\u{300}'];
/// Each of [`PLAIN_VOWELS`] with each of pinyin's marks in turn.
const MARKED_VOWELS: &str = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜĀÁǍÀĒÉĚÈĪÍǏÌŌÓǑÒŪÚǓÙǕǗǙǛ";
const PLAIN_VOWELS: &[u8] = b"aeiouvAEIOUV";

/// A set of tones, with one bit for each and the first tone in the lowest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Tones(pub u8);

impl Tones {
    pub const ANY: Self = Self(0b11111);
    pub const NEUTRAL: Self = Self(0b10000);
    /// How many bits a set takes.
    pub const BITS: usize = 5;

    /// The set of the one tone numbered `tone`, or of every tone for [`NO_TONE`].
    pub fn of(tone: u8) -> Self {
        if (FIRST_TONE..=NEUTRAL_TONE).contains(&tone) { Self(1 << (tone - 1)) } else { Self::ANY }
    }

    /// Whether a syllable with these tones can be meant by one `typed` so. Dictionaries and people
    /// disagree about which syllables are neutral, so that is never a mismatch.
    pub fn allows(self, typed: Self) -> bool {
        self.meets(typed) || self == Self::NEUTRAL || typed == Self::NEUTRAL
    }

    /// Whether the two sets have a tone in common.
    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// A pinyin letter without its tone mark, and the mark's tone or [`NO_TONE`]. Ü becomes `v`.
pub(crate) fn split_tone_mark(c: char) -> (char, u8) {
    if c.is_ascii() {
        return (c, NO_TONE);
    }
    let marks = COMBINING_MARKS.len();
    match MARKED_VOWELS.chars().position(|marked| marked == c) {
        Some(index) => {
            (char::from(PLAIN_VOWELS[index / marks]), FIRST_TONE + (index % marks) as u8)
        }
        None if c == 'ü' => ('v', NO_TONE),
        None if c == 'Ü' => ('V', NO_TONE),
        None => (c, NO_TONE),
    }
}

/// The tone that a zhuyin tone mark stands for.
pub(crate) fn zhuyin_tone(c: char) -> Option<u8> {
    ZHUYIN_MARKS.iter().position(|&mark| mark == c).map(|index| FIRST_TONE + index as u8)
}

/// The tone that a combining accent gives to the pinyin letter before it.
pub(crate) fn combining_tone(accent: char) -> Option<u8> {
    COMBINING_MARKS.iter().position(|&mark| mark == accent).map(|index| FIRST_TONE + index as u8)
}
