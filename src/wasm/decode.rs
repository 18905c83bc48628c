//! Reads a text file in the encodings that the command reads. The host's decoders do the work, so
//! that their tables stay out of the wasm.

use super::boundary::Js;
use crate::Error;
use crate::text::encoding;
use js_sys::JsString;
use wasm_bindgen::prelude::*;
use web_sys::{TextDecoder, TextDecoderOptions};

/// The text of `bytes`, in the encoding `label` or else in whichever they seem to be in.
#[wasm_bindgen]
pub fn decode_text(bytes: &js_sys::Uint8Array, label: Option<String>) -> Js<JsString> {
    let strict = TextDecoderOptions::new();
    strict.set_fatal(true);
    let decode = |label: &str| {
        TextDecoder::new_with_label_and_options(label, &strict)
            .ok()?
            .decode_with_js_u8_array(bytes)
            .ok()
    };
    let label = match &label {
        Some(label) => label,
        None => {
            encoding::detect(&bytes.subarray(0, 1 << 16).to_vec(), decode).map_err(|error| {
                Error::InvalidArgument(format!(
                    "the file cannot be read: {error}; name it with the option `encoding`"
                ))
            })?
        }
    };
    let text = decode(label)
        .ok_or_else(|| Error::InvalidArgument(["the file is not valid ", label].concat()))?;
    Ok(text.into())
}
