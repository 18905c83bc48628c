//! The largest inputs that the library takes. Past them a call fails at once with
//! [`Error::TooLarge`].

use crate::error::{Error, Result};

/// Bytes in a model file.
pub const MODEL_BYTES: usize = 256 << 20;
/// Characters in the input of one conversion.
pub const CONVERT_CHARS: usize = 100_000;
/// Characters in a document to check or annotate.
pub const DOCUMENT_CHARS: usize = 10_000_000;
/// Characters in a clause whose alternatives are wanted.
pub const CLAUSE_CHARS: usize = 1_000;
/// Characters in a full form or an abbreviation.
pub const PHRASE_CHARS: usize = 200;
/// Keys in one composition.
pub const COMPOSITION_CHARS: usize = 1_000;
/// Candidates that a composition pages through. Those past it are not shown.
pub const CANDIDATES: usize = 2_000;
/// Words in a user dictionary.
pub const USER_WORDS: usize = 500_000;
/// Bytes in a user dictionary to import.
pub const DICTIONARY_BYTES: usize = 64 << 20;
/// Syllables in a user's word.
pub const WORD_SYLLABLES: usize = 24;
/// Results that one call may ask for.
pub const RESULTS: usize = 100;

/// Fails if `found` is more than `limit`. `what` names the quantity in the error's message.
pub(crate) fn check(what: &'static str, found: usize, limit: usize) -> Result<()> {
    if found > limit { Err(Error::TooLarge { what, found, limit }) } else { Ok(()) }
}

/// Fails if `text` has more than `limit` characters.
pub(crate) fn check_text(text: &str, limit: usize) -> Result<()> {
    check_texts(&[text], limit)
}

/// Fails if `parts` together have more than `limit` characters.
pub(crate) fn check_texts(parts: &[&str], limit: usize) -> Result<()> {
    // A text has no more characters than bytes, so most need no counting.
    if parts.iter().map(|part| part.len()).sum::<usize>() <= limit {
        return Ok(());
    }
    check("the text, in characters,", parts.iter().map(|part| part.chars().count()).sum(), limit)
}

/// Fails if a caller asks for more than [`RESULTS`] results.
pub(crate) fn check_results(wanted: usize) -> Result<()> {
    check("the number of results wanted", wanted, RESULTS)
}
