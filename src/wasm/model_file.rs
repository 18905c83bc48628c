//! A model's file, which is copied into the wasm a piece at a time as it is downloaded.

use super::boundary::{JsResult, js_error};
use crate::limits;
use crate::store;
use wasm_bindgen::prelude::*;

/// The bytes so far. Each kind of model has a constructor that takes them over.
#[wasm_bindgen]
#[derive(Default)]
pub struct ModelFile(pub(super) Vec<u8>);

#[wasm_bindgen]
impl ModelFile {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn append(&mut self, piece: &js_sys::Uint8Array) -> JsResult<()> {
        let start = self.0.len();
        let end = start.saturating_add(piece.length() as usize);
        limits::check("the model, in bytes,", end, limits::MODEL_BYTES)?;
        // The header gives the file's length, so the memory for all of it is taken at once.
        let promised = store::declared_length(&self.0).unwrap_or(0).min(limits::MODEL_BYTES);
        let reserved = if promised >= end {
            self.0.try_reserve_exact(promised - start)
        } else {
            self.0.try_reserve(end - start)
        };
        reserved
            .map_err(|_| js_error("WASM_FAILED", "there is not enough memory for the model"))?;
        self.0.resize(end, 0);
        piece.copy_to(&mut self.0[start..]);
        Ok(())
    }
}
