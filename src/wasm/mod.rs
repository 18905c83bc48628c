//! Thin bindings for `src/js`, which does the fetching and gives them their public shape.
//!
//! The feature `wasm-converter` exports the converter alone, and makes `converter.wasm`. The feature
//! `wasm` adds the other two jobs, and makes `hanlattice.wasm`.

#[cfg(feature = "wasm")]
mod abbreviator;
mod boundary;
mod composition;
mod converter;
#[cfg(feature = "wasm")]
mod corrector;
mod decode;
mod flat;
mod language_model;
mod layout;
mod model_file;
mod options;
mod utf16;

use wasm_bindgen::prelude::*;

/// This allocator is quicker than the standard library's, and smaller.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Any panic is a bug in this crate, so the console is told where it happened.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
