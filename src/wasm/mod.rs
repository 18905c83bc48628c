//! Thin bindings for `src/js`, which does the fetching and gives them their public shape.

mod boundary;
mod converter;
mod decode;
mod jobs;
mod models;

use wasm_bindgen::prelude::*;

/// A panic is a bug here; this makes it report where it was.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
