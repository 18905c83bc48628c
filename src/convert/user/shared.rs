//! One user dictionary for a converter, its clones and its compositions, on any threads.

use super::UserDictionary;
use std::sync::{Arc, PoisonError, RwLock, RwLockReadGuard, RwLockWriteGuard};

#[derive(Debug, Clone, Default)]
pub(crate) struct SharedDictionary(Arc<RwLock<UserDictionary>>);

impl SharedDictionary {
    pub fn write(&self) -> RwLockWriteGuard<'_, UserDictionary> {
        self.0.write().unwrap_or_else(PoisonError::into_inner)
    }

    /// Locks the dictionary for reading, once any new words have been sorted into their places.
    pub fn read_indexed(&self) -> RwLockReadGuard<'_, UserDictionary> {
        // Another thread may add a word between the two locks, so this checks again.
        loop {
            let dictionary = self.0.read().unwrap_or_else(PoisonError::into_inner);
            if dictionary.is_indexed() {
                return dictionary;
            }
            drop(dictionary);
            self.write().index_new_words();
        }
    }
}
