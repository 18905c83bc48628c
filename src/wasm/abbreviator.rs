//! The abbreviator and its model.

use super::boundary::{JsResult, to_js};
use super::language_model::LanguageModel;
use super::model_file::ModelFile;
use super::options::from_js;
use super::utf16::offsets_to_utf16;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct AbbreviationModel(crate::abbr::AbbreviationModel);

#[wasm_bindgen]
impl AbbreviationModel {
    #[wasm_bindgen(constructor)]
    pub fn new(file: ModelFile) -> JsResult<Self> {
        Ok(Self(crate::abbr::AbbreviationModel::from_bytes(file.0)?))
    }

    pub fn is_english(&self) -> bool {
        !self.0.is_chinese()
    }
}

#[wasm_bindgen]
pub struct Abbreviator(crate::abbr::Abbreviator);

#[wasm_bindgen]
impl Abbreviator {
    #[wasm_bindgen(constructor)]
    pub fn new(
        model: &AbbreviationModel,
        language: &LanguageModel,
        script: JsValue,
    ) -> JsResult<Self> {
        Ok(Self(crate::abbr::Abbreviator::chinese(
            &model.0,
            language.for_script(None)?,
            from_js(script)?,
        )?))
    }

    pub fn english(model: &AbbreviationModel) -> JsResult<Self> {
        Ok(Self(crate::abbr::Abbreviator::english(&model.0)?))
    }

    pub fn add_pair(&mut self, short: &str, full: &str) -> JsResult<()> {
        Ok(self.0.add_pair(short, full)?)
    }

    pub fn remove_pair(&mut self, short: &str, full: &str) -> bool {
        self.0.remove_pair(short, full)
    }

    pub fn annotate(&mut self, text: &str, options: JsValue) -> JsResult {
        let mut found = self.0.annotate(text, &from_js(options)?)?;
        offsets_to_utf16(
            text,
            found.iter_mut().flat_map(|found| [&mut found.start, &mut found.end]),
        );
        to_js(&found)
    }

    pub fn definitions(&mut self, text: &str) -> JsResult {
        let mut found = self.0.definitions(text)?;
        offsets_to_utf16(
            text,
            found.iter_mut().flat_map(|found| [&mut found.start, &mut found.end]),
        );
        to_js(&found)
    }

    pub fn suggest(&mut self, full: &str, options: JsValue) -> JsResult {
        let mut suggestions = self.0.suggest(full, &from_js(options)?)?;
        offsets_to_utf16(full, suggestions.iter_mut().flat_map(|suggestion| &mut suggestion.kept));
        to_js(&suggestions)
    }

    pub fn expand(&mut self, short: &str, options: JsValue) -> JsResult {
        to_js(&self.0.expand(short, &from_js(options)?)?)
    }
}
