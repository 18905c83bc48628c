//! Correction and abbreviation.

use super::boundary::{Js, Utf16, from_js, to_js};
use super::models::{Loaded, Model, mismatch};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Corrector(crate::Corrector);

#[wasm_bindgen]
impl Corrector {
    #[wasm_bindgen(constructor)]
    pub fn new(language: &Model, spelling: &Model, script: JsValue) -> Js<Self> {
        let Loaded::Spelling(spelling) = &spelling.0 else { return Err(mismatch()) };
        Ok(Self(crate::Corrector::new(language.language(from_js(script)?)?, spelling)?))
    }

    pub fn check(&mut self, text: &str, options: JsValue) -> Js {
        let mut findings = self.0.check(text, &from_js(options)?)?;
        Utf16::new(text).convert(
            findings.iter_mut().flat_map(|finding| [&mut finding.start, &mut finding.end]),
        );
        to_js(&findings)
    }

    pub fn alternatives(&mut self, clause: &str, options: JsValue) -> Js {
        to_js(&self.0.alternatives(clause, &from_js(options)?)?)
    }
}

#[wasm_bindgen]
pub struct Abbreviator(crate::Abbreviator);

#[wasm_bindgen]
impl Abbreviator {
    #[wasm_bindgen(constructor)]
    pub fn new(model: &Model) -> Js<Self> {
        let Loaded::Abbreviation(model) = &model.0 else { return Err(mismatch()) };
        Ok(Self(crate::Abbreviator::new(model)))
    }

    pub fn suggest(&mut self, full: &str, options: JsValue) -> Js {
        let mut suggestions = self.0.suggest(full, &from_js(options)?)?;
        Utf16::new(full)
            .convert(suggestions.iter_mut().flat_map(|suggestion| &mut suggestion.kept));
        to_js(&suggestions)
    }

    pub fn expand(&mut self, short: &str, options: JsValue) -> Js {
        to_js(&self.0.expand(short, &from_js(options)?)?)
    }
}
