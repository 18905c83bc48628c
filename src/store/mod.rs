//! The model file, and the packed arrays that are read in place from it.
//!
//! No read from an array can panic: one past the end gives zero. Each model checks on loading
//! whatever else its loops rely on, so a crafted file gives wrong answers at worst.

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
pub(crate) use file::promised_length;
pub(crate) use file::{ModelKind, Stored, read};
pub(crate) use file::{open_envelope, write};
pub(crate) use offsets::Offsets;
pub(crate) use packed::{Packed, partition_point};
pub(crate) use quantised::Quantised;
pub(crate) use strings::Strings;
pub(crate) use table::{CharMap, Key, Table};
