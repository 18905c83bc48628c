//! The words that a user has chosen or added.

use super::UserWord;
use super::history::History;
use crate::error::Result;
use crate::hanzi::{Sound, Syllable};
use crate::limits;
use crate::lm::Lm;

/// Fails if a dictionary cannot hold `count` words.
pub(super) fn check_word_count(count: usize) -> Result<()> {
    limits::check("the user dictionary, in words,", count, limits::USER_WORDS)
}

#[derive(Debug, Default)]
pub(crate) struct UserDictionary {
    /// In order of their syllables, so that the list can be searched as a trie.
    entries: Vec<UserWord>,
    /// The words that wait for [`Self::index_new_words`]. Inserting each in its place at once would
    /// make adding many take quadratic time.
    new_words: Vec<UserWord>,
    /// The latest [`UserWord::chosen_at`].
    clock: u32,
    history: History,
    revision: u64,
}

impl UserDictionary {
    /// The words that have been indexed.
    pub fn entries(&self) -> &[UserWord] {
        &self.entries
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    /// A number that changes whenever the entries or the history do, so that a search knows when
    /// to start again.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Adds all of `words`, or none if that would pass the limit. With `replace`, all that was known
    /// before is dropped.
    pub fn merge(&mut self, mut words: Vec<UserWord>, replace: bool) -> Result<()> {
        self.index_new_words();
        if !replace {
            words.extend_from_slice(&self.entries);
        }
        sort_and_combine(&mut words, UserWord::merge_copy);
        check_word_count(words.len())?;
        self.clock = words.iter().map(|entry| entry.chosen_at).max().unwrap_or(0);
        self.entries = words;
        if replace {
            self.history = History::default();
        }
        self.revision += 1;
        Ok(())
    }

    /// Records that a word was chosen `after` a syllable, or with `None` at the start of a clause.
    pub fn learn(&mut self, text: &str, sounds: &[Sound], after: Option<Syllable>) -> Result<()> {
        let now = self.clock.saturating_add(1);
        let mut choice = UserWord::new(text, sounds.into());
        (choice.count, choice.chosen_at, choice.chosen_after[0]) = (1, now, after);
        // The new words may have repeats, so near the limit they are indexed to get a true count.
        if self.entries.len() + self.new_words.len() >= limits::USER_WORDS {
            self.index_new_words();
        }
        match self.entries.binary_search_by(|entry| entry.cmp_entries(&choice)) {
            Ok(index) => self.entries[index].add_choices(&choice),
            Err(_) => {
                check_word_count(self.entries.len() + 1)?;
                self.new_words.push(choice);
            }
        }
        self.clock = now;
        self.revision += 1;
        Ok(())
    }

    /// Counts the words of a `text` that the user has written, in the history only.
    pub fn record_written(&mut self, lm: &Lm, text: &str) {
        self.history.add(lm, text);
        self.revision += 1;
    }

    /// Drops a word in all its readings and from the history, and says whether it was an entry.
    pub fn forget(&mut self, lm: &Lm, text: &str) -> bool {
        self.history.forget(lm, text);
        self.index_new_words();
        let count_before = self.entries.len();
        self.entries.retain(|entry| entry.text != text);
        self.revision += 1;
        self.entries.len() < count_before
    }

    /// Whether [`Self::entries`] has every word.
    pub(super) fn is_indexed(&self) -> bool {
        self.new_words.is_empty()
    }

    /// Sorts the new words in among the entries.
    pub(super) fn index_new_words(&mut self) {
        if !self.is_indexed() {
            self.entries.append(&mut self.new_words);
            sort_and_combine(&mut self.entries, UserWord::add_choices);
        }
    }
}

/// Sorts `words`, and uses `combine` to make one entry of any that are the same word.
fn sort_and_combine(words: &mut Vec<UserWord>, combine: fn(&mut UserWord, &UserWord)) {
    UserWord::sort(words);
    words.dedup_by(|later, earlier| {
        let is_same = later.cmp_entries(earlier).is_eq();
        if is_same {
            combine(earlier, later);
        }
        is_same
    });
}
