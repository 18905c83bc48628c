//! Thin bindings for `src/js`, which does the fetching and gives them their public shape.

mod boundary;
mod converter;
mod decode;
mod flat;
mod jobs;
mod models;
mod options;

use wasm_bindgen::prelude::*;

/// It is quicker than the standard library's allocator, and smaller.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// A panic is a bug here; this makes it report where it was.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
