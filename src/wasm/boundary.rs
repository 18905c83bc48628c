//! What changes between Rust and JavaScript: errors, plain data and offsets.

use crate::error::Error;
use serde::Serialize;
use wasm_bindgen::prelude::*;

pub(super) type Js<T = JsValue> = Result<T, JsValue>;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        thrown.set_name("HanlatticeError");
        // Setting a property of a fresh object cannot fail.
        _ = js_sys::Reflect::set(&thrown, &"code".into(), &error.code().into());
        thrown.into()
    }
}

pub(super) fn to_js(value: &impl Serialize) -> Js {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// The length of `text` in UTF-16.
pub(super) fn units(text: &str) -> usize {
    text.bytes().map(|byte| usize::from(byte as i8 >= -0x40) + usize::from(byte >= 0xF0)).sum()
}

/// Turns byte offsets into UTF-16 offsets, in time proportional to the distance between them.
pub(super) struct Utf16<'a> {
    text: &'a str,
    byte: usize,
    unit: usize,
}

impl<'a> Utf16<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, byte: 0, unit: 0 }
    }

    pub fn convert<'b>(&mut self, offsets: impl IntoIterator<Item = &'b mut usize>) {
        for offset in offsets {
            let between = units(&self.text[self.byte.min(*offset)..self.byte.max(*offset)]);
            self.unit = if *offset < self.byte { self.unit - between } else { self.unit + between };
            self.byte = std::mem::replace(offset, self.unit);
        }
    }
}
