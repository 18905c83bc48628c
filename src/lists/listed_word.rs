//! A row of a word list.

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct ListedWord {
    pub text: String,
    /// The reading as the list writes it, or empty if it gives none.
    pub reading: String,
    /// A count, or a number in proportion to one.
    pub weight: Option<f64>,
    /// Whether the row is laid out as Rime's custom phrases are: the word, a tab, and a code. Such
    /// a code may be any letters, and need not be a reading.
    pub is_custom_phrase: bool,
    /// Whether the reading comes after the weight. Some lists, such as jieba's, have a part of
    /// speech there, so it may be no reading at all.
    pub reading_follows_weight: bool,
}

/// The number of a line, counted from one, with its word or the reason why it has none.
pub(crate) type ListedRow = (usize, Result<ListedWord, String>);
