//! What `src/js/keys` has to know about a keyboard layout, which it gives by name.

use super::boundary::JsResult;
use super::options::from_js;
use crate::convert::Layout;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn is_zhuyin(layout: JsValue) -> JsResult<bool> {
    Ok(from_js::<Layout>(layout)?.is_zhuyin())
}

/// Whether the first character of `keys` goes into a composition after the keys `before`.
#[wasm_bindgen]
pub fn takes_key(layout: JsValue, before: &str, keys: &str) -> JsResult<bool> {
    let layout: Layout = from_js(layout)?;
    Ok(keys.chars().next().is_some_and(|key| layout.takes_key(before, key)))
}
