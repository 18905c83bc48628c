//! The one error type of the library.

/// What went wrong. After any error the object that raised it is still usable.
///
/// ```
/// let error = hanlattice::LanguageModel::from_bytes(b"hello, world".to_vec()).unwrap_err();
/// assert_eq!(error.code(), "MODEL_FOREIGN");
/// ```
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The bytes are not a hanlattice model at all.
    #[error("not a hanlattice model: {found}")]
    Foreign {
        /// What the bytes look like instead.
        found: &'static str,
    },
    /// The file ends early.
    #[error("the model is truncated: expected {expected} bytes, found {found}")]
    Truncated {
        /// The length that the header promises, or the header's own length.
        expected: u64,
        /// The length that came.
        found: u64,
    },
    /// The contents do not match their checksum.
    #[error("the model was altered: its checksum should be {expected:08x} but is {found:08x}")]
    Altered {
        /// The checksum in the header.
        expected: u32,
        /// The checksum of the contents.
        found: u32,
    },
    /// A later release wrote the file.
    #[error(
        "the {what} has format version {found}, newer than version {supported}: upgrade hanlattice"
    )]
    Newer {
        /// The kind of file.
        what: &'static str,
        /// The version in the file.
        found: u32,
        /// The newest version that this release reads.
        supported: u32,
    },
    /// The file is a valid model, but for another job, script or language.
    #[error("wrong model: expected {expected}, found {found}")]
    WrongModel {
        /// What the caller needs.
        expected: &'static str,
        /// What the file holds.
        found: &'static str,
    },
    /// The checksum is right, yet the contents contradict themselves.
    #[error("the model is malformed: {0}")]
    Malformed(&'static str),
    /// An input is past one of the [limits](crate::limits).
    #[error("{what} is too large: {found} is past the limit of {limit}")]
    TooLarge {
        /// What was measured, and in which unit.
        what: &'static str,
        /// The size that came.
        found: usize,
        /// The largest size allowed.
        limit: usize,
    },
    /// A user dictionary cannot be imported, for the reason given.
    #[error("the user dictionary cannot be read: {0}")]
    Dictionary(String),
    /// An argument or option makes no sense.
    #[error("{0}")]
    InvalidArgument(String),
}

impl Error {
    /// A name for the kind of error that no release changes. JavaScript has it as `error.code`.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Foreign { .. } => "MODEL_FOREIGN",
            Self::Truncated { .. } => "MODEL_TRUNCATED",
            Self::Altered { .. } => "MODEL_ALTERED",
            Self::Newer { .. } => "FORMAT_NEWER",
            Self::WrongModel { .. } => "MODEL_MISMATCH",
            Self::Malformed(_) => "MODEL_MALFORMED",
            Self::TooLarge { .. } => "TOO_LARGE",
            Self::Dictionary(_) => "DICTIONARY_INVALID",
            Self::InvalidArgument(_) => "INVALID_ARGUMENT",
        }
    }
}

/// The result of anything in this library that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// Fails with [`Error::Malformed`] and the reason `otherwise`, unless `holds` is true.
pub(crate) fn require(holds: bool, otherwise: &'static str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::Malformed(otherwise)) }
}
