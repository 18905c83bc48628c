//! Reads and writes the header that every model file begins with, and checks the file against it.
//!
//! The header holds the magic string, a checksum of everything after the checksum, the length of
//! the file, the kind of model and the format version. Numbers are little-endian.

use super::checksum::checksum;
use crate::error::{Error, Result};
use crate::limits;
use bytes::Bytes;
use serde::{Serialize, de::DeserializeOwned};
use std::borrow::Cow;

const MAGIC: &[u8; 10] = b"hanlattice";
const CHECKSUM_BYTES: usize = size_of::<u32>();
const LENGTH_BYTES: usize = size_of::<u32>();
/// The size of the header. The kind and the version take a byte each.
const HEADER: usize = MAGIC.len() + CHECKSUM_BYTES + LENGTH_BYTES + 2;
/// The format version that is written; `docs/formats.md` says what each has added.
const VERSION: u8 = 3;

/// The kinds of model, numbered as the header has them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ModelKind {
    Language = 1,
    Spelling = 2,
    Abbreviation = 3,
}

impl ModelKind {
    /// The kind as error messages name it.
    pub fn describe(self) -> &'static str {
        match self {
            Self::Language => "a language model",
            Self::Spelling => "a spelling model",
            Self::Abbreviation => "an abbreviation model",
        }
    }
}

/// What a model file can hold.
pub(crate) trait Stored: Serialize + DeserializeOwned {
    const KIND: ModelKind;

    /// Checks whatever the model relies on for its loops to end and its indices to stay in bounds.
    fn check(&self) -> Result<()>;
}

/// Checks the file against its header, and returns the kind of model and the format version.
pub(crate) fn check_header(file: &[u8]) -> Result<(ModelKind, u8)> {
    limits::check("the model, in bytes,", file.len(), limits::MODEL_BYTES)?;
    let compared = file.len().min(MAGIC.len());
    if file[..compared] != MAGIC[..compared] {
        return Err(Error::Foreign { found: describe_non_model(file) });
    }
    let truncated = |expected: u64| Error::Truncated { expected, found: file.len() as u64 };
    let Some(&[.., c0, c1, c2, c3, l0, l1, l2, l3, kind, version]) = file.first_chunk::<HEADER>()
    else {
        return Err(truncated(HEADER as u64));
    };
    if version > VERSION {
        return Err(Error::Newer {
            what: "model",
            found: version.into(),
            supported: VERSION.into(),
        });
    }
    let length = u64::from(u32::from_le_bytes([l0, l1, l2, l3]));
    if (file.len() as u64) < length {
        return Err(truncated(length));
    }
    let expected = u32::from_le_bytes([c0, c1, c2, c3]);
    let found = checksum(&file[MAGIC.len() + CHECKSUM_BYTES..]);
    if found != expected {
        return Err(Error::Altered { expected, found });
    }
    let kinds = [ModelKind::Language, ModelKind::Spelling, ModelKind::Abbreviation];
    let kind = kinds.into_iter().find(|&known| known as u8 == kind);
    Ok((kind.ok_or(Error::Malformed("its kind is unknown"))?, version))
}

/// The length of the whole file according to its header, given its first bytes `head`.
pub(crate) fn declared_length(head: &[u8]) -> Option<usize> {
    let length = head.strip_prefix(MAGIC)?.get(CHECKSUM_BYTES..)?.first_chunk()?;
    Some(u32::from_le_bytes(*length) as usize)
}

/// Says what a file that is not a model seems to be, for the things most often loaded by mistake.
fn describe_non_model(file: &[u8]) -> &'static str {
    match file.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(file).trim_ascii_start() {
        [b'<', ..] => "it is an HTML or XML page, as a server sends for a missing file",
        [0x1F, 0x8B, ..] => "it is gzip data, which must be unpacked first",
        text if text.starts_with(b"version https://git-lfs") => "it is a Git LFS pointer",
        _ => "it does not begin with the magic string",
    }
}

/// Checks and decodes a model. Its arrays point into `file`, and are not copied.
pub(crate) fn read<T: Stored>(file: Cow<'static, [u8]>) -> Result<T> {
    let file = match file {
        Cow::Borrowed(bytes) => Bytes::from_static(bytes),
        Cow::Owned(bytes) => Bytes::from(bytes),
    };
    let (kind, version) = check_header(&file)?;
    if kind != T::KIND {
        return Err(Error::WrongModel { expected: T::KIND.describe(), found: kind.describe() });
    }
    let model: T = super::blob::decode(&file.slice(HEADER..), version)
        .map_err(|_| Error::Malformed("its contents cannot be decoded"))?;
    model.check()?;
    Ok(model)
}

/// Encodes a model as a file of the current format version.
pub(crate) fn write<T: Stored>(model: &T) -> Vec<u8> {
    let payload = postcard::to_allocvec(model).expect("models hold only what postcard can write");
    let length = (HEADER + payload.len()) as u32;
    let checked = [&length.to_le_bytes()[..], &[T::KIND as u8, VERSION], &payload].concat();
    [MAGIC, &checksum(&checked).to_le_bytes()[..], &checked].concat()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Packed;

    impl Stored for Packed {
        const KIND: ModelKind = ModelKind::Spelling;

        fn check(&self) -> Result<()> {
            Packed::check(self)
        }
    }

    fn sample() -> Vec<u8> {
        write(&(0..40).collect::<Packed>())
    }

    fn code(file: &[u8]) -> &'static str {
        read::<Packed>(file.to_vec().into()).map_or_else(|error| error.code(), |_| "fine")
    }

    #[test]
    fn a_valid_file_reads_back() {
        assert_eq!(read::<Packed>(sample().into()).unwrap().get(39), 39);
    }

    #[test]
    fn every_truncation_is_named() {
        let file = sample();
        assert!((0..file.len()).all(|length| code(&file[..length]) == "MODEL_TRUNCATED"));
    }

    #[test]
    fn every_altered_byte_is_noticed() {
        for index in 0..sample().len() {
            let mut file = sample();
            file[index] ^= 0x40;
            let expected = match index {
                0..=9 => "MODEL_FOREIGN",
                14..=17 if file[index] & 0x40 != 0 => "MODEL_TRUNCATED",
                19 => "FORMAT_NEWER",
                _ => "MODEL_ALTERED",
            };
            assert_eq!(code(&file), expected, "byte {index}");
        }
        assert_eq!(code(&[sample(), vec![0]].concat()), "MODEL_ALTERED");
    }

    #[test]
    fn a_page_in_place_of_a_model_is_named() {
        let error = check_header(b"\n<!doctype html><title>404</title>").unwrap_err();
        assert!(error.to_string().contains("HTML"), "{error}");
    }
}
