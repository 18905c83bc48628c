//! The language model, which all three jobs use.

use super::boundary::JsResult;
use super::model_file::ModelFile;
use crate::hanzi::Script;
use js_sys::{Uint8Array, WebAssembly};
use std::ops::Range;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct LanguageModel {
    model: crate::lm::LanguageModel,
    /// Where its file lies in the wasm's memory. The model reads its arrays in place, so the file
    /// stays there, unchanged, for as long as the model lives.
    file: Range<u32>,
}

impl LanguageModel {
    /// The model, which must be for `script` if one was asked for.
    pub(super) fn for_script(&self, script: Option<Script>) -> JsResult<&crate::lm::LanguageModel> {
        if let Some(script) = script {
            self.model.expect_script(script)?;
        }
        Ok(&self.model)
    }
}

#[wasm_bindgen]
impl LanguageModel {
    #[wasm_bindgen(constructor)]
    pub fn new(file: ModelFile) -> JsResult<Self> {
        let addresses = file.0.as_ptr_range();
        Ok(Self {
            file: addresses.start as u32..addresses.end as u32,
            model: crate::lm::LanguageModel::from_bytes(file.0)?,
        })
    }

    pub fn is_traditional(&self) -> bool {
        self.model.script() == Script::Hant
    }

    /// A copy of its file, from which another wasm can open the model without a second download.
    pub fn copy_file(&self) -> Uint8Array {
        let memory: WebAssembly::Memory = wasm_bindgen::memory().unchecked_into();
        Uint8Array::new(&memory.buffer()).slice(self.file.start, self.file.end)
    }
}
