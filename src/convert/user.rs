//! The words that a user has chosen or added.

use super::history::History;
use super::reading;
use crate::error::Result;
use crate::hanzi::{Sound, Syllable};
use crate::limits;
use crate::lm::Lm;

/// What the limit on a dictionary's size is called.
pub(super) const WORDS: &str = "the user dictionary, in words,";

/// How many of the contexts in which a word was chosen are remembered. Chosen.
const CONTEXTS: usize = 6;

/// In nats. The stored format fixes it.
pub(super) const PENALTY_STEP: f32 = 0.1;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct UserWord {
    pub text: String,
    pub sounds: Vec<Sound>,
    /// How often it was chosen.
    pub count: u32,
    /// When it was last chosen, counting choices; zero if it never was.
    pub used: u32,
    /// The syllables that it was chosen after, the latest last. `None` is the start of a clause.
    pub after: Vec<Option<Syllable>>,
    /// How far the list that it came from ranks it below a word of the user's own, in [`PENALTY_STEP`]s.
    pub penalty: u8,
}

impl UserWord {
    /// A word that has never been chosen. With no `reading`, it is read as the lexicon reads it.
    pub fn new(lm: &Lm, text: &str, reading: &str) -> std::result::Result<Self, &'static str> {
        let chars: Vec<char> = text.chars().take(limits::PHRASE_CHARS + 1).collect();
        if chars.is_empty()
            || chars.len() > limits::PHRASE_CHARS
            || chars.iter().any(|c| c.is_control())
        {
            return Err("a word must have 1 to 200 characters, and no tabs or line breaks");
        }
        match reading::sounds(lm, &chars, reading) {
            None if reading.is_empty() => Err("its reading is not known, so it must be given"),
            None => Err("its reading is neither pinyin nor zhuyin"),
            Some(sounds) if sounds.len() > limits::WORD_SYLLABLES => {
                Err("a word may have at most 24 syllables")
            }
            Some(sounds) => Ok(Self {
                text: text.into(),
                sounds,
                count: 0,
                used: 0,
                after: vec![None],
                penalty: 0,
            }),
        }
    }

    pub fn sound_order(&self, other: &Self) -> std::cmp::Ordering {
        let syllable = |sound: &Sound| sound.syllable;
        self.sounds.iter().map(syllable).cmp(other.sounds.iter().map(syllable))
    }

    fn order(&self, other: &Self) -> std::cmp::Ordering {
        self.sound_order(other).then_with(|| self.text.cmp(&other.text))
    }

    pub fn sort(words: &mut [Self]) {
        words.sort_by(Self::order);
    }

    /// Counts another choice of the same word.
    fn add(&mut self, other: &Self) {
        self.count = self.count.saturating_add(other.count);
        self.absorb(other);
    }

    /// Takes in another record of the same choices.
    fn absorb(&mut self, other: &Self) {
        self.sounds
            .iter_mut()
            .zip(&other.sounds)
            .for_each(|(sound, other)| sound.tones.0 |= other.tones.0);
        self.after.retain(|syllable| !other.after.contains(syllable));
        self.after.extend(&other.after);
        self.after.drain(..self.after.len().saturating_sub(CONTEXTS));
        self.penalty = self.penalty.min(other.penalty);
        (self.count, self.used) = (self.count.max(other.count), self.used.max(other.used));
    }
}

/// Sorts `words`, and makes one of any that are the same.
fn sort_and_join(words: &mut Vec<UserWord>, join: fn(&mut UserWord, &UserWord)) {
    UserWord::sort(words);
    words.dedup_by(|later, earlier| {
        later.order(earlier).is_eq().then(|| join(earlier, later)).is_some()
    });
}

/// Entries in order of their syllables, which makes the list a trie.
#[derive(Debug, Default)]
pub(super) struct UserDictionary {
    entries: Vec<UserWord>,
    /// New words, which wait for [`Self::settle`]. Sorting each in at once would make adding many quadratic.
    unsorted: Vec<UserWord>,
    clock: u32,
    pub history: History,
    /// Changes whenever the entries do, so that searches know to start again.
    pub revision: u64,
}

impl UserDictionary {
    /// The words that have been settled.
    pub fn entries(&self) -> &[UserWord] {
        &self.entries
    }

    /// Adds all of `new` or, past the limit, none. With `replace`, they are all that is left.
    pub fn merge(&mut self, mut new: Vec<UserWord>, replace: bool) -> Result<()> {
        self.settle();
        let old = if replace { &[][..] } else { &self.entries };
        new.extend_from_slice(old);
        sort_and_join(&mut new, UserWord::absorb);
        limits::check(WORDS, new.len(), limits::USER_WORDS)?;
        self.clock = new.iter().map(|entry| entry.used).max().unwrap_or(0);
        self.entries = new;
        if replace {
            self.history = History::default();
        }
        self.revision += 1;
        Ok(())
    }

    /// Records that a word was chosen `after` a syllable, or at the start of a clause.
    pub fn learn(&mut self, text: &str, sounds: &[Sound], after: Option<Syllable>) -> Result<()> {
        let used = self.clock.saturating_add(1);
        let new = UserWord {
            text: text.into(),
            sounds: sounds.into(),
            count: 1,
            used,
            after: vec![after],
            penalty: 0,
        };
        if self.entries.len() + self.unsorted.len() >= limits::USER_WORDS {
            self.settle();
        }
        match self.entries.binary_search_by(|entry| entry.order(&new)) {
            Ok(index) => self.entries[index].add(&new),
            Err(_) => {
                limits::check(WORDS, self.entries.len() + 1, limits::USER_WORDS)?;
                self.unsorted.push(new);
            }
        }
        self.clock = used;
        self.revision += 1;
        Ok(())
    }

    pub fn is_settled(&self) -> bool {
        self.unsorted.is_empty()
    }

    /// Puts the new words in their places.
    pub fn settle(&mut self) {
        if !self.is_settled() {
            self.entries.append(&mut self.unsorted);
            sort_and_join(&mut self.entries, UserWord::add);
        }
    }

    /// Drops a word in all its readings, and says whether it was there.
    pub fn forget(&mut self, text: &str) -> bool {
        self.settle();
        let before = self.entries.len();
        self.entries.retain(|entry| entry.text != text);
        self.revision += 1;
        self.entries.len() < before
    }
}
