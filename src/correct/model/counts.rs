//! The keys of the counts in a spelling model. Stored files depend on the number of each template.

use crate::store::Key;

/// Something that is counted, in labelled text or in a list of names.
#[derive(Debug, Clone, Copy)]
pub(crate) enum SpellingCount<'a> {
    /// A character was typed, rightly or not.
    Typed(char),
    /// A character was typed by mistake.
    Wrong(char),
    /// A character was meant, and another was typed.
    Meant(char),
    /// The first text was typed for the second.
    Slip(&'a [char], &'a [char]),
    /// The same slip was made just after this character.
    SlipAfter(char, &'a [char], &'a [char]),
    /// The same slip was made just before this character.
    SlipBefore(char, &'a [char], &'a [char]),
    /// Two or three characters of correct text.
    Run(&'a [char]),
    /// Of a million names, those with this surname, given-name character or transliterated one.
    Surname(char),
    Given(char),
    Transliterated(char),
    /// The count is one for a word that is not said twice over, as 我们 is not and 解释 is.
    Unrepeatable(&'a [char]),
    /// The count is one for two characters that are accepted beside a commoner spelling, as 部份 is in Taiwan.
    Variant(&'a [char]),
}

impl SpellingCount<'_> {
    pub fn key(self) -> Key {
        let slip = |template, typed: &[char], meant: &[char]| {
            Key::new(template).with_all(typed).with(0u32).with_all(meant)
        };
        match self {
            Self::Typed(c) => Key::new(0).with(c),
            Self::Wrong(c) => Key::new(1).with(c),
            Self::Meant(c) => Key::new(2).with(c),
            Self::Slip(typed, meant) => slip(3, typed, meant),
            Self::SlipAfter(c, typed, meant) => slip(4, typed, meant).with(c),
            Self::SlipBefore(c, typed, meant) => slip(5, typed, meant).with(c),
            Self::Run(run) => Key::new(6).with_all(run),
            Self::Surname(c) => Key::new(7).with(c),
            Self::Given(c) => Key::new(8).with(c),
            Self::Transliterated(c) => Key::new(9).with(c),
            Self::Unrepeatable(word) => Key::new(10).with_all(word),
            Self::Variant(word) => Key::new(11).with_all(word),
        }
    }
}
