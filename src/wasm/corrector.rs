//! The spelling checker and its model.

use super::boundary::{JsResult, to_js};
use super::language_model::LanguageModel;
use super::model_file::ModelFile;
use super::options::from_js;
use super::utf16::offsets_to_utf16;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct SpellingModel(crate::correct::SpellingModel);

#[wasm_bindgen]
impl SpellingModel {
    #[wasm_bindgen(constructor)]
    pub fn new(file: ModelFile) -> JsResult<Self> {
        Ok(Self(crate::correct::SpellingModel::from_bytes(file.0)?))
    }
}

#[wasm_bindgen]
pub struct Corrector(crate::correct::Corrector);

#[wasm_bindgen]
impl Corrector {
    #[wasm_bindgen(constructor)]
    pub fn new(
        language: &LanguageModel,
        spelling: &SpellingModel,
        script: JsValue,
    ) -> JsResult<Self> {
        let language = language.for_script(from_js(script)?)?;
        Ok(Self(crate::correct::Corrector::new(language, &spelling.0)?))
    }

    pub fn check(&mut self, text: &str, options: JsValue) -> JsResult {
        let mut findings = self.0.check(text, &from_js(options)?)?;
        offsets_to_utf16(
            text,
            findings.iter_mut().flat_map(|finding| [&mut finding.start, &mut finding.end]),
        );
        to_js(&findings)
    }

    pub fn add_correction(&mut self, wrong: &str, right: &str) -> JsResult<()> {
        Ok(self.0.add_correction(wrong, right)?)
    }

    pub fn remove_word(&mut self, word: &str) -> bool {
        self.0.remove_word(word)
    }

    /// The finding and the text on each side of it come as three strings, so no offsets need converting.
    pub fn ignore(&mut self, before: &str, original: &str, after: &str) -> JsResult<()> {
        Ok(self.0.ignore(
            &[before, original, after].concat(),
            before.len()..before.len() + original.len(),
        )?)
    }

    pub fn script_of(&self, text: &str) -> JsResult {
        to_js(&self.0.script_of(text))
    }

    pub fn codes(&mut self, text: &str) -> JsResult {
        to_js(&self.0.codes(text)?)
    }

    pub fn alternatives(&mut self, clause: &str, options: JsValue) -> JsResult {
        to_js(&self.0.alternatives(clause, &from_js(options)?)?)
    }
}
