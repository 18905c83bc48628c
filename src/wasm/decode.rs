//! Reads a text file in the encodings that the command reads. The host's decoders do the work, so
//! that their tables stay out of the wasm.

use super::boundary::JsResult;
use crate::error::Error;
use crate::text::encoding;
use js_sys::JsString;
use wasm_bindgen::prelude::*;
use web_sys::{TextDecoder, TextDecoderOptions};

/// The encoding is detected from this many bytes at the start of a file. They are decoded once for
/// each possible encoding, so more would be slower, and fewer would give less evidence.
const HEAD_BYTES: u32 = 1 << 16;
/// The longest character in any of the encodings.
const MAX_CHARACTER_BYTES: u32 = 4;

/// The text of `bytes`, in the encoding `label` or else in whichever they seem to be in.
/// `big5` is a decoder to use for Big5, where the host's own is faulty.
#[wasm_bindgen]
pub fn decode_text(
    bytes: &js_sys::Uint8Array,
    label: Option<String>,
    big5: Option<js_sys::Function>,
) -> JsResult<JsString> {
    let strict = TextDecoderOptions::new();
    strict.set_fatal(true);
    let decode = |label: &str, bytes: &js_sys::Uint8Array| {
        let host = TextDecoder::new_with_label_and_options(label, &strict).ok()?;
        match big5.as_ref().filter(|_| host.encoding() == "big5") {
            Some(big5) => big5.call1(&JsValue::NULL, bytes).ok()?.as_string(),
            None => host.decode_with_js_u8_array(bytes).ok(),
        }
    };
    let label = match &label {
        Some(label) => label,
        None => {
            let head = |cut: u32| bytes.subarray(0, HEAD_BYTES - cut);
            // The head of a long file may end within a character, so its last bytes may be cut off.
            let decode_head =
                |label: &str| (0..MAX_CHARACTER_BYTES).find_map(|cut| decode(label, &head(cut)));
            let detected = match encoding::detect(&head(0).to_vec(), decode_head) {
                // The head was all ASCII, and the rest is not UTF-8: only the whole file can tell.
                Ok("utf-8") if decode("utf-8", bytes).is_none() && bytes.length() > HEAD_BYTES => {
                    encoding::detect(&bytes.to_vec(), |label| decode(label, bytes))
                }
                detected => detected,
            };
            detected.map_err(|error| {
                Error::InvalidArgument(format!(
                    "the file cannot be read: {error}; name it with the option `encoding`"
                ))
            })?
        }
    };
    let text = decode(label, bytes)
        .ok_or_else(|| Error::InvalidArgument(["the file is not valid ", label].concat()))?;
    Ok(text.into())
}
