//! The model file, and the compact arrays that are read in place from it.
//!
//! [`file`] checks the header, and postcard decodes the rest. The arrays point into the file's
//! bytes, so loading copies almost nothing. Each type has its encoder beside its decoder, and the
//! order of its fields is the file format.
//!
//! Reading from an array never panics: an index past the end gives zero. On loading, each model
//! checks whatever else its loops rely on, so a crafted file gives wrong answers at worst.

mod bitset;
mod blob;
mod bloom;
pub(crate) mod checksum;
mod counts;
mod file;
mod offsets;
mod packed;
mod quantised;
mod strings;
mod table;

pub(crate) use bitset::BitSet;
pub(crate) use blob::since;
pub(crate) use bloom::Bloom;
pub(crate) use counts::Counts;
pub(crate) use file::{ModelKind, Stored, check_header, declared_length, read, write};
pub(crate) use offsets::Offsets;
pub(crate) use packed::{Packed, partition_point};
pub(crate) use quantised::Quantised;
pub(crate) use strings::Strings;
pub(crate) use table::{CharMap, Key, Table};
