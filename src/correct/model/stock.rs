//! Stock misspellings: forms that are always wrong, such as 布署 for 部署. They come from a reviewed
//! list, so no reranker scores them.

use crate::error::Result;
use crate::hanzi::Script;
use crate::store::{CharMap, Strings};
use serde::{Deserialize, Serialize};

const TEXTS_PER_ENTRY: usize = 3;

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Stock {
    /// Three for each entry: the wrong form, the right one, which is as long, and a note or nothing.
    pub texts: Strings,
    /// The entries whose wrong forms begin with each character.
    pub by_first: CharMap,
}

impl Stock {
    pub fn is_empty(&self) -> bool {
        self.texts.len() == 0
    }

    /// The wrong form of an entry, and the right one.
    pub fn forms(&self, entry: usize) -> [impl ExactSizeIterator<Item = char>; 2] {
        [0, 1].map(|part| self.texts.chars(TEXTS_PER_ENTRY * entry + part))
    }

    /// Why an entry is wrong, in a sentence.
    pub fn reason(&self, entry: usize, script: Script) -> String {
        let [wrong, right, note] =
            [0, 1, 2].map(|part| self.texts.get(TEXTS_PER_ENTRY * entry + part));
        let [open, between, close] = match script {
            Script::Hans => ["“", "”应写作“", "”"],
            Script::Hant => ["「", "」應寫作「", "」"],
        };
        let colon = if note.is_empty() { "" } else { "：" };
        [open, &wrong, between, &right, close, colon, &note, "。"].concat()
    }

    pub fn check(&self) -> Result<()> {
        self.texts.check()?;
        self.by_first.check()
    }
}
