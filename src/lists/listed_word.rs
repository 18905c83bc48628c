//! A row of a word list.

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct ListedWord {
    pub text: String,
    /// As it is written, or empty.
    pub reading: String,
    /// A count, or a number in proportion to one.
    pub weight: Option<f64>,
    /// Whether the row is like those of Rime's custom phrases, whose codes are any letters.
    pub is_custom: bool,
    /// Whether the reading follows the weight, where other lists have a part of speech.
    pub is_late: bool,
}

/// The number of a line, with its word or why it has none.
pub(crate) type ListedRow = (usize, Result<ListedWord, String>);
