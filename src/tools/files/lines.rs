//! The lines of a file, whatever its compression, encoding and line ends.

use super::{Reader, STDIN, name};
use crate::limits;
use crate::text::encoding;
use anyhow::{Context, Result, anyhow, bail, ensure};
use encoding_rs::{Decoder, DecoderResult, Encoding};
use std::fs::File;
use std::io::{BufRead, BufReader, Read};
use std::path::Path;

/// How many bytes are read at a time, and how many tell a file's encoding.
pub(super) const BUFFER: usize = 1 << 18;
/// The most bytes in a line: those of the longest document that a job takes, at four a character.
pub(crate) const LONGEST_LINE: usize = 4 * limits::DOCUMENT_CHARS;

pub(super) fn open(path: &Path) -> Result<Box<dyn BufRead + Send>> {
    fn buffered(source: impl Read + Send + 'static) -> Box<dyn BufRead + Send> {
        Box::new(BufReader::with_capacity(BUFFER, source))
    }
    let unreadable = || format!("cannot read {}", name(path));
    let mut source = match path == Path::new(STDIN) {
        true => buffered(std::io::stdin()),
        false => buffered(File::open(path).with_context(unreadable)?),
    };
    Ok(match source.fill_buf().with_context(unreadable)? {
        [0x1F, 0x8B, ..] => buffered(flate2::bufread::MultiGzDecoder::new(source)),
        [0xFD, b'7', b'z', b'X', b'Z', ..] => {
            buffered(liblzma::bufread::XzDecoder::new_multi_decoder(source))
        }
        _ => source,
    })
}

/// All of a file that may have up to `most` bytes, called `what`. No more than that is ever read.
pub(crate) fn read_whole(source: impl Read, what: &'static str, most: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(most as u64 + 1).read_to_end(&mut bytes)?;
    ensure!(bytes.len() <= most, "{what} is too large: it is past the limit of {most} bytes");
    Ok(bytes)
}

/// Names a file that people mistake for text, or says that it is binary.
fn binary_kind(head: &[u8]) -> Option<&'static str> {
    match head {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            Some("an archive or an office document; save it as text or CSV")
        }
        [b'%', b'P', b'D', b'F', ..] => Some("a PDF; save it as text"),
        [0xFF, 0xFE, ..] | [0, 0, 0xFE, 0xFF, ..] => None,
        [0xFF, 0xD8, 0xFF, ..] => Some("a picture"),
        _ => head.chunks_exact(2).any(|unit| unit == [0, 0]).then_some("binary data"),
    }
}

/// Whether a file met in a folder is worth reading.
pub(super) fn is_text(path: &Path) -> Result<bool> {
    let binary =
        binary_kind(open(path)?.fill_buf().with_context(|| format!("cannot read {}", name(path)))?);
    if let Some(kind) = binary {
        eprintln!("hanlattice: skipping {}: it is {kind}", name(path));
    }
    Ok(binary.is_none())
}

/// Decodes `bytes` onto `text`, as far as they are valid, and says whether they all were.
fn decode(decoder: &mut Decoder, bytes: &[u8], text: &mut String, last: bool) -> bool {
    text.reserve(decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0));
    decoder.decode_to_string_without_replacement(bytes, text, last).0 == DecoderResult::InputEmpty
}

impl Reader {
    /// The encoding of a file that begins with `head`. A byte-order mark outranks the flag.
    pub fn encoding_of(&self, head: &[u8], name: &str) -> Result<&'static Encoding> {
        if let Some(kind) = binary_kind(head) {
            bail!("{name} is not text: it is {kind}");
        }
        let by_label =
            |label: &str| Encoding::for_label(label.as_bytes()).unwrap_or(encoding_rs::UTF_8);
        let attempt = |label: &str| {
            let mut text = String::new();
            decode(&mut by_label(label).new_decoder_without_bom_handling(), head, &mut text, false)
                .then_some(text)
        };
        if let (Some(encoding), None) = (self.encoding, Encoding::for_bom(head)) {
            return Ok(encoding);
        }
        let detected = encoding::detect(head, attempt).map(by_label);
        detected.map_err(|error| {
            anyhow!(
                "{name}: {error}; name it with --encoding, such as gb18030, big5 or windows-1252"
            )
        })
    }

    pub fn lines(&self, path: &Path) -> Result<Lines> {
        let (source, name) = (open(path)?, name(path));
        Ok(Lines {
            reader: *self,
            source,
            name,
            decoder: None,
            text: String::new(),
            at: 0,
            number: 0,
            after_return: false,
            end: None,
            longest: LONGEST_LINE,
        })
    }
}

/// Gives each line with its number, as soon as it has arrived.
pub(crate) struct Lines {
    reader: Reader,
    source: Box<dyn BufRead + Send>,
    name: String,
    /// None for as long as the file has been plain ASCII, which says nothing of its encoding.
    decoder: Option<Decoder>,
    /// What has been decoded, and the byte of it at which the next line starts.
    text: String,
    at: usize,
    /// The number of the last line given.
    number: usize,
    /// Whether that line ended with a carriage return, which a line feed may follow.
    after_return: bool,
    /// Set once no more text will come: true if the file ended, and false if it stopped being valid.
    end: Option<bool>,
    /// A line of more bytes than this is refused, before any more of it is read.
    pub(super) longest: usize,
}

impl Lines {
    fn fill(&mut self) -> Result<()> {
        self.text.drain(..std::mem::take(&mut self.at));
        let bytes = self.source.fill_buf().with_context(|| format!("cannot read {}", self.name))?;
        if self.decoder.is_none()
            && (!bytes.is_ascii() || bytes.contains(&0) || self.reader.encoding.is_some())
        {
            self.decoder =
                Some(self.reader.encoding_of(bytes, &self.name)?.new_decoder_with_bom_removal());
        }
        let length = bytes.len();
        let valid = match &mut self.decoder {
            Some(decoder) => decode(decoder, bytes, &mut self.text, length == 0),
            None => decode(&mut encoding_rs::UTF_8.new_decoder(), bytes, &mut self.text, true),
        };
        self.end = (length == 0 || !valid).then_some(valid);
        self.source.consume(length);
        Ok(())
    }

    fn read_line(&mut self) -> Result<Option<(usize, String)>> {
        let mut searched = 0;
        loop {
            if self.at < self.text.len() && std::mem::take(&mut self.after_return) {
                self.at += usize::from(self.text[self.at..].starts_with('\n'));
            }
            let rest = &self.text[self.at..];
            let found = memchr::memchr2(b'\n', b'\r', &rest.as_bytes()[searched..]);
            ensure!(
                found.map_or(rest.len(), |found| searched + found) <= self.longest,
                "{}:{}: the line is too long: it is past the limit of {} bytes; break it into lines",
                self.name,
                self.number + 1,
                self.longest
            );
            let length = match (found, self.end) {
                (Some(found), _) => searched + found,
                (None, Some(true)) if matches!(rest, "" | "\u{1A}") => return Ok(None),
                (None, Some(true)) => rest.len(),
                (None, Some(false)) => {
                    let encoding =
                        self.decoder.as_ref().map_or("text", |decoder| decoder.encoding().name());
                    bail!(
                        "{}:{}: not valid {encoding}; if the file is in another encoding, name it with --encoding",
                        self.name,
                        self.number + 1
                    );
                }
                (None, None) => {
                    searched = rest.len();
                    self.fill()?;
                    continue;
                }
            };
            // Files joined with `cat` have a byte-order mark at each join.
            let line = rest[..length].trim_start_matches('\u{FEFF}').to_owned();
            self.after_return = rest[length..].starts_with('\r');
            self.at = self.text.len().min(self.at + length + 1);
            self.number += 1;
            return Ok(Some((self.number, line)));
        }
    }
}

impl Iterator for Lines {
    type Item = Result<(usize, String)>;

    fn next(&mut self) -> Option<Self::Item> {
        self.read_line().transpose()
    }
}
