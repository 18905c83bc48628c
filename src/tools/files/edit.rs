//! A text file held whole, so that parts of it can be replaced and the rest left byte for byte.

use super::{Reader, STDIN, diff, lines, name, write_atomically};
use anyhow::{Context, Result, bail, ensure};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use std::ops::Range;
use std::path::Path;

/// The sample that tells the encoding starts this many bytes before the first that is not ASCII, at a
/// whole unit of UTF-16. That takes in any byte-order mark or character that the byte is part of.
const LEAD_IN: usize = 64;

/// Some bytes of a file's text, and what takes their place.
pub(crate) type Replacement = (Range<usize>, String);

pub(crate) struct TextFile {
    bytes: Vec<u8>,
    encoding: &'static Encoding,
    /// The length of its byte-order mark.
    bom_length: usize,
    /// With its line ends as they are.
    pub text: String,
}

impl TextFile {
    pub fn read(reader: Reader, path: &Path) -> Result<Self> {
        let bytes = lines::read_whole(lines::open(path)?, "the file", lines::LONGEST_LINE)
            .with_context(|| format!("cannot read {}", name(path)))?;
        let start = bytes
            .iter()
            .position(|byte| !byte.is_ascii() || *byte == 0)
            .map_or(0, |first| first.saturating_sub(LEAD_IN) & !1);
        let encoding = reader
            .encoding_of(&bytes[start..bytes.len().min(start + lines::BUFFER)], &name(path))?;
        let bom_length = Encoding::for_bom(&bytes).map_or(0, |(_, length)| length);
        let (text, faulty) = encoding.decode_without_bom_handling(&bytes[bom_length..]);
        if faulty {
            let line = text.split('\u{FFFD}').next().unwrap_or("").matches('\n').count() + 1;
            bail!(
                "{}:{line}: not valid {}; if the file is in another encoding, name it with --encoding",
                name(path),
                encoding.name()
            );
        }
        Ok(Self { text: text.into_owned(), bytes, encoding, bom_length })
    }

    /// The text of `bytes`, which are this file after some edits.
    pub fn decode(&self, bytes: &[u8]) -> String {
        self.encoding.decode_without_bom_handling(&bytes[self.bom_length..]).0.into_owned()
    }

    fn encode(&self, text: &str) -> Result<Vec<u8>> {
        if [UTF_16LE, UTF_16BE].contains(&self.encoding) {
            return Ok(text
                .encode_utf16()
                .flat_map(if self.encoding == UTF_16LE {
                    u16::to_le_bytes
                } else {
                    u16::to_be_bytes
                })
                .collect());
        }
        let (bytes, _, unmappable) = self.encoding.encode(text);
        ensure!(!unmappable, "{text} cannot be written in {}", self.encoding.name());
        Ok(bytes.into_owned())
    }

    /// Makes the `edits` in the file.
    pub fn rewrite(&self, path: &Path, edits: &[Replacement]) -> Result<()> {
        ensure!(
            path != Path::new(STDIN),
            "standard input cannot be fixed in place; `hanlattice correct` writes it out corrected"
        );
        ensure!(
            std::fs::read(path)? == self.bytes,
            "it is compressed, or has changed since it was read"
        );
        ensure!(!path.metadata()?.permissions().readonly(), "it is read-only");
        let bytes = self.edited(edits)?;
        write_atomically(path, |out| Ok(out.write_all(&bytes)?))
    }

    /// The `edits` as a diff of the file's bytes, which `patch` needs. One `for_reading` is in UTF-8.
    pub fn diff(&self, name: &str, edits: &[Replacement], for_reading: bool) -> Result<Vec<u8>> {
        let bytes = self.edited(edits)?;
        Ok(match for_reading {
            true => diff::unified(name, self.text.as_bytes(), self.decode(&bytes).as_bytes()),
            false => diff::unified(name, &self.bytes, &bytes),
        })
    }

    /// The file with `edits`, given in order. Only they are encoded afresh, because Big5 and GB18030
    /// have characters that would not come back as the bytes that they were.
    pub fn edited(&self, edits: &[Replacement]) -> Result<Vec<u8>> {
        let (mut decoder, mut decoded, mut read) =
            (self.encoding.new_decoder_without_bom_handling(), 0, self.bom_length);
        let mut byte_at = |offset: usize| {
            while decoded < offset && read < self.bytes.len() {
                decoded += decoder.decode_to_utf8(&self.bytes[read..=read], &mut [0; 16], false).2;
                read += 1;
            }
            read
        };
        let (mut bytes, mut done) = (Vec::new(), 0);
        for (span, replacement) in edits {
            bytes.extend(&self.bytes[done..byte_at(span.start)]);
            bytes.extend(self.encode(replacement)?);
            done = byte_at(span.end);
        }
        bytes.extend(&self.bytes[done..]);
        Ok(bytes)
    }
}
