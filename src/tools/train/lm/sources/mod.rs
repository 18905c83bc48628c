//! What a language model is trained on: text, word lists and readings.

mod material;
mod readings;
mod word_list;

pub(crate) use material::Material;
pub(super) use readings::Reading;
pub(crate) use readings::Readings;
pub(crate) use word_list::WordList;
