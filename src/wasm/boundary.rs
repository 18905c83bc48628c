//! Turns Rust's errors and plain data into JavaScript's.

use crate::error::Error;
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// A result whose error is thrown in JavaScript.
pub(super) type JsResult<T = JsValue> = Result<T, JsValue>;

/// What the package's types call a `HanlatticeError`.
pub(super) fn js_error(code: &str, message: &str) -> JsValue {
    let error = js_sys::Error::new(message);
    error.set_name("HanlatticeError");
    // Setting a property of a fresh object cannot fail.
    _ = js_sys::Reflect::set(&error, &"code".into(), &code.into());
    error.into()
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        js_error(error.code(), &error.to_string())
    }
}

pub(super) fn to_js(value: &impl Serialize) -> JsResult {
    Ok(serde_wasm_bindgen::to_value(value)?)
}
