//! Changes a model file so that it still passes the checks of its envelope.
//!
//! A model has hundreds of kilobytes, nearly all in a few packed arrays, so a fuzzer that changed its
//! bytes directly would seldom touch a length or a width. Here a model is cut into parts: each array,
//! and each run of small fields between two arrays. The fuzzer's input is a few edits, each of which
//! names its part. That also keeps a finding to a few bytes.

use crate::store::checksum::checksum;
use postcard::ser_flavors::Flavor;
use serde::Serialize;

/// The bytes of input that describe one edit.
const EDIT_BYTES: usize = 8;
// What an edit does to one byte, and then to a run of bytes. The last of the eight replaces a number.
const ADD: u8 = 0;
pub(super) const FLIP_BIT: u8 = 1;
const SET: u8 = 2;
const FILL: u8 = 3;
const RANDOMISE: u8 = 4;
const SHIFT_BACK: u8 = 5;
const DELETE: u8 = 6;
/// Where the fields of the envelope begin, as `docs/formats.md` gives them.
const CHECKSUM_AT: usize = 10;
const LENGTH_AT: usize = 14;
const KIND_AT: usize = 18;
/// A shorter byte string counts among the small fields. With a lower bound, the names of a reranker's
/// features would be most of the parts.
const SHORTEST_ARRAY: usize = 32;

#[derive(Clone)]
struct Part {
    bytes: Vec<u8>,
    /// An array is written after its length, so an edit can resize it and leave the rest readable.
    is_array: bool,
}

/// A model file from its kind onwards.
#[derive(Clone)]
pub(super) struct Mutant {
    parts: Vec<Part>,
}

/// Collects the byte strings that postcard is asked to write.
#[derive(Default)]
struct ArrayCollector(Vec<Vec<u8>>);

impl Flavor for ArrayCollector {
    type Output = Vec<Vec<u8>>;

    fn try_push(&mut self, _: u8) -> postcard::Result<()> {
        Ok(())
    }

    fn try_extend(&mut self, bytes: &[u8]) -> postcard::Result<()> {
        self.0.extend((bytes.len() >= SHORTEST_ARRAY).then(|| bytes.to_vec()));
        Ok(())
    }

    fn finalize(self) -> postcard::Result<Self::Output> {
        Ok(self.0)
    }
}

fn encoded(value: &(impl Serialize + ?Sized)) -> Vec<u8> {
    postcard::to_allocvec(value).unwrap()
}

impl Mutant {
    /// Cuts up `file`, which was read as `model`.
    pub fn new(file: &[u8], model: &impl Serialize) -> Self {
        let (mut parts, mut rest) = (Vec::new(), &file[KIND_AT..]);
        for array in postcard::serialize_with_flavor(model, ArrayCollector::default()).unwrap() {
            let stored = [encoded(&array.len()), array.clone()].concat();
            // Reading an old version builds some arrays that its file does not have.
            let Some(at) = memchr::memmem::find(rest, &stored) else { continue };
            parts.push(Part { bytes: rest[..at].to_vec(), is_array: false });
            parts.push(Part { bytes: array, is_array: true });
            rest = &rest[at + stored.len()..];
        }
        parts.push(Part { bytes: rest.to_vec(), is_array: false });
        parts.retain(|part| !part.bytes.is_empty());
        Self { parts }
    }

    #[cfg(test)]
    pub fn part_count(&self) -> usize {
        self.parts.len()
    }

    /// Makes an edit: two bytes choose the part, three the place in it, and the rest what happens there.
    pub fn edit(&mut self, &[p0, p1, o0, o1, o2, action, scale, value]: &[u8; EDIT_BYTES]) {
        let part = usize::from(u16::from_le_bytes([p0, p1])) % self.parts.len();
        let bytes = &mut self.parts[part].bytes;
        // A negative offset counts from the end.
        let offset = i32::from_le_bytes([0, o0, o1, o2]) >> u8::BITS;
        let Some(start) = offset.checked_rem_euclid(bytes.len() as i32) else { return };
        let start = start as usize;
        // A job reads little of an array, so an edit may cover up to 2¹⁵ bytes.
        let run = start..bytes.len().min(start + (1 << (scale % 16)));
        match action % 8 {
            ADD => bytes[start] = bytes[start].wrapping_add(value),
            FLIP_BIT => bytes[start] ^= 1 << (value % 8),
            SET => bytes[start] = value,
            FILL => bytes[run].fill(value),
            RANDOMISE => fastrand::Rng::with_seed(value.into()).fill(&mut bytes[run]),
            SHIFT_BACK => bytes.copy_within(run, start.saturating_sub(value.into())),
            DELETE => _ = bytes.drain(run),
            // The number that starts here becomes another, of any size.
            _ => {
                let old = postcard::take_from_bytes::<u64>(&bytes[start..]);
                let end = old.map_or(start + 1, |(_, rest)| bytes.len() - rest.len());
                let power = 1u64 << (scale % 64);
                bytes.splice(start..end, encoded(&power.wrapping_add_signed((value as i8).into())));
            }
        }
    }

    /// The file, with its length and checksum made right.
    pub fn file(&self) -> Vec<u8> {
        let mut file = b"hanlattice".to_vec();
        file.resize(KIND_AT, 0);
        for part in &self.parts {
            if part.is_array {
                file.extend(encoded(&part.bytes.len()));
            }
            file.extend(&part.bytes);
        }
        let length = file.len() as u32;
        file[LENGTH_AT..KIND_AT].copy_from_slice(&length.to_le_bytes());
        let sum = checksum(&file[LENGTH_AT..]);
        file[CHECKSUM_AT..LENGTH_AT].copy_from_slice(&sum.to_le_bytes());
        file
    }
}
