//! How one character is read: a syllable and its tones.

use super::{FIRST_TONE, NO_TONE, Syllable, Tones, split_tone_mark, zhuyin_tone};

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Sound {
    pub syllable: Syllable,
    pub tones: Tones,
}

impl Sound {
    /// A Latin letter, in a word such as B站 where it is typed as itself.
    pub fn of_letter(c: char) -> Option<Self> {
        Some(Self { syllable: Syllable::of_letter(c.try_into().ok()?)?, tones: Tones::ANY })
    }

    /// Reads one syllable as dictionaries write it: `lü4`, `lu:4`, `lǜ`, `lv` or `ㄌㄩˋ`.
    /// Several digits allow any of their tones.
    pub fn parse(written: &str) -> Option<Self> {
        let (mut spelling, mut tone_bits) = (String::new(), 0);
        for c in written.chars() {
            let digit = ('1'..='5').contains(&c).then(|| c as u8 - b'0');
            let tone = zhuyin_tone(c).or(digit).unwrap_or_else(|| {
                let (letter, marked_tone) = split_tone_mark(c);
                spelling.push(letter.to_ascii_lowercase());
                marked_tone
            });
            if tone != NO_TONE {
                tone_bits |= Tones::of(tone).0;
            }
        }
        // Pinyin with no mark leaves the tone open, but zhuyin with no mark is in the first tone.
        let (syllable, unmarked) = if spelling.is_ascii() {
            (Syllable::from_pinyin(standard_spelling(&spelling))?, Tones::ANY)
        } else {
            (Syllable::all().find(|syllable| syllable.zhuyin() == spelling)?, Tones::of(FIRST_TONE))
        };
        Some(Self { syllable, tones: if tone_bits == 0 { unmarked } else { Tones(tone_bits) } })
    }
}

/// How the list of syllables spells one that some dictionaries spell in another way.
fn standard_spelling(pinyin: &str) -> &str {
    match pinyin {
        "r" => "er",
        "n" | "ng" => "en",
        "lu:" => "lv",
        "nu:" => "nv",
        "lue" | "lu:e" => "lve",
        "nue" | "nu:e" => "nve",
        other => other,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dictionary_notations_agree() {
        let expected =
            Sound { syllable: Syllable::from_pinyin("lv").unwrap(), tones: Tones::of(4) };
        for written in ["lv4", "lu:4", "Lü4", "lǜ", "ㄌㄩˋ"] {
            assert_eq!(Sound::parse(written), Some(expected), "{written}");
        }
        assert_eq!(Sound::parse("xx5"), None);
    }
}
