//! Tests and conversions of single characters.

/// How far each full-width character stands from its ASCII form in Unicode.
const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;

/// Whether `c` is a Chinese character: 〇, or a unified or compatibility ideograph.
pub(crate) fn is_han(c: char) -> bool {
    matches!(c, '\u{4E00}'..='\u{9FFF}' | '\u{3400}'..='\u{4DBF}' | '〇' | '\u{F900}'..='\u{FAFF}' | '\u{20000}'..='\u{323AF}')
}

/// The ASCII form of a full-width character; any other character as it is.
pub(crate) fn to_half_width(c: char) -> char {
    match c {
        '！'..='～' => char::from((c as u32 - FULL_WIDTH_OFFSET) as u8),
        '\u{3000}' => ' ',
        _ => c,
    }
}

/// The last `count` characters of `text`, or all of it if it is shorter. `count` must be at least
/// 1.
pub(crate) fn last_chars(text: &str, count: usize) -> &str {
    &text[text.char_indices().nth_back(count - 1).map_or(0, |(at, _)| at)..]
}
