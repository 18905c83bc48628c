//! Reads the word lists and tables that users bring, whichever program wrote them.

pub(crate) mod cells;
mod column;
mod listed_word;
mod rime_header;
pub(crate) mod title;
pub(crate) mod word_list;

pub(crate) use column::Column;
pub(crate) use listed_word::ListedWord;
