//! Offsets count bytes in Rust, and UTF-16 units in JavaScript.

/// The length of `text` in UTF-16.
pub(super) fn utf16_length(text: &str) -> usize {
    // Each character is one unit, and one of four bytes is two. Counting needs no decoding.
    let starts_character = |byte: u8| byte & 0b1100_0000 != 0b1000_0000;
    let starts_four_bytes = |byte: u8| byte >= 0b1111_0000;
    text.bytes()
        .map(|byte| usize::from(starts_character(byte)) + usize::from(starts_four_bytes(byte)))
        .sum()
}

/// Turns byte offsets into `text` into UTF-16 offsets, in place. They may come in any order; each
/// takes time in proportion to its distance from the one before.
pub(super) fn offsets_to_utf16<'a>(text: &str, offsets: impl IntoIterator<Item = &'a mut usize>) {
    let mut cursor = Utf16Cursor { text, byte: 0, unit: 0 };
    for offset in offsets {
        *offset = cursor.move_to(*offset);
    }
}

/// One place in a text, counted both ways.
struct Utf16Cursor<'a> {
    text: &'a str,
    byte: usize,
    unit: usize,
}

impl Utf16Cursor<'_> {
    fn move_to(&mut self, byte: usize) -> usize {
        let distance = utf16_length(&self.text[self.byte.min(byte)..self.byte.max(byte)]);
        self.unit = if byte < self.byte { self.unit - distance } else { self.unit + distance };
        self.byte = byte;
        self.unit
    }
}
