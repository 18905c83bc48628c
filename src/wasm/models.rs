//! Model files, which arrive a piece at a time and are never held twice.

use super::boundary::Js;
use crate::abbr::AbbreviationModel;
use crate::correct::SpellingModel;
use crate::error::Error;
use crate::hanzi::Script;
use crate::limits;
use crate::lm::LanguageModel;
use crate::store;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct ModelFile(Vec<u8>);

#[wasm_bindgen]
impl ModelFile {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn append(&mut self, piece: &js_sys::Uint8Array) -> Js<()> {
        let (start, length) = (self.0.len(), piece.length() as usize);
        limits::check("the model, in bytes,", start.saturating_add(length), limits::MODEL_BYTES)?;
        // The header gives the file's length, so the memory for all of it is taken once.
        let whole = store::promised_length(&self.0).unwrap_or(0).min(limits::MODEL_BYTES);
        if whole >= start + length {
            self.0.reserve_exact(whole - start);
        }
        self.0.resize(start + length, 0);
        piece.copy_to(&mut self.0[start..]);
        Ok(())
    }

    // One export for each kind of model, so that the converter's wasm needs only the first.

    pub fn language(self) -> Js<Model> {
        Ok(Model(Loaded::Language(LanguageModel::from_bytes(self.0)?)))
    }

    pub fn spelling(self) -> Js<Model> {
        Ok(Model(Loaded::Spelling(SpellingModel::from_bytes(self.0)?)))
    }

    pub fn abbreviation(self) -> Js<Model> {
        Ok(Model(Loaded::Abbreviation(AbbreviationModel::from_bytes(self.0)?)))
    }
}

pub(super) enum Loaded {
    Language(LanguageModel),
    Spelling(SpellingModel),
    Abbreviation(AbbreviationModel),
}

#[wasm_bindgen]
pub struct Model(pub(super) Loaded);

pub(super) fn mismatch() -> JsValue {
    Error::WrongModel { expected: "the models of this job", found: "those of another" }.into()
}

impl Model {
    /// The language model, which must be for `script` if one was asked for.
    pub(super) fn language(&self, script: Option<Script>) -> Js<&LanguageModel> {
        let Loaded::Language(model) = &self.0 else { return Err(mismatch()) };
        script.map_or(Ok(()), |script| model.expect_script(script))?;
        Ok(model)
    }
}

#[wasm_bindgen]
impl Model {
    /// Whether this is a model of English abbreviations.
    pub fn english(&self) -> bool {
        matches!(&self.0, Loaded::Abbreviation(model) if !model.is_chinese())
    }

    /// Whether this is a language model of Traditional Chinese.
    pub fn traditional(&self) -> bool {
        self.language(Some(Script::Hant)).is_ok()
    }
}
