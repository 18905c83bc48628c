//! What a converter knows of its own user: the words that they have chosen, added or imported, and
//! the words that they have lately written.

mod dictionary;
mod history;
mod import_ranking;
mod shared;
pub(super) mod text_format;
mod word;

pub(super) use dictionary::UserDictionary;
pub(super) use shared::SharedDictionary;
pub use text_format::Imported;
pub(super) use word::{NATS_PER_PENALTY_STEP, NEVER_CHOSEN, UserWord};
