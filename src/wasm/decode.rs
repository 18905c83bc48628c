//! Reads a text file in the encodings that the command reads. The host's decoders do the work, so
//! that their tables stay out of the wasm.

use super::boundary::Js;
use crate::error::Error;
use crate::text::encoding;
use js_sys::JsString;
use wasm_bindgen::prelude::*;
use web_sys::{TextDecoder, TextDecoderOptions};

/// How many bytes tell a file's encoding. Chosen.
const HEAD: u32 = 1 << 16;

/// The text of `bytes`, in the encoding `label` or else in whichever they seem to be in.
/// `big5` stands in for a host's faulty decoder.
#[wasm_bindgen]
pub fn decode_text(
    bytes: &js_sys::Uint8Array,
    label: Option<String>,
    big5: Option<js_sys::Function>,
) -> Js<JsString> {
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
            let head = |cut: u32| bytes.subarray(0, HEAD - cut);
            // A long file's head may end within a character.
            let attempt = |label: &str| (0..4).find_map(|cut| decode(label, &head(cut)));
            let detected = match encoding::detect(&head(0).to_vec(), attempt) {
                // The head was all ASCII.
                Ok("utf-8") if decode("utf-8", bytes).is_none() && bytes.length() > HEAD => {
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
