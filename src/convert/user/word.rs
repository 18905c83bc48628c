//! One entry of the user dictionary.

use crate::hanzi::{SYLLABLE_SEPARATORS, Sound, Syllable, parse_reading};
use crate::lattice::Segmenter;
use crate::limits;
use crate::lm::Lm;
use std::cmp::Ordering;

/// How many of the syllables that a word was chosen after are remembered. With more, a word would
/// gain in contexts that are long past, and each entry would be larger.
const MAX_CONTEXTS: usize = 6;
/// The unit of [`UserWord::penalty`]. Exported dictionaries count in it, so it cannot change.
pub(crate) const NATS_PER_PENALTY_STEP: f32 = 0.1;
/// The [`UserWord::chosen_at`] of a word that was only imported.
pub(crate) const NEVER_CHOSEN: u32 = 0;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct UserWord {
    pub text: String,
    pub sounds: Vec<Sound>,
    /// How often it was chosen.
    pub count: u32,
    /// When it was last chosen, on a clock that ticks at each choice of any word.
    pub chosen_at: u32,
    /// The syllables that it was chosen after, the latest last. `None` is the start of a clause.
    pub chosen_after: Vec<Option<Syllable>>,
    /// How far the list that it was imported from ranks it below a word of the user's own.
    pub penalty: u8,
}

impl UserWord {
    /// A word that has never been chosen.
    pub(super) fn new(text: &str, sounds: Vec<Sound>) -> Self {
        let (text, chosen_after) = (text.into(), vec![None]);
        Self { text, sounds, count: 0, chosen_at: NEVER_CHOSEN, chosen_after, penalty: 0 }
    }

    /// The same for a word that is typed as `reading` says, or if that is empty, as the lexicon
    /// reads it. The error says what is wrong with either.
    pub fn with_reading(lm: &Lm, text: &str, reading: &str) -> Result<Self, &'static str> {
        let chars = checked_chars(text)?;
        let sounds = match reading.trim_matches(SYLLABLE_SEPARATORS) {
            "" => sounds_in_lexicon(lm, &chars),
            reading => parse_reading(&chars, reading),
        };
        match sounds {
            None if reading.is_empty() => Err("its reading is not known, so it must be given"),
            None => Err("its reading is neither pinyin nor zhuyin"),
            Some(sounds) if sounds.len() > limits::WORD_SYLLABLES => {
                Err("a word may have at most 24 syllables")
            }
            Some(sounds) => Ok(Self::new(text, sounds)),
        }
    }

    /// The same for a word whose `sounds` are known.
    pub(super) fn with_sounds(text: &str, sounds: Vec<Sound>) -> Result<Self, &'static str> {
        checked_chars(text).map(|_| Self::new(text, sounds))
    }

    /// Compares by syllables alone, so that homophones are equal.
    pub(super) fn cmp_syllables(&self, other: &Self) -> Ordering {
        let syllable = |sound: &Sound| sound.syllable;
        self.sounds.iter().map(syllable).cmp(other.sounds.iter().map(syllable))
    }

    /// The order of the dictionary. Two entries that are equal in it are the same word.
    pub(super) fn cmp_entries(&self, other: &Self) -> Ordering {
        self.cmp_syllables(other).then_with(|| self.text.cmp(&other.text))
    }

    /// Every sort of entries goes through here, so that the wasm has only one routine for it.
    pub(super) fn sort(words: &mut [Self]) {
        words.sort_by(Self::cmp_entries);
    }

    /// Takes in a record of further choices of the same word, so that the counts add up.
    pub(super) fn add_choices(&mut self, other: &Self) {
        self.count = self.count.saturating_add(other.count);
        self.merge_copy(other);
    }

    /// Takes in a record that may be of the same choices, as when a dictionary is imported twice.
    /// The counts do not add up, and the higher one stands.
    pub(super) fn merge_copy(&mut self, other: &Self) {
        for (sound, other) in self.sounds.iter_mut().zip(&other.sounds) {
            sound.tones.0 |= other.tones.0;
        }
        self.chosen_after.retain(|syllable| !other.chosen_after.contains(syllable));
        self.chosen_after.extend(&other.chosen_after);
        self.chosen_after.drain(..self.chosen_after.len().saturating_sub(MAX_CONTEXTS));
        self.penalty = self.penalty.min(other.penalty);
        self.count = self.count.max(other.count);
        self.chosen_at = self.chosen_at.max(other.chosen_at);
    }
}

/// The characters of `text`, if it can be a word of the dictionary.
fn checked_chars(text: &str) -> Result<Vec<char>, &'static str> {
    let chars: Vec<char> = text.chars().take(limits::PHRASE_CHARS + 1).collect();
    if !(1..=limits::PHRASE_CHARS).contains(&chars.len()) || chars.iter().any(|c| c.is_control()) {
        return Err("a word must have 1 to 200 characters, and no tabs or line breaks");
    }
    Ok(chars)
}

/// The sounds of `chars` as the lexicon reads them, with each Latin letter as itself.
fn sounds_in_lexicon(lm: &Lm, chars: &[char]) -> Option<Vec<Sound>> {
    let (lexicon, mut sounds) = (&lm.lexicon, Vec::new());
    for run in chars.chunk_by(|a, b| a.is_ascii() == b.is_ascii()) {
        if run[0].is_ascii() {
            sounds.extend(run.iter().copied().filter_map(Sound::of_letter));
            continue;
        }
        for word in Segmenter::default().segment(lm, run).words {
            for unit in lexicon.units_of(word.id) {
                // A character of the other script is segmented as a unit with no sound, so that it
                // is never offered. Its other units have its sounds.
                let mut units = [unit].into_iter().chain(lexicon.units_of_char(lexicon.char(unit)));
                sounds.push(units.find_map(|unit| lexicon.sound(unit))?);
            }
        }
    }
    Some(sounds).filter(|sounds| !sounds.is_empty())
}
