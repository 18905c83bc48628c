//! Stock misspellings, such as 布署 for 部署, which a reviewed list decides and no reranker.

use crate::error::Result;
use crate::hanzi::Script;
use crate::store::{CharMap, Strings};
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub(crate) struct Stock {
    /// Three for each entry: the wrong form, the right one, which is as long, and a note or nothing.
    pub texts: Strings,
    /// The entries whose wrong forms begin with each character.
    pub by_first: CharMap,
}

impl Stock {
    /// Why an entry is wrong, in a sentence.
    pub(super) fn reason(&self, entry: usize, script: Script) -> String {
        let [wrong, right, note] = [0, 1, 2].map(|part| self.texts.get(3 * entry + part));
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
