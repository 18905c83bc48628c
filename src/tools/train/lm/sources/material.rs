//! What a language model is trained on.

use super::readings::Readings;
use super::word_list::WordList;
use crate::hanzi::Script;
use crate::tools::train::corpus::Genre;

pub(crate) struct Material {
    pub script: Script,
    pub genres: Vec<Genre>,
    pub word_lists: Vec<WordList>,
    pub readings: Readings,
    /// Clauses like those that the model will meet, to fit the weights of the mixture on.
    pub dev: String,
    /// The bytes of memory that training should stay within.
    pub memory: usize,
}

impl Material {
    /// Every character of the genres.
    pub fn characters(&self) -> anyhow::Result<std::collections::BTreeSet<char>> {
        let mut present = std::collections::BTreeSet::new();
        for genre in &self.genres {
            genre.scan(
                "reading",
                |chunk| chunk.chars().collect::<rustc_hash::FxHashSet<_>>(),
                |chars| {
                    present.extend(chars);
                    Ok(())
                },
            )?;
        }
        Ok(present)
    }
}
