//! Decoding a model in place: its byte strings point into the file, and are not copied out of it.

use bytes::Bytes;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::DeserializeOwned};
use std::cell::{Cell, RefCell};

/// The size of what [`Blob::word`] reads.
pub(super) const WORD_BYTES: usize = size_of::<u64>();

// Fields need these while they are decoded, and serde's derived code cannot pass them down.
thread_local! {
    /// The file being decoded.
    static FILE: RefCell<Bytes> = const { RefCell::new(Bytes::new()) };
    /// Its format version.
    static VERSION: Cell<u8> = const { Cell::new(0) };
}

/// Decodes `payload` so that every [`Blob`] in the result shares its memory.
pub(super) fn decode<T: DeserializeOwned>(payload: &Bytes, version: u8) -> postcard::Result<T> {
    FILE.set(payload.clone());
    VERSION.set(version);
    let decoded = postcard::from_bytes(payload);
    FILE.set(Bytes::new());
    decoded
}

/// Reads a field that was added in format version `FIRST`, for serde's `deserialize_with`. An older
/// file has no bytes for the field, which then takes its default.
pub(crate) fn since<'de, const FIRST: u8, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    deserializer: D,
) -> Result<T, D::Error> {
    if VERSION.get() < FIRST { Ok(T::default()) } else { T::deserialize(deserializer) }
}

/// Bytes within a model file, which stay alive for as long as any blob points into them.
#[derive(Debug, Clone, Default)]
pub(super) struct Blob(pub Bytes);

impl Blob {
    /// The eight bytes at `offset` as a little-endian number, or zero past the end.
    #[inline(always)]
    pub fn word(&self, offset: usize) -> u64 {
        self.0
            .get(offset..)
            .and_then(<[u8]>::first_chunk)
            .map_or(0, |&word| u64::from_le_bytes(word))
    }

    /// The number held in `width` bits, starting at bit number `bit`. `width` is at most 32.
    #[inline(always)]
    pub fn bits(&self, bit: usize, width: u32) -> u32 {
        // Masking the width keeps the shift defined for a crafted file.
        ((self.word(bit / 8) >> (bit % 8)) & ((1 << (width & 63)) - 1)) as u32
    }
}

impl Serialize for Blob {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&self.0)
    }
}

impl<'de> Deserialize<'de> for Blob {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let bytes = <&[u8]>::deserialize(deserializer)?;
        Ok(Self(FILE.with_borrow(|file| file.slice_ref(bytes))))
    }
}

/// Packs numbers of any width into bytes, low bits first.
#[derive(Default)]
pub(super) struct BitWriter {
    bytes: Vec<u8>,
    /// The bits that do not yet fill a byte.
    pending: u64,
    pending_bits: u32,
}

impl BitWriter {
    pub fn push(&mut self, value: u32, width: u32) {
        self.pending |= u64::from(value) << self.pending_bits;
        self.pending_bits += width;
        while self.pending_bits >= 8 {
            self.bytes.push(self.pending as u8);
            self.pending >>= 8;
            self.pending_bits -= 8;
        }
    }

    /// Ends with padding, so that the last number can be read as part of a whole word.
    pub fn finish(mut self) -> Blob {
        self.bytes.extend(self.pending.to_le_bytes());
        Blob(self.bytes.into())
    }
}
